"use strict";
const require_evaluate = require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_print = require("./expr.print.shared.js");
const require_fraction = require("./expr.fraction.shared.js");
const require_types = require("./expr.types.shared.js");
// src/checks/data/analysis/scale.ts
var Scale = class {
	numbers;
	strings;
	constructor(constants) {
		this.numbers = ascending(constants.filter((value) => typeof value === "number"));
		this.strings = new Set(constants.filter((value) => typeof value === "string"));
	}
	cellOf(value) {
		if (typeof value === "string") return this.strings.has(value) ? `"${value}` : "other";
		if (typeof value !== "number") return String(value);
		let low = 0;
		for (let high = this.numbers.length; low < high;) {
			const middle = low + high >> 1;
			if (this.numbers[middle] < value) low = middle + 1;
			else high = middle;
		}
		return this.numbers[low] === value ? 2 * low + 1 : 2 * low;
	}
	freshString(nth, used = []) {
		for (let count = 1, left = nth;; count++) {
			const text = count === 1 ? "other" : `other ${count}`;
			if (!this.strings.has(text) && !used.includes(text) && left-- === 0) return text;
		}
	}
	canonical(values, ordered, whole) {
		const sharing = new Map();
		for (const value of values) {
			const cell = this.cellOf(value);
			if (cell === "other" || typeof cell === "number" && cell % 2 === 0) sharing.set(cell, (sharing.get(cell) ?? new Set()).add(value));
		}
		const images = new Map();
		for (const [cell, members] of sharing) {
			const ranked = ordered && cell !== "other" ? ascending(members) : [...members];
			ranked.forEach((value, rank) => {
				const image = typeof cell === "number" ? this.inGap(cell / 2, rank, ranked.length, whole) : this.freshString(rank);
				images.set(value, image);
			});
		}
		return values.map((value) => images.get(value) ?? value);
	}
	inGap(gap, rank, count, whole) {
		if (gap === 0) return Math.ceil(this.numbers.at(0) ?? 0) - count + rank;
		const low = this.numbers[gap - 1];
		if (whole || gap === this.numbers.length) return Math.floor(low) + 1 + rank;
		return low + (this.numbers[gap] - low) * (rank + 1) / (count + 1);
	}
};
function ascending(numbers) {
	return [...new Set(numbers)].sort((a, b) => a - b);
}
function numbersAround(points, whole) {
	const numbers = [];
	let low = -1e400;
	for (const high of [...ascending(points), 1e400]) {
		const inner = between(low, high);
		if (low < inner && inner < high) numbers.push(inner);
		if (high < 1e400) numbers.push(high);
		low = high;
	}
	return whole ? numbers.filter((number) => Number.isInteger(number)) : numbers;
}
var MOST_DIGITS = 17;
function between(low, high) {
	if (low === -1e400) return high === 1e400 ? 0 : Math.ceil(high) - 1;
	if (Math.floor(low) + 1 < high) return Math.floor(low) + 1;
	const middle = (low + high) / 2;
	for (let digits = 1; digits < MOST_DIGITS; digits++) {
		const rounded = Number(middle.toPrecision(digits));
		if (Math.abs(rounded - middle) < (high - low) / 8) return rounded;
	}
	return middle;
}
// src/checks/data/analysis/group.ts
var MOST_VALUATIONS = 2e5;
var Group = class {
	variables;
	scale;
	method;
	obstacle;
	isLinear;
	ordered;
	whole;
	arithmetic;
	cells = new Map();
	constructor(variables, atoms, precision) {
		this.variables = variables;
		this.arithmetic = atoms.filter(require_guard.hasArithmetic);
		const thresholds = atoms.filter((atom) => !require_guard.hasArithmetic(atom)).flatMap(require_guard.constantsOf);
		this.scale = new Scale([...thresholds, ...variables.flatMap(landmarksOf)]);
		const relations = atoms.filter(require_guard.isRelation);
		const has = (type) => variables.some(({ domain }) => domain.type === type);
		const ordering = relations.find(require_guard.isOrdering);
		const discrete = has("integer") ? ordering ?? (has("number") ? relations[0] : void 0) : void 0;
		this.ordered = ordering !== void 0;
		this.whole = has("integer") && !(discrete && precision.relaxed);
		const isWhole = (name) => variables.some((variable) => variable.name === name && variable.domain.type === "integer");
		const nonlinear = this.arithmetic.find((atom) => !require_evaluate.isLinear(atom, isWhole));
		const feedback = this.arithmetic.find((atom) => require_guard.namesOf(atom, "written").length * require_guard.namesOf(atom, "read").length > 0);
		this.obstacle = nonlinear ?? feedback ?? this.arithmetic.at(0) ?? (precision.relaxed ? void 0 : discrete);
		this.isLinear = this.obstacle !== void 0 && !nonlinear && variables.every(isNumeric) && thresholds.every((value) => typeof value === "number");
		const valuations = variables.reduce((product, variable) => product * sizeOf(variable), 1);
		if (!this.obstacle) this.method = "order types";
		else this.method = valuations <= MOST_VALUATIONS && !precision.sampled ? "every value" : "samples";
	}
	cellValues(variable) {
		let values = this.cells.get(variable);
		if (!values) this.cells.set(variable, values = this.around(variable, [], variable.domain.type === "integer"));
		return values;
	}
	candidates(variable, held, guard, known) {
		const { domain, name } = variable;
		const whole = this.whole && domain.type === "integer";
		if (this.method === "order types") return this.around(variable, held, whole);
		if (this.method === "every value") return everyValue(variable, guard);
		const turningPoints = [guard, ...this.arithmetic.map((atom) => require_evaluate.bind(atom, (other) => other.name === name ? void 0 : known(other.name)))].flatMap((each) => require_guard.atomsOf(each)).flatMap((atom) => {
			const crossing = atom.kind === "compare" ? require_evaluate.crossingOf(atom) : void 0;
			return crossing?.variable && crossing.variable.name === name ? [require_fraction.approximate(crossing.at)] : [];
		});
		const points = [
			0,
			1,
			...held,
			...turningPoints
		].filter((point) => typeof point !== "number" || Math.abs(point) < 1e15);
		const below = whole ? [...points, ...this.scale.numbers].flatMap((point) => typeof point === "number" ? Math.ceil(point) - 1 : []) : [];
		return this.around(variable, [...points, ...below], whole);
	}
	canonical(values) {
		return this.method === "order types" ? this.scale.canonical(values, this.ordered, this.whole) : values;
	}
	around({ domain, nullable }, held, whole) {
		const { scale } = this;
		let values;
		if (domain.type === "integer" || domain.type === "number") {
			const { min = -1e400, max = 1e400 } = domain;
			values = numbersAround([...scale.numbers, ...held.filter((value) => typeof value === "number")], whole).filter((value) => min <= value && value <= max);
		} else if (domain.type === "string") values = [
			...scale.strings,
			...held.filter((value) => typeof value === "string"),
			scale.freshString(0, held)
		];
		else values = domain.type === "enum" ? domain.values : [false, true];
		return [...new Set(nullable ? [...values, null] : values)];
	}
};
function groupsOf(variables, guards, precision) {
	const byName = new Map(variables.map((variable) => [variable.name, variable]));
	const groups = new Map();
	for (const { names, atoms } of require_types.clustersOf(guards, byName.keys())) {
		const group = new Group(names.map((name) => byName.get(name) ?? undeclared(name)), atoms, precision);
		for (const name of names) groups.set(name, group);
	}
	return groups;
}
function linearVariablesOf(groups) {
	return [...new Set(groups.values())].flatMap(({ isLinear, variables }) => isLinear ? variables : []);
}
function isNumeric({ domain, initial }) {
	const values = [initial ?? 0, ...domain.type === "enum" ? domain.values : []];
	const fits = domain.type === "integer" ? Number.isInteger : Number.isFinite;
	return domain.type !== "string" && domain.type !== "boolean" && values.every((value) => fits(value));
}
function undeclared(name) {
	throw new Error(`A guard mentions "${name}", which is not among the variables.`);
}
function landmarksOf({ domain, initial = null }) {
	if (domain.type === "enum") return [initial, ...domain.values];
	return [initial, ...(domain.type === "integer" || domain.type === "number" ? [domain.min, domain.max] : []).filter((bound) => Math.abs(bound ?? 1e400) < require_evaluate.LARGEST_NUMBER)];
}
function sizeOf({ domain }) {
	if (domain.type === "enum") return domain.values.length;
	return domain.type === "integer" ? (domain.max ?? 1e400) - (domain.min ?? -1e400) + 1 : 1e400;
}
function* everyValue({ name, domain, nullable }, guard = require_guard.TRUE) {
	if (domain.type === "enum") yield* domain.values;
	if (domain.type === "integer") {
		let { min = 0, max = 0 } = domain;
		for (const part of guard.kind === "all" ? guard.operands : [guard]) {
			if (part.kind !== "compare" || part.left.kind !== "variable" || part.left.name !== name) continue;
			if (part.right.kind !== "value" || typeof part.right.value !== "number") continue;
			if (/^(==|>)/.test(part.relation)) min = Math.max(min, Math.ceil(part.right.value));
			if (/^(==|<)/.test(part.relation)) max = Math.min(max, Math.floor(part.right.value));
		}
		for (let value = min; value <= max; value++) yield value + 0;
	}
	if (nullable) yield null;
}
// src/checks/data/analysis/memory.ts
function isPending(slot) {
	return typeof slot === "object" && slot !== null;
}
function valueIn(memory, name) {
	const slot = memory.get(name);
	return isPending(slot) ? void 0 : slot;
}
function exampleOf(slot) {
	return isPending(slot) ? slot.options.find((value) => typeof value === "number" && value >= 0) ?? slot.options[0] : slot;
}
var MemoryCodes = class {
	codes = new Map();
	pendingCodes = new Map();
	entries = [];
	encode(memory) {
		const codes = [];
		for (const [name, slot] of memory) codes.push(this.codeOf(name, slot));
		return codes.sort((a, b) => a - b);
	}
	decode(codes) {
		return new Map(codes.map((code) => this.entries[code]));
	}
	codeOf(name, slot) {
		const known = isPending(slot) ? this.pendingCodes.get(slot) : void 0;
		if (known !== void 0) return known;
		let codes = this.codes.get(name);
		if (!codes) this.codes.set(name, codes = new Map());
		const key = typeof slot === "string" || isPending(slot) ? JSON.stringify(slot) : slot;
		let code = codes.get(key);
		if (code === void 0) {
			codes.set(key, code = this.entries.push([name, slot]) - 1);
			if (isPending(slot)) this.pendingCodes.set(slot, code);
		}
		return code;
	}
};
// src/checks/data/analysis/chooser.ts
var WORK_PER_ATOM = 20;
function tiedIn(guard) {
	const ties = require_guard.atomsOf(guard).filter((atom) => atom.kind === "compare" && (atom.left.kind !== "variable" || atom.right.kind !== "value"));
	return new Set(ties.flatMap((atom) => require_guard.namesOf(atom, "written")));
}
var Chooser = class {
	budget;
	incomplete = false;
	groups;
	variables;
	constructor(variables, guards, precision, budget) {
		this.budget = budget;
		this.variables = new Map(variables.map((variable) => [variable.name, variable]));
		this.groups = groupsOf(variables, guards, precision);
	}
	drawingOn(budget, work) {
		const own = this.budget;
		this.budget = budget;
		const result = work();
		this.budget = own;
		return result;
	}
	anything(name) {
		return { options: this.groupOf(name).cellValues(this.variableOf(name)) };
	}
	writes(names, guard, tied, memory) {
		return this.combine(names, guard, (name, rest, chosen) => {
			const left = (value) => require_evaluate.bind(rest, (other) => other.name === name ? value : void 0);
			const cost = WORK_PER_ATOM * (1 + require_guard.atomsOf(rest).length);
			if (tied.has(name)) return this.values(name, this.anything(name), memory, chosen, rest, cost).map((value) => [value, left(value)]);
			const alike = new Map();
			for (const value of this.groupOf(name).cellValues(this.variableOf(name))) {
				if (!this.charge(cost)) break;
				const after = left(value);
				const key = require_print.printGuard(after);
				if (!alike.has(key)) alike.set(key, [{ options: [] }, after]);
				alike.get(key)?.[0].options.push(value);
			}
			return [...alike.values()];
		});
	}
	reveals(names, memory) {
		return this.combine(names, require_guard.TRUE, (name, _, chosen) => this.values(name, memory.get(name) ?? null, memory, chosen, require_guard.TRUE, WORK_PER_ATOM).map((value) => [value, require_guard.TRUE]));
	}
	canonical(memory) {
		const result = new Map(memory);
		for (const group of new Set([...memory.keys()].map((name) => this.groupOf(name)))) {
			const names = group.variables.map(({ name }) => name).filter((name) => valueIn(memory, name) !== void 0);
			const values = group.canonical(names.map((name) => valueIn(memory, name) ?? null));
			names.forEach((name, i) => result.set(name, values[i]));
		}
		return result;
	}
	*combine(names, guard, options) {
		const open = guard === require_guard.FALSE ? [] : [[0]];
		let hopeless = new Set();
		for (let next = open.pop(); next && this.charge(WORK_PER_ATOM); next = open.pop()) {
			const [count, last] = next;
			if (count === names.length) {
				hopeless = void 0;
				yield new Map(listOf(last).map(({ name, slot }) => [name, slot]));
				continue;
			}
			if (hopeless && last) {
				const key = `${count} ${require_print.printGuard(last.rest)}`;
				if (hopeless.has(key)) continue;
				hopeless.add(key);
			}
			const name = names[count];
			for (const [slot, rest] of options(name, last?.rest ?? guard, last).reverse()) if (rest !== require_guard.FALSE) open.push([count + 1, {
				name,
				slot,
				rest,
				earlier: last
			}]);
		}
	}
	values(name, slot, memory, chosen, guard, cost) {
		if (!isPending(slot)) return [slot];
		const group = this.groupOf(name);
		const isAlone = group.variables.length === 1;
		if (isAlone && group.method === "order types" && valueIn(memory, name) === void 0) return plainestFirst([...slot.options]);
		if (group.method === "samples") this.incomplete = true;
		const fresh = new Map(isAlone ? [] : listOf(chosen).map((choice) => [choice.name, choice.slot]));
		const held = group.variables.flatMap((other) => [valueIn(memory, other.name) ?? null, valueIn(fresh, other.name) ?? null]);
		const known = (other) => valueIn(fresh.has(other) ? fresh : memory, other);
		const cells = new Set(slot.options.map((value) => group.scale.cellOf(value)));
		const values = [];
		for (const value of group.candidates(this.variableOf(name), held, guard, known)) {
			if (!this.charge(cost + held.length)) break;
			if (cells.has(group.scale.cellOf(value))) values.push(value);
		}
		return plainestFirst(values);
	}
	charge(work) {
		const holds = this.budget.work(work);
		if (!holds) this.incomplete = true;
		return holds;
	}
	groupOf(name) {
		return this.groups.get(name);
	}
	variableOf(name) {
		return this.variables.get(name);
	}
};
function listOf(last) {
	const choices = [];
	for (let choice = last; choice; choice = choice.earlier) choices.push(choice);
	return choices.reverse();
}
function plainestFirst(values) {
	const isNegative = (value) => typeof value === "number" && value < 0;
	return [...values.filter((value) => !isNegative(value)), ...values.filter(isNegative).reverse()];
}
exports.Chooser = Chooser;
exports.MemoryCodes = MemoryCodes;
exports.Scale = Scale;
exports.exampleOf = exampleOf;
exports.isPending = isPending;
exports.linearVariablesOf = linearVariablesOf;
exports.tiedIn = tiedIn;
exports.valueIn = valueIn;
