"use strict";
const require_core = require("./core.js");
const require_escape = require("./xml.escape.shared.js");
const require_splice = require("./fix.splice.shared.js");
// src/fix/candidates.ts
function candidatesFor(finding, nodes) {
	const node = nodes.get(finding.element ?? "");
	if (!node) return [];
	const related = finding.related.flatMap(({ element }) => nodes.get(element) ?? []);
	const split = related.at(0);
	switch (finding.rule) {
		case "deadlock": return [
			...joinAs(node, "exclusive"),
			...joinAs(node, "inclusive"),
			...splitAs(split, "parallel"),
			...loopRepairs(node)
		];
		case "lack-of-synchronization": return [
			...split ? [...joinAs(node, "parallel", flowsFrom(split, node)), ...joinAs(node, "inclusive")] : [],
			...splitAs(split ?? node, "exclusive"),
			...loopRepairs(node)
		];
		case "livelock": return [node, ...related].flatMap((each) => splitAs(each, "exclusive"));
		default: return [];
	}
}
function joinAs(node, type, flows = []) {
	if (node.incoming.length < 2 || node.kind === type) return [];
	const joins = flows.length > 1 ? flows : node.incoming;
	return [[typeOf(node) && node.outgoing.length < 2 && joins.length === node.incoming.length ? {
		node,
		type
	} : {
		node,
		type,
		joins
	}]];
}
function splitAs(node, type) {
	const old = node && typeOf(node);
	if (!old || old === type || node.outgoing.length < 2) return [];
	return [node.incoming.length < 2 ? [{
		node,
		type
	}] : [{
		node,
		type: old,
		joins: node.incoming
	}, {
		node,
		type
	}]];
}
function typeOf({ kind }) {
	return kind === "exclusive" || kind === "parallel" || kind === "inclusive" ? kind : void 0;
}
function loopRepairs(join) {
	if (join.incoming.length < 2) return [];
	const choices = [...new Set(flowsFrom(join, join).map(({ source }) => splitBefore(source)))].flatMap((turn) => turn === join ? [] : splitAs(turn, "exclusive"));
	const merges = join.kind === "parallel" ? joinAs(join, "exclusive") : [];
	return choices.length > 0 ? [[...merges, ...choices].flat()] : [];
}
function splitBefore(node) {
	const seen = new Set([node]);
	for (const { incoming, outgoing } of seen) if (outgoing.length < 2 && incoming.length === 1) seen.add(incoming[0].source);
	return [...seen].pop();
}
function flowsFrom(start, merge) {
	const reached = new Set([start]);
	for (const { outgoing, linkTargets, boundaries } of reached) for (const next of [
		outgoing.map((flow) => flow.target),
		linkTargets,
		boundaries
	].flat()) if (next !== merge) reached.add(next);
	return merge.incoming.filter((flow) => reached.has(flow.source));
}
// src/fix/change.ts
function combine(first, second) {
	const isFree = (change) => first.every(({ node, joins }) => node !== change.node || !joins !== !change.joins);
	return [...first, ...second.filter(isFree)];
}
function lostConditions({ node, type, joins }) {
	return joins || type !== "parallel" ? [] : node.outgoing.filter((flow) => flow.condition !== void 0);
}
function withoutIdleJoins(plan) {
	const isRetyped = ({ node, type }) => plan.some((other) => !other.joins && other.node === node && other.type === type);
	return plan.filter((change) => change.joins?.length !== change.node.incoming.length || !isRetyped(change));
}
function describePlan(plan) {
	const parts = plan.map(describeChange);
	const last = parts.pop();
	const sentence = parts.length > 0 ? `${parts.join(", ")}, and ${last}` : last;
	const newChoices = plan.filter(({ node, joins }) => !joins && node.kind === "parallel" && node.outgoing.length > 1);
	const todo = newChoices.length > 0 ? ` The branches of ${require_core.quoteAll(newChoices.map(({ node }) => node))} then need conditions.` : "";
	return `${sentence[0].toUpperCase()}${sentence.slice(1)}.${todo}`;
}
function describeChange(change) {
	const { node, type, joins } = change;
	const gateway = `${type === "parallel" ? "a" : "an"} ${type} gateway`;
	if (!joins) return `make ${require_core.quote(node)} ${gateway}${lostConditions(change).length > 0 ? " without conditions" : ""}`;
	if (joins.length === node.incoming.length) return `add ${gateway} before ${require_core.quote(node)} to join its flows`;
	return `add ${gateway} before ${require_core.quote(node)} to join the flows from ${require_core.quoteAll(joins.map((flow) => flow.source))}`;
}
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
var Diagram = class {
	markup;
	planes;
	constructor(text, markup) {
		this.markup = markup;
		const diagrams = require_core.childrenNamed(require_core.readXml(text, { diagram: true }).root, "BPMNDiagram");
		this.planes = diagrams.flatMap((diagram) => require_core.childrenNamed(diagram, "BPMNPlane"));
	}
	draw(joins) {
		return this.planes.flatMap((plane, page) => {
			const added = [];
			return joins.flatMap((join) => this.drawOn(plane, join, added, page === 0 ? "_di" : `_di${page}`));
		});
	}
	drawOn(plane, join, added, suffix) {
		const { markup } = this;
		const shapes = byElement(require_core.childrenNamed(plane, "BPMNShape").filter((shape) => boundsOf(shape).length > 0));
		const edges = byElement(require_core.childrenNamed(plane, "BPMNEdge").filter((edge) => lineOf(edge).length > 1));
		const shape = shapes.get(join.node.id);
		if (!shape) return [];
		const flows = join.flows.filter((flow) => edges.has(flow.id));
		const moved = new Set(flows.map((flow) => edges.get(flow.id)));
		const siblings = new Set(join.node.parent.nodes.map((node) => shapes.get(node.id)));
		const others = [...shapes.values()].filter((each) => !siblings.has(each)).flatMap(boundsOf);
		const isFrame = ({ width, height }) => Math.max(width, height) > LARGEST_ARTIFACT;
		const { gateway, incoming, outgoing } = placeJoin({
			target: boundsOf(shape)[0],
			boxes: [...siblings].flatMap((each) => each ? boundsOf(each) : []).concat(others.filter((box) => !isFrame(box)), added),
			frames: others.filter(isFrame),
			labels: plane.children.flatMap((each) => require_core.childrenNamed(each, "BPMNLabel")).flatMap(boundsOf),
			lines: [...edges.values()].filter((edge) => !moved.has(edge)).map(lineOf),
			flows: flows.map(({ id, source }) => ({
				line: lineOf(edges.get(id)),
				source: shapes.has(source.id) ? boundsOf(shapes.get(source.id))[0] : void 0
			}))
		});
		added.push(gateway);
		const marker = join.type === "exclusive" ? { isMarkerVisible: "true" } : {};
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
		}, ...[...edges.values()].slice(0, 1).map((like) => ({
			like,
			attributes: {
				id: join.flowId + suffix,
				bpmnElement: join.flowId
			},
			content: waypointsLike(like, outgoing)
		}))];
		const rerouted = [...moved].flatMap((edge, index) => {
			const [first, ...rest] = require_core.childrenNamed(edge, "waypoint");
			return [markup.replace(first, waypointsLike(edge, incoming[index])), ...rest.map((old) => markup.remove(old))];
		});
		return [markup.insertAfter(shape, drawn), ...rerouted];
	}
};
function byElement(drawn) {
	return new Map(drawn.map((each) => [require_core.localPart(each.attributes.bpmnElement ?? ""), each]));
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
// src/fix/markup.ts
var ATTRIBUTE = /(?<!\s)\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
var Markup = class {
	document;
	emptyTagEnd;
	constructor(document) {
		this.document = document;
		this.emptyTagEnd = document.text.includes(" />") ? " />" : "/>";
	}
	rename(element, name) {
		const starts = [element.start + 1];
		if (element.outerEnd > element.end) starts.push(this.document.text.lastIndexOf("</", element.outerEnd - 1) + 2);
		const { length } = this.prefixOf(element);
		return starts.map((start) => ({
			start: start + length,
			end: start + length + element.name.length,
			text: name
		}));
	}
	setAttribute(element, name, value) {
		return [...this.document.text.slice(element.start, element.end).matchAll(ATTRIBUTE)].filter((match) => match[1] === name).map(({ index, 0: whole, 2: quoted }) => {
			const end = element.start + index + whole.length;
			if (value === void 0) return {
				start: element.start + index,
				end,
				text: ""
			};
			return {
				start: end - quoted.length + 1,
				end: end - 1,
				text: this.escape(value)
			};
		});
	}
	remove(element) {
		return {
			start: element.start - this.lineBreakBefore(element).length,
			end: element.outerEnd,
			text: ""
		};
	}
	replace(element, elements) {
		const lineBreak = this.lineBreakBefore(element);
		const text = elements.map((each) => this.write(each, lineBreak, "")).join(lineBreak);
		return {
			start: element.start,
			end: element.outerEnd,
			text
		};
	}
	insertAfter(sibling, elements) {
		const lineBreak = this.lineBreakBefore(sibling);
		const child = sibling.children.at(0);
		const step = child ? this.lineBreakBefore(child).slice(lineBreak.length) : "";
		const text = elements.map((each) => lineBreak + this.write(each, lineBreak, step)).join("");
		return {
			start: sibling.outerEnd,
			end: sibling.outerEnd,
			text
		};
	}
	freshId(stem) {
		let id = stem;
		for (let count = 2; this.document.text.includes(id); count *= 2) id = `${stem}_${count}`;
		return id;
	}
	write({ like, name = like.name, attributes, content = "" }, lineBreak, step) {
		const tag = this.prefixOf(like) + name;
		const opening = `<${tag}${[...Object.entries(like.attributes).filter(([key]) => /^xmlns(:|$)/.test(key)), ...Object.entries(attributes ?? {})].map(([key, value]) => ` ${key}="${this.escape(String(value))}"`).join("")}`;
		if (content.length === 0) return opening + this.emptyTagEnd;
		if (typeof content === "string") return `${opening}>${this.escape(content)}</${tag}>`;
		return `${opening}>${content.map((child) => lineBreak + step + this.write(child, lineBreak + step, step)).join("")}${lineBreak}</${tag}>`;
	}
	prefixOf({ start, end }) {
		return /^<([^\s:/>]+:)/.exec(this.document.text.slice(start, end))?.[1] ?? "";
	}
	lineBreakBefore({ start }) {
		const { text } = this.document;
		let from = start;
		while (text[from - 1] === " " || text[from - 1] === "	") from--;
		const ending = /(\r\n|\r|\n)$/.exec(text.slice(Math.max(0, from - 2), from));
		return ending ? ending[0] + text.slice(from, start) : "";
	}
	escape(text) {
		return require_escape.escapeXml(text, this.document.encoding.startsWith("utf-") ? "attribute" : "ascii");
	}
};
// src/fix/rewrite.ts
var Rewriter = class {
	document;
	markup;
	diagram;
	constructor(document) {
		this.document = document;
		this.markup = new Markup(document);
	}
	splicesFor(plan, drawn) {
		const joins = plan.flatMap(({ node, type, joins: flows }) => {
			if (!flows) return [];
			const stem = node.id.replace(/[^\w.-]/gu, (character) => `_${character.codePointAt(0)}`);
			const [id, flowId] = ["Join_", "Flow_to_"].map((prefix) => this.markup.freshId(prefix + stem));
			return [{
				id,
				flowId,
				node,
				type,
				flows
			}];
		});
		return require_splice.inOrder([
			...plan.flatMap((change) => change.joins ? [] : this.retype(change)),
			...joins.flatMap((join) => this.addJoin(join)),
			...drawn && joins.length > 0 ? (this.diagram ??= new Diagram(this.document.text, this.markup)).draw(joins) : []
		]);
	}
	retype(change) {
		const { node, type } = change;
		const conditions = lostConditions(change).flatMap((flow) => require_core.childrenNamed(flow.xml, "conditionExpression"));
		return [
			...this.markup.rename(node.xml, `${type}Gateway`),
			...type === "parallel" ? this.markup.setAttribute(node.xml, "default") : [],
			...conditions.map((condition) => this.markup.remove(condition))
		];
	}
	addJoin({ id, flowId, node, type, flows }) {
		const { markup } = this;
		const like = node.xml;
		const ids = new Set(flows.map((flow) => flow.id));
		const listed = require_core.childrenNamed(like, "incoming");
		const reference = (name, content) => ({
			like: listed[0],
			name,
			content
		});
		const references = [...flows.map((flow) => reference("incoming", flow.id)), reference("outgoing", flowId)];
		return [
			markup.insertAfter(like, [{
				like,
				name: `${type}Gateway`,
				attributes: { id },
				content: listed.length > 0 ? references : []
			}, {
				like,
				name: "sequenceFlow",
				attributes: {
					id: flowId,
					sourceRef: id,
					targetRef: node.id
				}
			}]),
			...flows.flatMap((flow) => markup.setAttribute(flow.xml, "targetRef", id)),
			...listed.filter(({ text }) => ids.has(require_core.localPart(text))).map((each) => markup.remove(each)),
			...listed.slice(-1).map((last) => markup.insertAfter(last, [reference("incoming", flowId)])),
			...laneEntriesOf(node).map((entry) => markup.insertAfter(entry, [{
				like: entry,
				content: id
			}]))
		];
	}
};
function laneEntriesOf(node) {
	const elements = require_core.childrenNamed(node.parent.element.xml, "laneSet");
	for (const { children } of elements) for (const child of children) elements.push(child);
	return elements.filter(({ name, text }) => name === "flowNodeRef" && require_core.localPart(text) === node.id);
}
// src/fix/suggest.ts
var RECHECKED_CHARACTERS = 4e6;
var MOST_RECHECKS = 32;
var COST_OF_INCONCLUSIVE = 16;
var FINDINGS_PER_RECHECK = 8;
var RECHECKS_PER_FINDING = 2;
var LONGEST_PLAN = 4;
function suggestFixes(document, definitions, findings, recheck, withEdits) {
	const nodes = new Map(definitions.processes.flatMap((process) => require_core.nodesIn(process)).map((node) => [node.id, node]));
	const rewriter = new Rewriter(document);
	const before = new Set(findings.map(keyOf));
	const results = new Map();
	let budget = Math.min(MOST_RECHECKS, Math.floor(RECHECKED_CHARACTERS / document.text.length));
	function findingsAfter(splices) {
		const signature = JSON.stringify(splices);
		if (!results.has(signature)) {
			const after = recheck(require_splice.spliceText(document.text, splices));
			budget -= after.some(({ rule }) => rule === "inconclusive") ? COST_OF_INCONCLUSIVE : Math.max(1, after.length / FINDINGS_PER_RECHECK);
			results.set(signature, after);
		}
		return results.get(signature);
	}
	function check({ finding, extended, verified }, plan) {
		const changes = withoutIdleJoins(plan);
		const after = findingsAfter(rewriter.splicesFor(changes, false));
		if (after.some((other) => keyOf(other) === keyOf(finding))) return;
		const gained = after.filter((other) => !before.has(keyOf(other)) || other.rule === "inconclusive" && other.model === finding.model);
		if (gained.length === 0) {
			const edits = withEdits ? rewriter.splicesFor(changes, true).map((splice) => require_splice.toEdit(document, splice)) : [];
			verified.push({
				plan,
				fix: {
					description: describePlan(changes),
					edits
				}
			});
			return;
		}
		for (const more of gained.slice(0, 2).flatMap((other) => candidatesFor(other, nodes))) {
			const longer = combine(plan, more);
			if (longer.length > plan.length && longer.length <= LONGEST_PLAN) extended.push(longer);
		}
	}
	const searches = [];
	for (const finding of findings) {
		if (searches.length * RECHECKS_PER_FINDING >= budget) break;
		const direct = candidatesFor(finding, nodes);
		if (direct.length > 0) searches.push({
			finding,
			direct,
			extended: [],
			verified: []
		});
	}
	const turns = [...searches];
	for (const search of turns) {
		const plan = search.direct.shift() ?? (search.verified.length > 0 ? void 0 : search.extended.shift());
		if (!plan || budget <= 0) continue;
		check(search, plan);
		turns.push(search);
	}
	searches.forEach(offer);
}
function offer({ finding, verified }) {
	if (verified.length === 0) return;
	const deletions = ({ plan }) => plan.flatMap(lostConditions).length;
	finding.fixes = verified.sort((a, b) => deletions(a) - deletions(b)).map(({ fix }) => fix);
	finding.fix = finding.fixes[0].description;
	finding.message = [
		finding.summary,
		finding.why,
		finding.fix
	].filter(Boolean).join(" ");
}
function keyOf({ rule, model, element, subject }) {
	return JSON.stringify([
		rule,
		model,
		element,
		subject
	]);
}
exports.suggestFixes = suggestFixes;
