"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("./core.js");
let node_timers_promises = require("node:timers/promises");
// src/runner/io/lock.ts
var STALE_MILLISECONDS = 1e4;
var RETRY_MILLISECONDS = 20;
async function withLock(file, work) {
	const lock = `${file}.lock`;
	try {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(file), { recursive: true });
		while (!take(lock)) await (0, node_timers_promises.setTimeout)(RETRY_MILLISECONDS);
	} catch (error) {
		throw new require_core.UsageError(`Cannot write ${file}: ${require_core.causeOf(error)}.`);
	}
	try {
		work();
	} finally {
		(0, node_fs.rmSync)(lock, { force: true });
	}
}
function take(lock) {
	try {
		(0, node_fs.writeFileSync)(lock, "", { flag: "wx" });
		return true;
	} catch (error) {
		if (require_core.codeOf(error) !== "EEXIST") throw error;
		const since = (0, node_fs.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
		if (Math.abs(Date.now() - since) > STALE_MILLISECONDS) (0, node_fs.rmSync)(lock, { force: true });
		return false;
	}
}
// src/runner/baseline.ts
function lineOf({ path, rule, model, element, subject, cause }) {
	return JSON.stringify({
		path,
		rule,
		model,
		element,
		subject,
		cause
	});
}
var Baseline = class Baseline {
	name;
	file;
	entries;
	constructor(name, file, entries) {
		this.name = name;
		this.file = file;
		this.entries = entries;
	}
	static read(name, cwd, mayBeMissing) {
		const file = (0, node_path.resolve)(cwd, require_core.nativePath(cwd, name));
		try {
			const text = require_core.readText(file);
			return new Baseline(name, file, mayBeMissing && text.trim() === "" ? [] : parseEntries(text));
		} catch (error) {
			const missing = require_core.codeOf(error) === "ENOENT";
			if (missing && mayBeMissing) return new Baseline(name, file, []);
			const advice = missing ? " Create it with --update-baseline." : "";
			throw new require_core.UsageError(`Cannot read the baseline ${name}: ${require_core.causeOf(error)}.${advice}`);
		}
	}
	acceptedIn(file) {
		const path = this.pathOf(file);
		const lines = new Set(this.entries.filter((entry) => entry.path === path).map(lineOf));
		return (finding) => lines.has(lineOf(entryOf(path, finding)));
	}
	async update(checked, lists) {
		const current = checked.flatMap(({ file, report }) => report.findings.filter((finding) => finding.rule !== "behavior-change").map((finding) => entryOf(this.pathOf(file), finding)));
		const renewed = new Set(current.map(lineOf));
		const replaced = this.pathsOf(checked.filter(({ isPartial }) => !isPartial));
		const exists = existenceTest((0, node_path.dirname)(this.file), lists);
		await withLock(require_core.realPathOf(this.file), () => {
			const { entries } = Baseline.read(this.name, lists.cwd, true);
			const kept = entries.filter((entry) => !replaced.has(entry.path) && !renewed.has(lineOf(entry)) && exists(entry.path));
			this.entries = [...kept, ...current];
			const lines = this.entries.map((entry) => `\n    ${lineOf(entry)}`).sort(require_core.compareText);
			require_core.writeAtomically(this.file, `{\n  "version": 1,\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
		});
	}
	apply(checked) {
		const unspent = require_core.groupBy(this.entries, lineOf);
		let [accepted, withoutCause] = [0, 0];
		for (const { file, report } of checked) {
			const path = this.pathOf(file);
			report.findings = report.findings.filter((finding) => {
				const entry = entryOf(path, finding);
				const spent = unspent.get(lineOf(entry))?.pop() ?? unspent.get(lineOf({
					...entry,
					cause: void 0
				}))?.pop();
				if (spent) accepted++;
				if (spent && spent.cause !== entry.cause) withoutCause++;
				return !spent;
			});
		}
		const notes = accepted > 0 ? [`The baseline ${this.name} accepts ${require_core.counted(accepted, "finding")}.`] : [];
		if (withoutCause > 0) notes.push(`It accepts ${require_core.counted(withoutCause, "unreadable file")} for any cause; run --update-baseline to accept only today's.`);
		const complete = this.pathsOf(checked.filter(({ isPartial }) => !isPartial));
		const gone = [...unspent.values()].flat().filter(({ path }) => complete.has(path)).length;
		if (gone > 0) notes.push(`${require_core.counted(gone, "finding")} in the baseline no longer ${gone === 1 ? "occurs" : "occur"}; run --update-baseline to tidy it.`);
		return notes;
	}
	pathsOf(files) {
		return new Set(files.map(({ file }) => this.pathOf(file)));
	}
	pathOf(file) {
		return require_core.relativePath((0, node_path.dirname)(this.file), file).normalize();
	}
};
function entryOf(path, { rule, model, element, subject, summary }) {
	const cause = rule === "unreadable-file" ? summary.replace(/\b(line|column) \d+/g, "$1 N") : void 0;
	return {
		path,
		rule,
		model: model ?? void 0,
		element: element ?? void 0,
		subject,
		cause
	};
}
function existenceTest(folder, lists) {
	let absent;
	return (path) => {
		const file = (0, node_path.resolve)(folder, path);
		if ((0, node_fs.existsSync)(file)) return true;
		absent ??= new Set([folder, lists.cwd].flatMap((start) => require_core.repositoryOf(start) ?? []).flatMap((root) => lists.below(root).absent.map((each) => (0, node_path.resolve)(root, each).normalize())));
		return require_core.foldersUpToRepository(file).some((each) => absent.has(each.normalize()));
	};
}
function parseEntries(text) {
	if (/^<{7} /m.test(text)) throw new Error("it holds merge-conflict markers");
	let parsed;
	try {
		parsed = JSON.parse(text);
	} catch (error) {
		throw new Error(`it is not valid JSON (${require_core.causeOf(error)})`);
	}
	if (typeof parsed?.version === "number" && parsed.version !== 1) throw new Error(`it has version ${parsed.version}, and this release of flowproof reads version 1`);
	if (parsed?.version !== 1 || !Array.isArray(parsed.findings)) throw new Error("it is not a flowproof baseline");
	const entries = parsed.findings;
	const wrong = entries.findIndex((entry) => typeof entry?.path !== "string" || typeof entry.rule !== "string");
	if (wrong >= 0) throw new Error(`its entry ${wrong + 1} needs a "path" and a "rule"`);
	return entries;
}
exports.Baseline = Baseline;
