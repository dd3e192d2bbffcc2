"use strict";
const require_core = require("./core.js");
// src/formats/source/index.ts
var CODE = "java|groovy|gvy|kt|kts|scala|clj|js|mjs|cjs|jsx|ts|tsx|vue|py|rb|go|cs|php|rs|drl";
var SOURCE_FILES = new RegExp(`(?<!\\.bpmn20|\\.dmn\\d*|\\.min|-lock)\\.(?:${CODE}|xml|properties|yaml|yml|json|html|xhtml|jsp|ftl|feature)$`, "i");
var IS_CODE = new RegExp(`\\.(?:${CODE})$`, "i");
var SEARCHES_PER_INDEX = 30;
var sourcesOf = require_core.memoized((repository) => new Sources(repository));
var Sources = class {
	repository;
	paths;
	texts = new Map();
	answers = new Map();
	decoder = new TextDecoder();
	byStem;
	index;
	filesSearched = 0;
	constructor(repository) {
		this.repository = repository;
		const paths = repository.files(SOURCE_FILES);
		this.paths = [...paths.filter((path) => IS_CODE.test(path)), ...paths.filter((path) => !IS_CODE.test(path))];
	}
	textOf(path) {
		return require_core.cached(this.texts, path, () => {
			const content = this.repository.read(path);
			return content && this.decoder.decode(content);
		});
	}
	filesCalled(stem) {
		this.byStem ??= require_core.groupBy(this.paths, (path) => path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf(".")));
		return this.byStem.get(stem) ?? [];
	}
	hasWord(word, among) {
		return require_core.cached(this.answers, `${among?.source} ${word}`, () => {
			if ((this.index ?? this.filesSearched > SEARCHES_PER_INDEX * this.paths.length) && require_core.wordsIn(word)[0] === word) {
				const isSomewhere = this.words().has(word);
				if (!isSomewhere || !among) return isSomewhere;
			}
			return this.paths.some((path) => {
				if (among && !among.test(path)) return false;
				this.filesSearched++;
				return containsWord(this.textOf(path) ?? "", word);
			});
		});
	}
	words() {
		if (this.index) return this.index;
		this.index = new Set();
		for (const path of this.paths) for (const word of require_core.wordsIn(this.textOf(path) ?? "")) this.index.add(word);
		return this.index;
	}
};
function containsWord(text, word) {
	if (word === "") return false;
	for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) if (require_core.wordsIn(text.charAt(at - 1) + text.charAt(at + word.length)).length === 0) return true;
	return false;
}
exports.Sources = Sources;
exports.containsWord = containsWord;
Object.defineProperty(exports, "sourcesOf", {
	enumerable: true,
	get: function() {
		return sourcesOf;
	}
});
