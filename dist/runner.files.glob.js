"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_picomatch$1 = require("./npm.picomatch.shared.js");
const require_core = require("./core.js");
// src/runner/files/glob.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
function selectionOf(glob, cwd) {
	const { folder, pattern } = splitGlob(glob, cwd);
	const matches = (0, import_picomatch.default)(pattern.replace(/\/$/, ""), {
		dot: true,
		nonegate: true,
		posix: true
	});
	const inMatch = (path) => path.includes("/") && [path.slice(0, path.lastIndexOf("/"))].some((up) => matches(up) || inMatch(up));
	const takes = (path) => require_core.isChecked(path) ? matches(path) && !pattern.endsWith("/") || inMatch(path) : !/[*/]$/.test(pattern) && matches(path);
	return {
		folder,
		takes,
		reaches: (path) => pattern.includes("/") || matches(path) || inMatch(path)
	};
}
function splitGlob(glob, cwd) {
	for (let cut = glob.lastIndexOf("/"); cut >= 0; cut = cut > 0 ? glob.lastIndexOf("/", cut - 1) : -1) {
		const folder = (0, node_path.resolve)(cwd, glob.slice(0, cut + 1));
		if (require_core.isFolder(folder)) return {
			folder,
			pattern: glob.slice(cut + 1)
		};
	}
	return {
		folder: cwd,
		pattern: glob
	};
}
exports.selectionOf = selectionOf;
