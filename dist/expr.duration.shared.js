"use strict";
// src/expr/duration.ts
var import_dist = require("./rolldown-runtime.js").__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.serialize = exports.parse = exports.MultipleFractionsError = exports.InvalidDurationError = void 0;
	var DEFAULT_PARSE_CONFIG = { allowMultipleFractions: true };
	var units = [
		{
			unit: "years",
			symbol: "Y"
		},
		{
			unit: "months",
			symbol: "M"
		},
		{
			unit: "weeks",
			symbol: "W"
		},
		{
			unit: "days",
			symbol: "D"
		},
		{
			unit: "hours",
			symbol: "H"
		},
		{
			unit: "minutes",
			symbol: "M"
		},
		{
			unit: "seconds",
			symbol: "S"
		}
	];
	var r = (name, unit) => `((?<${name}>-?\\d*[\\.,]?\\d+)${unit})?`;
	var durationRegex = new RegExp([
		"(?<negative>-)?P",
		r("years", "Y"),
		r("months", "M"),
		r("weeks", "W"),
		r("days", "D"),
		"(T",
		r("hours", "H"),
		r("minutes", "M"),
		r("seconds", "S"),
		")?"
	].join(""));
	function parseNum(s) {
		if (s === "" || s === void 0 || s === null) return;
		return parseFloat(s.replace(",", "."));
	}
	exports.InvalidDurationError = new Error("Invalid duration");
	exports.MultipleFractionsError = new Error("Multiple fractions specified");
	function parse(durationStr, config = DEFAULT_PARSE_CONFIG) {
		const match = durationRegex.exec(durationStr);
		if (!match || !match.groups) throw exports.InvalidDurationError;
		let empty = true;
		let decimalFractionCount = 0;
		const values = {};
		for (const { unit } of units) if (match.groups[unit]) {
			empty = false;
			values[unit] = parseNum(match.groups[unit]);
			if (!config.allowMultipleFractions && !Number.isInteger(values[unit])) {
				decimalFractionCount++;
				if (decimalFractionCount > 1) throw exports.MultipleFractionsError;
			}
		}
		if (empty) throw exports.InvalidDurationError;
		const duration = values;
		if (match.groups.negative) duration.negative = true;
		return duration;
	}
	exports.parse = parse;
	var s = (number, component) => {
		if (!number) return;
		let numberAsString = number.toString();
		const exponentIndex = numberAsString.indexOf("e");
		if (exponentIndex > -1) {
			const magnitude = parseInt(numberAsString.slice(exponentIndex + 2), 10);
			numberAsString = number.toFixed(magnitude + exponentIndex - 2);
		}
		return numberAsString + component;
	};
	function serialize(duration) {
		if (!duration.years && !duration.months && !duration.weeks && !duration.days && !duration.hours && !duration.minutes && !duration.seconds) return "PT0S";
		return [
			duration.negative && "-",
			"P",
			s(duration.years, "Y"),
			s(duration.months, "M"),
			s(duration.weeks, "W"),
			s(duration.days, "D"),
			(duration.hours || duration.minutes || duration.seconds) && "T",
			s(duration.hours, "H"),
			s(duration.minutes, "M"),
			s(duration.seconds, "S")
		].filter(Boolean).join("");
	}
	exports.serialize = serialize;
}))();
var DAY = 864e5;
var LONGEST = 366e3 * DAY;
var NUMBER = String.raw`\d{1,15}(?:[.,]\d{1,9})?`;
var unitsOf = (letters) => [...letters].map((letter) => `(?:${NUMBER}${letter})?`).join("");
var DURATION = new RegExp(`^P(?!$)${unitsOf("YMWD")}(?:T(?!$)${unitsOf("HMS")})?$`);
var MONTH_DAYS = [
	31,
	28,
	31,
	30,
	31,
	30,
	31,
	31,
	30,
	31,
	30,
	31
];
var LITERAL = /^(?:=\s*duration\(\s*"([^"]*)"\s*\)|=\s*@?"([^"]*)"|[$#]\{\s*["']([^"']*)["']\s*\})$/;
var FEEL_CYCLE = /^=\s*cycle\(\s*(?:(\d+)\s*,\s*)?duration\(\s*"([^"]*)"\s*\)\s*\)$/;
var CYCLE = /^R(\d*)\/([^/]*)$/;
function lengthOf(text) {
	if (!DURATION.test(text)) return void 0;
	const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 } = (0, import_dist.parse)(text);
	const milliseconds = Math.round((((weeks * 7 + days) * 24 + hours) * 3600 + minutes * 60 + seconds) * 1e3);
	const length = {
		months: 12 * years + months,
		milliseconds
	};
	return Number.isInteger(length.months) && usualTime(length) <= LONGEST ? length : void 0;
}
function usualTime({ months, milliseconds }) {
	return (365 * Math.floor(months / 12) + 30 * (months % 12)) * DAY + milliseconds;
}
function periodOf(timer) {
	if (!timer || timer.kind === "date") return void 0;
	const text = LITERAL.exec(timer.expression)?.slice(1).join("") ?? timer.expression;
	const cycle = timer.kind === "cycle" ? CYCLE.exec(text) ?? FEEL_CYCLE.exec(text) : [
		text,
		"1",
		text
	];
	const length = cycle && lengthOf(cycle[2]);
	const rounds = Number(cycle?.[1] || 1e400);
	return length && (rounds === 1 || rounds > 1 && usualTime(length) > 0) ? {
		length,
		rounds
	} : void 0;
}
function possibleTimes({ months, milliseconds }) {
	if (months === 0) return {
		min: milliseconds,
		max: milliseconds
	};
	const years = Math.floor(months / 12);
	const sums = MONTH_DAYS.map((_, first) => [...MONTH_DAYS, ...MONTH_DAYS].slice(first, first + months % 12).reduce((sum, days) => sum + days, 365 * years));
	const longest = sums.map((days, first) => {
		const februaries = years + ((13 - first) % 12 < months % 12 ? 1 : 0);
		return days + Math.ceil(februaries / 4);
	});
	return {
		min: Math.min(...sums) * DAY + milliseconds,
		max: Math.max(...longest) * DAY + milliseconds
	};
}
exports.DAY = DAY;
exports.lengthOf = lengthOf;
exports.periodOf = periodOf;
exports.possibleTimes = possibleTimes;
exports.usualTime = usualTime;
