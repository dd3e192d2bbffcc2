"use strict";
const require_core = require("./core.js");
// src/net/dead.ts
function unreachedTransitionsOf(net) {
	const { ranks } = require_core.traverse(net);
	if (!ranks.includes(ranks.length)) return [];
	const spontaneous = net.transitions.filter((transition) => require_core.inputsOf(transition).length === 0);
	const reached = require_core.placesAfter(net, [...require_core.markedPlaces(net.initial), ...spontaneous.flatMap(require_core.outputsOf)]);
	return [...net.transitions.keys()].filter((index) => {
		const inputs = require_core.inputsOf(net.transitions[index]);
		return inputs.length > 0 && !inputs.some((place) => reached.has(place));
	});
}
function deadRegionsOf(net, dead) {
	if (dead.length === 0) return [];
	const { producers, consumers } = require_core.adjacencyOf(net);
	const isDead = new Set(dead);
	const marked = new Set(require_core.markedPlaces(net.initial));
	const starved = producers.map((list, place) => !marked.has(place) && list.every((index) => isDead.has(index)));
	return require_core.firstOfRegions(dead, (index) => require_core.outputsOf(net.transitions[index]).flatMap((place) => starved[place] ? consumers[place] : []));
}
function strayPlacesOf(net) {
	const { producers, consumers } = require_core.adjacencyOf(net);
	const used = require_core.borderPlacesOf(net);
	for (const { inhibit = [], reset = [] } of net.transitions) {
		for (const { place } of inhibit) used.add(place);
		for (const place of reset) used.add(place);
	}
	return [...net.places.keys()].filter((place) => producers[place].length + consumers[place].length === 0 && !used.has(place));
}
function isStray(transition) {
	return require_core.isPlain$1(transition) && transition.consume.length + transition.produce.length === 0;
}
exports.deadRegionsOf = deadRegionsOf;
exports.isStray = isStray;
exports.strayPlacesOf = strayPlacesOf;
exports.unreachedTransitionsOf = unreachedTransitionsOf;
