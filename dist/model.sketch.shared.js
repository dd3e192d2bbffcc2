"use strict";
const require_core = require("./core.js");
// src/model/sketch.ts
function tidy({ nodes, edges }) {
	const byId = new Map();
	for (const node of nodes) if (!byId.has(node.id)) byId.set(node.id, node);
	return {
		nodes: [...byId.values()],
		edges: edges.filter(({ from, to }) => byId.has(from) && byId.has(to))
	};
}
function neighbourhoods(sketch) {
	const indexOf = new Map(sketch.nodes.map((node, index) => [node.id, index]));
	const nodeOf = (id) => sketch.nodes[indexOf.get(id)];
	const edgeOf = new Map(sketch.edges.map((edge) => [edge.id, edge]));
	const leaving = require_core.groupBy(sketch.edges, (edge) => edge.from);
	const entering = require_core.groupBy(sketch.edges, (edge) => edge.to);
	const attached = require_core.groupBy(sketch.nodes, (node) => node.host);
	return (ids, limit) => {
		const kept = new Set();
		const keep = (id) => {
			if (id !== void 0 && kept.size < limit && indexOf.has(id)) kept.add(id);
		};
		for (const id of ids) [
			id,
			edgeOf.get(id)?.from,
			edgeOf.get(id)?.to
		].forEach(keep);
		for (const id of kept) {
			if (kept.size >= limit) break;
			for (const edge of entering.get(id) ?? []) keep(edge.from);
			keep(nodeOf(id).host);
			for (const edge of leaving.get(id) ?? []) keep(edge.to);
			for (const event of attached.get(id) ?? []) keep(event.id);
		}
		for (const id of kept) {
			const { host, parent } = nodeOf(id);
			for (const needed of [host, parent]) if (needed !== void 0 && indexOf.has(needed)) kept.add(needed);
		}
		const nodes = [...kept].sort((a, b) => indexOf.get(a) - indexOf.get(b)).map(nodeOf);
		return {
			nodes,
			edges: nodes.flatMap(({ id }) => leaving.get(id) ?? []).filter((edge) => kept.has(edge.to))
		};
	};
}
exports.neighbourhoods = neighbourhoods;
exports.tidy = tidy;
