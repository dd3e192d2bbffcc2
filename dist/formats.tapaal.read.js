"use strict";
const require_timed_arc_net = require("./net.timed-arc-net.shared.js");
const require_core = require("./core.js");
const require_labels = require("./formats.pnml.read.labels.shared.js");
const require_nodes = require("./formats.tapaal.nodes.shared.js");
// src/formats/tapaal/arcs.ts
var ARC_TYPES = new Map([
	["arc", "normal"],
	["inputArc", "timed"],
	["outputArc", "normal"],
	["inhibitorArc", "inhibitor"],
	["transportArc", "transport"]
]);
var KNOWN_TYPES = new Set([...ARC_TYPES.values(), "tapnInhibitor"]);
function readArcs(net, component, reading) {
	const arcs = net.children.flatMap((xml) => arcsIn(xml, component, reading));
	const isTransport = ({ type }) => type === "transport";
	const exits = new Map(arcs.filter((arc) => isTransport(arc) && !arc.isInput).map((arc) => [arc.pair, arc]));
	const unpaired = new Set(arcs.filter(isTransport));
	for (const arc of arcs) {
		const { at, type, transition, place, weight } = arc;
		if (!arc.isInput) {
			if (!isTransport(arc)) transition.produce.push({
				place,
				weight
			});
			continue;
		}
		const input = {
			place,
			weight,
			...reading.interval(arc.inscription, at)
		};
		const inhibits = /inhibitor/i.test(type);
		if ((inhibits || transition.urgent) && (input.min > 0 || input.max < 1e400)) {
			const kind = inhibits ? "is an inhibitor arc" : "leads to an urgent transition";
			reading.refuse(at, `The arc ${require_core.quote(at)} ${kind} and has an interval, which timed soundness does not cover.`, "Give it the interval [0,inf).");
		}
		const exit = isTransport(arc) ? exits.get(arc.pair) : void 0;
		if (exit && unpaired.delete(exit)) unpaired.delete(arc);
		if (inhibits) transition.inhibit.push({
			place,
			weight
		});
		else transition.consume.push({
			...input,
			to: exit?.place
		});
	}
	if (reading.broken.length > 0) return;
	for (const { at } of unpaired) reading.broken.push({
		at,
		message: `The transport arc ${require_core.quote(at)} has no other half with the same number.`
	});
}
function arcsIn(xml, { places, transitions }, reading) {
	const defaultType = ARC_TYPES.get(xml.name);
	if (!defaultType) return [];
	const { source = "", transition: through, target = "" } = xml.attributes;
	const named = require_labels.sourceOf(xml);
	const at = {
		...named,
		label: named.label ?? (named.id || `${source} to ${target}`)
	};
	const type = require_labels.valueOf(xml, "type") ?? defaultType;
	if (!KNOWN_TYPES.has(type)) reading.refuse(at, `The arc ${require_core.quote(at)} has the unknown type ${require_core.quote(type)}.`);
	const inscription = require_labels.valueOf(xml, "inscription");
	const weight = reading.number(require_labels.valueOf(xml, "weight") ?? /^\d+$/.exec(inscription ?? "")?.[0] ?? "1", at);
	if (weight === 0) reading.refuse(at, `The arc ${require_core.quote(at)} has the weight 0.`);
	const group = through === void 0 ? xml.attributes.transportID ?? inscription?.split(":")[1]?.trim() : xml.start;
	return (through === void 0 ? [[source, target]] : [[source, through], [through, target]]).flatMap(([from, to]) => {
		const isInput = places.has(from);
		const [place, transition] = [places.get(isInput ? from : to), transitions.get(isInput ? to : from)];
		if (place !== void 0 && transition) {
			const pair = `${group} ${isInput ? to : from}`;
			return {
				at,
				type,
				transition,
				isInput,
				place,
				weight,
				inscription,
				pair
			};
		}
		const missing = [from, to].find((id) => !places.has(id) && !transitions.has(id));
		const fault = missing === void 0 ? "does not join a place and a transition" : `refers to ${require_core.quote(missing)}, which is not in its component`;
		reading.broken.push({
			at,
			message: `The arc ${require_core.quote(at)} ${fault}.`
		});
		return [];
	});
}
// src/formats/tapaal/reading.ts
var LARGEST_NUMBER = 1e9;
var INVARIANT = /^(<=?)(.+)$/;
var INTERVAL = /^([[(])([^,]+),([^,]+)([\])])(?::.*)?$/;
var OPEN_BOUNDS = "Timed soundness is decided only for bounds that include their end points.";
var Reading = class {
	broken = [];
	refusal;
	constants = new Map();
	constructor(root) {
		for (const holder of [root, ...require_core.childrenNamed(root, "net")]) for (const { attributes } of require_core.childrenNamed(holder, "constant")) this.constants.set(attributes.name, attributes.value?.trim());
	}
	refuse(at, message, advice) {
		this.refusal ??= {
			verdict: "unknown",
			at,
			message,
			advice
		};
	}
	number(text, at) {
		const value = this.constants.get(text) ?? text;
		if (/^\d+$/.test(value) && Number(value) <= LARGEST_NUMBER) return Number(value);
		if (/^[a-z_]\w*$/i.test(text) && !this.constants.has(text)) this.broken.push({
			at,
			message: `${require_core.quote(at)} uses the constant ${require_core.quote(text)}, which is not declared.`
		});
		else this.refuse(at, `${require_core.quote(at)} uses ${require_core.quote(value)}, which is not a whole number from 0 to a billion.`);
		return 0;
	}
	invariant(xml, at) {
		const text = require_labels.valueOf(xml, "invariant") ?? "< inf";
		const [, relation, bound] = INVARIANT.exec(text.replace(/\s/g, "")) ?? [];
		if (bound === "inf") return 1e400;
		if (relation === "<=") return this.number(bound, at);
		if (relation) this.refuse(at, `The invariant ${require_core.quote(text)} of ${require_core.quote(at)} is open, so the net is not checked.`, `${OPEN_BOUNDS} Use "<=".`);
		else this.refuse(at, `The invariant ${require_core.quote(text)} of ${require_core.quote(at)} is not understood.`);
		return 1e400;
	}
	interval(text, at) {
		const always = {
			min: 0,
			max: 1e400
		};
		if (text === void 0 || /^\d+$/.test(text)) return always;
		const [, opening, low, high, closing] = INTERVAL.exec(text.replace(/\s/g, "")) ?? [];
		const subject = `The interval ${require_core.quote(text)} of the arc ${require_core.quote(at)}`;
		if (!opening) {
			this.refuse(at, `${subject} is not understood.`);
			return always;
		}
		if (opening === "(" || closing === ")" && high !== "inf") this.refuse(at, `${subject} is open, so the net is not checked.`, `${OPEN_BOUNDS} Use square brackets.`);
		const [min, max] = [this.number(low, at), high === "inf" ? 1e400 : this.number(high, at)];
		if (min > max) this.refuse(at, `${subject} is empty.`);
		return {
			min,
			max
		};
	}
};
// src/formats/tapaal/read.ts
function readTapaal(document) {
	const { root } = document;
	const all = require_core.childrenNamed(root, "net");
	if (all.length === 0) throw new require_core.UnreadableError("The PNML file holds no <net>.", document.positionAt(root.start));
	const active = all.filter(({ attributes }) => require_core.flagOf(attributes.active) !== false);
	const named = require_labels.sourceOf(active[0] ?? all[0]);
	const element = {
		...named,
		id: named.id || "net"
	};
	const extension = unsupportedExtension(root, active, element);
	if (extension) return {
		element,
		refusal: extension
	};
	const reading = new Reading(root);
	const nodes = new require_nodes.Nodes(root, reading);
	for (const xml of active) readArcs(xml, nodes.addComponent(xml, active.length > 1 ? `${require_labels.sourceOf(xml).id}.` : ""), reading);
	const bound = require_core.childNamed(root, "k-bound")?.attributes.bound?.trim();
	const maxTokens = bound ? 1 + reading.number(bound, element) : 1e400;
	if (reading.broken.length > 0) return {
		element,
		broken: reading.broken
	};
	const ends = reading.refusal ?? endsOf(nodes, element);
	if ("verdict" in ends) return {
		element,
		refusal: ends
	};
	const transitions = nodes.transitions.filter(({ consume }) => consume.length > 0);
	return {
		element,
		net: {
			places: nodes.places,
			transitions,
			...ends,
			maxTokens
		}
	};
}
function unsupportedExtension(root, nets, at) {
	const features = require_core.childNamed(root, "feature")?.attributes;
	const hasColours = () => nets.some(({ children }) => children.some((node) => require_core.childNamed(node, "hlinitialMarking")));
	if (require_core.flagOf(features?.isColored) ?? hasColours()) return skipped(at, "The net is coloured, which timed soundness does not cover.", "Unfold it in TAPAAL, and check the result.");
	if (!require_core.flagOf(features?.isStochastic)) return void 0;
	return {
		verdict: "unknown",
		at,
		message: "The net is stochastic, which timed soundness does not cover.",
		advice: "Save a copy without the stochastic feature, and check that."
	};
}
function endsOf({ places, transitions }, element) {
	const drained = new Set(transitions.flatMap(({ consume }) => consume.map(({ place }) => place)));
	const filled = new Set(transitions.flatMap((transition) => require_timed_arc_net.outputArcsOf(transition).map(({ place }) => place)));
	const watched = new Set(transitions.flatMap(({ inhibit }) => inhibit.map(({ place }) => place)));
	const sources = [...drained].filter((place) => !filled.has(place));
	const sinks = [...filled].filter((place) => !drained.has(place));
	const marked = [...places.keys()].filter((p) => places[p].tokens > 0 && (drained.has(p) || filled.has(p) || watched.has(p)));
	const nameOf = (place) => require_core.quote(places[place].source);
	const unfed = transitions.find(({ consume, produce, inhibit }) => consume.length === 0 && produce.length + inhibit.length > 0);
	if (unfed) return skipped(unfed.source, `The transition ${require_core.quote(unfed.source)} takes no token, so it can fire without a case.`, "Give it an input place.");
	if (drained.size === 0) return skipped(element, "The net has no arcs in an active component, so there is nothing to check.");
	for (const [found, role, arcs] of [[
		sources,
		"start",
		"outgoing"
	], [
		sinks,
		"end",
		"incoming"
	]]) {
		if (found.length === 1) continue;
		const advice = `A timed workflow net has one ${role} place. Switch off components that only observe it.`;
		if (found.length === 0) return skipped(element, `The net has no ${role}: no place has ${arcs} arcs only.`, advice);
		const both = `both ${nameOf(found[0])} and ${nameOf(found[1])}`;
		return skipped(places[found[1]].source, `The net has no clear ${role}: ${both} have ${arcs} arcs only.`, advice);
	}
	const inner = marked.find((place) => place !== sources[0]);
	if (inner === void 0) return {
		start: sources[0],
		end: sinks[0]
	};
	return skipped(places[inner].source, `${nameOf(inner)} holds a token at the start without being the start place.`, `Start with one token on ${nameOf(sources[0])} alone, and let the first transition produce the others.`);
}
function skipped(at, message, advice) {
	return {
		verdict: "skipped",
		at,
		message,
		advice
	};
}
exports.readTapaal = readTapaal;
