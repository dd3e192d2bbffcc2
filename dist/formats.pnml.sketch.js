"use strict";
const require_core = require("./core.js");
const require_positions = require("./formats.pnml.positions.shared.js");
const require_sketch = require("./model.sketch.shared.js");
// src/formats/pnml/sketch.ts
function sketchNet({ net, xml, placeXml, transitionXml }) {
	const positions = new require_positions.Positions([xml]);
	const nodeOf = (source, shape, node) => ({
		id: source.id,
		label: require_core.nameOf$1(source),
		shape,
		at: positions.centreOf(node)
	});
	const tokens = new Map();
	for (let i = 0; i < net.initial.length; i += 2) tokens.set(net.initial[i], net.initial[i + 1]);
	const places = net.places.map(({ source }, index) => ({
		...nodeOf(source, "place", placeXml[index]),
		tokens: tokens.get(index)
	}));
	const transitions = net.transitions.map(({ source }, index) => nodeOf(source, "transition", transitionXml[index]));
	const written = new Map(positions.arcs.map((arc) => [arcKey(arc.attributes.source, arc.attributes.target), arc]));
	const edges = [];
	const connect = (from, to, kind, weight) => {
		const arc = written.get(arcKey(from, to));
		const label = weight > 1 ? String(weight) : void 0;
		edges.push({
			id: arc?.attributes.id,
			from,
			to,
			kind,
			label,
			bends: arc && positions.bendsOf(arc)
		});
	};
	net.transitions.forEach(({ consume, produce, inhibit = [], reset = [] }, index) => {
		const { id } = transitions[index];
		const filled = new Set(produce.map((arc) => arc.place));
		const isCapacity = ({ place }) => filled.has(place) && !written.has(arcKey(places[place].id, id));
		for (const { place, weight } of consume) connect(places[place].id, id, "flow", weight);
		for (const { place, weight } of produce) connect(id, places[place].id, "flow", weight);
		for (const arc of inhibit) if (!isCapacity(arc)) connect(places[arc.place].id, id, "inhibitor", arc.weight);
		for (const place of reset) connect(places[place].id, id, "reset", 1);
	});
	return require_sketch.tidy({
		nodes: [...places, ...transitions],
		edges
	});
}
function arcKey(from, to) {
	return JSON.stringify([from, to]);
}
exports.sketchNet = sketchNet;
