"use strict";
// src/xml/escape.ts
var UNSAFE = {
	text: /[&<>]/g,
	attribute: /[&<>"'\t\n\r]/g,
	ascii: /[&<>"']|[^ -~]/gu
};
var NAMED = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;"
};
function escapeXml(value, within = "text") {
	return value.replace(UNSAFE[within], (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}
exports.escapeXml = escapeXml;
