"use strict";
const require_fraction = require("./expr.fraction.shared.js");
const require_guard = require("./expr.guard.shared.js");
// src/expr/linear.ts
var ZERO = [0n, 1n];
function crossingOf({ left, right }) {
	const line = lineOf({
		kind: "arithmetic",
		operator: "-",
		left,
		right
	});
	if (!line || line.terms.length > 1) return void 0;
	if (line.terms.length === 0) return { sign: require_fraction.signOf(line.offset) };
	const [[variable, factor]] = line.terms;
	const root = require_fraction.calculate("/", line.offset, factor);
	return root && {
		variable,
		at: [-root[0], root[1]],
		rising: require_fraction.signOf(factor) > 0
	};
}
function inNormalForm({ relation, left, right }) {
	const line = lineOf({
		kind: "arithmetic",
		operator: "-",
		left,
		right
	});
	const terms = line?.terms.toSorted(([a], [b]) => a.name < b.name ? -1 : 1) ?? [];
	if (!line || terms.length === 0 || terms.some(([, factor]) => require_fraction.signOf(factor) === 0)) return void 0;
	const unit = terms.map(([, factor]) => require_fraction.lowestTerms(factor)).reduce(([a, b], [c, d]) => [require_fraction.gcd(a, c), b * d / require_fraction.gcd(b, d)], [0n, 1n]);
	const sign = require_fraction.signOf(terms[0][1]);
	const scaled = (value) => sign * (require_fraction.exactNumber(require_fraction.calculate("/", value, unit)) ?? NaN);
	if ([line.offset, ...terms.map(([, factor]) => factor)].some((value) => Number.isNaN(scaled(value)))) return void 0;
	const sum = terms.map(([variable, factor]) => ({
		kind: "arithmetic",
		operator: "*",
		left: {
			kind: "value",
			value: scaled(factor)
		},
		right: variable
	})).reduce((a, b) => ({
		kind: "arithmetic",
		operator: "+",
		left: a,
		right: b
	}));
	const constant = {
		kind: "value",
		value: 0 - scaled(line.offset)
	};
	return {
		kind: "compare",
		relation: sign > 0 ? relation : require_guard.MIRRORED[relation],
		left: sum,
		right: constant
	};
}
var MOST_REMAINDERS = 400;
function isLinear(atom, isWhole) {
	let remainders = 1;
	const constantOf = (term) => {
		const line = lineOf(term);
		return line?.terms.length === 0 ? line.offset : void 0;
	};
	const check = (term, whole) => {
		if (term.kind === "variable") return !whole || isWhole(term.name);
		if (term.kind === "value") return (whole ? Number.isInteger : Number.isFinite)(term.value);
		const { operator, left, right } = term;
		if (operator === "%") {
			if (right.kind !== "value" || !check(right, true) || Number(right.value) < 1) return false;
			return (remainders *= Number(right.value)) <= MOST_REMAINDERS && check(left, true);
		}
		if (operator === "/" && (whole || require_fraction.signOf(constantOf(right) ?? ZERO) === 0)) return false;
		if (operator === "*" && !constantOf(left) && !constantOf(right)) return false;
		return check(left, whole) && check(right, whole);
	};
	return atom.kind === "defined" || check(atom.left, false) && check(atom.right, false);
}
function lineOf(term) {
	if (term.kind === "variable") return {
		terms: [[term, [1n, 1n]]],
		offset: ZERO
	};
	if (term.kind === "value") return typeof term.value === "number" ? {
		terms: [],
		offset: require_fraction.fractionOf(term.value)
	} : void 0;
	const left = lineOf(term.left);
	const right = left && lineOf(term.right);
	const { operator } = term;
	const offset = left && right && require_fraction.calculate(operator, left.offset, right.offset);
	if (!left || !right || !offset) return void 0;
	const apply = (a, b) => require_fraction.calculate(operator, a, b);
	if (operator === "+" || operator === "-") {
		const terms = [...left.terms];
		for (const [variable, factor] of right.terms) {
			const at = terms.findIndex(([{ name, written }]) => name === variable.name && written === variable.written);
			if (at < 0) terms.push([variable, apply(ZERO, factor)]);
			else terms[at] = [variable, apply(terms[at][1], factor)];
		}
		return {
			terms,
			offset
		};
	}
	const [line, by] = operator === "*" && left.terms.length === 0 ? [right, left] : [left, right];
	if (by.terms.length > 0 || operator === "%" && line.terms.length > 0) return void 0;
	return {
		terms: line.terms.map(([variable, factor]) => [variable, apply(factor, by.offset)]),
		offset
	};
}
// src/expr/evaluate.ts
var LARGEST_NUMBER = 1e15;
function bind(guard, lookup = () => void 0) {
	return require_guard.mapAtoms(guard, (atom) => {
		if (atom.kind === "compare") return simplify({
			...atom,
			left: bindTerm(atom.left, lookup),
			right: bindTerm(atom.right, lookup)
		});
		const value = lookup(atom.variable);
		return value === void 0 ? atom : truth(value !== null);
	});
}
function evaluate(guard, before, after = before) {
	return bind(guard, ({ name, written }) => (written ? after : before).get(name) ?? null) === require_guard.TRUE;
}
function bindTerm(term, lookup) {
	if (term.kind === "value") return term;
	if (term.kind === "arithmetic") return {
		...term,
		left: bindTerm(term.left, lookup),
		right: bindTerm(term.right, lookup)
	};
	const value = lookup(term);
	return value === void 0 ? term : {
		kind: "value",
		value
	};
}
function simplify(atom) {
	if (require_guard.hasArithmetic(atom)) return solveArithmetic(atom);
	const { relation, left, right } = atom;
	if (right.kind === "value" && right.value === null) return require_guard.FALSE;
	if (left.kind !== "value") return atom;
	if (left.value === null) return require_guard.FALSE;
	if (right.kind !== "value") return {
		...atom,
		relation: require_guard.MIRRORED[relation],
		left: right,
		right: left
	};
	if (typeof left.value === "number" && typeof right.value === "number") return truth(signSatisfies(relation, left.value - right.value));
	return truth(relation === (left.value === right.value ? "==" : "!="));
}
function solveArithmetic(atom) {
	if (require_guard.constantsOf(atom).some((value) => typeof value !== "number")) return require_guard.FALSE;
	const crossing = crossingOf(atom);
	if (!crossing) return require_guard.referencesOf(atom).length > 0 ? atom : require_guard.FALSE;
	if (!crossing.variable) return truth(signSatisfies(atom.relation, crossing.sign));
	const value = require_fraction.exactNumber(crossing.at);
	if (value === void 0 || Math.abs(value) >= 1e15) return atom;
	return {
		kind: "compare",
		relation: crossing.rising ? atom.relation : require_guard.MIRRORED[atom.relation],
		left: crossing.variable,
		right: {
			kind: "value",
			value
		}
	};
}
function signSatisfies(relation, difference) {
	if (difference === 0) return relation === "==" || relation === "<=" || relation === ">=";
	return relation === "!=" || relation.startsWith(difference < 0 ? "<" : ">");
}
function truth(holds) {
	return holds ? require_guard.TRUE : require_guard.FALSE;
}
exports.LARGEST_NUMBER = LARGEST_NUMBER;
exports.bind = bind;
exports.crossingOf = crossingOf;
exports.evaluate = evaluate;
exports.inNormalForm = inNormalForm;
exports.isLinear = isLinear;
