"use strict";
let node_path = require("node:path");
const require_ids = require("./formats.ids.shared.js");
const require_core = require("./core.js");
const require_git_files = require("./runner.files.git-files.js");
// src/runner/affected.ts
function withAffected({ targets, notes }, configs, lists, locatorFor) {
	const named = targets.filter(({ file }) => !configs.isPart(file));
	const parts = targets.filter(({ file }) => configs.isPart(file) && !configs.main().excludes(file)).map(({ file }) => file);
	const added = [...new Set(parts.map((file) => configs.fileOf(file)))].flatMap((config) => config === void 0 ? [] : governedBy(config, configs, lists));
	if (locatorFor) for (const file of usersOf(named, lists, locatorFor([...named, ...added]))) added.push({ file });
	const given = new Set(named.map(({ file }) => file));
	const extra = added.filter(({ file }) => !given.has(file)).map((found) => ({
		...found,
		isAffected: true
	}));
	const all = require_core.targetsOf([...named, ...extra], lists.cwd);
	const count = all.filter(({ file, isAffected }) => isAffected && !configs.excludes(file)).length;
	const note = `Also checked: ${require_core.counted(count, "file")} that ${count === 1 ? "depends" : "depend"} on those named.`;
	return {
		targets: all,
		notes: count > 0 && named.length > 0 ? [...notes, note] : notes,
		configFiles: parts
	};
}
function governedBy(config, configs, lists) {
	const folder = configs.isNamed ? lists.cwd : (0, node_path.dirname)(config);
	return require_core.modelsIn(folder, lists).filter(({ file }) => configs.fileOf(file) === config);
}
function usersOf(named, lists, locate) {
	const given = new Set(named.map(({ file }) => file));
	const rootOf = (file) => lists.rootOf((0, node_path.dirname)(file));
	const committed = new Map();
	for (const [root, files] of require_core.groupBy(given, rootOf)) if (require_core.isRepository(root)) committed.set(root, require_git_files.committedContents(root, files.map((file) => locate(file).path)));
	const reached = new Set(given);
	for (const file of reached) {
		const [location, root] = [locate(file), rootOf(file)];
		for (const user of require_ids.filesThatUse(location, committed.get(root)?.get(location.path))) reached.add((0, node_path.resolve)(root, user));
	}
	return [...reached].filter((file) => !given.has(file));
}
exports.withAffected = withAffected;
