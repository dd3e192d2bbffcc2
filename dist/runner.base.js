"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_other_files = require("./checks.diff.other-files.shared.js");
const require_core = require("./core.js");
const require_git = require("./runner.io.git.shared.js");
let node_crypto = require("node:crypto");
const require_outcome = require("./checks.diff.outcome.shared.js");
// src/runner/git.ts
var SYMBOLIC_LINK = "120000";
var LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:([0-9a-f]{64})\b/;
var LONGEST_LFS_POINTER = 1024;
var GitError = class extends Error {};
var Revision = class {
	root;
	touched;
	blobs = new Map();
	contents = new Map();
	commit;
	constructor(ref, cwd) {
		this.root = (0, node_fs.realpathSync)(git(cwd, "rev-parse", "--show-toplevel").toString().replace(/\r?\n$/, ""));
		const commit = this.commit = this.commitOf(ref);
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
		this.touched = new Set([...this.list("diff", ...options, commit, "--"), ...this.editedUnseen()]);
	}
	editedUnseen() {
		return this.list("ls-files", "-v", "-z").flatMap((entry) => {
			const path = entry.slice(2);
			return /^[a-zS]/.test(entry) && require_core.isChecked(path) && this.has(path) && (0, node_fs.existsSync)((0, node_path.join)(this.root, path)) && this.line("hash-object", "--", path) !== this.blobs.get(path) ? path : [];
		});
	}
	has(path) {
		return this.blobs.has(path);
	}
	contentOf(path) {
		return require_core.cached(this.contents, path, () => {
			const blob = this.read("cat-file", "blob", this.blobs.get(path));
			const oid = blob.length <= LONGEST_LFS_POINTER ? LFS_POINTER.exec(blob.toString())?.[1] : void 0;
			return oid ? this.lfsObject(oid) : blob;
		});
	}
	lfsObject(oid) {
		const gitFolder = (0, node_path.resolve)(this.root, this.line("rev-parse", "--git-common-dir"));
		const store = (0, node_path.resolve)(gitFolder, this.line("config", "--default", "lfs", "lfs.storage"));
		try {
			return require_core.readBytes((0, node_path.join)(store, "objects", oid.slice(0, 2), oid.slice(2, 4), oid), require_git.MAX_GIT_OUTPUT_BYTES);
		} catch (error) {
			throw new GitError(require_core.codeOf(error) === "ENOENT" ? `the old version is in Git LFS and was not fetched. First run git lfs fetch origin ${this.commit}` : `the old version in Git LFS cannot be read: ${require_core.causeOf(error)}`);
		}
	}
	read(...args) {
		try {
			return git(this.root, ...args);
		} catch (error) {
			const settings = git(this.root, "config", "--list").toString();
			if (!/^(remote\..*\.promisor=true|extensions\.partialclone=)/m.test(settings)) throw error;
			throw new GitError(`this partial clone does not hold the old files. For actions/checkout, leave out filter and sparse-checkout; or first run git diff --stat ${this.commit}, which fetches them`);
		}
	}
	line(...args) {
		return git(this.root, ...args).toString().trim();
	}
	commitOf(ref) {
		const objectOf = (name) => this.line("rev-parse", "--verify", "--quiet", name);
		try {
			const object = /^[-^]|\0/.test(ref) ? "" : objectOf(ref);
			if (/^[0-9a-f]+$/.test(object)) return objectOf(`${object}^{commit}`);
		} catch (error) {
			if (!(error instanceof GitError)) throw error;
		}
		throw new GitError(this.line("rev-parse", "--is-shallow-repository") === "true" ? "this checkout is shallow and does not hold it. For actions/checkout, set fetch-depth: 0 (2 is enough for HEAD^1); elsewhere, run git fetch --unshallow" : "git knows no such commit. Check the name, or fetch it first");
	}
	list(...args) {
		return this.read(...args).toString().split("\0").slice(0, -1);
	}
};
function git(cwd, ...args) {
	const result = require_git.runGit(cwd, args);
	if (result.error) throw new GitError(require_git.failureOf(result));
	if (result.status === 0) return result.stdout;
	const complaint = require_git.failureOf(result);
	throw new GitError(/^not a git repository/.test(complaint) ? "this folder is not in a git repository" : `git says "${complaint}"`);
}
// src/runner/history.ts
function historyOf(base, cwd, files) {
	const fromCwd = (tracked) => require_core.relativePath(cwd, (0, node_path.join)(base.root, tracked));
	const atBase = (tracked, path = fromCwd(tracked)) => ({
		path,
		tracked,
		content: () => base.contentOf(tracked)
	});
	const now = (tracked, checked) => ({
		path: checked?.path ?? fromCwd(tracked),
		tracked,
		checked,
		content: () => require_core.contentAt((0, node_path.join)(base.root, tracked))
	});
	const edited = [];
	const [deleted, added, outside] = [
		[],
		[],
		[]
	];
	const unchecked = new Set([...base.touched].filter(require_core.isChecked));
	for (const checked of files) {
		const tracked = require_core.relativePath(base.root, require_core.realPathOf(checked.file));
		unchecked.delete(tracked);
		if (base.has(tracked)) {
			if (base.touched.has(tracked)) edited.push([atBase(tracked, checked.path), now(tracked, checked)]);
		} else if (belongsTo(base, tracked)) added.push(now(tracked, checked));
		else outside.push(checked);
	}
	for (const tracked of unchecked) if (!base.has(tracked)) added.push(now(tracked));
	else if (!(0, node_fs.existsSync)((0, node_path.join)(base.root, tracked))) deleted.push(atBase(tracked));
	const { pairs, rest } = findRenames([deleted, added]);
	return {
		pairs: [...edited, ...pairs],
		rest,
		outside,
		unchecked: unchecked.size
	};
}
function belongsTo({ root }, tracked) {
	const file = (0, node_path.join)(root, tracked);
	return require_core.isInside(root, file) && (require_core.repositoryOf((0, node_path.dirname)(file)) ?? root) === root;
}
function repositoryAt(base, current) {
	const edited = [...base.touched].filter((path) => require_core.isModelName(path) && base.has(path));
	return require_other_files.repositoryWith(current, (path) => require_core.isModelName(path) && !base.has(path) && belongsTo(base, path), new Map(edited.map((path) => [path, () => base.contentOf(path)])));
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
		const { models } = require_core.readModelFile(require_core.readXml(content() ?? ""));
		return models.flatMap((model) => model.kind === "collaboration" ? [] : (model.behaviour?.().tasks ?? [model.element]).map(require_outcome.shownName));
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return [];
		throw error;
	}
}
// src/runner/base.ts
function compareWithRevision(ref, cwd, files) {
	const result = {
		notes: [],
		changed: new Set(),
		comparisons: new Map()
	};
	const here = (0, node_fs.realpathSync)(cwd);
	const folders = require_core.repositoryOf(here) ? new Map([[here, files]]) : require_core.groupBy(files, ({ file }) => require_core.repositoryOf((0, node_path.dirname)(require_core.realPathOf(file))) ?? here);
	for (const [folder, checked] of folders) {
		const where = folder === here ? "" : ` in ${require_core.relativePath(here, folder)}`;
		try {
			new RepositoryComparison(ref, new Revision(ref, folder), result).run(here, checked, where);
		} catch (error) {
			if (!(error instanceof GitError)) throw error;
			const text = `No model${where} was compared with the base "${ref}": ${error.message}.`;
			if (!checked.some((file) => failsGate(file, text))) result.notes.push(text);
		}
	}
	return result;
}
function failsGate({ config, file, report }, summary) {
	const finding = require_core.fileFinding(require_core.BEHAVIOR_CHANGE, {
		summary,
		subject: "not compared"
	});
	const severity = config.rules.get(require_core.BEHAVIOR_CHANGE.id);
	if (severity !== "error" && severity !== "warning" || require_core.isSilenced(config, file, finding)) return false;
	report.findings.unshift(finding);
	return true;
}
var RepositoryComparison = class {
	ref;
	base;
	result;
	notes = [];
	oldRepositories = new Map();
	constructor(ref, base, result) {
		this.ref = ref;
		this.base = base;
		this.result = result;
	}
	run(cwd, files, where) {
		const { ref, notes, result } = this;
		const { pairs, rest, outside, unchecked } = historyOf(this.base, cwd, files);
		const [deleted, added] = rest;
		const known = result.changed.size;
		for (const { path } of deleted) if (!path.startsWith("../")) notes.push([path, `deleted since ${ref}.`]);
		for (const file of outside) this.notCompared(file, "it is not in this git repository. Run flowproof from the file's own repository");
		for (const { path } of added.filter(({ checked }) => checked)) {
			notes.push([path, `new since ${ref}, so there is no behaviour to compare it with.`]);
			result.changed.add(path);
		}
		for (const [before, after] of pairs) {
			if (!after.checked) continue;
			result.changed.add(after.path);
			if (before.path !== after.path) notes.push([after.path, `renamed from ${before.path}.`]);
			try {
				this.compare([before, after], after.checked);
			} catch (error) {
				this.notCompared(after.checked, `${error instanceof GitError ? "" : "of a bug in flowproof: "}${require_core.causeOf(error)}`);
			}
		}
		for (const [path, text] of notes.sort(([a], [b]) => require_core.compareText(a, b))) result.notes.push(`${path}: ${text}`);
		if (notes.length + outside.length > 0 || result.changed.size > known) return;
		result.notes.push(unchecked > 0 ? `No checked file${where} differs from ${ref}. Not compared: ${require_core.counted(unchecked, "changed model file")} outside this run.` : `No model file${where} differs from ${ref}: behaviour unchanged.`);
	}
	compare(entries, file) {
		const { path, report, context } = file;
		const [before, after] = require_labelled_net.both(entries, ({ content }) => content());
		if (!before || !after) return this.notCompared(file, "it cannot be read");
		const current = context.location?.repository;
		const oldLocation = current && {
			repository: require_core.cached(this.oldRepositories, current, () => repositoryAt(this.base, current)),
			path: entries[0].tracked
		};
		const checked = report.format ? report : void 0;
		const { changes, doubts, migration, assumptions, isSameFlow, unreadable, marked } = require_other_files.compareFiles([before, after], context, {
			checked,
			oldLocation
		});
		report.findings = [...report.findings, ...changes.map(({ finding }) => finding)].sort(require_core.byPosition);
		const told = changes.length === 0 && doubts.length > 0 && unreadable !== "new" && failsGate(file, doubts[0]) ? doubts.slice(1) : doubts;
		if (!unreadable && report.models.length > 0) this.result.comparisons.set(path, {
			oldPath: entries[0].path,
			oldContent: before,
			changes: marked
		});
		const verdict = changes.length > 0 ? require_other_files.SAME_FLOW : `behaviour unchanged since ${this.ref}.`;
		const isTold = changes.length > 0 ? isSameFlow : doubts.length === 0;
		for (const text of [
			...isTold ? [verdict] : [],
			...told,
			...assumptions,
			...migration
		]) this.notes.push([path, text]);
	}
	notCompared(file, cause) {
		if (!failsGate(file, `The file was not compared with the base "${this.ref}", since ${cause}.`)) this.notes.push([file.path, `not compared, since ${cause}.`]);
	}
};
exports.compareWithRevision = compareWithRevision;
