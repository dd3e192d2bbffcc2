"use strict";
const require_core = require("./core.js");
const require_regions = require("./checks.data.analysis.linear.regions.shared.js");
const require_system = require("./checks.data.analysis.linear.system.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
require("./checks.data.analysis.fault-search.shared.js");
// src/checks/data/analysis/linear/acceleration.ts
function beforeRounds({ regions, encoding }, loop, goal, dead) {
	const total = new Map();
	const guards = [];
	for (const relation of loop) {
		const own = shiftOf(relation);
		for (const constraint of relation) {
			if (typeof constraint.demand === "bigint") return [];
			const added = effectOf(constraint, (column) => (total.get(require_regions.asRead(column)) ?? 0n) + (own.get(column) ?? 0n));
			guards.push(require_regions.constraintOf(require_regions.plus(onReadValues(constraint), added), constraint.demand));
		}
		for (const [column, amount] of own) total.set(require_regions.asRead(column), (total.get(require_regions.asRead(column)) ?? 0n) + amount);
	}
	const rounds = require_regions.columnOf(2 * encoding.variables.length, true);
	const after = (constraint, fewer) => {
		if (typeof constraint === "boolean") return constraint;
		const each = effectOf(constraint, (column) => total.get(column) ?? 0n);
		const terms = each === 0n ? constraint.terms : [...constraint.terms, [rounds, each]];
		return require_regions.constraintOf({
			terms,
			constant: constraint.constant - fewer * each
		}, constraint.demand);
	};
	const all = regions.meet([require_regions.constraintOf({
		terms: [[rounds, 1n]],
		constant: 0n
	}, ">")], guards, guards.map((guard) => after(guard, 1n)), goal.map((constraint) => after(constraint, 0n)));
	return (all && require_regions.attempt(() => regions.project(all, (column) => column === rounds || dead.includes(column)))) ?? [];
}
function shiftOf(relation) {
	const shift = new Map();
	for (const constraint of relation) {
		const { terms, constant, demand } = constraint;
		const [column, factor] = terms[terms.length - 1];
		if (terms.length === 2 && require_regions.isWritten(column) && require_regions.coefficientOf(constraint, require_regions.asRead(column)) === -factor && demand !== ">" && constant % factor === 0n) shift.set(column, -constant / factor);
	}
	return shift;
}
function effectOf({ terms }, amountOf) {
	return terms.reduce((sum, [column, coefficient]) => sum + coefficient * amountOf(column), 0n);
}
function onReadValues(sum) {
	const part = (written) => sum.terms.flatMap(([column, coefficient]) => require_regions.isWritten(column) === written ? [[require_regions.asRead(column), coefficient]] : []);
	return require_regions.combine(1n, {
		terms: part(false),
		constant: sum.constant
	}, 1n, {
		terms: part(true),
		constant: 0n
	});
}
// src/checks/data/analysis/linear/backward.ts
var LONGEST_LOOP = 50;
var MOST_ACCELERATIONS = 8;
function trappedValues(graph, space, stuck) {
	const { system } = graph;
	const { into } = require_system.arcsOf(graph, space);
	const regionAt = (index) => graph.regionOf(space.state(index));
	const trapped = new Map();
	const endings = [];
	const accelerations = new Int32Array(space.size);
	const release = (ending) => {
		const { index } = ending;
		const before = trapped.get(index) ?? [];
		const after = system.regions.subtract(before, [ending.values]);
		if (after === before) return;
		if (after.length === 0) {
			trapped.delete(index);
			for (const values of regionAt(index)) endings.push({
				...ending,
				values
			});
			return;
		}
		trapped.set(index, after);
		endings.push(ending);
		const loop = loopOf(ending);
		if (!loop || ++accelerations[index] > MOST_ACCELERATIONS) return;
		const dead = system.deadColumnsAt(graph.markingOf(space.state(index)));
		for (const values of beforeRounds(system, loop, ending.values, dead)) release({
			index,
			values
		});
	};
	for (let index = 0; index < space.size; index++) {
		const isUnknown = space.isOpen(index) || space.isPartial(index) && !space.exhausted;
		if (space.isFinal(index) || isUnknown) for (const values of regionAt(index)) endings.push({
			index,
			values
		});
		else trapped.set(index, regionAt(index));
	}
	for (const [index, region] of stuck) for (const values of region) release({
		index,
		values
	});
	for (const ending of endings) for (const { from, step } of into[ending.index]) for (const relation of system.updates[step].relation) for (const within of trapped.has(from) ? regionAt(from) : []) for (const values of system.before(step, ending.values, within, [relation])) release({
		index: from,
		values,
		next: {
			relation,
			ending
		}
	});
	return trapped;
}
function loopOf({ index, next }) {
	const loop = [];
	for (let link = next; link && loop.length < LONGEST_LOOP; link = link.ending.next) {
		loop.push(link.relation);
		if (link.ending.index === index) return loop;
	}
}
// src/checks/data/analysis/linear/witnesses.ts
var STATES_AHEAD = 500;
var MOST_TRIES = 60;
var Witnesses = class {
	graph;
	space;
	system;
	tokens;
	faults = [];
	causes = new Set();
	constructor(graph, space) {
		this.graph = graph;
		this.space = space;
		this.system = graph.system;
		this.tokens = new require_core.TokenGame(this.system.dataNet.net);
	}
	of(pump, stuck, trapped) {
		const { graph, space, system } = this;
		const stopsTo = (index, values) => {
			const stops = graph.stopsAlong(space, space.pathTo(index));
			return stops.with(-1, {
				...stops[stops.length - 1],
				region: values
			});
		};
		require_system.withOwnBudget(system, () => {
			if (pump) this.add("unbounded", graph.stopsAlong(space, [...pump.stem, ...pump.loop]), pump.loop.length, []);
			let tries = 0;
			for (const [index, region] of stuck) {
				const control = space.state(index).slice(1);
				const blocked = this.enabledAt([control]);
				if (pump && blocked.length === 0) continue;
				for (const values of region) if (this.isNew("deadlock", control, blocked) && ++tries <= MOST_TRIES) this.add("deadlock", stopsTo(index, [values]), 0, blocked);
			}
			const entries = require_core.groupBy(trapped, ([index]) => graph.markingOf(space.state(index)).join());
			for (const [[index, region]] of [...entries.values()].slice(0, pump ? 0 : MOST_TRIES)) region.some((values) => this.addLivelock(stopsTo(index, [values])));
		});
		return this.faults;
	}
	addLivelock(stem) {
		const ahead = this.futureOf(stem, { subsumes: true });
		const components = controlComponents(ahead.space);
		for (const index of components.flat().slice(0, MOST_TRIES)) {
			const entry = [...stem, ...ahead.graph.stopsAlong(ahead.space, ahead.space.pathTo(index)).slice(1)];
			const { control } = entry[entry.length - 1];
			const isBack = (state) => require_core.sameMarking(state.slice(1), control);
			const round = this.futureOf(entry, {}, isBack);
			const last = round.space.size - 1;
			if (last === 0 || !isBack(round.space.state(last))) continue;
			const loop = round.graph.stopsAlong(round.space, round.space.pathTo(last)).slice(1);
			const stops = [...entry, ...loop];
			const future = this.futureOf(stops, {
				subsumes: true,
				widensAfter: 4
			}).space;
			const fired = require_core.stepsTaken(future);
			const members = components.find((each) => each.includes(index)) ?? [];
			const waiting = this.enabledAt(members.map((member) => ahead.space.state(member).slice(1)));
			const blocked = future.complete ? waiting.filter((transition) => !fired.has(transition)) : [];
			if (!this.isNew("livelock", control, blocked, members.map((each) => ahead.graph.markingOf(ahead.space.state(each))))) return true;
			if (this.add("livelock", stops, loop.length, blocked)) return true;
		}
		return false;
	}
	futureOf(stops, merging, isGoal = () => false) {
		const { region, control } = stops[stops.length - 1];
		const graph = new require_system.ConstraintGraph(this.system, merging, new require_system.ValueSets(this.system, region), control);
		const goesOn = (index, state) => index < STATES_AHEAD && !isGoal(state);
		return {
			graph,
			space: new require_core.StateSpace(graph).explore(this.system.regions.budget, goesOn)
		};
	}
	enabledAt(controls) {
		const enabled = controls.flatMap((control) => this.tokens.enabled(this.system.control.markingOf(control)));
		return [...new Set(enabled)].sort((a, b) => a - b);
	}
	isNew(kind, control, blocked, markings = [this.system.control.markingOf(control)]) {
		const causes = blocked.length > 0 ? blocked.map(String) : markings.map((marking) => `[${marking.join()}]`);
		return this.faults.length < 20 && !causes.some((cause) => this.causes.has(kind + cause));
	}
	add(kind, stops, loop, blocked) {
		const { system } = this;
		const run = require_system.runThrough(system, require_system.narrowed(system, stops));
		const marking = run && this.tokens.replay(run.steps);
		const values = run && marking && require_data_graph.replayValues(system.dataNet, run);
		if (!run || !marking || !values) return false;
		for (const cause of blocked.length > 0 ? blocked.map(String) : [`[${marking.join()}]`]) this.causes.add(kind + cause);
		this.faults.push({
			kind,
			run,
			values,
			loop,
			blocked
		});
		return true;
	}
};
function controlComponents(space) {
	const indexes = Array.from({ length: space.size }, (_, index) => index);
	const classes = [...require_core.groupBy(indexes, (index) => space.state(index).slice(1).join()).values()];
	const classOf = new Map(classes.flatMap((members, nth) => members.map((index) => [index, nth])));
	const targets = classes.map((members) => members.flatMap((index) => Array.from({ length: space.degree(index) }, (_, nth) => classOf.get(space.target(index, nth)))));
	return require_core.bottomComponents({
		size: classes.length,
		degree: (node) => targets[node].length,
		target: (node, nth) => targets[node][nth]
	}).map((component) => component.flatMap((node) => classes[node]).sort((a, b) => a - b));
}
// src/checks/data/analysis/linear/soundness.ts
var ROUNDS = [
	{
		widensAfter: 8,
		share: 1 / 16
	},
	{
		widensAfter: 128,
		share: 3 / 16
	},
	{
		widensAfter: 1e400,
		share: .625
	}
];
var FORWARD_SHARE = .5;
function checkLinearSoundness(dataNet, linear, budget) {
	const system = require_regions.attempt(() => new require_system.LinearSystem(dataNet, linear, budget, { partialOrder: true }));
	if (!system) return void 0;
	let best;
	for (const { widensAfter, share } of ROUNDS) {
		const result = new Round(system, widensAfter, budget.fraction(share)).judge();
		best = result.verdict === "unknown" && best && best.dead.length > result.dead.length ? best : result;
		if (result.verdict !== "unknown" || result.isMixed) break;
	}
	return best;
}
var Round = class {
	system;
	budget;
	graph;
	found;
	space;
	isExact = [];
	isMixed = false;
	constructor(system, widensAfter, budget) {
		this.system = system;
		this.budget = budget;
		const graph = this.graph = new require_system.ConstraintGraph(system, {
			subsumes: true,
			widensAfter
		});
		const sameData = (a, b) => require_core.sameMarking(graph.dataOf(a), graph.dataOf(b));
		this.found = new require_core.GraphFaults(graph, {
			markingOf: (state) => graph.markingOf(state),
			repeats: system.dataNet.net.transitions.every(require_core.isPlain$1) ? sameData : void 0
		});
		this.space = this.found.space;
	}
	judge() {
		const { system, graph, space, found, isExact } = this;
		found.explore(system.regions.budget = this.budget.fraction(FORWARD_SHARE));
		system.regions.budget = this.budget;
		const indexes = Array.from({ length: space.size }, (_, index) => index);
		for (const index of indexes) isExact[index] = index === 0 || isExact[space.parent(index)] && !graph.isWidened(space.state(index));
		const exact = indexes.filter((index) => isExact[index]);
		const stuck = new Map();
		const trapped = this.attempt(() => {
			for (const index of indexes) {
				const values = this.stuckIn(index);
				if (values.length > 0) stuck.set(index, values);
			}
			return trappedValues(graph, space, stuck);
		});
		const real = (faults = new Map()) => [...faults].filter(([index]) => isExact[index]);
		const pump = found.pump && isExact[found.pump.loop[found.pump.loop.length - 1].to] ? found.pump : void 0;
		const isFaulty = pump !== void 0 || real(stuck).length + real(trapped).length > 0;
		const faults = isFaulty ? new Witnesses(graph, space).of(pump, real(stuck), real(trapped)) : [];
		const { net } = system.dataNet;
		const tokens = new require_core.TokenGame(net);
		const enabledIn = (states) => states.flatMap((index) => tokens.enabled(graph.markingOf(space.state(index))));
		const mayFire = require_core.stepsTaken(space);
		let dead = space.complete ? [...net.transitions.keys()].filter((index) => !mayFire.has(index)) : [];
		const blocked = new Set(dead.length > 0 ? enabledIn(exact).filter((index) => !mayFire.has(index)) : []);
		if (isFaulty && dead.length > 0) {
			const inFaults = new Set([...enabledIn([...stuck.keys()]), ...faults.flatMap((fault) => fault.blocked)]);
			dead = dead.filter((index) => blocked.has(index) && !inFaults.has(index));
		}
		const fires = new Set(exact.flatMap((index) => Array.from({ length: space.degree(index) }, (_, nth) => space.step(index, nth))));
		const finishes = space.complete && stuck.size === 0 && trapped?.size === 0 && fires.size === mayFire.size;
		return {
			verdict: isFaulty ? "faulty" : finishes ? "finishes" : "unknown",
			faults,
			dead,
			blocked,
			states: space.size,
			isMixed: this.isMixed || graph.isMixed
		};
	}
	attempt(work) {
		const result = require_regions.attempt(work);
		this.isMixed ||= result === void 0 && !this.budget.exhausted;
		return result;
	}
	stuckIn(index) {
		const { system, space } = this;
		if (space.isFinal(index) || space.isOpen(index)) return [];
		const state = space.state(index);
		const { moves } = system.movesOf(state.slice(1), !space.isPartial(index));
		return system.withoutMove(this.graph.regionOf(state), moves);
	}
};
exports.checkLinearSoundness = checkLinearSoundness;
