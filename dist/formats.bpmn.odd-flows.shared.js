"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/odd-flows.ts
function originalOf(flow) {
	const first = outgoingByTarget(flow.source).get(flow.target)?.find(({ condition, isDefault }) => condition === flow.condition && isDefault === flow.isDefault);
	return first === flow ? void 0 : first;
}
var outgoingByTarget = require_core.memoized(({ outgoing }) => require_core.groupBy(outgoing, ({ target }) => target));
function isUndrawn({ id, source, target }, document) {
	const { shapes, edges } = drawnIn(document);
	const isDrawn = (ids, name) => ids.has(require_core.localPart(name));
	return edges.size > 0 && !isDrawn(edges, id) && isDrawn(shapes, source.id) && isDrawn(shapes, target.id);
}
function isUndrawnNode(node, document) {
	const { shapes, scopes } = drawnIn(document);
	const isDrawn = ({ id }) => shapes.has(require_core.localPart(id));
	return !isDrawn(node) && require_core.cached(scopes, node.parent, () => node.parent.nodes.some(isDrawn));
}
var DRAWN = /[<:]BPMN(Shape|Edge)\s(?:[^<]*?\s)??bpmnElement\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;
var drawnIn = require_core.memoized(({ text }) => {
	const drawn = {
		shapes: new Set(),
		edges: new Set()
	};
	for (const match of text.matchAll(DRAWN)) drawn[match[1] === "Shape" ? "shapes" : "edges"].add(require_core.localPart(require_core.decodeEntities(match.at(2) ?? match[3])));
	return {
		...drawn,
		scopes: new Map()
	};
});
exports.isUndrawn = isUndrawn;
exports.isUndrawnNode = isUndrawnNode;
exports.originalOf = originalOf;
