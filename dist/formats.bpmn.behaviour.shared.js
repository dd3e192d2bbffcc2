"use strict";
const require_core = require("./core.js");
const require_steps = require("./formats.bpmn.steps.shared.js");
// src/formats/bpmn/behaviour.ts
function behaviourOfProcess(process, counts = isTask, options) {
	const translation = require_steps.stepsOfProcess(process, options);
	return {
		net: translation.net,
		steps: translation.steps.map((node) => node && counts(node) ? node : void 0),
		tasks: require_core.nodesIn(process).filter(counts),
		obstacle: obstacleIn(process),
		traceOf: (run) => require_core.bpmnTrace(translation, run)
	};
}
function isTask(node) {
	return require_core.isActivity(node) && !require_steps.isBorder(node);
}
function obstacleIn(process) {
	const scopes = require_core.scopesIn(process);
	const broken = scopes.flatMap((scope) => scope.broken).at(0);
	if (broken) return {
		...broken,
		reason: "has a broken reference"
	};
	const at = scopes.flatMap((scope) => scope.unsupported).at(0);
	return at && {
		at,
		message: `${require_core.quote(at)} has no known meaning.`,
		reason: `has ${require_core.quote(at)}, an element that is not understood`
	};
}
exports.behaviourOfProcess = behaviourOfProcess;
exports.isTask = isTask;
exports.obstacleIn = obstacleIn;
