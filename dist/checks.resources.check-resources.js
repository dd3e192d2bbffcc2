"use strict";
const require_core = require("./core.js");
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
const require_check_net = require("./checks.soundness.check-net.js");
const require_steps = require("./formats.bpmn.steps.shared.js");
// src/checks/resources/one-case.ts
var OneCaseGraph = class {
	model;
	initial;
	firings = [];
	game;
	isIndependent;
	constructor(model) {
		this.model = model;
		this.game = new require_core.TokenGame(model.net);
		this.initial = [...model.counts.map(() => 1), ...model.net.initial];
		this.isIndependent = independentOf(model);
	}
	heldIn(state) {
		return state.slice(0, this.model.counts.length).map((units) => units - 1);
	}
	markingIn(state) {
		return state.slice(this.model.counts.length);
	}
	isFinal(state) {
		return this.game.isFinal(this.markingIn(state));
	}
	readyIn(state) {
		return this.game.enabled(this.markingIn(state));
	}
	successors(state, emit) {
		const { net, counts, uses } = this.model;
		const held = this.heldIn(state);
		if (held.includes(-1)) return "cut";
		const ready = this.readyIn(state);
		const first = ready.find((index) => this.isIndependent[index]);
		const tried = first === void 0 ? ready : require_core.adjacencyOf(net).consumers[net.transitions[first].consume[0].place];
		for (const transition of tried) {
			const use = uses[transition];
			if (use?.take.some((units, resource) => held[resource] + units > counts[resource])) continue;
			const after = held.map((units, resource) => 1 + (use ? Math.max(-1, units + use.take[resource] - use.give[resource]) : units));
			for (const firing of this.game.firingsOf(transition)) {
				const next = [...after, ...this.game.fire(this.markingIn(state), firing)];
				if (!emit(this.firings.push(firing) - 1, next)) return void 0;
			}
		}
	}
};
function independentOf({ net, uses }) {
	const { transitions } = net;
	if (!transitions.every((transition) => require_core.isPlain$1({
		...transition,
		scatter: void 0
	}))) return [];
	const { consumers } = require_core.adjacencyOf(net);
	const inputs = transitions.map(({ consume }) => consume.map(({ place, weight }) => `${place}*${weight}`).sort().join());
	return transitions.map(({ consume }, index) => consume.length > 0 && consume.every(({ place }) => consumers[place].every((rival) => !uses[rival] && inputs[rival] === inputs[index])));
}
// src/checks/resources/locks.ts
function findLock(model, budget, { usesOrder = true } = {}) {
	const graph = new OneCaseGraph(model);
	const alone = new require_core.StateSpace(graph).explore(budget);
	const held = Array.from({ length: alone.size }, (_, index) => graph.heldIn(alone.state(index)));
	for (const [index, units] of held.entries()) {
		const resource = units.findIndex((each) => each < 0 || each > 0 && alone.isFinal(index));
		if (resource < 0) continue;
		const run = alone.pathTo(index).map(({ step }) => ({
			case: 0,
			firing: graph.firings[step]
		}));
		return {
			kind: units[resource] < 0 ? "not held" : "kept",
			resource,
			run
		};
	}
	if (!alone.complete) return {
		kind: "unknown",
		cases: 0
	};
	const total = model.counts.reduce((sum, count) => sum + count, 0);
	for (let cases = 1; cases <= total; cases++) {
		const several = new CasesGraph(graph, alone, held, cases);
		const space = new require_core.StateSpace(several).explore(budget);
		const [stuck] = require_core.stuckComponents(space);
		if (stuck) return several.lockIn(space, stuck.states);
		if (!space.complete) return {
			kind: "unknown",
			cases: cases - 1
		};
		if (cases === 1 && usesOrder && takesInOneOrder(graph, alone, held)) return { kind: "free" };
	}
	return {
		kind: "free",
		cases: total
	};
}
function takesInOneOrder({ model, firings }, alone, held) {
	const later = model.counts.map(() => new Set());
	held.forEach((units, index) => {
		for (let nth = 0; nth < alone.degree(index); nth++) model.uses[firings[alone.step(index, nth)].transition]?.take.forEach((asked, next) => {
			if (asked > 0) units.forEach((each, resource) => each > 0 && later[resource].add(next));
		});
	});
	const lists = later.map((set) => [...set]);
	const { of } = require_core.strongComponents({
		size: lists.length,
		degree: (node) => lists[node].length,
		target: (node, nth) => lists[node][nth]
	});
	return lists.every((list, resource) => list.every((next) => of[next] !== of[resource]));
}
var CasesGraph = class {
	graph;
	alone;
	held;
	cases;
	initial;
	moves = [];
	firstMoves;
	isFree;
	constructor(graph, alone, held, cases) {
		this.graph = graph;
		this.alone = alone;
		this.held = held;
		this.cases = cases;
		this.initial = Array(alone.isFinal(0) ? 0 : cases).fill(0);
		this.firstMoves = held.map((_, from) => {
			for (let nth = 0; nth < alone.degree(from); nth++) this.moves.push([from, nth]);
			return this.moves.length - alone.degree(from);
		});
		const takes = (from, nth) => graph.model.uses[graph.firings[alone.step(from, nth)].transition]?.take.some(Boolean) ?? false;
		this.isFree = held.map((_, from) => alone.degree(from) > 0);
		for (const [from, nth] of this.moves) if (takes(from, nth)) this.isFree[from] = false;
	}
	isFinal(state) {
		return state.length === 0;
	}
	successors(state, emit) {
		const mover = state.find((own) => this.isFree[own]);
		this.emitMoves(state, emit, mover);
		return mover === void 0 ? void 0 : "partial";
	}
	allSuccessors(state, emit) {
		this.emitMoves(state, emit);
	}
	emitMoves(state, emit, mover) {
		const { alone, graph } = this;
		const free = this.freeIn(state);
		for (const [position, from] of state.entries()) {
			if (from === state[position - 1] || from !== (mover ?? from)) continue;
			for (let nth = 0; nth < alone.degree(from); nth++) {
				if (this.lackOf(graph.firings[alone.step(from, nth)].transition, free) >= 0) continue;
				const to = alone.target(from, nth);
				const next = alone.isFinal(to) ? state.toSpliced(position, 1) : state.with(position, to).sort((a, b) => a - b);
				if (!emit(this.firstMoves[from] + nth, next)) return;
			}
		}
	}
	lockIn(space, component) {
		const { alone, graph, cases } = this;
		const waiting = component.map((index) => this.blockedIn(space.state(index)).length);
		const stuck = component[waiting.indexOf(waiting.reduce((a, b) => Math.max(a, b)))];
		const states = Array(cases).fill(0);
		return {
			kind: "lock",
			cases,
			run: space.pathTo(stuck).map(({ step }) => {
				const [from, nth] = this.moves[step];
				const mover = states.indexOf(from);
				states[mover] = alone.target(from, nth);
				return {
					case: mover,
					firing: graph.firings[alone.step(from, nth)]
				};
			}),
			blocked: this.blockedIn(states)
		};
	}
	blockedIn(states) {
		const { alone, graph } = this;
		const free = this.freeIn(states);
		return states.map((state, index) => ({
			case: index,
			held: this.held[state],
			waits: graph.readyIn(alone.state(state)).map((transition) => ({
				transition,
				resource: this.lackOf(transition, free)
			})).filter(({ resource }) => resource >= 0)
		})).filter(({ waits }) => waits.length > 0);
	}
	freeIn(states) {
		return this.graph.model.counts.map((count, resource) => states.reduce((left, state) => left - this.held[state][resource], count));
	}
	lackOf(transition, free) {
		return this.graph.model.uses[transition]?.take.findIndex((units, resource) => units > free[resource]) ?? -1;
	}
};
// src/checks/resources/rules/resource-deadlock.ts
var MOST_CASES_DESCRIBED = 3;
function resourceDeadlock(sharing, model, { cases, run, blocked }) {
	const waitOf = ({ waits }) => sharing.elementOf(waits[0].transition) ?? model;
	const at = blocked.length > 0 ? waitOf(blocked[0]) : model;
	const alike = [...require_core.groupBy(blocked, (each) => `${each.held.join()} ${each.waits[0].transition}`).values()];
	const sentences = alike.slice(0, MOST_CASES_DESCRIBED).map(([each, ...others]) => {
		const held = each.held.flatMap((units, resource) => units > 0 ? `${units} of ${require_core.quote(sharing.names[resource])}` : []);
		const [who, s] = others.length > 0 ? [`${others.length + 1} cases each`, ""] : [cases > 1 ? `Case ${each.case + 1}` : "It", "s"];
		return `${who} ${held.length > 0 ? `hold${s} ${held.join(" and ")}, and ` : ""}wait${s} at ${require_core.quote(waitOf(each))} for ${require_core.quote(sharing.names[each.waits[0].resource])}.`;
	});
	const more = alike.slice(MOST_CASES_DESCRIBED).flat().length;
	return {
		rule: require_core.RESOURCE_DEADLOCK,
		at,
		cases,
		shared: sharing.places,
		summary: cases > 1 ? `${cases} cases at once can lock each other out at ${require_core.quote(at)}.` : `Even one case can wait forever for a resource at ${require_core.quote(at)}.`,
		why: [...sentences, ...more > 0 ? [`${require_core.counted(more, "more case")} cannot go on either.`] : []].join(" "),
		fix: cases > 1 ? "Take the resources in the same order on every path, or all in one step." : "Give a unit back first, or provide more.",
		related: [...new Set(blocked.map(waitOf))].filter((other) => other !== at).map((other) => ({
			at: other,
			message: "Another case waits here."
		})),
		trace: traceOfCases(sharing, run, cases),
		ending: "stuck"
	};
}
function unbalancedResource(sharing, model, { kind, resource, run }) {
	const name = sharing.names[resource];
	const blamed = run.findLast(({ firing }) => sharing.uses[firing.transition]?.[kind === "kept" ? "take" : "give"][resource]);
	const at = (blamed && sharing.elementOf(blamed.firing.transition)) ?? model;
	const words = kind === "kept" ? {
		summary: `A case can finish without giving back the ${require_core.quote(name)} that ${require_core.quote(at)} takes.`,
		why: "Each such case leaves less, until later cases wait forever.",
		fix: "Give it back on this path too, or add the step that does to \"give\"."
	} : {
		summary: `${require_core.quote(at)} can give back a ${require_core.quote(name)} that the case does not hold.`,
		why: "The count is then wrong, so whether cases can lock each other was not checked.",
		fix: "Take it on this path too, or add the step that does to \"take\"."
	};
	return {
		rule: require_core.RESOURCE_DEADLOCK,
		at,
		subject: name,
		...words,
		trace: traceOfCases(sharing, run, 1)
	};
}
function traceOfCases(sharing, run, cases) {
	const steps = Array.from({ length: cases }, (_, index) => sharing.stepsOf(run.filter((each) => each.case === index).map(({ firing }) => firing)).values());
	const users = new Set(sharing.uses.map((use, transition) => use && sharing.elementOf(transition)));
	return run.flatMap(({ case: index }) => {
		const step = steps[index].next().value;
		if (!step || cases === 1) return step ?? [];
		const note = [`case ${index + 1}`, step.note].filter(Boolean).join(", ");
		return {
			...step,
			case: index + 1,
			note,
			quiet: !users.has(step.at)
		};
	});
}
// src/checks/resources/sharing.ts
function refuseUnknownSteps(resources, processes) {
	const nodes = processes.flatMap(require_core.nodesIn);
	const unknown = resources.flatMap(({ take, give }) => [...take, ...give]).find(({ text }) => require_core.stepsNamed(text, nodes).length === 0);
	if (!unknown) return;
	const known = nodes.filter((node) => !require_core.isGateway(node)).map(({ id, label }) => label ?? id);
	throw new require_core.ConfigError(`Unknown step "${unknown.text}".${require_core.didYouMean(unknown.text, known)}`, unknown.at);
}
function sharingOfProcess(process, configured) {
	const nodes = require_core.nodesIn(process);
	const named = (names) => names.flatMap(({ text }) => require_core.stepsNamed(text, nodes));
	const resources = configured.map((resource) => ({
		...resource,
		takers: named(resource.take),
		givers: named(resource.give)
	})).map(({ takers, givers, ...rest }) => ({
		...rest,
		takers,
		givers: [...givers, ...interruptersOf(takers, givers)]
	})).filter(({ takers, givers }) => takers.length + givers.length > 0);
	if (resources.length === 0) return void 0;
	const translation = require_steps.stepsOfProcess(process, { repeats: false });
	const { net, moves } = translation;
	const entered = new Set(moves.filter((move) => move?.phase === "enter").map((move) => move?.node));
	const uses = moves.map((move) => {
		if (!move) return void 0;
		const { node, phase } = move;
		const starts = phase === (entered.has(node) ? "enter" : "complete");
		const units = resources.map(({ takers, givers }) => {
			const [taken, given] = [takers, givers].map((steps) => steps.filter((step) => step === node).length);
			const own = node.body ? 0 : Math.min(taken, given);
			return {
				take: starts ? taken : 0,
				give: (starts ? own : 0) + (phase === "complete" ? given - own : 0)
			};
		});
		const use = {
			take: units.map(({ take }) => take),
			give: units.map(({ give }) => give)
		};
		return units.some(({ take, give }) => take + give > 0) ? use : void 0;
	});
	return {
		net,
		uses,
		counts: resources.map(({ count }) => count),
		names: resources.map(({ name }) => name.text),
		repeated: [...new Set(moves.flatMap((move, index) => move && uses[index] ? repeaterOf(move.node, resources) ?? [] : []))],
		elementOf: (transition) => moves[transition]?.node,
		stepsOf(run) {
			const firings = run.map((firing) => ({ ...firing }));
			const steps = new Map(require_core.bpmnTrace(translation, firings).map((step) => [step.firing, step]));
			return firings.map((firing) => steps.get(firing));
		}
	};
}
function interruptersOf(takers, givers) {
	return givers.filter((step) => step.body && takers.includes(step)).flatMap(({ boundaries }) => boundaries.filter((event) => event.interrupting && !givers.includes(event)));
}
function repeaterOf(step, resources) {
	const isBalanced = resources.every(({ takers, givers }) => takers.includes(step) === givers.includes(step));
	if (step.repeats && !isBalanced) return step;
	let around = step.parent.owner;
	while (around && around.repeats !== "parallel") around = around.parent.owner;
	return around;
}
function sharingOfNet(whole) {
	const { initial, end } = whole;
	if (end.kind !== "markings") return void 0;
	const { producers, consumers } = require_core.adjacencyOf(whole);
	const { inhibited, resetters } = require_core.specialArcsOf(whole);
	const resources = require_core.arcsOf(initial).filter(({ place, weight }) => producers[place].length > 0 && consumers[place].length > 0 && inhibited[place].length + resetters[place].length === 0 && end.markings.every((final) => require_core.tokensOn(final, place) === weight));
	if (resources.length === 0 || resources.length === initial.length / 2) return void 0;
	const own = (arcs) => arcs.filter(({ place }) => !resources.some((resource) => resource.place === place));
	const ownTokens = (marking) => require_core.markingOf(own(require_core.arcsOf(marking)));
	const unitsOf = (arcs) => resources.map(({ place }) => require_core.tokensOn(require_core.markingOf(arcs), place));
	return {
		net: {
			places: whole.places,
			transitions: whole.transitions.map((each) => ({
				...each,
				consume: own(each.consume),
				produce: own(each.produce)
			})),
			initial: ownTokens(initial),
			end: {
				kind: "markings",
				markings: end.markings.map(ownTokens)
			}
		},
		uses: whole.transitions.map(({ consume, produce }) => {
			const use = {
				take: unitsOf(consume),
				give: unitsOf(produce)
			};
			return [...use.take, ...use.give].some((units) => units > 0) ? use : void 0;
		}),
		counts: resources.map(({ weight }) => weight),
		names: resources.map(({ place }) => require_core.nameOf$1(require_core.placeOf(whole, place))),
		places: resources.map(({ place }) => require_core.placeOf(whole, place).id),
		elementOf: (transition) => require_core.transitionOf(whole, transition),
		stepsOf: (run) => require_core.netTrace(whole, run)
	};
}
function withResourcesRestored(net) {
	const { initial, end } = net;
	const { producers } = require_core.adjacencyOf(net);
	const inner = require_core.arcsOf(initial).filter(({ place }) => producers[place].length > 0);
	if (end.kind !== "markings" || inner.length === 0 || inner.length !== initial.length / 2 - 1) return void 0;
	return {
		...net,
		end: {
			kind: "markings",
			markings: [require_core.markingOf([...require_core.arcsOf(end.markings[0]), ...inner])]
		}
	};
}
// src/checks/resources/check-resources.ts
function checkResources(checking) {
	const { file, context, coverage } = checking;
	for (const model of file.models.filter(require_core.isNet)) checkNetResources(model, checking);
	const processes = file.models.filter(require_core.isProcess);
	const { resources } = context.settings;
	if (processes.length === 0 || resources.length === 0) return;
	if (!processes.some(({ process }) => require_behaviour.obstacleIn(process))) refuseUnknownSteps(resources, processes.map(({ process }) => process));
	const sharings = processes.flatMap((model) => {
		const sharing = sharingOfProcess(model.process, resources);
		return sharing ? {
			model,
			sharing
		} : [];
	});
	for (const { model, sharing } of sharings) {
		const at = model.element;
		if (!isSound(model, checking)) continue;
		report(model, sharing, findLock(sharing, new require_core.Budget(context.maxStates)), checking);
		for (const step of sharing.repeated ?? []) coverage.push({
			model,
			kind: "notChecked",
			at: step,
			text: `${require_core.quote(step)} can run several times, but its use of shared resources was counted once.`
		});
		if (sharings.length > 1) coverage.push({
			model,
			kind: "notChecked",
			at,
			text: `Cases of ${require_core.quote(at)} were checked against each other, but not against those of other processes that use the same resources.`
		});
	}
}
function checkNetResources(model, checking) {
	const { context, results } = checking;
	const { pnml } = model;
	const net = pnml.refusal?.isMarkedInside ? withResourcesRestored(pnml.net) : pnml.refusal ? void 0 : pnml.net;
	const sharing = net && pnml.broken.length === 0 ? sharingOfNet(net) : void 0;
	if (!net || !sharing) return;
	if (pnml.hasData && context.data) return skip(model, "its guards are not followed for several cases", checking);
	if (!pnml.refusal && !isSound(model, checking)) return;
	const outcome = findLock(sharing, new require_core.Budget(context.maxStates));
	if (outcome.kind === "kept" || outcome.kind === "not held") return;
	if (pnml.refusal) {
		if (outcome.kind === "unknown" && outcome.cases === 0) return;
		results.set(model, require_check_net.checkNet({
			...pnml,
			net,
			refusal: void 0
		}, context));
		if (!isSound(model, checking)) return;
	}
	report(model, sharing, outcome, checking);
}
function isSound(model, checking) {
	if (require_core.resultOf(checking, model).report.verdict === "sound") return true;
	skip(model, "it is not known to be sound for one case", checking);
	return false;
}
function skip(model, reason, { coverage }) {
	const at = model.element;
	coverage.push({
		model,
		kind: "notChecked",
		at,
		text: `The shared resources of ${require_core.quote(at)} were not checked, as ${reason}.`
	});
}
function report(model, sharing, outcome, checking) {
	const at = model.element;
	if (outcome.kind === "free") {
		const how = outcome.cases ? `a search of up to ${require_core.counted(outcome.cases, "case")}` : "the order in which they are taken";
		require_core.resultOf(checking, model).report.method?.push(`shared resources: no lock for any number of cases, by ${how}`);
	} else if (outcome.kind === "unknown") {
		const known = outcome.cases > 0 ? `There is no lock with up to ${require_core.counted(outcome.cases, "case")}, and the search for more` : "The search for one case";
		require_core.addDrafts(checking, model, [{
			rule: require_core.INCONCLUSIVE,
			at,
			subject: "resources",
			summary: `Whether cases of ${require_core.quote(at)} can lock each other out of their resources is not known.`,
			why: `${known} used up its budget.`,
			fix: "Raise --max-states or `limits.states`, or take the resources in one fixed order."
		}]);
	} else require_core.addDrafts(checking, model, [outcome.kind === "lock" ? resourceDeadlock(sharing, at, outcome) : unbalancedResource(sharing, at, outcome)]);
}
exports.checkResources = checkResources;
