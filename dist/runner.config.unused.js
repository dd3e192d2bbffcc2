"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("./core.js");
const require_patterns = require("./runner.config.patterns.js");
// src/checks/files/rules/unused-config.ts
function unmatchedPattern({ text, at }, nearest) {
	return placed(at, {
		summary: `The pattern "${text}" matches no file.`,
		why: "What its entry says is not applied to the files that were meant.",
		fix: `Correct or remove it. Patterns start at the config's folder.${nearest}`,
		subject: `files ${text}`
	});
}
function shadowedPattern({ text, at }, other) {
	return placed(at, {
		summary: `The pattern "${text}" matches only files that have another config.`,
		why: `A model takes the nearest config alone, here ${other}.`,
		fix: "Move the entry there.",
		subject: `files ${text}`
	});
}
function negatedPattern({ text, at }) {
	return placed(at, {
		summary: `The pattern "${text}" matches only files that a pattern with "!" takes out again.`,
		why: "What its entry says is applied to none of them.",
		fix: "Narrow the pattern with the exclamation mark, or remove both.",
		subject: `files ${text}`
	});
}
function unusedDeclaration(what, at, patterns) {
	const files = patterns.map((pattern) => `"${pattern}"`).join(", ");
	return placed(at, {
		summary: `No model${files && ` in ${files}`} uses the ${what}.`,
		why: "The declaration has no effect.",
		fix: "Spell it as the model does, or remove it.",
		subject: `${what}${files && ` in ${files}`}`
	});
}
function placed({ line, column }, words) {
	return {
		...require_core.fileFinding(require_core.UNUSED_CONFIG, words),
		line,
		column,
		endLine: line,
		endColumn: column + 1
	};
}
// src/runner/config/unused.ts
var MOST_SUGGESTIONS = 20;
var UnusedConfig = class {
	config;
	jobs;
	configs;
	lists;
	folder;
	listing;
	constructor(config, jobs, configs, lists) {
		this.config = config;
		this.jobs = jobs;
		this.configs = configs;
		this.lists = lists;
		this.folder = (0, node_path.dirname)(config.file);
	}
	find() {
		const { findings, isPartial } = this.declarations();
		return {
			findings: [...this.patterns(), ...findings].sort(require_core.byPosition),
			isPartial
		};
	}
	patterns() {
		const { config, configs, folder, lists } = this;
		const tests = [...config.models, ...config.ignores].flatMap(({ patterns, covers }) => patterns.map((pattern) => ({
			pattern,
			covers,
			matches: require_patterns.fileMatcher([pattern.text], folder, lists.cwd)
		})));
		const open = new Set(tests.map(({ pattern }) => pattern));
		const negated = new Set();
		const testsFor = require_patterns.patternIndex(tests, ({ pattern }) => [pattern.text]);
		const shadowed = new Map();
		const tryFiles = (files) => {
			for (const file of files) for (const { pattern, covers, matches } of testsFor(file)) {
				if (!open.has(pattern) || !matches(file)) continue;
				const own = configs.fileOf(file);
				if (!covers(file)) negated.add(pattern);
				else if (own === void 0 || own === config.file) open.delete(pattern);
				else shadowed.set(pattern, require_core.relativePath(lists.cwd, own));
			}
		};
		tryFiles(this.jobs.map(({ file }) => file));
		if (open.size === 0) return [];
		tryFiles(this.repository().files);
		tryFiles([...new Set([...open].flatMap(({ text }) => this.ignoredFilesFor(text)))]);
		const models = this.repository().files.filter(require_core.isModelName).map((file) => require_core.relativePath(folder, file));
		return [...open].filter(({ text }) => !this.mayBeHidden(text)).map((pattern) => shadowed.has(pattern) ? shadowedPattern(pattern, shadowed.get(pattern)) : negated.has(pattern) ? negatedPattern(pattern) : unmatchedPattern(pattern, open.size > MOST_SUGGESTIONS ? "" : suggestion(pattern.text, models)));
	}
	ignoredFilesFor(pattern) {
		const fixed = require_patterns.fixedPartOf(pattern);
		const path = (0, node_path.resolve)(this.folder, fixed);
		if (fixed === "" || !require_core.isInside(this.lists.rootOf(this.folder), path) || !(0, node_fs.existsSync)(path)) return [];
		return require_core.isFolder(path) ? this.lists.below(path).files.map((file) => (0, node_path.join)(path, file)) : [path];
	}
	mayBeHidden(pattern) {
		const starts = [this.folder, this.lists.cwd].map((start) => (0, node_path.resolve)(start, require_patterns.fixedPartOf(pattern)));
		return this.repository().hidden.some((folder) => !require_patterns.globOf(pattern).anchored || starts.some((start) => require_core.isInside(folder, start) || require_core.isInside(start, folder)));
	}
	declarations() {
		const { config, jobs } = this;
		const covered = new Map([[config, [...jobs]]]);
		for (const job of jobs) for (const entry of config.modelsOf(job.file)) require_core.cached(covered, entry, () => []).push(job);
		const findings = [];
		let isPartial = false;
		let leftOut;
		for (const entry of [config, ...config.models]) {
			const models = covered.get(entry) ?? [];
			const unused = entry.declarations.filter((each) => !models.some((job) => mayUse(job, each)));
			if (unused.length === 0) continue;
			if (models.length === 0 || (leftOut ??= this.entriesWithOtherModels()).has(entry)) isPartial = true;
			else {
				const patterns = "patterns" in entry ? entry.patterns.map(({ text }) => text) : [];
				findings.push(...unused.map(({ what, at }) => unusedDeclaration(what, at, patterns)));
			}
		}
		return {
			findings,
			isPartial
		};
	}
	entriesWithOtherModels() {
		const { config, configs } = this;
		const given = new Set(this.jobs.map(({ file }) => file));
		const reachesOut = configs.isNamed || this.jobs.some(({ file }) => !require_core.isInside(this.folder, file));
		const others = this.repository().files.filter((file) => require_core.isModelName(file) && !given.has(file) && (reachesOut || require_core.isInside(this.folder, file)) && configs.fileOf(file) === config.file && !config.excludes(file));
		const entries = new Set(others.flatMap((file) => [config, ...config.modelsOf(file)]));
		if (this.repository().hidden.length > 0) entries.add(config);
		for (const entry of config.models) if (entry.patterns.some(({ text }) => this.mayBeHidden(text))) entries.add(entry);
		return entries;
	}
	repository() {
		if (this.listing) return this.listing;
		const { lists, jobs, folder } = this;
		const folders = new Set(jobs.map(({ file }) => (0, node_path.dirname)(file)));
		if (!this.configs.isNamed || folders.size === 0) folders.add(folder);
		const files = [];
		const hidden = [];
		for (const root of new Set([...folders].map((each) => lists.rootOf(each)))) {
			const listing = lists.below(root);
			for (const path of [...listing.files, ...listing.absent]) (path.endsWith("/") ? hidden : files).push((0, node_path.resolve)(root, path));
			hidden.push(...listing.unreadable.map((each) => (0, node_path.resolve)(root, each.folder)));
		}
		return this.listing = {
			files,
			hidden
		};
	}
};
function suggestion(pattern, models) {
	const { glob, anchored } = require_patterns.globOf(pattern);
	if (/[*?]/.test(glob) || !glob.includes(".")) return "";
	return require_core.didYouMean(glob, anchored ? models : models.map(require_core.nameOf));
}
function mayUse({ context: { location, settings } }, declaration) {
	const file = location?.repository.open(location.path);
	return !file || declaration.isUsedIn(file, settings, location);
}
exports.UnusedConfig = UnusedConfig;
