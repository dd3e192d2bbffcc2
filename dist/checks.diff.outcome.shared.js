"use strict";
const require_core = require("./core.js");
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_vocabulary = require("./checks.diff.properties.vocabulary.shared.js");
// src/checks/diff/bpmn/steps.ts
function isStep(node) {
	return require_behaviour.isTask(node) || node.events.some(({ kind }) => kind !== "link" && kind !== "terminate");
}
function firstStepsAt(nodes) {
	const isLast = (node) => node.kind === "end" && !node.parent.owner;
	return [...nodesUpToSteps(nodes)].filter((node) => isStep(node) || isLast(node));
}
function nodesUpToSteps(nodes) {
	return require_core.reachable(nodes, (node) => isStep(node) ? [] : node.body?.nodes.length ? require_core.startsOf$1(node.body).flat() : nodesAfter(node));
}
function stepsAfter(element) {
	return firstStepsAt("target" in element ? [element.target] : nodesAfter(element));
}
function nodesAfter(node) {
	const thrown = require_core.thrownBy(node);
	const catcher = thrown && require_core.catcherOf(thrown, node);
	let last = node;
	while (last.outgoing.length + last.linkTargets.length === 0 && last.parent.owner) last = last.parent.owner;
	return [
		...last.outgoing.map(({ target }) => target),
		...last.linkTargets,
		...catcher ? [catcher] : []
	];
}
// src/checks/diff/pairing.ts
function pairBy(items, ...keys) {
	const pairs = [];
	let rest = require_labelled_net.both(items, (list) => [...list]);
	for (const keyOf of keys) {
		const candidates = require_core.groupBy(rest[1].toReversed(), keyOf);
		const paired = new Set();
		for (const item of rest[0]) {
			const other = keyOf(item) ? candidates.get(keyOf(item))?.pop() : void 0;
			if (other === void 0) continue;
			pairs.push([item, other]);
			paired.add(item).add(other);
		}
		rest = require_labelled_net.both(rest, (list) => list.filter((item) => !paired.has(item)));
	}
	return {
		pairs,
		rest
	};
}
function pairSimilar(items, namesOf) {
	const names = new Map(items.flat().map((item) => [item, new Set(namesOf(item))]));
	const sizeOf = (item) => names.get(item)?.size ?? 0;
	const holders = new Map();
	for (const item of items[1]) for (const name of names.get(item) ?? []) require_labelled_net.addTo(holders, name, item);
	const candidates = items[0].flatMap((item) => {
		const sharers = [...names.get(item) ?? []].flatMap((name) => holders.get(name) ?? []);
		return [...require_core.groupBy(sharers, (other) => other)].map(([other, { length }]) => ({
			item,
			other,
			share: length / Math.max(sizeOf(item), sizeOf(other))
		})).filter(({ share }) => share >= .5);
	});
	const pairs = [];
	const paired = new Set();
	for (const { item, other } of candidates.sort((a, b) => b.share - a.share)) {
		if (paired.has(item) || paired.has(other)) continue;
		pairs.push([item, other]);
		paired.add(item).add(other);
	}
	return {
		pairs,
		rest: require_labelled_net.both(items, (list) => list.filter((item) => !paired.has(item)))
	};
}
// src/checks/diff/properties/property.ts
function property(name, value) {
	return value === void 0 ? [] : [{
		name,
		value,
		parts: []
	}];
}
function keyOf({ vendor = "", name }) {
	return `${vendor}:${name}`;
}
function signatureOf(properties) {
	return [...require_core.groupBy(properties, keyOf).values()].map((group) => {
		const texts = group.map(textOf);
		return (group[0].isUnordered ? texts.sort() : texts).join();
	}).sort().join();
}
var textOf = require_core.memoized((each) => `${JSON.stringify([keyOf(each), each.value])}(${signatureOf(each.parts)})`);
function valueInWords({ value, parts }) {
	const words = parts.map((part) => {
		const inner = valueInWords(part);
		return part.parts.length > 0 ? `${part.name} (${inner})` : `${part.name}: ${inner}`.replace(/: $/, "");
	});
	return [value ?? [], words].flat().join(", ");
}
function changedProperties(lists, newIdOf = (id) => id) {
	const groups = require_labelled_net.both(lists, (list) => require_core.groupBy(list, keyOf));
	const keys = [...new Set(groups.flatMap((byKey) => [...byKey.keys()]))];
	const namesakes = require_core.groupBy(keys, (key) => key.slice(key.indexOf(":") + 1));
	return keys.flatMap((key) => {
		const group = require_labelled_net.both(groups, (byKey) => byKey.get(key) ?? []);
		const { name } = group.flat()[0];
		return changesAmong(group, namesakes.get(name)?.length === 1 ? name : key.replace(/^(activiti)?:/, ""), newIdOf);
	});
}
function changesAmong(group, name, newIdOf) {
	const isOrdered = !group.flat()[0].isUnordered;
	const same = pairBy(group, textOf);
	const isEdited = isOrdered && group[0].length === group[1].length && same.rest[0].length > 0;
	const { pairs, rest } = pairBy(isEdited ? group : same.rest, () => "next");
	const positions = new Map(group.flatMap((list) => list.map((each, index) => [each, index + 1])));
	const nameOf = (each) => group.some(({ length }) => length > 1) ? `${name} ${positions.get(each)}` : name;
	const changes = pairs.flatMap(([before, after]) => {
		if (textOf(before) === textOf(after)) return [];
		const isSame = after.value === (before.isReference ? newIdOf(before.value ?? "") : before.value);
		const inner = changedProperties([before.parts, after.parts], newIdOf);
		return [...isSame ? [] : [{
			name: nameOf(after),
			values: [before.value, after.value]
		}], ...inner.map((change) => ({
			...change,
			name: joined(nameOf(after), change.name)
		}))];
	});
	for (const each of rest[0]) changes.push({
		name: nameOf(each),
		values: [valueInWords(each), void 0]
	});
	for (const each of rest[1]) changes.push({
		name: nameOf(each),
		values: [void 0, valueInWords(each)]
	});
	const place = (each) => positions.get(each);
	const reordered = same.pairs.toSorted((a, b) => place(a[1]) - place(b[1]));
	if (isOrdered && !isEdited && reordered.some((pair, index) => pair !== same.pairs[index])) {
		const orders = require_labelled_net.both([same.pairs, reordered], (list) => list.map(([old]) => place(old)).join(", "));
		changes.push({
			name: `${name} order`,
			values: orders
		});
	}
	return changes;
}
function joined(outer, inner) {
	return inner.startsWith(`${outer} `) ? inner : `${outer} ${inner}`;
}
// src/checks/diff/properties/vendors.ts
var MODELLERS = new RegExp([
	String.raw`w3\.org/(2001/XMLSchema-instance|XML/1998|2000/xmlns)`,
	String.raw`omg\.org/(XMI|spec/(DD/|BPMN/(\d+/DI|non-normative)|DMN/\d+/(DMNDI|DI|DC)))`,
	String.raw`bpmn\.io/schema/(bpmn|dmn)/(biocolor|biodi)`,
	String.raw`(camunda|operaton|cibseven)\.org/schema/(modeler|conversion)`,
	String.raw`(flowable|activiti)\.(org|com)/(design|modeler)`,
	String.raw`signavio\.com|bpsim\.org|trisotech\.com|bizagi\.com|boc-group\.com|itp-commerce\.com`,
	String.raw`yaoqiang|bpmn\.sourceforge\.net|softwareag\.com/aris|w4\.eu/spec/.*(GRAPH|Diagram)`
].join("|"));
var ENGINES = [
	[/camunda\.org\/schema\/zeebe/, "zeebe"],
	[/(camunda|operaton|cibseven)\.org\/schema\/1\.0/, "camunda"],
	[/flowable\.org\/(bpmn|dmn)/, "flowable"],
	[/activiti\.org\/bpmn/, "activiti"],
	[/jboss\.org\/drools/, "drools"]
];
function isModellers(namespace) {
	return MODELLERS.test(namespace);
}
function engineVendorOf(namespace) {
	return ENGINES.find(([pattern]) => pattern.test(namespace))?.[1];
}
function namespacesOf(elements) {
	const namespaces = new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]);
	for (const { attributes } of elements) for (const key in attributes) if (key.startsWith("xmlns:") && !namespaces.has(key.slice(6))) namespaces.set(key.slice(6), attributes[key] ?? "");
	return namespaces;
}
function vendorsIn(elements, namespaces) {
	const used = new Set();
	for (const { namespace, attributes } of elements) {
		used.add(namespace);
		for (const key in attributes) if (key.includes(":")) used.add(namespaces.get(key.split(":")[0]) ?? "");
	}
	return new Set([...used].flatMap((namespace) => engineVendorOf(namespace) ?? []));
}
// src/checks/diff/properties/reader.ts
var known = require_core.lazyModule("./checks.diff.properties.vocabulary.js");
var MAX_DEPTH = 40;
var LONGEST_CHAIN = 3;
var REFERENCE = /Refs?$/;
var STRUCTURE = new Set([
	"name",
	"sourceRef",
	"targetRef",
	"attachedToRef",
	"default",
	"processRef"
]);
var readerOf = require_core.memoized((root) => new PropertyReader(root));
var PropertyReader = class {
	root;
	elements;
	successor;
	isDrawing;
	byId = new Map();
	namespaces;
	referenced = new Map();
	chain = 0;
	constructor(root) {
		this.root = root;
		this.elements = [root];
		for (const { children } of this.elements) for (const child of children) this.elements.push(child);
		for (const element of this.elements) if (element.attributes.id && element.namespace === root.namespace) require_core.cached(this.byId, element.attributes.id.trim(), () => element);
		this.namespaces = namespacesOf(this.elements);
		const vendors = vendorsIn(this.elements, this.namespaces);
		this.successor = [...vendors].find((vendor) => vendor === "camunda" || vendor === "flowable");
		const processes = root.children.filter(({ name }) => name === "process");
		this.isDrawing = processes.length > 0 && !processes.some(({ attributes }) => require_core.flagOf(attributes.isExecutable)) && vendors.size === 0;
	}
	own(xml, skips = () => false) {
		const children = xml.children.filter((child) => !this.isNode(child) && !skips(child));
		return [...this.attributes(xml, STRUCTURE, 0), ...this.children(xml, children, 0)];
	}
	whole(xml) {
		return this.content(xml, NONE, 0);
	}
	isNode({ name, namespace }) {
		return namespace === this.root.namespace && require_core.NODE_KINDS.has(name);
	}
	nameOf(local, namespace) {
		if (namespace === this.root.namespace) return {
			local,
			isKnown: true
		};
		if (isModellers(namespace)) return void 0;
		const written = engineVendorOf(namespace);
		const vendor = written !== void 0 && written === this.successor ? "activiti" : written;
		return {
			local,
			vendor: vendor ?? namespace.replaceAll(":", ""),
			isKnown: vendor !== void 0
		};
	}
	attributes(xml, skipped, depth) {
		const isStandard = xml.namespace === this.root.namespace;
		return Object.entries(xml.attributes).flatMap(([key, value]) => {
			if (!value || skipped.has(key) || /^xmlns(:|$)/.test(key)) return [];
			const [prefix, local] = key.includes(":") ? key.split(":") : [void 0, key];
			const name = this.nameOf(local, prefix ? this.namespaces.get(prefix) ?? prefix : xml.namespace);
			if (!name) return [];
			if (!name.isKnown) return [{
				name: local,
				vendor: name.vendor,
				value,
				parts: []
			}];
			if (known.UNREAD_ATTRIBUTES.has(name.vendor ? `${name.vendor}:${local}` : local) || known.DEFAULTS.get(local)?.test(value)) return [];
			if (local === "errorRef" || isStandard && !prefix && REFERENCE.test(local)) return this.reference(local, value, depth, xml.name.endsWith("EventDefinition"));
			return [{
				name: known.inWords(local),
				vendor: name.vendor,
				value: unixLines(value),
				parts: []
			}];
		});
	}
	reference(name, id, depth, isOfEvent = false) {
		const target = require_core.resolve(this.byId, id);
		const words = known.inWords(name.replace(/Refs?$/, ""));
		if (!target || this.chain >= LONGEST_CHAIN) return property(words, id.trim());
		if (this.isNode(target)) return [{
			name: words,
			value: require_core.localPart(id),
			isReference: true,
			parts: []
		}];
		if (!this.referenced.has(target)) {
			this.referenced.set(target, []);
			const { errorCode, escalationCode, name: label } = target.attributes;
			const isCoded = Boolean(errorCode || escalationCode);
			const isNamed = isCoded || label || /^(message|itemDefinition|\w+EventDefinition)$/.test(target.name);
			this.chain++;
			const content = this.content(target, new Set(isCoded ? ["name"] : []), depth + 1);
			content.push(...this.interfaceOf(target, depth + 1));
			this.chain--;
			this.referenced.set(target, [...content, ...property("id", isNamed ? void 0 : require_core.localPart(id))]);
		}
		const parts = this.referenced.get(target) ?? [];
		if (isOfEvent && /^(message|signal|error|escalation)Ref$/.test(name)) return parts;
		return [{
			name: name === "eventDefinitionRef" ? known.inWords(target.name) : words,
			parts
		}];
	}
	interfaceOf(operation, depth) {
		const owner = operation.name === "operation" && this.root.children.find(({ children }) => children.includes(operation));
		return owner ? [{
			name: "interface",
			parts: this.attributes(owner, NONE, depth)
		}] : [];
	}
	content(xml, skipped, depth) {
		return [...this.attributes(xml, skipped, depth), ...this.children(xml, xml.children, depth)];
	}
	children(parent, children, depth) {
		const mapped = new Set();
		return children.flatMap((xml) => {
			const name = this.nameOf(xml.name, xml.namespace);
			if (!name) return [];
			const { local, vendor, isKnown } = name;
			const text = unixLines(xml.text).trim() || void 0;
			if (depth > MAX_DEPTH) return property(local, flatText(xml));
			if (!isKnown) return [{
				name: local,
				vendor,
				value: text,
				parts: this.content(xml, NONE, depth + 1)
			}];
			if (!vendor && (known.UNREAD_ELEMENTS.has(local) || this.isDrawnData(xml))) return [];
			if (!vendor && text && REFERENCE.test(local)) return this.reference(local, text, depth);
			const isParameter = text && /^data(In|Out)put$/.test(this.byId.get(text)?.name ?? "");
			if (!vendor && isParameter) return this.reference(local, text, depth);
			const keyName = known.KEYS.get(`${vendor}:${local}`) ?? known.KEYS.get(local);
			const key = keyName && xml.attributes[keyName];
			if (key && known.UNREAD_KEYS.test(key)) return [];
			const parts = this.content(xml, new Set([keyName]), depth + 1);
			if (known.WRAPPERS.has(local)) return [...parts, ...property("text", text)];
			if (local === "property" && !key && parts.length === 0) return [];
			if ((local === "dataObject" || !text && known.BLANK_IF_EMPTY.has(local)) && parts.length === 0) return [];
			parts.push(...property("place", placeAmongMappings(xml, name, key, mapped)));
			const isUnordered = known.UNORDERED.has(local) || !key && PASSES.test(local) || local === "rule" && /^(UNIQUE|ANY|PRIORITY)$/.test(parent.attributes.hitPolicy ?? "UNIQUE");
			const words = known.inWords(local, vendor) + (key ? ` "${key}"` : "");
			const plains = text === void 0 ? parts.filter((part) => PLAIN.has(part.name) && isLeaf(part)) : [];
			const plain = plains.length === 1 ? plains[0] : void 0;
			const rest = parts.filter((part) => part !== plain);
			return [{
				name: words,
				vendor,
				value: text ?? plain?.value,
				isUnordered,
				parts: rest
			}];
		});
	}
	isDrawnData({ name, children }) {
		if (this.isDrawing) return known.DATA_ELEMENTS.has(name);
		if (name !== "dataInputAssociation" && name !== "dataOutputAssociation") return false;
		return children.every((child) => {
			if (child.name === "extensionElements" || child.name === "documentation") return true;
			const end = require_core.resolve(this.byId, child.text);
			if (end?.name === "property") return known.UNREAD_KEYS.test(end.attributes.name ?? "");
			return end && this.isNode(end) || end?.name === "dataObjectReference" || end?.name === "dataStoreReference";
		});
	}
};
var NONE = new Set();
var PLAIN = new Set([
	"value",
	"source",
	"text"
]);
var PASSES = /^(in|out)$/;
function placeAmongMappings(xml, { local, vendor }, key, mapped) {
	if (PASSES.test(local)) {
		if (xml.attributes.variables === "all") mapped.add(local);
		return key && key !== xml.attributes.source && mapped.has(local) ? "after all variables" : void 0;
	}
	if (!key || !(known.MAPPINGS.has(local) || known.MAPPINGS.has(`${vendor}:${local}`))) return void 0;
	const [root] = key.split(".");
	const earlier = [...new Set(flatText(xml).match(/[\p{L}\w]+/gu))].filter((word) => word !== root && mapped.has(`${local} ${word}`));
	mapped.add(`${local} ${root}`);
	return earlier.length > 0 ? `after ${earlier.sort().join(", ")}` : void 0;
}
function isLeaf({ value, parts }) {
	return value !== void 0 && parts.length === 0;
}
function unixLines(text) {
	return text.replace(/\r\n?/g, "\n");
}
function flatText(xml) {
	const elements = [xml];
	for (const { children } of elements) for (const child of children) elements.push(child);
	return elements.flatMap(({ attributes, text }) => [...Object.values(attributes), text.trim()]).join(" ");
}
// src/checks/diff/analysis/same-shape.ts
var MAX_ROUNDS = 40;
function haveSameShape(nets) {
	const kinds = new Map();
	const kindOf = (name) => kinds.get(name) ?? kinds.set(name, kinds.size).size - 1;
	const graphs = require_labelled_net.both(nets, (net) => verticesOf(net, kindOf));
	if (graphs[0].length !== graphs[1].length) return false;
	refineColours(graphs.flat());
	return pairUp(graphs) && graphs[0].every(matchesTwin);
}
function verticesOf({ net, letters }, kindOf) {
	const vertices = [];
	const add = (name, arcsByRole = {}) => {
		const vertex = {
			kind: kindOf(name),
			edges: [],
			colour: kindOf(name)
		};
		vertices.push(vertex);
		for (const [role, arcs = []] of Object.entries(arcsByRole)) for (const arc of arcs) {
			const { place, weight } = typeof arc === "number" ? {
				place: arc,
				weight: 1
			} : arc;
			const kind = kindOf(`${role} ${weight}`);
			vertex.edges.push({
				kind,
				to: vertices[place]
			});
			vertices[place].edges.push({
				kind,
				to: vertex
			});
		}
	};
	for (const { holds, passive = false } of net.places) add(`place ${holds} ${passive}`);
	net.transitions.forEach(({ consume, produce, inhibit, reset, gather, scatter, aborts = false }, index) => add(`transition ${letters[index]} ${aborts}`, {
		consume,
		produce,
		inhibit,
		reset,
		gather,
		scatter
	}));
	add("initial", { marks: require_core.arcsOf(net.initial) });
	if (net.end.kind !== "markings") add(net.end.kind, { marks: net.end.places });
	else for (const marking of net.end.markings) add("final", { marks: require_core.arcsOf(marking) });
	return vertices;
}
function refineColours(vertices) {
	for (let round = 0, count = 0; round < MAX_ROUNDS; round++) {
		const colours = vertices.map(({ colour, edges }) => edges.reduce((sum, { kind, to }) => sum + hashOf(hashOf(kind) ^ to.colour) | 0, hashOf(colour)));
		vertices.forEach((vertex, index) => vertex.colour = colours[index]);
		const before = count;
		count = new Set(colours).size;
		if (count === before) return;
	}
}
function hashOf(value) {
	return require_core.mix(value + 1);
}
function pairUp(graphs) {
	const forced = [];
	const ambiguous = [];
	const offer = (candidates) => {
		const [ours, theirs] = require_labelled_net.both(candidates, (edges) => require_core.groupBy(edges.filter(({ to }) => !to.twin), ({ kind, to }) => hashOf(kind) ^ to.colour));
		for (const [colour, edges] of ours) {
			const lists = require_labelled_net.both([edges, theirs.get(colour) ?? []], (list) => list.map(({ to }) => to));
			(edges.length === 1 ? forced : ambiguous).push(lists);
		}
	};
	offer(require_labelled_net.both(graphs, (vertices) => vertices.map((to) => ({
		kind: 0,
		to
	}))));
	for (let lists; lists = forced.pop() ?? ambiguous.pop();) {
		const [ours, theirs] = require_labelled_net.both(lists, takeUnpaired);
		if (!ours) continue;
		if (!theirs) return false;
		ours.twin = theirs;
		theirs.twin = ours;
		if (lists[0].length > 0) ambiguous.push(lists);
		offer([ours.edges, theirs.edges]);
	}
	return true;
}
function takeUnpaired(vertices) {
	while (vertices.at(-1)?.twin) vertices.pop();
	return vertices.pop();
}
function matchesTwin({ kind, edges, twin }) {
	if (twin?.kind !== kind || twin.edges.length !== edges.length) return false;
	const theirs = require_core.groupBy(twin.edges, ({ to }) => to);
	return edges.every((edge) => edge.to.twin && theirs.get(edge.to.twin)?.some(({ kind }) => kind === edge.kind));
}
// src/checks/diff/bpmn/node-properties.ts
var PLAIN_TYPES = /^(subProcess|callActivity|\w+Event|\w+Gateway)$/;
var NodeProperties = class {
	root;
	known = new Map();
	constructor(root) {
		this.root = root;
	}
	of(element) {
		return require_core.cached(this.known, element, () => {
			const reader = readerOf(require_inline.originOf(element)?.file?.document.root ?? this.root);
			return "target" in element ? flowProperties(element, reader) : nodeProperties(element, reader);
		});
	}
	ofProcess({ element }) {
		const reader = readerOf(this.root);
		const pool = reader.elements.find(({ name, attributes }) => name === "participant" && require_core.localPart(attributes.processRef ?? "") === element.id);
		const parts = pool ? reader.own(pool) : [];
		return [...reader.own(element.xml), ...parts.length > 0 ? [{
			name: "pool",
			parts
		}] : []];
	}
	ofCallee({ kind, body }) {
		const origin = kind === "callActivity" && body?.nodes.length ? require_inline.originOf(body.nodes[0]) : void 0;
		if (!origin) return [];
		return readerOf(origin.file?.document.root ?? this.root).own(origin.process.element.xml);
	}
};
function nodeProperties(node, reader) {
	const { xml, host, incoming } = node;
	const hasType = isStep(node) || !PLAIN_TYPES.test(xml.name);
	const isRacing = incoming.some(({ source }) => source.kind === "eventBased" && source.outgoing.length > 1);
	const compensates = host && require_core.hasEvent(node, "compensate");
	return [
		...property("type", hasType && !require_core.isGateway(node) ? require_vocabulary.inWords(xml.name) : void 0),
		...reader.own(xml),
		...require_behaviour.isTask(node) ? laneOf(node, reader) : [],
		...property("expressions in the name", expressionsInName(node)),
		...property("gateway", isRacing ? "event-based" : void 0),
		...compensates ? [reference("activity", host.id)] : [],
		...compensates ? (handlersOf(reader).get(node.id) ?? []).map((id) => reference("handler", id)) : []
	];
}
function reference(name, value) {
	return {
		name,
		value,
		isReference: true,
		parts: []
	};
}
function flowProperties({ xml }, reader) {
	return reader.own(xml).flatMap((each) => {
		if (each.name !== require_vocabulary.inWords("conditionExpression")) return each;
		return each.parts.map((part) => ({
			...part,
			name: `condition ${part.name}`
		}));
	});
}
function laneOf(node, reader) {
	for (let at = node; at; at = at.parent.owner) {
		const { xml } = (require_inline.originOf(at)?.process ?? require_core.processOf(at.parent)).element;
		const lane = lanesIn(xml).get(at.id);
		if (!lane) continue;
		const parts = reader.own(lane, ({ name }) => name !== "extensionElements").filter(({ vendor }) => vendor);
		return [{
			name: "lane",
			value: require_core.labelOf(lane.attributes.name),
			parts
		}];
	}
	return [];
}
var lanesIn = require_core.memoized((process) => {
	const lanes = new Map();
	const pending = [process];
	for (const xml of pending) {
		const isNamed = xml.name === "lane" && require_core.labelOf(xml.attributes.name) !== void 0;
		for (const child of require_core.ownChildren(xml)) if (child.name !== "flowNodeRef") pending.push(child);
		else if (isNamed) lanes.set(child.text.trim(), xml);
	}
	return lanes;
});
function expressionsInName({ xml, label }) {
	return xml.name === "userTask" ? label?.match(/[$#]\{[^}]*\}/g)?.join(" ") : void 0;
}
var handlersOf = require_core.memoized(({ elements }) => {
	const handlers = new Map();
	const activities = new Set(elements.filter(({ name }) => name !== "textAnnotation").map(require_core.idOf));
	for (const { name, attributes } of elements) {
		const [from, to] = [attributes.sourceRef, attributes.targetRef].map((id) => require_core.localPart(id ?? ""));
		if (name === "association" && activities.has(to)) require_core.cached(handlers, from, () => []).push(to);
	}
	return handlers;
});
// src/checks/diff/version.ts
var narrowing = require_core.lazyModule("./checks.data.bpmn.narrowed-exits.js");
function versionOf(file, other) {
	const kept = new Set(other?.models.map((model) => model.signature?.()));
	const collaborations = require_core.isBpmn(file) ? file.definitions.collaborations : [];
	const pools = new Map(collaborations.flatMap(({ participants }) => participants).map((pool) => [pool.process, pool]));
	const properties = new NodeProperties(file.document.root);
	const models = file.models.flatMap((model) => {
		const { element } = model;
		const behaviour = model.signature && kept.has(model.signature()) ? void 0 : model.behaviour?.();
		if (!behaviour) return [];
		if (!require_core.isProcess(model)) return {
			...behaviour,
			element,
			pnml: require_core.isNet(model) ? model.pnml : void 0
		};
		const { process } = model;
		return {
			...behaviour,
			element: {
				...element,
				label: element.label ?? pools.get(process)?.label
			},
			process,
			properties
		};
	});
	return {
		models: file.models.some(require_core.isTimedNet) ? void 0 : models,
		collaborations
	};
}
function withEvents(model, process, { data, settings }) {
	const signatures = require_core.nodesIn(process).filter(isStep).flatMap((step) => {
		const own = model.properties?.of(step) ?? [];
		return step.label === void 0 && own.every(({ name }) => name === "type" || name === "lane") ? [] : [[step, signatureOf(own)]];
	});
	const exits = data && require_core.hasConditions(process) ? narrowing.narrowedExits(settings.variables) : void 0;
	return {
		...model,
		...require_behaviour.behaviourOfProcess(process, isStep, { exits }),
		process,
		signatures: new Map(signatures)
	};
}
// src/checks/diff/matching.ts
function shownName({ id, label }) {
	return label ?? id;
}
function numberElements(elements, nameOf = shownName) {
	const { pairs, rest } = pairById(elements, nameOf);
	const numbers = new Map();
	const pairsNamed = new Map();
	pairs.forEach((pair, number) => {
		for (const element of pair) numbers.set(element, number);
		for (const name of new Set(pair.map(nameOf))) require_labelled_net.addTo(pairsNamed, name, number);
	});
	const names = require_labelled_net.both(rest, (list) => new Set(list.map(nameOf)));
	let count = pairs.length;
	for (const [name, namesakes] of require_core.groupBy(rest.flat(), nameOf)) {
		const originals = pairsNamed.get(name) ?? [];
		const number = originals.length === 1 && pairs[originals[0]].every((each) => nameOf(each) === name) && !names.every((set) => set.has(name)) ? originals[0] : count++;
		for (const element of namesakes) numbers.set(element, number);
	}
	return numbers;
}
function labelledNet({ net, steps }, letters) {
	return {
		net,
		letters: steps.map((step) => (step && letters.get(step)) ?? -1)
	};
}
function matchTasks(models) {
	const tasks = require_labelled_net.both(models, (model, side) => tasksFacing(model, models[1 - side]));
	const nameOf = distinctNames(models);
	const byId = withCopies(numberElements(tasks, nameOf));
	if (pairById(tasks, nameOf).pairs.every(([before, after]) => nameOf(before) === nameOf(after))) return {
		letters: byId,
		hasNewIds: false
	};
	const namesakes = [...require_core.groupBy(tasks.flat(), nameOf).values()];
	const byName = new Map(namesakes.flatMap((list, number) => list.map((task) => [task, number])));
	const isSameBy = (letters) => haveSameShape(require_labelled_net.both(models, (model) => labelledNet(model, letters)));
	const hasNewIds = isSameBy(byName) && !(isSameBy(byId) && haveSameArrows(models));
	return {
		letters: hasNewIds ? byName : byId,
		hasNewIds
	};
}
function haveSameArrows(models) {
	const [before, after] = require_labelled_net.both(models, ({ process }) => process && require_core.nodesIn(process).flatMap(({ id, outgoing }) => outgoing.map((flow) => `${flow.id} ${id} ${flow.target.id}`)));
	return before !== void 0 && String(before.sort()) === String(after?.sort());
}
function distinctNames(models) {
	const signatures = new Map(models.flatMap((model) => [...model.signatures ?? []]));
	const shared = new Set(models.flatMap(({ tasks }) => [...require_core.groupBy(tasks, ({ label }) => label)].flatMap(([label, namesakes]) => namesakes.some((task) => signatures.get(task) !== signatures.get(namesakes[0])) ? [label] : [])));
	return (task) => signatures.has(task) && (task.label === void 0 || shared.has(task.label)) ? `${task.label} ${signatures.get(task)}` : shownName(task);
}
function withCopies(letters) {
	const merged = new Map();
	const last = (letter) => merged.has(letter) ? last(merged.get(letter)) : letter;
	for (const [, copies] of require_core.groupBy(letters, ([task]) => require_inline.originalOf(task))) for (const [, letter] of copies) {
		const [low, high] = [last(letter), last(copies[0][1])].sort((a, b) => a - b);
		if (low !== high) merged.set(high, low);
	}
	return new Map([...letters].map(([task, letter]) => [task, last(letter)]));
}
function pairById(elements, nameOf = shownName) {
	return pairBy(elements, (element) => JSON.stringify([element.id, nameOf(element)]), ({ id }) => id);
}
function movedLabels(pairs) {
	const textOf = ({ label }) => label?.toLowerCase();
	const renamed = pairs.filter(([before, after]) => textOf(before) !== textOf(after));
	const given = new Set(renamed.map(([before]) => textOf(before)));
	return renamed.flatMap(([was, at]) => at.label !== void 0 && given.has(textOf(at)) ? {
		kind: "label",
		at,
		was
	} : []);
}
function renamesOf(tasks) {
	return pairById(tasks).pairs.filter(([before, after]) => shownName(before) !== shownName(after));
}
function tasksFacing({ tasks, pnml }, { process }) {
	if (!pnml || !process) return tasks;
	const nodes = require_core.nodesIn(process);
	const [ofTasks, ofOthers] = [true, false].map((wanted) => new Set(nodes.filter((node) => require_behaviour.isTask(node) === wanted).flatMap((node) => [node.id, shownName(node)])));
	return tasks.filter(({ id, label }) => {
		if (ofTasks.has(id) || ofOthers.has(id)) return ofTasks.has(id);
		return label !== void 0 && (ofTasks.has(label) || !ofOthers.has(label));
	});
}
function matchModels(models) {
	const { pairs, rest } = pairBy(models, ({ element }) => element.id, ({ element }) => element.label);
	const similar = pairSimilar(rest, ({ tasks }) => tasks.map(shownName));
	const left = require_labelled_net.both(similar.rest, (list) => list.filter(({ tasks }) => tasks.length > 0));
	const last = [similar.rest, left].find((lists) => lists.every(({ length }) => length === 1));
	return {
		pairs: [
			...pairs,
			...similar.pairs,
			...last ? [require_labelled_net.both(last, ([model]) => model)] : []
		],
		rest: last ? [[], []] : left
	};
}
// src/checks/diff/outcome.ts
var SIDES = ["old", "new"];
var UNCHANGED = {
	changes: [],
	doubts: []
};
function doubt(text) {
	return {
		changes: [],
		doubts: [text]
	};
}
function merged(outcomes) {
	return {
		changes: outcomes.flatMap(({ changes }) => changes),
		doubts: [...new Set(outcomes.flatMap(({ doubts }) => doubts))],
		assumptions: outcomes.flatMap(({ assumptions = [] }) => assumptions)
	};
}
function isUnchanged({ changes, doubts }) {
	return changes.length + doubts.length === 0;
}
exports.SIDES = SIDES;
exports.UNCHANGED = UNCHANGED;
exports.changedProperties = changedProperties;
exports.doubt = doubt;
exports.firstStepsAt = firstStepsAt;
exports.haveSameShape = haveSameShape;
exports.isStep = isStep;
exports.isUnchanged = isUnchanged;
exports.labelledNet = labelledNet;
exports.matchModels = matchModels;
exports.matchTasks = matchTasks;
exports.merged = merged;
exports.movedLabels = movedLabels;
exports.nodesAfter = nodesAfter;
exports.nodesUpToSteps = nodesUpToSteps;
exports.numberElements = numberElements;
exports.pairBy = pairBy;
exports.pairSimilar = pairSimilar;
exports.property = property;
Object.defineProperty(exports, "readerOf", {
	enumerable: true,
	get: function() {
		return readerOf;
	}
});
exports.renamesOf = renamesOf;
exports.shownName = shownName;
exports.signatureOf = signatureOf;
exports.stepsAfter = stepsAfter;
exports.versionOf = versionOf;
exports.withEvents = withEvents;
