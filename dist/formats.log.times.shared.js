"use strict";
const require_core = require("./core.js");
// src/formats/log/model.ts
var LogError = class extends Error {
	line;
	evidence;
	constructor(message, line, evidence) {
		super(message);
		this.line = line;
		this.evidence = evidence;
	}
};
var ReadAgain = class extends Error {};
// src/formats/log/times.ts
var MINUTE = 6e4;
var DAY = 864e5;
var SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
var MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
var ZONES = new Map(Object.entries({
	z: 0,
	utc: 0,
	gmt: 0,
	cet: 1,
	cest: 2,
	eet: 2,
	eest: 3
}));
var ISO = /^\d{4}([-/])\d\d\1\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)?$/;
var NUMBER = /^\d+([.,]\d+)?$/;
var COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)(z|[+-]\d{4})?)?$/;
var WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
var YEAR_LAST = /^([a-z]+ \d\d?) (\d\d:.*) (\d{4})$/;
var NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})(?!\d)/;
var DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)(?!\d)/;
var NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/;
var CLOCK = /^(?:t|,? (?:at )?)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?([a-z]+)?(?:([+-])(\d\d?):?(\d\d)?)?(?:\[[^\]]*\])?$/;
var TimeReader = class {
	given;
	order;
	guessed;
	fromNumber;
	constructor(given) {
		this.given = given;
		this.order = given;
	}
	read(text, line) {
		const time = (ISO.test(text) ? isoTime(text) : void 0) ?? this.anyTime(text, line);
		if (!Number.isNaN(time)) return time;
		throw new LogError("a time is not understood. Write it as 2026-01-31T09:30:00Z.", line, `It is "${require_core.shorten(text)}".`);
	}
	finish() {
		if (this.guessed && !this.order) throw ambiguous(this.guessed.text, this.guessed.line);
	}
	anyTime(written, line) {
		const text = written.trim().toLowerCase().replace(/\s+/g, " ");
		if (/^(|null|n\/?a|nat|none|-|\\n)$/.test(text)) return void 0;
		const compact = this.fromNumber ? null : COMPACT.exec(text);
		if (compact) {
			const [, year, month, day, hour = "0", minute = "00", second = "00", zone = ""] = compact;
			return dayOf([
				+year,
				+month,
				+day
			]) + clockOf(` ${hour}:${minute}:${second}${zone}`);
		}
		if (NUMBER.test(text)) {
			const count = Number(text.replace(",", "."));
			return Math.round((this.fromNumber ??= unitOf(count))(count));
		}
		const rest = text.replace(WEEKDAY, "").replace(YEAR_LAST, "$1 $3 $2");
		let match;
		let date;
		if (match = NUMERIC_DATE.exec(rest)) date = this.numericDate(match, line);
		else if (match = DAY_THEN_NAME.exec(rest)) date = [
			yearOf(match[3]),
			monthOf(match[2]),
			+match[1]
		];
		else if (match = NAME_THEN_DAY.exec(rest)) date = [
			+match[3],
			monthOf(match[1]),
			+match[2]
		];
		else return NaN;
		return dayOf(date) + clockOf(rest.slice(match[0].length));
	}
	numericDate([text, a, separator, b, c], line) {
		if (a.length === 4 || this.given === "year-first" && c.length < 4) return [
			yearOf(a),
			+b,
			+c
		];
		if (!this.given) {
			if (separator === ".") return [
				yearOf(c),
				+b,
				+a
			];
			if (separator === "-" && c.length < 4) throw ambiguous(text, line);
			this.learn(+a, +b, text, line);
		}
		return this.order === "month-first" ? [
			yearOf(c),
			+a,
			+b
		] : [
			yearOf(c),
			+b,
			+a
		];
	}
	learn(first, second, text, line) {
		if (first === second || first > 12 && second > 12) return;
		if (first <= 12 && second <= 12) {
			if (!this.order) this.guessed ??= {
				text,
				line
			};
			return;
		}
		const shown = first > 12 ? "day-first" : "month-first";
		if (this.order === shown) return;
		if (this.order) throw new LogError("some dates have the day first, and some the month.", line, `This one is "${text}".`);
		this.order = shown;
		if (this.guessed && shown === "month-first") throw new ReadAgain();
	}
};
function parseMoment(text) {
	try {
		return /^\d{4}-|^\d+$/.test(text) ? new TimeReader().read(text, 0) : void 0;
	} catch (error) {
		if (error instanceof LogError) return void 0;
		throw error;
	}
}
function ambiguous(text, line) {
	return new LogError("its dates do not show which number is the day. Set \"dates\" to day-first, month-first or year-first.", line, `One of them is "${text}".`);
}
function isoTime(text) {
	const two = (at) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
	const hour = two(11);
	const minute = two(14);
	const second = two(17);
	if (hour > 23 || minute > 59 || second > 59) return void 0;
	let time = dayOf([
		two(0) * 100 + two(2),
		two(5),
		two(8)
	]) + (hour * 60 + minute) * MINUTE + second * 1e3;
	let at = 19;
	if (text[at] === ".") for (let unit = 100; ++at < text.length && text[at] >= "0" && text[at] <= "9"; unit /= 10) time += (text.charCodeAt(at) - 48) * unit;
	if (at + 1 >= text.length) return time;
	return time - (text[at] === "-" ? -1 : 1) * (two(at + 1) * 60 + two(text.length - 2)) * MINUTE;
}
function dayOf([year, month, day]) {
	if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
	const time = Date.UTC(year, month - 1, day);
	return day <= 28 || time < Date.UTC(year, month, 1) ? time : NaN;
}
function clockOf(text) {
	if (text === "") return 0;
	const match = CLOCK.exec(text);
	if (!match) return NaN;
	const [, hours, minutes, seconds = "0", fraction = "0", half, zone = "z", sign, ahead = "0", more = "0"] = match;
	if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return NaN;
	const hour = half ? +hours % 12 + (half === "p" ? 12 : 0) : +hours;
	const offset = (ZONES.get(zone) ?? NaN) * 60 + (sign === "-" ? -1 : 1) * (+ahead * 60 + +more);
	return (hour * 60 + +minutes - offset) * MINUTE + +seconds * 1e3 + Number(`0.${fraction}`) * 1e3;
}
function monthOf(name) {
	return MONTHS.indexOf(name.slice(0, 3)) + 1;
}
function yearOf(digits) {
	if (digits.length === 2) return +digits + (+digits < 70 ? 2e3 : 1900);
	return digits.length === 4 ? +digits : NaN;
}
function unitOf(first) {
	if (first >= 25e3 && first < 75e3) return (days) => SPREADSHEET_EPOCH + days * DAY;
	const milliseconds = first < 1e11 ? 1e3 : first < 1e14 ? 1 : first < 1e17 ? .001 : 1e-6;
	return (count) => count * milliseconds;
}
exports.LogError = LogError;
exports.ReadAgain = ReadAgain;
exports.TimeReader = TimeReader;
exports.parseMoment = parseMoment;
