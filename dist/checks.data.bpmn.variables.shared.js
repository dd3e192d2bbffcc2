"use strict";
const require_core = require("./core.js");
const require_scripts = require("./formats.bpmn.variables.scripts.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
// src/checks/data/bpmn/variables.ts
var domains = require_core.lazyModule("./formats.bpmn.variables.domains.js");
var otherFiles = require_core.lazyModule("./formats.bpmn.variables.other-files.js");
var usages = require_core.memoized(() => new Map());
function usageOf(scope, context) {
	const process = require_core.processOf(scope);
	return require_core.cached(usages(process), context, () => new require_usage.Usage(process, additionsOf(process, context)));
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
				...require_core.useOf(node, path),
				by: "config",
				isCertain: true,
				value
			}))];
		},
		reads: (node) => (tasks.get(node)?.requires ?? []).flatMap(({ text }) => require_scripts.wordsOf(text.replace(/"[^"]*"|'[^']*'|\.\w+/g, " "))).map((name) => ({
			...require_core.useOf(node, name),
			by: "config"
		})),
		listsWrites: (node) => tasks.get(node)?.listsWrites ?? false
	};
}
function namesOtherFile(node) {
	const { attributes } = node.xml;
	for (const key in attributes) {
		const value = attributes[key];
		if (key.endsWith(":formRef") || key.endsWith(":decisionRef")) return true;
		if (value === "dmn" || value.startsWith("camunda-forms:")) return true;
	}
	const extensions = require_core.childNamed(node.xml, "extensionElements");
	return (require_core.childNamed(extensions, "formDefinition") ?? require_core.childNamed(extensions, "calledDecision")) !== void 0;
}
function formDomainsOf(process, usage = usageOf(process)) {
	return usage.users.some((user) => usage.writesAt(user).some(({ domain }) => domain)) ? domains.domainsOf(usage) : new Map();
}
function writerOf(element, usage = usageOf(require_core.isNode(element) ? element.parent : element.source.parent)) {
	const inside = require_core.isNode(element) && element.body ? require_usage.usersIn(element.body) : [];
	const users = [element, ...inside.length > 0 && element.xml.children.includes(inside[0].xml) ? inside : []];
	return (variable) => users.some((user) => usage.declaresWrite(user, variable));
}
exports.formDomainsOf = formDomainsOf;
exports.usageOf = usageOf;
exports.writerOf = writerOf;
