"use strict";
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
function absolute(value) {
	return value < 0n ? -value : value;
}
function gcd(a, b) {
	while (b !== 0n) [a, b] = [b, a % b];
	return absolute(a);
}
function lowestTerms([numerator, denominator]) {
	const divisor = gcd(numerator, denominator);
	return [numerator / divisor, denominator / divisor];
}
exports.absolute = absolute;
exports.approximate = approximate;
exports.calculate = calculate;
exports.exactNumber = exactNumber;
exports.fractionOf = fractionOf;
exports.gcd = gcd;
exports.lowestTerms = lowestTerms;
exports.signOf = signOf;
