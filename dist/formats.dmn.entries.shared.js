"use strict";
// src/formats/dmn/constants.ts
var DAY = 86400;
function numberOf(text) {
	const value = Number(text);
	if (!/^-?\d*\.?\d+(?:e[+-]?\d+)?$/i.test(text) || !Number.isFinite(value)) return void 0;
	return {
		kind: "number",
		value,
		digits: text.replace(/\D/g, "").length > 15 ? text : void 0
	};
}
function temporalOf(text) {
	if (/^-?P/.test(text)) return durationOf(text);
	const [first, second, more] = text.split("T");
	if (second === void 0) return dateOf(text) ?? timeOf(text);
	return more === void 0 ? momentOf(dateOf(first ?? ""), timeOf(second)) : void 0;
}
function dateOf(text) {
	const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
	return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? {
		kind: "date",
		value: time / 1e3 / DAY
	} : void 0;
}
function timeOf(text) {
	const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(Z?)$/.exec(text);
	if (!match) return void 0;
	const [hours, minutes, seconds] = match.slice(1).map(Number);
	return {
		kind: match[4] ? "zoned time" : "time",
		value: hours * 3600 + minutes * 60 + seconds
	};
}
function momentOf(date, time) {
	if (date?.kind !== "date" || time?.kind !== "time" && time?.kind !== "zoned time") return void 0;
	return {
		kind: time.kind === "time" ? "moment" : "zoned moment",
		value: date.value * DAY + time.value
	};
}
function durationOf(text) {
	const total = (match, units) => (text.startsWith("-") ? -1 : 1) * units.reduce((sum, unit, at) => sum + unit * Number(match[at + 1] ?? 0), 0);
	const months = /^-?P(?=\d)(?:(\d{1,9})Y)?(?:(\d{1,9})M)?$/.exec(text);
	if (months) return {
		kind: "months",
		value: total(months, [12, 1])
	};
	const seconds = /^-?P(?=.)(?:(\d{1,9})D)?(?:T(?=\d)(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9})S)?)?$/.exec(text);
	return seconds ? {
		kind: "seconds",
		value: total(seconds, [
			DAY,
			3600,
			60,
			1
		])
	} : void 0;
}
function monthsBetween(from, to) {
	const [start, end] = [from, to].map(({ kind, value }) => new Date(kind === "date" ? value * DAY * 1e3 : kind.endsWith("moment") ? Number(value) * 1e3 : NaN));
	if (from.kind !== to.kind || (end.getTime() - start.getTime()) % (DAY * 1e3) !== 0) return void 0;
	const months = 12 * (end.getUTCFullYear() - start.getUTCFullYear()) + end.getUTCMonth() - start.getUTCMonth();
	return {
		kind: "months",
		value: months * (end.getUTCDate() - start.getUTCDate()) < 0 ? months - Math.sign(months) : months
	};
}
function convert(name, parameters) {
	const [first, second, third, fourth] = parameters;
	const padded = (constant, length = 2) => constant?.kind === "number" ? String(constant.value).padStart(length, "0") : "?";
	const sole = parameters.length === 1 ? first : void 0;
	const value = sole?.kind === "string" ? temporalOf(sole.value) : sole;
	const moment = value?.kind === "moment" || value?.kind === "zoned moment" ? value : void 0;
	const ofKind = (kinds) => value && kinds.test(value.kind) ? value : void 0;
	switch (name) {
		case "date":
			if (parameters.length === 3) return dateOf(`${padded(first, 4)}-${padded(second)}-${padded(third)}`);
			return moment ? {
				kind: "date",
				value: Math.floor(moment.value / DAY)
			} : ofKind(/date/);
		case "time":
			if (moment) return {
				kind: moment.kind === "moment" ? "time" : "zoned time",
				value: moment.value - Math.floor(moment.value / DAY) * DAY
			};
			if (sole) return ofKind(/time/);
			return timeOf(`${padded(first)}:${padded(second)}:${padded(third)}${fourth ? fourth.value === 0 ? "Z" : "?" : ""}`);
		case "date and time": return parameters.length === 2 ? momentOf(first, second) : moment;
		case "duration": return ofKind(/seconds|months/);
		case "years and months duration": return parameters.length === 2 ? monthsBetween(parameters[0], parameters[1]) : void 0;
		case "string": return sole?.kind === "number" ? {
			kind: "string",
			value: sole.digits ?? String(sole.value)
		} : void 0;
		case "number":
			if (first?.kind !== "string") return void 0;
			return numberOf(first.value.replaceAll(second?.kind === "string" ? second.value : "", "").replace(third?.kind === "string" ? third.value : ".", "."));
		default: return;
	}
}
function printConstant(constant) {
	const iso = (seconds) => new Date(seconds * 1e3).toISOString().replace(/\.\d+Z$/, "");
	const zone = constant.kind.startsWith("zoned") ? "Z" : "";
	switch (constant.kind) {
		case "number": return constant.digits ?? String(constant.value);
		case "date": return iso(constant.value * DAY).replace(/T.*/, "");
		case "moment":
		case "zoned moment": return iso(constant.value) + zone;
		case "time":
		case "zoned time": return iso(constant.value).replace(/.*T/, "") + zone;
		case "months": return `${constant.value < 0 ? "-" : ""}P${Math.abs(constant.value)}M`;
		case "seconds": {
			const length = Math.abs(constant.value);
			return `${constant.value < 0 ? "-" : ""}${length % DAY === 0 ? `P${length / DAY}D` : `PT${length}S`}`;
		}
		default: return JSON.stringify(constant.value);
	}
}
// src/formats/dmn/entries.ts
function readTests({ text, isScript }) {
	if (text === "" || text === "-") return {
		isNegated: true,
		tests: []
	};
	return isScript ? void 0 : readWhole(text, (reader) => reader.unaryTests());
}
function readConstant({ text, isScript }) {
	if (text === "") return {
		kind: "null",
		value: null
	};
	return isScript && /[$#\\(]/.test(text) ? void 0 : readWhole(text, (reader) => reader.constant(0));
}
var TOKEN = /\s*("(?:[^"\\]|\\["'\\])*"|'[^'\\]*'|\.\.|-?\d*\.?\d+(?:[eE][+-]?\d+)?|[<>=!]=|date and time|years and months duration|[a-z]+|\S)/gy;
var MAX_LENGTH = 1e5;
var MAX_DEPTH = 20;
function readWhole(text, read) {
	if (text.length > MAX_LENGTH) return void 0;
	const reader = new Reader([...text.matchAll(TOKEN)].map((match) => match[1]));
	const value = read(reader);
	return reader.isAtEnd ? value : void 0;
}
var Reader = class {
	tokens;
	next = 0;
	constructor(tokens) {
		this.tokens = tokens;
	}
	get isAtEnd() {
		return this.next === this.tokens.length;
	}
	unaryTests() {
		if (this.take("!=")) {
			const equals = this.constant(0);
			return equals && {
				isNegated: true,
				tests: [{ equals }]
			};
		}
		const isNegated = Boolean(this.take("not"));
		if (isNegated && !this.take("(")) return void 0;
		const tests = this.list(() => this.test());
		return tests && (!isNegated || this.take(")")) ? {
			isNegated,
			tests
		} : void 0;
	}
	constant(depth) {
		const token = this.tokens.at(this.next++) ?? "";
		if (token.length > 1 && /^["']/.test(token)) return /[$#]\{/.test(token) ? void 0 : {
			kind: "string",
			value: token.slice(1, -1).replace(/\\(.)/g, "$1")
		};
		if (token === "true" || token === "false") return {
			kind: "boolean",
			value: token === "true"
		};
		if (token === "null") return {
			kind: "null",
			value: null
		};
		if (depth > MAX_DEPTH) return void 0;
		if (token === "@") {
			const text = this.constant(depth + 1);
			return text?.kind === "string" ? temporalOf(text.value) : void 0;
		}
		if (!/^[a-z]/.test(token)) return numberOf(token);
		const parameters = this.take("(") ? this.list(() => this.constant(depth + 1)) : void 0;
		return parameters && this.take(")") ? convert(token, parameters) : void 0;
	}
	test() {
		const sign = this.take("<", "<=", ">", ">=", "=", "==", "[", "(", "]");
		const at = this.constant(0);
		if (!at) return void 0;
		if (!sign || sign.startsWith("=")) return { equals: at };
		if (sign.startsWith("<")) return { high: {
			at,
			isOpen: sign === "<"
		} };
		if (sign.startsWith(">")) return { low: {
			at,
			isOpen: sign === ">"
		} };
		const end = this.take("..") ? this.constant(0) : void 0;
		const closing = this.take("]", ")", "[");
		if (!end || !closing) return void 0;
		return {
			low: {
				at,
				isOpen: sign !== "["
			},
			high: {
				at: end,
				isOpen: closing !== "]"
			}
		};
	}
	list(read) {
		const items = [];
		do {
			const item = read();
			if (!item) return void 0;
			items.push(item);
		} while (this.take(","));
		return items;
	}
	take(...tokens) {
		return tokens.includes(this.tokens[this.next]) ? this.tokens[this.next++] : void 0;
	}
};
exports.printConstant = printConstant;
exports.readConstant = readConstant;
exports.readTests = readTests;
