"use strict";
const require_guard = require("./expr.guard.shared.js");
const require_core = require("./core.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_chooser = require("./checks.data.analysis.chooser.shared.js");
// src/checks/data/analysis/data-net.ts
function guardsOf(action) {
	return action ? [action.guard, ...action.branches?.values() ?? []] : [];
}
function replayValues({ actions }, { initial, steps }) {
	const values = new Map(initial);
	for (const { transition, written } of steps) {
		const action = actions.at(transition);
		if (action && !require_evaluate.evaluate(action.guard, values, written)) return void 0;
		for (const [name, value] of written) values.set(name, value);
	}
	return values;
}
// src/checks/data/analysis/liveness.ts
var Liveness = class {
	places = new Map();
	constructor(net, uses, kept, budget) {
		const { producers } = require_core.adjacencyOf(net);
		const inputs = net.transitions.map(require_core.inputsOf);
		for (const [name, { readers, writers }] of uses) {
			if (budget.exhausted) {
				this.places.set(name, void 0);
				continue;
			}
			const causes = [...require_core.reachable(readers, (index) => inputs[index].flatMap((place) => producers[place].filter((earlier) => !writers.has(earlier))))];
			budget.work(WORK_PER_CAUSE * causes.length);
			const isSpontaneous = causes.some((index) => inputs[index].length === 0);
			this.places.set(name, isSpontaneous ? void 0 : new Set(causes.flatMap((index) => inputs[index])));
		}
		for (const name of kept) this.places.set(name, void 0);
	}
	isLive(name, marking) {
		const places = this.places.get(name);
		if (!places) return this.places.has(name);
		for (let i = 0; i < marking.length; i += 2) if (places.has(marking[i])) return true;
		return false;
	}
};
var WORK_PER_CAUSE = 40;
// src/checks/data/analysis/data-game.ts
var DataGame = class {
	dataNet;
	tokens;
	options;
	chooser;
	uses = new Map();
	constants = new Map();
	actions;
	reads;
	tied;
	observed;
	liveness;
	constructor(dataNet, tokens, budget, options) {
		this.dataNet = dataNet;
		this.tokens = tokens;
		this.options = options;
		const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
		for (const { name, initial } of dataNet.variables) if (initial !== void 0 && !written.has(name)) this.constants.set(name, initial);
		else this.uses.set(name, {
			readers: new Set(),
			writers: new Set()
		});
		const fold = (guard) => require_evaluate.bind(guard, ({ name }) => this.constants.get(name));
		this.actions = Array.from(dataNet.net.transitions, (_, index) => {
			const action = dataNet.actions.at(index);
			const branches = action?.branches && new Map([...action.branches].map(([place, guard]) => [place, fold(guard)]));
			return action && {
				guard: fold(action.guard),
				writes: [...new Set([...require_guard.namesOf(action.guard, "written"), ...action.writes])],
				branches
			};
		});
		this.reads = this.actions.map((action) => [...new Set(guardsOf(action).flatMap((guard) => require_guard.namesOf(guard, "read")))]);
		this.tied = this.actions.map((action) => require_chooser.tiedIn(action?.guard ?? require_guard.TRUE));
		this.actions.forEach((action, index) => {
			for (const name of this.reads[index]) this.uses.get(name)?.readers.add(index);
			for (const name of action?.writes ?? []) this.uses.get(name)?.writers.add(index);
		});
		const observed = (options.observed ?? []).map(fold);
		this.observed = observed.flatMap((guard) => require_guard.namesOf(guard));
		const variables = dataNet.variables.filter(({ name }) => this.uses.has(name));
		this.chooser = new require_chooser.Chooser(variables, [...this.actions.flatMap(guardsOf), ...observed], options, budget);
		this.liveness = new Liveness(dataNet.net, this.uses, this.observed, budget);
	}
	start() {
		const variables = this.dataNet.variables.filter(({ name }) => this.uses.has(name));
		return new Map(variables.map(({ name, initial }) => [name, initial === void 0 ? this.chooser.anything(name) : initial]));
	}
	forget(memory, marking) {
		for (const name of memory.keys()) if (!this.liveness.isLive(name, marking)) memory.delete(name);
		return memory;
	}
	*settle(memory, marking) {
		let names = [...memory.keys()].filter((name) => require_chooser.isPending(memory.get(name)));
		if (names.length > 0 && !this.options.eager) {
			const needed = new Set([...this.observed, ...this.tokens.enabled(marking).flatMap((index) => this.reads[index])]);
			names = names.filter((name) => needed.has(name));
		}
		if (names.length === 0) return yield {
			revealed: NOTHING,
			memory
		};
		for (const revealed of this.chooser.reveals(names.sort(), memory)) yield {
			revealed,
			memory: new Map([...memory, ...revealed])
		};
	}
	*firingsOf(transition, memory) {
		const branches = this.actions[transition]?.branches;
		if (!branches?.size) return yield* this.tokens.firingsOf(transition);
		const picked = [...branches].filter(([, guard]) => this.fill(guard, memory) === require_guard.TRUE).map(([place]) => place);
		const free = (this.dataNet.net.transitions[transition].scatter ?? []).filter((place) => !branches.has(place));
		for (let subset = picked.length > 0 ? 0 : 1; subset < 2 ** free.length; subset++) yield {
			transition,
			chosen: picked.concat(free.filter((_, bit) => Math.floor(subset / 2 ** bit) % 2 === 1))
		};
	}
	allows({ transition, chosen = [] }, memory) {
		return [...this.actions[transition]?.branches ?? []].every(([place, guard]) => this.fill(guard, memory) === require_guard.TRUE === chosen.includes(place));
	}
	*changes(memory, transition, next) {
		const action = this.actions[transition];
		const guard = action ? this.fill(action.guard, memory) : require_guard.TRUE;
		if (guard === require_guard.FALSE) return;
		const ways = action?.writes.length ? this.chooser.writes(action.writes, guard, this.tied[transition], memory) : [NOTHING];
		for (const written of ways) {
			const after = new Map(memory);
			for (const [name, slot] of written) after.set(name, slot);
			for (const settled of this.settle(this.forget(after, next), next)) yield {
				...settled,
				written
			};
			if (action?.writes.every((name) => !after.has(name)) ?? true) return;
		}
	}
	fill(guard, memory) {
		return require_evaluate.bind(guard, ({ name, written }) => written ? void 0 : this.constants.get(name) ?? require_chooser.valueIn(memory, name) ?? null);
	}
};
var NOTHING = new Map();
// src/checks/data/analysis/partial-order.ts
var MOST_PAIRS = 400;
function withDataConflicts(net, uses) {
	const places = [...net.places];
	const extras = net.transitions.map(() => []);
	const share = (transitions) => {
		const place = places.push({ passive: true }) - 1;
		for (const index of new Set(transitions)) extras[index].push({
			place,
			weight: 0
		});
	};
	for (const { readers, writers } of uses) {
		if (writers.size === 0) continue;
		if (readers.size * writers.size > MOST_PAIRS) share([...readers, ...writers]);
		else for (const reader of readers) share([reader, ...writers]);
	}
	const transitions = net.transitions.map((transition, index) => ({
		...transition,
		consume: transition.consume.concat(extras[index])
	}));
	return {
		...net,
		places,
		transitions
	};
}
// src/checks/data/analysis/data-graph.ts
var WORK_PER_VARIABLE = 40;
var DataGraph = class {
	dataNet;
	budget;
	initial;
	markings;
	game;
	codes = new require_chooser.MemoryCodes();
	stubborn;
	constructor(dataNet, budget, options = {}) {
		this.dataNet = dataNet;
		this.budget = budget;
		const { net } = dataNet;
		this.markings = new require_core.MarkingGraph(net);
		this.game = new DataGame(dataNet, this.markings.game, budget, options);
		this.initial = this.stateOf(net.initial, this.game.forget(this.game.start(), net.initial));
		if (options.partialOrder && this.finalMarkingsAreDead()) this.stubborn = new require_core.StubbornSets(withDataConflicts(net, [...this.game.uses.values(), ...options.otherUses ?? []]), budget);
	}
	get obstacles() {
		const { chooser, actions } = this.game;
		return [...new Set(chooser.groups.values())].flatMap(({ obstacle: atom, variables, method, isLinear }) => {
			if (!atom) return [];
			return {
				atom,
				transition: actions.findIndex((action) => guardsOf(action).some((guard) => require_guard.atomsOf(guard).includes(atom))),
				names: variables.map(({ name }) => name),
				sampled: method === "samples",
				isLinear
			};
		});
	}
	get linearVariables() {
		return require_chooser.linearVariablesOf(this.game.chooser.groups);
	}
	drawingOn(budget, work) {
		return this.game.chooser.drawingOn(budget, work);
	}
	markingOf(state) {
		return state.slice(1, 1 + state[0]);
	}
	dataOf(state) {
		return state.slice(1 + state[0]);
	}
	isFinal(state) {
		return this.markings.isFinal(this.markingOf(state));
	}
	holds(guard, state) {
		return this.game.fill(guard, this.codes.decode(this.dataOf(state))) === require_guard.TRUE;
	}
	successors(state, emit) {
		const marking = this.markingOf(state);
		if (this.markings.game.overfullPlace(marking) !== void 0) return "cut";
		const enabled = this.markings.game.enabled(marking);
		const selected = (marking.length > 2 ? this.stubborn?.select(marking, enabled) : void 0) ?? enabled;
		const { moves, cut } = this.emitMoves(state, selected, emit);
		if (selected.length === enabled.length) return cut ? "cut" : void 0;
		if (moves > 0 && !cut) return "partial";
		const done = new Set(selected);
		const rest = this.emitMoves(state, enabled.filter((index) => !done.has(index)), emit);
		return cut || rest.cut ? "cut" : void 0;
	}
	allSuccessors(state, emit) {
		return this.emitMoves(state, this.markings.game.enabled(this.markingOf(state)), emit).cut ? "cut" : void 0;
	}
	runAlong(space, path) {
		const initial = new Map(this.game.constants);
		const notes = new Map();
		const note = (slots, into) => {
			for (const [name, slot] of slots) {
				if (into) notes.set(name, into);
				notes.get(name)?.set(name, require_chooser.exampleOf(slot));
			}
		};
		const start = this.game.start();
		note(start, initial);
		let memory = this.game.forget(start, this.dataNet.net.initial);
		const steps = [];
		for (const { from, step, to } of path) {
			const [marking, next] = [from, to].map((index) => this.markingOf(space.state(index)));
			const firing = this.markings.firingBetween(step, () => [marking, next]);
			const found = this.drawingOn(new require_core.Budget(this.budget.states), () => this.changeTo(space.state(to), memory, marking, firing));
			if (!found) return void 0;
			const written = new Map();
			note(found.before);
			note(found.written, written);
			note(found.revealed);
			steps.push({
				...firing,
				written
			});
			memory = found.memory;
		}
		return {
			initial,
			steps
		};
	}
	changeTo(target, memory, marking, firing) {
		const next = this.markingOf(target);
		for (const settled of this.game.settle(memory, marking)) {
			if (!this.game.allows(firing, settled.memory)) continue;
			for (const change of this.game.changes(settled.memory, firing.transition, next)) if (require_core.sameMarking(this.stateOf(next, change.memory), target)) return {
				...change,
				before: settled.revealed
			};
		}
	}
	emitMoves(state, transitions, emit) {
		const marking = this.markingOf(state);
		const { chooser } = this.game;
		chooser.incomplete = false;
		let moves = 0;
		let isCapped = false;
		for (const [memory, firing] of this.firingsIn(state, transitions)) {
			if (!chooser.charge(WORK_PER_VARIABLE)) break;
			const next = this.markings.game.fire(marking, firing);
			const pilesUp = next.some((tokens, i) => i % 2 === 1 && tokens > 3 && this.dataNet.net.places[next[i - 1]].holds === "many");
			for (const change of this.game.changes(memory, firing.transition, next)) {
				isCapped ||= pilesUp;
				if (pilesUp) break;
				moves++;
				this.budget.work(WORK_PER_VARIABLE * (1 + change.memory.size));
				if (!emit(firing.transition, this.stateOf(next, change.memory))) return {
					moves,
					cut: true
				};
			}
		}
		return {
			moves,
			cut: isCapped || chooser.incomplete
		};
	}
	*firingsIn(state, transitions) {
		const held = this.codes.decode(this.dataOf(state));
		const starts = require_core.sameMarking(state, this.initial) ? this.game.settle(held, this.markingOf(state)) : [{ memory: held }];
		for (const { memory } of starts) for (const transition of transitions) for (const firing of this.game.firingsOf(transition, memory)) yield [memory, firing];
	}
	stateOf(marking, memory) {
		return [marking.length].concat(marking, this.codes.encode(this.game.chooser.canonical(memory)));
	}
	finalMarkingsAreDead() {
		const { end } = this.dataNet.net;
		return (end.kind === "markings" ? end.markings : [[]]).every((final) => this.markings.game.enabled(final).length === 0);
	}
};
exports.DataGraph = DataGraph;
exports.Liveness = Liveness;
exports.guardsOf = guardsOf;
exports.replayValues = replayValues;
