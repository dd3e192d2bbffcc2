"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_git = require("./runner.io.git.shared.js");
const require_core = require("./core.js");
// src/runner/files/git-files.ts
var SUBMODULE = "160000";
function listWithGit(root) {
	const result = require_git.runGit(root, ["ls-files", ...[
		"-z",
		"-t",
		"--stage",
		"--others",
		"--exclude-standard",
		"--exclude=node_modules/"
	]]);
	if (result.error || result.status !== 0) return { failure: require_git.failureOf(result) };
	const { stdout, stderr } = result;
	const [files, repositories, absent] = [
		new Set(),
		new Set(),
		new Set()
	];
	for (const entry of stdout.toString().split("\0").slice(0, -1)) {
		const isTracked = entry[0] !== "?";
		const path = entry.slice(isTracked ? entry.indexOf("	") + 1 : 2);
		if (require_core.isSkipped(path)) continue;
		if (isTracked && entry.startsWith(SUBMODULE, 2)) {
			if (require_core.isRepository((0, node_path.join)(root, path))) repositories.add(path);
			else absent.add(`${path}/`);
		} else if (path.endsWith("/")) repositories.add(path.slice(0, -1));
		else (entry[0] === "S" && !(0, node_fs.existsSync)((0, node_path.join)(root, path)) ? absent : files).add(path);
	}
	const unreadable = [...stderr.toString().matchAll(/^warning: could not open directory '(.*)\/': (.*)$/gm)].map(([, folder, cause]) => ({
		folder,
		cause: cause.toLowerCase()
	}));
	return {
		files: [...files],
		repositories: [...repositories],
		unreadable,
		absent: [...absent]
	};
}
function isIgnoredByGit(root, folder) {
	return require_git.runGit(root, [
		"check-ignore",
		"--quiet",
		"--no-index",
		"--",
		`./${folder}`
	]).status === 0;
}
function committedContents(root, paths) {
	const asked = paths.filter((path) => !/[\r\n]/.test(path));
	const { stdout } = require_git.runGit(root, ["cat-file", "--batch"], asked.map((path) => `HEAD:${path}\n`).join(""));
	const contents = new Map();
	let start = 0;
	for (const path of stdout ? asked : []) {
		const end = stdout.indexOf("\n", start);
		if (end < 0) break;
		const size = /^[0-9a-f]+ \w+ (\d+)$/.exec(stdout.toString("latin1", start, end))?.[1];
		start = end + 1;
		if (size === void 0) continue;
		contents.set(path, stdout.subarray(start, start + Number(size)));
		start += Number(size) + 1;
	}
	return contents;
}
exports.committedContents = committedContents;
exports.isIgnoredByGit = isIgnoredByGit;
exports.listWithGit = listWithGit;
