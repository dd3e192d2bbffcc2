"use strict";
const require_core = require("./core.js");
// src/net/siphons.ts
function markable(net) {
	return close(net, require_core.markedPlaces(net.initial), require_core.adjacencyOf(net).consumers, require_core.inputsOf, require_core.outputsOf);
}
function drainable(net, ends) {
	return close(net, ends, require_core.adjacencyOf(net).producers, require_core.outputsOf, require_core.inputsOf);
}
function withTransitions(net, { transitions }) {
	return {
		...net,
		transitions: transitions.map((index) => net.transitions[index])
	};
}
function close(net, seeds, waitingOn, needs, gives) {
	const hasPlace = new Uint8Array(net.places.length);
	const missing = net.transitions.map((transition) => needs(transition).length);
	const transitions = missing.flatMap((count, index) => count === 0 ? [index] : []);
	const add = (place) => {
		if (hasPlace[place]) return;
		hasPlace[place] = 1;
		for (const index of waitingOn[place]) if (--missing[index] === 0) transitions.push(index);
	};
	seeds.forEach(add);
	for (const index of transitions) gives(net.transitions[index]).forEach(add);
	return {
		hasPlace,
		transitions
	};
}
exports.drainable = drainable;
exports.markable = markable;
exports.withTransitions = withTransitions;
