"use strict";
const require_core = require("./core.js");
const require_parse = require("./expr.parse.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
// src/expr/condition.ts
var fullFeel = require_core.lazyModule("./expr.feel.js");
var KEYWORD = String.raw`(?:and|or|not|in|between|if|then|else|for|some|every|satisfies|return|instance|of|function|external|empty|true|false|null)\b`;
var NAME = String.raw`(?!${KEYWORD})[A-Za-z_]\w*`;
var OPERAND = String.raw`(?:${NAME}(?:\.${NAME})*|true|false|null|-?\d+(?:\.\d+)?|"[^"\\\n]*")`;
var TEST = String.raw`${OPERAND}(?: *(?:[<>!]?=|[<>]) *${OPERAND})?`;
var CLAUSE = String.raw`(?:not\(${TEST}\)|${TEST})`;
var PLAIN_FEEL = new RegExp(String.raw`^${CLAUSE}(?: (?:and|or) ${CLAUSE}){0,20}$`);
function readCondition(text, language = "") {
	try {
		if (/^[$#]\{/.test(text) && text.endsWith("}")) return require_parse.parseJuel(text.slice(2, -1));
		if (!text.startsWith("=") && !/feel/i.test(language)) return void 0;
		const feel = text.replace(/^=/, "").trim();
		return PLAIN_FEEL.test(feel) ? require_parse.parsePlainFeel(feel) : fullFeel.parseFeel(feel);
	} catch (error) {
		if (error instanceof require_syntax.GuardSyntaxError) return void 0;
		throw error;
	}
}
// src/checks/data/bpmn/variables.ts
function extensionsOf(xml) {
	return [...require_core.reachable(require_core.childrenNamed(xml, "extensionElements"), ({ children }) => children)];
}
function isFormField({ name }) {
	return name === "formField" || name === "formProperty";
}
function fieldVariable({ attributes }) {
	return attributes.variable ?? attributes.id;
}
function formDomainsOf(process) {
	const domains = new Map();
	const disputed = new Set();
	for (const field of require_core.nodesIn(process).flatMap((node) => extensionsOf(node.xml).filter(isFormField))) {
		const name = fieldVariable(field);
		if (!name || isReadOnly(field)) continue;
		const domain = fieldDomain(field);
		if (!domain || JSON.stringify(domains.get(name) ?? domain) !== JSON.stringify(domain)) disputed.add(name);
		else domains.set(name, domain);
	}
	for (const name of disputed) domains.delete(name);
	return domains;
}
function constraintOf(field, name) {
	return require_core.childrenNamed(require_core.childNamed(field, "validation"), "constraint").find(({ attributes }) => attributes.name === name);
}
function isReadOnly(field) {
	return field.attributes.writable === "false" || constraintOf(field, "readonly") !== void 0;
}
function fieldDomain(field) {
	const { type } = field.attributes;
	if (type === "boolean") return { type };
	if (type === "enum") {
		const values = require_core.childrenNamed(field, "value").flatMap(({ attributes }) => attributes.id ?? []);
		return values.length > 0 ? {
			type,
			values
		} : void 0;
	}
	if (type !== "long") return void 0;
	const [min, tooLarge] = ["min", "max"].map((name) => {
		const limit = constraintOf(field, name)?.attributes.config?.trim() ?? "";
		return /^-?\d{1,14}$/.test(limit) ? Number(limit) : void 0;
	});
	const max = tooLarge === void 0 ? void 0 : tooLarge - 1;
	return (min ?? -1e400) <= (max ?? 1e400) ? {
		type: "integer",
		min,
		max
	} : void 0;
}
var RESULT = /(?:^|:)(?:resultVariable(?:Name)?|outputCollection|(?:error|escalation)(?:Code|Message)Variable)$/;
function writerOf(element) {
	const targets = new Set();
	const code = [];
	let writesAll = false;
	for (const xml of require_core.reachable([element.xml], ({ children }) => children)) {
		const { name, attributes } = xml;
		for (const [key, value] of Object.entries(attributes)) if (RESULT.test(key)) targets.add(value);
		else if (value?.includes("setVariable")) code.push(value);
		if (isFormField(xml) && !isReadOnly(xml)) targets.add(fieldVariable(xml));
		else if (name === "out" || name === "output") targets.add(attributes.target);
		else if (name === "outputParameter" || name === "dataOutput") targets.add(attributes.name);
		else if (name === "script") code.push(xml.text);
		else if (name === "header" && attributes.key?.startsWith("result")) code.push(attributes.value ?? "");
		else if (name === "dataOutputAssociation" && "parent" in element) targets.add(dataObjectName(xml, element.parent));
		writesAll ||= name === "out" && attributes.variables === "all" || attributes.propagateAllChildVariables === "true";
	}
	const roots = new Set([...targets].map((target) => target && rootOf(target)));
	for (const text of code) for (const word of text.match(/[\p{L}\p{N}_$]+/gu) ?? []) roots.add(word);
	return (variable) => writesAll || roots.has(rootOf(variable));
}
function rootOf(path) {
	return path.split(".", 1)[0];
}
var namesById = new WeakMap();
function dataObjectName(association, scope) {
	const process = require_core.processOf(scope);
	let names = namesById.get(process);
	if (!names) {
		const elements = require_core.scopesIn(process).flatMap(({ element }) => element.xml.children);
		namesById.set(process, names = new Map(elements.map(({ attributes }) => [attributes.id, attributes.name])));
	}
	const id = require_core.childNamed(association, "targetRef")?.text.trim();
	return names.get(id) ?? id;
}
// src/checks/data/bpmn/conditions.ts
function readConditions(process, configured, observed = []) {
	const guards = new Map();
	for (const flow of require_core.scopesIn(process).flatMap((scope) => scope.flows)) {
		if (!flow.condition || flow.isDefault || !heedsConditions(flow.source)) continue;
		const guard = readCondition(flow.condition, require_core.childNamed(flow.xml, "conditionExpression")?.attributes.language);
		if (guard) guards.set(flow, guard);
	}
	const declared = new Map(guards.size > 0 || observed.length > 0 ? [...formDomainsOf(process), ...configured] : []);
	const { variables, clashing } = require_parse.inferVariables([...guards.values(), ...observed], declared);
	for (const [flow, guard] of guards) if (require_core.namesOf(guard).some((name) => clashing.has(name))) guards.delete(flow);
	return {
		guards,
		variables: new Map(variables.map((variable) => [variable.name, variable])),
		declared
	};
}
function heedsConditions({ kind }) {
	return kind !== "parallel" && kind !== "eventBased" && kind !== "complex" && kind !== "end";
}
function guardToTake(flow, guards) {
	const { kind, outgoing } = flow.source;
	const isRanked = kind === "exclusive" && flow.condition;
	const rivals = flow.isDefault ? outgoing : isRanked ? outgoing.slice(0, outgoing.indexOf(flow)) : [];
	return require_core.all([guards.get(flow) ?? require_core.TRUE, ...rivals.flatMap((rival) => guards.get(rival) ?? []).map(require_core.not)]);
}
exports.formDomainsOf = formDomainsOf;
exports.guardToTake = guardToTake;
exports.readConditions = readConditions;
exports.writerOf = writerOf;
