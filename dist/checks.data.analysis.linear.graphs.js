"use strict";
const require_core = require("./core.js");
const require_system = require("./checks.data.analysis.linear.system.shared.js");
const require_regions = require("./checks.data.analysis.linear.regions.shared.js");
// src/checks/data/analysis/linear/bisimulation.ts
var Bisimulation = class {
	graph;
	space;
	initial = [0, 0];
	blocks;
	moves = [];
	constructor(graph, space) {
		this.graph = graph;
		this.space = space;
		const { system } = graph;
		const { regions } = system;
		this.blocks = Array.from({ length: space.size }, (_, index) => [graph.regionOf(space.state(index))]);
		const { into, outOf } = require_system.arcsOf(graph, space);
		const sourcesOf = ({ from, step }, block) => block.flatMap((after) => graph.regionOf(space.state(from)).flatMap((within) => system.before(step, after, within)));
		const splitters = this.blocks.map(([block], index) => [index, block]).reverse();
		for (const [index, splitter] of splitters) {
			if (!this.blocks[index].includes(splitter)) continue;
			for (const arc of into[index].filter(({ from }) => from !== 0)) {
				const sources = sourcesOf(arc, splitter);
				this.blocks[arc.from] = this.blocks[arc.from].flatMap((block) => {
					const outside = regions.subtract(block, sources);
					if (outside === block || outside.length === 0) return [block];
					const parts = [regions.subtract(block, outside), outside];
					for (const part of parts) splitters.push([arc.from, part]);
					return parts;
				});
			}
		}
		this.blocks.forEach((blocks, index) => {
			const moves = this.moves[index] = blocks.map(() => []);
			for (const arc of outOf[index]) this.blocks[arc.to].forEach((target, nth) => {
				const sources = sourcesOf(arc, target);
				blocks.forEach((block, own) => {
					if (regions.intersect(block, sources).length > 0) moves[own].push([system.updates[arc.step].transition, [arc.to, nth]]);
				});
			});
		});
	}
	markingOf([index]) {
		return this.graph.markingOf(this.space.state(index));
	}
	isFinal([index]) {
		return this.space.isFinal(index);
	}
	holds(guard, [index]) {
		return this.graph.holds(guard, this.space.state(index));
	}
	successors([index, block], emit) {
		return this.moves[index][block].every(([transition, to]) => emit(transition, to)) && !this.space.isOpen(index) ? void 0 : "cut";
	}
	runAlong(space, path) {
		const { system } = this.graph;
		const stops = [{
			step: -1,
			to: 0
		}, ...path].map(({ step, to }, nth) => {
			const [index, block] = nth === 0 ? this.initial : space.state(to);
			return {
				transition: step,
				control: this.space.state(index).slice(1),
				region: this.blocks[index][block]
			};
		});
		return require_system.withOwnBudget(system, () => require_system.runThrough(system, [...require_system.narrowed(system, stops.slice(0, 2)).slice(0, 1), ...stops.slice(1)]));
	}
};
// src/checks/data/analysis/linear/graphs.ts
var TRIAL_SHARE = .25;
var COVER_SHARE = 1 / 16;
var WIDENS_AFTER = 32;
function linearGraphOf(dataNet, plain, budget, options) {
	return require_regions.attempt(() => {
		const system = new require_system.LinearSystem(dataNet, plain.linearVariables, budget, options);
		const search = (graph, share) => {
			const trial = system.regions.budget = budget.fraction(share);
			const space = new require_core.StateSpace(graph).explore(trial);
			return space.exhausted && !trial.exhausted && !graph.isMixed ? space : void 0;
		};
		const graph = new require_system.ConstraintGraph(system);
		if (options.eager) {
			const space = search(graph, TRIAL_SHARE);
			return space && new Bisimulation(graph, space);
		}
		const cover = new require_system.ConstraintGraph(system, {
			subsumes: true,
			widensAfter: WIDENS_AFTER
		}, graph.sets);
		if (search(cover, COVER_SHARE)) graph.cover = cover;
		const isBetter = plain.obstacles.some(({ sampled }) => sampled) ? !cover.isMixed : search(graph, TRIAL_SHARE);
		system.regions.budget = budget;
		return isBetter ? graph : void 0;
	});
}
exports.linearGraphOf = linearGraphOf;
