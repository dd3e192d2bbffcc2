"use strict";
const require_core = require("./core.js");
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
function both([first, second], map) {
	return [map(first, 0), map(second, 1)];
}
function startingWith(pair, side) {
	return [pair[side], pair[1 - side]];
}
function wordOf({ letters }, run) {
	return run.map(({ transition }) => letters[transition]).filter((letter) => letter !== -1);
}
function addTo(lists, key, item) {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}
// src/checks/diff/analysis/same-shape.ts
var MAX_ROUNDS = 40;
function haveSameShape(nets) {
	const kinds = new Map();
	const kindOf = (name) => kinds.get(name) ?? kinds.set(name, kinds.size).size - 1;
	const graphs = both(nets, (net) => verticesOf(net, kindOf));
	if (graphs[0].length !== graphs[1].length) return false;
	refineColours(graphs.flat());
	return pairUp(graphs) && graphs[0].every(matchesTwin);
}
function verticesOf({ net, letters }, kindOf) {
	const vertices = [];
	const add = (name, arcsByRole = {}) => {
		const vertex = {
			kind: kindOf(name),
			edges: [],
			colour: kindOf(name)
		};
		vertices.push(vertex);
		for (const [role, arcs = []] of Object.entries(arcsByRole)) for (const arc of arcs) {
			const { place, weight } = typeof arc === "number" ? {
				place: arc,
				weight: 1
			} : arc;
			const kind = kindOf(`${role} ${weight}`);
			vertex.edges.push({
				kind,
				to: vertices[place]
			});
			vertices[place].edges.push({
				kind,
				to: vertex
			});
		}
	};
	for (const { holds, passive = false } of net.places) add(`place ${holds} ${passive}`);
	net.transitions.forEach(({ consume, produce, inhibit, reset, gather, scatter, aborts = false }, index) => add(`transition ${letters[index]} ${aborts}`, {
		consume,
		produce,
		inhibit,
		reset,
		gather,
		scatter
	}));
	add("initial", { marks: require_core.arcsOf(net.initial) });
	if (net.end.kind !== "markings") add(net.end.kind, { marks: net.end.places });
	else for (const marking of net.end.markings) add("final", { marks: require_core.arcsOf(marking) });
	return vertices;
}
function refineColours(vertices) {
	for (let round = 0, count = 0; round < MAX_ROUNDS; round++) {
		const colours = vertices.map(({ colour, edges }) => edges.reduce((sum, { kind, to }) => sum + hashOf(hashOf(kind) ^ to.colour) | 0, hashOf(colour)));
		vertices.forEach((vertex, index) => vertex.colour = colours[index]);
		const before = count;
		count = new Set(colours).size;
		if (count === before) return;
	}
}
function hashOf(value) {
	return require_core.mix(value + 1);
}
function pairUp(graphs) {
	const forced = [];
	const ambiguous = [];
	const offer = (candidates) => {
		const [ours, theirs] = both(candidates, (edges) => require_core.groupBy(edges.filter(({ to }) => !to.twin), ({ kind, to }) => hashOf(kind) ^ to.colour));
		for (const [colour, edges] of ours) {
			const lists = both([edges, theirs.get(colour) ?? []], (list) => list.map(({ to }) => to));
			(edges.length === 1 ? forced : ambiguous).push(lists);
		}
	};
	offer(both(graphs, (vertices) => vertices.map((to) => ({
		kind: 0,
		to
	}))));
	for (let lists; lists = forced.pop() ?? ambiguous.pop();) {
		const [ours, theirs] = both(lists, takeUnpaired);
		if (!ours) continue;
		if (!theirs) return false;
		ours.twin = theirs;
		theirs.twin = ours;
		if (lists[0].length > 0) ambiguous.push(lists);
		offer([ours.edges, theirs.edges]);
	}
	return true;
}
function takeUnpaired(vertices) {
	while (vertices.at(-1)?.twin) vertices.pop();
	return vertices.pop();
}
function matchesTwin({ kind, edges, twin }) {
	if (twin?.kind !== kind || twin.edges.length !== edges.length) return false;
	const theirs = require_core.groupBy(twin.edges, ({ to }) => to);
	return edges.every((edge) => edge.to.twin && theirs.get(edge.to.twin)?.some(({ kind }) => kind === edge.kind));
}
// src/checks/diff/matching.ts
function shownName({ id, label }) {
	return label ?? id;
}
function pairBy(items, ...keys) {
	const pairs = [];
	let rest = both(items, (list) => [...list]);
	for (const keyOf of keys) {
		const candidates = require_core.groupBy(rest[1].toReversed(), keyOf);
		const paired = new Set();
		for (const item of rest[0]) {
			const other = keyOf(item) ? candidates.get(keyOf(item))?.pop() : void 0;
			if (other === void 0) continue;
			pairs.push([item, other]);
			paired.add(item).add(other);
		}
		rest = both(rest, (list) => list.filter((item) => !paired.has(item)));
	}
	return {
		pairs,
		rest
	};
}
function numberElements(elements) {
	const { pairs, rest } = pairBy(elements, ({ id }) => id);
	const numbers = new Map();
	const pairsNamed = new Map();
	pairs.forEach((pair, number) => {
		for (const element of pair) numbers.set(element, number);
		for (const name of new Set(pair.map(shownName))) addTo(pairsNamed, name, number);
	});
	const names = both(rest, (list) => new Set(list.map(shownName)));
	let count = pairs.length;
	for (const [name, namesakes] of require_core.groupBy(rest.flat(), shownName)) {
		const originals = pairsNamed.get(name) ?? [];
		const number = originals.length === 1 && pairs[originals[0]].every((each) => shownName(each) === name) && !names.every((set) => set.has(name)) ? originals[0] : count++;
		for (const element of namesakes) numbers.set(element, number);
	}
	return numbers;
}
function labelledNet({ net, steps }, letters) {
	return {
		net,
		letters: steps.map((step) => (step && letters.get(step)) ?? -1)
	};
}
function matchTasks(models) {
	const tasks = both(models, (model, side) => tasksFacing(model, models[1 - side]));
	const byId = numberElements(tasks);
	if (renamesOf(tasks).length === 0) return byId;
	const namesakes = [...require_core.groupBy(tasks.flat(), shownName).values()];
	const byName = new Map(namesakes.flatMap((list, number) => list.map((task) => [task, number])));
	return haveSameShape(both(models, (model) => labelledNet(model, byName))) ? byName : byId;
}
function renamesOf(tasks) {
	return pairBy(tasks, ({ id }) => id).pairs.filter(([before, after]) => shownName(before) !== shownName(after));
}
function tasksFacing({ tasks, pnml }, { process }) {
	if (!pnml || !process) return tasks;
	const nodes = require_core.nodesIn(process);
	const [ofTasks, ofOthers] = [true, false].map((wanted) => new Set(nodes.filter((node) => require_behaviour.isTask(node) === wanted).flatMap((node) => [node.id, shownName(node)])));
	return tasks.filter(({ id, label }) => {
		if (ofTasks.has(id) || ofOthers.has(id)) return ofTasks.has(id);
		return label !== void 0 && (ofTasks.has(label) || !ofOthers.has(label));
	});
}
function matchModels(models) {
	const { pairs, rest } = pairBy(models, ({ element }) => element.id, ({ element }) => element.label);
	const similar = pairSimilar(rest, ({ tasks }) => tasks.map(shownName));
	const left = both(similar.rest, (list) => list.filter(({ tasks }) => tasks.length > 0));
	const last = [similar.rest, left].find((lists) => lists.every(({ length }) => length === 1));
	return {
		pairs: [
			...pairs,
			...similar.pairs,
			...last ? [both(last, ([model]) => model)] : []
		],
		rest: last ? [[], []] : left
	};
}
function pairSimilar(items, namesOf) {
	const names = new Map(items.flat().map((item) => [item, new Set(namesOf(item))]));
	const sizeOf = (item) => names.get(item)?.size ?? 0;
	const holders = new Map();
	for (const item of items[1]) for (const name of names.get(item) ?? []) addTo(holders, name, item);
	const candidates = items[0].flatMap((item) => {
		const sharers = [...names.get(item) ?? []].flatMap((name) => holders.get(name) ?? []);
		return [...require_core.groupBy(sharers, (other) => other)].map(([other, { length }]) => ({
			item,
			other,
			share: length / Math.max(sizeOf(item), sizeOf(other))
		})).filter(({ share }) => share >= .5);
	});
	const pairs = [];
	const paired = new Set();
	for (const { item, other } of candidates.sort((a, b) => b.share - a.share)) {
		if (paired.has(item) || paired.has(other)) continue;
		pairs.push([item, other]);
		paired.add(item).add(other);
	}
	return {
		pairs,
		rest: both(items, (list) => list.filter((item) => !paired.has(item)))
	};
}
// src/checks/diff/outcome.ts
var SIDES = ["old", "new"];
var UNCHANGED = {
	changes: [],
	doubts: []
};
function doubt(text) {
	return {
		changes: [],
		doubts: [text]
	};
}
function merged(outcomes) {
	return {
		changes: outcomes.flatMap(({ changes }) => changes),
		doubts: [...new Set(outcomes.flatMap(({ doubts }) => doubts))]
	};
}
function isUnchanged({ changes, doubts }) {
	return changes.length + doubts.length === 0;
}
Object.defineProperty(exports, "SIDES", {
	enumerable: true,
	get: function() {
		return SIDES;
	}
});
Object.defineProperty(exports, "UNCHANGED", {
	enumerable: true,
	get: function() {
		return UNCHANGED;
	}
});
exports.addTo = addTo;
exports.both = both;
exports.doubt = doubt;
exports.haveSameShape = haveSameShape;
exports.isUnchanged = isUnchanged;
exports.labelledNet = labelledNet;
exports.matchModels = matchModels;
exports.matchTasks = matchTasks;
exports.merged = merged;
exports.numberElements = numberElements;
exports.pairBy = pairBy;
exports.pairSimilar = pairSimilar;
exports.renamesOf = renamesOf;
exports.shownName = shownName;
exports.startingWith = startingWith;
exports.wordOf = wordOf;
