"use strict";
const require_core = require("./core.js");
var OVER_LABEL = 80;
var CROSSING = 60;
var ALONG_LINE = 600;
var THROUGH_SHAPE = 3e3;
var STUB = 15;
function exitsOf({ x, y, width, height }) {
	const [middle, centre] = [Math.round(y + height / 2), Math.round(x + width / 2)];
	const exit = (from, dx, dy) => [from, {
		x: from.x + dx,
		y: from.y + dy
	}];
	return [
		exit({
			x: x + width,
			y: middle
		}, STUB, 0),
		exit({
			x,
			y: middle
		}, -15, 0),
		exit({
			x: centre,
			y
		}, 0, -15),
		exit({
			x: centre,
			y: y + height
		}, 0, STUB)
	];
}
function bestRoute(starts, exits, obstacles) {
	let best;
	for (const start of starts) for (const [end, outside] of exits) {
		const from = start[start.length - 1];
		for (const corner of [{
			x: from.x,
			y: outside.y
		}, {
			x: outside.x,
			y: from.y
		}]) {
			const line = straighten([
				...start,
				corner,
				outside,
				end
			]);
			const cost = costOf(line, obstacles, best?.cost ?? 1e400);
			if (!best || cost < best.cost) best = {
				line,
				cost
			};
		}
	}
	return best;
}
function overlaps(a, b, margin = 0) {
	return a.x < b.x + b.width + margin && b.x < a.x + a.width + margin && a.y < b.y + b.height + margin && b.y < a.y + a.height + margin;
}
function segmentsOf(line) {
	return line.slice(1).map(({ x, y }, i) => ({
		x: Math.min(x, line[i].x),
		y: Math.min(y, line[i].y),
		width: Math.abs(x - line[i].x),
		height: Math.abs(y - line[i].y)
	}));
}
function straighten(line) {
	const points = [];
	for (const point of line) {
		const [before, last] = [points.at(-2), points.at(-1)];
		if (before && last && ["x", "y"].some((axis) => before[axis] === last[axis] && last[axis] === point[axis])) points.pop();
		if (points.at(-1)?.x !== point.x || points.at(-1)?.y !== point.y) points.push(point);
	}
	return points;
}
function costOf(line, { boxes, labels, segments }, limit) {
	const own = segmentsOf(line);
	let cost = own.reduce((sum, { width, height }) => sum + width + height + 30, 0);
	for (const segment of own) {
		if (cost >= limit) break;
		const band = bandAround(segment);
		for (const box of boxes) if (overlaps(band, box, -1)) cost += THROUGH_SHAPE;
		if (cost >= limit) break;
		for (const label of labels) if (overlaps(segment, label)) cost += OVER_LABEL;
		for (const other of segments) if (overlaps(band, other, 1)) cost += segment.width === 0 === (other.width === 0) ? ALONG_LINE : CROSSING;
	}
	return cost;
}
function bandAround(segment) {
	const { x, y, width, height } = segment;
	return width === 0 ? {
		x: x - 8,
		y,
		width: 16,
		height
	} : {
		x,
		y: y - 8,
		width,
		height: height + 16
	};
}
// src/fix/placement.ts
var SIZE = 50;
var GAP = 15;
var DISTANCES = [
	50,
	75,
	110,
	160,
	230
];
var SPOTS_ROUTED = 24;
var FLOWS_COMPARED = 6;
var BENDS_UNDONE = 8;
var NEAREST_OBSTACLES = 150;
function placeJoin(page) {
	const { target, flows } = page;
	const nearest = (boxes) => boxes.toSorted((a, b) => gapBetween(a, target) - gapBetween(b, target)).slice(0, NEAREST_OBSTACLES);
	const frames = nearest(page.frames);
	const obstacles = {
		boxes: nearest(page.boxes),
		labels: nearest(page.labels),
		segments: nearest(page.lines.flatMap(segmentsOf))
	};
	const clashes = (spot) => 1e4 * obstacles.boxes.filter((box) => overlaps(box, spot, GAP)).length + 4e3 * frames.filter((frame) => contains(frame, target) ? !contains(frame, spot) : overlaps(frame, spot)).length + 1500 * obstacles.segments.filter((segment) => overlaps(segment, spot, 5)).length + 500 * obstacles.labels.filter((label) => overlaps(label, spot)).length;
	const ranked = spotsAround(target).map((spot) => ({
		spot,
		rank: clashes(spot) + gapBetween(spot, target)
	})).sort((a, b) => a.rank - b.rank);
	const compared = flows.slice(0, FLOWS_COMPARED);
	let best = {
		spot: ranked[0].spot,
		cost: 1e400
	};
	for (const { spot, rank } of ranked.slice(0, SPOTS_ROUTED)) {
		const fixed = rank + Math.max(0, spot.x - target.x);
		if ([target, ...compared.flatMap(({ source }) => source ?? [])].reduce((least, end) => least + gapBetween(spot, end) + 30, fixed) >= best.cost) continue;
		const cost = fixed + connect(spot, target, compared, obstacles).cost;
		if (cost < best.cost) best = {
			spot,
			cost
		};
	}
	return connect(best.spot, target, flows, obstacles);
}
function connect(gateway, target, flows, others) {
	const boxes = [...others.boxes, gateway];
	const out = bestRoute(exitsOf(gateway), exitsOf(target), {
		...others,
		boxes
	});
	const free = exitsOf(gateway).filter(([tip]) => tip.x !== out.line[0].x || tip.y !== out.line[0].y);
	const obstacles = {
		...others,
		boxes,
		segments: [...others.segments, ...segmentsOf(out.line)]
	};
	const routes = flows.map(({ line, source }) => {
		return bestRoute([...Array.from({ length: Math.min(line.length - 2, BENDS_UNDONE) }, (_, i) => line.length - 1 - i).map((length) => line.slice(0, length)), ...source ? exitsOf(source) : [[line[0]]]], free, obstacles);
	});
	const cost = routes.reduce((sum, route) => sum + route.cost, out.cost);
	return {
		gateway,
		incoming: routes.map((route) => route.line),
		outgoing: out.line,
		cost
	};
}
function spotsAround({ x, y, width, height }) {
	const centres = (start, length) => [start + length / 2, ...DISTANCES.flatMap((far) => [start - far, start + length + far])].map(Math.round);
	return centres(x, width).flatMap((left) => centres(y, height).map((top) => ({
		x: left - SIZE / 2,
		y: top - SIZE / 2,
		width: SIZE,
		height: SIZE
	})));
}
function gapBetween(a, b) {
	return Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width) + Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
}
function contains(outer, inner) {
	return outer.x <= inner.x && outer.y <= inner.y && outer.x + outer.width >= inner.x + inner.width && outer.y + outer.height >= inner.y + inner.height;
}
// src/fix/diagram.ts
var LARGEST_ARTIFACT = 200;
var REACH = 500;
var Diagram = class {
	markup;
	planes;
	pages;
	constructor(text, markup) {
		this.markup = markup;
		const diagrams = require_core.childrenNamed(require_core.readXml(text, { diagram: true }).root, "BPMNDiagram");
		this.planes = diagrams.flatMap((diagram) => require_core.childrenNamed(diagram, "BPMNPlane"));
		this.pages = this.planes.map(pageOf);
	}
	draw(joins) {
		return this.pages.flatMap((page, index) => {
			const added = [];
			return joins.flatMap((join) => this.drawOn(page, join, added, index === 0 ? "_di" : `_di${index}`));
		});
	}
	erase(flows) {
		const ids = new Set(flows.map(({ id }) => id));
		return this.planes.flatMap((plane) => require_core.childrenNamed(plane, "BPMNEdge")).filter((edge) => ids.has(idOf(edge))).map((edge) => this.markup.remove(edge));
	}
	drawOn({ shapes, edges, things }, join, added, suffix) {
		const { markup } = this;
		const target = shapes.get(join.node.id);
		if (!target) return [];
		const shape = target.xml;
		const flows = join.flows.flatMap(({ id, source }) => {
			const edge = edges.get(id);
			return edge ? {
				...edge,
				id,
				source: shapes.get(source.id)?.box
			} : [];
		});
		const area = boxAround([
			target.box,
			{
				x: target.box.x + target.box.width,
				y: target.box.y + target.box.height
			},
			...flows.flatMap(({ line }) => line)
		]);
		const isNear = (box) => overlaps(box, area, REACH);
		const moved = new Set(flows.map(({ id }) => id));
		const near = things.filter(({ box }) => isNear(box));
		const siblings = idsIn(join.node.parent);
		const isFrame = ({ id, box }) => !siblings.has(id) && Math.max(box.width, box.height) > LARGEST_ARTIFACT;
		const nearShapes = near.filter(({ kind }) => kind === "shape");
		const { gateway, incoming, outgoing } = placeJoin({
			target: target.box,
			boxes: nearShapes.filter((each) => !isFrame(each)).map(({ box }) => box).concat(added.filter(isNear)),
			frames: nearShapes.filter(isFrame).map(({ box }) => box),
			labels: near.filter(({ kind }) => kind === "label").map(({ box }) => box),
			lines: near.flatMap((each) => each.kind === "edge" && !moved.has(each.id) ? [each.line] : []),
			flows
		});
		added.push(gateway);
		const marker = join.type === "exclusive" ? { isMarkerVisible: "true" } : {};
		const anyEdge = edges.values().next().value;
		const drawn = [{
			like: shape,
			attributes: {
				id: join.id + suffix,
				bpmnElement: join.id,
				...marker
			},
			content: [{
				like: require_core.childrenNamed(shape, "Bounds")[0],
				attributes: { ...gateway }
			}]
		}, ...(anyEdge ? [anyEdge.xml] : []).map((like) => ({
			like,
			attributes: {
				id: join.flowId + suffix,
				bpmnElement: join.flowId
			},
			content: waypointsLike(like, outgoing)
		}))];
		const rerouted = flows.flatMap(({ xml: edge }, index) => {
			const [first, ...rest] = require_core.childrenNamed(edge, "waypoint");
			return [markup.replace(first, waypointsLike(edge, incoming[index])), ...rest.map((old) => markup.remove(old))];
		});
		return [markup.insertAfter(shape, drawn), ...rerouted];
	}
};
var idsIn = require_core.memoized(({ nodes }) => new Set(nodes.map(({ id }) => id)));
function pageOf(plane) {
	const shapes = require_core.childrenNamed(plane, "BPMNShape").flatMap((xml) => boundsOf(xml).slice(0, 1).map((box) => ({
		kind: "shape",
		id: idOf(xml),
		xml,
		box
	})));
	const edges = require_core.childrenNamed(plane, "BPMNEdge").flatMap((xml) => {
		const line = lineOf(xml);
		return line.length > 1 ? {
			kind: "edge",
			id: idOf(xml),
			xml,
			line,
			box: boxAround(line)
		} : [];
	});
	const labels = plane.children.flatMap((xml) => require_core.childrenNamed(xml, "BPMNLabel").flatMap(boundsOf).map((box) => ({
		kind: "label",
		id: idOf(xml),
		box
	})));
	return {
		shapes: new Map(shapes.map((shape) => [shape.id, shape])),
		edges: new Map(edges.map((edge) => [edge.id, edge])),
		things: [
			...shapes,
			...edges,
			...labels
		]
	};
}
function idOf({ attributes }) {
	return require_core.localPart(attributes.bpmnElement ?? "");
}
function boxAround(points) {
	const span = (values) => {
		const least = values.reduce((a, b) => Math.min(a, b));
		return [least, values.reduce((a, b) => Math.max(a, b)) - least];
	};
	const [[x, width], [y, height]] = [span(points.map(({ x }) => x)), span(points.map(({ y }) => y))];
	return {
		x,
		y,
		width,
		height
	};
}
function boundsOf(element) {
	return require_core.childrenNamed(element, "Bounds").map(({ attributes: { x, y, width, height } }) => ({
		x: Number(x),
		y: Number(y),
		width: Number(width),
		height: Number(height)
	})).filter((box) => Object.values(box).every(Number.isFinite));
}
function lineOf(edge) {
	return require_core.childrenNamed(edge, "waypoint").map(({ attributes: { x, y } }) => ({
		x: Number(x),
		y: Number(y)
	})).filter(({ x, y }) => Number.isFinite(x + y));
}
function waypointsLike(edge, line) {
	const [like] = require_core.childrenNamed(edge, "waypoint");
	return line.map(({ x, y }) => ({
		like,
		attributes: {
			x,
			y
		}
	}));
}
exports.Diagram = Diagram;
