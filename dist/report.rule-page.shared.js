"use strict";
const require_core = require("./core.js");
// src/report/rule-page.ts
var LINK = /\[([^\]]+)\]\(([^)]+)\)/g;
function withoutLocalLinks(markdown) {
	return markdown.replace(LINK, (link, words, target) => /^https?:/.test(target) ? link : words);
}
function renderRulePage(markdown, width, colour) {
	const paint = require_core.painter(colour);
	return `${markdown.split(/^```.*\n?/m).flatMap((part, index) => {
		if (index % 2 === 1) return [part.trimEnd().replace(/^(?=.)/gm, "    ")];
		return part.replace(/<!--[^]*?-->/g, "").split(/\n\s*\n/).filter((text) => text.trim()).map((text) => paragraph(text.trim(), width, paint));
	}).join("\n\n")}\n`;
}
function paragraph(markdown, width, paint) {
	const text = markdown.replace(LINK, (_, words, target) => linkText(words, target)).replace(/\*\*(.+?)\*\*/g, "$1");
	if (text.startsWith("#")) return paint("bold", text.replace(/^#+\s*/, ""));
	return (text.startsWith("|") ? table(text, width) : text.split(/\n(?=\s*(?:[-*]|\d+\.) )/).map((item) => wrap(item, width)).join("\n")).replace(/`([^`]+)`/g, (code, inside) => {
		const painted = paint("cyan", inside);
		return painted === inside ? code : painted;
	});
}
function table(text, width) {
	const lines = text.split("\n");
	if (lines.every((line) => line.length <= width)) return text;
	const [head, , ...rows] = lines.map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
	return rows.flatMap((cells) => cells.map((cell, column) => ({
		first: column === 0,
		text: `${head[column].trim()}: ${cell}`
	}))).map(({ first, text }) => wrap(`- ${text}`, width).replace(/^-/, first ? "-" : " ")).join("\n");
}
function linkText(words, target) {
	if (/^https?:/.test(target)) return `${words} (${target})`;
	return target.includes("fixtures/") ? `${words} (${target.replace(/^(\.\.\/)+/, "")})` : words;
}
function wrap(text, width) {
	const hanging = " ".repeat(/^\s*((?:[-*]|\d+\.) )/.exec(text)?.[1].length ?? 0);
	return require_core.wrapped(text.trim().replace(/\s+/g, " "), width - hanging.length).join(`\n${hanging}`);
}
exports.renderRulePage = renderRulePage;
exports.withoutLocalLinks = withoutLocalLinks;
