"use strict";
const require_core = require("./core.js");
const require_reference = require("./formats.form.reference.shared.js");
// src/checks/references/references.ts
function referencesOf(at, settings) {
	if (at.kind === "callActivity") return require_core.calledIdsOf(at, settings).map((id) => ({
		at,
		kind: "process",
		id: asWritten(at, id)
	}));
	const decision = require_reference.decisionIdOf(at);
	if (decision !== void 0) return [{
		at,
		kind: "decision",
		id: decision
	}];
	const form = require_reference.formReferenceOf(at);
	if (!form || "embedded" in form) return [];
	return ["id" in form ? {
		at,
		kind: "form",
		id: form.id
	} : {
		at,
		kind: "form file",
		id: form.file
	}];
}
function namesVersionOrTenant({ xml }) {
	return [xml, ...require_core.childNamed(xml, "extensionElements")?.children ?? []].some(({ attributes }) => Object.keys(attributes).some((key) => /(?:TenantId|Version|[vV]ersionTag)$/.test(key) && attributes[key]));
}
function asWritten({ xml }, id) {
	return [require_core.childNamed(require_core.childNamed(xml, "extensionElements"), "calledElement")?.attributes.processId, xml.attributes.calledElement].find((written) => written?.trim() === id) ?? id;
}
exports.namesVersionOrTenant = namesVersionOrTenant;
exports.referencesOf = referencesOf;
