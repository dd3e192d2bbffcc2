"use strict";
const require_core = require("./core.js");
const require_guard = require("./expr.guard.shared.js");
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_unknowns = require("./checks.data.bpmn.unknowns.shared.js");
const require_check_conditions = require("./checks.data.check-conditions.js");
// src/checks/expressions/busy-loops.ts
var STATES_FOR_ONE_LOOP = 2e3;
var WORK_PER_STEP = 40;
function busyLoopIn(nodes, model, checking) {
	const conditions = require_check_conditions.conditionsOf(model.process, checking.context);
	const budget = new require_core.Budget(STATES_FOR_ONE_LOOP);
	const checker = new require_branches.BranchChecker(conditions.variables, () => false, budget);
	const open = new Set([...nodes].filter((node) => isKnown(node, conditions)));
	for (const start of open) {
		for (const flows of circlesThrough(start, open, budget)) {
			const exit = flows.find(({ source }) => source.outgoing.length > 1 && source.outgoing.some((flow) => conditions.guards.has(flow)))?.source;
			const guard = require_guard.all(flows.map((flow) => require_conditions.guardToTake(flow, conditions.guards)));
			const values = exit && isSteady(guard, flows, conditions, budget) && checker.example(guard);
			if (exit && values) return {
				exit,
				flows,
				values
			};
		}
		open.delete(start);
	}
	if (budget.exhausted) {
		const [at] = nodes;
		const text = `Not every way round the loop at ${require_core.quote(at)} was checked for a busy loop: there are too many.`;
		checking.coverage.push({
			model,
			kind: "notChecked",
			at,
			text
		});
	}
}
function isKnown(node, { guards, usage }) {
	const isDecided = (flow) => guards.has(flow) || !require_conditions.isHeeded(flow) || flow.condition === void 0 && (node.outgoing.length === 1 || node.parent.engine.name !== "standard");
	return !node.xml.children.some(({ name, text }) => name === "script" && /sleep|throw/.test(text)) && node.outgoing.every(isDecided) && [node, ...node.outgoing].every((user) => !usage.unseenAt(user));
}
function isSteady(guard, flows, conditions, budget) {
	const names = require_guard.namesOf(guard);
	return budget.work(WORK_PER_STEP * names.length * flows.length) && require_unknowns.areIndependent(names, conditions) && !flows.some((flow) => [
		flow.source,
		flow.target,
		flow
	].some((user) => names.some(require_unknowns.changerOf(user, conditions))));
}
function* circlesThrough(start, nodes, budget) {
	const path = [];
	const visited = new Set();
	const after = ({ target }) => nodes.has(target) ? target.linkTargets.at(0) ?? target : target;
	const pending = [start.outgoing.toReversed()];
	while (pending.length > 0 && budget.work(WORK_PER_STEP)) {
		const flow = pending[pending.length - 1].pop();
		if (!flow) {
			pending.pop();
			const last = path.pop();
			if (last) visited.delete(after(last));
		} else if (after(flow) === start) {
			if (budget.work(WORK_PER_STEP * path.length)) yield [...path, flow];
		} else if (nodes.has(after(flow)) && !visited.has(after(flow))) {
			path.push(flow);
			visited.add(after(flow));
			pending.push(after(flow).outgoing.toReversed());
		}
	}
}
exports.busyLoopIn = busyLoopIn;
