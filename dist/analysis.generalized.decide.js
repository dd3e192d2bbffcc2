"use strict";
const require_core = require("./core.js");
const require_siphons = require("./net.siphons.shared.js");
// src/util/algebra/dominance.ts
function branchAt(column, amount) {
	return {
		column,
		amount,
		branches: [],
		values: [],
		leastAbove: 1e400,
		greatestBelow: -1e400,
		mostAmount: 0
	};
}
function note(branch, value) {
	if (value >= 0) branch.leastAbove = Math.min(branch.leastAbove, value);
	if (value <= 0) branch.greatestBelow = Math.max(branch.greatestBelow, value);
}
var DominanceIndex = class {
	steps = 0;
	root = branchAt(-1, 0);
	pending = [];
	add(vector, value) {
		let at = this.root;
		for (let i = 0; i < vector.length; i += 2) {
			const [column, amount] = [vector[i], vector[i + 1]];
			note(at, value);
			this.steps += at.branches.length;
			let next = amount > at.mostAmount ? void 0 : at.branches.find((branch) => branch.column === column && branch.amount === amount);
			at.mostAmount = Math.max(at.mostAmount, amount);
			if (!next) at.branches.push(next = branchAt(column, amount));
			at = next;
		}
		note(at, value);
		at.values.push(value);
	}
	hasBelow(dense, value) {
		const { pending } = this;
		const [low, high] = value < 0 ? [value, 0] : [0, value];
		let size = 0;
		pending[size++] = this.root;
		while (size > 0) {
			const { branches, values, leastAbove, greatestBelow } = pending[--size];
			if (leastAbove > high && greatestBelow < low) continue;
			this.steps += 2 + branches.length + values.length;
			for (const other of values) if (low <= other && other <= high) return true;
			for (let i = 0; i < branches.length; i++) if (branches[i].amount <= dense[branches[i].column]) pending[size++] = branches[i];
		}
		return false;
	}
};
// src/util/algebra/vector.ts
function entryOf(vector, column) {
	for (let i = 0; i < vector.length && vector[i] <= column; i += 2) if (vector[i] === column) return vector[i + 1];
	return 0;
}
function addMultiple(a, factor, b) {
	const sum = [];
	let i = 0;
	for (let j = 0; j < b.length; j += 2) {
		for (; i < a.length && a[i] < b[j]; i += 2) sum.push(a[i], a[i + 1]);
		const product = factor * b[j + 1];
		let value = product;
		if (i < a.length && a[i] === b[j]) {
			value += a[i + 1];
			i += 2;
		}
		if (!Number.isSafeInteger(product) || !Number.isSafeInteger(value)) return void 0;
		if (value !== 0) sum.push(b[j], value);
	}
	for (; i < a.length; i++) sum.push(a[i]);
	return sum;
}
function vectorOf(entries) {
	const vector = [...entries].sort(([a], [b]) => a - b).flatMap(([column, value]) => [column, Number(value)]);
	return vector.every((value) => Number.isSafeInteger(value)) ? vector : void 0;
}
// src/util/algebra/completion.ts
var WORK_PER_STORED_NUMBER = 50;
var MAX_STORED_NUMBERS = 4e6;
var WORK_PER_PAIR = 8;
var WORK_PER_BRANCH = 3;
function complete(generators, isLifted, column, meter) {
	return new Completion(isLifted, column, meter).run(generators);
}
var Completion = class {
	isLifted;
	column;
	meter;
	kept = [];
	index = new DominanceIndex();
	above = new Map();
	below = new Map();
	pairs = new Map();
	sum;
	stored = 0;
	constructor(isLifted, column, meter) {
		this.isLifted = isLifted;
		this.column = column;
		this.meter = meter;
		this.sum = new Float64Array(isLifted.length);
	}
	run(generators) {
		if (!generators.every((vector) => this.keep(vector))) return void 0;
		while (this.pairs.size > 0) {
			let norm = 1e400;
			for (const other of this.pairs.keys()) norm = Math.min(norm, other);
			if (!Number.isSafeInteger(norm) || !this.charge(this.pairs.size)) return void 0;
			for (const [ones, others] of this.pairs.get(norm) ?? []) if (!ones.every((one) => this.addUp(one, others))) return void 0;
			this.pairs.delete(norm);
		}
		return this.kept;
	}
	addUp(one, others) {
		this.shift(one, 1);
		for (const other of others) {
			this.shift(other, 1);
			const isMinimal = !this.index.hasBelow(this.sum, one.value + other.value);
			this.shift(other, -1);
			if (isMinimal && !this.keep(addMultiple(one.vector, 1, other.vector))) return false;
			if (!this.charge(WORK_PER_PAIR + other.lifted.length)) return false;
		}
		this.shift(one, -1);
		return true;
	}
	shift({ lifted }, sign) {
		for (let i = 0; i < lifted.length; i += 2) this.sum[lifted[i]] += sign * lifted[i + 1];
	}
	keep(vector) {
		if (!vector) return false;
		const lifted = vector.filter((_, i) => this.isLifted[vector[i - i % 2]]);
		const point = {
			vector,
			lifted,
			value: entryOf(vector, this.column)
		};
		this.index.add(lifted, point.value);
		if (point.value >= 0) this.kept.push(vector);
		if (point.value > 0) this.file(point, this.above, this.below);
		if (point.value < 0) this.file(point, this.below, this.above);
		this.stored += vector.length;
		return this.charge(WORK_PER_STORED_NUMBER * vector.length) && this.stored <= MAX_STORED_NUMBERS;
	}
	file(point, side, opposite) {
		let norm = 0;
		for (let i = 1; i < point.lifted.length; i += 2) norm += point.lifted[i];
		const known = side.get(norm);
		if (known) return void known.push(point);
		const group = [point];
		side.set(norm, group);
		for (const [otherNorm, others] of opposite) {
			const waiting = this.pairs.get(norm + otherNorm);
			if (waiting) waiting.push([group, others]);
			else this.pairs.set(norm + otherNorm, [[group, others]]);
		}
		this.stored += opposite.size;
		this.charge(WORK_PER_STORED_NUMBER * opposite.size);
	}
	charge(steps) {
		const total = steps + WORK_PER_BRANCH * this.index.steps;
		this.index.steps = 0;
		return this.meter.work(total);
	}
};
// src/util/algebra/lattice.ts
var WORK_PER_ENTRY = 12;
var MAX_ENTRIES = 3e6;
var MAX_MAGNITUDE = 1n << 1024n;
function hermiteBasis(rows, width, meter) {
	const matrix = new Elimination(rows, width, meter);
	const pivots = matrix.triangulate();
	if (!pivots) return void 0;
	for (const [index, pivot] of pivots.entries()) {
		if (!meter.work(index)) return void 0;
		for (let above = 0; above < index; above++) if (!matrix.reduce(pivots[above].row, pivot)) return void 0;
	}
	return pivots;
}
function leftKernel(rows, width, meter) {
	const matrix = new Elimination(rows.map((row, index) => new Map(row).set(width + index, 1n)), width, meter);
	if (!matrix.triangulate()) return void 0;
	return [...matrix.rest].map((row) => new Map([...row].map(([column, value]) => [column - width, value])));
}
var Elimination = class {
	meter;
	rest;
	rowsAt;
	entries = 0;
	constructor(rows, width, meter) {
		this.meter = meter;
		this.rest = new Set(rows.map((row) => new Map(row)));
		this.rowsAt = Array.from({ length: width }, () => new Set());
		for (const row of this.rest) for (const column of row.keys()) this.rowsAt.at(column)?.add(row);
	}
	triangulate() {
		const pivots = [];
		for (let column = this.nextColumn(); column >= 0; column = this.nextColumn()) {
			const pivot = this.meter.work(this.rowsAt.length) ? this.clear(column) : void 0;
			if (!pivot) return void 0;
			this.rest.delete(pivot.row);
			for (const other of pivot.row.keys()) this.rowsAt.at(other)?.delete(pivot.row);
			pivots.push(pivot);
		}
		return pivots;
	}
	reduce(row, pivot) {
		const entry = row.get(pivot.column);
		if (entry === void 0) return true;
		const divisor = pivot.row.get(pivot.column);
		const factor = entry / divisor - (entry % divisor < 0n ? 1n : 0n);
		const isIndexed = this.rest.has(row);
		this.entries -= row.size;
		for (const [column, value] of pivot.row) {
			const result = (row.get(column) ?? 0n) - factor * value;
			if (magnitude(result) > MAX_MAGNITUDE) return false;
			if (result === 0n) row.delete(column);
			else row.set(column, result);
			if (!isIndexed) continue;
			if (result === 0n) this.rowsAt.at(column)?.delete(row);
			else this.rowsAt.at(column)?.add(row);
		}
		this.entries += row.size;
		return this.meter.work(WORK_PER_ENTRY * pivot.row.size) && this.entries <= MAX_ENTRIES;
	}
	nextColumn() {
		let best = -1;
		let bestCost = 1e400;
		this.rowsAt.forEach((rows, column) => {
			if (rows.size === 0 || rows.size >= bestCost) return;
			this.meter.work(WORK_PER_ENTRY * rows.size);
			const hasUnit = [...rows].some((row) => magnitude(row.get(column)) === 1n);
			const cost = rows.size + (hasUnit ? 0 : this.rest.size);
			if (cost < bestCost) [best, bestCost] = [column, cost];
		});
		return best;
	}
	clear(column) {
		const rows = this.rowsAt[column];
		const size = (row) => magnitude(row.get(column));
		for (;;) {
			const row = [...rows].reduce((a, b) => size(b) < size(a) || size(b) === size(a) && b.size < a.size ? b : a);
			if (size(row) !== row.get(column)) for (const [other, value] of row) row.set(other, -value);
			const pivot = {
				column,
				row
			};
			for (const other of [...rows]) if (other !== row && !this.reduce(other, pivot)) return void 0;
			if (rows.size === 1) return pivot;
		}
	}
};
function magnitude(value) {
	return value < 0n ? -value : value;
}
// src/util/algebra/hilbert.ts
function hilbertBasis(rows, width, meter) {
	const pivots = hermiteBasis(rows, width, meter);
	if (!pivots) return void 0;
	const isLifted = new Uint8Array(width);
	let basis = [];
	for (const pivot of pivots) {
		basis = liftPivot(basis, isLifted, pivot, meter);
		if (!basis) return void 0;
		isLifted[pivot.column] = 1;
	}
	for (let column = nextColumn(basis, isLifted); column >= 0; column = nextColumn(basis, isLifted)) {
		basis = meter.work(width) ? complete(basis, isLifted, column, meter) : void 0;
		if (!basis) return void 0;
		isLifted[column] = 1;
	}
	return basis;
}
function liftPivot(basis, isLifted, { column, row }, meter) {
	const step = vectorOf(row);
	if (!step) return void 0;
	const modulus = entryOf(step, column);
	if (modulus === 1) {
		basis.push(step);
		return basis;
	}
	const generators = [];
	for (const vector of basis) {
		const entry = entryOf(vector, column);
		const remainder = entry % modulus;
		const nearest = addMultiple(vector, -(entry - remainder) / modulus, step);
		const opposite = nearest && addMultiple(nearest, -Math.sign(remainder), step);
		if (!nearest || !opposite || !meter.work(vector.length + step.length)) return void 0;
		generators.push(nearest);
		if (remainder !== 0) generators.push(opposite);
	}
	return complete(generators, isLifted, column, meter)?.concat([step]);
}
function nextColumn(basis, isLifted) {
	const above = new Float64Array(isLifted.length);
	const below = new Float64Array(isLifted.length);
	for (const vector of basis) for (let i = 0; i < vector.length; i += 2) (vector[i + 1] > 0 ? above : below)[vector[i]]++;
	let best = -1;
	below.forEach((count, column) => {
		if (count === 0) isLifted[column] = 1;
		else if (best < 0 || count * above[column] < below[best] * above[best]) best = column;
	});
	return best;
}
// src/analysis/generalized/minimal-markings.ts
var WORK_PER_ROW_NUMBER = 50;
function placeInvariants(net, budget) {
	const rows = net.places.map(() => new Map());
	net.transitions.forEach((transition, index) => {
		for (const [place, change] of rowOf(effectOf(transition))) rows[place].set(index, change);
	});
	return leftKernel(rows, net.transitions.length, budget);
}
function weigh(invariant, marking) {
	return require_core.arcsOf(marking).reduce((sum, { place, weight }) => sum + (invariant.get(place) ?? 0n) * BigInt(weight), 0n);
}
function minimalMarkings(net, budget, settle = (same) => same) {
	const rows = [];
	for (const generator of [net.initial, ...net.transitions.map(effectOf)]) {
		const settled = settle(generator);
		if (!settled || !budget.work(WORK_PER_ROW_NUMBER * settled.length)) return void 0;
		rows.push(rowOf(settled));
	}
	return hilbertBasis(rows, net.places.length, budget);
}
function canPileUp(net, budget) {
	const places = net.places.length;
	const rows = net.transitions.map((transition, index) => rowOf(effectOf(transition)).set(places + index, 1n));
	return hilbertBasis(rows, places + rows.length, budget)?.some(([first]) => first < places);
}
function effectOf({ consume, produce }) {
	return require_core.addTokens(require_core.markingOf(produce), require_core.scaleMarking(require_core.markingOf(consume), -1));
}
function rowOf(marking) {
	return new Map(require_core.arcsOf(marking).map(({ place, weight }) => [place, BigInt(weight)]));
}
// src/analysis/generalized/settle.ts
function settling(net, sink, budget) {
	const resting = new Map();
	const settle = (marking) => {
		let settled = marking;
		for (let i = 0; settled && i < marking.length; i += 2) {
			const rest = resting.get(marking[i]);
			if (!rest) continue;
			budget.work(settled.length + rest.length);
			settled = addMultiple(settled, marking[i + 1], rest);
		}
		return settled;
	};
	for (const { consume, produce } of movesOn(net, sink)) {
		const outputs = settle(require_core.markingOf(produce));
		const change = outputs && addMultiple(outputs, -1, [consume[0].place, 1]);
		if (change && change.length <= 400) resting.set(consume[0].place, change);
	}
	return settle;
}
function movesOn(net, sink) {
	const isFree = ({ consume, produce }) => consume.length === 1 && consume[0].weight === 1 && consume[0].place !== net.initial[0] && produce.length > 0;
	const free = {
		...net,
		transitions: net.transitions.filter(isFree)
	};
	const { consumers } = require_core.adjacencyOf(free);
	const decided = new Set([...net.places.keys()].filter((place) => consumers[place].length === 0));
	const { hasPlace: drains } = require_siphons.drainable(free, [...decided]);
	const seen = new Set();
	for (const transition of require_siphons.withTransitions(net, require_siphons.drainable(net, [sink])).transitions) for (const { place } of transition.consume) {
		if (!drains[place] && !seen.has(place) && !isFree(transition)) decided.add(place);
		seen.add(place);
	}
	return require_siphons.withTransitions(free, require_siphons.drainable(free, [...decided])).transitions.filter(({ consume: [{ place }] }) => !decided.has(place) && decided.add(place));
}
// src/analysis/generalized/termination.ts
var WORK_PER_KEY_NUMBER = 12;
function stuckMarkings(problem, budget) {
	const settledOnly = new require_core.StateSpace(new FinishGraph(problem, true, budget)).explore(budget);
	const stuck = require_core.stuckComponents(settledOnly);
	if (stuck.length === 0) return settledOnly.complete ? [] : void 0;
	const dead = stuck.filter(({ kind }) => kind === "deadlock");
	if (dead.length > 0) return dead.map(({ states }) => settledOnly.state(states[0]));
	const space = new require_core.StateSpace(new FinishGraph(problem, false, budget));
	for (let share = 2 * settledOnly.size;; share *= 4) {
		const before = budget.used;
		const found = require_core.stuckComponents(space.explore(budget.share(share)));
		if (found.length > 0) return found.map(({ states }) => space.state(states[0]));
		if (space.exhausted || budget.used - before < share) return space.complete ? [] : void 0;
	}
}
var ROOT = [0];
var FINISHES = [1];
var FinishGraph = class {
	problem;
	settlesEachMove;
	budget;
	initial = ROOT;
	game;
	keys;
	constructor(problem, settlesEachMove, budget) {
		this.problem = problem;
		this.settlesEachMove = settlesEachMove;
		this.budget = budget;
		this.game = new require_core.TokenGame(problem.net);
		this.keys = new Set(problem.minimal.map(String));
	}
	isFinal(state) {
		return state.length === 1 && state[0] === FINISHES[0];
	}
	successors(state, emit) {
		if (state.length === 1) {
			if (!this.isFinal(state)) this.problem.minimal.every((start) => emit(-1, this.stateOf(start, start)));
			return;
		}
		for (const transition of this.game.enabled(state)) {
			const next = this.game.fire(state, { transition });
			const settled = next.every((value) => Number.isSafeInteger(value)) && this.problem.settle(next);
			if (!settled) return "cut";
			if (!emit(transition, this.stateOf(next, settled))) break;
		}
	}
	stateOf(marking, settled) {
		const { sink, allPositive } = this.problem;
		this.budget.work(WORK_PER_KEY_NUMBER * settled.length);
		if (settled.length === 0 || settled.length === 2 && settled[0] === sink) return FINISHES;
		if (allPositive && !this.keys.has(String(settled))) return FINISHES;
		return this.settlesEachMove ? settled : marking;
	}
};
// src/analysis/generalized/decide.ts
function decideGeneralized(net, budget) {
	const sink = sinkOf(net);
	if (sink === void 0) return {
		verdict: "unknown",
		method: "not a plain net with one start and one end"
	};
	const alive = require_siphons.markable(net);
	if (!alive.hasPlace[sink]) return unsound("the end lies in an empty siphon");
	const live = require_siphons.withTransitions(net, alive);
	const { hasPlace: drains } = require_siphons.drainable(live, [sink]);
	if (alive.hasPlace.some((marked, place) => marked && !drains[place])) return unsound("a trap without the end");
	return decideByLattice(live, sink, budget);
}
function decideByLattice(net, sink, budget) {
	const invariants = placeInvariants(net, budget);
	if (!invariants) return tooLarge("place invariants");
	if (invariants.some((invariant) => weigh(invariant, net.initial) !== weigh(invariant, [sink, 1]))) return unsound("start and end differ on a place invariant");
	const counter = invariants.find((invariant) => invariant.has(sink));
	if (!counter) return unsound("no place invariant counts the cases");
	const settle = settling(net, sink, budget);
	const minimal = minimalMarkings(net, budget, settle);
	if (!minimal) return tooLarge("minimal markings");
	const perCase = weigh(counter, net.initial);
	const weights = minimal.map((marking) => weigh(counter, marking) / perCase);
	const allPositive = weights.every((weight) => weight > 0n);
	if (!allPositive) {
		if (!net.transitions.some(({ consume, produce }) => consume.length && !produce.length) || weights.some((weight) => weight < 0n)) return unsound("no positive place invariant");
		const unbounded = canPileUp(net, budget);
		if (unbounded === void 0) return tooLarge("boundedness");
		if (unbounded) return unsound("tokens can pile up without limit");
	}
	const problem = {
		net,
		sink,
		minimal,
		settle,
		allPositive
	};
	const stuck = stuckMarkings(problem, budget);
	if (!stuck) return tooLarge(`${minimal.length} minimal markings`);
	if (stuck.length === 0) return {
		verdict: "sound",
		method: `all ${minimal.length} minimal markings can finish`
	};
	const casesIn = (marking) => Number(weigh(counter, marking) / perCase);
	return {
		...unsound(`one of ${minimal.length} minimal markings cannot finish`),
		lightest: allPositive ? lightestStuck(problem, stuck, casesIn, budget) : void 0
	};
}
function lightestStuck(problem, found, casesIn, budget) {
	const marking = found.reduce((a, b) => casesIn(b) < casesIn(a) ? b : a);
	const cases = casesIn(marking);
	const lighter = {
		...problem,
		minimal: problem.minimal.filter((each) => casesIn(each) < cases)
	};
	const stuck = lighter.minimal.length > 0 ? stuckMarkings(lighter, budget) : [];
	return stuck && (stuck.length > 0 ? lightestStuck(lighter, stuck, casesIn, budget) : {
		marking,
		cases
	});
}
function sinkOf(net) {
	const { initial, end, transitions } = net;
	if (end.kind !== "markings" || end.markings.length !== 1 || !transitions.every(require_core.isPlain$1)) return void 0;
	const [final] = end.markings;
	if (![initial, final].every((marking) => marking.length === 2 && marking[1] === 1)) return void 0;
	return require_core.adjacencyOf(net).consumers[final[0]].length === 0 ? final[0] : void 0;
}
function unsound(method) {
	return {
		verdict: "unsound",
		method
	};
}
function tooLarge(step) {
	return {
		verdict: "unknown",
		method: `past the budget at: ${step}`
	};
}
exports.decideGeneralized = decideGeneralized;
