"use strict";
const require_core = require("./core.js");
// src/formats/epc/additions.ts
function additionsTo({ net, faults, nodes }, others, nodeOf) {
	const looped = loopedOrJoinsOf(nodes);
	const upstreamOf = (node) => require_core.reachable(node ? [node] : nodes, require_core.sourcesOf);
	const startsIn = (region) => others.filter((each) => region.has(nodeOf(each)));
	const isSteady = (region) => !looped.some((join) => region.has(join));
	const needsOf = (fault) => {
		if (fault.kind === "livelock" && !fault.hasExit) return [[]];
		if (fault.kind === "overfull") {
			const region = upstreamOf(net.feeders[fault.meeting.place]);
			return [isSteady(region) ? [] : startsIn(region)];
		}
		if (fault.kind !== "deadlock" || !fault.wait) return [];
		const { transition, missing } = fault.wait;
		const region = upstreamOf(net.moves[transition]?.node);
		if (net.net.transitions[transition].gather || !isSteady(region)) return [startsIn(region)];
		return missing.map((place) => startsIn(upstreamOf(net.feeders[place])));
	};
	const needs = faults.filter(({ run }) => run).flatMap(needsOf).sort((a, b) => a.length - b.length);
	const [fewest = others] = needs;
	return fewest.length === 1 && needs.length > 0 ? [[...new Set(needs.filter(({ length }) => length === 1).flat())]] : fewest.map((start) => [start]);
}
var loopedOrJoinsOf = require_core.memoized((nodes) => {
	const indexes = new Map(nodes.map((node, index) => [node, index]));
	const sources = nodes.map((node) => require_core.sourcesOf(node).map((source) => indexes.get(source)));
	const { of } = require_core.strongComponents({
		size: nodes.length,
		degree: (index) => sources[index].length,
		target: (index, nth) => sources[index][nth]
	});
	return nodes.filter(({ kind }, index) => kind === "or" && sources[index].length > 1 && sources[index].some((source) => of[source] === of[index]));
});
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
		nodes,
		set,
		net,
		outcome: outcome?.verdict ?? "unknown",
		faults: outcome?.verdict === "faulty" ? outcome.faults : []
	};
}
exports.additionsTo = additionsTo;
exports.chainNetOf = chainNetOf;
exports.chainTrace = chainTrace;
exports.tryStartSet = tryStartSet;
