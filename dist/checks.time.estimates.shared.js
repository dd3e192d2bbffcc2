"use strict";
const require_core = require("./core.js");
// src/checks/time/estimates.ts
function configuredLength({ text, at }) {
	const length = require_core.lengthOf(text.trim());
	if (length) return length;
	throw new require_core.ConfigError(`"${text}" is not an ISO 8601 duration of up to 1000 years. Write it like PT30M, PT4H or P2DT12H.`, at);
}
function estimatesOf(settings, nodes) {
	const estimates = new Map();
	if (settings.length === 0) return estimates;
	const byId = new Map(nodes.map((node) => [node.id, [node]]));
	const byLabel = new Map();
	for (const node of nodes) if (node.label && !byLabel.get(node.label)?.push(node)) byLabel.set(node.label, [node]);
	for (const { task, ...bounds } of settings) {
		const named = byId.get(task.text) ?? byLabel.get(require_core.labelOf(task.text));
		if (!named) {
			const names = nodes.filter(takesEstimate).flatMap(({ id, label }) => label ? [label, id] : [id]);
			throw new require_core.ConfigError(`Unknown task "${task.text}".${require_core.didYouMean(task.text, names)}`, task.at);
		}
		if (!named.some(takesEstimate)) throw new require_core.ConfigError(`"${task.text}" cannot have a duration. Only an activity, a catch event without a fixed timer and an event that starts compensation can.`, task.at);
		const [min, max] = [bounds.min, bounds.max].map((text) => text && configuredLength(text));
		if (min && max && require_core.usualTime(min) > require_core.usualTime(max)) throw new require_core.ConfigError(`The min of "${task.text}" is longer than its max.`, (bounds.min ?? task).at);
		for (const node of named.filter(takesEstimate)) estimates.set(node, {
			min,
			max
		});
	}
	return estimates;
}
function isNamedIn({ task }, nodes, timed = false) {
	const label = require_core.labelOf(task.text);
	return nodes.some((node) => (node.id === task.text || label && node.label === label) && (!timed || takesEstimate(node)));
}
function takesEstimate(node) {
	return require_core.waits(node) && !require_core.isListener(node) && require_core.periodsOf(node).length === 0;
}
exports.configuredLength = configuredLength;
exports.estimatesOf = estimatesOf;
exports.isNamedIn = isNamedIn;
