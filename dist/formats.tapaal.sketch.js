"use strict";
const require_labels = require("./formats.pnml.read.labels.shared.js");
const require_nodes = require("./formats.tapaal.nodes.shared.js");
const require_core = require("./core.js");
const require_positions = require("./formats.pnml.positions.shared.js");
const require_sketch = require("./model.sketch.shared.js");
// src/formats/tapaal/sketch.ts
function sketchTapaal(root) {
	const components = require_core.childrenNamed(root, "net").filter(({ attributes }) => require_core.flagOf(attributes.active) !== false);
	const declarations = new Map(root.children.map((xml) => [`${xml.name} ${xml.attributes.name}`, xml]));
	const positions = new require_positions.Positions(components);
	const drawn = new Map();
	const nodes = new Map();
	const edges = [];
	let isJoined = false;
	for (const component of components) {
		const { children } = component;
		const ids = new Map();
		for (const xml of children) {
			const shape = xml.name;
			if (shape !== "place" && shape !== "transition") continue;
			const source = require_labels.sourceOf(xml);
			const written = source.id || (source.label ?? "");
			const declaration = declarations.get(`shared-${shape} ${source.label ?? source.id}`) ?? xml;
			const id = drawn.get(declaration) ?? require_nodes.idInWholeNet(written, require_labels.sourceOf(component).id, nodes);
			ids.set(written, id);
			if (drawn.has(declaration)) {
				isJoined = true;
				continue;
			}
			drawn.set(declaration, id);
			const tokens = Number(require_labels.valueOf(declaration, "initialMarking")) || void 0;
			nodes.set(id, {
				id,
				shape,
				label: require_core.nameOf$1(source) + invariantOf(declaration),
				tokens,
				at: positions.centreOf(xml)
			});
		}
		for (const arc of children.filter(({ attributes }) => "source" in attributes)) {
			const { id, source, transition, target } = arc.attributes;
			const stops = [
				source,
				transition,
				target
			].flatMap((stop) => ids.get(stop) ?? []);
			const kind = /inhibitor/i.test(arc.name + (require_labels.valueOf(arc, "type") ?? "")) ? "inhibitor" : "flow";
			const bends = positions.bendsOf(arc);
			stops.slice(1).forEach((to, index) => {
				const from = stops[index];
				edges.push({
					id,
					from,
					to,
					kind,
					bends,
					label: inscriptionOf(arc, nodes.get(from)?.shape === "place")
				});
			});
		}
	}
	const id = components.length > 0 && require_labels.sourceOf(components[0]).id || "net";
	const placed = [...nodes.values()].map((node) => isJoined ? {
		...node,
		at: void 0
	} : node);
	return {
		id,
		sketch: require_sketch.tidy({
			nodes: placed,
			edges
		})
	};
}
function invariantOf(place) {
	const invariant = require_labels.valueOf(place, "invariant") ?? "inf";
	return invariant.includes("inf") ? "" : ` (${invariant.replace("<=", "\u2264").slice(0, 40)})`;
}
function inscriptionOf(arc, isInput) {
	const weight = require_labels.valueOf(arc, "weight")?.slice(0, 20) ?? "1";
	const interval = /^[[(].{1,40}[\])]/.exec(require_labels.valueOf(arc, "inscription") ?? "")?.[0].replaceAll(" ", "");
	return [weight === "1" ? "" : `${weight}\u00d7`, isInput && interval !== "[0,inf)" ? interval : ""].filter(Boolean).join(" ") || void 0;
}
exports.sketchTapaal = sketchTapaal;
