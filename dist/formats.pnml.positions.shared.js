"use strict";
const require_core = require("./core.js");
// src/formats/pnml/positions.ts
var PAGE_GAP = 120;
var Positions = class {
	arcs = [];
	shifts = new Map();
	constructor(nets) {
		const pages = [...nets];
		let floor = 0;
		for (const { children } of pages) {
			const heights = children.filter(({ name }) => name === "place" || name === "transition").flatMap((node) => writtenCentre(node)?.y ?? []).sort((a, b) => a - b);
			const shift = floor - (heights.at(0) ?? 0);
			if (heights.length > 0) floor = heights[heights.length - 1] + shift + PAGE_GAP;
			for (const child of children) {
				this.shifts.set(child, shift);
				if (child.name === "page" || child.name === "net") pages.push(child);
				else if ("source" in child.attributes) this.arcs.push(child);
			}
		}
	}
	centreOf(node) {
		const centre = writtenCentre(node);
		return centre && this.shifted(node, centre);
	}
	bendsOf(arc) {
		return require_core.childrenNamed(arc, "arcpath").slice(1, -1).flatMap(({ attributes: { x, y, xCoord, yCoord } }) => pointOf(xCoord ?? x, yCoord ?? y) ?? []).concat(graphicsOf(arc)).map((bend) => this.shifted(arc, bend));
	}
	shifted(element, { x, y }) {
		return {
			x,
			y: y + (this.shifts.get(element) ?? 0)
		};
	}
};
function writtenCentre(node) {
	return pointOf(node.attributes.positionX, node.attributes.positionY) ?? graphicsOf(node).at(0);
}
function graphicsOf(element) {
	return require_core.childrenNamed(require_core.childNamed(element, "graphics"), "position").flatMap(({ attributes }) => pointOf(attributes.x, attributes.y) ?? []);
}
function pointOf(x, y) {
	const point = {
		x: parseFloat(x ?? ""),
		y: parseFloat(y ?? "")
	};
	return Number.isFinite(point.x) && Number.isFinite(point.y) ? point : void 0;
}
exports.Positions = Positions;
