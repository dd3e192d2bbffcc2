"use strict";
const require_core = require("./core.js");
const require_labels = require("./formats.pnml.read.labels.shared.js");
// src/formats/tapaal/nodes.ts
function idInWholeNet(id, component, taken) {
	return taken.has(id) ? `${component}.${id}` : id;
}
var Nodes = class {
	reading;
	places = [];
	transitions = [];
	declarations = new Map();
	ids = new Set();
	shared = new Map();
	constructor(root, reading) {
		this.reading = reading;
		for (const xml of root.children) this.declarations.set(`${xml.name} ${xml.attributes.name}`, xml);
	}
	addComponent(net, prefix) {
		const seen = new Map();
		const read = (kind, add, get) => {
			const nodes = new Map();
			for (const xml of require_core.childrenNamed(net, kind)) {
				const named = require_labels.sourceOf(xml);
				const name = named.label ?? named.id;
				const declaration = this.declarations.get(`shared-${kind} ${name}`);
				const source = {
					...named,
					id: named.id || name,
					label: declaration ? name : prefix + name
				};
				this.checkUnique(source, seen);
				let index = declaration && this.shared.get(declaration);
				if (index === void 0) {
					const id = idInWholeNet(source.id, require_labels.sourceOf(net).id, this.ids);
					this.ids.add(id);
					index = add(declaration ?? xml, {
						...source,
						id
					});
				}
				if (declaration) this.shared.set(declaration, index);
				nodes.set(source.id, get(index));
			}
			return nodes;
		};
		return {
			places: read("place", this.addPlace, (index) => index),
			transitions: read("transition", this.addTransition, (index) => this.transitions[index])
		};
	}
	addPlace = (xml, source) => {
		const tokens = this.reading.number(require_labels.valueOf(xml, "initialMarking") ?? "0", source);
		return this.places.push({
			source,
			tokens,
			maxAge: this.reading.invariant(xml, source)
		}) - 1;
	};
	addTransition = (xml, source) => {
		const urgent = require_core.flagOf(require_labels.valueOf(xml, "urgent")) ?? false;
		return this.transitions.push({
			source,
			urgent,
			consume: [],
			produce: [],
			inhibit: []
		}) - 1;
	};
	checkUnique(at, seen) {
		const first = seen.get(at.id);
		seen.set(at.id, first ?? at);
		if (!first) return;
		const related = {
			at: first,
			message: "It is also used here."
		};
		this.reading.broken.push({
			at,
			message: `The id ${require_core.quote(at.id)} is used twice.`,
			related
		});
	}
};
exports.Nodes = Nodes;
exports.idInWholeNet = idInWholeNet;
