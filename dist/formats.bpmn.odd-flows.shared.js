"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/odd-flows.ts
function originalOf(flow) {
	const first = flow.source.outgoing.find(({ target, condition, isDefault }) => target === flow.target && condition === flow.condition && isDefault === flow.isDefault);
	return first === flow ? void 0 : first;
}
function isUndrawn({ id, source, target }, document) {
	const { shapes, edges } = drawnIn(document);
	const isDrawn = (ids, name) => ids.has(require_core.localPart(name));
	return edges.size > 0 && !isDrawn(edges, id) && isDrawn(shapes, source.id) && isDrawn(shapes, target.id);
}
function isUndrawnNode(node, document) {
	const { shapes } = drawnIn(document);
	return !shapes.has(require_core.localPart(node.id)) && node.parent.nodes.some(({ id }) => shapes.has(require_core.localPart(id)));
}
var DRAWN = /[<:]BPMN(Shape|Edge)\s(?:[^<]*?\s)??bpmnElement\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;
var drawnIn = require_core.memoized(({ text }) => {
	const drawn = {
		shapes: new Set(),
		edges: new Set()
	};
	for (const match of text.matchAll(DRAWN)) drawn[match[1] === "Shape" ? "shapes" : "edges"].add(require_core.localPart(require_core.decodeEntities(match.at(2) ?? match[3])));
	return drawn;
});
exports.isUndrawn = isUndrawn;
exports.isUndrawnNode = isUndrawnNode;
exports.originalOf = originalOf;
