"use strict";
const require_core = require("./core.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_scripts = require("./formats.bpmn.variables.scripts.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
// src/checks/data/bpmn/variables.ts
var domains = require_core.lazyModule("./formats.bpmn.variables.domains.js");
var otherFiles = require_core.lazyModule("./formats.bpmn.variables.other-files.js");
var usages = require_core.memoized(() => new WeakMap());
var ALONE = {};
function usageOf(scope, context) {
	const process = require_core.processOf(scope);
	return require_core.cached(usages(context ?? ALONE), process, () => new require_usage.Usage(process, additionsOf(process, context)));
}
function additionsOf(process, context) {
	const tasks = require_core.declarationsOf(context?.settings.tasks ?? [], require_core.nodesIn(process));
	return {
		writes(node, declared) {
			const own = namesOtherFile(node) ? otherFiles.withOtherFiles(node, declared, context?.location) : declared;
			const task = tasks.get(node);
			if (!task) return own;
			const listed = [...task.sets, ...task.writes.map((path) => [path, void 0])];
			return [...own.filter(({ path, isLocal }) => isLocal ?? !task.sets.has(path)), ...listed.map(([path, value]) => ({
				...require_markup.useOf(node, path),
				by: "config",
				isCertain: true,
				value
			}))];
		},
		reads: (node) => (tasks.get(node)?.requires ?? []).flatMap(({ text }) => require_scripts.wordsOf(text.replace(/"[^"]*"|'[^']*'|\.\w+/g, " "))).map((name) => ({
			...require_markup.useOf(node, name),
			by: "config"
		})),
		listsWrites: (node) => tasks.get(node)?.listsWrites ?? false
	};
}
function namesOtherFile(node) {
	return Object.entries(node.xml.attributes).some(([key, value]) => /:(?:formRef|decisionRef)$/.test(key) || value === "dmn" || value?.startsWith("camunda-forms:")) || require_markup.partsNamed(node, "formDefinition", "calledDecision").length > 0;
}
function formDomainsOf(process, usage = usageOf(process)) {
	return usage.users.some((user) => usage.writesAt(user).some(({ domain }) => domain)) ? domains.domainsOf(usage) : new Map();
}
function writerOf(element, usage = usageOf(require_markup.isNode(element) ? element.parent : element.source.parent)) {
	const inside = require_markup.isNode(element) && element.body ? require_usage.usersIn(element.body) : [];
	const users = [element, ...inside.length > 0 && element.xml.children.includes(inside[0].xml) ? inside : []];
	return (variable) => users.some((user) => usage.declaresWrite(user, variable));
}
exports.formDomainsOf = formDomainsOf;
exports.usageOf = usageOf;
exports.writerOf = writerOf;
