"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/variables/scripts.ts
var LITERAL = String.raw`true|false|null|-?\d{1,14}(?:\.\d+)?|"[^"\\$\n]*"|'[^'\\\n]*'`;
var ACCESS = new RegExp(String.raw`(?:\b\w+\s*\.\s*)?\b(get|has|set|remove)(?:Transient)?Variable(Local)?(?:Typed)?\s*\(\s*(["'])([^"'$\\\n]+)\3\s*(?:\)|,\s*(?:(${LITERAL})\s*\))?)`, "g");
var COMMENT_OR_STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;
var OPEN = /\b(?:execution|task|kcontext|connector)\b(?!\s*\.\s*(?:get|has|is)(?!ProcessEngine|Execution\b|Parent\b|Super|ProcessInstance\b))|\b(?:set|remove)(?:Transient)?Variables?(?:Local)?\b|[rR]untimeService|\b(?:eval|evaluate|load)\s*\(/;
var BRANCHES = /\b(?:if|for|while|switch|try|return|function|def \w+\s*\()|[?]|&&|\|\||[^$#]\{/;
var LONGEST_SCRIPT = 2e5;
var knownUses = new Map();
function usesOfScript(text) {
	return require_core.remembered(knownUses, text, scan);
}
function scan(text) {
	if (text.length > LONGEST_SCRIPT) return {
		writes: [],
		reads: [],
		isOpen: true
	};
	const code = text.replace(COMMENT_OR_STRING, (found) => found.startsWith("/") ? " " : found);
	const isCertain = !BRANCHES.test(code);
	const writes = [];
	const reads = [];
	for (const [, verb, local, , name, literal] of code.matchAll(ACCESS)) if (verb === "get" || verb === "has") reads.push(name);
	else writes.push({
		name,
		isLocal: local !== void 0,
		isCertain,
		value: constantOf(literal)
	});
	return {
		writes,
		reads,
		isOpen: OPEN.test(code.replace(ACCESS, " ").replace(COMMENT_OR_STRING, " "))
	};
}
var WHOLE_LITERAL = new RegExp(`^(?:${LITERAL})$`);
function constantOf(text) {
	const literal = text?.trim() ?? "";
	if (literal.length > LONGEST_SCRIPT || !WHOLE_LITERAL.test(literal)) return void 0;
	if (/^["']/.test(literal)) return literal.slice(1, -1);
	return literal === "null" ? null : /^[tf]/.test(literal) ? literal === "true" : Number(literal);
}
function freeNamesOf(text) {
	if (text.length > LONGEST_SCRIPT) return [];
	const code = text.replace(COMMENT_OR_STRING, " ");
	const names = (pattern) => [...code.matchAll(pattern)].map((match) => match[1]);
	const own = new Set([...names(/\b(\w+)\s*(?:=(?!=)|->|=>|\bin\b)/g), ...names(/\b(?:def|var|let|const|[A-Z]\w*)[ \t]+(\w+)/g)]);
	return [...new Set(names(/(?<![\w.])([A-Za-z_]\w*)\b(?![ \t]*[(:])/g))].filter((name) => !own.has(name));
}
var WORD = require_core.letterPattern(String.raw`[\p{L}\p{N}_$]+`, "g");
function wordsOf(text) {
	return text.match(WORD(text)) ?? [];
}
exports.constantOf = constantOf;
exports.freeNamesOf = freeNamesOf;
exports.usesOfScript = usesOfScript;
exports.wordsOf = wordsOf;
