"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/inclusive-joins.ts
function feedersOf(join, profile) {
	const dominators = require_core.dominatorsOf(join.parent);
	if (profile.inclusiveJoinSeesBoundaries) return dominators.blockBefore(join).nodes;
	const feeders = require_core.reachable([join], (node) => node.host ? [] : dominators.predecessorsOf(node));
	feeders.delete(join);
	return feeders;
}
function departsFromStandard(join, profile) {
	if (profile.inclusiveJoinWakes && profile.inclusiveJoinSeesBoundaries) return false;
	if (!profile.inclusiveJoinWakes && !closesBlock(join)) return true;
	if (profile.inclusiveJoinSeesBoundaries) return false;
	const dominators = require_core.dominatorsOf(join.parent);
	const { nodes } = dominators.blockBefore(join);
	const feeders = require_core.reachable([join], (node) => node.host ? [] : dominators.predecessorsOf(node).filter((other) => nodes.has(other)));
	feeders.delete(join);
	return feeders.size < nodes.size || hasTokenAlongside(join);
}
var closesBlock = require_core.memoized((join) => {
	const { entry, nodes } = require_core.dominatorsOf(join.parent).blockBefore(join);
	const stays = (next) => next === join || nodes.has(next) && next !== entry || require_core.hasEvent(next, "terminate") || next.kind === "boundary" && (!next.interrupting || require_core.isCompensation(next));
	return [...nodes].every((node) => node === entry || require_core.successorsOf(node).every(stays));
});
function hasTokenAlongside(join) {
	const dominators = require_core.dominatorsOf(join.parent);
	const earlier = require_core.reachable(dominators.predecessorsOf(join), (node) => dominators.predecessorsOf(node));
	const settled = new Set();
	for (const other of [join, ...earlier]) {
		if (other.incoming.length < 2 || other.kind !== "parallel" && other.kind !== "inclusive") continue;
		const { nodes } = dominators.blockBefore(other);
		if (!nodes.has(join)) for (const node of nodes) settled.add(node);
	}
	const forks = ({ kind, outgoing }) => kind !== "exclusive" && kind !== "eventBased" && outgoing.filter(({ target }) => earlier.has(target)).length > 1;
	return [...earlier].some((node) => !settled.has(node) && forks(node));
}
exports.departsFromStandard = departsFromStandard;
exports.feedersOf = feedersOf;
