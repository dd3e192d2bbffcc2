"use strict";
const require_core = require("./core.js");
// src/formats/pnml/read/labels.ts
function contentOf(label) {
	const { value, text, tokens } = label.attributes;
	return ((require_core.childNamed(label, "text") ?? require_core.childNamed(label, "value"))?.text ?? value ?? text ?? tokens ?? label.text).trim() || void 0;
}
function valueOf(xml, name) {
	const label = require_core.childNamed(xml, name);
	return (label && contentOf(label)) ?? (xml.attributes[name]?.trim() || void 0);
}
function sourceOf(xml) {
	return {
		id: xml.attributes.id?.trim() ?? "",
		label: require_core.labelOf(valueOf(xml, "name")),
		start: xml.start,
		end: xml.end
	};
}
exports.contentOf = contentOf;
exports.sourceOf = sourceOf;
exports.valueOf = valueOf;
