"use strict";
const require_core = require("./core.js");
const require_wait_states = require("./formats.bpmn.wait-states.shared.js");
// src/formats/bpmn/translate/losses.ts
function isNeverSent({ source, target }) {
	return require_core.hasEvent(target, "signal") && !require_core.sendsSignal(source);
}
function canBeLost({ source, target }) {
	const profile = require_core.profileOf(target);
	return !(require_core.hasEvent(target, "signal") ? profile.keepsSignals : profile.keepsMessages) && require_core.profileOf(source) === profile;
}
function lastWaitsBefore(receiver, messages) {
	const before = ({ host, kind, incoming, parent: { owner } }) => {
		if (kind === "start") return owner && !owner.isEventSubProcess ? before(owner) : [];
		return host ? before(host) : incoming.map(({ source }) => source);
	};
	const waits = (node) => node.kind === "boundary" || node.kind !== "eventBased" && require_wait_states.isWaitState(node);
	const isRival = (node) => node === receiver.host || node.host === (receiver.host ?? receiver) || before(node).some((other) => other.kind === "eventBased" && before(receiver).includes(other));
	const exchanges = new Set(messages.flatMap(({ source, target }) => [source, target]));
	return [...require_core.reachable(before(receiver), (node) => waits(node) ? [] : before(node))].filter((node) => waits(node) && !node.body && !exchanges.has(node) && !isRival(node));
}
exports.canBeLost = canBeLost;
exports.isNeverSent = isNeverSent;
exports.lastWaitsBefore = lastWaitsBefore;
