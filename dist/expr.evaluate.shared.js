"use strict";
const require_core = require("./core.js");
// src/expr/fraction.ts
function fractionOf(value) {
	if (Number.isSafeInteger(value)) return [BigInt(value), 1n];
	const [mantissa, exponent] = value.toExponential().split("e");
	const [whole, decimals = ""] = mantissa.split(".");
	const shift = Number(exponent) - decimals.length;
	const digits = BigInt(whole + decimals);
	return shift >= 0 ? [digits * 10n ** BigInt(shift), 1n] : [digits, 10n ** BigInt(-shift)];
}
function calculate(operator, [a, b], [c, d]) {
	if (operator === "*") return [a * c, b * d];
	if (operator === "+" || operator === "-") {
		const addend = operator === "+" ? c : -c;
		return b === d ? [a + addend, b] : [a * d + addend * b, b * d];
	}
	if (c === 0n) return void 0;
	if (operator === "%") return [a * d % (c * b), b * d];
	return c > 0n ? [a * d, b * c] : [-a * d, -b * c];
}
function signOf([numerator]) {
	return Math.sign(Number(numerator));
}
function approximate([numerator, denominator]) {
	return Number(numerator) / Number(denominator);
}
function exactNumber(fraction) {
	const value = approximate(fraction);
	if (!Number.isFinite(value)) return void 0;
	const [numerator, denominator] = fractionOf(value);
	return numerator * fraction[1] === fraction[0] * denominator ? value : void 0;
}
// src/expr/linear.ts
var ZERO = [0n, 1n];
function crossingOf({ left, right }) {
	const line = lineOf({
		kind: "arithmetic",
		operator: "-",
		left,
		right
	});
	if (!line) return void 0;
	const { variable, factor, offset } = line;
	if (!variable) return { sign: signOf(offset) };
	const root = calculate("/", offset, factor);
	return root && {
		variable,
		at: [-root[0], root[1]],
		rising: signOf(factor) > 0
	};
}
function lineOf(term) {
	if (term.kind === "variable") return {
		variable: term,
		factor: [1n, 1n],
		offset: ZERO
	};
	if (term.kind === "value") return typeof term.value === "number" ? {
		factor: ZERO,
		offset: fractionOf(term.value)
	} : void 0;
	const left = lineOf(term.left);
	const right = left && lineOf(term.right);
	if (!left || !right) return void 0;
	const { operator } = term;
	const isSum = operator === "+" || operator === "-";
	const [a, b] = [left.variable, right.variable];
	if (a && b && (!isSum || a.name !== b.name || a.written !== b.written)) return void 0;
	if (operator === "/" && b || operator === "%" && (a ?? b)) return void 0;
	const offset = calculate(operator, left.offset, right.offset);
	const factor = isSum ? calculate(operator, left.factor, right.factor) : calculate(operator, b ? left.offset : left.factor, b ? right.factor : right.offset);
	return offset && factor && {
		variable: a ?? b,
		factor,
		offset
	};
}
// src/expr/evaluate.ts
var LARGEST_NUMBER = 1e15;
function bind(guard, lookup = () => void 0) {
	return require_core.mapAtoms$1(guard, (atom) => {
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
	return bind(guard, ({ name, written }) => (written ? after : before).get(name) ?? null) === require_core.TRUE;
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
	if (require_core.hasArithmetic(atom)) return solveArithmetic(atom);
	const { relation, left, right } = atom;
	if (right.kind === "value" && right.value === null) return require_core.FALSE;
	if (left.kind !== "value") return atom;
	if (left.value === null) return require_core.FALSE;
	if (right.kind !== "value") return {
		...atom,
		relation: require_core.MIRRORED[relation],
		left: right,
		right: left
	};
	if (typeof left.value === "number" && typeof right.value === "number") return truth(signSatisfies(relation, left.value - right.value));
	return truth(relation === (left.value === right.value ? "==" : "!="));
}
function solveArithmetic(atom) {
	if (require_core.constantsOf(atom).some((value) => typeof value !== "number")) return require_core.FALSE;
	const crossing = crossingOf(atom);
	if (!crossing) return require_core.referencesOf(atom).length > 0 ? atom : require_core.FALSE;
	if (!crossing.variable) return truth(signSatisfies(atom.relation, crossing.sign));
	const value = exactNumber(crossing.at);
	if (value === void 0 || Math.abs(value) >= 1e15) return atom;
	return {
		kind: "compare",
		relation: crossing.rising ? atom.relation : require_core.MIRRORED[atom.relation],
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
	return holds ? require_core.TRUE : require_core.FALSE;
}
Object.defineProperty(exports, "LARGEST_NUMBER", {
	enumerable: true,
	get: function() {
		return LARGEST_NUMBER;
	}
});
exports.approximate = approximate;
exports.bind = bind;
exports.crossingOf = crossingOf;
exports.evaluate = evaluate;
