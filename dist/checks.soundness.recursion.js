"use strict";
const require_core = require("./core.js");
// src/checks/soundness/recursion.ts
function isCutShort(call) {
	for (let node = call; node; node = node.parent.owner) {
		const { parent } = node;
		const forks = parent.nodes.some(({ kind, outgoing }) => kind !== "exclusive" && outgoing.length > 1);
		if (require_core.triggersIn(parent).some(({ interrupting }) => interrupting)) return true;
		if (forks && parent.nodes.some((other) => require_core.hasEvent(other, "terminate"))) return true;
	}
	return false;
}
function runsAtLeastOnce({ repeats, xml }) {
	if (!repeats) return true;
	if (repeats === "loop") return !require_core.flagOf(require_core.childNamed(xml, "standardLoopCharacteristics")?.attributes.testBefore);
	const count = require_core.childNamed(require_core.childNamed(xml, "multiInstanceLoopCharacteristics"), "loopCardinality")?.text;
	return /^\s*([$#]\{|=)?\s*[1-9]\d*\s*\}?\s*$/.test(count ?? "");
}
var Recursion = class {
	bodiesOf;
	known = new Set();
	endless = new Set();
	constructor(bodiesOf) {
		this.bodiesOf = bodiesOf;
	}
	endlessCallsIn(process) {
		this.settle(process);
		if (this.endless.size === 0) return [];
		const inside = (scope) => [...require_core.reachedNodesOf(scope)].filter((node) => !node.boundaries.some(({ interrupting }) => interrupting));
		return [...require_core.reachable(inside(process), ({ body }) => body ? inside(body) : [])].filter((node) => !node.body && this.neverEnds(node) && !isCutShort(node));
	}
	isRecursive(call) {
		return require_core.reachable(this.bodiesOf(call), (scope) => this.innerScopesOf(scope)).has(require_core.processOf(call.parent));
	}
	settle(process) {
		const users = new Map();
		const pending = [...require_core.reachable([process], (scope) => {
			if (this.known.has(scope)) return [];
			const inner = this.innerScopesOf(scope);
			for (const body of inner) require_core.cached(users, body, () => []).push(scope);
			return inner;
		})].filter((scope) => !this.known.has(scope));
		for (const scope of pending) {
			this.known.add(scope);
			this.endless.add(scope);
		}
		const isAvoided = (node) => this.neverEnds(node);
		for (let scope = pending.pop(); scope; scope = pending.pop()) {
			if (!this.endless.has(scope)) continue;
			if (require_core.isWhole(scope) && scope.nodes.some(isAvoided) && !require_core.canEndWithout(scope, isAvoided) && require_core.canEndWithout(scope, () => false)) continue;
			this.endless.delete(scope);
			for (const user of users.get(scope) ?? []) pending.push(user);
		}
	}
	neverEnds(node) {
		const bodies = this.bodiesOf(node);
		return bodies.length > 0 && bodies.every((body) => this.endless.has(body)) && runsAtLeastOnce(node);
	}
	innerScopesOf({ nodes }) {
		return nodes.flatMap((node) => this.bodiesOf(node));
	}
};
exports.Recursion = Recursion;
