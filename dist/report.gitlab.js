"use strict";
const require_identity = require("./report.identity.shared.js");
const require_core = require("./core.js");
// src/report/gitlab.ts
var SEVERITIES = {
	error: "major",
	warning: "minor",
	notice: "info"
};
function renderGitlab(report) {
	return require_core.renderJson(require_identity.identifyFindings(report).map(({ path, finding, fingerprint }) => ({
		description: finding.run ? `${finding.message} Run: ${finding.run}` : finding.message,
		check_name: finding.rule,
		fingerprint,
		severity: SEVERITIES[finding.severity],
		location: {
			path,
			lines: { begin: finding.line }
		}
	})));
}
exports.renderGitlab = renderGitlab;
