"use strict";
const require_core = require("./core.js");
const require_narrowed_exits = require("./checks.data.bpmn.narrowed-exits.shared.js");
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_estimates = require("./checks.time.estimates.shared.js");
// src/checks/time/bpmn/calls.ts
var TimedCalls = class {
	processes;
	context;
	local;
	foreign;
	known = new Map();
	sound = new Map();
	constructor(processes, context) {
		this.processes = processes;
		this.context = context;
		this.local = processes.flatMap(require_core.nodesIn);
		this.foreign = context.settings.durations.filter((setting) => !require_estimates.isNamedIn(setting, this.local));
	}
	ownEstimates() {
		const { processes, context, local, foreign } = this;
		if (foreign.length > 0) require_estimates.estimatesOf(foreign, require_inline_callees.nodesWithCalls(processes, context));
		return require_estimates.estimatesOf(context.settings.durations.filter((setting) => !foreign.includes(setting)), local);
	}
	follow(top) {
		const find = require_inline_callees.calleeFinder(this.processes, this.context);
		const { process } = require_inline.inlineCalls(top, (call, caller, around) => {
			const callee = this.estimatesIn(caller).has(call) ? void 0 : find(call, caller, around);
			return callee && this.isSound(callee.process) ? callee : void 0;
		});
		const nodes = require_core.nodesIn(process);
		if (!nodes.some((node) => require_inline.callsAround(node).length > 0)) return void 0;
		const estimates = new Map();
		for (const node of nodes) {
			const estimate = this.estimatesIn(require_inline.originOf(node)).get(require_inline.originalOf(node));
			if (estimate) estimates.set(node, estimate);
		}
		return {
			process,
			estimates
		};
	}
	estimatesIn(callee) {
		return require_core.cached(this.known, callee.process, () => {
			const nodes = require_core.nodesIn(callee.process);
			const own = require_inline_callees.fileOf(callee, this.context).settings.durations;
			const settings = callee.file ? [...this.foreign, ...own] : own;
			return require_estimates.estimatesOf(settings.filter((setting) => require_estimates.isNamedIn(setting, nodes, true)), nodes);
		});
	}
	isSound(process) {
		return require_core.cached(this.sound, process, () => {
			const budget = new require_core.Budget(this.context.maxStates);
			const exits = this.context.data ? require_narrowed_exits.narrowedExits(this.context.settings.variables) : void 0;
			return require_core.scopesIn(process).every((scope) => require_core.checkScope(scope, { exits }, budget).verdict === "sound");
		});
	}
};
exports.TimedCalls = TimedCalls;
