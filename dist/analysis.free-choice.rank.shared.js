"use strict";
const require_core = require("./core.js");
const require_siphons = require("./net.siphons.shared.js");
const require_heap = require("./util.heap.shared.js");
// src/analysis/free-choice/clusters.ts
function asFreeChoice(given) {
	const declared = sinksOf(given);
	const startsWithOneToken = given.initial.length === 2 && given.initial[1] === 1;
	if (!declared || !startsWithOneToken || !isFreeChoice(given)) return void 0;
	const alive = require_siphons.markable(given);
	const net = require_siphons.withTransitions(given, alive);
	const sinks = declared.filter((place) => alive.hasPlace[place]);
	const draining = require_siphons.drainable(net, sinks);
	const { consumers } = require_core.adjacencyOf(net);
	const clusters = [];
	const clusterOf = new Int32Array(net.places.length).fill(-1);
	const addCluster = (member, wayOut) => {
		if (clusterOf[net.transitions[member].consume[0].place] >= 0) return;
		const places = require_core.inputsOf(net.transitions[member]);
		for (const place of places) clusterOf[place] = clusters.length;
		clusters.push({
			places,
			transitions: consumers[places[0]],
			wayOut
		});
	};
	for (const transition of draining.transitions) addCluster(transition, transition);
	for (const transition of net.transitions.keys()) addCluster(transition);
	const trapped = [...net.places.keys()].filter((place) => alive.hasPlace[place] && !draining.hasPlace[place]);
	return {
		net,
		original: alive.transitions,
		sinks,
		clusters,
		clusterOf,
		trapped
	};
}
function endsEmpty({ end }) {
	return end.kind === "markings" && end.markings[0].length === 0;
}
function sinksOf(net) {
	const { end } = net;
	let sinks;
	if (end.kind === "sinks") sinks = end.places;
	else if (end.kind === "markings" && end.markings.length === 1) {
		const [final] = end.markings;
		if (final.length === 0) sinks = [];
		else if (final.length === 2 && final[1] === 1) sinks = [final[0]];
	}
	return sinks?.every((place) => require_core.adjacencyOf(net).consumers[place].length === 0) ? sinks : void 0;
}
function isFreeChoice(net) {
	const { consumers } = require_core.adjacencyOf(net);
	return net.transitions.every((transition) => {
		const { consume } = transition;
		if (!require_core.isUnweighted(transition) || consume.length === 0) return false;
		const [first] = consumers[consume[0].place];
		return consume.every(({ place }) => consumers[place][0] === first) && net.transitions[first].consume.length === consume.length;
	});
}
var ClusterQueue = class {
	heap = new require_heap.Heap((a, b) => a > b);
	isQueued;
	constructor(clusters) {
		this.isQueued = new Uint8Array(clusters);
	}
	push(cluster) {
		if (this.isQueued[cluster]) return;
		this.isQueued[cluster] = 1;
		this.heap.push(cluster);
	}
	pop() {
		const highest = this.heap.pop();
		if (highest !== void 0) this.isQueued[highest] = 0;
		return highest;
	}
};
// src/analysis/free-choice/one-sink.ts
var WORK_PER_ARC = 20;
var MAX_ARCS = 2e7;
function completeToOneSink(model, budget) {
	const { net, sinks, clusters } = model;
	const endings = sinks.map((sink) => ({ sink }));
	net.transitions.forEach(({ produce }, transition) => {
		if (produce.length === 0) endings.push({ transition });
	});
	const settles = net.transitions.map(() => []);
	let arcs = 0;
	for (const [index, ending] of endings.entries()) {
		const { direct, towards, leading } = waysTo(model, ending, budget);
		const before = arcs;
		for (const transition of direct) settles[transition].push(index);
		for (const cluster of towards.keys()) for (const transition of clusters[cluster].transitions) {
			if (leading.has(transition)) continue;
			settles[transition].push(index);
			arcs++;
		}
		if (!budget.work(WORK_PER_ARC * (arcs - before)) || arcs > MAX_ARCS) return void 0;
	}
	return {
		endings,
		settles
	};
}
function waysTo({ net, clusterOf }, ending, budget) {
	const { producers } = require_core.adjacencyOf(net);
	const direct = "sink" in ending ? producers[ending.sink] : [ending.transition];
	const leading = new Set(direct);
	const towards = new Map();
	let steps = 0;
	for (const transition of leading) {
		const { consume } = net.transitions[transition];
		const cluster = clusterOf[consume[0].place];
		if (towards.has(cluster)) continue;
		towards.set(cluster, transition);
		for (const { place } of consume) {
			for (const producer of producers[place]) leading.add(producer);
			steps += 1 + producers[place].length;
		}
	}
	budget.work(10 * steps);
	return {
		direct,
		leading,
		towards
	};
}
// src/analysis/free-choice/rank.ts
var WORK_PER_ROW = 12;
function findExcess(model, completion, budget) {
	const residue = new Residue(model, completion);
	residue.addPlace(model.net.initial[0], 1);
	for (const ending of completion.endings.keys()) residue.addEnding(ending, -1);
	if (!residue.vanishes(budget)) return "start";
	for (const { transitions, wayOut } of model.clusters) for (const transition of transitions) {
		if (transition === wayOut) continue;
		residue.addOutputs(transition, 1);
		residue.addOutputs(wayOut, -1);
		if (!residue.vanishes(budget)) return transition;
		if (budget.exhausted) return void 0;
	}
	return "none";
}
var Residue = class {
	model;
	completion;
	onPlace;
	onEnding;
	queue;
	unsettled = 0;
	steps = 0;
	constructor(model, completion) {
		this.model = model;
		this.completion = completion;
		this.onPlace = new Int32Array(model.net.places.length);
		this.onEnding = new Int32Array(completion.endings.length);
		this.queue = new ClusterQueue(model.clusters.length);
	}
	addPlace(place, amount) {
		const cluster = this.model.clusterOf[place];
		if (cluster < 0) return;
		this.onPlace[place] += amount;
		this.queue.push(cluster);
	}
	addEnding(ending, amount) {
		if (this.onEnding[ending] === 0) this.unsettled++;
		this.onEnding[ending] += amount;
		if (this.onEnding[ending] === 0) this.unsettled--;
	}
	addOutputs(transition, amount) {
		const { produce } = this.model.net.transitions[transition];
		const settled = this.completion.settles[transition];
		for (const { place } of produce) this.addPlace(place, amount);
		for (const ending of settled) this.addEnding(ending, amount);
		this.steps += WORK_PER_ROW * (1 + produce.length) + settled.length;
	}
	vanishes(budget) {
		const { onPlace, queue } = this;
		for (let cluster = queue.pop(); cluster !== void 0; cluster = queue.pop()) {
			const { places, wayOut } = this.model.clusters[cluster];
			const factor = onPlace[places[0]];
			if (Math.abs(factor) > 1) return false;
			for (const place of places) {
				if (onPlace[place] !== factor) return false;
				onPlace[place] = 0;
			}
			this.steps += places.length;
			if (factor !== 0) this.addOutputs(wayOut, factor);
		}
		budget.work(this.steps);
		this.steps = 0;
		return this.unsettled === 0;
	}
};
exports.ClusterQueue = ClusterQueue;
exports.asFreeChoice = asFreeChoice;
exports.completeToOneSink = completeToOneSink;
exports.endsEmpty = endsEmpty;
exports.findExcess = findExcess;
exports.waysTo = waysTo;
