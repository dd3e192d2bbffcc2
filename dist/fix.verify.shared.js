"use strict";
const require_core = require("./core.js");
const require_escape = require("./xml.escape.shared.js");
const require_odd_flows = require("./formats.bpmn.odd-flows.shared.js");
// src/fix/change.ts
function combine(first, second) {
	return [...first, ...second.filter((change) => !first.some((other) => clash(change, other)))];
}
function clash(a, b) {
	if (a.kind === "delete" && b.kind === "delete") return a.flow === b.flow;
	if (a.kind === "delete" || b.kind === "delete") return nodesOf(a).some((node) => nodesOf(b).includes(node));
	return a.node === b.node && a.kind === b.kind;
}
function nodesOf(change) {
	return change.kind === "delete" ? [change.flow.source, change.node] : [change.node];
}
function joinedBy(change) {
	if (change.kind === "delete") return [];
	return change.kind === "join" ? change.flows : change.node.incoming;
}
function lostConditions({ node, type }) {
	return type === "parallel" ? node.outgoing.filter((flow) => flow.condition !== void 0) : [];
}
function withoutIdleJoins(plan) {
	const isIdle = ({ node, type, flows }) => flows.length === node.incoming.length && plan.some((other) => other.kind === "retype" && other.node === node && other.type === type);
	return plan.filter((change) => change.kind !== "join" || !isIdle(change));
}
function describePlan(plan) {
	const parts = plan.map(describeChange);
	const last = parts.pop();
	const sentence = parts.length > 0 ? `${parts.join(", ")}, and ${last}` : last;
	const newChoices = plan.filter(needsConditions).map(({ node }) => node);
	const todo = newChoices.length > 0 ? ` The branches of ${require_core.quoteAll(newChoices)} then need conditions.` : "";
	return `${sentence[0].toUpperCase()}${sentence.slice(1)}.${todo}`;
}
function needsConditions({ kind, node }) {
	return kind === "retype" && node.kind === "parallel" && node.outgoing.filter(({ condition, isDefault }) => !condition && !isDefault).length > 1;
}
function describeChange(change) {
	const node = require_core.quote(change.node);
	if (change.kind === "delete") return `delete the ${change.oddity === "doubled" ? "second" : "undrawn"} flow from ${require_core.quote(change.flow.source)} to ${node}`;
	const gateway = `${change.type === "parallel" ? "a" : "an"} ${change.type} gateway`;
	if (change.kind === "retype") return `make ${node} ${gateway}${lostConditions(change).length > 0 ? " without conditions" : ""}`;
	if (change.flows.length === change.node.incoming.length) return `add ${gateway} before ${node} to join its flows`;
	return `add ${gateway} before ${node} to join the flows from ${require_core.quoteAll(change.flows.map((flow) => flow.source))}`;
}
// src/fix/timeouts.ts
function makesTimeoutWait(change) {
	if (change.kind === "delete" || change.type === "exclusive") return false;
	const flows = joinedBy(change);
	return flows.length > 1 && timeoutsIn(change.node.parent).some((returns) => flows.some((flow) => returns.has(flow)) && !flows.every((flow) => returns.has(flow)));
}
function isRace(split) {
	return split.kind === "parallel" && timersBeside(split).length > 0;
}
function timersBeside(node) {
	return (node.kind === "parallel" && node.outgoing.length > 1 ? node.outgoing.map(({ target }) => target).filter(({ kind }) => kind === "catch") : node.boundaries.filter(({ interrupting }) => !interrupting)).filter((event) => require_core.hasEvent(event, "timer"));
}
var timeoutsIn = require_core.memoized((scope) => scope.nodes.flatMap((origin) => timersBeside(origin).map((timer) => {
	const work = require_core.reachable([origin], (node) => require_core.successorsOf(node).filter((next) => next !== timer));
	const branch = require_core.reachable([timer], (node) => require_core.successorsOf(node).filter((next) => !work.has(next)));
	return new Set([...branch].flatMap(({ outgoing }) => outgoing.filter(({ target }) => work.has(target))));
})));
// src/fix/evidence.ts
var INCLUSIVE_SINCE = {
	split: "8.1",
	join: "8.6"
};
var ANSWER = new RegExp([
	"^(yes|no|y|n|true|false|n?ok|ja|nein|nee|nej|oui|non|s[i\u00ed\u00ec]|sim|n[a\u00e3]o|tak|nie|\u0434\u0430|\u043d\u0435\u0442|\u662f|\u5426|\u306f\u3044|\u3044\u3044\u3048)[.!]?$",
	"^(yes|no|not|if|else|otherwise|ja|nein|nicht|keine?|wenn|sonst|niet|geen|non|pas|sinon)[ ,:]",
	"^(else|otherwise|sonst|sinon)$",
	"(^| )(approved|accepted|rejected|declined|denied|refused|invalid|failed|genehmigt|abgelehnt)$",
	"[<>\u2264\u2265\u2260=]"
].join("|"), "iu");
function signOfChoice({ kind, label, outgoing }) {
	if (outgoing.length < 2) return void 0;
	if (outgoing.some(({ condition }) => condition)) return "has conditions";
	if (outgoing.some(({ isDefault }) => isDefault)) return "has a default flow";
	const names = outgoing.flatMap((flow) => flow.label ?? []);
	if (names.some((name) => ANSWER.test(name)) || /[?\uff1f\u061f]$/.test(label ?? "")) return "asks a question";
	return names.length > 0 && (kind === "exclusive" || kind === "inclusive") ? "has named branches" : void 0;
}
function takesAllBranches(node) {
	if (require_core.isGateway(node)) return node.kind === "parallel";
	return !node.outgoing.some(({ condition, isDefault }) => condition || isDefault);
}
function isRuledOut(plan) {
	return plan.some((change) => {
		const engine = require_core.engineOf$1(change.node);
		const since = firstVersionFor(change);
		return makesTimeoutWait(change) || engine.name !== "standard" && needsConditions(change) || since !== void 0 && require_core.isOlderThan(engine, since);
	});
}
function objectionTo(plan, split, document) {
	const sign = split && takesAllBranches(split) && signOfChoice(split);
	if (sign && !plan.some(({ kind, node }) => kind === "delete" || kind === "retype" && node === split)) return `${require_core.quote(split)} ${sign}, though, and every case would still take all its branches.`;
	const unseen = plan.flatMap(joinedBy).find(({ source, target }) => require_odd_flows.isUndrawnNode(source, document) && !require_odd_flows.isUndrawnNode(target, document));
	if (unseen) return `${require_core.quote(unseen.source)} is not in the diagram, though, and may be a leftover to delete.`;
	return plan.map(objectionToChange).find(Boolean);
}
function objectionToChange(change) {
	const { node } = change;
	const since = firstVersionFor(change);
	if (since !== void 0 && require_core.engineOf$1(node).version === void 0) return `That needs Camunda ${since} or later, and neither the file nor the config names a version.`;
	if (change.kind !== "retype" || node.outgoing.length < 2) return void 0;
	const sign = signOfChoice(node);
	if (change.type === "parallel") return sign && `${require_core.quote(node)} ${sign}, though, and every case would take all its branches.`;
	if (node.kind === "inclusive" && sign) return `${require_core.quote(node)} can take several branches, though, and would drop all but one.`;
	if (!sign && isRace(node)) return `A timer races the other branches of ${require_core.quote(node)}, which calls for an event-based gateway or a boundary event.`;
}
function firstVersionFor(change) {
	if (change.kind === "delete" || change.type !== "inclusive" || require_core.engineOf$1(change.node).name !== "camunda8") return void 0;
	return joinedBy(change).length > 1 ? INCLUSIVE_SINCE.join : INCLUSIVE_SINCE.split;
}
// src/fix/plans.ts
function gatewayPlans(rule, node, related) {
	const split = related.at(0);
	switch (rule) {
		case "deadlock": {
			const alternatives = split ? flowsFrom(split.host ?? split, node) : [];
			const joins = [
				...alternatives.length > 1 && alternatives.length < node.incoming.length ? joinAs(node, "exclusive", alternatives) : [],
				...joinAs(node, "exclusive"),
				...joinAs(node, "inclusive")
			];
			const forks = splitAs(split, "parallel");
			return [...split && require_core.engineOf$1(split).name !== "standard" && !signOfChoice(split) ? [...forks, ...joins] : [...joins, ...forks], ...loopRepairs(node)];
		}
		case "lack-of-synchronization": {
			if (!split) return [...splitAs(node, "exclusive"), ...loopRepairs(node)];
			const inclusive = joinAs(node, "inclusive");
			const someBranches = signOfChoice(split) ? splitAs(split, "inclusive") : [];
			return [
				...joinAs(node, "parallel", flowsFrom(split, node)),
				...inclusive,
				...splitAs(split, "exclusive"),
				...someBranches.flatMap((plan) => inclusive.map((join) => combine(plan, join))),
				...loopRepairs(node)
			];
		}
		case "livelock": return [node, ...related].flatMap((each) => splitAs(each, "exclusive"));
		default: return;
	}
}
function joinAs(node, type, flows = []) {
	if (node.incoming.length < 2 || node.kind === type) return [];
	const joins = flows.length > 1 ? flows : node.incoming;
	return [[typeOf(node) && node.outgoing.length < 2 && joins.length === node.incoming.length ? {
		kind: "retype",
		node,
		type
	} : {
		kind: "join",
		node,
		type,
		flows: joins
	}]];
}
function splitAs(node, type) {
	const old = node && typeOf(node);
	if (!old || old === type || node.outgoing.length < 2) return [];
	return [node.incoming.length < 2 ? [{
		kind: "retype",
		node,
		type
	}] : [{
		kind: "join",
		node,
		type: old,
		flows: node.incoming
	}, {
		kind: "retype",
		node,
		type
	}]];
}
function typeOf({ xml }) {
	return /^(exclusive|parallel|inclusive)Gateway$/.exec(xml.name)?.[1];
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
	const reached = require_core.reachable([start], (node) => require_core.successorsOf(node).filter((next) => next !== merge));
	return merge.incoming.filter((flow) => reached.has(flow.source));
}
// src/fix/candidates.ts
var Candidates = class {
	document;
	nodes;
	flows;
	constructor(document, { processes }) {
		this.document = document;
		this.nodes = new Map(processes.flatMap(require_core.nodesIn).map((node) => [node.id, node]));
		this.flows = new Map(processes.flatMap(require_core.scopesIn).flatMap(({ flows }) => flows.map((flow) => [flow.id, flow])));
	}
	nodeOf({ element }) {
		return this.nodes.get(element ?? "");
	}
	for(finding) {
		const node = this.nodeOf(finding);
		if (!node) return [];
		const related = finding.related.flatMap(({ element }) => this.nodes.get(element) ?? []);
		const plans = gatewayPlans(finding.rule, node, related);
		if (!plans) return [];
		const split = finding.rule === "lack-of-synchronization" ? related.at(0) : void 0;
		const suspects = new Set([
			...finding.related.flatMap(({ element }) => this.flows.get(element) ?? []),
			...node.incoming,
			...(related.at(0) ?? node).outgoing
		]);
		return [...this.deletions(suspects), ...plans].filter((plan) => !isRuledOut(plan)).map((plan) => ({
			plan,
			objection: objectionTo(plan, split, this.document)
		})).sort((a, b) => Number(!!a.objection) - Number(!!b.objection));
	}
	deletions(suspects) {
		const isDrawn = (flow) => !require_odd_flows.isUndrawn(flow, this.document);
		const copies = new Set();
		const undrawn = [];
		for (const flow of suspects) {
			const original = require_odd_flows.originalOf(flow);
			if (original) copies.add(isDrawn(flow) && !isDrawn(original) && !copies.has(original) ? original : flow);
			else if (!isDrawn(flow) && flow.source.outgoing.some(isDrawn) && flow.target.incoming.some(isDrawn)) undrawn.push(flow);
		}
		const deletion = (oddity) => (flow) => ({
			kind: "delete",
			node: flow.target,
			flow,
			oddity
		});
		return [[...copies].map(deletion("doubled")), ...undrawn.filter((flow) => !copies.has(flow)).map((flow) => [deletion("undrawn")(flow)])].filter((plan) => plan.length > 0);
	}
};
// src/fix/markup.ts
var ATTRIBUTE = /(?<!\s)\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
var Markup = class {
	document;
	emptyTagEnd;
	wordsByPrefix = new Map();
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
	freshId(prefix, stem) {
		const taken = require_core.cached(this.wordsByPrefix, prefix, () => this.document.text.match(new RegExp(`${prefix}[\\w.-]*`, "g"))?.join(" ") ?? "");
		let id = prefix + stem;
		for (let count = 2; taken.includes(id); count *= 2) id = `${prefix}${stem}_${count}`;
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
// src/fix/splice.ts
function inOrder(splices) {
	const merged = [];
	for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
		const last = merged.at(-1);
		if (last?.end !== splice.start) merged.push(splice);
		else merged[merged.length - 1] = {
			start: last.start,
			end: splice.end,
			text: last.text + splice.text
		};
	}
	return merged;
}
function spliceText(text, splices) {
	return splices.map((splice, i) => text.slice(splices[i - 1]?.end ?? 0, splice.start) + splice.text).join("") + text.slice(splices.at(-1)?.end ?? 0);
}
function toEdit(document, { start, end, text }) {
	const { line, column } = document.positionAt(start);
	const { line: endLine, column: endColumn } = document.positionAt(end);
	return {
		line,
		column,
		endLine,
		endColumn,
		text
	};
}
function toSplice(document, { line, column, endLine, endColumn, text }) {
	const offsetOf = (position) => leastWhere(document.text.length, (offset) => {
		const here = document.positionAt(offset);
		return (here.line - position.line || here.column - position.column) >= 0;
	});
	return {
		start: offsetOf({
			line,
			column
		}),
		end: offsetOf({
			line: endLine,
			column: endColumn
		}),
		text
	};
}
function leastWhere(most, holds) {
	let [low, high] = [0, most];
	while (low < high) {
		const middle = low + high >>> 1;
		if (holds(middle)) high = middle;
		else low = middle + 1;
	}
	return low;
}
// src/fix/rewrite.ts
var diagrams = require_core.lazyModule("./fix.diagram.js");
var Rewriter = class {
	document;
	markup;
	diagram;
	constructor(document) {
		this.document = document;
		this.markup = new Markup(document);
	}
	splicesFor(plan, drawn) {
		const joins = plan.flatMap((change) => {
			if (change.kind !== "join") return [];
			const stem = change.node.id.replace(/[^\w.-]/gu, (character) => `_${character.codePointAt(0)}`);
			return [{
				...change,
				id: this.markup.freshId("Join_", stem),
				flowId: this.markup.freshId("Flow_to_", stem)
			}];
		});
		const deleted = plan.flatMap((change) => change.kind === "delete" ? change.flow : []);
		const diagram = drawn && joins.length + deleted.length > 0 ? this.diagram ??= new diagrams.Diagram(this.document.text, this.markup) : void 0;
		return inOrder([
			...plan.flatMap((change) => change.kind === "retype" ? this.retype(change) : []),
			...joins.flatMap((join) => this.addJoin(join)),
			...deleted.flatMap((flow) => this.delete(flow)),
			...diagram?.draw(joins) ?? [],
			...diagram?.erase(deleted) ?? []
		]);
	}
	delete(flow) {
		const { source, target } = flow;
		const listed = [...require_core.childrenNamed(source.xml, "outgoing"), ...require_core.childrenNamed(target.xml, "incoming")];
		return [...[flow.xml, ...listed.filter(({ text }) => require_core.localPart(text) === flow.id)].map((xml) => this.markup.remove(xml)), ...flow.isDefault ? this.markup.setAttribute(source.xml, "default") : []];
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
		const attributes = {
			id,
			...require_core.engineOf$1(node).vendor === "jbpm" && { gatewayDirection: "Converging" }
		};
		return [
			markup.insertAfter(like, [{
				like,
				name: `${type}Gateway`,
				attributes,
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
			...(laneEntriesIn(node.parent).get(node.id) ?? []).map((entry) => markup.insertAfter(entry, [{
				like: entry,
				content: id
			}]))
		];
	}
};
var laneEntriesIn = require_core.memoized((scope) => {
	const elements = require_core.childrenNamed(scope.element.xml, "laneSet");
	for (const { children } of elements) for (const child of children) elements.push(child);
	return require_core.groupBy(elements.filter(({ name }) => name === "flowNodeRef"), ({ text }) => require_core.localPart(text));
});
// src/fix/verify.ts
function keyOf({ rule, model, element, subject }) {
	return JSON.stringify([
		rule,
		model,
		element,
		subject
	]);
}
var KnownFindings = class {
	ranks = new Map();
	constructor(findings) {
		for (const finding of findings) {
			const key = keyOf(finding);
			this.ranks.set(key, Math.max(this.ranks.get(key) ?? 0, require_core.SEVERITY_RANK[finding.severity]));
		}
	}
	gainedIn(after, models) {
		return after.filter((finding) => require_core.SEVERITY_RANK[finding.severity] > (this.ranks.get(keyOf(finding)) ?? -1) || finding.rule === "inconclusive" && models.has(finding.model));
	}
};
exports.Candidates = Candidates;
exports.KnownFindings = KnownFindings;
exports.Rewriter = Rewriter;
exports.combine = combine;
exports.describePlan = describePlan;
exports.keyOf = keyOf;
exports.nodesOf = nodesOf;
exports.spliceText = spliceText;
exports.toEdit = toEdit;
exports.toSplice = toSplice;
exports.withoutIdleJoins = withoutIdleJoins;
