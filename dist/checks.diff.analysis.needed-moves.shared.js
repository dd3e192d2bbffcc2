"use strict";
const require_core = require("./core.js");
// src/checks/diff/analysis/needed-moves.ts
var WORK_PER_MEMBER = 20;
var NeededMoves = class {
	labelled;
	game;
	budget;
	dependencies;
	aborting;
	endPlaces;
	constructor(labelled, game, budget) {
		this.labelled = labelled;
		this.game = game;
		this.budget = budget;
		const { net } = labelled;
		this.dependencies = new require_core.Dependencies(net);
		this.aborting = [...net.transitions.keys()].filter((index) => net.transitions[index].aborts);
		this.endPlaces = new Set(require_core.endPlacesOf(net));
	}
	towards(marking, wanted) {
		const members = new Set(wanted);
		const enabled = [];
		const include = (others) => {
			for (const other of others) if (this.labelled.letters[other] === -1) members.add(other);
			this.budget.work(others.length);
		};
		for (const index of members) {
			if (this.game.isEnabled(marking, index)) {
				enabled.push(index);
				this.dependencies.includeDependents(marking, index, include);
			} else this.dependencies.includeEnablers(marking, index, include);
			this.budget.work(WORK_PER_MEMBER);
		}
		return enabled;
	}
	towardsTheEnd(marking) {
		const leftover = require_core.markedPlaces(marking).find((place) => !this.endPlaces.has(place));
		const moves = leftover === void 0 ? this.game.enabled(marking) : [...this.takers(leftover), ...this.aborting];
		return this.towards(marking, moves.filter((index) => this.labelled.letters[index] === -1));
	}
	takers(place) {
		let takers = [];
		this.dependencies.includeTakers(place, (some) => takers = takers.concat(some));
		return takers;
	}
};
exports.NeededMoves = NeededMoves;
