"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_globby = require("./npm.globby.shared.js");
const require_core = require("./core.js");
// src/runner/files/walk.ts
function walk(folder, top) {
	const repositories = new Set();
	const unreadable = new Map();
	const ignoreFiles = [];
	const entriesOf = (path) => {
		const below = require_core.relativePath(folder, path);
		if (require_core.isSkipped(below)) return [];
		try {
			const entries = (0, node_fs.readdirSync)(path, { withFileTypes: true });
			if (below !== "" && entries.some(({ name }) => name === ".git")) {
				repositories.add(below);
				return [];
			}
			if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) ignoreFiles.push(path);
			return entries;
		} catch (error) {
			unreadable.set(below, require_core.causeOf(error));
			return [];
		}
	};
	const entries = require_globby.globbySync("**/*", {
		cwd: folder,
		dot: true,
		onlyFiles: false,
		objectMode: true,
		expandDirectories: false,
		followSymbolicLinks: false,
		fs: { readdirSync: entriesOf }
	});
	const isIgnored = ignoreTest([...require_core.foldersUpToRepository((0, node_path.dirname)(folder)).filter((each) => require_core.isInside(top, each) && (0, node_fs.existsSync)((0, node_path.join)(each, ".gitignore"))).filter((each) => !ignoreTest([each], top)(`${folder}/`)).reverse(), ...ignoreFiles], top);
	const keeps = (path) => !require_core.isSkipped(path) && !isIgnored((0, node_path.join)(folder, path));
	return {
		files: entries.flatMap(({ path, dirent }) => !dirent.isDirectory() && keeps(path) ? path : []),
		repositories: [...repositories].filter((path) => keeps(`${path}/`)),
		unreadable: [...unreadable].flatMap(([path, cause]) => keeps(`${path}/`) ? {
			folder: path,
			cause
		} : []),
		absent: []
	};
}
function ignoreTest(folders, top) {
	if (folders.length === 0) return () => false;
	const files = folders.map((folder) => require_globby.convertPathToPattern(require_core.relativePath(top, (0, node_path.resolve)(folder, ".gitignore"))));
	return require_globby.isIgnoredByIgnoreFilesSync(files, {
		cwd: top,
		suppressErrors: true
	});
}
exports.walk = walk;
