"use strict";
// src/model/comparison.ts
function changeKey({ model, element, subject }) {
	return JSON.stringify([
		model,
		element,
		subject
	]);
}
exports.changeKey = changeKey;
