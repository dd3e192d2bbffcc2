"use strict";
const require_core = require("./core.js");
const require_lookup = require("./formats.bpmn.lookup.shared.js");
const require_source = require("./formats.source.shared.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
const require_words = require("./checks.variables.words.shared.js");
const require_near = require("./checks.variables.unset.near.shared.js");
// src/checks/variables/unset/not-passed.ts
function notPassed(usage, { file, context }) {
	const { location } = context;
	const local = require_core.groupBy(require_core.isBpmn(file) ? file.definitions.processes : [], ({ element }) => element.id);
	return require_core.nodesIn(usage.process).flatMap((call) => {
		const passed = call.kind === "callActivity" ? passedBy(usage, call) : void 0;
		if (!passed) return [];
		const drafts = require_core.calledIdsOf(call, context.settings).flatMap((id) => {
			const callee = local.get(id)?.[0] ?? (location && require_lookup.findProcess(location, id));
			if (!callee) return [];
			return firstTestsOf(calleeUsage(callee, context)).filter((read) => !passed.includes(read.name) && !mayBeBean(read, usage, context)).map((read) => draftOf(call, callee, read, passed));
		});
		return [...require_core.groupBy(drafts, ({ subject }) => subject).values()].map(([first]) => first);
	});
}
function passedBy(usage, call) {
	const { name: engine } = usage.process.engine;
	if (engine === "camunda8") {
		const called = require_core.partsNamed(call, "calledElement").at(0);
		if (require_core.flagOf(called?.attributes.propagateAllParentVariables) !== false) return void 0;
		return usage.writesAt(call).flatMap(({ name, isLocal }) => isLocal ? name : []);
	}
	const has = (name) => ![void 0, "false"].includes(require_core.attributeOf(call.xml, name));
	const inputs = require_core.partsNamed(call, "in").map(({ attributes }) => attributes);
	if ([
		"inheritVariables",
		"variableMappingClass",
		"variableMappingDelegateExpression"
	].some(has) || inputs.some(({ variables, local, targetExpression }) => variables === "all" && !require_core.flagOf(local) || targetExpression) || engine !== "camunda7" && engine !== "flowable") return void 0;
	const listed = inputs.flatMap(({ target }) => target ? require_core.rootOf(target) : []);
	if (!inputs.some(({ variables }) => variables === "all")) return listed;
	if (engine !== "camunda7" || require_core.partsOf(call).some((xml) => require_core.isListener(xml) || require_core.isScriptPart(xml))) return void 0;
	return [...listed, ...usage.writesAt(call).flatMap(({ name, isLocal }) => isLocal ? name : [])];
}
var contextOf = require_core.memoized((callee) => {
	const location = require_lookup.locationOf(callee);
	return location && {
		location,
		settings: location.repository.settingsOf(location.path)
	};
});
function calleeUsage(callee, context) {
	return require_variables.usageOf(callee, contextOf(callee) ?? context);
}
var firstTestsOf = require_core.memoized((usage) => {
	const { process } = usage;
	const hasListener = (user) => require_core.partsOf(user).some((xml) => require_core.isListener(xml) && xml.attributes.event !== "end") || usage.unseenAt(user) !== void 0;
	const isPassive = (node) => (require_core.isGateway(node) || node.kind === "start" || node.linkTargets.length > 0 || node.events.some(({ kind }) => kind === "link")) && !require_core.partsOf(node).some(require_core.isListener);
	const plainStarts = (scope) => require_core.startsOf$1(scope).flat().filter((node, _, all) => node.events.length === 0 || all.length === 1);
	if (require_core.partsOf(process.element).some((xml) => require_core.isListener(xml) && xml.attributes.event !== "end")) return [];
	const met = require_core.reachable(plainStarts(process), (node) => {
		if (node.body) return hasListener(node) ? [] : plainStarts(node.body);
		if (!isPassive(node) || waits(node)) return [];
		return [...node.outgoing.flatMap((flow) => hasListener(flow) ? [] : flow.target), ...node.linkTargets];
	});
	const isSet = (name) => usage.writes.has(name) || usage.users.some((user) => usage.mentionsAt(user).has(name));
	const reads = [...met].filter((node) => isPassive(node) && !waits(node) && node.kind !== "parallel" && node.kind !== "eventBased").flatMap(({ outgoing }) => outgoing.flatMap((flow) => flow.isDefault ? [] : usage.readsAt(flow))).filter(({ by }) => by === "condition");
	const optional = new Set(reads.flatMap(({ name, isGuarded, throws }) => isGuarded && throws !== "always" ? name : []));
	return reads.filter(({ name }) => !optional.has(name) && !isSet(name));
});
function waits({ kind, incoming }) {
	return incoming.length > 1 && kind !== "exclusive" && kind !== "eventBased";
}
function mayBeBean({ name, mayBeBean: hasMember, isCalled }, caller, { location }) {
	if (!hasMember || caller.writes.has(name)) return false;
	if (isCalled || !location) return true;
	const sources = require_source.sourcesOf(location.repository);
	return sources.hasWord(name) || sources.hasWord(name[0].toUpperCase() + name.slice(1));
}
function draftOf(call, callee, read, passed) {
	const [name, path] = [require_core.quote(read.name), require_lookup.locationOf(callee)?.path];
	const near = new require_near.NearNames(passed).to(read.name).at(0);
	const outcome = read.throws === "always" || read.throws === "sometimes" ? "the case fails there" : "it is always null there";
	return {
		rule: require_core.UNSET_VARIABLE,
		at: call,
		subject: read.name,
		summary: `${require_core.quote(call)} does not pass ${name}, which the called process tests.`,
		why: `${require_core.quote(callee.element)}${path ? ` in ${path}` : ""} reads it at ${require_core.quote(require_words.stepOf(read.at))} before any step can set it, so ${outcome}.`,
		fix: near ? `The call passes ${require_core.quote(near)}. Use one spelling for both.` : `Add ${name} to the inputs of the call.`
	};
}
exports.notPassed = notPassed;
