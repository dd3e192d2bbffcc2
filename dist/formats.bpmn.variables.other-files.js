"use strict";
const require_core = require("./core.js");
const require_lookup = require("./formats.dmn.lookup.js");
const require_model = require("./formats.dmn.model.shared.js");
const require_reference = require("./formats.form.reference.shared.js");
const require_lookup$1 = require("./formats.form.lookup.js");
const require_ids = require("./formats.ids.shared.js");
// src/formats/bpmn/variables/other-files.ts
function withOtherFiles(node, declared, location) {
	const isLocal = require_core.partsNamed(node, "output").some(require_core.isZeebe);
	const writes = [...(formOf(node, location)?.fields ?? []).map(({ path, domain, hiddenIf }) => ({
		...require_core.useOf(node, path),
		by: "form",
		domain,
		hiddenIf,
		isLocal
	})), ...location ? withDecision(node, declared, location) : declared];
	return writes.flatMap((write) => {
		const { from } = write;
		if (from === void 0) return write;
		const parts = writes.filter((other) => other.domain && `${other.path}.`.startsWith(`${from}.`)).map(({ path, domain }) => ({
			...write,
			path: write.path + path.slice(from.length),
			domain
		}));
		return parts.some(({ path }) => path === write.path) ? parts : [write, ...parts];
	});
}
function withDecision(node, declared, location) {
	const id = require_reference.decisionIdOf(node);
	const table = id === void 0 ? void 0 : require_lookup.findDecision(location, id)?.table;
	if (!table || !require_model.isSingleHit(table)) return declared;
	const outputs = require_lookup.constantOutputs(table);
	const isCamunda8 = require_core.partsNamed(node, "calledDecision").length > 0;
	if (!isCamunda8 && require_core.attributeOf(node.xml, "decisionRef") === void 0) return [...declared, ...outputs.flatMap((output) => output.name ? [{
		...require_core.useOf(node, output.name),
		by: "result",
		isCertain: true,
		domain: domainOf(output)
	}] : [])];
	const shape = isCamunda8 ? outputs.length === 1 ? "singleEntry" : "singleResult" : require_core.attributeOf(node.xml, "mapDecisionResult");
	return declared.flatMap((write) => {
		if (write.by !== "result") return write;
		if (shape === "singleEntry" && outputs.length === 1) return {
			...write,
			domain: domainOf(outputs[0])
		};
		if (shape !== "singleResult") return write;
		return [write, ...outputs.map((output) => ({
			...write,
			path: `${write.path}.${output.name}`,
			domain: domainOf(output)
		}))];
	});
}
function domainOf({ values = [] }) {
	const given = values.flatMap((value) => typeof value === "object" ? [] : [value]);
	return given.length > 0 ? {
		type: "enum",
		values: given
	} : void 0;
}
function formOf(node, location) {
	const reference = require_reference.formReferenceOf(node);
	if (reference && "embedded" in reference) {
		const extensions = require_core.childNamed(require_core.processOf(node.parent).element.xml, "extensionElements");
		const copy = require_core.childrenNamed(extensions, "userTaskForm").find(({ attributes }) => attributes.id === reference.embedded);
		return copy && embeddedForm(copy);
	}
	if (!reference || !location) return void 0;
	const found = "id" in reference ? require_lookup$1.findForms(location, reference.id) : require_lookup$1.findFormFiles(location, reference.file);
	return require_ids.soleDefinition(location.repository, found);
}
var embeddedForm = require_core.memoized(({ text }) => require_lookup$1.formIn(text));
exports.withOtherFiles = withOtherFiles;
