"use strict";
const require_core = require("./core.js");
// src/checks/collaboration/messages.ts
function messagesOf({ participants, messageFlows }, reading) {
	const multiple = new Set(participants.flatMap(({ process, isMultiInstance }) => isMultiInstance && process || []));
	const isCounted = (source) => source !== void 0 && (reading === "once" || isSender(source) && !isRepeated(source, multiple));
	const supplied = new Set(messageFlows.filter(({ source }) => !isCounted(source)).map(({ target }) => target));
	return messageFlows.flatMap(({ source, target }) => source && target && isReceiver(target) && !supplied.has(target) ? {
		source,
		target
	} : []);
}
function isExact({ source, target }, { participants }) {
	const multiple = new Set(participants.flatMap(({ process, isMultiInstance }) => isMultiInstance && process || []));
	return isSender(source) && !isRepeated(source, multiple) && !isRepeated(target, multiple);
}
function isSender(node) {
	return node.xml.name === "sendTask" || node.kind === "throw" || node.kind === "end";
}
function isReceiver(node) {
	const isCatching = node.kind === "start" || node.kind === "catch" || node.kind === "boundary";
	return node.xml.name === "receiveTask" || isCatching && require_core.hasEvent(node, "message") && node.events.every(({ kind }) => kind === "message");
}
function isRepeated(node, multiple) {
	for (let around = node; around; around = around.parent.owner) if (around.repeats) return true;
	return multiple.has(require_core.processOf(node.parent));
}
// src/formats/bpmn/translate/pools.ts
var losses = require_core.lazyModule("./formats.bpmn.translate.losses.js");
function translatePools(pools, messages, restarting, options) {
	const builder = new require_core.NetBuilder();
	const boxes = new Map();
	const sent = new Map();
	const lost = new Map();
	for (const message of messages) {
		const { source, target } = message;
		const box = boxes.get(target) ?? builder.place({
			kind: "message",
			target
		}, "many", true);
		boxes.set(target, box);
		if (options.losesMessages && losses.isNeverSent(message)) continue;
		if (options.losesMessages && losses.canBeLost(message)) for (const node of losses.lastWaitsBefore(target, messages)) require_core.cached(lost, node, () => []).push(box);
		sent.set(source, [...new Set(sent.get(source)).add(box)]);
	}
	const mailboxes = {
		sentBy: (node) => sent.get(node) ?? [],
		lostAt: (node) => lost.get(node) ?? [],
		awaitedBy: (node) => boxes.has(node) ? [boxes.get(node)] : []
	};
	const inlined = subProcessesToInline(pools, messages);
	const surroundings = {
		builder,
		mailboxes,
		options: {
			...options,
			inline: (node) => inlined.has(node) || (options.inline?.(node) ?? false)
		}
	};
	const starts = pools.map((pool) => {
		const top = require_core.translateFrames(pool, surroundings);
		const triggers = require_core.startsOf$1(pool).map((nodes) => nodes.length === 1 ? mailboxes.awaitedBy(nodes[0]) : []);
		const waitsToStart = triggers.every((awaited) => awaited.length > 0);
		const restarts = waitsToStart && restarting.has(pool);
		return restarts || top.listening !== void 0 || waitsToStart && require_core.startsOf$1(pool).some(([node]) => node.kind !== "start") ? require_core.wrapInInstance(builder, top, restarts, waitsToStart ? triggers.flat() : []) : top.ready;
	});
	return builder.build(require_core.markingOf(starts.map((place) => ({
		place,
		weight: 1
	}))), {
		kind: "leftovers",
		places: [...boxes.values(), ...starts]
	});
}
function subProcessesToInline(pools, messages) {
	const inlined = new Set();
	for (const node of messages.flatMap(({ source, target }) => [source, target])) for (let { owner } = node.parent; owner && !inlined.has(owner); owner = owner.parent.owner) inlined.add(owner);
	for (const node of pools.flatMap(require_core.nodesIn)) if (node.isEventSubProcess && require_core.triggersOf(node).some((trigger) => trigger.interrupting && !require_core.hasEvent(trigger, "error"))) inlined.add(node);
	return inlined;
}
exports.isExact = isExact;
exports.messagesOf = messagesOf;
exports.translatePools = translatePools;
