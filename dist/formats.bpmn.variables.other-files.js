"use strict";
const require_core = require("./core.js");
const require_ids = require("./formats.ids.shared.js");
const require_entries = require("./formats.dmn.entries.shared.js");
const require_model = require("./formats.dmn.model.shared.js");
const require_read = require("./formats.form.read.shared.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
// src/formats/dmn/lookup.ts
var findDecisions = require_ids.nearestDefinitions("decision", ({ repository, path }, id) => {
	const file = repository.open(path);
	return file && decisionsOf(file).get(id);
});
function findDecision(location, decisionId) {
	return require_ids.soleDefinition(location.repository, findDecisions(location, decisionId));
}
var decisionsOf = require_core.memoized(({ models }) => new Map(models.filter(require_core.isDecision).map(({ decision }) => [decision.id, decision])));
function constantOutputs({ outputs, rules, aggregation, obstacle }) {
	return outputs.map(({ expression: name, fallback }, column) => {
		const entries = [...rules.map((rule) => rule.outputs[column]), ...fallback ? [fallback] : []];
		const values = entries.flatMap((entry) => {
			const constant = require_entries.readConstant(entry);
			return constant && [
				"number",
				"string",
				"boolean",
				"null"
			].includes(constant.kind) ? [constant.value] : [];
		});
		return {
			name,
			values: values.length === entries.length && values.length > 0 && !aggregation && !obstacle ? [...new Set(values)] : void 0
		};
	});
}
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
// src/formats/form/lookup.ts
var UNREAD = { fields: [] };
function formIn(content) {
	try {
		return content && require_read.readForm(content) || UNREAD;
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return UNREAD;
		throw error;
	}
}
var opened = require_core.memoized(() => new Map());
function formAt({ repository, path }) {
	return require_core.cached(opened(repository), path, () => formIn(repository.read(path)));
}
var findForms = require_ids.nearestDefinitions("form", (file, id) => {
	const form = formAt(file);
	return form === UNREAD || form.id === id ? form : void 0;
});
function findFormFiles({ repository, path: from }, file) {
	const ending = `/${file.replace(/^\/+/, "")}`;
	const paths = require_core.nearestFirst(repository.files(require_core.FORM_NAME).filter((path) => `/${path}`.endsWith(ending)), from);
	const distance = (path) => JSON.stringify(require_core.distanceBetween(from, path));
	return paths.filter((path) => distance(path) === distance(paths[0])).map((path) => ({
		path,
		value: formAt({
			repository,
			path
		})
	}));
}
function formOf(node, location) {
	const reference = formReferenceOf(node);
	if (reference && "embedded" in reference) {
		const extensions = require_core.childNamed(require_core.processOf(node.parent).element.xml, "extensionElements");
		const copy = require_core.childrenNamed(extensions, "userTaskForm").find(({ attributes }) => attributes.id === reference.embedded);
		return copy && embeddedForm(copy);
	}
	if (!reference || !location) return void 0;
	const found = "id" in reference ? findForms(location, reference.id) : findFormFiles(location, reference.file);
	return require_ids.soleDefinition(location.repository, found);
}
var embeddedForm = require_core.memoized(({ text }) => formIn(text));
// src/formats/bpmn/variables/other-files.ts
function withOtherFiles(node, declared, location) {
	const isLocal = require_markup.partsNamed(node, "output").some(require_markup.isZeebe);
	const writes = [...(formOf(node, location)?.fields ?? []).map(({ path, domain, hiddenIf }) => ({
		...require_markup.useOf(node, path),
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
	const id = decisionIdOf(node);
	const table = id === void 0 ? void 0 : findDecision(location, id)?.table;
	if (!table || !require_model.isSingleHit(table)) return declared;
	const outputs = constantOutputs(table);
	const isCamunda8 = require_markup.partsNamed(node, "calledDecision").length > 0;
	if (!isCamunda8 && require_markup.attributeOf(node.xml, "decisionRef") === void 0) return [...declared, ...outputs.flatMap((output) => output.name ? [{
		...require_markup.useOf(node, output.name),
		by: "result",
		isCertain: true,
		domain: domainOf(output)
	}] : [])];
	const shape = isCamunda8 ? outputs.length === 1 ? "singleEntry" : "singleResult" : require_markup.attributeOf(node.xml, "mapDecisionResult");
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
exports.withOtherFiles = withOtherFiles;
