"use strict";
let node_child_process = require("node:child_process");
let node_path = require("node:path");
const require_core = require("./core.js");
// src/runner/io/git.ts
var MAX_GIT_OUTPUT_BYTES = 536870912;
var OF_THE_HOOK = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;
function runGit(cwd, args, input) {
	const root = require_core.repositoryOf(cwd);
	const inherited = Object.entries(process.env).filter(([name]) => !root || !OF_THE_HOOK.test(name));
	const env = {
		...Object.fromEntries(inherited),
		...root && { GIT_CEILING_DIRECTORIES: (0, node_path.dirname)(root) },
		GIT_OPTIONAL_LOCKS: "0",
		GIT_NO_LAZY_FETCH: "1",
		GIT_ALLOW_PROTOCOL: "none",
		LC_ALL: "C"
	};
	return (0, node_child_process.spawnSync)("git", [
		"-c",
		"core.fsmonitor=",
		...args
	], {
		cwd,
		env,
		input,
		maxBuffer: MAX_GIT_OUTPUT_BYTES
	});
}
function failureOf({ error, stderr }) {
	if (error) return require_core.codeOf(error) === "ENOENT" ? "git is not installed" : require_core.causeOf(error);
	return stderr.toString().replace(/^fatal: |\n[^]*/g, "");
}
exports.MAX_GIT_OUTPUT_BYTES = MAX_GIT_OUTPUT_BYTES;
exports.failureOf = failureOf;
exports.runGit = runGit;
