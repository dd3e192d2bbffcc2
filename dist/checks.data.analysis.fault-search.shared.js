"use strict";
const require_core = require("./core.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
// src/checks/data/analysis/fault-search.ts
var FIRST_ROUND = 4e4;
var DataFaultSearch = class {
	dataNet;
	budget;
	graph;
	space;
	tokens;
	found;
	constructor(dataNet, budget, precision = {}) {
		this.dataNet = dataNet;
		this.budget = budget;
		const graph = this.graph = new require_data_graph.DataGraph(dataNet, budget, {
			...precision,
			partialOrder: true
		});
		this.tokens = new require_core.TokenGame(dataNet.net);
		const sameData = (a, b) => require_core.sameMarking(graph.dataOf(a), graph.dataOf(b));
		this.found = new require_core.GraphFaults(graph, {
			markingOf: (state) => graph.markingOf(state),
			repeats: dataNet.net.transitions.every(require_core.isPlain$1) ? sameData : void 0
		});
		this.space = this.found.space;
	}
	faults(limit) {
		const { budget, space } = this;
		const start = budget.used;
		for (let round = FIRST_ROUND;; round *= 4) {
			const end = start + Math.min(round, limit);
			this.found.explore(budget, () => budget.used < end);
			const components = require_core.stuckComponents(space);
			if (this.found.pump || components.length > 0) return this.witnesses(components);
			if (space.exhausted || budget.exhausted || round >= limit) return void 0;
		}
	}
	blockedIn(states) {
		const { space, graph } = this;
		const waiting = new Set(states.flatMap((index) => this.tokens.enabled(graph.markingOf(space.state(index)))));
		for (const index of states) for (let nth = 0; nth < space.degree(index); nth++) waiting.delete(space.step(index, nth));
		return [...waiting].sort((a, b) => a - b);
	}
	follow(path, space = this.space) {
		const run = this.graph.runAlong(space, path);
		const values = run && this.tokens.replay(run.steps) && require_data_graph.replayValues(this.dataNet, run);
		return run && values && {
			run,
			values
		};
	}
	witnesses(components) {
		const { space, graph } = this;
		const { pump } = this.found;
		const faults = [];
		const add = (kind, path, loop, blocked) => {
			const followed = this.follow(path);
			if (followed) faults.push({
				kind,
				...followed,
				loop,
				blocked
			});
		};
		if (pump) add("unbounded", [...pump.stem, ...pump.loop], pump.loop.length, []);
		const seen = new Set();
		for (const { kind, states } of [...components].sort((a, b) => Number(a.kind === "livelock") - Number(b.kind === "livelock"))) {
			if (faults.length >= 20) break;
			const [first] = states;
			const blocked = this.blockedIn(states);
			if (pump && blocked.length === 0) continue;
			const causes = blocked.length > 0 ? blocked.map(String) : [`[${graph.markingOf(space.state(first)).join()}]`];
			if (causes.some((cause) => seen.has(kind + cause))) continue;
			for (const cause of causes) seen.add(kind + cause);
			const loop = require_core.shortestCycle(space, first);
			add(kind, [...space.pathTo(first), ...loop], loop.length, blocked);
		}
		return faults;
	}
};
exports.DataFaultSearch = DataFaultSearch;
