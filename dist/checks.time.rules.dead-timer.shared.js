"use strict";
const require_core = require("./core.js");
const require_cheapest = require("./analysis.project.cheapest.shared.js");
const require_timed_arc_net = require("./net.timed-arc-net.shared.js");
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
// src/checks/time/rules/dead-timer.ts
function deadWait({ node, earliest, latest, by, within }) {
	const [needs, has] = [earliest, latest].map((time) => require_core.secondsInWords(time / 1e3));
	const host = "element" in within ? within.element : within;
	const isTimer = require_core.hasEvent(node, "timer");
	const never = `${require_core.quote(node)} can never ${isTimer ? "fire" : require_core.isActivity(node) ? "finish" : "occur"}`;
	const reached = "kind" in within && within.kind === "eventBased" ? "is reached" : "starts";
	const timing = `It takes at least ${needs} from when ${require_core.quote(host)} ${reached}`;
	const shorten = isTimer ? "Shorten this timer" : "Lower its `min` under `durations`";
	if (!by || by === within) return {
		rule: require_core.DEAD_TIMER,
		at: node,
		summary: `${never}, because ${require_core.quote(host)} is always over first.`,
		why: `${timing}, and ${require_core.quote(host)} (line {line}) lasts at most ${has}.`,
		fix: `${shorten}, or check how long ${require_core.quote(host)} can really take.`,
		related: [{
			at: host,
			message: `This lasts at most ${has}.`
		}]
	};
	return {
		rule: require_core.DEAD_TIMER,
		at: node,
		summary: `${never}, because ${require_core.quote(by)} always comes first.`,
		why: `${timing}, and ${require_core.quote(by)} (line {line}) ends the wait after at most ${has}.`,
		fix: `${shorten}, or let ${require_core.quote(by)} come later.`,
		related: [{
			at: by,
			message: `This comes after at most ${has}.`
		}]
	};
}
function deadTransitions(net, live) {
	const dead = net.transitions.filter((_, index) => !live.has(index));
	const outputs = (transition) => require_timed_arc_net.outputArcsOf(transition).map(({ place }) => place);
	const marked = new Set([net.start, ...net.transitions.filter((_, index) => live.has(index)).flatMap(outputs)]);
	const takers = net.places.map(() => []);
	for (const transition of dead) for (const { place } of transition.consume) takers[place].push(transition);
	const isReached = ({ consume }) => consume.every(({ place }) => marked.has(place));
	const explained = new Set();
	const isFirst = (transition) => {
		if (explained.has(transition)) return isReached(transition);
		const next = (from) => outputs(from).flatMap((place) => takers[place]).filter((other) => !explained.has(other));
		for (const other of require_core.reachable([transition], next)) explained.add(other);
		return true;
	};
	return [...dead.filter(isReached), ...dead.filter((transition) => !isReached(transition))].filter(isFirst).map(({ source, consume, inhibit }) => {
		const empty = consume.find(({ place }) => !marked.has(place));
		const inhibitors = inhibit.length > 0 ? " while its inhibitor arcs allow it" : "";
		return {
			rule: require_core.DEAD_TIMER,
			at: source,
			summary: `${require_core.quote(source)} can never fire.`,
			why: empty ? `No case puts a token on ${require_core.quote(net.places[empty.place].source)}.` : `At no whole time unit do its input places hold enough tokens of the right age${inhibitors}.`,
			fix: "Change the intervals of its arcs or the invariants before it, or remove it."
		};
	});
}
exports.deadTransitions = deadTransitions;
exports.deadWait = deadWait;
exports.quickestPath = quickestPath;
exports.slowestPath = slowestPath;
