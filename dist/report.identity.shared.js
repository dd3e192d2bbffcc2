"use strict";
const require_sha2 = require("./npm.noble.hashes.esm.sha2.shared.js");
// src/report/identity.ts
function identifyFindings(report) {
	const seen = new Map();
	return report.files.flatMap(({ path, findings }) => findings.map((finding) => {
		const key = JSON.stringify([
			finding.rule,
			path,
			finding.model,
			finding.element,
			finding.subject
		]);
		const occurrence = (seen.get(key) ?? 0) + 1;
		seen.set(key, occurrence);
		return {
			path,
			finding,
			fingerprint: require_sha2.bytesToHex(require_sha2.sha256(`${key}${occurrence}`)).slice(0, 32)
		};
	}));
}
exports.identifyFindings = identifyFindings;
