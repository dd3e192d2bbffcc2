"use strict";
const require_cheapest = require("./analysis.project.cheapest.shared.js");
const require_core = require("./core.js");
// src/checks/time/analysis/elapsed.ts
function quickestPath(space, timeOf) {
	const paths = require_cheapest.pathsFrom(space, 0, ({ step }) => timeOf(step), "any");
	let firstOpen = 1e400;
	for (const { node, distance: time } of paths.nodes()) {
		if (time > firstOpen) break;
		if (space.isFinal(node)) return {
			time,
			path: paths.pathTo(node)
		};
		if (space.isOpen(node)) firstOpen = time;
	}
	return firstOpen < 1e400 ? "unknown" : "never";
}
function slowestPath(space, timeOf) {
	const { count, of } = require_core.strongComponents(space);
	const times = new Float64Array(space.size).fill(-1e400);
	const members = Array.from({ length: count }, () => []);
	of.forEach((component, state) => members[component].push(state));
	const arrivals = new Map();
	times[0] = 0;
	let slowest;
	for (const states of members.reverse()) {
		const inside = spanningTree(space, states[0], of, timeOf);
		if ("loop" in inside) return inside;
		const rootTime = (state) => times[state] - inside.offsets.get(state);
		const entry = states.reduce((best, state) => rootTime(state) > rootTime(best) ? state : best);
		const tree = entry === states[0] ? inside : spanningTree(space, entry, of, timeOf);
		for (const [state, offset] of tree.offsets) {
			times[state] = times[entry] + offset;
			if (state !== entry) arrivals.set(state, tree.arrivals.get(state));
			if (space.isFinal(state) && (slowest === void 0 || times[state] > times[slowest])) slowest = state;
			for (const edge of require_cheapest.edgesFrom(space, state)) {
				const arrival = times[state] + timeOf(edge.step);
				if (of[edge.to] === of[state] || arrival <= times[edge.to]) continue;
				times[edge.to] = arrival;
				arrivals.set(edge.to, edge);
			}
		}
	}
	return slowest === void 0 ? void 0 : {
		time: times[slowest],
		path: require_cheapest.pathInTree(arrivals, slowest)
	};
}
function spanningTree(space, root, of, timeOf) {
	const tree = {
		offsets: new Map([[root, 0]]),
		arrivals: new Map()
	};
	const isInside = ({ to }) => of[to] === of[root];
	const fromRoot = (state) => require_cheapest.pathInTree(tree.arrivals, state);
	for (const [from, offset] of tree.offsets) for (const edge of require_cheapest.edgesFrom(space, from).filter(isInside)) {
		const known = tree.offsets.get(edge.to);
		const arrival = offset + timeOf(edge.step);
		if (known === void 0) {
			tree.offsets.set(edge.to, arrival);
			tree.arrivals.set(edge.to, edge);
		} else if (known !== arrival) {
			const there = arrival > known ? [...fromRoot(from), edge] : fromRoot(edge.to);
			const back = edge.to === root ? [] : require_core.shortestPath(space, edge.to, (state) => state === root, isInside) ?? [];
			return {
				path: space.pathTo(root),
				loop: [...there, ...back]
			};
		}
	}
	return tree;
}
exports.quickestPath = quickestPath;
exports.slowestPath = slowestPath;
