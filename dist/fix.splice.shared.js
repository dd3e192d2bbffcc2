"use strict";
// src/fix/splice.ts
function inOrder(splices) {
	const merged = [];
	for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
		const last = merged.at(-1);
		if (last?.end !== splice.start) merged.push(splice);
		else merged[merged.length - 1] = {
			start: last.start,
			end: splice.end,
			text: last.text + splice.text
		};
	}
	return merged;
}
function spliceText(text, splices) {
	return splices.map((splice, i) => text.slice(splices[i - 1]?.end ?? 0, splice.start) + splice.text).join("") + text.slice(splices.at(-1)?.end ?? 0);
}
function toEdit(document, { start, end, text }) {
	const { line, column } = document.positionAt(start);
	const { line: endLine, column: endColumn } = document.positionAt(end);
	return {
		line,
		column,
		endLine,
		endColumn,
		text
	};
}
function toSplice(document, { line, column, endLine, endColumn, text }) {
	const offsetOf = (position) => leastWhere(document.text.length, (offset) => {
		const here = document.positionAt(offset);
		return (here.line - position.line || here.column - position.column) >= 0;
	});
	return {
		start: offsetOf({
			line,
			column
		}),
		end: offsetOf({
			line: endLine,
			column: endColumn
		}),
		text
	};
}
function leastWhere(most, holds) {
	let [low, high] = [0, most];
	while (low < high) {
		const middle = low + high >>> 1;
		if (holds(middle)) high = middle;
		else low = middle + 1;
	}
	return low;
}
exports.inOrder = inOrder;
exports.leastWhere = leastWhere;
exports.spliceText = spliceText;
exports.toEdit = toEdit;
exports.toSplice = toSplice;
