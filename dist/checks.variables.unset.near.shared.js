"use strict";
const require_core = require("./core.js");
// src/checks/variables/unset/near.ts
var SHORTEST_WITH_AN_EDIT = 5;
var LONGEST_WITH_AN_EDIT = 100;
var BETWEEN_WORDS = require_core.letterPattern(String.raw`[_-]|(?<=[\p{Ll}])(?=[\p{Lu}])`);
var NearNames = class {
	byKey = new Map();
	constructor(names) {
		for (const name of names) for (const key of keysOf(name)) require_core.cached(this.byKey, key, () => []).push(name);
	}
	to(name) {
		const others = new Set([...keysOf(name)].flatMap((key) => this.byKey.get(key) ?? []));
		others.delete(name);
		const same = [...others].filter((other) => folded(other) === folded(name));
		const edited = [...others].filter((other) => isOneEdit(folded(name), folded(other)) && !areInSeries(name, other));
		return [...new Set([...same, ...edited])];
	}
};
function folded(name) {
	return name.toLowerCase().replace(/[_\-\s$]/g, "");
}
function keysOf(name) {
	const [letters, digits] = [folded(name), name.match(/\d+/g)?.join() ?? ""];
	const mayDrop = letters.length >= SHORTEST_WITH_AN_EDIT && letters.length <= LONGEST_WITH_AN_EDIT;
	const shorter = Array.from({ length: mayDrop ? letters.length : 0 }, (_, at) => letters.slice(0, at) + letters.slice(at + 1));
	return new Set([letters, ...shorter].map((key) => `${digits} ${key}`));
}
function areInSeries(one, other) {
	const [ours, theirs] = [one, other].map((name) => name.split(BETWEEN_WORDS(name)));
	const isTag = (part) => part.length <= 2;
	return ours.length === theirs.length && ours.every((part, at) => part === theirs[at] || isTag(part) && isTag(theirs[at]));
}
function isOneEdit(one, other) {
	if (Math.abs(one.length - other.length) > 1) return false;
	const [long, short] = one.length < other.length ? [other, one] : [one, other];
	let at = 0;
	while (at < short.length && long[at] === short[at]) at++;
	if (long.length > short.length) return long.slice(at + 1) === short.slice(at);
	const isSwap = long[at] === short[at + 1] && long[at + 1] === short[at];
	return long.slice(at + (isSwap ? 2 : 1)) === short.slice(at + (isSwap ? 2 : 1));
}
exports.NearNames = NearNames;
