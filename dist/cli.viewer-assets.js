"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/cli/viewer-assets.ts
function viewerAssets() {
	const read = (name) => (0, node_fs.readFileSync)((0, node_path.join)(__dirname, name), "utf8");
	return {
		script: read("viewer.js"),
		style: read("viewer.css")
	};
}
exports.viewerAssets = viewerAssets;
