"use strict";
function both([first, second], map) {
	return [map(first, 0), map(second, 1)];
}
function startingWith(pair, side) {
	return [pair[side], pair[1 - side]];
}
function wordOf({ letters }, run) {
	return run.map(({ transition }) => letters[transition]).filter((letter) => letter !== -1);
}
function addTo(lists, key, item) {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}
exports.addTo = addTo;
exports.both = both;
exports.startingWith = startingWith;
exports.wordOf = wordOf;
