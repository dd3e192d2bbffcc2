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
exports.isExact = isExact;
exports.messagesOf = messagesOf;
