"use strict";
const require_core = require("./core.js");
const require_heap = require("./util.heap.shared.js");
const require_steps = require("./formats.bpmn.steps.shared.js");
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
const require_counter_abstraction = require("./analysis.search.counter-abstraction.shared.js");
const require_needed_moves = require("./checks.diff.analysis.needed-moves.shared.js");
const require_policy_words = require("./checks.policy.policy-words.shared.js");
const require_times = require("./formats.log.times.shared.js");
const require_globby = require("./npm.globby.shared.js");
let node_stream = require("node:stream");
let node_zlib = require("node:zlib");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_stream_promises = require("node:stream/promises");
let stream = require("stream");
// src/checks/logs/analysis/moves.ts
var END = new Set();
var OutOfBudget = class extends Error {};
function spend(budget, states) {
	if (!budget.spend(states)) throw new OutOfBudget();
}
var PLACES_PER_STATE = 16;
var MoveGraph = class {
	recorded;
	initial;
	size = 0;
	markings = new require_core.StateStore();
	game;
	work = new require_core.Budget(1e400);
	counters;
	pile;
	takersOf;
	silent;
	all;
	constructor(recorded, side, pile) {
		this.recorded = recorded;
		const { net, isSilent } = recorded;
		this.game = new require_core.TokenGame(net);
		this.pile = Math.max(pile, heaviestArcOf(net));
		if (side === "more") this.counters = new require_counter_abstraction.CounterAbstraction(net, this.pile + 1, () => true);
		this.takersOf = takersIn(net);
		const selection = (letters) => ({
			needed: new require_needed_moves.NeededMoves({
				net,
				letters
			}, this.game, this.work),
			letters,
			known: new Map()
		});
		this.silent = selection(isSilent.map((silent) => silent ? -1 : 0));
		this.all = selection(isSilent.map(() => -1));
		this.initial = this.markings.add(net.initial);
	}
	markingOf(state) {
		return this.markings.get(state);
	}
	isFinal(state) {
		return this.game.isFinal(this.markingOf(state));
	}
	towards(state, letter, skips, budget) {
		const selection = skips ? this.all : this.silent;
		const { known } = selection;
		let byState = known.get(letter);
		if (!byState) known.set(letter, byState = new Map());
		let moves = byState.get(state);
		if (!moves) byState.set(state, moves = this.movesFrom(this.markingOf(state), letter, selection, budget));
		return moves;
	}
	movesFrom(marking, letter, selection, budget) {
		const before = this.work.used;
		const transitions = letter === END ? this.towardsTheEnd(marking, selection) : selection.needed.towards(marking, [...letter]);
		this.size++;
		spend(budget, this.work.used - before);
		const moves = [];
		for (const transition of transitions) for (const firing of this.game.firingsOf(transition)) {
			const after = this.game.fire(marking, firing);
			const overflows = !this.counters && this.overflows(marking, transition, after);
			for (const next of this.counters?.outcomes(marking, transition, after) ?? [after]) {
				const states = 1 + next.length / 2 / PLACES_PER_STATE;
				this.size += states;
				spend(budget, states);
				moves.push({
					firing,
					to: this.markings.add(next),
					overflows
				});
			}
		}
		return moves;
	}
	towardsTheEnd(marking, { needed, letters }) {
		let smallest;
		for (const place of require_core.markedPlaces(marking)) {
			const takers = this.takersOf(place)?.filter((index) => letters[index] === -1);
			const moves = takers && needed.towards(marking, takers);
			if (moves && (!smallest || moves.length < smallest.length)) smallest = moves;
			if (smallest && smallest.length <= 1) break;
		}
		return smallest ?? needed.towardsTheEnd(marking);
	}
	overflows(before, transition, after) {
		return require_core.outputsOf(this.recorded.net.transitions[transition]).some((place) => require_core.tokensOn(after, place) > Math.max(this.pile, require_core.tokensOn(before, place)));
	}
};
function takersIn(net) {
	const { consumers } = require_core.adjacencyOf(net);
	const { resetters } = require_core.specialArcsOf(net);
	const aborting = [...net.transitions.keys()].filter((index) => net.transitions[index].aborts);
	const ends = new Set(require_core.endPlacesOf(net));
	return (place) => ends.has(place) ? void 0 : [
		...consumers[place],
		...resetters[place],
		...aborting
	];
}
function heaviestArcOf({ transitions, initial, end }) {
	const borders = [initial, ...end.kind === "markings" ? end.markings : []].flatMap(require_core.arcsOf);
	const arcs = transitions.flatMap(({ consume, produce, inhibit = [] }) => [
		...consume,
		...produce,
		...inhibit
	]);
	return borders.concat(arcs).reduce((most, { weight }) => Math.max(most, weight), 1);
}
// src/checks/logs/analysis/alignment.ts
function precedes(a, b) {
	return (a.total - b.total || b.done - a.done || b.cost - a.cost || a.length - b.length) < 0;
}
var Aligner = class {
	graph;
	estimator;
	outlooks = [];
	constructor(graph, estimator) {
		this.graph = graph;
		this.estimator = estimator;
	}
	align(word, extent, budget, below = 1e400) {
		const { graph } = this;
		const isWhole = extent === "whole";
		const bound = isWhole ? this.estimator.boundFor(word) : void 0;
		const best = new Map();
		const queue = new require_heap.Heap(precedes);
		const keyOf = (state, done) => state * (word.length + 1) + done;
		const reach = (parent, state, kind, firing) => {
			const done = (parent?.done ?? 0) + Number(kind === "recorded" || kind === "inserted");
			const cost = (parent?.cost ?? 0) + Number(kind === "skipped" || kind === "inserted");
			const known = best.get(keyOf(state, done));
			if (known && known.cost <= cost) return;
			spend(budget, 1);
			const total = cost + (known ? known.total - known.cost : bound?.(this.outlookOf(state, budget), done) ?? 0);
			if (total >= below) return;
			const node = {
				state,
				done,
				cost,
				total,
				length: (parent?.length ?? 0) + 1,
				parent,
				kind,
				firing
			};
			best.set(keyOf(state, done), node);
			queue.push(node);
		};
		let leastLeftOut = 1e400;
		reach(void 0, graph.initial, "silent");
		for (let node; node = queue.pop();) {
			const { state, done } = node;
			if (best.get(keyOf(state, done)) !== node) continue;
			const letter = done < word.length ? word[done] : END;
			if (letter === END && (!isWhole || graph.isFinal(state))) return {
				cost: node.cost,
				moves: movesTo(node),
				isExact: node.cost <= leastLeftOut
			};
			for (const { firing, to, overflows } of graph.towards(state, letter, isWhole, budget)) {
				if (letter.has(firing.transition)) reach(node, to, "recorded", firing);
				if (!graph.recorded.isSilent[firing.transition]) {
					if (isWhole) reach(node, to, "skipped", firing);
				} else if (overflows) leastLeftOut = Math.min(leastLeftOut, node.total);
				else reach(node, to, "silent", firing);
			}
			if (isWhole && letter !== END) reach(node, state, "inserted");
		}
		return {
			cost: 1e400,
			moves: [],
			isExact: leastLeftOut === 1e400
		};
	}
	outlookOf(state, budget) {
		let outlook = this.outlooks[state];
		if (!outlook) {
			this.outlooks[state] = outlook = this.estimator.outlookOf(this.graph.markingOf(state));
			const states = 1 + (outlook.needed.length + outlook.possible.length) / 32;
			this.graph.size += states;
			spend(budget, states);
		}
		return outlook;
	}
};
function movesTo(last) {
	const moves = [];
	for (let node = last; node.parent; node = node.parent) moves.push({
		kind: node.kind,
		firing: node.firing
	});
	return moves.reverse();
}
// src/checks/logs/analysis/estimate.ts
var MAX_WORDS = 2e6;
var Estimator = class {
	recorded;
	steps;
	words;
	needed = [];
	possible = [];
	isUsable;
	constructor(recorded) {
		this.recorded = recorded;
		const { places, transitions } = recorded.net;
		const numbers = new Map();
		this.steps = transitions.map((each) => require_core.cached(numbers, each.source ?? each, () => numbers.size));
		this.words = Math.ceil(numbers.size / 32);
		this.isUsable = places.length * this.words <= MAX_WORDS && transitions.every((each) => require_core.inputsOf(each).length > 0);
		if (this.isUsable) this.solve();
	}
	outlookOf(marking) {
		if (!this.isUsable) return {
			needed: [],
			possible: new Int32Array()
		};
		const [bits, possible] = [new Int32Array(this.words), new Int32Array(this.words)];
		for (const place of require_core.markedPlaces(marking)) {
			addAll(bits, this.needed[place]);
			addAll(possible, this.possible[place]);
		}
		const needed = [];
		bits.forEach((word, index) => {
			for (let rest = word; rest !== 0; rest &= rest - 1) needed.push(32 * index + 31 - Math.clz32(rest & -rest));
		});
		return {
			needed,
			possible
		};
	}
	boundFor(word) {
		if (!this.isUsable) return () => 0;
		const positions = new Map();
		word.forEach((letter, index) => require_core.cached(positions, letter, () => []).push(index));
		const lastOf = new Int32Array(32 * this.words).fill(-1);
		const letters = Array.from(positions, ([letter, at]) => ({
			steps: this.stepsOf(letter),
			at,
			last: at[at.length - 1]
		}));
		letters.sort((a, b) => b.last - a.last);
		for (const { steps, last } of letters) for (const step of steps) lastOf[step] = Math.max(lastOf[step], last);
		return ({ needed, possible }, done) => {
			let bound = 0;
			for (let i = 0; i < needed.length; i++) if (lastOf[needed[i]] < done) bound++;
			for (let i = 0; i < letters.length && letters[i].last >= done; i++) if (!hasAny(possible, letters[i].steps)) bound += letters[i].at.length - countBelow(letters[i].at, done);
			return bound;
		};
	}
	stepsOf = require_core.memoized((letter) => [...new Set([...letter].map((transition) => this.steps[transition]))]);
	solve() {
		const { net, isSilent } = this.recorded;
		const { needed, possible, steps, words } = this;
		const { consumers } = require_core.adjacencyOf(net);
		const takersOf = takersIn(net);
		net.places.forEach((_, place) => {
			needed.push(new Int32Array(words).fill(takersOf(place) ? -1 : 0));
			possible.push(new Int32Array(words));
		});
		const lastFirst = [...require_core.placesAfter(net, require_core.markedPlaces(net.initial))].reverse();
		const after = new Int32Array(words);
		for (let hasChanged = true; hasChanged;) {
			hasChanged = false;
			for (const place of lastFirst) {
				for (const taker of takersOf(place) ?? []) {
					after.fill(0);
					if (!isSilent[taker]) after[steps[taker] >> 5] = 1 << steps[taker];
					for (const arc of net.transitions[taker].produce) addAll(after, needed[arc.place]);
					hasChanged = keepOnly(needed[place], after) || hasChanged;
				}
				for (const taker of consumers[place]) {
					after.fill(0)[steps[taker] >> 5] = 1 << steps[taker];
					for (const output of require_core.outputsOf(net.transitions[taker])) addAll(after, possible[output]);
					hasChanged = addAll(possible[place], after) || hasChanged;
				}
			}
		}
	}
};
function hasAny(bits, members) {
	for (let i = 0; i < members.length; i++) if (bits[members[i] >> 5] & 1 << members[i]) return true;
	return false;
}
function addAll(bits, others) {
	let added = 0;
	for (let i = 0; i < bits.length; i++) {
		added |= others[i] & ~bits[i];
		bits[i] |= others[i];
	}
	return added !== 0;
}
function keepOnly(bits, others) {
	let removed = 0;
	for (let i = 0; i < bits.length; i++) {
		removed |= bits[i] & ~others[i];
		bits[i] &= others[i];
	}
	return removed !== 0;
}
function countBelow(sorted, limit) {
	let [low, high] = [0, sorted.length];
	while (low < high) {
		const middle = low + high >> 1;
		if (sorted[middle] < limit) low = middle + 1;
		else high = middle;
	}
	return low;
}
// src/checks/logs/analysis/state-sets.ts
var StateSets = class {
	graph;
	initial;
	ids = new require_core.StateStore();
	sets = [];
	constructor(graph) {
		this.graph = graph;
		this.initial = this.setOf([graph.initial], true);
	}
	step(from, letter, budget) {
		let step = from.next.get(letter);
		if (step === null) throw new OutOfBudget();
		if (step === void 0) {
			const wasFresh = budget.used < budget.states / 2;
			try {
				step = this.search(from, letter, budget);
			} catch (error) {
				if (wasFresh) from.next.set(letter, null);
				throw error;
			}
			from.next.set(letter, step);
		}
		return step;
	}
	search(from, letter, budget) {
		const { graph } = this;
		const seen = new Set(from.states);
		const reached = new Set();
		let { isExact } = from;
		let fired;
		for (const state of seen) {
			if (letter === END && graph.isFinal(state)) return { to: this.setOf([state], true) };
			const moves = graph.towards(state, letter, false, budget);
			spend(budget, (1 + moves.length) / 8);
			for (const { firing, to, overflows } of moves) {
				if (letter.has(firing.transition)) {
					reached.add(to);
					fired ??= firing.transition;
				}
				if (!graph.recorded.isSilent[firing.transition]) continue;
				if (overflows) isExact = false;
				else seen.add(to);
			}
		}
		const states = [...reached].sort((a, b) => a - b);
		return {
			to: this.setOf(states, isExact),
			transition: fired
		};
	}
	setOf(states, isExact) {
		const id = this.ids.add([Number(isExact), ...states]);
		this.graph.size += 1 + (id < this.sets.length ? 0 : states.length / 8);
		return this.sets[id] ??= {
			id,
			states,
			isExact,
			next: new Map()
		};
	}
};
// src/checks/logs/analysis/ties.ts
var LONGEST_CASE = 2e3;
function bestOrder(sets, word, times, mustEnd, budget) {
	if (word.length > LONGEST_CASE) throw new OutOfBudget();
	const order = [...word.keys()];
	let furthest = {
		done: 0,
		order: [...order]
	};
	const tried = new Set();
	function search(set, done) {
		if (done > furthest.done) furthest = {
			done,
			order: [...order]
		};
		if (done === word.length) return !mustEnd || sets.step(set, END, budget).to.states.length > 0;
		let end = done + 1;
		while (end < word.length && times[end] !== void 0 && times[end] === times[done]) end++;
		const key = `${set.id} ${order.slice(done, end).join()}`;
		if (tried.has(key)) return false;
		tried.add(key);
		spend(budget, end - done);
		for (let pick = done; pick < end; pick++) {
			const letter = word[order[pick]];
			if (order.slice(done, pick).some((earlier) => word[earlier] === letter)) continue;
			const { to } = sets.step(set, letter, budget);
			if (to.states.length === 0) continue;
			order.splice(done, 0, ...order.splice(pick, 1));
			if (search(to, done + 1)) return true;
			order.splice(pick, 0, ...order.splice(done, 1));
		}
		return false;
	}
	return search(sets.initial, 0) ? order : furthest.order;
}
// src/checks/logs/analysis/replayer.ts
var UNDECIDED = {
	outcome: "undecided",
	followed: 0
};
var LEAST_SHARE = 1 / 256;
var LEAST_KEPT = 2e5;
var Replayer = class {
	recorded;
	maxStates;
	levels = new Map();
	shares = {
		replay: 1,
		alignment: 1,
		order: 1,
		example: 1
	};
	estimator;
	canEnd;
	constructor(recorded, maxStates) {
		this.recorded = recorded;
		this.maxStates = maxStates;
	}
	judge(word) {
		return this.within("replay", (budget) => {
			for (const pile of pilesFor(word)) {
				const { isExact, ...least } = follow(this.level("fewer", pile).sets, word, budget);
				if (isExact || least.outcome === "fit") return least;
				const most = tried(budget, (share) => follow(this.level("more", pile).sets, word, share));
				if (most?.outcome === least.outcome && most.followed === least.followed) return least;
			}
		}) ?? UNDECIDED;
	}
	align(word, least = 0) {
		if (word.length > 0 && !(this.canEnd ??= this.cheapest([], 0)?.cost !== 1e400)) return void 0;
		const alignment = this.cheapest(word, least);
		return alignment?.cost === 1e400 ? void 0 : alignment;
	}
	runOf(prefix) {
		return this.within("example", (budget) => {
			for (const pile of pilesFor(prefix)) {
				const { cost, moves } = this.aligner("fewer", pile).align(prefix, "prefix", budget);
				if (cost === 0) return moves.flatMap(({ firing }) => firing ?? []);
			}
		});
	}
	nextOf(prefix, candidates) {
		return this.within("example", (budget) => {
			for (const pile of pilesFor(prefix)) {
				const { sets } = this.level("fewer", pile);
				const set = prefix.reduce((from, letter) => sets.step(from, letter, budget).to, sets.initial);
				if (set.states.length > 0) return candidates.filter((letter) => sets.step(set, letter, budget).to.states.length > 0);
			}
		});
	}
	order(word, times, mustEnd) {
		return this.within("order", (budget) => bestOrder(this.level("fewer", 1).sets, word, times, mustEnd, budget));
	}
	cheapest(word, least) {
		return this.within("alignment", (budget) => {
			for (const pile of pilesFor(word)) {
				const found = this.aligner("fewer", pile).align(word, "whole", budget);
				if (found.isExact || found.cost <= least) return found;
				if (tried(budget, (share) => this.aligner("more", pile).align(word, "whole", share, found.cost))?.cost === 1e400) return found;
			}
		});
	}
	within(purpose, search) {
		const { levels, shares, maxStates } = this;
		let size = 0;
		for (const { graph } of levels.values()) size += graph.size;
		if (size > Math.max(maxStates, LEAST_KEPT)) levels.clear();
		try {
			return search(new require_core.Budget(maxStates * shares[purpose]));
		} catch (error) {
			if (!(error instanceof OutOfBudget)) throw error;
			shares[purpose] = Math.max(shares[purpose] / 2, LEAST_SHARE);
			return;
		}
	}
	level(side, pile) {
		return require_core.cached(this.levels, side === "fewer" ? -pile : pile, () => {
			const graph = new MoveGraph(this.recorded, side, pile);
			return {
				graph,
				sets: new StateSets(graph)
			};
		});
	}
	aligner(side, pile) {
		const level = this.level(side, pile);
		return level.aligner ??= new Aligner(level.graph, this.estimator ??= new Estimator(this.recorded));
	}
};
function tried(budget, search) {
	try {
		return search(budget.fraction(.25));
	} catch (error) {
		if (error instanceof OutOfBudget && budget.spend(0)) return void 0;
		throw error;
	}
}
function* pilesFor({ length }) {
	for (let pile = 1; pile < 2 * (length + 16); pile *= 2) yield pile;
}
function follow(sets, word, budget) {
	let set = sets.initial;
	let last;
	for (let followed = 0; followed < word.length; followed++) {
		const { to, transition } = sets.step(set, word[followed], budget);
		if (to.states.length === 0) return {
			outcome: "deviating",
			followed,
			last,
			isExact: to.isExact
		};
		set = to;
		last = transition;
	}
	const { states, isExact } = sets.step(set, END, budget).to;
	return {
		outcome: states.length > 0 ? "fit" : "unfinished",
		followed: word.length,
		last,
		isExact
	};
}
// src/checks/logs/bpmn.ts
function replayableProcess(process) {
	const translation = require_steps.stepsOfProcess(process, {
		hasInsidePlace: hasInstances,
		allowsSecondTokens: true
	});
	const net = withInstances(translation);
	const { moves, spots } = translation;
	const steps = net.transitions.map((_, index) => {
		const node = translation.steps.at(index);
		return node && !isRouting(node) ? node : void 0;
	});
	const nodes = require_core.nodesIn(process);
	const outside = new Set(nodes.filter(require_core.isCompensation).flatMap((node) => [node, ...node.body ? require_core.nodesIn(node.body) : []]));
	return {
		net,
		steps,
		isSilent: steps.map((node) => !node || !require_behaviour.isTask(node) || mayNotRun(node)),
		tasks: nodes.filter((node) => require_behaviour.isTask(node) && !outside.has(node)),
		routing: [...nodes.filter(isRouting), ...require_core.scopesIn(process).flatMap(({ flows }) => flows)],
		outside: [...outside],
		traceOf: (run) => require_core.bpmnTrace({
			net,
			moves,
			spots
		}, run),
		passedBy({ transition, chosen = [] }, isRecorded) {
			const move = moves.at(transition);
			const hasRun = move?.phase === "complete" && (isRecorded || !require_behaviour.isTask(move.node));
			const flows = [...net.transitions[transition].produce.map(({ place }) => place), ...chosen].map((place) => spots[place]).flatMap((spot) => spot.kind === "flow" ? spot.flow : []);
			return hasRun ? [move.node, ...flows] : flows;
		}
	};
}
function isRouting(node) {
	return require_core.isGateway(node) || require_core.hasEvent(node, "link") || require_core.isActivity(node) && !require_behaviour.isTask(node);
}
function mayNotRun({ repeats, xml }) {
	if (repeats === "loop") return require_core.flagOf(require_core.childNamed(xml, "standardLoopCharacteristics")?.attributes.testBefore) === true;
	const count = require_core.childNamed(require_core.childNamed(xml, "multiInstanceLoopCharacteristics"), "loopCardinality")?.text ?? "";
	return repeats !== void 0 && !/^[\s$#{=]*[1-9]\d*[\s}]*$/.test(count);
}
function hasInstances(node) {
	return node.body !== void 0 && !require_behaviour.isTask(node) && (node.repeats === "parallel" || mayNotRun(node));
}
function withInstances({ net, moves, spots }) {
	const added = new Map();
	const transitions = net.transitions.map((transition, index) => {
		const move = moves[index];
		if (move?.phase !== "enter" || !move.node.body) return transition;
		const { node } = move;
		const inside = transition.produce.find(({ place }) => {
			const spot = spots[place];
			return spot.kind === "inside" && spot.node === node;
		});
		const ready = transition.produce.find(({ place }) => {
			const spot = spots[place];
			return spot.kind === "scope" && spot.state === "ready" && spot.scope === node.body;
		});
		if (inside && ready && hasInstances(node)) added.set(node, [...node.repeats === "parallel" ? [{
			consume: [inside],
			produce: [inside, ready]
		}] : [], ...mayNotRun(node) ? [{
			consume: [ready],
			produce: []
		}] : []]);
		return {
			...transition,
			inhibit: transition.inhibit?.filter(({ place }) => place !== inside?.place)
		};
	});
	return {
		...net,
		transitions: transitions.concat([...added.values()].flat())
	};
}
// src/checks/logs/replayable.ts
function replayableOf(model, behaviour) {
	if (require_core.isProcess(model)) return replayableProcess(model.process);
	const { net, steps, tasks } = behaviour;
	const isEvent = (step) => "kind" in step && step.kind === "event";
	return {
		net,
		steps,
		isSilent: steps.map((step) => !step || isEvent(step)),
		tasks: tasks.filter((task) => !isEvent(task)),
		routing: net.transitions.flatMap(({ source }, index) => source && !steps[index] ? source : []),
		outside: [],
		traceOf: (run) => behaviour.traceOf(run),
		passedBy: ({ transition }) => [steps[transition] ?? net.transitions[transition].source ?? []].flat()
	};
}
// src/checks/logs/subject.ts
var UNKNOWN = new Set();
function subjectsIn(file, maxStates) {
	const subjects = [];
	for (const model of file.models) {
		const behaviour = model.behaviour?.();
		if (behaviour) subjects.push(new Subject(model, replayableOf(model, behaviour), behaviour.obstacle, maxStates, subjects));
	}
	return subjects;
}
var Subject = class {
	model;
	replayable;
	obstacle;
	neighbours;
	replayer;
	transitionsOf;
	stepsCalled;
	outsideCalled;
	routingCalled;
	meanings = new Map();
	letters = new Map();
	constructor(model, replayable, obstacle, maxStates, neighbours) {
		this.model = model;
		this.replayable = replayable;
		this.obstacle = obstacle;
		this.neighbours = neighbours;
		const { steps, tasks, outside, routing } = replayable;
		this.replayer = new Replayer(replayable, maxStates);
		this.transitionsOf = require_core.groupBy(steps.keys(), (transition) => steps[transition]);
		this.stepsCalled = indexOf([...new Set([...tasks, ...steps.flatMap((step) => step ?? [])])]);
		this.outsideCalled = indexOf(outside);
		this.routingCalled = indexOf(routing);
	}
	meaningOf(activity) {
		return this.meanings.get(activity) ?? require_core.cached(this.meanings, activity, () => {
			const isElsewhere = () => this.neighbours.some((other) => other.ownMeaningOf(activity));
			return this.ownMeaningOf(activity) ?? (isElsewhere() ? "other process" : UNKNOWN);
		});
	}
	takesPart(activity) {
		return typeof this.meaningOf(activity) !== "string";
	}
	wordOf(activities) {
		return activities.map((activity) => this.meaningOf(activity)).filter((each) => typeof each !== "string");
	}
	judge(activities) {
		return this.replayer.judge(this.wordOf(activities));
	}
	elementOf(activity) {
		return this.stepsCalled(activity).at(0);
	}
	tasksAfter(prefix) {
		const { tasks } = this.replayable;
		const letters = tasks.map((task) => require_core.cached(this.letters, task, () => this.letterOf([task])));
		const next = this.replayer.nextOf(prefix, letters);
		return next && tasks.filter((_, index) => next.includes(letters[index]));
	}
	ownMeaningOf(activity) {
		const steps = this.stepsCalled(activity);
		if (steps.length > 0) return this.letterOf(steps);
		if (this.routingCalled(activity).length > 0) return "routing";
		return this.outsideCalled(activity).length > 0 ? "outside" : void 0;
	}
	letterOf(steps) {
		return new Set(steps.flatMap((step) => this.transitionsOf.get(step) ?? []));
	}
};
function indexOf(elements) {
	const byId = require_core.groupBy(elements, ({ id }) => id.normalize());
	const byLabel = require_core.groupBy(elements, ({ label }) => label?.normalize());
	return (name) => {
		const identified = byId.get(name);
		const labelled = byLabel.get(name) ?? byLabel.get(`${name}+complete`);
		return (!identified || labelled?.includes(identified[0]) ? labelled : identified) ?? [];
	};
}
// src/checks/logs/conformance.ts
function casesBySubject(recording, chosen) {
	const { subjects, total } = recording;
	const bySubject = new Map();
	let best = chosen;
	for (const variant of total.variants) {
		const subject = variant.subject < 0 ? best ??= bestMatch(subjects, recording) : subjects[variant.subject];
		require_core.cached(bySubject, subject, () => []).push(variant);
	}
	return bySubject;
}
function bestMatch(subjects, { codes }) {
	const known = subjects.map((subject) => codes.activities.filter((each) => subject.elementOf(each)).length);
	return subjects[known.indexOf(known.reduce((a, b) => Math.max(a, b)))];
}
function conformanceOf(recording, subject, variants, earlier, onProgress) {
	const { codes, total } = recording;
	const policies = total.policies[recording.subjects.indexOf(subject)];
	const outcomes = {
		fit: 0,
		unfinished: 0,
		deviating: 0,
		undecided: 0
	};
	const sums = {
		cases: 0,
		events: 0,
		open: 0,
		gained: 0,
		notCompared: 0
	};
	const departures = new Map();
	const counts = new Float64Array(codes.activities.length);
	const judged = variants.map((variant, index) => {
		onProgress?.(index / variants.length);
		const { cases, isOpen } = variant;
		const activities = codes.decode(variant.codes);
		const judgement = judge(subject, variant, activities);
		const { outcome } = judgement;
		outcomes[outcome] += cases;
		sums.cases += cases;
		sums.events += cases * activities.length;
		if (outcome === "unfinished" && isOpen) sums.open += cases;
		for (let at = 0; at < activities.length; at++) counts[variant.codes.charCodeAt(at)] += cases;
		for (const policy of policies) if (!policy.needsEachCase) policy.add(activities.map((activity) => ({ activity })), isOpen, variant.first, cases);
		const isFault = faultOf(judgement, variant);
		const wasFault = earlier && faultOf(judge(earlier, variant, activities), variant);
		if (isFault === false && wasFault) sums.gained += cases;
		if (isFault && earlier && wasFault === void 0) sums.notCompared += cases;
		if (isFault) addDeparture(departures, subject, variant, activities, judgement, wasFault === false);
		return {
			variant,
			outcome
		};
	});
	for (const policy of policies) policy.settle(Number.isFinite(total.lastTime) ? total.lastTime : void 0);
	return {
		subject,
		...sums,
		variants: judged,
		outcomes,
		departures: [...departures.values()].sort((a, b) => b.cases - a.cases || a.example.name.position - b.example.name.position),
		activities: new Map(codes.activities.flatMap((each, code) => counts[code] > 0 ? [[each, counts[code]]] : [])),
		policies
	};
}
function judge(subject, { isRunning, isUnordered }, activities) {
	if (isUnordered) return UNDECIDED;
	const judgement = subject.judge(activities);
	return isRunning && judgement.outcome === "fit" ? {
		...judgement,
		outcome: "unfinished"
	} : judgement;
}
function faultOf({ outcome }, { isOpen }) {
	return outcome === "undecided" ? void 0 : outcome === "deviating" || outcome === "unfinished" && !isOpen;
}
function addDeparture(departures, subject, { cases, first: name }, all, { followed, last }, isNew) {
	const activities = all.filter((activity) => subject.takesPart(activity)).slice(0, followed + 1);
	const next = activities.at(followed);
	const kind = next === void 0 ? "unfinished" : subject.meaningOf(next) === UNKNOWN ? "unknown" : "deviating";
	const after = last === void 0 ? void 0 : subject.replayable.steps[last];
	const example = {
		name,
		activities,
		followed
	};
	const key = `${kind} ${isNew} ${kind === "unknown" ? next : after?.start}`;
	const departure = require_core.cached(departures, key, () => ({
		kind,
		isNew,
		after,
		cases: 0,
		came: new Map(),
		example
	}));
	departure.cases += cases;
	if (next !== void 0) departure.came.set(next, (departure.came.get(next) ?? 0) + cases);
	if ((followed - departure.example.followed || name.position - departure.example.name.position) < 0) Object.assign(departure, {
		example,
		after
	});
}
// src/checks/logs/words.ts
var MOST_PLACES = 10;
function casesThat(count, one, many) {
	return `${require_core.formatCount(count)} recorded ${count === 1 ? `case ${one}` : `cases ${many}`}`;
}
function caseInWords({ id, log }) {
	return `case ${require_core.quote(id)} of ${log}`;
}
function listed(texts) {
	return require_core.listInWords(texts, 4);
}
function deviationDrafts({ subject }, departures, log, base) {
	const rest = departures.length > 11 ? departures.slice(MOST_PLACES) : [];
	const since = base === void 0 ? "" : " since the base";
	const drafts = departures.slice(0, departures.length - rest.length).map((departure) => {
		const { kind, example } = departure;
		const what = kind === "unknown" ? `unknown ${example.activities.at(-1)}` : kind;
		return {
			...departureDraft(subject, departure, base),
			subject: `${log}: ${what}${since}`
		};
	});
	if (rest.length === 0) return drafts;
	const cases = rest.reduce((sum, departure) => sum + departure.cases, 0);
	const verb = base === void 0 ? casesThat(cases, "does not fit", "do not fit") : casesThat(cases, "no longer fits", "no longer fit");
	return [...drafts, {
		rule: require_core.LOG_DEVIATION,
		at: subject.model.element,
		subject: `${log}: other places${since}`,
		summary: `Another ${verb}, at ${require_core.counted(rest.length, "more place")}.`,
		fix: "`flowproof replay --format json` lists every place."
	}];
}
function departureDraft(subject, departure, base) {
	const { kind, after, cases, example } = departure;
	const prefix = subject.wordOf(example.activities.slice(0, example.followed));
	const next = example.activities.at(example.followed);
	const place = after ? `after ${require_core.quote(after)}` : "at the start";
	const deed = {
		deviating: casesThat(cases, "leaves", "leave") + ` the model ${place}`,
		unknown: casesThat(cases, "comes", "come") + ` to ${require_core.quote(next ?? "")}, which the model does not have`,
		unfinished: casesThat(cases, "stops", "stop") + ` ${place}, before the end of the model`
	}[kind];
	const lost = `This change makes ${require_core.formatCount(cases)} recorded ${cases === 1 ? "case" : "cases"} impossible`;
	const culprit = next === void 0 ? void 0 : subject.elementOf(next);
	return {
		rule: require_core.LOG_DEVIATION,
		at: (kind === "unknown" ? void 0 : after) ?? subject.model.element,
		summary: base === void 0 ? `${deed}.` : `${lost}${kind === "unknown" ? `: the model has no ${require_core.quote(next ?? "")}` : ` ${place}`}.`,
		why: [
			base === void 0 ? "" : `${cases === 1 ? "It" : "They"} fitted at ${base}.`,
			kind === "deviating" && departure.came.size > 1 ? `They go on with ${cameInWords(subject, departure)}.` : "",
			exampleInWords(subject, departure)
		].filter(Boolean).join(" "),
		fix: base === void 0 ? fixOf(subject, departure) : "Undo the change, unless such cases are meant to be ruled out.",
		related: culprit && culprit !== after ? [{
			at: culprit,
			message: "This came next."
		}] : [],
		trace: traceOf(subject, prefix),
		ending: next === void 0 ? "stops" : `${culprit ? require_core.titleOf(culprit) : require_core.shorten(next)} (not allowed)`
	};
}
function traceOf({ replayer, replayable }, prefix) {
	const run = prefix.length <= 1e3 ? replayer.runOf(prefix) : void 0;
	const recorded = new Set(prefix.flatMap((letter) => [...letter].map((index) => replayable.steps[index])));
	return run ? replayable.traceOf(run).map((step) => recorded.has(step.at) ? step : {
		...step,
		quiet: true
	}) : [];
}
function byFrequency({ came }) {
	return [...came].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}
function cameInWords(subject, departure) {
	return listed(byFrequency(departure).map(([activity, cases]) => `${require_core.quote(subject.elementOf(activity) ?? activity)} (${require_core.formatCount(cases)})`));
}
function exampleInWords(subject, { cases, example }) {
	const { name, activities, followed } = example;
	const tasks = subject.tasksAfter(subject.wordOf(activities.slice(0, followed)));
	const next = activities.at(followed);
	const who = cases === 1 ? `The ${caseInWords(name)}` : `The shortest, ${caseInWords(name)},`;
	const deed = next === void 0 ? "ends there" : `${followed === 0 ? "begins" : "goes on"} with ${require_core.quote(subject.elementOf(next) ?? next)}`;
	if (!tasks) return `${who} ${deed}.`;
	return `${who} ${deed}, where the model ${tasks.length > 0 ? `expects ${require_core.quoteAll(tasks, "or")}` : "has no further task"}.`;
}
function fixOf(subject, { kind, example }) {
	if (kind === "deviating") return "Draw this path if it is allowed. If it is not, the work went wrong.";
	if (kind === "unfinished") return "If these cases are still running, say that the log is `open`. If they may end there, draw that end.";
	const labels = subject.replayable.tasks.flatMap(({ label }) => label ?? []);
	const nearest = require_core.nearestName(example.activities.at(-1) ?? "", labels);
	return `${nearest === void 0 ? "Add the step to the model" : `If it is ${require_core.quote(nearest)}, spell both alike`}, or list it under \`ignore\` of the log in the config.`;
}
// src/checks/logs/policy-words.ts
function replayedPolicy({ monitor, counts, reason }, cases) {
	const { name } = monitor.policy;
	const obstacle = monitor.obstacle();
	if (obstacle !== void 0) return {
		name,
		met: 0,
		metSoFar: 0,
		pending: 0,
		broken: 0,
		undecided: cases,
		reason: obstacle
	};
	const { met, "met so far": metSoFar, pending, broken, undecided } = counts;
	return {
		name,
		met,
		metSoFar,
		pending,
		broken,
		undecided,
		...reason !== void 0 && { reason }
	};
}
function policiesInWords({ policies, cases }) {
	const answers = policies.map((tally) => replayedPolicy(tally, cases));
	const states = require_core.groupBy(answers, ({ met, broken, undecided }) => broken > 0 ? "broken" : undecided > 0 ? "undecided" : met < cases ? "unbroken so far" : "met in every case");
	if ((states.get("broken")?.length ?? 0) === answers.length) return "";
	if (answers.length === 1) return `The policy is ${[...states.keys()][0]}.`;
	const parts = [...states].map(([state, { length }]) => `${length} ${length === 1 ? "is" : "are"} ${state}`);
	return `Of ${answers.length} policies, ${listed(parts)}.`;
}
function policyDrafts({ subject, policies, cases }, log) {
	return policies.flatMap((tally) => {
		const { name, broken, undecided, reason } = replayedPolicy(tally, cases);
		const drafts = broken > 0 && tally.breach ? [violation(subject, tally, tally.breach, log)] : [];
		if (undecided > 0) drafts.push({
			rule: require_core.INCONCLUSIVE,
			severity: tally.monitor.policy.needsLog ? void 0 : "notice",
			at: subject.model.element,
			subject: `${log}: policy ${name}`,
			summary: `Whether ${casesThat(undecided, "meets", "meet")} the policy ${require_policy_words.quotePolicy({ name })} is not known.`,
			why: `${log} cannot tell, because ${reason}.`,
			fix: "Export what the policy needs with the log, and spell it alike in both."
		});
		return drafts;
	});
}
function violation(subject, { monitor, counts }, breach, log) {
	const { policy, demand } = monitor;
	const { name, kind, activities, hasEvent } = breach;
	const activity = hasEvent ? activities.at(-1) : void 0;
	const event = activity && `event ${activities.length}, ${require_core.quote(subject.elementOf(activity) ?? activity)}`;
	const deed = {
		forbidden: event ? `breaks it with ${event}` : "breaks it",
		overdue: event ? `runs out of time after ${event}` : "runs out of time",
		unmet: event ? `ends without meeting it after ${event}` : "ends without meeting it"
	}[kind];
	const who = counts.broken === 1 ? `The ${caseInWords(name)}` : `The first, ${caseInWords(name)},`;
	const steps = activities.length <= 1e3 ? activities.map((each) => subject.elementOf(each)) : [];
	return {
		rule: require_core.LOG_VIOLATION,
		at: monitor.elementOf(activity) ?? subject.model.element,
		subject: `${log}: ${policy.name}`,
		summary: `${casesThat(counts.broken, "breaks", "break")} the policy ${require_policy_words.quotePolicy(policy)}.`,
		why: `${demand === policy.name ? "" : `The policy demands ${demand}. `}${who} ${deed}.`,
		fix: `Look into ${counts.broken === 1 ? "this case" : "these cases"}, or correct the policy on ${require_policy_words.whereIs(policy)}.`,
		trace: steps.flatMap((at) => at ? { at } : []),
		...policy.severity && {
			severity: policy.severity,
			isSeverityConfigured: true
		}
	};
}
// src/formats/log/limits.ts
var MAX_LOG_BYTES = 0x40000000;
var MAX_RECORD_LENGTH = 1e6;
var MAX_LOG_DEPTH = 1e3;
var MAX_OPEN_EVENTS = 3e6;
var MAX_ACTIVITIES = 5e4;
var MAX_VARIANTS = 1e6;
function pastLogLimit(limit, what, line) {
	return new require_times.LogError(`it is past the limit of ${require_core.formatCount(limit)} ${what}.`, line);
}
// src/checks/logs/variants.ts
var ActivityCodes = class {
	codes = new Map();
	activities = [];
	encode(events) {
		let codes = "";
		for (const { activity } of events) {
			let code = this.codes.get(activity);
			if (code === void 0) {
				if (this.codes.size >= 5e4) throw pastLogLimit(MAX_ACTIVITIES, "different activities");
				this.codes.set(activity, code = this.activities.push(activity) - 1);
			}
			codes += String.fromCharCode(code);
		}
		return codes;
	}
	decode(codes) {
		const activities = [];
		for (let at = 0; at < codes.length; at++) activities.push(this.activities[codes.charCodeAt(at)]);
		return activities;
	}
};
var Variants = class {
	byKey = new Map();
	[Symbol.iterator]() {
		return this.byKey.values();
	}
	add(codes, traits, first, cases = 1) {
		const { subject, isOpen, isRunning, isUnordered } = traits;
		const key = String.fromCharCode(subject + 1, +isOpen + 2 * +isRunning + 4 * +isUnordered) + codes;
		const known = this.byKey.get(key);
		if (known) {
			known.cases += cases;
			if (first.position < known.first.position) known.first = kept(first);
		} else if (this.byKey.size >= 1e6) throw pastLogLimit(MAX_VARIANTS, "different cases");
		else this.byKey.set(key, {
			subject,
			isOpen,
			isRunning,
			isUnordered,
			codes: key.slice(2),
			cases,
			first: kept(first)
		});
	}
};
function kept(name) {
	return {
		...name,
		id: require_core.detached(name.id)
	};
}
// src/checks/logs/policies.ts
var PolicyTally = class {
	monitor;
	now;
	counts = {
		met: 0,
		"met so far": 0,
		pending: 0,
		broken: 0,
		undecided: 0
	};
	breach;
	reason;
	waiting = [];
	constructor(monitor, now) {
		this.monitor = monitor;
		this.now = now;
	}
	get needsEachCase() {
		return this.monitor.needsTime || this.monitor.attributes.length > 0;
	}
	add(events, isOpen, name, cases = 1) {
		const run = this.monitor.start();
		for (const event of events) run.step(event);
		const verdict = isOpen ? run.open(this.now) : run.finished();
		if ((verdict.answer === "pending" || verdict.answer === "met so far") && this.monitor.needsTime && this.now === void 0) this.waiting.push({
			verdictAt: (now) => run.open(now),
			name: kept(name),
			events
		});
		else this.count(verdict, events, name, cases);
	}
	merge(other) {
		for (const answer of Object.keys(this.counts)) this.counts[answer] += other.counts[answer];
		this.breach ??= other.breach;
		this.reason ??= other.reason;
		this.waiting = this.waiting.concat(other.waiting);
	}
	settle(lastTime) {
		for (const { verdictAt, name, events } of this.waiting.splice(0)) this.count(verdictAt(lastTime), events, name, 1);
	}
	count(verdict, events, name, cases) {
		this.counts[verdict.answer] += cases;
		if (verdict.answer === "undecided") this.reason ??= verdict.reason;
		if (verdict.answer !== "broken" || this.breach && this.breach.name.position < name.position) return;
		const { kind, event } = verdict.offence;
		const activities = events.slice(0, event ? events.indexOf(event) + 1 : void 0).map((each) => each.activity);
		this.breach = {
			name: kept(name),
			kind,
			activities,
			hasEvent: event !== void 0
		};
	}
};
// src/checks/logs/recording.ts
var monitors = require_core.lazyModule("./checks.policy.monitor.js");
var POSITIONS_PER_FILE = 2 ** 32;
var Recording = class {
	subjects;
	options;
	earlier;
	request;
	codes = new ActivityCodes();
	total;
	logs = [];
	monitors;
	ignored;
	reading;
	constructor(file, context, subjects, options, earlier = []) {
		this.subjects = subjects;
		this.options = options;
		this.earlier = earlier;
		const hasPolicies = context.settings.policies.length > 0;
		this.monitors = subjects.map(({ model }) => hasPolicies ? monitors.monitorsOf(file, model, context) : []);
		const all = this.monitors.flat();
		this.request = {
			...options,
			attributes: [...new Set(all.flatMap(({ attributes }) => attributes))],
			needsTime: all.some(({ needsTime }) => needsTime)
		};
		this.ignored = new Set(options.ignore?.map((activity) => require_core.labelOf(activity)?.normalize()));
		this.total = this.newTally();
	}
	begin(log) {
		const tally = this.reading = this.newTally();
		return (recorded) => this.add(recorded, log, tally);
	}
	commit(log) {
		const { total, reading } = this;
		this.logs.push(log);
		if (!reading) return;
		for (const variant of reading.variants) total.variants.add(variant.codes, variant, variant.first, variant.cases);
		const policies = reading.policies.flat();
		total.policies.flat().forEach((tally, index) => tally.merge(policies[index]));
		total.foreign += reading.foreign;
		total.lastTime = Math.max(total.lastTime, reading.lastTime);
		this.reading = void 0;
	}
	newTally() {
		const policies = this.monitors.map((own) => own.map((monitor) => new PolicyTally(monitor, this.options.now)));
		return {
			variants: new Variants(),
			policies,
			foreign: 0,
			lastTime: -1e400
		};
	}
	add(recorded, log, tally) {
		const { id, process, isRunning = false } = recorded;
		if (this.request.needsTime) {
			for (const { time = -1e400 } of recorded.events) if (time > tally.lastTime) tally.lastTime = time;
		}
		const subject = process === void 0 ? -1 : this.subjects.findIndex(({ model }) => model.element.id === process);
		if (process !== void 0 && subject < 0) return void tally.foreign++;
		const wanted = this.ignored.size > 0 ? recorded.events.filter(({ activity }) => !this.ignored.has(activity)) : recorded.events;
		const ordered = recorded.hasLooseTies ? this.untied(wanted, subject, !isRunning) : wanted;
		const events = ordered ?? wanted;
		const isOpen = isRunning || this.options.open === true;
		const name = {
			id,
			log,
			position: this.logs.length * POSITIONS_PER_FILE + recorded.position
		};
		tally.variants.add(this.codes.encode(events), {
			subject,
			isOpen,
			isRunning,
			isUnordered: !ordered
		}, name);
		for (const own of subject < 0 ? tally.policies : [tally.policies[subject]]) for (const policy of own) if (policy.needsEachCase) policy.add(events, isOpen, name);
	}
	untied(events, index, mustEnd) {
		const own = index < 0 ? this.subjects : [this.subjects[index]];
		const old = this.earlier.filter(({ model }) => own.some((each) => each.model.element.id === model.element.id));
		const orders = [];
		for (const subject of [...own, ...old]) {
			const steps = events.filter(({ activity }) => subject.takesPart(activity));
			if (steps.length === 0) continue;
			const order = orderedFor(subject, events, steps, mustEnd);
			if (order && follows(subject, order, mustEnd)) return order;
			orders.push(order);
		}
		return orders.length > 0 ? orders[0] : events;
	}
};
function follows(subject, events, mustEnd) {
	const { outcome } = subject.judge(events.map(({ activity }) => activity));
	return outcome === "fit" || outcome === "unfinished" && !mustEnd;
}
function orderedFor(subject, events, steps, mustEnd) {
	const times = steps.map(({ time }) => time);
	if (!times.some((time, index) => time !== void 0 && time === times[index + 1]) || follows(subject, steps, mustEnd)) return events;
	const order = subject.replayer.order(subject.wordOf(steps.map(({ activity }) => activity)), times, mustEnd);
	let next = 0;
	return order && events.map((event) => subject.takesPart(event.activity) ? steps[order[next++]] : event);
}
// src/checks/logs/remarks.ts
function omissionsOf({ subject, activities }, { total }) {
	const named = (meaning) => listed([...activities.keys()].filter((each) => subject.meaningOf(each) === meaning).map(require_core.quote));
	const [outside, elsewhere] = [named("outside"), named("other process")];
	return [
		outside && `Left out, because compensation is not replayed: ${outside}.`,
		elsewhere && `Left out, as steps of another process than ${require_core.quote(subject.model.element)}: ${elsewhere}.`,
		total.foreign > 0 ? `Left out: ${casesThat(total.foreign, "of", "of")} processes in other files.` : ""
	].filter(Boolean);
}
function isUnrelated({ subject, activities }) {
	return activities.size > 0 && [...activities.keys()].every((each) => subject.meaningOf(each) === UNKNOWN);
}
function outcomesInWords({ cases, outcomes, open }) {
	const { fit, unfinished, deviating, undecided } = outcomes;
	const are = (count, what) => count > 0 ? [`${require_core.formatCount(count)} ${count === 1 ? "is" : "are"} ${what}`] : [];
	const others = [
		...are(open, "still open"),
		...are(unfinished - open, "unfinished"),
		...deviating > 0 ? [`${require_core.formatCount(deviating)} ${deviating === 1 ? "deviates" : "deviate"}`] : [],
		...are(undecided, "undecided")
	];
	const share = `${require_core.formatCount(fit)} of ${require_core.formatCount(cases)} ${cases === 1 ? "case fits" : "cases fit"}`;
	return others.length > 0 ? `${share}; ${listed(others)}` : share;
}
function undecidedDrafts({ subject, outcomes }, log) {
	if (outcomes.undecided === 0) return [];
	return [{
		...inconclusiveLog(subject, log),
		summary: `Whether ${casesThat(outcomes.undecided, "fits", "fit")} ${require_core.quote(subject.model.element)} is not known.`,
		why: `The replay of ${log} used up its budget on ${outcomes.undecided === 1 ? "it" : "them"}.`,
		fix: "Raise --max-states or `limits.states`."
	}];
}
function inconclusiveLog({ model }, log) {
	return {
		rule: require_core.INCONCLUSIVE,
		at: model.element,
		subject: log
	};
}
// src/runner/logs/files.ts
function logFiles({ files }, config, lists) {
	const folder = config.file === void 0 ? lists.cwd : (0, node_path.dirname)(config.file);
	const root = lists.rootOf(folder);
	const isAllowed = (file, top) => require_core.isInside(top, file) && !require_core.isSkipped(require_core.relativePath(top, file).toLowerCase());
	const patterns = files.map(({ text }) => text.replaceAll("\\", "/")).filter((pattern) => isAllowed((0, node_path.resolve)(folder, pattern), root));
	const isName = (pattern) => (0, node_fs.existsSync)((0, node_path.resolve)(folder, pattern)) && require_core.mayBeFile((0, node_path.resolve)(folder, pattern));
	const globs = patterns.filter((pattern) => !isName(pattern));
	const matched = globs.some((glob) => !glob.startsWith("!")) ? require_globby.globbySync(globs, {
		cwd: folder,
		followSymbolicLinks: false,
		suppressErrors: true
	}) : [];
	return [...new Set([...patterns.filter(isName), ...matched].map((path) => (0, node_path.resolve)(folder, path)))].filter((file) => isAllowed(require_core.realPathOf(file), require_core.realPathOf(root))).sort(require_core.compareText);
}
// src/formats/log/case-ends.ts
var CaseEnds = class {
	hashes = new Float64Array(1024);
	rows = new Uint32Array(1024);
	size = 0;
	get(id) {
		return this.rows[this.slotOf(hashOf(id))];
	}
	set(id, row) {
		if (4 * this.size > 3 * this.rows.length) this.grow();
		this.put(hashOf(id), row);
	}
	clear() {
		this.rows.fill(0);
		this.size = 0;
	}
	put(hash, row) {
		const slot = this.slotOf(hash);
		if (this.rows[slot] === 0) this.size++;
		this.hashes[slot] = hash;
		this.rows[slot] = Math.max(row, this.rows[slot]);
	}
	slotOf(hash) {
		const mask = this.rows.length - 1;
		let slot = hash & mask;
		while (this.rows[slot] !== 0 && this.hashes[slot] !== hash) slot = slot + 1 & mask;
		return slot;
	}
	grow() {
		const { hashes, rows } = this;
		this.hashes = new Float64Array(2 * rows.length);
		this.rows = new Uint32Array(2 * rows.length);
		this.size = 0;
		rows.forEach((row, slot) => row > 0 && this.put(hashes[slot], row));
	}
};
function hashOf(id) {
	let low = 0x811c9dc5;
	let high = id.length;
	for (let i = 0; i < id.length; i++) {
		low = Math.imul(low ^ id.charCodeAt(i), 16777619);
		high = require_core.mix(high + low);
	}
	return (high >>> 12) * 2 ** 32 + (require_core.mix(low) >>> 0);
}
// src/formats/log/grouping.ts
var LEAST_PAUSE = 5e3;
var PATIENCE = 4;
var CaseGrouper = class {
	leastPause;
	open = new Map();
	ends = new CaseEnds();
	phase = "guessing";
	sink = () => {};
	current;
	row = 0;
	held = 0;
	pause = 0;
	nextSweep = 0;
	constructor(leastPause = LEAST_PAUSE) {
		this.leastPause = leastPause;
	}
	start(sink) {
		if (this.phase !== "knowing") this.forget();
		this.open.clear();
		this.sink = sink;
		this.current = void 0;
		this.row = this.held = 0;
		this.pause = this.nextSweep = this.leastPause;
	}
	caseOf(id) {
		if (++this.row >= this.nextSweep) this.sweep();
		const found = this.current?.id === id ? this.current : this.open.get(id) ?? this.begin(id);
		if (this.phase === "guessing") this.pause = Math.max(this.pause, PATIENCE * (this.row - found.lastRow));
		found.lastRow = this.row;
		return this.current = found;
	}
	add(to, row) {
		if (this.phase === "noting") return;
		to.events.push(row);
		if (++this.held <= 3e6) return;
		if (this.phase === "knowing") throw pastLogLimit(MAX_OPEN_EVENTS, "events in cases that are open at once");
		this.giveUpGuessing();
	}
	end() {
		for (const each of this.open.values()) this.close(each);
		if (this.phase !== "noting") return;
		this.phase = "knowing";
		throw new require_times.ReadAgain();
	}
	forget() {
		this.phase = "guessing";
		this.ends.clear();
	}
	begin(id) {
		if (this.phase === "guessing" && this.ends.get(id) > 0) this.giveUpGuessing();
		if (this.open.size >= 3e6) throw pastLogLimit(MAX_OPEN_EVENTS, "cases that are open at once");
		const { row } = this;
		const begun = {
			id: require_core.detached(id),
			events: [],
			position: row,
			lastRow: row,
			process: void 0,
			isRunning: false,
			hasLooseTies: false
		};
		this.open.set(begun.id, begun);
		return begun;
	}
	giveUpGuessing() {
		this.phase = "noting";
		this.pause = this.leastPause;
	}
	sweep() {
		const { row, pause, ends, phase } = this;
		for (const each of this.open.values()) if (phase === "knowing" ? ends.get(each.id) < row : row - each.lastRow > pause) this.close(each);
		this.current = void 0;
		this.nextSweep = row + Math.max(pause / 2, this.open.size);
	}
	close(closed) {
		this.open.delete(closed.id);
		this.held -= closed.events.length;
		if (this.phase !== "knowing") this.ends.set(closed.id, closed.lastRow);
		if (this.phase === "noting") return;
		sortByTime(closed.events);
		this.sink(closed);
	}
};
function sortByTime(events) {
	let time = -1e400;
	let rank = -1e400;
	if (events.every((event) => {
		if (event.time === void 0) return true;
		const follows = event.time > time || event.time === time && event.rank >= rank;
		({time, rank} = event);
		return follows;
	})) return;
	time = -Number.MAX_VALUE;
	events.map((event) => ({
		event,
		at: time = event.time ?? time
	})).sort((a, b) => a.at - b.at || a.event.rank - b.event.rank).forEach(({ event }, index) => events[index] = event);
}
// src/formats/log/names.ts
var Activities = class {
	known = new Map();
	of(written) {
		let activity = this.known.get(written);
		if (activity === void 0) {
			if (this.known.size >= 5e4) throw pastLogLimit(MAX_ACTIVITIES, "different activities");
			const copy = require_core.detached(written);
			this.known.set(copy, activity = require_core.labelOf(copy)?.normalize() ?? "");
		}
		return activity;
	}
};
function plainName(name) {
	return name.normalize().toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
function isSameAttribute(a, b) {
	const bare = (name) => plainName(name.replace(/^(org|case):/i, ""));
	return bare(a) === bare(b);
}
function completes(lifecycle) {
	return lifecycle === "complete" || /^((closed\.)?completed?|end(ed)?|unknown)?$/i.test(lifecycle.trim());
}
// src/formats/log/columns.ts
var USUAL = {
	case: "caseconceptname caseid case processinstanceid procinstid traceid trace instanceid casenumber caseno casekey fallid fall",
	activity: "conceptname activity activityname actname task taskname eventname event action step activityid aktivit\u00e4t",
	time: "timetimestamp completetimestamp completetime completiontime endtimestamp endtime timestamp datetime eventtime enddate completedat complete end time date zeitstempel starttimestamp starttime startdate start createdat",
	start: "starttimestamp starttime startdate start",
	lifecycle: "lifecycletransition lifecycle lifecycleid"
};
var HISTORY = {
	case: "processinstanceid procinstid",
	activity: "activityid actid",
	process: "processdefinitionkey procdefkey processdefinitionid procdefid",
	sequence: "sequencecounter transactionorder",
	cancelled: "canceled deletereason",
	state: "actinststate"
};
function columnsOf(header, request) {
	const names = header.map((name) => name.trim());
	const usual = finderIn(names);
	const isHistory = usual(HISTORY.case) >= 0 && usual(HISTORY.activity) >= 0 && usual("starttime endtime") >= 0;
	const known = isHistory ? {
		...USUAL,
		...HISTORY
	} : USUAL;
	const [caseColumn, activity, time] = [
		"case",
		"activity",
		"time"
	].map((role) => request[role] === void 0 ? usual(known[role]) : named(names, request[role]));
	if (caseColumn < 0 || activity < 0) return void 0;
	if (time < 0 && request.time !== void 0) throw noColumn(request.time, names);
	for (const column of [
		caseColumn,
		activity,
		time
	]) if (column >= 0 && names.lastIndexOf(names[column]) !== column) throw new require_times.LogError(`two columns are called "${require_core.shorten(names[column])}". Rename one.`);
	const start = usual(USUAL.start);
	return {
		names,
		case: caseColumn,
		activity,
		time,
		date: time >= 0 && time === usual("time") ? usual("date") : -1,
		start: start === time || request.time !== void 0 ? -1 : start,
		lifecycle: usual(USUAL.lifecycle),
		attributes: request.attributes.map((name) => [name, attributeColumn(names, name)]).filter(([, column]) => column >= 0),
		history: isHistory ? {
			process: usual(HISTORY.process),
			sequence: usual(HISTORY.sequence),
			cancelled: usual(HISTORY.cancelled),
			state: usual(HISTORY.state)
		} : void 0
	};
}
function noHeader(header, layout) {
	const names = header.map((name) => name.trim());
	const usual = finderIn(names);
	for (const given of [layout.case, layout.activity]) if (given !== void 0 && named(names, given) < 0) return noColumn(given, names);
	const roles = ["case", "activity"].filter((role) => !layout[role] && usual(USUAL[role]) < 0);
	const keys = roles.map((role) => `"${role}"`).join(" and ");
	const reason = `no column has a usual name for the ${roles.join(" or the ")}. Set ${keys} to the column's name.`;
	return new require_times.LogError(reason, void 0, listOf(names));
}
function noColumn(name, names) {
	return new require_times.LogError(`it has no column "${name}".`, void 0, listOf(names));
}
var MOST_LISTED = 12;
function listOf(names) {
	return `Its columns are ${names.slice(0, MOST_LISTED).map((name) => `"${require_core.shorten(name)}"`).join(", ")}${names.length > MOST_LISTED ? " and more" : ""}.`;
}
function finderIn(names) {
	const plain = names.map(plainName);
	return (candidates) => candidates.split(" ").map((candidate) => plain.indexOf(candidate)).find((column) => column >= 0) ?? -1;
}
function named(names, name) {
	return names.includes(name) ? names.indexOf(name) : names.map(plainName).indexOf(plainName(name) || name);
}
function attributeColumn(names, name) {
	return names.includes(name) ? names.indexOf(name) : names.findIndex((each) => isSameAttribute(each, name));
}
// src/formats/log/table.ts
var CANCELLED_STATE = "2";
var MOST_SHARED = 1e4;
var NOTHING = /^(|f|false|0|null|\\N)$/i;
var Table = class {
	columns;
	times;
	cases;
	activities = new Activities();
	shared = new Map();
	incomplete = 0;
	constructor(columns, times, cases) {
		this.columns = columns;
		this.times = times;
		this.cases = cases;
	}
	add(cells, line) {
		const { columns, cases } = this;
		const width = columns.names.length;
		if (cells.length > width && cells.slice(width).some((cell) => cell.trim() !== "")) throw new require_times.LogError("a row has more cells than the header. Put quotes around a cell with a delimiter.", line);
		const id = cellOf(cells, columns.case).trim();
		const activity = this.activities.of(cellOf(cells, columns.activity));
		if (id === "" || activity === "") {
			if (cells.every((cell) => cell.trim() === "")) return;
			const name = columns.names[id === "" ? columns.case : columns.activity];
			throw new require_times.LogError(`a row has nothing under "${name}". Fill it in, or remove the row.`, line);
		}
		if (id === columns.names[columns.case] && activity === columns.names[columns.activity]) return;
		const own = cases.caseOf(id);
		const time = this.timeOf(cells, line);
		const isRunning = time === void 0 && !NOTHING.test(cellOf(cells, columns.start).trim());
		if (isRunning) own.isRunning = true;
		if (columns.history) this.noteHistory(own, cells);
		if (columns.history && activity.endsWith("#multiInstanceBody")) return;
		if (isRunning || !this.isCompleted(cells)) this.incomplete++;
		else cases.add(own, {
			activity,
			time,
			attributes: this.attributesOf(cells),
			rank: this.rankOf(cells, line)
		});
	}
	end() {
		this.times.finish();
		this.cases.end();
		return [...this.columns.time < 0 ? ["No column has a usual name for the time, so events count in the order of the file. Set \"time\" to name one."] : [], ...incompleteNote(this.incomplete)];
	}
	timeOf(cells, line) {
		const { time, date } = this.columns;
		if (time < 0) return void 0;
		const text = cellOf(cells, time);
		const isHour = date >= 0 && /^\s*(\d\d?:|$)/.test(text);
		return this.times.read(isHour ? `${cellOf(cells, date)} ${text}` : text, line);
	}
	isCompleted(cells) {
		const { lifecycle, history } = this.columns;
		if (lifecycle >= 0 && !completes(cellOf(cells, lifecycle))) return false;
		if (!history) return true;
		return cellOf(cells, history.state) !== CANCELLED_STATE && NOTHING.test(cellOf(cells, history.cancelled));
	}
	noteHistory(own, cells) {
		const { history, names } = this.columns;
		own.hasLooseTies = true;
		if (own.process !== void 0 || !history || history.process < 0) return;
		const text = cellOf(cells, history.process).trim();
		own.process = (/key/i.test(names[history.process]) ? text : /^(.+):\d+:/.exec(text)?.[1]) || void 0;
	}
	rankOf(cells, line) {
		const { history, start } = this.columns;
		if (!history) return 0;
		if (history.sequence >= 0) return Number(cellOf(cells, history.sequence)) || 0;
		return this.times.read(cellOf(cells, start), line) ?? 0;
	}
	attributesOf(cells) {
		const { attributes } = this.columns;
		if (attributes.length === 0) return void 0;
		let key = cellOf(cells, attributes[0][1]);
		for (let i = 1; i < attributes.length; i++) key += `\0${key.length}\0${cellOf(cells, attributes[i][1])}`;
		let shared = this.shared.get(key);
		if (!shared) {
			if (this.shared.size >= MOST_SHARED) this.shared.clear();
			const values = attributes.map(([name, column]) => [name, require_core.detached(cellOf(cells, column).trim())]);
			this.shared.set(require_core.detached(key), shared = new Map(values.filter(([, value]) => value !== "")));
		}
		return shared;
	}
};
function incompleteNote(count) {
	const events = `${require_core.formatCount(count)} ${count === 1 ? "event that does" : "events that do"}`;
	return count > 0 ? [`Left out: ${events} not complete an activity, such as a start or a cancellation.`] : [];
}
function cellOf(cells, column) {
	return column >= 0 && column < cells.length ? cells[column] : "";
}
// src/formats/log/json.ts
var HISTORY_KEYS = ["endTime", "canceled"];
var [NEWLINE, QUOTE, BACKSLASH, OPEN_BRACE, CLOSE_BRACE] = [..."\n\"\\{}"].map((sign) => sign.charCodeAt(0));
var JsonLogParser = class {
	request;
	times;
	cases;
	table;
	keys = [];
	rest = "";
	depth = 0;
	lists = 0;
	isInString = false;
	isEscaped = false;
	line = 1;
	objectLine = 1;
	constructor(request, times, cases) {
		this.request = request;
		this.times = times;
		this.cases = cases;
	}
	write(text) {
		let start = 0;
		for (let at = 0; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (this.isInString) {
				this.isInString = this.isEscaped || code !== QUOTE;
				this.isEscaped = !this.isEscaped && code === BACKSLASH;
			} else if (code === NEWLINE) this.line++;
			else if (code === OPEN_BRACE) {
				if (this.depth++ === 0) [start, this.objectLine] = [at, this.line];
			} else if (this.depth === 0) this.between(text[at]);
			else if (code === QUOTE) this.isInString = true;
			else if (code === CLOSE_BRACE && --this.depth === 0) {
				this.add(this.rest + text.slice(start, at + 1));
				this.rest = "";
			}
		}
		if (this.depth > 0) this.rest += text.slice(start);
		if (this.rest.length > 1e6) throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one object", this.objectLine);
	}
	end() {
		if (this.depth > 0 || this.lists !== 0) throw new require_times.LogError("its JSON is cut off.", this.line);
		return this.table?.end() ?? [];
	}
	between(sign) {
		if (sign === "[") this.lists++;
		else if (sign === "]") this.lists--;
		else if (!" ,\r	".includes(sign)) throw new require_times.LogError("its JSON is not a list of objects.", this.line);
	}
	add(json) {
		let object;
		try {
			object = JSON.parse(json);
		} catch {
			throw new require_times.LogError("an object is not valid JSON.", this.objectLine);
		}
		this.table ??= this.tableFor(Object.keys(object));
		const cells = this.keys.map((key) => typeof object[key] === "object" ? "" : String(object[key] ?? ""));
		this.table.add(cells, this.objectLine);
	}
	tableFor(keys) {
		const { request } = this;
		const first = columnsOf(keys, request);
		if (!first) throw noHeader(keys, request);
		const missing = request.attributes.filter((name) => !first.attributes.some(([found]) => found === name));
		this.keys = [...new Set([
			...keys,
			...first.history ? HISTORY_KEYS : [],
			...missing
		])];
		return new Table(columnsOf(this.keys, request) ?? first, this.times, this.cases);
	}
};
// src/formats/log/xes.ts
var [LOG, TRACE, EVENT, EVENT_ATTRIBUTE] = [
	1,
	2,
	3,
	4
];
var MAX_KEYS_REMEMBERED = 1e4;
var XesParser = class {
	request;
	times;
	sink;
	parser = new require_core.Parser();
	activities = new Activities();
	wanted = new Map();
	keys;
	rest = "";
	pending = 0;
	lines = 1;
	depth = 0;
	traces = 0;
	incomplete = 0;
	strays = 0;
	trace;
	event;
	constructor(request, times, sink) {
		this.request = request;
		this.times = times;
		this.sink = sink;
		const { case: id = "concept:name", activity = "concept:name", time = "time:timestamp" } = request;
		this.keys = {
			case: id.replace(/^case:/, ""),
			activity,
			time
		};
		const lineOf = (context) => this.lines + context().line;
		this.parser.on("openTag", (name, attributes) => this.open(name, attributes)).on("closeTag", (...args) => {
			try {
				this.close();
			} catch (error) {
				throw error instanceof require_times.LogError ? new require_times.LogError(error.message, lineOf(args[3]), error.evidence) : error;
			}
		}).on("error", (...[error, context]) => {
			throw new require_times.LogError(`its XML is damaged or cut off (${error.message}).`, lineOf(context));
		});
	}
	write(piece) {
		const text = this.rest + piece;
		const cut = text.lastIndexOf(">", text.lastIndexOf("<")) + 1;
		this.rest = text.slice(cut);
		this.pending += cut;
		this.parser.write(text.slice(0, cut));
		for (let at = text.indexOf("\n"); at >= 0 && at < cut; at = text.indexOf("\n", at + 1)) this.lines++;
		if (this.pending + this.rest.length > 1e6) throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one element", this.lines);
	}
	end() {
		this.parser.write(this.rest).end();
		this.times.finish();
		const strays = this.strays > 0 ? [`Left out: ${require_core.counted(this.strays, "event")} outside any trace.`] : [];
		return [...incompleteNote(this.incomplete), ...strays];
	}
	open(name, xml) {
		const depth = ++this.depth;
		const { trace, event } = this;
		this.pending = 0;
		if (depth === EVENT_ATTRIBUTE && event) {
			const { key = "", value = "" } = xml();
			if (key === this.keys.activity) event.activity = value;
			else if (key === this.keys.time) event.time = value;
			else if (key === "lifecycle:transition") event.completes = completes(value);
			this.keep(event, name, key, value);
		} else if (depth === EVENT && trace) {
			if (isNamed(name, "event")) return void (this.event = { completes: true });
			const { key = "", value = "" } = xml();
			if (key === this.keys.case) trace.id = require_core.decodeEntities(value);
			this.keep(trace, name, key, value);
		} else if (depth === TRACE) {
			if (isNamed(name, "trace")) this.trace = { events: [] };
			else if (isNamed(name, "event")) this.strays++;
		} else if (depth === LOG && !isNamed(name, "log")) throw new require_times.LogError(`it is XML that starts with <${require_core.shorten(name)}>, and XES starts with <log>.`);
		else if (depth > 1e3) throw pastLogLimit(MAX_LOG_DEPTH, "elements inside each other");
	}
	keep(owner, type, key, value) {
		if (this.request.attributes.length === 0) return;
		let names = this.wanted.get(key);
		if (!names) {
			names = this.request.attributes.filter((name) => isSameAttribute(name, require_core.decodeEntities(key)));
			if (this.wanted.size < MAX_KEYS_REMEMBERED) this.wanted.set(key, names);
		}
		for (const name of names) {
			if (value === "" || name !== key && owner.attributes?.has(name)) continue;
			const typed = isNamed(type, "boolean") ? /^(true|1)$/i.test(value) : require_core.decodeEntities(value);
			(owner.attributes ??= new Map()).set(name, typed);
		}
	}
	close() {
		const depth = this.depth--;
		const { trace, event } = this;
		if (depth === EVENT && trace && event) {
			this.event = void 0;
			if (!event.completes) return void this.incomplete++;
			const activity = this.activities.of(require_core.decodeEntities(event.activity ?? ""));
			if (activity === "") throw new require_times.LogError(`an event has no "${this.keys.activity}". Set "activity" to the key that names it.`);
			const time = this.request.needsTime ? this.times.read(event.time ?? "", this.lines) : void 0;
			if (trace.events.push({
				activity,
				time,
				attributes: event.attributes
			}) > 3e6) throw pastLogLimit(MAX_OPEN_EVENTS, "events in one case");
		} else if (depth === TRACE && trace) {
			this.trace = void 0;
			const position = ++this.traces;
			if (trace.id === void 0 && this.request.case !== void 0) throw new require_times.LogError(`a trace has no "${this.keys.case}".`);
			const shared = trace.attributes;
			const events = shared ? trace.events.map((each) => ({
				...each,
				attributes: new Map([...shared, ...each.attributes ?? []])
			})) : trace.events;
			this.sink({
				id: trace.id ?? `#${position}`,
				events,
				position
			});
		}
	}
};
function isNamed(name, local) {
	return name === local || name.endsWith(local) && name[name.length - local.length - 1] === ":";
}
// node_modules/csv-parse/lib/api/CsvError.js
var CsvError = class CsvError extends Error {
	constructor(code, message, options, ...contexts) {
		if (Array.isArray(message)) message = message.join(" ").trim();
		super(message);
		if (Error.captureStackTrace !== void 0) Error.captureStackTrace(this, CsvError);
		this.code = code;
		for (const context of contexts) for (const key in context) {
			const value = context[key];
			this[key] = Buffer.isBuffer(value) ? value.toString(options.encoding) : value == null ? value : JSON.parse(JSON.stringify(value));
		}
	}
};
// node_modules/csv-parse/lib/utils/is_object.js
var is_object = function(obj) {
	return typeof obj === "object" && obj !== null && !Array.isArray(obj);
};
// node_modules/csv-parse/lib/api/normalize_columns_array.js
var normalize_columns_array = function(columns) {
	const normalizedColumns = [];
	for (let i = 0, l = columns.length; i < l; i++) {
		const column = columns[i];
		if (column === void 0 || column === null || column === false) normalizedColumns[i] = { disabled: true };
		else if (typeof column === "string" || typeof column === "number") normalizedColumns[i] = { name: `${column}` };
		else if (is_object(column)) {
			if (typeof column.name !== "string") throw new CsvError("CSV_OPTION_COLUMNS_MISSING_NAME", [
				"Option columns missing name:",
				`property "name" is required at position ${i}`,
				"when column is an object literal"
			]);
			normalizedColumns[i] = column;
		} else throw new CsvError("CSV_INVALID_COLUMN_DEFINITION", [
			"Invalid column definition:",
			"expect a string or a literal object,",
			`got ${JSON.stringify(column)} at position ${i}`
		]);
	}
	return normalizedColumns;
};
// node_modules/csv-parse/lib/utils/ResizeableBuffer.js
var ResizeableBuffer = class {
	constructor(size = 100) {
		this.size = size;
		this.length = 0;
		this.buf = Buffer.allocUnsafe(size);
	}
	prepend(val) {
		if (Buffer.isBuffer(val)) {
			const length = this.length + val.length;
			if (length >= this.size) {
				this.resize();
				if (length >= this.size) throw Error("INVALID_BUFFER_STATE");
			}
			const buf = this.buf;
			this.buf = Buffer.allocUnsafe(this.size);
			val.copy(this.buf, 0);
			buf.copy(this.buf, val.length);
			this.length += val.length;
		} else {
			const length = this.length++;
			if (length === this.size) this.resize();
			const buf = this.clone();
			this.buf[0] = val;
			buf.copy(this.buf, 1, 0, length);
		}
	}
	append(val) {
		const length = this.length++;
		if (length === this.size) this.resize();
		this.buf[length] = val;
	}
	clone() {
		return Buffer.from(this.buf.slice(0, this.length));
	}
	resize() {
		const length = this.length;
		this.size = this.size * 2;
		const buf = Buffer.allocUnsafe(this.size);
		this.buf.copy(buf, 0, 0, length);
		this.buf = buf;
	}
	toString(encoding) {
		if (encoding) return this.buf.toString(encoding, 0, this.length);
		else return Uint8Array.prototype.slice.call(this.buf.slice(0, this.length));
	}
	toJSON() {
		return this.toString("utf8");
	}
	reset() {
		this.length = 0;
	}
};
// node_modules/csv-parse/lib/api/init_state.js
var init_state = function(options) {
	const timchars = [
		32,
		9,
		10,
		13,
		12,
		11,
		160,
		5760,
		8192,
		8193,
		8194,
		8195,
		8196,
		8197,
		8198,
		8199,
		8200,
		8201,
		8202,
		8232,
		8233,
		8239,
		8287,
		12288,
		65279
	].reduce((acc, codepoint) => {
		const encoded = Buffer.from(String.fromCharCode(codepoint), options.encoding);
		if (codepoint !== 63 && encoded.length === 1 && encoded[0] === 63) return acc;
		acc.push(encoded);
		return acc;
	}, []);
	const timcharFirstBytes = new Uint8Array(256);
	for (const t of timchars) timcharFirstBytes[t[0]] = 1;
	return {
		bomSkipped: false,
		bufBytesStart: 0,
		castField: options.cast_function,
		commenting: false,
		delimiterBufPrevious: void 0,
		delimiterDiscovered: false,
		error: void 0,
		enabled: options.from_line === 1,
		escaping: false,
		escapeIsQuote: Buffer.isBuffer(options.escape) && Buffer.isBuffer(options.quote) && Buffer.compare(options.escape, options.quote) === 0,
		expectedRecordLength: Array.isArray(options.columns) ? options.columns.length : void 0,
		field: new ResizeableBuffer(20),
		firstLineToHeaders: options.cast_first_line_to_header,
		needMoreDataSize: Math.max(options.comment !== null ? options.comment.length : 0, ...options.delimiter ? options.delimiter.map((delimiter) => delimiter.length) : [], options.delimiter_auto ? 1 : 0, options.quote !== null ? options.quote.length : 0, ...timchars.map((t) => t.length)),
		previousBuf: void 0,
		quoting: false,
		stop: false,
		rawBuffer: new ResizeableBuffer(100),
		record: [],
		recordHasError: false,
		record_length: 0,
		recordDelimiterMaxLength: options.record_delimiter.length === 0 ? 0 : Math.max(...options.record_delimiter.map((v) => v.length)),
		trimChars: [Buffer.from(" ", options.encoding)[0], Buffer.from("	", options.encoding)[0]],
		wasQuoting: false,
		wasRowDelimiter: false,
		timchars,
		timcharFirstBytes
	};
};
// node_modules/csv-parse/lib/utils/underscore.js
var underscore = function(str) {
	return str.replace(/([A-Z])/g, function(_, match) {
		return "_" + match.toLowerCase();
	});
};
// node_modules/csv-parse/lib/api/normalize_options.js
var normalize_options = function(opts) {
	const options = {};
	for (const opt in opts) options[underscore(opt)] = opts[opt];
	if (options.encoding === void 0 || options.encoding === true) options.encoding = "utf8";
	else if (options.encoding === null || options.encoding === false) options.encoding = null;
	else if (typeof options.encoding !== "string" && options.encoding !== null) throw new CsvError("CSV_INVALID_OPTION_ENCODING", [
		"Invalid option encoding:",
		"encoding must be a string or null to return a buffer,",
		`got ${JSON.stringify(options.encoding)}`
	], options);
	if (options.bom === void 0 || options.bom === null || options.bom === false) options.bom = false;
	else if (options.bom !== true) throw new CsvError("CSV_INVALID_OPTION_BOM", [
		"Invalid option bom:",
		"bom must be true,",
		`got ${JSON.stringify(options.bom)}`
	], options);
	options.cast_function = null;
	if (options.cast === void 0 || options.cast === null || options.cast === false || options.cast === "") options.cast = void 0;
	else if (typeof options.cast === "function") {
		options.cast_function = options.cast;
		options.cast = true;
	} else if (options.cast !== true) throw new CsvError("CSV_INVALID_OPTION_CAST", [
		"Invalid option cast:",
		"cast must be true or a function,",
		`got ${JSON.stringify(options.cast)}`
	], options);
	if (options.cast_date === void 0 || options.cast_date === null || options.cast_date === false || options.cast_date === "") options.cast_date = false;
	else if (options.cast_date === true) options.cast_date = function(value) {
		const date = Date.parse(value);
		return !isNaN(date) ? new Date(date) : value;
	};
	else if (typeof options.cast_date !== "function") throw new CsvError("CSV_INVALID_OPTION_CAST_DATE", [
		"Invalid option cast_date:",
		"cast_date must be true or a function,",
		`got ${JSON.stringify(options.cast_date)}`
	], options);
	options.cast_first_line_to_header = void 0;
	if (options.columns === true) options.cast_first_line_to_header = void 0;
	else if (typeof options.columns === "function") {
		options.cast_first_line_to_header = options.columns;
		options.columns = true;
	} else if (Array.isArray(options.columns)) options.columns = normalize_columns_array(options.columns);
	else if (options.columns === void 0 || options.columns === null || options.columns === false) options.columns = false;
	else throw new CsvError("CSV_INVALID_OPTION_COLUMNS", [
		"Invalid option columns:",
		"expect an array, a function or true,",
		`got ${JSON.stringify(options.columns)}`
	], options);
	if (options.group_columns_by_name === void 0 || options.group_columns_by_name === null || options.group_columns_by_name === false) options.group_columns_by_name = false;
	else if (options.group_columns_by_name !== true) throw new CsvError("CSV_INVALID_OPTION_GROUP_COLUMNS_BY_NAME", [
		"Invalid option group_columns_by_name:",
		"expect an boolean,",
		`got ${JSON.stringify(options.group_columns_by_name)}`
	], options);
	else if (options.columns === false) throw new CsvError("CSV_INVALID_OPTION_GROUP_COLUMNS_BY_NAME", ["Invalid option group_columns_by_name:", "the `columns` mode must be activated."], options);
	if (options.comment === void 0 || options.comment === null || options.comment === false || options.comment === "") options.comment = null;
	else {
		if (typeof options.comment === "string") options.comment = Buffer.from(options.comment, options.encoding);
		if (!Buffer.isBuffer(options.comment)) throw new CsvError("CSV_INVALID_OPTION_COMMENT", [
			"Invalid option comment:",
			"comment must be a buffer or a string,",
			`got ${JSON.stringify(options.comment)}`
		], options);
	}
	if (options.comment_no_infix === void 0 || options.comment_no_infix === null || options.comment_no_infix === false) options.comment_no_infix = false;
	else if (options.comment_no_infix !== true) throw new CsvError("CSV_INVALID_OPTION_COMMENT", [
		"Invalid option comment_no_infix:",
		"value must be a boolean,",
		`got ${JSON.stringify(options.comment_no_infix)}`
	], options);
	if (options.delimiter_auto === void 0 || options.delimiter_auto === null || options.delimiter_auto === false) options.delimiter_auto = false;
	else if (options.delimiter_auto === true) options.delimiter_auto = {};
	else if (!is_object(options.delimiter_auto)) throw new CsvError("CSV_INVALID_OPTION_DELIMITER_AUTO", [
		"Invalid option delimiter_auto:",
		"delimiter_auto must be a boolean or a configuration object,",
		`got ${JSON.stringify(options.delimiter_auto)}`
	], options);
	if (options.delimiter_auto) {
		if (options.delimiter_auto.preferred === void 0) options.delimiter_auto.preferred = {
			[",".charCodeAt(0)]: 1.8,
			["	".charCodeAt(0)]: 1.8,
			[";".charCodeAt(0)]: 1.6,
			[" ".charCodeAt(0)]: 1.6,
			[":".charCodeAt(0)]: 1.5,
			[".".charCodeAt(0)]: 1.4,
			["/".charCodeAt(0)]: 1.4
		};
		else if (!is_object(options.delimiter_auto.preferred)) throw new CsvError("CSV_INVALID_OPTION_DELIMITER_AUTO", [
			"Invalid option delimiter_auto:",
			"preferred must be an object,",
			`got ${JSON.stringify(options.delimiter_auto.preferred)}`
		], options);
		if (options.delimiter_auto.score === void 0) options.delimiter_auto.score = (info, options) => {
			return (info.total - info.std) * (options.preferred[info.char_code] || 1);
		};
		else if (typeof options.delimiter_auto.score !== "function") throw new CsvError("CSV_INVALID_OPTION_DELIMITER_AUTO", [
			"Invalid option delimiter_auto:",
			"score must be a function,",
			`got ${JSON.stringify(options.delimiter_auto.score)}`
		], options);
		if (options.delimiter_auto.size === void 0) options.delimiter_auto.size = 2048;
		else if (typeof options.delimiter_auto.size !== "number") throw new CsvError("CSV_INVALID_OPTION_DELIMITER_AUTO", [
			"Invalid option delimiter_auto:",
			"size must be a number,",
			`got ${JSON.stringify(options.delimiter_auto.size)}`
		], options);
	}
	const delimiter_json = JSON.stringify(options.delimiter);
	if (options.delimiter_auto !== false) options.delimiter = [];
	if (!Array.isArray(options.delimiter)) {
		if (options.delimiter === void 0 || options.delimiter === null || options.delimiter === false) options.delimiter = Buffer.from(",", options.encoding);
		options.delimiter = [options.delimiter];
	}
	options.delimiter = options.delimiter.map(function(delimiter) {
		if (typeof delimiter === "string") delimiter = Buffer.from(delimiter, options.encoding);
		if (!Buffer.isBuffer(delimiter) || delimiter.length === 0) throw new CsvError("CSV_INVALID_OPTION_DELIMITER", [
			"Invalid option delimiter:",
			"delimiter must be a non empty string or buffer or array of string|buffer,",
			`got ${delimiter_json}`
		], options);
		return delimiter;
	});
	if (options.escape === void 0 || options.escape === true) options.escape = Buffer.from("\"", options.encoding);
	else if (typeof options.escape === "string") options.escape = Buffer.from(options.escape, options.encoding);
	else if (options.escape === null || options.escape === false) options.escape = null;
	if (options.escape !== null) {
		if (!Buffer.isBuffer(options.escape)) throw new Error(`Invalid Option: escape must be a buffer, a string or a boolean, got ${JSON.stringify(options.escape)}`);
	}
	if (options.from === void 0 || options.from === null) options.from = 1;
	else {
		if (typeof options.from === "string" && /\d+/.test(options.from)) options.from = parseInt(options.from);
		if (Number.isInteger(options.from)) {
			if (options.from < 0) throw new Error(`Invalid Option: from must be a positive integer, got ${JSON.stringify(opts.from)}`);
		} else throw new Error(`Invalid Option: from must be an integer, got ${JSON.stringify(options.from)}`);
	}
	if (options.from_line === void 0 || options.from_line === null) options.from_line = 1;
	else {
		if (typeof options.from_line === "string" && /\d+/.test(options.from_line)) options.from_line = parseInt(options.from_line);
		if (Number.isInteger(options.from_line)) {
			if (options.from_line <= 0) throw new Error(`Invalid Option: from_line must be a positive integer greater than 0, got ${JSON.stringify(opts.from_line)}`);
		} else throw new Error(`Invalid Option: from_line must be an integer, got ${JSON.stringify(opts.from_line)}`);
	}
	if (options.ignore_last_delimiters === void 0 || options.ignore_last_delimiters === null) options.ignore_last_delimiters = false;
	else if (typeof options.ignore_last_delimiters === "number") {
		options.ignore_last_delimiters = Math.floor(options.ignore_last_delimiters);
		if (options.ignore_last_delimiters === 0) options.ignore_last_delimiters = false;
	} else if (typeof options.ignore_last_delimiters !== "boolean") throw new CsvError("CSV_INVALID_OPTION_IGNORE_LAST_DELIMITERS", [
		"Invalid option `ignore_last_delimiters`:",
		"the value must be a boolean value or an integer,",
		`got ${JSON.stringify(options.ignore_last_delimiters)}`
	], options);
	if (options.ignore_last_delimiters === true && options.columns === false) throw new CsvError("CSV_IGNORE_LAST_DELIMITERS_REQUIRES_COLUMNS", ["The option `ignore_last_delimiters`", "requires the activation of the `columns` option"], options);
	if (options.info === void 0 || options.info === null || options.info === false) options.info = false;
	else if (options.info !== true) throw new Error(`Invalid Option: info must be true, got ${JSON.stringify(options.info)}`);
	if (options.max_record_size === void 0 || options.max_record_size === null || options.max_record_size === false) options.max_record_size = 0;
	else if (Number.isInteger(options.max_record_size) && options.max_record_size >= 0) {} else if (typeof options.max_record_size === "string" && /\d+/.test(options.max_record_size)) options.max_record_size = parseInt(options.max_record_size);
	else throw new Error(`Invalid Option: max_record_size must be a positive integer, got ${JSON.stringify(options.max_record_size)}`);
	if (options.objname === void 0 || options.objname === null || options.objname === false) options.objname = void 0;
	else if (Buffer.isBuffer(options.objname)) {
		if (options.objname.length === 0) throw new Error(`Invalid Option: objname must be a non empty buffer`);
		if (options.encoding === null) {} else options.objname = options.objname.toString(options.encoding);
	} else if (typeof options.objname === "string") {
		if (options.objname.length === 0) throw new Error(`Invalid Option: objname must be a non empty string`);
	} else if (typeof options.objname === "number") {} else throw new Error(`Invalid Option: objname must be a string or a buffer, got ${options.objname}`);
	if (options.objname !== void 0) {
		if (typeof options.objname === "number") {
			if (options.columns !== false) throw Error("Invalid Option: objname index cannot be combined with columns or be defined as a field");
		} else if (options.columns === false) throw Error("Invalid Option: objname field must be combined with columns or be defined as an index");
	}
	if (options.on_record === void 0 || options.on_record === null) options.on_record = void 0;
	else if (typeof options.on_record !== "function") throw new CsvError("CSV_INVALID_OPTION_ON_RECORD", [
		"Invalid option `on_record`:",
		"expect a function,",
		`got ${JSON.stringify(options.on_record)}`
	], options);
	if (options.on_skip !== void 0 && options.on_skip !== null && typeof options.on_skip !== "function") throw new Error(`Invalid Option: on_skip must be a function, got ${JSON.stringify(options.on_skip)}`);
	if (options.quote === null || options.quote === false || options.quote === "") options.quote = null;
	else {
		if (options.quote === void 0 || options.quote === true) options.quote = Buffer.from("\"", options.encoding);
		else if (typeof options.quote === "string") options.quote = Buffer.from(options.quote, options.encoding);
		if (!Buffer.isBuffer(options.quote)) throw new Error(`Invalid Option: quote must be a buffer or a string, got ${JSON.stringify(options.quote)}`);
	}
	if (options.raw === void 0 || options.raw === null || options.raw === false) options.raw = false;
	else if (options.raw !== true) throw new Error(`Invalid Option: raw must be true, got ${JSON.stringify(options.raw)}`);
	if (options.record_delimiter === void 0) options.record_delimiter = [];
	else if (typeof options.record_delimiter === "string" || Buffer.isBuffer(options.record_delimiter)) {
		if (options.record_delimiter.length === 0) throw new CsvError("CSV_INVALID_OPTION_RECORD_DELIMITER", [
			"Invalid option `record_delimiter`:",
			"value must be a non empty string or buffer,",
			`got ${JSON.stringify(options.record_delimiter)}`
		], options);
		options.record_delimiter = [options.record_delimiter];
	} else if (!Array.isArray(options.record_delimiter)) throw new CsvError("CSV_INVALID_OPTION_RECORD_DELIMITER", [
		"Invalid option `record_delimiter`:",
		"value must be a string, a buffer or array of string|buffer,",
		`got ${JSON.stringify(options.record_delimiter)}`
	], options);
	options.record_delimiter = options.record_delimiter.map(function(rd, i) {
		if (typeof rd !== "string" && !Buffer.isBuffer(rd)) throw new CsvError("CSV_INVALID_OPTION_RECORD_DELIMITER", [
			"Invalid option `record_delimiter`:",
			"value must be a string, a buffer or array of string|buffer",
			`at index ${i},`,
			`got ${JSON.stringify(rd)}`
		], options);
		else if (rd.length === 0) throw new CsvError("CSV_INVALID_OPTION_RECORD_DELIMITER", [
			"Invalid option `record_delimiter`:",
			"value must be a non empty string or buffer",
			`at index ${i},`,
			`got ${JSON.stringify(rd)}`
		], options);
		if (typeof rd === "string") rd = Buffer.from(rd, options.encoding);
		return rd;
	});
	if (typeof options.relax_column_count === "boolean") {} else if (options.relax_column_count === void 0 || options.relax_column_count === null) options.relax_column_count = false;
	else throw new Error(`Invalid Option: relax_column_count must be a boolean, got ${JSON.stringify(options.relax_column_count)}`);
	if (typeof options.relax_column_count_less === "boolean") {} else if (options.relax_column_count_less === void 0 || options.relax_column_count_less === null) options.relax_column_count_less = false;
	else throw new Error(`Invalid Option: relax_column_count_less must be a boolean, got ${JSON.stringify(options.relax_column_count_less)}`);
	if (typeof options.relax_column_count_more === "boolean") {} else if (options.relax_column_count_more === void 0 || options.relax_column_count_more === null) options.relax_column_count_more = false;
	else throw new Error(`Invalid Option: relax_column_count_more must be a boolean, got ${JSON.stringify(options.relax_column_count_more)}`);
	if (typeof options.relax_quotes === "boolean") {} else if (options.relax_quotes === void 0 || options.relax_quotes === null) options.relax_quotes = false;
	else throw new Error(`Invalid Option: relax_quotes must be a boolean, got ${JSON.stringify(options.relax_quotes)}`);
	if (typeof options.skip_empty_lines === "boolean") {} else if (options.skip_empty_lines === void 0 || options.skip_empty_lines === null) options.skip_empty_lines = false;
	else throw new Error(`Invalid Option: skip_empty_lines must be a boolean, got ${JSON.stringify(options.skip_empty_lines)}`);
	if (typeof options.skip_records_with_empty_values === "boolean") {} else if (options.skip_records_with_empty_values === void 0 || options.skip_records_with_empty_values === null) options.skip_records_with_empty_values = false;
	else throw new Error(`Invalid Option: skip_records_with_empty_values must be a boolean, got ${JSON.stringify(options.skip_records_with_empty_values)}`);
	if (typeof options.skip_records_with_error === "boolean") {} else if (options.skip_records_with_error === void 0 || options.skip_records_with_error === null) options.skip_records_with_error = false;
	else throw new Error(`Invalid Option: skip_records_with_error must be a boolean, got ${JSON.stringify(options.skip_records_with_error)}`);
	if (options.rtrim === void 0 || options.rtrim === null || options.rtrim === false) options.rtrim = false;
	else if (options.rtrim !== true) throw new Error(`Invalid Option: rtrim must be a boolean, got ${JSON.stringify(options.rtrim)}`);
	if (options.ltrim === void 0 || options.ltrim === null || options.ltrim === false) options.ltrim = false;
	else if (options.ltrim !== true) throw new Error(`Invalid Option: ltrim must be a boolean, got ${JSON.stringify(options.ltrim)}`);
	if (options.trim === void 0 || options.trim === null || options.trim === false) options.trim = false;
	else if (options.trim !== true) throw new Error(`Invalid Option: trim must be a boolean, got ${JSON.stringify(options.trim)}`);
	if (options.trim === true && opts.ltrim !== false) options.ltrim = true;
	else if (options.ltrim !== true) options.ltrim = false;
	if (options.trim === true && opts.rtrim !== false) options.rtrim = true;
	else if (options.rtrim !== true) options.rtrim = false;
	if (options.to === void 0 || options.to === null) options.to = -1;
	else if (options.to !== -1) {
		if (typeof options.to === "string" && /\d+/.test(options.to)) options.to = parseInt(options.to);
		if (Number.isInteger(options.to)) {
			if (options.to <= 0) throw new Error(`Invalid Option: to must be a positive integer greater than 0, got ${JSON.stringify(opts.to)}`);
		} else throw new Error(`Invalid Option: to must be an integer, got ${JSON.stringify(opts.to)}`);
	}
	if (options.to_line === void 0 || options.to_line === null) options.to_line = -1;
	else if (options.to_line !== -1) {
		if (typeof options.to_line === "string" && /\d+/.test(options.to_line)) options.to_line = parseInt(options.to_line);
		if (Number.isInteger(options.to_line)) {
			if (options.to_line <= 0) throw new Error(`Invalid Option: to_line must be a positive integer greater than 0, got ${JSON.stringify(opts.to_line)}`);
		} else throw new Error(`Invalid Option: to_line must be an integer, got ${JSON.stringify(opts.to_line)}`);
	}
	return options;
};
// node_modules/csv-parse/lib/utils/delimiter_discover.js
var delimiter_discover = function(records, options) {
	if (!options) ({delimiter_auto: options} = normalize_options({ delimiter_auto: true }));
	if (typeof records === "string") records = Buffer.from(records);
	if (Buffer.isBuffer(records)) records = ((data) => {
		const records = [];
		const parser = transform({ delimiter: [] });
		const push = (record) => records.push(record);
		const close = () => {};
		const error = parser.parse(data, true, push, close);
		if (error !== void 0) throw error;
		return records;
	})(records);
	const info = Array(127).fill().map(() => ({ lines: [] }));
	records.map(([record], line) => {
		for (let i = 0, l = record.length; i < l; i++) {
			const code = record.charCodeAt(i);
			if (info[code].lines[line] === void 0) info[code].lines[line] = 0;
			info[code].lines[line]++;
		}
	});
	info.map((info, i) => {
		info.char_code = i;
		info.std = std(info.lines);
		info.total = info.lines.reduce((acc, val) => acc + val, 0);
		info.preferred = !!options.preferred[i];
		info.score = options.score(info, options);
	});
	const result = info.reduce((acc, info) => acc.score > info.score ? acc : info, {});
	return String.fromCharCode(result.char_code);
};
var std = function(array) {
	const n = array.length;
	if (n === 0) return 0;
	const mean = array.reduce((a, b) => a + b) / n;
	return Math.sqrt(array.map((x) => Math.pow(x - mean, 2)).reduce((a, b) => a + b) / n);
};
// node_modules/csv-parse/lib/api/index.js
var isRecordEmpty = function(record) {
	return record.every((field) => field == null || field.toString && field.toString().trim() === "");
};
var cr = 13;
var nl = 10;
var boms = {
	utf8: Buffer.from([
		239,
		187,
		191
	]),
	utf16le: Buffer.from([255, 254])
};
var transform = function(original_options = {}) {
	const info = {
		bytes: 0,
		bytes_records: 0,
		comment_lines: 0,
		empty_lines: 0,
		invalid_field_length: 0,
		lines: 1,
		records: 0
	};
	const options = normalize_options(original_options);
	return {
		info,
		original_options,
		options,
		state: init_state(options),
		__needMoreData: function(i, bufLen, end) {
			if (end) return false;
			const { encoding, escape, quote } = this.options;
			const { quoting, needMoreDataSize, recordDelimiterMaxLength } = this.state;
			return bufLen - i - 1 < Math.max(needMoreDataSize, recordDelimiterMaxLength === 0 ? Buffer.from("\r\n", encoding).length : recordDelimiterMaxLength, quoting ? (escape === null ? 0 : escape.length) + quote.length : 0, quoting ? quote.length + recordDelimiterMaxLength : 0);
		},
		parse: function(nextBuf, end, push, close) {
			const { bom, comment_no_infix, delimiter_auto, encoding, from_line, ltrim, max_record_size, raw, relax_quotes, rtrim, skip_empty_lines, to, to_line } = this.options;
			let { comment, escape, quote, record_delimiter } = this.options;
			const { bomSkipped, delimiterDiscovered, delimiterBufPrevious, rawBuffer, escapeIsQuote } = this.state;
			if (!delimiterDiscovered && delimiter_auto) {
				let delimiterBuf;
				if (delimiterBufPrevious === void 0) delimiterBuf = nextBuf;
				else if (delimiterBufPrevious !== void 0 && nextBuf === void 0) delimiterBuf = delimiterBufPrevious;
				else delimiterBuf = Buffer.concat([delimiterBufPrevious, nextBuf]);
				nextBuf = void 0;
				if (end || delimiterBuf.length > delimiter_auto.size) {
					this.options.delimiter = [Buffer.from(delimiter_discover(delimiterBuf, this.options.delimiter_auto))];
					this.state.previousBuf = delimiterBuf;
					this.state.delimiterBufPrevious = void 0;
					this.state.delimiterDiscovered = true;
				} else {
					this.state.delimiterBufPrevious = delimiterBuf;
					return;
				}
			}
			const { previousBuf } = this.state;
			let buf;
			if (previousBuf === void 0) {
				if (nextBuf === void 0) {
					close();
					return;
				} else buf = nextBuf;
			} else if (previousBuf !== void 0 && nextBuf === void 0) buf = previousBuf;
			else buf = Buffer.concat([previousBuf, nextBuf]);
			if (bomSkipped === false) {
				if (bom === false) this.state.bomSkipped = true;
				else if (buf.length < 3) {
					if (end === false) {
						this.state.previousBuf = buf;
						return;
					}
				} else {
					for (const encoding in boms) if (boms[encoding].compare(buf, 0, boms[encoding].length) === 0) {
						const bomLength = boms[encoding].length;
						this.state.bufBytesStart += bomLength;
						buf = buf.slice(bomLength);
						const options = normalize_options({
							...this.original_options,
							encoding
						});
						for (const key in options) this.options[key] = options[key];
						({comment, escape, quote} = this.options);
						break;
					}
					this.state.bomSkipped = true;
				}
			}
			const bufLen = buf.length;
			let pos = 0;
			for (; pos < bufLen; pos++) {
				if (this.__needMoreData(pos, bufLen, end)) break;
				if (this.state.wasRowDelimiter === true) {
					this.info.lines++;
					this.state.wasRowDelimiter = false;
				}
				if (to_line !== -1 && this.info.lines > to_line) {
					this.state.stop = true;
					close();
					return;
				}
				if (this.state.quoting === false && record_delimiter.length === 0) {
					if (this.__autoDiscoverRecordDelimiter(buf, pos)) record_delimiter = this.options.record_delimiter;
				}
				const chr = buf[pos];
				if (raw === true) rawBuffer.append(chr);
				if ((chr === cr || chr === nl) && this.state.wasRowDelimiter === false) this.state.wasRowDelimiter = true;
				if (this.state.escaping === true) this.state.escaping = false;
				else {
					if (escape !== null && this.state.quoting === true && this.__isEscape(buf, pos, chr) && pos + escape.length < bufLen) {
						if (escapeIsQuote) {
							if (this.__isQuote(buf, pos + escape.length)) {
								this.state.escaping = true;
								pos += escape.length - 1;
								continue;
							}
						} else {
							this.state.escaping = true;
							pos += escape.length - 1;
							continue;
						}
					}
					if (this.state.commenting === false && this.__isQuote(buf, pos)) {
						if (this.state.quoting === true) {
							const nextChr = buf[pos + quote.length];
							const isNextChrTrimable = rtrim && this.__isCharTrimable(buf, pos + quote.length);
							const isNextChrComment = comment !== null && this.__compareBytes(comment, buf, pos + quote.length, nextChr);
							const isNextChrDelimiter = this.__isDelimiter(buf, pos + quote.length, nextChr);
							const isNextChrRecordDelimiter = record_delimiter.length === 0 ? this.__autoDiscoverRecordDelimiter(buf, pos + quote.length) : this.__isRecordDelimiter(nextChr, buf, pos + quote.length);
							if (escape !== null && this.__isEscape(buf, pos, chr) && this.__isQuote(buf, pos + escape.length)) pos += escape.length - 1;
							else if (!nextChr || isNextChrDelimiter || isNextChrRecordDelimiter || isNextChrComment || isNextChrTrimable) {
								this.state.quoting = false;
								this.state.wasQuoting = true;
								pos += quote.length - 1;
								continue;
							} else if (relax_quotes === false) {
								const err = this.__error(new CsvError("CSV_INVALID_CLOSING_QUOTE", [
									"Invalid Closing Quote:",
									`got "${String.fromCharCode(nextChr)}"`,
									`at line ${this.info.lines}`,
									"instead of delimiter, record delimiter, trimable character",
									"(if activated) or comment"
								], this.options, this.__infoField()));
								if (err !== void 0) return err;
							} else {
								this.state.quoting = false;
								this.state.wasQuoting = true;
								this.state.field.prepend(quote);
								pos += quote.length - 1;
							}
						} else if (this.state.field.length !== 0) {
							if (relax_quotes === false) {
								const info = this.__infoField();
								const bom = Object.keys(boms).map((b) => boms[b].equals(this.state.field.toString()) ? b : false).filter(Boolean)[0];
								const err = this.__error(new CsvError("INVALID_OPENING_QUOTE", [
									"Invalid Opening Quote:",
									`a quote is found on field ${JSON.stringify(info.column)} at line ${info.lines}, value is ${JSON.stringify(this.state.field.toString(encoding))}`,
									bom ? `(${bom} bom)` : void 0
								], this.options, info, { field: this.state.field }));
								if (err !== void 0) return err;
							}
						} else {
							this.state.quoting = true;
							pos += quote.length - 1;
							continue;
						}
					}
					if (this.state.quoting === false) {
						const recordDelimiterLength = this.__isRecordDelimiter(chr, buf, pos);
						if (recordDelimiterLength !== 0) {
							if (this.state.commenting && this.state.wasQuoting === false && this.state.record.length === 0 && this.state.field.length === 0) this.info.comment_lines++;
							else {
								if (this.state.enabled === false && this.info.lines + (this.state.wasRowDelimiter === true ? 1 : 0) >= from_line) {
									this.state.enabled = true;
									this.__resetField();
									this.__resetRecord();
									pos += recordDelimiterLength - 1;
									continue;
								}
								if (skip_empty_lines === true && this.state.wasQuoting === false && this.state.record.length === 0 && this.state.field.length === 0) {
									this.info.empty_lines++;
									pos += recordDelimiterLength - 1;
									continue;
								}
								this.info.bytes = this.state.bufBytesStart + pos;
								const errField = this.__onField();
								if (errField !== void 0) return errField;
								this.info.bytes = this.state.bufBytesStart + pos + recordDelimiterLength;
								const errRecord = this.__onRecord(push);
								if (errRecord !== void 0) return errRecord;
								if (to !== -1 && this.info.records >= to) {
									this.state.stop = true;
									close();
									return;
								}
							}
							this.state.commenting = false;
							pos += recordDelimiterLength - 1;
							continue;
						}
						if (this.state.commenting) continue;
						if (comment !== null && (comment_no_infix === false || this.state.record.length === 0 && this.state.field.length === 0)) {
							if (this.__compareBytes(comment, buf, pos, chr) !== 0) {
								this.state.commenting = true;
								continue;
							}
						}
						const delimiterLength = this.__isDelimiter(buf, pos, chr);
						if (delimiterLength !== 0) {
							this.info.bytes = this.state.bufBytesStart + pos;
							const errField = this.__onField();
							if (errField !== void 0) return errField;
							pos += delimiterLength - 1;
							continue;
						}
					}
				}
				if (this.state.commenting === false) {
					if (max_record_size !== 0 && this.state.record_length + this.state.field.length > max_record_size) return this.__error(new CsvError("CSV_MAX_RECORD_SIZE", [
						"Max Record Size:",
						"record exceed the maximum number of tolerated bytes",
						`of ${max_record_size}`,
						`at line ${this.info.lines}`
					], this.options, this.__infoField()));
				}
				const lappend = ltrim === false || this.state.quoting === true || this.state.field.length !== 0 || !this.__isCharTrimable(buf, pos);
				const rappend = rtrim === false || this.state.wasQuoting === false;
				if (lappend === true && rappend === true) this.state.field.append(chr);
				else if (rtrim === true && !this.__isCharTrimable(buf, pos)) return this.__error(new CsvError("CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE", [
					"Invalid Closing Quote:",
					"found non trimable byte after quote",
					`at line ${this.info.lines}`
				], this.options, this.__infoField()));
				else {
					if (lappend === false) pos += this.__isCharTrimable(buf, pos) - 1;
					continue;
				}
			}
			if (end === true) {
				if (this.state.quoting === true) {
					const err = this.__error(new CsvError("CSV_QUOTE_NOT_CLOSED", ["Quote Not Closed:", `the parsing is finished with an opening quote at line ${this.info.lines}`], this.options, this.__infoField()));
					if (err !== void 0) return err;
				} else if (this.state.wasQuoting === true || this.state.record.length !== 0 || this.state.field.length !== 0) {
					this.info.bytes = this.state.bufBytesStart + pos;
					const errField = this.__onField();
					if (errField !== void 0) return errField;
					const errRecord = this.__onRecord(push);
					if (errRecord !== void 0) return errRecord;
				} else if (this.state.wasRowDelimiter === true) this.info.empty_lines++;
				else if (this.state.commenting === true) this.info.comment_lines++;
			} else {
				this.state.bufBytesStart += pos;
				this.state.previousBuf = buf.slice(pos);
			}
			if (this.state.wasRowDelimiter === true) {
				this.info.lines++;
				this.state.wasRowDelimiter = false;
			}
		},
		__onRecord: function(push) {
			const { columns, group_columns_by_name, encoding, info, from, relax_column_count, relax_column_count_less, relax_column_count_more, raw, skip_records_with_empty_values } = this.options;
			const { enabled, record } = this.state;
			if (enabled === false) return this.__resetRecord();
			const recordLength = record.length;
			if (columns === true) {
				if (skip_records_with_empty_values === true && isRecordEmpty(record)) {
					this.__resetRecord();
					return;
				}
				return this.__firstLineToColumns(record);
			}
			if (columns === false && this.info.records === 0) this.state.expectedRecordLength = recordLength;
			if (recordLength !== this.state.expectedRecordLength) {
				const err = columns === false ? new CsvError("CSV_RECORD_INCONSISTENT_FIELDS_LENGTH", [
					"Invalid Record Length:",
					`expect ${this.state.expectedRecordLength},`,
					`got ${recordLength} on line ${this.info.lines}`
				], this.options, this.__infoField(), { record }) : new CsvError("CSV_RECORD_INCONSISTENT_COLUMNS", [
					"Invalid Record Length:",
					`columns length is ${columns.length},`,
					`got ${recordLength} on line ${this.info.lines}`
				], this.options, this.__infoField(), { record });
				if (relax_column_count === true || relax_column_count_less === true && recordLength < this.state.expectedRecordLength || relax_column_count_more === true && recordLength > this.state.expectedRecordLength) {
					this.info.invalid_field_length++;
					this.state.error = err;
				} else {
					const finalErr = this.__error(err);
					if (finalErr) return finalErr;
				}
			}
			if (skip_records_with_empty_values === true && isRecordEmpty(record)) {
				this.__resetRecord();
				return;
			}
			if (this.state.recordHasError === true) {
				this.__resetRecord();
				this.state.recordHasError = false;
				return;
			}
			this.info.records++;
			if (from === 1 || this.info.records >= from) {
				const { objname } = this.options;
				if (columns !== false) {
					const obj = {};
					for (let i = 0, l = record.length; i < l; i++) {
						if (columns[i] === void 0 || columns[i].disabled) continue;
						if (group_columns_by_name === true && Object.hasOwn(obj, columns[i].name)) {
							if (Array.isArray(obj[columns[i].name])) obj[columns[i].name] = obj[columns[i].name].concat(record[i]);
							else obj[columns[i].name] = [obj[columns[i].name], record[i]];
						} else Object.defineProperty(obj, columns[i].name, {
							value: record[i],
							enumerable: true,
							writable: true,
							configurable: true
						});
					}
					if (raw === true || info === true) {
						const extRecord = Object.assign({ record: obj }, raw === true ? { raw: this.state.rawBuffer.toString(encoding) } : {}, info === true ? { info: this.__infoRecord() } : {});
						const err = this.__push(objname === void 0 ? extRecord : [obj[objname], extRecord], push);
						if (err) return err;
					} else {
						const err = this.__push(objname === void 0 ? obj : [obj[objname], obj], push);
						if (err) return err;
					}
				} else if (raw === true || info === true) {
					const extRecord = Object.assign({ record }, raw === true ? { raw: this.state.rawBuffer.toString(encoding) } : {}, info === true ? { info: this.__infoRecord() } : {});
					const err = this.__push(objname === void 0 ? extRecord : [record[objname], extRecord], push);
					if (err) return err;
				} else {
					const err = this.__push(objname === void 0 ? record : [record[objname], record], push);
					if (err) return err;
				}
			}
			this.__resetRecord();
		},
		__firstLineToColumns: function(record) {
			const { firstLineToHeaders } = this.state;
			try {
				const headers = firstLineToHeaders === void 0 ? record : firstLineToHeaders.call(null, record);
				if (!Array.isArray(headers)) return this.__error(new CsvError("CSV_INVALID_COLUMN_MAPPING", [
					"Invalid Column Mapping:",
					"expect an array from column function,",
					`got ${JSON.stringify(headers)}`
				], this.options, this.__infoField(), { headers }));
				const normalizedHeaders = normalize_columns_array(headers);
				this.state.expectedRecordLength = normalizedHeaders.length;
				this.options.columns = normalizedHeaders;
				this.__resetRecord();
				return;
			} catch (err) {
				return err;
			}
		},
		__resetRecord: function() {
			if (this.options.raw === true) this.state.rawBuffer.reset();
			this.state.error = void 0;
			this.state.record = [];
			this.state.record_length = 0;
		},
		__onField: function() {
			const { cast, encoding, rtrim, max_record_size } = this.options;
			const { enabled, wasQuoting } = this.state;
			if (enabled === false) return this.__resetField();
			let field = this.state.field.toString(encoding);
			if (rtrim === true && wasQuoting === false) field = field.trimRight();
			if (cast === true) {
				const [err, f] = this.__cast(field);
				if (err !== void 0) return err;
				field = f;
			}
			this.state.record.push(field);
			if (max_record_size !== 0 && typeof field === "string") this.state.record_length += field.length;
			this.__resetField();
		},
		__resetField: function() {
			this.state.field.reset();
			this.state.wasQuoting = false;
		},
		__push: function(record, push) {
			const { on_record } = this.options;
			if (on_record !== void 0) {
				const info = this.__infoRecord();
				try {
					record = on_record.call(null, record, info);
				} catch (err) {
					return err;
				}
				if (record === void 0 || record === null) return;
			}
			this.info.bytes_records += this.info.bytes;
			push(record);
		},
		__cast: function(field) {
			const { columns, relax_column_count } = this.options;
			if (Array.isArray(columns) === true && relax_column_count && this.options.columns.length <= this.state.record.length) return [void 0, void 0];
			if (this.state.castField !== null) try {
				const info = this.__infoField();
				return [void 0, this.state.castField.call(null, field, info)];
			} catch (err) {
				return [err];
			}
			if (this.__isFloat(field)) return [void 0, parseFloat(field)];
			else if (this.options.cast_date !== false) {
				const info = this.__infoField();
				return [void 0, this.options.cast_date.call(null, field, info)];
			}
			return [void 0, field];
		},
		__compareBytes: function(sourceBuf, targetBuf, targetPos, firstByte) {
			if (sourceBuf[0] !== firstByte) return 0;
			const sourceLength = sourceBuf.length;
			for (let i = 1; i < sourceLength; i++) if (sourceBuf[i] !== targetBuf[targetPos + i]) return 0;
			return sourceLength;
		},
		__isCharTrimable: function(buf, pos) {
			const { timchars, timcharFirstBytes } = this.state;
			const first = buf[pos];
			if (first === void 0 || timcharFirstBytes[first] === 0) return 0;
			loop1: for (let i = 0; i < timchars.length; i++) {
				const timchar = timchars[i];
				for (let j = 0; j < timchar.length; j++) if (timchar[j] !== buf[pos + j]) continue loop1;
				return timchar.length;
			}
			return 0;
		},
		__isDelimiter: function(buf, pos, chr) {
			const { delimiter, ignore_last_delimiters } = this.options;
			if (ignore_last_delimiters === true && this.state.record.length === this.options.columns.length - 1) return 0;
			else if (ignore_last_delimiters !== false && typeof ignore_last_delimiters === "number" && this.state.record.length === ignore_last_delimiters - 1) return 0;
			loop1: for (let i = 0; i < delimiter.length; i++) {
				const del = delimiter[i];
				if (del[0] === chr) {
					for (let j = 1; j < del.length; j++) if (del[j] !== buf[pos + j]) continue loop1;
					return del.length;
				}
			}
			return 0;
		},
		__isEscape: function(buf, pos, chr) {
			const { escape } = this.options;
			if (escape === null) return false;
			const l = escape.length;
			if (escape[0] === chr) {
				for (let i = 0; i < l; i++) if (escape[i] !== buf[pos + i]) return false;
				return true;
			}
			return false;
		},
		__isFloat: function(value) {
			return value - parseFloat(value) + 1 >= 0;
		},
		__isQuote: function(buf, pos) {
			const { quote } = this.options;
			if (quote === null) return false;
			const l = quote.length;
			for (let i = 0; i < l; i++) if (quote[i] !== buf[pos + i]) return false;
			return true;
		},
		__isRecordDelimiter: function(chr, buf, pos) {
			const { record_delimiter } = this.options;
			const recordDelimiterLength = record_delimiter.length;
			loop1: for (let i = 0; i < recordDelimiterLength; i++) {
				const rd = record_delimiter[i];
				const rdLength = rd.length;
				if (rd[0] !== chr) continue;
				for (let j = 1; j < rdLength; j++) if (rd[j] !== buf[pos + j]) continue loop1;
				return rd.length;
			}
			return 0;
		},
		__autoDiscoverRecordDelimiter: function(buf, pos) {
			const { encoding } = this.options;
			const rds = [
				Buffer.from("\r\n", encoding),
				Buffer.from("\n", encoding),
				Buffer.from("\r", encoding)
			];
			loop: for (let i = 0; i < rds.length; i++) {
				const l = rds[i].length;
				for (let j = 0; j < l; j++) if (rds[i][j] !== buf[pos + j]) continue loop;
				this.options.record_delimiter.push(rds[i]);
				this.state.recordDelimiterMaxLength = rds[i].length;
				return rds[i].length;
			}
			return 0;
		},
		__error: function(msg) {
			const { encoding, raw, skip_records_with_error } = this.options;
			const err = typeof msg === "string" ? new Error(msg) : msg;
			if (skip_records_with_error) {
				this.state.recordHasError = true;
				if (this.options.on_skip !== void 0) try {
					this.options.on_skip(err, raw ? this.state.rawBuffer.toString(encoding) : void 0);
				} catch (err) {
					return err;
				}
				return;
			} else return err;
		},
		__infoDataSet: function() {
			return {
				...this.info,
				columns: this.options.columns
			};
		},
		__infoRecord: function() {
			const { columns, raw, encoding } = this.options;
			return {
				...this.__infoDataSet(),
				bytes_records: this.info.bytes,
				error: this.state.error,
				header: columns === true,
				index: this.state.record.length,
				raw: raw ? this.state.rawBuffer.toString(encoding) : void 0
			};
		},
		__infoField: function() {
			const { columns } = this.options;
			const isColumns = Array.isArray(columns);
			const bytes_records = this.info.bytes_records;
			return {
				...this.__infoRecord(),
				bytes_records,
				column: isColumns === true ? columns.length > this.state.record.length ? columns[this.state.record.length].name : null : this.state.record.length,
				quoting: this.state.wasQuoting
			};
		}
	};
};
// node_modules/csv-parse/lib/sync.js
var parse = function(data, opts = {}) {
	if (typeof data === "string") data = Buffer.from(data);
	const records = opts && opts.objname ? Object.create(null) : [];
	const parser = transform(opts);
	const push = (record) => {
		if (parser.options.objname === void 0) records.push(record);
		else records[record[0]] = record[1];
	};
	const close = () => {};
	const error = parser.parse(data, true, push, close);
	if (error !== void 0) throw error;
	return records;
};
// node_modules/csv-parse/lib/index.js
var Parser = class extends stream.Transform {
	constructor(opts = {}) {
		super({
			readableObjectMode: true,
			...opts,
			encoding: null
		});
		this.api = transform({
			on_skip: (err, chunk) => {
				this.emit("skip", err, chunk);
			},
			...opts
		});
		this.state = this.api.state;
		this.options = this.api.options;
		this.info = this.api.info;
	}
	_transform(buf, _, callback) {
		if (this.state.stop === true) return;
		const err = this.api.parse(buf, false, (record) => {
			this.push(record);
		}, () => {
			this.push(null);
			this.end();
			this.on("end", this.destroy);
		});
		if (err !== void 0) this.state.stop = true;
		callback(err);
	}
	_flush(callback) {
		if (this.state.stop === true) return;
		callback(this.api.parse(void 0, true, (record) => {
			this.push(record);
		}, () => {
			this.push(null);
			this.on("end", this.destroy);
		}));
	}
};
// src/runner/logs/csv-rows.ts
var CsvRows = class {
	dialect;
	lines;
	onRow;
	rest = "";
	quoted;
	constructor(dialect, lines, onRow) {
		this.dialect = dialect;
		this.lines = lines;
		this.onRow = onRow;
	}
	write(piece) {
		if (this.quoted) return this.quoted.feed(piece);
		const text = this.rest + piece;
		if (piece.includes("\"") || /\r[^\n]/.test(text)) return (this.quoted = new QuotedRows(this.dialect, this.lines, this.onRow)).feed(text);
		let start = 0;
		for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
			this.lines++;
			const last = text[end - 1] === "\r" ? end - 1 : end;
			if (last > start) this.onRow(text.slice(start, last).split(this.dialect.delimiter), this.lines);
		}
		this.rest = text.slice(start);
		if (this.rest.length > 1e6) throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one row", this.lines + 1);
	}
	async end() {
		if (!this.quoted) return this.write("\n");
		await (0, node_stream_promises.finished)(this.quoted.end().resume()).catch(() => {});
		this.quoted.rethrow();
	}
};
var QuotedRows = class extends Parser {
	linesAbove;
	onRow;
	failure;
	lastLine;
	unparsed = 0;
	constructor({ delimiter, isPadded }, linesAbove, onRow) {
		super({
			delimiter,
			ltrim: isPadded,
			record_delimiter: [
				"\n",
				"\r\n",
				"\r"
			],
			relax_column_count: true,
			relax_quotes: true,
			skip_empty_lines: true
		});
		this.linesAbove = linesAbove;
		this.onRow = onRow;
		this.lastLine = linesAbove;
		this.on("error", () => {});
	}
	feed(text) {
		this.unparsed += text.length;
		this.write(text);
		this.rethrow();
		if (this.unparsed > 1e6) throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one row; a quote may be left open", this.lastLine + 1);
	}
	push(cells) {
		if (cells === null) return super.push(null);
		this.unparsed = 0;
		if (this.failure) return true;
		try {
			this.onRow(cells, this.lastLine = this.linesAbove + this.info.lines);
		} catch (error) {
			this.failure = error;
		}
		return true;
	}
	rethrow() {
		const error = this.failure ?? this.errored;
		if (!error) return;
		throw error instanceof CsvError ? new require_times.LogError("a quote is opened and not closed.", this.lastLine + 1) : error;
	}
};
// src/runner/logs/csv.ts
var DELIMITERS = [
	",",
	";",
	"	",
	"|"
];
var HEAD_LENGTH = 32e3;
var HEAD_LINES = 100;
var CsvLogParser = class {
	request;
	times;
	cases;
	head = "";
	body;
	constructor(request, times, cases) {
		this.request = request;
		this.times = times;
		this.cases = cases;
	}
	write(text) {
		if (this.body) this.body.rows.write(text);
		else if ((this.head += text).length >= HEAD_LENGTH) this.body = this.begin();
	}
	async end() {
		const { rows, table } = this.body ?? this.begin();
		await rows.end();
		return table.end();
	}
	begin() {
		const { head, request } = this;
		let widest = [];
		let offset = 0;
		for (const [index, line] of head.split(/(?<=\n|\r(?!\n))/, HEAD_LINES).entries()) {
			offset += line.length;
			for (const delimiter of DELIMITERS.filter((each) => line.includes(each))) {
				const dialect = {
					delimiter,
					isPadded: head.includes(`${delimiter} "`)
				};
				const cells = cellsOf(line, dialect);
				const columns = columnsOf(cells, request);
				if (cells.length > widest.length) widest = cells;
				if (!columns) continue;
				const table = new Table(columns, this.times, this.cases);
				const rows = new CsvRows(dialect, index + 1, (row, at) => table.add(row, at));
				rows.write(head.slice(offset));
				return {
					rows,
					table
				};
			}
		}
		if (widest.length > 0 && !head.includes("\0")) throw noHeader(widest, request);
		throw new require_times.LogError("it is not XES, JSON, or a table with commas, semicolons, tabs or bars between its columns.");
	}
};
function cellsOf(line, { delimiter, isPadded }) {
	try {
		return parse(line, {
			delimiter,
			ltrim: isPadded,
			relax_quotes: true
		}).at(0) ?? [];
	} catch (error) {
		if (error instanceof CsvError) return [];
		throw error;
	}
}
// src/runner/logs/source.ts
var PIECE = 65536;
var MEBIBYTE = 1048576;
var BEST_RATIO = 1032;
var MAX_PIPED_BYTES = 256 * MEBIBYTE;
var LogSource = class {
	file;
	limit;
	piped;
	size;
	isPacked;
	isMeasured = false;
	constructor(file, limit = MAX_LOG_BYTES) {
		this.file = file;
		this.limit = limit;
		const stats = (0, node_fs.statSync)(file);
		if (!stats.isFile()) this.piped = require_core.readBytes(file, MAX_PIPED_BYTES);
		this.size = this.piped?.length ?? stats.size;
		if (this.size > limit) throw this.tooLarge("");
		const start = (this.piped?.subarray(0, 4) ?? startOf(file)).toString("hex");
		if (start === "504b0304" || start === "d0cf11e0") throw new require_times.LogError("it is a spreadsheet or a ZIP archive. Save it as CSV, or unpack it.");
		this.isPacked = start.startsWith("1f8b");
	}
	async *text(onProgress) {
		if (this.isPacked && !this.isMeasured && this.size * BEST_RATIO > this.limit) await this.measure();
		const decoder = new PieceDecoder();
		for await (const bytes of this.bytes(PIECE, onProgress)) yield decoder.write(bytes);
		yield decoder.end();
	}
	async measure() {
		let size = 0;
		for await (const { length } of this.bytes(MEBIBYTE)) if ((size += length) > this.limit) throw this.tooLarge(" when unpacked");
		this.isMeasured = true;
	}
	async *bytes(chunkSize, onProgress) {
		const raw = this.piped ? node_stream.Readable.from(piecesOf(this.piped)) : (0, node_fs.createReadStream)(this.file, {
			highWaterMark: PIECE,
			end: Math.max(this.size - 1, 0)
		});
		const gunzip = this.isPacked ? (0, node_zlib.createGunzip)({ chunkSize }) : void 0;
		if (gunzip) raw.on("error", (error) => gunzip.destroy(error)).pipe(gunzip);
		let read = 0;
		try {
			for await (const bytes of gunzip ?? raw) {
				read = gunzip?.bytesWritten ?? read + bytes.length;
				onProgress?.(read / this.size);
				yield bytes;
			}
		} catch (error) {
			throw require_core.codeOf(error)?.startsWith("Z_") ? new require_times.LogError("its gzip data is damaged or cut off.") : error;
		} finally {
			raw.destroy();
		}
	}
	tooLarge(when) {
		return new require_times.LogError(`it is larger than the limit of ${this.limit / MEBIBYTE} MB${when}.`);
	}
};
function startOf(file) {
	const descriptor = (0, node_fs.openSync)(file, "r");
	try {
		const bytes = Buffer.alloc(4);
		return bytes.subarray(0, (0, node_fs.readSync)(descriptor, bytes));
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function* piecesOf(bytes) {
	for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
}
var PieceDecoder = class {
	rest = Buffer.alloc(0);
	other;
	isFirst = true;
	write(piece) {
		if (this.isFirst) {
			this.isFirst = false;
			const { encoding } = require_core.decode(piece);
			if (encoding !== "utf-8" && encoding !== "windows-1252") this.other = new TextDecoder(encoding);
		}
		if (this.other) return this.other.decode(piece, { stream: true });
		const bytes = Buffer.concat([this.rest, piece]);
		let cut = bytes.findLastIndex((byte) => byte < 128);
		if (cut <= 0) cut = bytes.findLastIndex((byte) => byte >= 192);
		if (cut <= 0) cut = bytes.length;
		this.rest = bytes.subarray(cut);
		return require_core.decode(bytes.subarray(0, cut)).text;
	}
	end() {
		return this.other ? this.other.decode() : require_core.decode(this.rest).text;
	}
};
// src/runner/logs/read.ts
async function readLog(file, request, begin, onProgress) {
	const source = opened(file);
	const times = new require_times.TimeReader(request.dates);
	const cases = new CaseGrouper();
	const parserFor = (text, sink) => {
		if (/^\s*</.test(text)) return new XesParser(request, times, sink);
		if (text.startsWith("version https://git-lfs")) throw new require_times.LogError("it is only a Git LFS pointer. Check out with LFS, or run `git lfs pull`.");
		cases.start(sink);
		return new (/^[\s[]*(\{\s*"|\]\s*$|\]?$)/.test(text) ? JsonLogParser : CsvLogParser)(request, times, cases);
	};
	for (;;) try {
		let parser;
		for await (const text of source.text(onProgress)) if (parser || /\S/.test(text)) (parser ??= parserFor(text, begin())).write(text);
		if (!parser) throw new require_times.LogError("it is empty.");
		return await parser.end();
	} catch (error) {
		if (error instanceof require_core.UnreadableError) throw new require_times.LogError("its encoding is not supported. Save it as UTF-8.");
		if (!(error instanceof require_times.ReadAgain)) throw require_core.codeOf(error) ? new require_times.LogError(`${require_core.causeOf(error)}.`) : error;
	}
}
function opened(file) {
	try {
		return new LogSource(file);
	} catch (error) {
		throw error instanceof require_times.LogError ? error : new require_times.LogError(`${require_core.causeOf(error)}.`);
	}
}
// src/runner/logs/record.ts
var UnreadableLog = class extends Error {
	path;
	fault;
	constructor(path, fault) {
		super(`Cannot read the log ${path}${fault.line === void 0 ? "" : `, line ${fault.line}`}: ${fault.message}`);
		this.path = path;
		this.fault = fault;
	}
};
async function record(recording, file, cwd, onProgress) {
	const path = require_core.relativePath(cwd, file);
	try {
		const notes = await readLog(file, recording.request, () => recording.begin(path), inPercent(path, onProgress));
		recording.commit(path);
		return notes;
	} catch (error) {
		throw error instanceof require_times.LogError ? new UnreadableLog(path, error) : error;
	}
}
function inPercent(what, onProgress) {
	let shown = -1;
	return onProgress && ((share) => {
		if (shown !== (shown = Math.floor(100 * share))) onProgress(`${what} ${shown}%`);
	});
}
function subjectCalled(name, subjects) {
	return subjects.find(({ model }) => model.element.id === name) ?? subjects.find(({ model }) => model.element.label === name);
}
exports.Recording = Recording;
exports.UnreadableLog = UnreadableLog;
exports.bestMatch = bestMatch;
exports.byFrequency = byFrequency;
exports.casesBySubject = casesBySubject;
exports.casesThat = casesThat;
exports.conformanceOf = conformanceOf;
exports.deviationDrafts = deviationDrafts;
exports.inPercent = inPercent;
exports.inconclusiveLog = inconclusiveLog;
exports.isUnrelated = isUnrelated;
exports.listed = listed;
exports.logFiles = logFiles;
exports.omissionsOf = omissionsOf;
exports.outcomesInWords = outcomesInWords;
exports.policiesInWords = policiesInWords;
exports.policyDrafts = policyDrafts;
exports.record = record;
exports.replayedPolicy = replayedPolicy;
exports.subjectCalled = subjectCalled;
exports.subjectsIn = subjectsIn;
exports.undecidedDrafts = undecidedDrafts;
