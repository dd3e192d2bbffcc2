"use strict";
const require_core = require("./core.js");
// src/formats/dmn/reference.ts
function decisionIdOf({ xml }) {
	if (!xml.name.endsWith("Task")) return void 0;
	const extensions = require_core.childNamed(xml, "extensionElements");
	const field = require_core.childrenNamed(extensions, "field").find(({ attributes }) => attributes.name === "decisionTableReferenceKey");
	const id = Object.entries(xml.attributes).find(([key]) => key.endsWith(":decisionRef"))?.[1] ?? require_core.childNamed(extensions, "calledDecision")?.attributes.decisionId ?? field?.attributes.stringValue ?? (require_core.childNamed(field, "string") ?? require_core.childNamed(extensions, "calledDecisionId"))?.text.trim();
	return id?.trim() && !/^\s*=|[$#]\{/.test(id) ? id : void 0;
}
// src/formats/form/reference.ts
function formReferenceOf({ xml }) {
	const own = (name) => Object.entries(xml.attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
	const definition = require_core.childNamed(require_core.childNamed(xml, "extensionElements"), "formDefinition")?.attributes;
	const id = definition?.formId ?? own("formRef");
	const key = definition?.formKey ?? own("formKey") ?? "";
	if (/^\s*=|[$#]\{/.test(id ?? key)) return void 0;
	if (id) return { id };
	const [, place, name] = /^camunda-forms:(bpmn|deployment|app):(.+)$/.exec(key) ?? [];
	if (!name) return void 0;
	return place === "bpmn" ? { embedded: name } : { file: name };
}
exports.decisionIdOf = decisionIdOf;
exports.formReferenceOf = formReferenceOf;
