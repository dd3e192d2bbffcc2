"use strict";
const require_core = require("./core.js");
const require_check_collaboration = require("./checks.collaboration.check-collaboration.js");
// src/checks/collaboration/signals.ts
function missedSignals(model, checking) {
	const { file, context } = checking;
	const { process } = model;
	const throwers = throwersIn(file.models.filter(require_core.isProcess).map((each) => each.process));
	const isSound = (pool) => file.models.some((each) => each.element === pool.element && require_core.resultOf(checking, each).report.verdict === "sound");
	const messages = require_core.nodesIn(process).flatMap((target) => {
		const name = target.kind === "catch" && target.events.length === 1 ? signalOf(target) : void 0;
		const sources = name && throwers.get(name) || [];
		return sources.every((source) => isSound(require_core.processOf(source.parent))) ? sources.map((source) => ({
			source,
			target
		})) : [];
	});
	if (messages.length === 0 || !isSound(process)) return [];
	const { options } = require_core.processCheckerOf(checking);
	return require_check_collaboration.earlyMessages(messages, options, new require_core.Budget(context.maxStates)).filter(({ at }) => !isThrownElsewhere(signalOf(at), context.location));
}
function signalOf({ events }) {
	return events.find(({ kind }) => kind === "signal")?.code;
}
function throwersIn(processes) {
	const throwers = processes.flatMap(require_core.nodesIn).filter(({ kind }) => kind === "throw" || kind === "end");
	return require_core.groupBy(throwers, signalOf);
}
function isThrownElsewhere(name, location) {
	return (name && location && filesThrowing(location.repository).get(name) || []).some(({ path }) => path !== location?.path);
}
var filesThrowing = require_core.memoized((repository) => require_core.groupBy(repository.files(require_core.BPMN.fileNames).flatMap((path) => {
	const file = repository.open(path);
	return [...file && require_core.isBpmn(file) ? throwersIn(file.definitions.processes).keys() : []].map((name) => ({
		name,
		path
	}));
}), ({ name }) => name));
exports.missedSignals = missedSignals;
