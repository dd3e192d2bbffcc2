"use strict";
const require_core = require("./core.js");
const require_siphons = require("./net.siphons.shared.js");
const require_rank = require("./analysis.free-choice.rank.shared.js");
// src/analysis/free-choice/runner.ts
var WORK_PER_FIRING = 100;
var Runner = class {
	model;
	budget;
	run = [];
	overfull;
	tokens;
	missing;
	queue;
	waiting = new Set();
	maxFirings;
	constructor(model, budget) {
		this.model = model;
		this.budget = budget;
		this.tokens = new Uint8Array(model.net.places.length);
		this.missing = Int32Array.from(model.clusters, ({ places }) => places.length);
		this.queue = new require_rank.ClusterQueue(model.clusters.length);
		this.maxFirings = 1e3 + 50 * model.clusters.length;
		this.put(model.net.initial[0]);
	}
	get stopped() {
		return this.overfull !== void 0 || this.run.length > this.maxFirings || this.budget.exhausted;
	}
	fire(transition) {
		const { consume, produce } = this.model.net.transitions[transition];
		const cluster = this.model.clusterOf[consume[0].place];
		if (this.stopped || this.missing[cluster] > 0) return false;
		for (const { place } of consume) this.tokens[place] = 0;
		this.missing[cluster] = consume.length;
		for (const { place } of produce) this.put(place);
		this.run.push(transition);
		this.budget.work(WORK_PER_FIRING + consume.length + produce.length);
		return true;
	}
	play(allocation, goal) {
		for (const cluster of this.waiting) this.queue.push(cluster);
		this.budget.work(this.waiting.size);
		this.waiting.clear();
		while (!this.stopped && (goal === void 0 || this.missing[goal] > 0)) {
			const cluster = this.queue.pop();
			if (cluster === void 0) return;
			if (this.missing[cluster] > 0) continue;
			const transition = allocation(cluster);
			if (transition === void 0) this.waiting.add(cluster);
			else this.fire(transition);
		}
	}
	fault(mayEndEmpty) {
		if (this.overfull !== void 0) return this.causesOf(this.overfull);
		if (this.missing.includes(0)) return void 0;
		const onSinks = this.model.sinks.filter((sink) => this.tokens[sink]).length;
		const total = this.tokens.reduce((sum, count) => sum + count, 0);
		return total > onSinks || total === 0 && !mayEndEmpty ? this.run : void 0;
	}
	put(place) {
		const cluster = this.model.clusterOf[place];
		if (++this.tokens[place] > 1) this.overfull = place;
		else if (cluster >= 0 && --this.missing[cluster] === 0) this.queue.push(cluster);
	}
	causesOf(overfull) {
		const needed = new Uint8Array(this.tokens.length);
		needed[overfull] = 2;
		const causes = [];
		for (const index of this.run.toReversed()) {
			const transition = this.model.net.transitions[index];
			const supplied = require_core.outputsOf(transition).filter((place) => needed[place] > 0);
			if (supplied.length === 0) continue;
			for (const place of supplied) needed[place]--;
			for (const { place } of transition.consume) needed[place]++;
			causes.push(index);
		}
		return causes.reverse();
	}
};
// src/analysis/free-choice/witness.ts
var MAX_TRAP_ENTRIES = 20;
function findFreeChoiceFault(net, budget) {
	const model = require_rank.asFreeChoice(net);
	if (!model) return void 0;
	for (const runner of suspectRuns(model, budget)) {
		const run = runner.fault(require_rank.endsEmpty(net));
		if (run) return run.map((transition) => ({ transition: model.original[transition] }));
		if (budget.exhausted) break;
	}
}
function* suspectRuns(model, budget) {
	const { net, clusters, trapped } = model;
	const wayOut = (cluster) => clusters[cluster].wayOut;
	if (trapped.length > 0) return yield* runsIntoTrap(model, budget);
	if (!require_rank.endsEmpty(net)) {
		const discarding = allocationOf(model, require_siphons.drainable(net, []).transitions);
		yield finish(model, new Runner(model, budget), (cluster) => discarding.get(cluster) ?? wayOut(cluster));
	}
	const completion = require_rank.completeToOneSink(model, budget);
	const excess = completion && require_rank.findExcess(model, completion, budget);
	if (!completion || excess === void 0 || excess === "none") return;
	const rivals = excess === "start" ? [void 0] : [excess, wayOut(clusterOfTransition(model, excess))];
	for (const transition of rivals) {
		const runner = finish(model, steerTo(model, transition, wayOut, budget), wayOut);
		yield runner;
		yield* runsToContestedEnding(model, completion, runner.run, budget);
	}
}
function* runsIntoTrap(model, budget) {
	const { net, clusters, clusterOf, trapped } = model;
	const { producers } = require_core.adjacencyOf(net);
	const exits = new Set([...net.places.keys()].flatMap((p) => clusterOf[p] < 0 ? producers[p] : []));
	net.transitions.forEach(({ produce }, index) => produce.length === 0 && exits.add(index));
	const onward = new Map();
	for (const transition of exits) {
		const cluster = clusterOfTransition(model, transition);
		if (onward.has(cluster)) continue;
		onward.set(cluster, transition);
		for (const place of clusters[cluster].places) for (const other of producers[place]) exits.add(other);
	}
	const allocation = (cluster) => clusters[cluster].wayOut ?? onward.get(cluster) ?? clusters[cluster].transitions[0];
	const deadEndsFirst = trapped.toSorted((a, b) => Number(clusterOf[a] >= 0) - Number(clusterOf[b] >= 0));
	for (const place of deadEndsFirst.slice(0, MAX_TRAP_ENTRIES)) yield finish(model, steerTo(model, producers[place].at(0), allocation, budget), allocation);
}
function steerTo(model, transition, allocation, budget) {
	const runner = new Runner(model, budget);
	if (transition === void 0) return runner;
	const { net, clusterOf } = model;
	const { towards } = require_rank.waysTo(model, { transition }, budget);
	const distance = new Map([...towards.keys()].map((cluster, nth) => [cluster, nth]));
	const nearness = (cluster) => distance.get(cluster) ?? 1e400;
	for (let cluster = clusterOf[net.initial[0]];;) {
		const next = towards.get(cluster);
		runner.play(withoutEnding(model, allocation), cluster);
		if (!runner.fire(next) || next === transition) return runner;
		cluster = net.transitions[next].produce.map(({ place }) => clusterOf[place]).reduce((a, b) => nearness(b) < nearness(a) ? b : a);
	}
}
function* runsToContestedEnding(model, { endings, settles }, run, budget) {
	const counts = new Int32Array(endings.length);
	let contested;
	const second = run.findIndex((transition) => {
		contested = settles[transition].find((ending) => ++counts[ending] === 2);
		return contested !== void 0;
	});
	if (contested === void 0) return;
	const { leading, towards } = require_rank.waysTo(model, endings[contested], budget);
	const prefix = run.slice(0, second);
	const staying = prefix.filter((index) => leading.has(index) && model.net.transitions[index].produce.length);
	for (const replayed of [staying, prefix]) {
		const runner = new Runner(model, budget);
		for (const transition of replayed) runner.fire(transition);
		yield finish(model, runner, (cluster) => towards.get(cluster) ?? model.clusters[cluster].wayOut);
	}
}
function finish(model, runner, allocation) {
	runner.play(withoutEnding(model, allocation));
	runner.play(allocation);
	return runner;
}
function withoutEnding({ net }, allocation) {
	return (cluster) => {
		const transition = allocation(cluster);
		return transition !== void 0 && net.transitions[transition].produce.length > 0 ? transition : void 0;
	};
}
function allocationOf(model, transitions) {
	return new Map(transitions.toReversed().map((index) => [clusterOfTransition(model, index), index]));
}
function clusterOfTransition({ net, clusterOf }, transition) {
	return clusterOf[net.transitions[transition].consume[0].place];
}
exports.findFreeChoiceFault = findFreeChoiceFault;
