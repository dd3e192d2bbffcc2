"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("./core.js");
// src/runner/baseline.ts
function lineOf({ path, rule, model, element, subject }) {
	return JSON.stringify({
		path,
		rule,
		model,
		element,
		subject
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
			const missing = require_core.codeOf$1(error) === "ENOENT";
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
	update(checked) {
		const paths = new Set(checked.map(({ file }) => this.pathOf(file)));
		const kept = this.entries.filter(({ path }) => !paths.has(path) && (0, node_fs.existsSync)((0, node_path.resolve)((0, node_path.dirname)(this.file), path)));
		const current = checked.flatMap(({ file, report }) => report.findings.filter((finding) => finding.rule !== "behavior-change").map((finding) => entryOf(this.pathOf(file), finding)));
		this.entries = [...kept, ...current];
		const lines = this.entries.map((entry) => `\n    ${lineOf(entry)}`).sort(require_core.compareText);
		require_core.writeAtomically(this.file, `{\n  "version": 1,\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
	}
	apply(checked) {
		const paths = new Set(checked.map(({ file }) => this.pathOf(file)));
		const relevant = this.entries.filter(({ path }) => paths.has(path));
		const unspent = new Map();
		for (const line of relevant.map(lineOf)) unspent.set(line, (unspent.get(line) ?? 0) + 1);
		let accepted = 0;
		for (const { file, report } of checked) {
			const path = this.pathOf(file);
			report.findings = report.findings.filter((finding) => {
				const line = lineOf(entryOf(path, finding));
				const left = unspent.get(line);
				if (!left) return true;
				unspent.set(line, left - 1);
				accepted++;
				return false;
			});
		}
		const notes = accepted > 0 ? [`The baseline ${this.name} accepts ${require_core.counted(accepted, "finding")}.`] : [];
		const gone = relevant.length - accepted;
		if (gone > 0) notes.push(`${require_core.counted(gone, "finding")} in the baseline no longer ${gone === 1 ? "occurs" : "occur"}; run --update-baseline to tidy it.`);
		return notes;
	}
	pathOf(file) {
		return require_core.relativePath((0, node_path.dirname)(this.file), file).normalize();
	}
};
function entryOf(path, { rule, model, element, subject }) {
	return {
		path,
		rule,
		model: model ?? void 0,
		element: element ?? void 0,
		subject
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
