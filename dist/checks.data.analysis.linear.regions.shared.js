"use strict";
const require_core = require("./core.js");
const require_guard = require("./expr.guard.shared.js");
const require_print = require("./expr.print.shared.js");
const require_fraction = require("./expr.fraction.shared.js");
// src/checks/data/analysis/linear/constraint.ts
var INTEGER = 1;
var WRITTEN = 2;
function columnOf(index, integer) {
	return 4 * index + (integer ? INTEGER : 0);
}
function isInteger(column) {
	return (column & INTEGER) !== 0;
}
function isWritten(column) {
	return (column & WRITTEN) !== 0;
}
function asWritten(column) {
	return column | WRITTEN;
}
function asRead(column) {
	return column & -3;
}
function coefficientOf({ terms }, column) {
	for (const [each, coefficient] of terms) if (each === column) return coefficient;
	return 0n;
}
function combine(p, a, q, b) {
	const terms = [];
	for (let i = 0, j = 0; i < a.terms.length || j < b.terms.length;) {
		const column = Math.min(a.terms[i]?.[0] ?? 1e400, b.terms[j]?.[0] ?? 1e400);
		const left = a.terms[i]?.[0] === column ? p * a.terms[i++][1] : 0n;
		const right = b.terms[j]?.[0] === column ? q * b.terms[j++][1] : 0n;
		if (left !== -right) terms.push([column, left + right]);
	}
	return {
		terms,
		constant: p * a.constant + q * b.constant
	};
}
function plus({ terms, constant }, addend) {
	return {
		terms,
		constant: constant + addend
	};
}
function negative({ terms, constant }) {
	return {
		terms: terms.map(([column, coefficient]) => [column, -coefficient]),
		constant: -constant
	};
}
function without({ terms, constant }, column) {
	return {
		terms: terms.filter(([each]) => each !== column),
		constant
	};
}
function isOnIntegers({ terms }) {
	return terms.every(([column]) => isInteger(column));
}
function floorDivide(a, positive) {
	return (a - modulo(a, positive)) / positive;
}
function modulo(a, positive) {
	return (a % positive + positive) % positive;
}
function constraintOf(sum, demand) {
	if (typeof demand === "bigint") return congruenceOf(sum, demand);
	let { terms, constant } = demand === "==" && sum.terms[0]?.[1] < 0n ? negative(sum) : sum;
	if (terms.length === 0) return demand === "==" ? constant === 0n : constant >= (demand === ">" ? 1n : 0n);
	const common = terms.reduce((divisor, [, coefficient]) => require_fraction.gcd(divisor, coefficient), 0n);
	const whole = isOnIntegers(sum);
	if (whole && demand === "==" && constant % common !== 0n) return false;
	const divisor = whole ? common : require_fraction.gcd(common, constant);
	constant = floorDivide(whole && demand === ">" ? constant - 1n : constant, divisor);
	if (divisor !== 1n) terms = terms.map(([column, coefficient]) => [column, coefficient / divisor]);
	const scale = (terms[0][1] < 0n ? -common : common) / divisor;
	let direction = "";
	for (const [column, coefficient] of terms) direction += `${coefficient / scale}x${column} `;
	return {
		terms,
		constant,
		demand: whole && demand === ">" ? ">=" : demand,
		direction,
		scale
	};
}
function congruenceOf(sum, modulus) {
	const rests = sum.terms.map(([column, coefficient]) => [column, modulo(coefficient, modulus)]);
	const divisor = rests.reduce((common, [, rest]) => require_fraction.gcd(common, rest), modulus);
	if (sum.constant % divisor !== 0n) return false;
	if (divisor === modulus) return true;
	const terms = rests.flatMap(([column, rest]) => rest === 0n ? [] : [[column, rest / divisor]]);
	const demand = modulus / divisor;
	const direction = `${terms.map(([column, coefficient]) => `${coefficient}x${column}`).join(" ")} mod ${demand}`;
	return {
		terms,
		constant: modulo(sum.constant, modulus) / divisor,
		demand,
		direction,
		scale: 1n
	};
}
function* opposites(constraint) {
	const { demand } = constraint;
	if (typeof demand === "bigint") {
		for (let rest = 1n; rest < demand; rest++) yield constraintOf(plus(constraint, rest), demand);
		return;
	}
	if (demand === "==") yield constraintOf(constraint, ">");
	yield constraintOf(negative(constraint), demand === ">" ? ">=" : ">");
}
function substitute(constraint, equation, column) {
	const own = coefficientOf(constraint, column);
	if (own === 0n) return constraint;
	const pivot = coefficientOf(equation, column);
	const { demand } = constraint;
	return constraintOf(combine(require_fraction.absolute(pivot), constraint, pivot < 0n ? own : -own, equation), typeof demand === "bigint" ? demand * require_fraction.absolute(pivot) : demand);
}
function resolve(lower, upper, column, slack = 0n) {
	return constraintOf(plus(combine(-coefficientOf(upper, column), lower, coefficientOf(lower, column), upper), -slack), lower.demand === ">" || upper.demand === ">" ? ">" : ">=");
}
function renamed(constraint, rename) {
	if (constraint.terms.every(([column]) => rename(column) === column)) return constraint;
	return constraintOf({
		terms: constraint.terms.map(([column, coefficient]) => [rename(column), coefficient]).sort(([a], [b]) => a - b),
		constant: constraint.constant
	}, constraint.demand);
}
function keyOf({ direction, scale, constant, demand }) {
	return `${scale}(${direction})${constant}${demand === ">" || demand === "==" ? demand : ""}`;
}
// src/checks/data/analysis/linear/polyhedron.ts
var Undecided = class extends Error {};
function attempt(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof Undecided) return void 0;
		throw error;
	}
}
function meet(...lists) {
	const bounds = new Map();
	for (const list of lists) for (const constraint of list) {
		if (constraint === true) continue;
		if (constraint === false) return void 0;
		const { direction, demand, scale } = constraint;
		let pair = bounds.get(direction);
		if (!pair) bounds.set(direction, pair = []);
		if (typeof demand === "bigint") {
			if (pair[0] && pair[0].constant !== constraint.constant) return void 0;
			pair[0] = constraint;
			continue;
		}
		if ((scale > 0n || demand === "==") && (!pair[0] || isTighter(constraint, pair[0], 1n))) pair[0] = constraint;
		if ((scale < 0n || demand === "==") && (!pair[1] || isTighter(constraint, pair[1], -1n))) pair[1] = constraint;
	}
	const result = [];
	for (const [lower, upper] of bounds.values()) {
		if (!lower || !upper) {
			result.push(lower ?? upper);
			continue;
		}
		const room = distance(lower, upper);
		if (room < 0n || room === 0n && (lower.demand === ">" || upper.demand === ">")) return void 0;
		if (room > 0n) result.push(lower, upper);
		else result.push(lower.demand === "==" ? lower : constraintOf(lower, "=="));
	}
	return result;
}
function distance(a, b) {
	const at = ({ constant, scale }) => scale < 0n ? constant : -constant;
	return at(b) * require_fraction.absolute(a.scale) - at(a) * require_fraction.absolute(b.scale);
}
function isTighter(bound, than, side) {
	const gain = side * distance(than, bound);
	return gain > 0n || gain === 0n && bound.demand === ">";
}
function columnsOf(polyhedron) {
	const columns = new Set();
	for (const { terms } of polyhedron) for (const [column] of terms) columns.add(column);
	return columns;
}
function withColumns(polyhedron, rename) {
	return polyhedron.map((constraint) => renamed(constraint, rename));
}
function halvesOf(polyhedron) {
	return polyhedron.flatMap((each) => each.demand === "==" ? [each, negative(each)].map((sum) => constraintOf(sum, ">=")) : each);
}
function textOf(polyhedron) {
	return polyhedron.map(keyOf).sort().join();
}
// src/checks/data/analysis/linear/elimination.ts
var WORK_PER_CONSTRAINT = 40;
var FEW_CONSTRAINTS = 8;
var MOST_MIXED_VALUES = 200n;
function bearingOn(polyhedron, column) {
	const parts = {
		lower: [],
		upper: [],
		equations: [],
		congruences: [],
		rest: []
	};
	for (const constraint of polyhedron) {
		const coefficient = coefficientOf(constraint, column);
		if (coefficient === 0n) parts.rest.push(constraint);
		else if (constraint.demand === "==") parts.equations.push(constraint);
		else if (typeof constraint.demand === "bigint") parts.congruences.push(constraint);
		else (coefficient > 0n ? parts.lower : parts.upper).push(constraint);
	}
	return parts;
}
function periodOf(congruences, column) {
	return congruences.reduce((period, congruence) => {
		const modulus = congruence.demand;
		const own = modulus / require_fraction.gcd(modulus, coefficientOf(congruence, column));
		return period * own / require_fraction.gcd(period, own);
	}, 1n);
}
function charge(budget, constraints) {
	if (!budget.work(WORK_PER_CONSTRAINT * (constraints + 1))) throw new Undecided();
}
function nextColumn(polyhedron, isWanted) {
	const uses = new Map();
	for (const { terms, demand } of polyhedron) for (const [column, coefficient] of terms) {
		if (!isWanted(column)) continue;
		let use = uses.get(column);
		if (!use) uses.set(column, use = {
			lower: 0,
			upper: 0,
			pivot: 1e400,
			isScaled: false
		});
		const size = Number(require_fraction.absolute(coefficient));
		if (demand === "==") use.pivot = Math.min(use.pivot, size);
		else if (coefficient > 0n) use.lower++;
		else use.upper++;
		use.isScaled ||= size > 1 || typeof demand === "bigint";
	}
	let best;
	let least = 1e400;
	for (const [column, { lower, upper, pivot, isScaled }] of uses) {
		const cost = (pivot < 1e400 ? -1 / pivot : lower * upper) + (isInteger(column) ? isScaled && pivot === 1e400 ? 2e9 : 1e9 : 0);
		if (cost < least || cost === least && column > (best ?? -1)) [best, least] = [column, cost];
	}
	return best;
}
function* eliminate(polyhedron, column, budget) {
	for (const constraints of shadows(polyhedron, column, budget)) {
		charge(budget, constraints.length);
		const shadow = meet(constraints);
		if (!shadow) continue;
		yield shadow.length > Math.max(polyhedron.length, FEW_CONSTRAINTS) ? withoutRedundant(shadow, budget) : shadow;
	}
}
function* shadows(polyhedron, column, budget) {
	const { lower, upper, equations, congruences, rest } = bearingOn(polyhedron, column);
	const size = (sum) => require_fraction.absolute(coefficientOf(sum, column));
	const whole = isInteger(column);
	const solvedBy = (equation, constraints = polyhedron) => [...constraints.map((constraint) => substitute(constraint, equation, column)), !whole || constraintOf(without(equation, column), size(equation))];
	const at = (value) => ({
		terms: [[column, 1n]],
		constant: -value
	});
	const pairs = (slack = () => 0n) => {
		charge(budget, lower.length * upper.length);
		return [...rest, ...lower.flatMap((l) => upper.map((u) => resolve(l, u, column, slack(size(l), size(u)))))];
	};
	const pivots = whole ? equations.filter(isOnIntegers) : equations;
	if (pivots.length > 0) return yield solvedBy(pivots.reduce((a, b) => size(b) < size(a) ? b : a));
	if (!whole) return yield pairs();
	const period = periodOf(congruences, column);
	if (equations.length === 0 && (lower.length === 0 || upper.length === 0)) {
		for (let value = 0n; value < period; value++) yield solvedBy(at(value), [...congruences, ...rest]);
		return;
	}
	const isMixed = ![
		...equations,
		...lower,
		...upper
	].every(isOnIntegers);
	const isUnit = (bound) => size(bound) === 1n && isOnIntegers(bound);
	if (equations.length === 0 && period === 1n && (lower.every(isUnit) || upper.every(isUnit))) return yield pairs();
	if (isRefuted(polyhedron, budget)) return;
	const reach = (bound, facing) => {
		if (period > 1n) return size(bound) * period;
		const most = facing.map(size).reduce((a, b) => a > b ? a : b);
		return floorDivide(size(bound) * most - size(bound) - most, most) + 1n;
	};
	const tries = (side, facing) => side.reduce((sum, bound) => sum + reach(bound, facing), 0n);
	const [side, facing] = isMixed || tries(lower, upper) <= tries(upper, lower) ? [lower, upper] : [upper, lower];
	const [low, high] = [lower, upper].map((bounds) => bounds.find(({ terms }) => terms.length === 1));
	if (low && high && high.constant + low.constant < (isMixed ? MOST_MIXED_VALUES : tries(side, facing))) {
		for (let value = -low.constant; value <= high.constant; value++) yield solvedBy(at(value));
		return;
	}
	if (isMixed) throw new Undecided();
	if (period === 1n) yield pairs((a, b) => (a - 1n) * (b - 1n));
	for (const bound of side) for (let gap = 0n, end = reach(bound, facing); gap < end; gap++) yield solvedBy(plus(bound, -gap));
}
function withoutRedundant(polyhedron, budget) {
	let kept = polyhedron;
	for (const bound of polyhedron) {
		if (bound.demand !== ">" && bound.demand !== ">=") continue;
		const others = kept.filter((other) => other !== bound);
		if (!bound.terms.every(([column, coefficient]) => others.some((other) => {
			const own = coefficientOf(other, column);
			return other.demand === "==" ? own !== 0n : own * coefficient > 0n;
		}))) continue;
		const beyond = meet(others, [...opposites(bound)]);
		if (!beyond || isRefuted(beyond, budget)) kept = others;
	}
	return kept;
}
function isRefuted(polyhedron, budget) {
	let rows = polyhedron.filter(({ demand }) => typeof demand !== "bigint");
	const origins = new Map();
	const originsOf = (row) => origins.get(row) ?? [row];
	for (let steps = 1; rows;) {
		const column = nextColumn(rows, () => true);
		if (column === void 0) return false;
		const { lower, upper, equations, rest } = bearingOn(rows, column);
		charge(budget, rows.length + lower.length * upper.length);
		if (equations.length > 0) {
			rows = meet(rows.map((row) => substitute(row, equations[0], column)));
			continue;
		}
		steps++;
		const next = rest;
		for (const low of lower) for (const high of upper) {
			const from = [...new Set([...originsOf(low), ...originsOf(high)])];
			const row = from.length > steps || resolve(low, high, column);
			if (typeof row === "object") origins.set(row, from);
			next.push(row);
		}
		rows = meet(next);
	}
	return true;
}
// src/checks/data/analysis/linear/point.ts
var ZERO = [0n, 1n];
var MOST_DECIMALS = 15n;
function pointIn(polyhedron, budget, unit = 1n) {
	const column = nextColumn(polyhedron, () => true);
	if (column === void 0) return new Map();
	for (const shadow of eliminate(polyhedron, column, budget)) {
		const point = pointIn(shadow, budget, unit);
		if (point) return point.set(column, valueFor(column, polyhedron, point, unit, budget));
	}
}
function plainPointIn(polyhedron, budget, unit) {
	const fixed = columnsOf(polyhedron.filter(({ terms, demand }) => demand === "==" && terms.length === 1));
	const positive = meet(polyhedron, [...columnsOf(polyhedron)].map((column) => fixed.has(column) || constraintOf({
		terms: [[column, 1n]],
		constant: 0n
	}, ">=")));
	return (positive && pointIn(positive, budget, unit)) ?? pointIn(polyhedron, budget, unit);
}
function unitsFor(constraints) {
	let unit = 1n;
	for (const { terms } of constraints) for (const [, coefficient] of terms) {
		let factor = require_fraction.absolute(coefficient);
		for (const prime of [2n, 5n]) while (factor % prime === 0n) factor /= prime;
		unit *= factor / require_fraction.gcd(unit, factor);
	}
	return new Set([
		1n,
		unit,
		unit ** 2n,
		unit ** 4n
	]);
}
function contains(polyhedron, point) {
	return polyhedron.every((constraint) => holdsAt(constraint, point));
}
function pinsOf(columns, point) {
	return columns.map((column) => {
		const [numerator, denominator] = point.get(column) ?? ZERO;
		return constraintOf({
			terms: [[column, denominator]],
			constant: -numerator
		}, "==");
	});
}
function holdsAt(constraint, point) {
	const [numerator, denominator] = valueAt(constraint, point);
	const { demand } = constraint;
	if (typeof demand === "bigint") return numerator % (denominator * demand) === 0n;
	return numerator === 0n ? demand !== ">" : numerator > 0n && demand !== "==";
}
function valueAt({ terms, constant }, point) {
	let sum = [constant, 1n];
	for (const [column, coefficient] of terms) {
		const [numerator, denominator] = point.get(column) ?? ZERO;
		sum = require_fraction.calculate("+", sum, [coefficient * numerator, denominator]);
	}
	return sum;
}
function valueFor(column, polyhedron, point, unit, budget) {
	const { lower, upper, equations, congruences } = bearingOn(polyhedron, column);
	const rootOf = (sum) => require_fraction.lowestTerms(require_fraction.calculate("/", valueAt(sum, point), [-coefficientOf(sum, column), 1n]));
	if (equations.length > 0) return rootOf(equations[0]);
	const [low, high] = [lower, upper].map((bounds, side) => bounds.map(rootOf).sort((a, b) => (side === 0 ? -1 : 1) * require_fraction.signOf(require_fraction.calculate("-", a, b))).at(0));
	const own = [
		...lower,
		...upper,
		...congruences
	];
	const fits = (value) => {
		charge(budget, 0);
		return contains(own, point.set(column, value));
	};
	const period = periodOf(congruences, column);
	const decimals = isInteger(column) ? 0n : MOST_DECIMALS;
	for (let power = 1n; power <= 10n ** decimals; power *= 10n) for (const step of new Set([unit, isInteger(column) ? 1n : unit])) {
		const below = ([numerator, denominator]) => floorDivide(numerator * power, denominator * step);
		const start = low && require_fraction.signOf(low) > 0 ? below(low) : high && require_fraction.signOf(high) < 0 ? below(high) : 0n;
		for (const sign of [1n, -1n]) for (let away = 0n; away <= period; away++) {
			const value = require_fraction.lowestTerms([(start + sign * away) * step, power]);
			if (fits(value)) return value;
		}
	}
	const [numerator, denominator] = require_fraction.calculate("+", low, high);
	return require_fraction.lowestTerms([numerator, 2n * denominator]);
}
// src/checks/data/analysis/linear/encoding.ts
var OPPOSITE = {
	"==": "!=",
	"!=": "==",
	"<": ">=",
	"<=": ">",
	">": "<=",
	">=": "<"
};
function every(parts) {
	return parts.length === 1 ? parts[0] : {
		kind: "all",
		parts
	};
}
function some(parts) {
	return parts.length === 1 ? parts[0] : {
		kind: "any",
		parts
	};
}
var Encoding = class {
	variables;
	entries = new Map();
	constructor(variables) {
		this.variables = variables;
		variables.forEach((variable, index) => {
			const { name, domain, initial, nullable } = variable;
			const numbers = [initial ?? 0, ...domain.type === "enum" ? domain.values : []];
			const whole = domain.type !== "number" && numbers.every(Number.isInteger);
			const flag = nullable === true || initial === null ? columnOf(2 * index + 1, true) : void 0;
			this.entries.set(name, {
				variable,
				value: columnOf(2 * index, whole),
				flag
			});
		});
	}
	has(name) {
		return this.entries.has(name);
	}
	covers(atom) {
		return require_guard.namesOf(atom).some((name) => this.has(name));
	}
	columnsOf(name) {
		const { value, flag } = this.entryOf(name);
		return flag === void 0 ? [value] : [value, flag];
	}
	formulaOf(guard, holds = true) {
		if (guard.kind === "not") return this.formulaOf(guard.operand, !holds);
		if (guard.kind === "defined") return this.isDefined(guard.variable.name, guard.variable.written, holds);
		if (guard.kind !== "compare") return (guard.kind === "all" === holds ? every : some)(guard.operands.map((operand) => this.formulaOf(operand, holds)));
		const definedness = (expected) => ["read", "written"].flatMap((role) => require_guard.namesOf(guard, role).filter((name) => this.entryOf(name).flag !== void 0).map((name) => this.isDefined(name, role === "written", expected)));
		const relation = holds ? guard.relation : OPPOSITE[guard.relation];
		const difference = this.quotientsOf({
			kind: "arithmetic",
			operator: "-",
			left: guard.left,
			right: guard.right
		});
		const compared = every([...definedness(true), some(difference.map(({ sum, when }) => every([...when, comparedWithZero(sum, relation)])))]);
		return holds ? compared : some([compared, ...definedness(false)]);
	}
	domainOf(name, written) {
		const { domain, nullable } = this.entryOf(name).variable;
		const { min, max } = domain;
		const inRange = domain.type === "enum" ? some(domain.values.map((value) => this.compare(name, written, "==", value))) : every([
			this.isDefined(name, written, true),
			min === void 0 || !Number.isFinite(min) || this.compare(name, written, ">=", min),
			max === void 0 || !Number.isFinite(max) || this.compare(name, written, "<=", max)
		]);
		return nullable ? some([inRange, this.isDefined(name, written, false)]) : inRange;
	}
	startOf(name) {
		const { initial } = this.entryOf(name).variable;
		if (initial === void 0) return this.domainOf(name, false);
		return initial === null ? this.isDefined(name, false, false) : this.compare(name, false, "==", initial);
	}
	valuesAt(point, written, names = this.entries.keys()) {
		const at = (column) => point.get(written ? asWritten(column) : column) ?? ZERO;
		const values = [];
		for (const name of names) {
			const { value, flag } = this.entryOf(name);
			const number = flag !== void 0 && at(flag)[0] <= 0n ? null : require_fraction.exactNumber(at(value));
			if (number === void 0) return void 0;
			values.push([name, number]);
		}
		return values;
	}
	compare(name, written, relation, value) {
		const left = {
			kind: "variable",
			name,
			written
		};
		return this.formulaOf({
			kind: "compare",
			relation,
			left,
			right: {
				kind: "value",
				value
			}
		});
	}
	isDefined(name, written, expected) {
		const { flag } = this.entryOf(name);
		if (flag === void 0) return expected;
		return comparedWithZero(single(written ? asWritten(flag) : flag), expected ? ">" : "<=");
	}
	quotientsOf(term) {
		if (term.kind === "variable") {
			const { value } = this.entryOf(term.name);
			return [{
				sum: single(term.written ? asWritten(value) : value),
				divisor: 1n,
				when: []
			}];
		}
		if (term.kind === "value") {
			const [constant, divisor] = require_fraction.fractionOf(term.value);
			return [{
				sum: {
					terms: [],
					constant
				},
				divisor,
				when: []
			}];
		}
		const rights = this.quotientsOf(term.right);
		return this.quotientsOf(term.left).flatMap((a) => rights.flatMap((b) => {
			const when = [...a.when, ...b.when];
			const divisor = a.divisor * b.divisor;
			if (term.operator === "%") return remaindersOf(a, b.sum.constant / b.divisor);
			if (term.operator === "+" || term.operator === "-") {
				const common = require_fraction.gcd(a.divisor, b.divisor);
				const factor = (term.operator === "+" ? a.divisor : -a.divisor) / common;
				return [{
					sum: combine(b.divisor / common, a.sum, factor, b.sum),
					divisor: divisor / common,
					when
				}];
			}
			const [{ sum }, { constant }] = b.sum.terms.length === 0 ? [a, b.sum] : [b, a.sum];
			if (term.operator === "*") return [{
				sum: combine(constant, sum, 0n, sum),
				divisor,
				when
			}];
			const sign = constant < 0n ? -1n : 1n;
			return [{
				sum: combine(sign * b.divisor, sum, 0n, sum),
				divisor: sign * constant * a.divisor,
				when
			}];
		}));
	}
	entryOf(name) {
		return this.entries.get(name);
	}
};
function single(column) {
	return {
		terms: [[column, 1n]],
		constant: 0n
	};
}
function comparedWithZero(sum, relation) {
	if (relation === "!=") return some([comparedWithZero(sum, ">"), comparedWithZero(sum, "<")]);
	if (relation === "<" || relation === "<=") return constraintOf(negative(sum), relation === "<" ? ">" : ">=");
	return constraintOf(sum, relation);
}
function remaindersOf({ sum, when }, modulus) {
	const remainders = [];
	for (let size = 0n; size < modulus; size++) for (const rest of new Set([size, -size])) {
		const sign = rest === 0n || comparedWithZero(sum, rest > 0n ? ">" : "<");
		const fits = constraintOf(plus(sum, -rest), modulus);
		remainders.push({
			sum: {
				terms: [],
				constant: rest
			},
			divisor: 1n,
			when: [
				...when,
				sign,
				fits
			]
		});
	}
	return remainders;
}
// src/checks/data/analysis/linear/cases.ts
function* casesOf(guards, given, encoding, regions) {
	const open = [{
		rest: guards,
		formula: given
	}];
	for (let next = open.pop(); next; next = open.pop()) {
		const { rest, formula } = next;
		if (rest[0] === require_guard.FALSE || regions.of(formula).next().done) continue;
		charge(regions.budget, rest.flatMap((guard) => require_guard.atomsOf(guard)).length);
		const parts = [];
		for (const guard of rest) mapLinearParts(guard, encoding, (part) => (parts.push(part), part));
		if (parts.length === 0) {
			yield next;
			continue;
		}
		const text = require_print.printGuard(parts[0]);
		for (const holds of [false, true]) {
			const filled = (part) => require_print.printGuard(part) !== text ? part : holds ? require_guard.TRUE : require_guard.FALSE;
			open.push({
				rest: rest.map((guard) => mapLinearParts(guard, encoding, filled)),
				formula: every([formula, encoding.formulaOf(parts[0], holds)])
			});
		}
	}
}
function mapLinearParts(guard, encoding, map) {
	if (guard === require_guard.TRUE || guard === require_guard.FALSE) return guard;
	if (guard.kind === "not") return require_guard.not(mapLinearParts(guard.operand, encoding, map));
	if (guard.kind === "compare" || guard.kind === "defined") return encoding.covers(guard) ? map(guard) : guard;
	const linear = new Set(guard.operands.filter((each) => require_guard.atomsOf(each).every((atom) => encoding.covers(atom))));
	const join = guard.kind === "all" ? require_guard.all : require_guard.any;
	return join([...linear.size > 0 ? [map(join([...linear]))] : [], ...guard.operands.filter((each) => !linear.has(each)).map((each) => mapLinearParts(each, encoding, map))]);
}
// src/checks/data/analysis/linear/regions.ts
var Regions = class {
	budget;
	points = new WeakMap();
	constructor(budget) {
		this.budget = budget;
	}
	meet(...lists) {
		charge(this.budget, lists.reduce((sum, { length }) => sum + length, 0));
		const polyhedron = meet(...lists);
		return polyhedron && this.hasValues(polyhedron) ? polyhedron : void 0;
	}
	*of(formula) {
		const open = [[[], [formula]]];
		for (let next = open.pop(); next; next = open.pop()) {
			const [known, parts] = next;
			const constraints = [];
			const choices = [];
			for (const part of parts) if (typeof part === "boolean" || !("kind" in part)) constraints.push(part);
			else if (part.kind === "any") choices.push(part);
			else for (const inner of part.parts) parts.push(inner);
			charge(this.budget, parts.length / 8);
			const polyhedron = this.meet(known, constraints);
			if (!polyhedron) continue;
			if (choices.length === 0) yield polyhedron;
			else for (const part of choices[0].parts.toReversed()) open.push([polyhedron, [part, ...choices.slice(1)]]);
		}
	}
	project(polyhedron, isDropped) {
		const found = new Map();
		const open = [polyhedron];
		for (const next of open) {
			const column = nextColumn(next, isDropped);
			if (column !== void 0) {
				for (const shadow of eliminate(next, column, this.budget)) open.push(shadow);
				continue;
			}
			for (const normal of this.normalized(next)) found.set(textOf(normal), normal);
		}
		return [...found.values()];
	}
	includes(outer, inner) {
		charge(this.budget, outer.length / 4);
		return contains(outer, require_core.cached(this.points, inner, () => pointIn(inner, this.budget))) && outer.every((each) => this.implies(inner, each));
	}
	implies(polyhedron, constraint) {
		const key = keyOf(constraint);
		if (polyhedron.some((each) => each.direction === constraint.direction && keyOf(each) === key)) return true;
		for (const opposite of opposites(constraint)) if (this.meet(polyhedron, [opposite])) return false;
		return true;
	}
	intersect(a, b) {
		return a.flatMap((left) => b.map((right) => this.meet(left, right))).filter((each) => each !== void 0);
	}
	subtract(region, taken) {
		let rest = region;
		for (const hole of taken) {
			const pieces = rest.map((each) => this.meet(each, hole) ? this.outside(hole, each) : void 0);
			if (pieces.some(Boolean)) rest = rest.flatMap((each, index) => pieces[index] ?? [each]);
		}
		return rest;
	}
	outside(hole, polyhedron) {
		const pieces = [];
		let inside = polyhedron;
		for (const constraint of hole) {
			const before = pieces.length;
			for (const opposite of opposites(constraint)) {
				const piece = this.meet(inside, [opposite]);
				if (piece) pieces.push(withoutRedundant(piece, this.budget));
			}
			if (pieces.length > before) inside = meet(inside, [constraint]);
		}
		return pieces;
	}
	normalized(constraints) {
		let rows = meet(constraints);
		if (rows) this.budget.work(Math.max(0, ...rows.map((row) => keyOf(row).length)) ** 2);
		const solved = new Set();
		while (rows) {
			const equation = rows.find(({ demand, terms }) => demand === "==" && !terms.some(([column]) => solved.has(column)));
			if (!equation) return this.hasValues(rows) ? [withoutRedundant(rows, this.budget)] : [];
			const [pivot] = equation.terms.findLast(([column]) => !isInteger(column)) ?? equation.terms.at(-1) ?? [0];
			solved.add(pivot);
			charge(this.budget, rows.length / 2);
			rows = meet(rows.map((row) => row === equation ? row : substitute(row, equation, pivot)));
		}
		return [];
	}
	hasValues(polyhedron) {
		return polyhedron.every(({ terms, demand }) => terms.length === 1 && typeof demand !== "bigint") || pointIn(polyhedron, this.budget) !== void 0;
	}
};
exports.Encoding = Encoding;
exports.Regions = Regions;
exports.Undecided = Undecided;
exports.ZERO = ZERO;
exports.asRead = asRead;
exports.asWritten = asWritten;
exports.attempt = attempt;
exports.casesOf = casesOf;
exports.coefficientOf = coefficientOf;
exports.columnOf = columnOf;
exports.columnsOf = columnsOf;
exports.combine = combine;
exports.constraintOf = constraintOf;
exports.every = every;
exports.halvesOf = halvesOf;
exports.isWritten = isWritten;
exports.keyOf = keyOf;
exports.meet = meet;
exports.negative = negative;
exports.pinsOf = pinsOf;
exports.plainPointIn = plainPointIn;
exports.plus = plus;
exports.some = some;
exports.textOf = textOf;
exports.unitsFor = unitsFor;
exports.withColumns = withColumns;
