"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/wait-states.ts
var ASYNC = /:(async|asyncBefore|asyncAfter|asyncLeave|triggerable)$/;
function isWaitState(node) {
	const { kind, xml, body } = node;
	const isHandedOver = ([name, value]) => ASYNC.test(name) && require_core.flagOf(value) === true || name.endsWith(":type") && /^external/.test(value ?? "");
	if ([xml, ...xml.children].some(({ attributes }) => Object.entries(attributes).some(isHandedOver))) return true;
	if (body) return require_core.isAdHoc(body) || body.nodes.some((inner) => !inner.isEventSubProcess && isWaitState(inner));
	if (kind === "catch") return !require_core.hasEvent(node, "link");
	if (kind === "callActivity" || kind === "eventBased" || /^(user|receive)Task$/.test(xml.name)) return true;
	return (/^(service|send)Task$/.test(xml.name) || kind === "throw" && require_core.hasEvent(node, "message")) && require_core.profileOf(node).servicesWait || xml.children.some(({ children }) => children.some(({ name }) => name === "taskDefinition"));
}
exports.isWaitState = isWaitState;
