"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_picomatch$1 = require("./npm.picomatch.shared.js");
const require_core = require("./core.js");
// src/runner/config/pattern-index.ts
var WORDS = /[\p{L}\p{N}]+/gu;
function patternIndex(items, patternsOf) {
	if (items.length === 0) return () => [];
	const patterns = items.flatMap((item, index) => patternsOf(item).map((pattern) => ({
		index,
		words: wordsNeededBy(pattern)
	})));
	const counts = new Map();
	for (const word of patterns.flatMap(({ words }) => words)) counts.set(word, (counts.get(word) ?? 0) + 1);
	const byWord = new Map();
	for (const { index, words } of patterns) {
		const [rarest = ""] = words.sort((a, b) => counts.get(a) - counts.get(b));
		require_core.cached(byWord, rarest, () => []).push(index);
	}
	return (file) => {
		const indices = ["", ...file.match(WORDS) ?? []].flatMap((word) => byWord.get(word) ?? []);
		return [...new Set(indices)].sort((a, b) => a - b).map((index) => items[index]);
	};
}
function wordsNeededBy(pattern) {
	if (pattern.includes("|")) return [];
	return (pattern.replace(/^!/, "").replace(/[!@+]?[[({"][^]*/, "*").match(/[\p{L}\p{N}*?]+/gu) ?? []).filter((word) => !/[*?]/.test(word));
}
// src/runner/config/patterns.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
function fileMatcher(patterns, folder, cwd) {
	const tests = patterns.map((pattern) => {
		const negated = pattern.startsWith("!");
		return {
			pattern,
			negated,
			matches: pathTest(negated ? pattern.slice(1) : pattern)
		};
	});
	const testsFor = tests.length > 1 ? patternIndex(tests, ({ pattern }) => [pattern]) : () => tests;
	return (file) => {
		const path = require_core.relativePath(folder, file);
		const paths = path.startsWith("../") ? [path, require_core.relativePath(cwd, file)] : [path];
		return testsFor(file).findLast(({ matches }) => paths.some(matches))?.negated === false;
	};
}
function fixedPartOf(pattern) {
	return import_picomatch.default.scan(globOf(pattern).glob).base;
}
function globOf(written) {
	const pattern = written.replaceAll("\\", "/").replace(/\/$/, "");
	return {
		glob: pattern.replace(/^\.?\//, ""),
		anchored: pattern.includes("/")
	};
}
function pathTest(written) {
	const { glob, anchored } = globOf(written);
	if (glob === "" || glob === ".") return () => true;
	let globTest;
	const matches = (name) => name === glob || (globTest ??= (0, import_picomatch.default)(glob, {
		dot: true,
		nonegate: true,
		posix: true
	}))(name);
	return (path) => {
		const names = path.split("/");
		if (anchored) return names.some((_, last) => matches(names.slice(0, last + 1).join("/")));
		return names.some(matches);
	};
}
exports.fileMatcher = fileMatcher;
exports.fixedPartOf = fixedPartOf;
exports.globOf = globOf;
exports.patternIndex = patternIndex;
