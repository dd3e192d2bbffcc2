"use strict";
const require_core = require("./core.js");
const require_labels = require("./formats.pnml.read.labels.shared.js");
// src/formats/pnml/read/arcs.ts
var ROLES = new Map([
	["", "ordinary"],
	["normal", "ordinary"],
	["regular", "ordinary"],
	["ordinary", "ordinary"],
	["input", "ordinary"],
	["output", "ordinary"],
	["inhibitor", "inhibit"],
	["inhibitory", "inhibit"],
	["inhibition", "inhibit"],
	["tapninhibitor", "inhibit"],
	["reset", "reset"],
	["read", "test"],
	["test", "test"],
	["biflow", "test"]
]);
function readArcs(arcs, nodes, namesAreWeights, problems) {
	const byTransition = nodes.transitions.map(() => []);
	for (const xml of arcs) {
		const ends = endsOf(xml, nodes, problems);
		if (!ends) continue;
		const isInput = ends[0].kind === "place";
		const [place, transition] = isInput ? ends : [ends[1], ends[0]];
		const type = roleOf(xml, problems);
		const role = type !== "ordinary" ? type : isInput ? "consume" : "produce";
		const weight = role === "reset" ? 1 : weightOf(xml, namesAreWeights, problems);
		if (weight > 0) byTransition[transition.index].push({
			place: place.index,
			weight,
			role,
			xml
		});
		else if (role === "inhibit") problems.cannotHonour(xml, "inhibits with a weight of 0", "Give it a weight of 1 or more.");
	}
	return byTransition;
}
function endsOf(xml, { byId }, problems) {
	const sourceId = xml.attributes.source?.trim();
	const targetId = xml.attributes.target?.trim();
	const source = sourceId ? byId.get(sourceId) : void 0;
	const target = targetId ? byId.get(targetId) : void 0;
	if (source?.kind === "void" || target?.kind === "void") return void 0;
	if (source && target && source.kind !== target.kind) return [source, target];
	const at = require_labels.sourceOf(xml);
	const subject = `The arc${(source ? ` from ${nameOf(source)}` : "") + (target ? ` to ${nameOf(target)}` : "") || ` ${require_core.quote(at.id)}`}`;
	if (!sourceId || !targetId) problems.broken.push({
		at,
		message: `${subject} has no ${sourceId ? "target" : "source"}.`
	});
	else if (!source) problems.missing(xml, `${subject} comes from`, sourceId);
	else if (!target) problems.missing(xml, `${subject} leads to`, targetId);
	else {
		const message = `${subject} joins two ${source.kind}s, but an arc must join a place and a transition.`;
		problems.broken.push({
			at,
			message
		});
	}
}
function nameOf(node) {
	return require_core.quote(node.source ??= require_labels.sourceOf(node.xml));
}
function roleOf(xml, problems) {
	if (xml.name === "arc" && xml.children.length === 0 && !xml.attributes.type && !xml.attributes.arctype) return "ordinary";
	const types = [xml.name.slice(0, -3), xml.attributes.type];
	for (const type of types.concat([
		"arctype",
		"arcType",
		"type"
	].map((name) => require_labels.valueOf(xml, name)))) {
		const role = ROLES.get(type?.trim().toLowerCase() ?? "");
		if (role === "ordinary") continue;
		if (role) return role;
		problems.cannotHonour(xml, `has the type ${require_core.quote(type ?? "")}, which is not supported`, "Use ordinary, inhibitor, reset and read arcs only.");
	}
	return "ordinary";
}
function weightOf(xml, namesAreWeights, problems) {
	const name = namesAreWeights ? require_labels.valueOf(xml, "name") : void 0;
	const inscription = require_labels.valueOf(xml, "inscription");
	const value = require_labels.valueOf(xml, "weight") ?? (inscription === "[0,inf)" ? void 0 : inscription) ?? (name !== void 0 && /^\d+$/.test(name) ? name : void 0);
	return value === void 0 ? 1 : problems.count(value, xml, "weight");
}
// src/formats/pnml/read/features.ts
function isHighLevel({ name, children }) {
	if (name === "hlinitialMarking" || name === "hlinscription") return true;
	return (name === "type" || name === "condition") && children.some((child) => child.name === "structure");
}
function refuseUnsupported(nodes, arcs, problems) {
	for (const elements of [
		nodes.places,
		nodes.transitions,
		arcs
	]) {
		const coloured = elements.find(({ children }) => children.some(isHighLevel));
		if (coloured) problems.hasColours(coloured);
	}
	const store = nodes.places.find((xml) => require_labels.valueOf(xml, "type")?.toLowerCase() === "store");
	if (store) problems.cannotHonour(store, "is a data store, which is not supported", "Make it an ordinary place.");
	const choice = nodes.transitions.find((xml) => require_labels.valueOf(xml, "type")?.toLowerCase() === "xor");
	if (choice) problems.cannotHonour(choice, "is an XOR element, which is not supported", "Draw the choice as a place with one transition for each branch.");
	const priorities = nodes.transitions.map((xml) => require_labels.valueOf(xml, "priority"));
	const usual = priorities.find((priority) => priority !== void 0);
	const other = nodes.transitions.find((_, i) => (priorities[i] ?? usual) !== usual);
	if (other) problems.cannotHonour(other, "has another priority than the rest, which is not supported", "Give all transitions the same priority, or use inhibitor arcs.");
}
function hasGuardOrWrite(transition) {
	return require_labels.valueOf(transition, "guard") !== void 0 || require_core.childNamed(transition, "writeVariable") !== void 0;
}
// src/formats/pnml/read/markings.ts
function countsOf(places, label, problems) {
	const what = label.replace("Marking", " marking");
	return places.map((xml) => {
		const value = require_labels.valueOf(xml, label);
		return value === void 0 ? 0 : problems.count(value, xml, what);
	});
}
function markingFrom(counts) {
	const marking = [];
	counts.forEach((count, place) => count > 0 && marking.push(place, count));
	return marking;
}
function finalMarkingsOf(lists, nodes, problems) {
	const listed = lists.flatMap((list) => require_core.childrenNamed(list, "marking")).map((marking) => require_core.markingOf(require_core.childrenNamed(marking, "place").flatMap((xml) => entryOf(xml, nodes, problems)))).filter((marking) => marking.length > 0);
	if (listed.length > 0) return [...new Map(listed.map((marking) => [marking.join(), marking])).values()];
	const marked = markingFrom(countsOf(nodes.places, "finalMarking", problems));
	return marked.length > 0 ? [marked] : [];
}
function entryOf(xml, { byId }, problems) {
	const weight = problems.count(require_labels.contentOf(xml) ?? "1", xml, "final marking");
	const id = (xml.attributes.idref ?? xml.attributes.id)?.trim() ?? "";
	const node = byId.get(id);
	if (weight === 0 || node?.kind === "void") return [];
	if (node?.kind === "place") return [{
		place: node.index,
		weight
	}];
	const subject = "The final marking puts a token on";
	if (!node) problems.missing(xml, subject, id);
	else problems.broken.push({
		at: require_labels.sourceOf(xml),
		message: `${subject} ${require_core.quote(id)}, which is not a place.`
	});
	return [];
}
// src/formats/pnml/read/nodes.ts
function readNodes(contents, problems) {
	const places = [];
	const transitions = [];
	const byId = new Map();
	const references = new Map();
	const repeated = new Set();
	const add = (xml, isCopy) => {
		const id = xml.attributes.id?.trim() ?? "";
		const first = id === "" ? void 0 : byId.get(id)?.xml ?? references.get(id);
		if (first) {
			if (isCopy && first.name === "place" || repeated.has(id)) return;
			repeated.add(id);
			problems.broken.push({
				at: require_labels.sourceOf(xml),
				message: `The id ${require_core.quote(id)} is used for two elements.`,
				related: {
					at: require_labels.sourceOf(first),
					message: `${require_core.quote(require_labels.sourceOf(first))} has this id too.`
				}
			});
		} else if (xml.name === "place") byId.set(id, {
			kind: "place",
			index: places.push(xml) - 1,
			xml
		});
		else if (xml.name !== "transition") references.set(id, xml);
		else if (contents.refined.has(id)) byId.set(id, {
			kind: "void",
			index: -1,
			xml
		});
		else byId.set(id, {
			kind: "transition",
			index: transitions.push(xml) - 1,
			xml
		});
	};
	for (const xml of contents.nodes) add(xml, false);
	for (const xml of contents.innerPlaces) add(xml, true);
	for (const [id, xml] of references) if (!byId.has(id)) follow(id, xml, references, byId, problems);
	return {
		places,
		transitions,
		byId
	};
}
function follow(id, xml, references, byId, problems) {
	const chain = new Set([id]);
	let last = xml;
	let ref = last.attributes.ref?.trim() ?? "";
	for (let next; !byId.has(ref) && !chain.has(ref) && (next = references.get(ref));) {
		chain.add(ref);
		last = next;
		ref = last.attributes.ref?.trim() ?? "";
	}
	const node = byId.get(ref);
	if (!node) {
		const at = require_labels.sourceOf(last);
		const subject = `The reference ${require_core.quote(at)} stands for`;
		if (ref === "") problems.broken.push({
			at,
			message: `${subject} nothing.`
		});
		else if (chain.has(ref)) problems.broken.push({
			at,
			message: `${subject} itself, in a circle.`
		});
		else problems.missing(last, subject, ref);
	}
	for (const link of chain) byId.set(link, node ?? {
		kind: "void",
		index: -1,
		xml
	});
}
// src/formats/pnml/read/woped.ts
function isRefinement(page) {
	return require_core.childNamed(require_core.childNamed(page, "net"), "transition") !== void 0;
}
// src/formats/pnml/read/pages.ts
var NODES = new Set([
	"place",
	"transition",
	"referencePlace",
	"referenceTransition"
]);
function contentsOf(net, size) {
	size.addScope(net);
	const contents = {
		nodes: [],
		arcs: [],
		finalMarkings: [],
		refined: new Set(),
		innerPlaces: [],
		hasVariables: false
	};
	const pages = [{
		children: net.children,
		next: 0,
		isInner: false
	}];
	for (let page = pages.at(-1); page; page = pages.at(-1)) {
		const xml = page.children.at(page.next++);
		if (!xml) pages.pop();
		else if (xml.namespace !== net.namespace && xml.namespace !== "") continue;
		else if (xml.name === "place" && page.isInner) contents.innerPlaces.push(xml);
		else if (NODES.has(xml.name)) contents.nodes.push(xml);
		else if (xml.name === "arc" || xml.name.endsWith("Arc")) contents.arcs.push(xml);
		else if (isFinalMarkings(xml)) contents.finalMarkings.push(xml);
		else if (xml.name === "variables") contents.hasVariables = true;
		else if (xml.name === "page" || xml.name === "net") {
			if (isRefinement(xml)) contents.refined.add(xml.attributes.id?.trim() ?? "");
			pages.push({
				children: xml.children,
				next: 0,
				isInner: page.isInner || xml.name === "net"
			});
		}
	}
	for (const list of [contents.nodes, contents.innerPlaces]) for (const xml of list) size.addElement(xml);
	return contents;
}
function isFinalMarkings({ name }) {
	return name === "finalmarkings" || name === "finalMarkings";
}
// src/formats/pnml/read/pipe.ts
function colouredCounts(value) {
	const parts = value.split(",", 2001).map((part) => part.trim());
	if (parts.length % 2 !== 0 || /^[\d.]+$/.test(parts[0])) return void 0;
	return parts.flatMap((colour, i) => i % 2 === 0 ? [{
		colour,
		count: parts[i + 1]
	}] : []).filter(({ count }) => count !== "0");
}
// src/formats/pnml/read/problems.ts
var WHOLE_NUMBER = /^\+?\d+(\.0*)?$/;
var Problems = class {
	document;
	broken = [];
	coloured;
	notUnderstood;
	missingIds = new require_core.MissingIds();
	colour;
	constructor(document) {
		this.document = document;
	}
	missing(xml, subject, id) {
		this.missingIds.report(this.broken, require_labels.sourceOf(xml), subject, id);
	}
	hasColours(xml) {
		this.coloured ??= {
			verdict: "skipped",
			at: require_labels.sourceOf(xml),
			message: "This is a coloured net, whose tokens differ from each other, so it is not checked.",
			advice: "Unfold it into a place/transition net, or exclude the file."
		};
	}
	cannotHonour(xml, what, advice) {
		this.notUnderstood ??= {
			verdict: "unknown",
			at: require_labels.sourceOf(xml),
			message: `${describe(xml)} ${what}, so the net is not checked.`,
			advice
		};
	}
	count(value, xml, what) {
		if (WHOLE_NUMBER.test(value)) return this.withinLimit(Number(value), xml, what);
		const counts = colouredCounts(value);
		if (counts?.every(({ count }) => WHOLE_NUMBER.test(count))) {
			if (counts.some(({ colour }) => colour !== (this.colour ??= colour))) this.hasColours(xml);
			const total = counts.reduce((sum, { count }) => sum + Number(count), 0);
			return this.withinLimit(total, xml, what);
		}
		this.cannotHonour(xml, `has the ${what} ${require_core.quote(require_core.labelOf(value) ?? "")}, which is not a number of tokens`, `Write the ${what} as a whole number.`);
		return 1;
	}
	withinLimit(count, xml, what) {
		if (count <= 1e6) return count;
		throw new require_core.UnreadableError(`${describe(xml)} has ${/^[aeiou]/.test(what) ? "an" : "a"} ${what} past the limit of ${require_core.formatCount(require_core.MAX_TOKENS)} tokens.`, this.document.positionAt(xml.start));
	}
};
function describe(xml) {
	const { source, target, idref } = xml.attributes;
	if (source && target) return `The arc from ${require_core.quote(source)} to ${require_core.quote(target)}`;
	return `The ${xml.name} ${require_core.quote(idref ?? require_labels.sourceOf(xml))}`;
}
// src/formats/pnml/read/transitions.ts
function transitionOf(xml, arcs, capacities, problems) {
	const consume = [];
	const produce = [];
	const inhibit = [];
	const reset = [];
	for (const [place, effect] of effectsOf(arcs, problems)) {
		const borrowed = Math.max(effect.test - effect.consume, 0);
		const taken = effect.consume + borrowed;
		const put = effect.produce + (effect.reset ? 0 : borrowed);
		const threshold = Math.min(effect.inhibit, capacityThreshold(effect, capacities[place]));
		if (taken > 0) consume.push({
			place,
			weight: taken
		});
		if (put > 0) produce.push({
			place,
			weight: put
		});
		if (threshold < 1e400) inhibit.push({
			place,
			weight: threshold
		});
		if (effect.reset) reset.push(place);
	}
	return {
		source: require_labels.sourceOf(xml),
		consume: consume.slice(),
		produce: produce.slice(),
		...inhibit.length > 0 && { inhibit },
		...reset.length > 0 && { reset }
	};
}
function effectsOf(arcs, problems) {
	const effects = new Map();
	for (const { place, weight, role, xml } of arcs) {
		let effect = effects.get(place);
		if (!effect) effects.set(place, effect = {
			consume: 0,
			produce: 0,
			test: 0,
			inhibit: 1e400,
			reset: 0
		});
		if (role === "inhibit") effect.inhibit = Math.min(effect.inhibit, weight);
		else effect[role] = problems.withinLimit(effect[role] + weight, xml, "weight");
	}
	return effects;
}
function capacityThreshold({ consume, produce, reset }, capacity) {
	if (capacity === 0) return 1e400;
	if (reset) return produce > capacity ? 0 : 1e400;
	const gain = produce - consume;
	return gain > 0 ? Math.max(capacity - gain + 1, 0) : 1e400;
}
// src/formats/pnml/read/workflow.ts
var FILLED = 1;
var DRAINED = 2;
var WATCHED = 4;
var USES = {
	produce: FILLED,
	consume: DRAINED,
	test: 3,
	inhibit: WATCHED,
	reset: WATCHED
};
function workflowOf(net) {
	const uses = new Uint8Array(net.places.length);
	for (const arcs of net.arcs) for (const { place, role } of arcs) uses[place] |= USES[role];
	const isSource = (use) => (use & -5) === DRAINED;
	const sources = placesWith(uses, isSource);
	const plainSinks = placesWith(uses, (use) => use === FILLED);
	const sinks = plainSinks.length > 0 ? plainSinks : placesWith(uses, (use) => use === 5);
	const isDeclared = net.finals.length > 0;
	let initial = require_core.arcsOf(net.initial).flatMap(({ place, weight }) => isDeclared || uses[place] !== 0 ? [place, weight] : []);
	let { finals } = net;
	if (initial.length === 0 && sources.length === 1) initial = [sources[0], 1];
	else if (initial.length === 2 && isSource(uses[initial[0]])) {
		finals = forOneCase(finals, initial[1]);
		initial = [initial[0], 1];
	}
	let end = {
		kind: "sinks",
		places: sinks
	};
	if (isDeclared) end = {
		kind: "markings",
		markings: finals
	};
	else if (sinks.length === 1) end = {
		kind: "markings",
		markings: [[sinks[0], 1]]
	};
	const inner = isDeclared ? void 0 : require_core.markedPlaces(initial).find((place) => uses[place] & FILLED);
	let refusal;
	if (net.arcs.length === 0) refusal = general(net.element, "The net has no transitions, so there is nothing to check.");
	else if (initial.length === 0) refusal = noStart(net, sources);
	else if (!isDeclared && sinks.length === 0) refusal = noEnd(net);
	else if (inner !== void 0) refusal = {
		...startsInside(net.places[inner]),
		isMarkedInside: true
	};
	return {
		initial,
		end,
		refusal
	};
}
function placesWith(uses, test) {
	const places = [];
	for (let place = 0; place < uses.length; place++) if (test(uses[place])) places.push(place);
	return places;
}
function forOneCase(finals, cases) {
	return finals.every((final) => require_core.arcsOf(final).every(({ weight }) => weight % cases === 0)) ? finals.map((final) => final.map((value, i) => i % 2 ? value / cases : value)) : finals;
}
function general(at, message, advice) {
	return {
		verdict: "skipped",
		at,
		message,
		advice
	};
}
function noStart({ element, places }, sources) {
	const advice = "Put a token on the place where a case starts.";
	if (sources.length === 0) return general(element, "The net has no start: no place holds a token, and none has outgoing arcs only.", advice);
	const [first, second] = sources.map((place) => places[place]);
	return general(second, `The net has no clear start: no place holds a token, and ${sources.length === 2 ? `both ${require_core.quote(first)} and ${require_core.quote(second)}` : `${require_core.quote(first)}, ${require_core.quote(second)} and ${sources.length - 2} more`} have no incoming arc.`, advice);
}
function noEnd({ element }) {
	return general(element, "The net has no end: it declares no final marking, and no place has incoming arcs only.", "Add an end place or a final marking. If the net is meant to run forever, exclude the file.");
}
function startsInside(place) {
	return general(place, `The net has no clear end: ${require_core.quote(place)} holds a token at the start without being a start place, and no final marking says what may be left.`, "Declare a final marking, or start with one token on the start place alone.");
}
// src/formats/pnml/read.ts
function readPnml(document) {
	const { root } = document;
	const size = new require_core.ModelSize(document);
	const models = [root, ...require_core.childrenNamed(root, "module")].flatMap((wrapper) => {
		const nets = require_core.childrenNamed(wrapper, "net");
		const finals = nets.length === 1 ? wrapper.children.filter(isFinalMarkings) : [];
		return nets.map((net) => readNet(net, finals, size, new Problems(document)));
	});
	if (models.length > 0) return models;
	throw new require_core.UnreadableError("The PNML file holds no <net>.", document.positionAt(root.start));
}
function readNet(xml, outerFinals, size, problems) {
	const named = require_labels.sourceOf(xml);
	const element = named.id === "" ? {
		...named,
		id: "net"
	} : named;
	const contents = contentsOf(xml, size);
	const nodes = readNodes(contents, problems);
	refuseUnsupported(nodes, contents.arcs, problems);
	const hasData = nodes.transitions.some(hasGuardOrWrite);
	const arcs = readArcs(contents.arcs, nodes, hasData || contents.hasVariables, problems);
	const capacities = countsOf(nodes.places, "capacity", problems);
	const places = nodes.places.map(require_labels.sourceOf);
	const transitions = nodes.transitions.map((node, i) => transitionOf(node, arcs[i], capacities, problems));
	const { initial, end, refusal } = workflowOf({
		element,
		places,
		arcs,
		initial: markingFrom(countsOf(nodes.places, "initialMarking", problems)),
		finals: finalMarkingsOf(contents.finalMarkings.concat(outerFinals), nodes, problems)
	});
	const { broken, coloured, notUnderstood } = problems;
	return {
		element,
		xml,
		net: {
			places: places.map((source) => ({ source })),
			transitions,
			initial,
			end
		},
		placeXml: nodes.places,
		transitionXml: nodes.transitions,
		hasData,
		broken,
		refusal: coloured ?? notUnderstood ?? (broken.length > 0 ? void 0 : refusal)
	};
}
exports.readPnml = readPnml;
