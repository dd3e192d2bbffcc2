"use strict";
const require_core = require("./core.js");
const require_identity = require("./report.identity.shared.js");
const require_rule_page = require("./report.rule-page.shared.js");
// src/report/sarif.ts
var LEVELS = {
	error: "error",
	warning: "warning",
	notice: "note"
};
var MOST_RESULTS = 25e3;
var MOST_STEPS = 1e3;
var MOST_RELATED = 100;
var MOST_STEPS_IN_ALL = 2e5;
function renderSarif(report, pages, succeeded) {
	const all = require_identity.identifyFindings(report);
	if (all.length > MOST_RESULTS) all.sort((a, b) => require_core.SEVERITY_RANK[b.finding.severity] - require_core.SEVERITY_RANK[a.finding.severity]);
	const notes = [...new Set(report.notes)];
	if (all.length > MOST_RESULTS) notes.push(`${require_core.counted(all.length - MOST_RESULTS, "finding")} left out, past the limit of code scanning.`);
	let steps = 0;
	const results = all.slice(0, MOST_RESULTS).map((identified) => {
		steps += Math.min(identified.finding.trace.length, MOST_STEPS);
		return resultOf(identified, steps <= MOST_STEPS_IN_ALL);
	});
	const log = {
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver: {
				name: "flowproof",
				version: require_core.VERSION,
				semanticVersion: require_core.VERSION,
				rules: require_core.RULES.map((rule) => ruleOf(rule, pages))
			} },
			invocations: [{
				executionSuccessful: succeeded,
				toolExecutionNotifications: notes.map((note) => ({
					level: "note",
					message: messageOf(note)
				}))
			}],
			columnKind: "utf16CodeUnits",
			results
		}]
	};
	return require_core.renderJson(log);
}
function ruleOf({ id, severity, summary, description }, pages) {
	return {
		id,
		shortDescription: { text: summary },
		fullDescription: { text: description },
		help: {
			text: `${description} For an example and how to fix it, run: flowproof explain ${id}`,
			markdown: require_rule_page.withoutLocalLinks(pages(id))
		},
		defaultConfiguration: { level: LEVELS[severity] }
	};
}
function resultOf({ path, finding, fingerprint }, withTrace) {
	const artifactLocation = { uri: path.toWellFormed().split("/").map(encodeURIComponent).join("/") };
	const at = (region) => ({ physicalLocation: {
		artifactLocation,
		region
	} });
	const result = {
		ruleId: finding.rule,
		ruleIndex: require_core.RULE_IDS.indexOf(finding.rule),
		level: LEVELS[finding.severity],
		message: messageOf(finding.run ? `${finding.message}\nRun: ${finding.run}` : finding.message),
		locations: [at(regionOf(finding))],
		partialFingerprints: { "flowproof/v1": fingerprint }
	};
	if (finding.related.length > 0) result.relatedLocations = finding.related.slice(0, MOST_RELATED).map(({ line, column, message }, index) => ({
		id: index + 1,
		...at({
			startLine: line,
			startColumn: column
		}),
		message: messageOf(message)
	}));
	if (withTrace && finding.trace.length > 0) result.codeFlows = [{ threadFlows: [{ locations: finding.trace.slice(-1e3).map((step) => ({ location: {
		...at({ startLine: step.line }),
		message: messageOf(require_core.stepTitle(step))
	} })) }] }];
	const fixes = finding.fixes?.filter(({ objection }) => objection === void 0);
	if (fixes?.length) result.fixes = fixes.map((fix) => fixOf(fix, artifactLocation));
	return result;
}
function regionOf({ line, column, endLine, endColumn }) {
	return {
		startLine: line,
		startColumn: column,
		endLine,
		endColumn
	};
}
function fixOf({ description, edits }, artifactLocation) {
	const replacements = edits.map((edit) => ({
		deletedRegion: regionOf(edit),
		insertedContent: { text: edit.text }
	}));
	return {
		description: messageOf(description),
		artifactChanges: [{
			artifactLocation,
			replacements
		}]
	};
}
function messageOf(text) {
	return { text: (text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text).replace(/\{\d+\}/g, "{$&}") };
}
exports.renderSarif = renderSarif;
