"use strict";
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_core = require("./core.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_print = require("./expr.print.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_missing_values = require("./checks.diff.bpmn.missing-values.js");
const require_types = require("./expr.types.shared.js");
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
const require_values = require("./checks.diff.values.shared.js");
// src/checks/diff/routes.ts
var WORK_PER_STEP = 60;
var UNCONDITIONAL = {
	length: 0,
	signature: 0
};
function flowsOf(route) {
	const flows = [];
	for (let at = route; at?.flow; at = at.before) flows.push(at.flow);
	return flows.reverse();
}
var RouteFinder = class {
	conditionOf;
	stopsAt;
	budget;
	signatures = new Map();
	constructor(conditionOf, stopsAt, budget) {
		this.conditionOf = conditionOf;
		this.stopsAt = stopsAt;
		this.budget = budget;
	}
	from(origin) {
		const found = new Map();
		const leaving = [];
		const seen = new Map();
		const leave = (node, route) => {
			const known = seen.get(node) ?? new Set();
			if (known.has(route.signature) || known.size > 0 && this.passes(route, node)) return;
			seen.set(node, known.add(route.signature));
			leaving.push([node, route]);
		};
		const enter = (nodes, route) => {
			const entering = [...nodes];
			for (const node of entering) if (this.stopsAt(node)) require_labelled_net.addTo(found, node, route);
			else if (!node.body?.nodes.length) leave(node, route);
			else {
				for (const start of firstNodesOf(node.body)) entering.push(start);
				if (require_core.isAdHoc(node.body)) leave(node, route);
			}
		};
		if ("nodes" in origin) enter(firstNodesOf(origin), UNCONDITIONAL);
		else for (const node of origin) leave(node, UNCONDITIONAL);
		for (const [node, route] of leaving) {
			if (!this.budget.work(WORK_PER_STEP * (1 + node.outgoing.length))) return void 0;
			for (const flow of node.outgoing) enter([flow.target], this.extended(route, flow));
			enter(node.linkTargets, route);
			const thrown = require_core.thrownBy(node);
			const catcher = thrown && require_core.catcherOf(thrown, node);
			if (catcher) leave(catcher, route);
			if (node.outgoing.length + node.linkTargets.length > 0) continue;
			const { owner } = node.parent;
			if (!owner || node.kind === "end") require_labelled_net.addTo(found, node, route);
			if (owner && !(thrown && require_core.interrupts(thrown, catcher))) leave(owner, route);
		}
		return found;
	}
	passes(route, node) {
		this.budget.work(route.length);
		return flowsOf(route).some(({ source }) => source === node);
	}
	extended(before, flow) {
		const condition = this.conditionOf(flow);
		if (condition === void 0) return before;
		const key = `${before.signature} ${condition}`;
		if (!this.signatures.has(key)) this.signatures.set(key, this.signatures.size + 1);
		return {
			flow,
			before,
			length: before.length + 1,
			signature: this.signatures.get(key)
		};
	}
};
function firstNodesOf(scope) {
	return require_core.isAdHoc(scope) ? scope.nodes.filter(({ incoming }) => incoming.length === 0) : require_core.startsOf$1(scope).flat();
}
// src/checks/diff/forks.ts
function changedForks(processes, letters, conditionOf, budget) {
	const nodes = require_labelled_net.both(processes, require_core.nodesIn);
	const taskKey = sharedKeys(require_labelled_net.both(nodes, (all) => all.filter((node) => letters.has(node))), letters, "task");
	const events = require_labelled_net.both(nodes, (all) => all.filter(({ kind }) => kind === "start" || kind === "boundary" || kind === "end"));
	const eventKey = sharedKeys(events, require_outcome.numberElements(events), "event");
	const originKey = (node) => {
		const { kind, host, parent } = node;
		if (taskKey(node)) return taskKey(node);
		if (kind === "boundary") return eventKey(node) ?? `boundary ${host && taskKey(host)}`;
		if (kind !== "start") return void 0;
		return parent.owner?.isEventSubProcess ? eventKey(node) ?? "trigger" : parent.owner ? void 0 : eventKey(node);
	};
	const destinationKey = (node) => taskKey(node) ?? eventKey(node) ?? "end";
	const origins = require_labelled_net.both(nodes, (all) => require_core.groupBy(all.filter(originKey), originKey));
	const keys = new Set(origins.flatMap((byKey) => [...byKey.keys()]));
	const finder = new RouteFinder(conditionOf, (node) => taskKey(node) !== void 0, budget);
	const forks = [];
	for (const pair of [...[...keys].map((key) => require_labelled_net.both(origins, (byKey) => byKey.get(key) ?? [])), processes]) {
		const [before, after] = pair.map((origin) => finder.from(origin));
		if (!before || !after) return void 0;
		const fork = destinationsOf([before, after], destinationKey).filter(({ node, routes }) => differ(routes) && (require_behaviour.isTask(node) || taskKey(node) !== void 0 || routes.every(({ length }) => length > 0)));
		if (fork.length > 0) forks.push(fork);
	}
	return forks;
}
function sharedKeys(nodes, numbers, kind) {
	const present = require_labelled_net.both(nodes, (list) => new Set(list.map((node) => numbers.get(node))));
	return (node) => present.every((set) => set.has(numbers.get(node))) ? `${kind} ${numbers.get(node)}` : void 0;
}
function destinationsOf(found, keyOf) {
	const nodes = new Map();
	const routes = require_labelled_net.both(found, (byNode) => {
		const byKey = new Map();
		for (const [node, list] of byNode) {
			nodes.set(keyOf(node), node);
			for (const route of list) require_labelled_net.addTo(byKey, keyOf(node), route);
		}
		return byKey;
	});
	return [...nodes].map(([key, node]) => ({
		node,
		routes: require_labelled_net.both(routes, (byKey) => byKey.get(key) ?? [])
	}));
}
function differ(routes) {
	const [before, after] = require_labelled_net.both(routes, (list) => String([...new Set(list.map(({ signature }) => signature))].sort()));
	return before !== after && routes.flat().some(({ length }) => length > 0);
}
// src/checks/diff/conditions.ts
var MAX_CHANGES = 20;
var WORK_PER_CONDITION = 200;
function compareConditions(processes, letters, configured, budget) {
	const read = processes.map((process) => require_conditions.readConditions(process, configured));
	const guards = new Map(read.flatMap((conditions) => [...conditions.guards]));
	const flows = processes.flatMap(require_core.scopesIn).flatMap((scope) => scope.flows.filter(heededConditionOf));
	const opaques = new Map();
	for (const flow of flows) if (!guards.has(flow)) guards.set(flow, require_core.cached(opaques, spellingOf(flow), () => opaque(flow.condition ?? "")));
	const [before, after] = read.map(({ declared }) => declared);
	const declared = [...after].filter(([name, domain]) => JSON.stringify(before.get(name)) === JSON.stringify(domain));
	const comparison = new ConditionComparison(processes[1], guards, new Map([...declared, ...configured]), new Set(flows.flatMap(require_missing_values.expectedMissing)), budget);
	const forks = changedForks(processes, letters, comparison.numberOf, budget);
	const name = require_core.quote(processes[1].element);
	if (!forks) return {
		outcome: require_outcome.doubt(`whether the conditions of ${name} changed: there are too many ways through its gateways`),
		ifSameSequences: require_outcome.UNCHANGED
	};
	const moved = forks.flat().find((destination) => !isInBoth(destination));
	return {
		outcome: comparison.compare(forks.map(comparablePart)),
		ifSameSequences: moved ? require_outcome.doubt(`whether the same values lead to ${require_core.quote(moved.node)}: its conditions are tested at another point`) : require_outcome.UNCHANGED
	};
}
function isInBoth({ routes }) {
	return routes.every(({ length }) => length > 0);
}
function comparablePart(fork) {
	if (fork.every(isInBoth)) return fork;
	return fork.filter(({ routes }) => routes.every((list) => list.some(({ flow }) => flow)));
}
function heededConditionOf(flow) {
	return (require_conditions.isHeeded(flow) || flow.source.kind === "complex") && flow.condition || void 0;
}
function spellingOf(flow) {
	const parsed = require_conditions.parsedConditionOf(flow);
	if (parsed.status === "valid") return `${parsed.language} ${require_parser.printTree(parsed.tree)}`;
	return (flow.condition ?? "").replace(/("[^"]*"|'[^']*')|\s+/g, (_, quoted) => quoted ?? " ");
}
function opaque(text) {
	return {
		kind: "compare",
		relation: "==",
		left: {
			kind: "variable",
			name: `"${text}"`,
			written: false
		},
		right: {
			kind: "value",
			value: true
		}
	};
}
function isOpaque(name) {
	return name.startsWith("\"") || require_guard.isUnknown(name);
}
var ConditionComparison = class {
	process;
	guards;
	declared;
	nullable;
	budget;
	toTake = new Map();
	numbers = new Map();
	changes = [];
	doubts = new Set();
	assumptions = new Set();
	told = require_labelled_net.both([0, 1], () => new Set());
	constructor(process, guards, declared, nullable, budget) {
		this.process = process;
		this.guards = guards;
		this.declared = declared;
		this.nullable = nullable;
		this.budget = budget;
	}
	numberOf = (flow) => this.taking(flow).number;
	compare(forks) {
		const depthOf = ({ routes }) => routes[0][0].length + routes[1][0].length;
		const destinations = forks.flatMap((fork) => fork.map((destination) => ({
			fork,
			destination
		}))).sort((a, b) => depthOf(a.destination) - depthOf(b.destination));
		for (const side of [1, 0]) for (const { fork, destination } of destinations) {
			if (this.changes.length === MAX_CHANGES) break;
			if (!this.told[side].has(this.newConditionTo(destination) ?? destination)) this.examine(fork, destination, side);
			if (!this.budget.exhausted) continue;
			this.doubts.add("whether more conditions changed: there are too many to compare");
			break;
		}
		return {
			changes: this.changes,
			doubts: [...this.doubts],
			assumptions: [...this.assumptions]
		};
	}
	examine(fork, destination, side) {
		const changed = this.newConditionTo(destination);
		const at = changed?.source ?? this.formerGateway(destination);
		const only = this.onlyIn(side, destination);
		const solution = this.solve(only, (name) => this.nullable.has(name));
		if (solution?.verdict === "unsatisfiable") return this.noteMissingValues(only, at);
		const texts = require_labelled_net.both(this.guardsTo(destination), (guard) => new Set(require_guard.namesOf(guard).filter(isOpaque)));
		const unread = [...texts[1], ...texts[0]].find((text) => !texts.every((set) => set.has(text)));
		if (unread !== void 0 || solution?.verdict !== "satisfiable") {
			const why = unread ? `the condition ${require_core.quote(unread.slice(1, -1))} is not understood` : "its conditions are too hard to compare";
			this.told.forEach((told) => told.add(changed ?? destination));
			this.doubts.add(`whether ${require_core.quote(at)} sends the same values the same way: ${why}`);
			return;
		}
		const opposite = side === 1 ? 0 : 1;
		const instead = fork.find((other) => {
			const guard = this.onlyIn(opposite, other);
			return require_guard.namesOf(guard).every((name) => solution.values.has(name)) && require_evaluate.evaluate(guard, solution.values);
		});
		this.told[side].add(changed ?? destination);
		if (instead) this.told[opposite].add(this.newConditionTo(instead) ?? instead);
		const [lost, gained] = require_labelled_net.startingWith([destination.node, instead?.node], side);
		const moved = instead ? require_guard.all([only, this.onlyIn(opposite, instead)]) : only;
		this.changes.push({
			kind: "route",
			at,
			was: this.formerSplit(destination),
			values: require_values.valuesInWords(moved, solution.values),
			gained,
			lost
		});
	}
	solve(guard, mayBeNull) {
		const { variables, clashing } = require_types.inferVariables([guard], this.declared);
		if (clashing.size > 0) return void 0;
		const widened = variables.map((each) => ({
			...each,
			nullable: each.nullable || mayBeNull(each.name)
		}));
		return require_solve.solve(guard, widened, this.budget.share(this.budget.states / 16));
	}
	noteMissingValues(difference, at) {
		if (this.process.engine.name === "standard") return;
		const solution = this.solve(difference, (name) => !isOpaque(name));
		if (solution?.verdict !== "satisfiable") return;
		const names = [...solution.values].flatMap(([name, value]) => value === null ? name : []);
		this.assumptions.add(`${names.join(" or ")} has a value at ${require_core.quote(at)}. Without one, a case can now go another way`);
	}
	onlyIn(side, destination) {
		const [ours, theirs] = require_labelled_net.startingWith(this.guardsTo(destination), side);
		return require_guard.all([ours, require_guard.not(theirs)]);
	}
	newConditionTo({ routes }) {
		const [before, after] = require_labelled_net.both(routes, (list) => list.flatMap(flowsOf));
		this.budget.work(before.length + after.length);
		const known = new Set(before.map(this.numberOf));
		return after.find((flow) => !known.has(this.numberOf(flow))) ?? after.at(0);
	}
	formerSplit({ routes }) {
		return routes[0].find(({ flow }) => flow)?.flow?.source;
	}
	formerGateway(destination) {
		const id = this.formerSplit(destination)?.id;
		return require_core.nodesIn(this.process).find((node) => node.id === id) ?? this.process.element;
	}
	guardsTo({ routes }) {
		const along = (route) => {
			this.budget.work(WORK_PER_CONDITION * route.length);
			return require_guard.all(flowsOf(route).map((flow) => this.taking(flow).guard));
		};
		return require_labelled_net.both(routes, (list) => require_guard.any(list.map(along)));
	}
	taking(flow) {
		let taking = this.toTake.get(flow);
		if (!taking) {
			const guard = require_conditions.guardToTake(flow, this.guards);
			const text = require_print.printGuard(guard);
			if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
			this.toTake.set(flow, taking = {
				guard,
				number: guard === require_guard.TRUE ? void 0 : this.numbers.get(text)
			});
		}
		return taking;
	}
};
exports.compareConditions = compareConditions;
exports.heededConditionOf = heededConditionOf;
exports.spellingOf = spellingOf;
