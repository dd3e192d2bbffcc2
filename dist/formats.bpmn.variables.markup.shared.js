"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/variables/model.ts
function isNode(user) {
	return "parent" in user;
}
function isFlow(user) {
	return "source" in user;
}
function useOf(at, path) {
	return {
		at,
		path,
		name: rootOf(path)
	};
}
function rootOf(path) {
	return path.split(".", 1)[0];
}
// src/formats/bpmn/variables/markup.ts
var SILENT = new Set([
	"incoming",
	"outgoing",
	"documentation",
	"laneSet",
	"textAnnotation",
	"association"
]);
var OF_A_SCOPE = /^(extensionElements|\w+LoopCharacteristics|ioSpecification|data\w+Association|completionCondition)$/;
var partsOf = require_core.memoized((user) => {
	const hasBody = isNode(user) ? user.body !== void 0 : !isFlow(user);
	const own = user.xml.children.filter(({ name }) => hasBody ? OF_A_SCOPE.test(name) : !SILENT.has(name));
	return own.length === 0 ? [user.xml] : [user.xml, ...require_core.reachable(own, ({ children }) => children)];
});
function partsNamed(user, ...names) {
	return partsOf(user).filter(({ name }) => names.includes(name));
}
function attributeOf({ attributes }, name) {
	for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key]?.trim() || void 0;
}
function isZeebe({ namespace }) {
	return namespace.includes("/schema/zeebe/");
}
function isListener({ name }) {
	return name === "executionListener" || name === "taskListener" || /^on(Entry|Exit)-script$/.test(name);
}
function isScriptPart({ name }) {
	return name === "script" || name === "preScript" || name === "postScript";
}
exports.attributeOf = attributeOf;
exports.isFlow = isFlow;
exports.isListener = isListener;
exports.isNode = isNode;
exports.isScriptPart = isScriptPart;
exports.isZeebe = isZeebe;
exports.partsNamed = partsNamed;
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
exports.rootOf = rootOf;
exports.useOf = useOf;
