"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/cli/rule-pages.ts
function loadRulePages() {
	const pages = JSON.parse((0, node_fs.readFileSync)((0, node_path.join)(__dirname, "rule-pages.json"), "utf8"));
	return (rule) => pages[rule] ?? "";
}
exports.loadRulePages = loadRulePages;
