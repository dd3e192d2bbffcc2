"use strict";
const require_core = require("./core.js");
// src/analysis/search/counter-abstraction.ts
var CounterAbstraction = class {
	net;
	limit;
	isCounted;
	constructor(net, limit, isCounted = (place) => net.places[place].holds === "many") {
		this.net = net;
		this.limit = limit;
		this.isCounted = isCounted;
	}
	uncertainAfter(marking, index) {
		const transition = this.net.transitions[index];
		if (transition.aborts) return [];
		const weightOn = (arcs, place) => arcs.find((arc) => arc.place === place)?.weight;
		return require_core.inputsOf(transition).filter((place) => this.isCounted(place) && require_core.tokensOn(marking, place) === this.limit && !transition.reset?.includes(place) && (weightOn(transition.produce, place) ?? 0) < (weightOn(transition.consume, place) ?? 1));
	}
	outcomes(before, transition, after) {
		let outcomes = [this.capped(after)];
		for (const place of this.uncertainAfter(before, transition)) outcomes = outcomes.flatMap((least) => Array.from({ length: this.limit - require_core.tokensOn(least, place) + 1 }, (_, extra) => extra === 0 ? least : require_core.addTokens(least, [place, extra])));
		return outcomes;
	}
	capped(marking) {
		return marking.map((value, i) => i % 2 === 1 && value > this.limit && this.isCounted(marking[i - 1]) ? this.limit : value);
	}
};
exports.CounterAbstraction = CounterAbstraction;
