"use strict";
const require_core = require("./core.js");
// src/report/github.ts
var MOST_ANNOTATIONS = 10;
var LONGEST_MESSAGE = 4e3;
function renderAnnotations(report, { changed, repositoryPath }) {
	const placed = report.files.flatMap(({ path, findings }) => findings.map((finding) => ({
		path,
		finding
	})));
	placed.sort((a, b) => require_core.SEVERITY_RANK[b.finding.severity] - require_core.SEVERITY_RANK[a.finding.severity] || Number(changed.has(b.path)) - Number(changed.has(a.path)) || require_core.RULE_IDS.indexOf(a.finding.rule) - require_core.RULE_IDS.indexOf(b.finding.rule));
	const seen = {
		error: 0,
		warning: 0,
		notice: 0
	};
	const lines = placed.filter(({ finding }) => seen[finding.severity]++ < MOST_ANNOTATIONS).map(({ path, finding }) => annotation({
		path: repositoryPath(path),
		finding
	}));
	const leftOut = placed.length - lines.length;
	if (leftOut > 0) lines.push(`${require_core.counted(leftOut, "more finding")} left out of the annotations: GitHub shows ${MOST_ANNOTATIONS} of each severity.`);
	return lines.map((line) => `${line}\n`).join("");
}
function annotation({ path, finding }) {
	const { line, endLine, column, endColumn } = finding;
	const properties = {
		file: path,
		line,
		endLine,
		...line === endLine && {
			col: column,
			endColumn
		},
		title: finding.rule
	};
	const list = Object.entries(properties).map(([name, value]) => `${name}=${escape(require_core.inertLine(String(value)), /[%:,]/g)}`);
	const message = [finding.summary, ...require_core.detailsOf(finding).map(([label, text]) => `${label}: ${text}`)].map(require_core.inertLine).join("\n");
	const shortened = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE).toWellFormed()}\u2026` : message;
	return `::${finding.severity} ${list.join(",")}::${escape(shortened, /[%\n]/g)}`;
}
function escape(text, special) {
	return text.replace(special, encodeURIComponent);
}
exports.renderAnnotations = renderAnnotations;
