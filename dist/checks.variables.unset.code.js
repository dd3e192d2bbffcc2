"use strict";
const require_core = require("./core.js");
const require_scripts = require("./formats.bpmn.variables.scripts.shared.js");
const require_source = require("./formats.source.shared.js");
const require_near = require("./checks.variables.unset.near.shared.js");
// src/checks/variables/unset/code.ts
var MODELS_AND_FORMS = new RegExp([
	require_core.BPMN.fileNames,
	require_core.DMN.fileNames,
	require_core.FORM_NAME
].map(({ source }) => source).join("|"), "i");
function codeFilesOf(user, repository) {
	const sources = require_source.sourcesOf(repository);
	const called = (stems) => [...new Set(stems)].flatMap((stem) => stem ? sources.filesCalled(stem) : []);
	const files = require_core.partsOf(user).flatMap((xml) => {
		const className = require_core.attributeOf(xml, "class")?.split("$")[0].split(".").at(-1);
		const script = require_core.attributeOf(xml, "resource")?.split("/").at(-1)?.split(".")[0];
		const expression = require_core.attributeOf(xml, "delegateExpression") ?? require_core.attributeOf(xml, "expression") ?? "";
		const bean = /^[$#]\{\s*(?!execution\b|task\b)(\w+)/.exec(expression)?.[1];
		const classes = require_core.isScriptPart(xml) ? [...xml.text.matchAll(/\bnew\s+(?:\w+\.)*(\w+)|\b([A-Z]\w+)\.\w+\(/g)] : [];
		const own = called([
			className,
			script,
			...classes.map((match) => match[1] ?? match[2])
		]);
		if (!bean) return own;
		const byClass = called([bean[0].toUpperCase() + bean.slice(1)]);
		return [...own, ...byClass.length > 0 ? byClass : (namedBeans(sources).get(bean) ?? []).map(({ path }) => path)];
	});
	const constants = files.flatMap((path) => [...(sources.textOf(path) ?? "").matchAll(CONSTANT)]);
	return [...files, ...called(constants.map((match) => match[1]))];
}
var CONSTANT = /(?:Variable(?:Local)?\(\s*|import static [a-z0-9_.]+)([A-Z]\w*)\.[A-Z*]/g;
var NAMED_BEAN = /@(?:Component|Service|Named)\(\s*(?:value\s*=\s*)?"(\w+)"/g;
var namedBeans = require_core.memoized((sources) => {
	const beans = sources.paths.filter((path) => /\.(?:java|groovy|kt)$/.test(path)).flatMap((path) => [...(sources.textOf(path) ?? "").matchAll(NAMED_BEAN)].map(([, name]) => ({
		name,
		path
	})));
	return require_core.groupBy(beans, ({ name }) => name);
});
function quotedWords(text) {
	return [...text.matchAll(/(["'])([\p{L}_][\p{L}\p{N}_-]*)\1/gu)].map((match) => match[2]);
}
var quotedByFile = require_core.memoized(() => new Map());
function quotedWordsIn(repository, path) {
	const sources = require_source.sourcesOf(repository);
	return require_core.cached(quotedByFile(sources), path, () => new require_near.NearNames(new Set(quotedWords(sources.textOf(path) ?? ""))));
}
var modelsWith = require_core.memoized(() => new Map());
function isNamedElsewhere({ repository, path }, name) {
	const sources = require_source.sourcesOf(repository);
	if (!/^[\p{L}\p{N}_]+$/u.test(name) ? require_scripts.wordsOf(name).every((word) => sources.hasWord(word)) : sources.hasWord(name)) return true;
	return require_core.cached(modelsWith(repository), name, () => {
		const decoder = new TextDecoder();
		return repository.files(MODELS_AND_FORMS).filter((file) => require_source.containsWord(decoder.decode(repository.read(file)), name));
	}).some((file) => file !== path) || sources.paths.some((file) => isBuiltIn(sources.textOf(file) ?? "", name));
}
function isBuiltIn(text, name) {
	const isQuoted = (part) => /^\d+$/.test(part) || text.includes(`"${part}"`) || text.includes(`'${part}'`);
	for (const { index } of name.matchAll(/(?<=[_\p{Ll}\d])\p{Lu}|(?<=\p{Lu})\p{Lu}\p{Ll}|(?<=.)_|(?<=_).|(?<=\D)\d/gu)) {
		const [head, tail] = [name.slice(0, index), name.slice(index)];
		if (!text.includes(head)) continue;
		const [start, end] = [head, tail].map((part) => part.replace(/[^\p{L}\p{N}_]/gu, "."));
		if (isQuoted(head) && new RegExp(`\\+\\s*["']${end}["']|\\}${end}["'\`]`, "u").test(text)) return true;
		if (isQuoted(tail) && new RegExp(`["'\`]${start}(?:["']\\s*\\+|\\$|\\{|%[sd])`, "u").test(text)) return true;
	}
	return false;
}
exports.codeFilesOf = codeFilesOf;
exports.isBuiltIn = isBuiltIn;
exports.isNamedElsewhere = isNamedElsewhere;
exports.quotedWordsIn = quotedWordsIn;
