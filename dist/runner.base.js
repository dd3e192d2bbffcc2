"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_core = require("./core.js");
const require_compare_files = require("./checks.diff.compare-files.shared.js");
let node_child_process = require("node:child_process");
// src/runner/git.ts
var MAX_OUTPUT_BYTES = 268435456;
var SYMBOLIC_LINK = "120000";
var GitError = class extends Error {};
var Revision = class {
	root;
	touched;
	blobs = new Map();
	constructor(ref, cwd) {
		this.root = (0, node_fs.realpathSync)(git(cwd, "rev-parse", "--show-toplevel").toString().replace(/\r?\n$/, ""));
		const commit = this.commitOf(ref);
		for (const entry of this.list("ls-tree", "-r", "-z", commit)) {
			const [mode, type, name] = entry.slice(0, entry.indexOf("	")).split(" ");
			if (type === "blob" && mode !== SYMBOLIC_LINK) this.blobs.set(entry.slice(entry.indexOf("	") + 1), name);
		}
		const options = [
			"--name-only",
			"-z",
			"--no-renames",
			"--no-ext-diff",
			"--ignore-submodules"
		];
		this.touched = new Set(this.list("diff", ...options, commit, "--"));
	}
	has(path) {
		return this.blobs.has(path);
	}
	contentOf(path) {
		return git(this.root, "cat-file", "blob", this.blobs.get(path));
	}
	commitOf(ref) {
		const resolve = (name) => git(this.root, "rev-parse", "--verify", "--quiet", name).toString().trim();
		try {
			const object = /^[-^]|\0/.test(ref) ? "" : resolve(ref);
			if (/^[0-9a-f]+$/.test(object)) return resolve(`${object}^{commit}`);
		} catch (error) {
			if (!(error instanceof GitError)) throw error;
		}
		throw new GitError(git(this.root, "rev-parse", "--is-shallow-repository").toString().trim() === "true" ? "this checkout is shallow and does not hold it. For actions/checkout, set fetch-depth: 0 (2 is enough for HEAD^1); elsewhere, run git fetch --unshallow" : "git knows no such commit. Check the name, or fetch it first");
	}
	list(...args) {
		return git(this.root, ...args).toString().split("\0").slice(0, -1);
	}
};
function git(cwd, ...args) {
	const env = {
		...process.env,
		GIT_OPTIONAL_LOCKS: "0",
		GIT_NO_LAZY_FETCH: "1",
		LC_ALL: "C"
	};
	const { error, status, stdout, stderr } = (0, node_child_process.spawnSync)("git", args, {
		cwd,
		env,
		maxBuffer: MAX_OUTPUT_BYTES
	});
	if (error) throw new GitError(require_core.codeOf$1(error) === "ENOENT" ? "git is not installed" : require_core.causeOf(error));
	if (status === 0) return stdout;
	const [complaint] = stderr.toString().replace(/^fatal: /, "").split("\n", 1);
	throw new GitError(/^not a git repository/.test(complaint) ? "this folder is not in a git repository" : `git says "${complaint}"`);
}
// src/runner/base.ts
function compareWithBase(ref, cwd, files, contentOf, contextOf) {
	let history;
	try {
		history = historyOf(new Revision(ref, cwd), (0, node_fs.realpathSync)(cwd), files, contentOf);
	} catch (error) {
		if (!(error instanceof GitError)) throw error;
		return {
			notes: [`No model was compared with the base "${ref}": ${error.message}.`],
			changed: new Set()
		};
	}
	const notes = [];
	const changed = new Set();
	const [deleted, added] = history.rest;
	for (const { path } of deleted) if (!path.startsWith("../")) notes.push([path, `deleted since ${ref}.`]);
	for (const path of history.outside) notes.push([path, "not compared, since it is not in this git repository."]);
	for (const { path } of added.filter(({ report }) => report)) {
		notes.push([path, `new since ${ref}, so there is no behaviour to compare it with.`]);
		changed.add(path);
	}
	for (const [before, { path, content, report }] of history.pairs) {
		if (!report) continue;
		changed.add(path);
		if (before.path !== path) notes.push([path, `renamed from ${before.path}.`]);
		for (const text of compareFile([before.content, content], report, contextOf(path), ref)) notes.push([path, text]);
	}
	const sentences = notes.sort(([a], [b]) => require_core.compareText(a, b)).map(([path, text]) => `${path}: ${text}`);
	if (notes.length + changed.size === 0) sentences.push(`No model file differs from ${ref}: behaviour unchanged.`);
	return {
		notes: sentences,
		changed
	};
}
function compareFile(contents, report, context, ref) {
	try {
		const [before, after] = require_outcome.both(contents, (content) => content());
		if (!before || !after) return ["not compared, since it cannot be read."];
		const { changes, doubts } = require_compare_files.compareFiles([before, after], context, report.format ? report : void 0);
		report.findings = [...report.findings, ...changes.map(({ finding }) => finding)].sort(require_core.byPosition);
		return changes.length + doubts.length > 0 ? doubts : [`behaviour unchanged since ${ref}.`];
	} catch (error) {
		return [`not compared, since ${error instanceof GitError ? "" : "of a bug in flowproof: "}${require_core.causeOf(error)}.`];
	}
}
function historyOf(base, cwd, files, contentOf) {
	const fromCwd = (tracked) => require_core.relativePath(cwd, (0, node_path.join)(base.root, tracked));
	const atBase = (tracked, path) => ({
		path,
		content: () => base.contentOf(tracked)
	});
	const now = (path, report) => ({
		path,
		report,
		content: () => contentOf(path)
	});
	const edited = [];
	const [deleted, added, outside] = [
		[],
		[],
		[]
	];
	const unchecked = new Set(base.touched);
	for (const report of files) {
		const named = (0, node_path.resolve)(cwd, report.path);
		const file = (0, node_fs.existsSync)(named) ? (0, node_fs.realpathSync)(named) : named;
		const tracked = require_core.relativePath(base.root, file);
		unchecked.delete(tracked);
		if (base.has(tracked)) {
			if (base.touched.has(tracked)) edited.push([atBase(tracked, report.path), now(report.path, report)]);
		} else if (require_core.isInside(base.root, file) && (require_core.repositoryOf((0, node_path.dirname)(file)) ?? base.root) === base.root) added.push(now(report.path, report));
		else outside.push(report.path);
	}
	for (const tracked of unchecked) {
		if (!require_core.isModelName(tracked)) continue;
		if (!base.has(tracked)) added.push(now(fromCwd(tracked)));
		else if (!(0, node_fs.existsSync)((0, node_path.join)(base.root, tracked))) deleted.push(atBase(tracked, fromCwd(tracked)));
	}
	const { pairs, rest } = findRenames([deleted, added]);
	return {
		pairs: [...edited, ...pairs],
		rest,
		outside
	};
}
function findRenames(entries) {
	if (entries.some(({ length }) => length === 0)) return {
		pairs: [],
		rest: entries
	};
	const hashes = new Map(entries.flat().map((entry) => [entry, (0, node_crypto.createHash)("sha256").update(entry.content() ?? "").digest("hex")]));
	const same = require_outcome.pairBy(entries, (entry) => hashes.get(entry));
	const similar = require_outcome.pairSimilar(same.rest, taskNamesOf);
	return {
		pairs: [...same.pairs, ...similar.pairs],
		rest: similar.rest
	};
}
function taskNamesOf({ content }) {
	try {
		const { models = [] } = require_compare_files.versionOf(require_core.readModelFile(require_core.readXml(content() ?? "")));
		return models.flatMap(({ tasks }) => tasks.map(require_outcome.shownName));
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return [];
		throw error;
	}
}
exports.compareWithBase = compareWithBase;
