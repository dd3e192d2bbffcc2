"use strict";
const require_core = require("./core.js");
const require_guard = require("./expr.guard.shared.js");
// src/checks/variables/together/relation.ts
var MAX_PLACES = 2e4;
function concurrencyOf(net, budget) {
	if (net.places.length > MAX_PLACES) return void 0;
	const relation = new Relation(net, budget);
	return relation.complete() ? (one, other) => has(relation.rows[one], other) : void 0;
}
function has(bits, place) {
	return (bits[place >> 5] & 1 << place) !== 0;
}
function add(bits, place) {
	bits[place >> 5] |= 1 << place;
}
var Relation = class {
	net;
	budget;
	rows;
	words;
	reached;
	changed;
	passable = new Map();
	round = 1;
	grew = true;
	constructor(net, budget) {
		this.net = net;
		this.budget = budget;
		const size = net.places.length;
		this.words = size + 31 >> 5;
		this.rows = net.places.map(() => new Int32Array(this.words));
		this.reached = new Uint8Array(size);
		this.changed = new Int32Array(size);
	}
	complete() {
		const { net } = this;
		const { ranks } = require_core.traverse(net);
		const order = [...net.transitions.keys()].sort((a, b) => ranks[a] - ranks[b]);
		this.mark(require_core.markedPlaces(net.initial), new Int32Array(this.words));
		for (; this.grew; this.round++) {
			this.grew = false;
			for (const index of order) this.fire(index);
			if (!this.budget.work(order.length)) return false;
		}
		return true;
	}
	fire(index) {
		const transition = this.net.transitions[index];
		const { consume, gather = [], inhibit = [], reset = [], aborts } = transition;
		const isNew = (place) => this.changed[place] >= this.round - 1;
		if (aborts || this.budget.exhausted || !consume.every(({ place }) => this.reached[place])) return;
		if (gather.length > 0 && !gather.some((place) => this.reached[place])) return;
		if (!consume.some(({ place }) => isNew(place)) && !gather.some(isNew)) return;
		const staying = gather.length > 0 ? this.besideJoin(index, gather) : new Int32Array(this.words).fill(-1);
		for (const { place } of consume) for (let word = 0; word < this.words; word++) staying[word] &= this.rows[place][word];
		const empty = [...reset, ...inhibit.flatMap(({ place, weight }) => weight === 1 ? place : [])];
		for (const place of empty) staying[place >> 5] &= ~(1 << place);
		const outputs = require_core.outputsOf(transition);
		this.budget.work(this.words * (consume.length + gather.length + outputs.length));
		this.mark(outputs, staying);
	}
	besideJoin(join, inputs) {
		if (!this.passable.has(join)) {
			const awaited = this.bitsOf(require_core.placesFeeding(this.net, inputs, join));
			const masks = inputs.map((input) => {
				const feeding = require_core.placesFeeding(this.net, [input], join);
				this.budget.work(10 * feeding.size);
				return this.bitsOf(feeding).map((word, at) => word | ~awaited[at]);
			});
			this.passable.set(join, masks);
		}
		const beside = new Int32Array(this.words);
		this.passable.get(join)?.forEach((mask, at) => {
			const row = this.rows[inputs[at]];
			for (let word = 0; word < this.words; word++) beside[word] |= row[word] & mask[word];
		});
		return beside;
	}
	mark(places, staying) {
		const together = this.bitsOf(places);
		let pairs = 0;
		for (const place of places) {
			const row = this.rows[place];
			if (!this.reached[place]) this.touch(place);
			this.reached[place] = 1;
			for (let word = 0; word < this.words; word++) {
				const siblings = word === place >> 5 ? together[word] & ~(1 << place) : together[word];
				let fresh = (staying[word] | siblings) & ~row[word];
				if (fresh !== 0) this.touch(place);
				row[word] |= fresh;
				for (; fresh !== 0; fresh &= fresh - 1, pairs++) {
					const other = 32 * word + 31 - Math.clz32(fresh & -fresh);
					add(this.rows[other], place);
					this.changed[other] = this.round;
				}
			}
		}
		this.budget.work(pairs / 4);
	}
	touch(place) {
		this.changed[place] = this.round;
		this.grew = true;
	}
	bitsOf(places) {
		const bits = new Int32Array(this.words);
		for (const place of places) add(bits, place);
		return bits;
	}
};
// src/checks/variables/together/run-to-both.ts
function withProbe(net, pair) {
	const consume = [...new Set(pair)].map((place) => ({
		place,
		weight: 1
	}));
	return {
		...net,
		transitions: [...net.transitions, {
			consume,
			produce: []
		}]
	};
}
function runToBoth(game, pair, budget) {
	const { net } = game;
	const direct = walkToBoth(game, pair, budget);
	if (direct || !budget.work(50 * net.transitions.length)) return direct;
	return require_core.runThatEnables(withProbe(net, pair), [net.transitions.length], budget);
}
function walkToBoth(game, pair, budget) {
	const { net } = game;
	const { producers } = require_core.adjacencyOf(net);
	const strategies = pair.map((place) => require_core.towards(net, producers[place]));
	budget.work(net.transitions.length);
	let held = [];
	let isLost = false;
	const isOver = (marking) => {
		held = pair.filter((place) => require_core.tokensOn(marking, place) > 0);
		return isLost || held.length === 2;
	};
	const { run, marking } = require_core.walk(game, net.initial, (enabled) => {
		const harmless = enabled.filter((index) => {
			const { consume, produce, aborts } = net.transitions[index];
			return !aborts && consume.every(({ place }) => !held.includes(place) || produce.some((arc) => arc.place === place));
		});
		isLost = harmless.length === 0;
		const firing = strategies[held.includes(pair[0]) ? 1 : 0](isLost ? enabled : harmless);
		if (!firing.chosen) return firing;
		const chosen = strategies.flatMap((strategy) => strategy([firing.transition]).chosen ?? []);
		return {
			...firing,
			chosen: [...new Set(chosen)]
		};
	}, budget, isOver);
	return pair.every((place) => require_core.tokensOn(marking, place) > 0) ? run : void 0;
}
// src/checks/variables/together/overlaps.ts
var reach = require_core.lazyModule("./checks.data.analysis.reach.js");
var steady = require_core.lazyModule("./checks.data.bpmn.writes.js");
var demands = require_core.lazyModule("./checks.variables.together.demands.js");
var STATES_FOR_ONE_PAIR = 2e4;
var Overlaps = class {
	process;
	asked;
	conditions;
	budget;
	isComplete = true;
	translation;
	game;
	places;
	related;
	traces = new Map();
	demands;
	steadyNet;
	constructor(process, asked, conditions, budget) {
		this.process = process;
		this.asked = asked;
		this.conditions = conditions;
		this.budget = budget;
		this.translation = require_core.translate(process, {
			inline: () => true,
			hasInsidePlace: (node) => asked.has(node)
		});
		this.game = new require_core.TokenGame(this.translation.net);
		this.places = placesIn(this.translation);
		if (conditions?.guards.size) this.demands = new demands.Demands(this.translation, conditions);
		this.related = concurrencyOf(this.translation.net, budget.fraction(.5));
	}
	mayOverlap(one, other) {
		return this.pairsOf(one, other, this.places).some((pair) => this.mayBeMarked(pair));
	}
	mayRunTwice(node) {
		return (this.places.get(node) ?? []).some((place) => this.related?.(place, place));
	}
	runTo(one, other) {
		for (const [index, pair] of this.pairsOf(one, other, this.places).entries()) {
			if (!this.mayBeMarked(pair)) continue;
			const trace = require_core.cached(this.traces, pair.toSorted().join(), () => {
				const budget = this.budget.share(STATES_FOR_ONE_PAIR);
				const run = budget.exhausted ? void 0 : runToBoth(this.game, pair, budget);
				const found = run && (this.demands?.allow(run, budget) ?? true ? require_core.bpmnTrace(this.translation, run) : this.runWithData(one, other, index, budget));
				if (!found && budget.exhausted) this.isComplete = false;
				return found;
			});
			if (trace) return trace;
		}
	}
	mayBeMarked([one, other]) {
		return one === other || (this.related?.(one, other) ?? true);
	}
	pairsOf(one, other, places) {
		return (places.get(one) ?? []).flatMap((first) => (places.get(other) ?? []).map((second) => [first, second]));
	}
	runWithData(one, other, index, budget) {
		const { process, conditions, asked } = this;
		if (!conditions) return void 0;
		const data = this.steadyNet ??= steady.steadyNetOf(process, conditions, () => true, (node) => asked.has(node));
		const pair = this.pairsOf(one, other, placesIn(data))[index];
		const probed = withProbe(data.net, pair);
		budget.work(100 * probed.transitions.length);
		const run = reach.arriveWith({
			...data,
			net: probed
		}, [data.net.transitions.length], require_guard.TRUE, budget);
		return run && require_core.bpmnTrace(data, run.steps);
	}
};
function placesIn({ spots }) {
	return require_core.groupBy(spots.keys(), (place) => waitingAt(spots[place]));
}
function waitingAt(spot) {
	if (spot.kind === "inside") return spot.node;
	if (spot.kind === "flow") return spot.flow.source.host && spot.flow.source;
	return spot.kind === "scope" && spot.state === "listening" ? spot.scope : void 0;
}
exports.Overlaps = Overlaps;
