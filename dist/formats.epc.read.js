"use strict";
const require_core = require("./core.js");
// src/formats/epc/describe.ts
var KIND_AS_NAME = /^(?:[^\p{L}\p{N}]+|[xv]|(?:x?or|and|und|oder)(?:[- ]?(?:regel|rule|connector|split|join))?)$/iu;
function describeConnectors(nodes) {
	for (const node of nodes) {
		if (!require_core.isConnector(node)) continue;
		const label = node.label && !KIND_AS_NAME.test(node.label) ? node.label : void 0;
		Object.assign(node, {
			label,
			describe: label ? void 0 : () => describe(node)
		});
	}
}
function describe(node) {
	const kind = `${node.kind.toUpperCase()} connector`;
	const [side, next] = node.incoming.length > 1 ? ["before", require_core.targetsOf$1] : ["after", require_core.sourcesOf];
	const step = [...require_core.reachable([node], (each) => require_core.isConnector(each) ? next(each) : [])].find((each) => !require_core.isConnector(each));
	return step ? `${kind} ${side} ${require_core.quote(step)}` : `${kind} ${require_core.quote(node.id)}`;
}
// src/formats/epc/read.ts
var KINDS = new Map([
	["event", "event"],
	["function", "function"],
	["processInterface", "function"],
	["and", "and"],
	["or", "or"],
	["xor", "xor"]
]);
function readEpml(document) {
	const { root } = document;
	const chains = [...require_core.reachable([root], (parent) => require_core.childrenNamed(parent, "directory"))].flatMap((folder) => require_core.childrenNamed(folder, "epc")).sort((a, b) => a.start - b.start);
	if (chains.length === 0) throw new require_core.UnreadableError("The EPML file holds no <epc>.", document.positionAt(root.start));
	const definitions = require_core.childrenNamed(require_core.childNamed(root, "definitions"), "definition");
	const names = new Map(definitions.map((xml) => [xml.attributes.defId, nameIn(xml)]));
	const size = new require_core.ModelSize(document);
	const ids = new Set();
	return chains.map((xml, index) => {
		size.addScope(xml);
		const { epcId, EpcId, name } = xml.attributes;
		const written = (epcId ?? EpcId ?? "").trim();
		const id = written && !ids.has(written) ? written : `${written || "epc"}#${index + 1}`;
		ids.add(id);
		return readChain(xml, {
			id,
			label: require_core.labelOf(name ?? xml.attributes.Name),
			start: xml.start,
			end: xml.end
		}, names, size);
	});
}
function readChain(chain, element, names, size) {
	const nodes = new Map();
	const others = new Set();
	const broken = [];
	for (const xml of chain.children) {
		const kind = KINDS.get(xml.name);
		const id = xml.attributes.id?.trim() ?? "";
		if (xml.name !== "arc" && !kind) others.add(id);
		if (!kind) continue;
		size.addElement(xml);
		const node = {
			id,
			label: nameIn(xml) ?? (xml.attributes.defRef && names.get(xml.attributes.defRef)),
			start: xml.start,
			end: xml.end,
			kind,
			incoming: [],
			outgoing: [],
			centre: pointsOf(xml).at(0)
		};
		const first = nodes.get(id);
		if (first) broken.push({
			at: node,
			message: `The id ${require_core.quote(id)} is used twice in this chain.`,
			related: {
				at: first,
				message: "Its first use."
			}
		});
		else nodes.set(id, node);
	}
	const arcs = [];
	for (const xml of require_core.childrenNamed(chain, "arc")) {
		const flow = require_core.childNamed(xml, "flow");
		if (!flow) continue;
		size.addElement(xml);
		const ends = [flow.attributes.source, flow.attributes.target].map((id) => id?.trim() ?? "");
		const [source, target] = ends.map((id) => nodes.get(id));
		const missing = ends.find((id) => !nodes.has(id) && !others.has(id));
		if (missing !== void 0) {
			const at = {
				id: xml.attributes.id ?? "",
				start: xml.start,
				end: xml.end
			};
			broken.push({
				at,
				message: `This arc is attached to ${require_core.quote(missing)}, which is not in the chain.`
			});
		}
		if (!source || !target) continue;
		const arc = {
			id: `arc ${arcs.length + 1} `,
			source,
			target,
			bends: pointsOf(xml).slice(1, -1)
		};
		arcs.push(arc);
		source.outgoing.push(arc);
		target.incoming.push(arc);
	}
	describeConnectors(nodes.values());
	return {
		element,
		nodes: [...nodes.values()],
		arcs,
		broken
	};
}
function nameIn(xml) {
	return require_core.labelOf(require_core.childNamed(xml, "name")?.text.replaceAll("\\n", " "));
}
function pointsOf(xml) {
	return require_core.childrenNamed(require_core.childNamed(xml, "graphics"), "position").map(({ attributes: { x, y, width = "0", height = "0" } }) => ({
		x: Number(x) + Number(width) / 2,
		y: Number(y) + Number(height) / 2
	})).filter(({ x, y }) => Number.isFinite(x + y));
}
exports.readEpml = readEpml;
