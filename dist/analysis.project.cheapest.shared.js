"use strict";
const require_heap = require("./util.heap.shared.js");
// src/util/shortest-paths.ts
var ShortestPaths = class {
	start;
	edgesFrom;
	costOf;
	ties;
	arrivals = new Map();
	constructor(start, edgesFrom, costOf, ties) {
		this.start = start;
		this.edgesFrom = edgesFrom;
		this.costOf = costOf;
		this.ties = ties;
	}
	*nodes() {
		const distances = new Map([[this.start, 0]]);
		const queue = new require_heap.Heap((a, b) => a.distance < b.distance || a.distance === b.distance && this.ties === "first found" && a.order < b.order);
		let order = 0;
		queue.push({
			node: this.start,
			distance: 0,
			order
		});
		for (const { node, distance } of queue.drain()) {
			if (distance !== distances.get(node)) continue;
			yield {
				node,
				distance
			};
			for (const edge of this.edgesFrom(node)) {
				const total = distance + this.costOf(edge);
				if (total >= (distances.get(edge.to) ?? 1e400)) continue;
				distances.set(edge.to, total);
				this.arrivals.set(edge.to, edge);
				queue.push({
					node: edge.to,
					distance: total,
					order: ++order
				});
			}
		}
	}
	pathTo(node) {
		return pathInTree(this.arrivals, node);
	}
};
function pathInTree(arrivals, node) {
	const path = [];
	for (let edge = arrivals.get(node); edge; edge = arrivals.get(edge.from)) path.push(edge);
	return path.reverse();
}
// src/analysis/project/cheapest.ts
function cheapestPath(space, query) {
	const paths = pathsFrom(space, query.from, (edge) => query.cost(edge) ?? 1e400, "first found");
	let last;
	let least = 1e400;
	for (const { node, distance } of paths.nodes()) {
		if (distance >= least) break;
		for (const edge of edgesFrom(space, node)) {
			const total = distance + (query.lastCost(edge) ?? 1e400);
			if (total < least) [last, least] = [edge, total];
		}
	}
	return last && [...paths.pathTo(last.from), last];
}
function pathsFrom(space, start, costOf, ties) {
	return new ShortestPaths(start, (from) => edgesFrom(space, from), costOf, ties);
}
function edgesFrom(space, from) {
	const edges = [];
	for (let nth = 0; nth < space.degree(from); nth++) edges.push({
		from,
		step: space.step(from, nth),
		to: space.target(from, nth)
	});
	return edges;
}
exports.cheapestPath = cheapestPath;
exports.edgesFrom = edgesFrom;
exports.pathInTree = pathInTree;
exports.pathsFrom = pathsFrom;
