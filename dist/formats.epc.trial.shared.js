"use strict";
const require_core = require("./core.js");
// src/formats/epc/net.ts
var arcsTo = (places) => places.map((place) => ({
	place,
	weight: 1
}));
function sidesOf(logic, places) {
	if (logic === "and" || places.length < 2) return [{ all: places }];
	return logic === "or" ? [{
		all: [],
		some: places
	}] : places.map((place) => ({ all: [place] }));
}
function chainNetOf(nodes, sets, holds = "single") {
	const arcs = [void 0];
	const feeders = [void 0];
	const addPlace = (feeder, arc) => (feeders.push(feeder), arcs.push(arc) - 1);
	const transitions = [];
	const moves = [];
	const add = (takes, gives, move) => {
		for (const take of takes) for (const give of gives) {
			transitions.push({
				source: move?.node,
				consume: arcsTo(take.all),
				gather: take.some,
				produce: arcsTo(give.all),
				scatter: give.some
			});
			moves.push(move);
		}
	};
	const places = new Map(nodes.flatMap((node) => node.outgoing.map((arc) => [arc, addPlace(node, arc)])));
	const placesOf = (list) => list.map((arc) => places.get(arc));
	const before = new Map([...new Set(sets.flat())].map((start) => [start, addPlace()]));
	add([{ all: [0] }], sets.map((set) => ({ all: set.map((start) => before.get(start)) })));
	for (const node of nodes) {
		const start = before.get(node);
		if (start === void 0 && node.incoming.length === 0) continue;
		const takes = sidesOf(require_core.joinOf(node), start === void 0 ? placesOf(node.incoming) : [start]);
		const gives = sidesOf(require_core.splitOf(node), placesOf(node.outgoing));
		if (node.incoming.length > 1 && node.outgoing.length > 1) {
			const between = [{ all: [addPlace(node)] }];
			add(takes, between, {
				node,
				isLast: false
			});
			add(between, gives, {
				node,
				isLast: true
			});
		} else add(takes, gives, {
			node,
			isLast: true
		});
	}
	const inside = new Set(nodes);
	for (const [arc, place] of places) if (!inside.has(arc.target)) add([{ all: [place] }], [{ all: [] }]);
	return {
		net: {
			places: arcs.map(() => ({ holds })),
			transitions,
			initial: [0, 1],
			end: {
				kind: "markings",
				markings: [[]]
			}
		},
		arcs,
		feeders,
		moves
	};
}
function chainTrace({ net, arcs, moves }, run, relevant) {
	const shown = require_core.replay(net, run, relevant).filter(({ firing }) => moves[firing.transition]);
	return require_core.traceOf(shown, {
		idsOf: (places) => places.flatMap((place) => arcs[place]?.id ?? []),
		stepOf({ firing, isIncidental }) {
			const { node, isLast } = moves[firing.transition];
			return {
				at: node,
				quiet: node.incoming.length > 0 && (isIncidental || !isLast || require_core.isConnector(node))
			};
		}
	});
}
// src/formats/epc/trial.ts
function tryStartSet(nodes, set, budget) {
	const net = chainNetOf(nodes, [set]);
	const outcome = budget.spend(nodes.length) ? require_core.checkSoundness(net.net, budget).outcome : void 0;
	return {
		set,
		net,
		outcome: outcome?.verdict ?? "unknown",
		faults: outcome?.verdict === "faulty" ? outcome.faults : []
	};
}
function subsetsOf(items) {
	return Array.from({ length: 2 ** items.length - 1 }, (_, bits) => items.filter((_item, i) => bits + 1 >> i & 1));
}
exports.chainNetOf = chainNetOf;
exports.chainTrace = chainTrace;
exports.subsetsOf = subsetsOf;
exports.tryStartSet = tryStartSet;
