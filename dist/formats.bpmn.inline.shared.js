"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/inline.ts
var MOST_INLINED_NODES = 5e4;
var DEEPEST_CALL = 50;
var origins = new WeakMap();
function originOf(element) {
	return origins.get(element);
}
function originalOf(element) {
	return origins.get(element)?.original ?? element;
}
function callsAround(element) {
	const calls = [];
	for (let call = origins.get(element)?.call; call; call = origins.get(call)?.call) calls.push(call);
	return calls;
}
function anchorOf(element) {
	return origins.get(element)?.anchor ?? element;
}
function anchorTrace(trace) {
	return trace.map((step) => {
		const origin = origins.get(step.at);
		if (!origin?.file) return step;
		const { anchor, original, file } = origin;
		const { id: element, label = element, start } = original;
		const called = {
			file: file.path,
			line: file.document.positionAt(start).line,
			element
		};
		const at = {
			id: anchor.id,
			start: anchor.start,
			end: anchor.end,
			label
		};
		return {
			...step,
			at,
			called,
			take: [],
			put: []
		};
	});
}
function anchorDraft(draft) {
	const { at, related, trace } = draft;
	const [own, other] = [at, related?.at(0)?.at].map((element) => element && placeOf(element));
	const why = other ? draft.why?.replace("(line {line})", () => `(${other})`) : draft.why;
	const where = own && `${require_core.quote(at)} is on ${own}, which ${require_core.quote(anchorOf(at))} calls.`;
	return {
		...draft,
		at: anchorOf(at),
		why: where ? [why ?? [], where].flat().join(" ") : why,
		related: related?.map((each) => {
			const place = placeOf(each.at);
			return place ? {
				at: anchorOf(each.at),
				message: `${require_core.quote(each.at)}, on ${place}: ${each.message}`
			} : each;
		}),
		trace: trace && anchorTrace(trace)
	};
}
function placeOf(element) {
	const origin = origins.get(element);
	return origin?.file && `line ${origin.file.document.positionAt(origin.original.start).line} of ${origin.file.path}`;
}
function inlineCalls(process, find) {
	const unfollowed = [];
	const top = copyProcess({ process });
	const pending = [{
		scope: top.scope,
		path: [{ process }],
		around: []
	}];
	let room = MOST_INLINED_NODES;
	for (const { scope, path, around } of pending) for (const call of require_core.nodesIn(scope).filter(({ kind }) => kind === "callActivity")) {
		const callee = find(originalOf(call), path[path.length - 1], around);
		const size = callee ? require_core.nodesIn(callee.process).length : 0;
		if (!callee || size === 0) unfollowed.push({
			call,
			reason: "unresolved"
		});
		else if (path.some((caller) => caller.process === callee.process)) unfollowed.push({
			call,
			reason: "recursive",
			callee
		});
		else if (!require_core.scopesIn(callee.process).every(require_core.isWhole)) unfollowed.push({
			call,
			reason: "broken",
			callee
		});
		else if (size > room || path.length > DEEPEST_CALL) unfollowed.push({
			call,
			reason: "too large",
			callee
		});
		else {
			room -= size;
			const body = copyProcess(callee, call).scope;
			call.body = body;
			pending.push({
				scope: body,
				path: [...path, callee],
				around: [...around, originalOf(call)]
			});
		}
	}
	return {
		process: top.scope,
		unfollowed,
		copyOf: (node) => top.nodes.get(node) ?? node
	};
}
function copyProcess(callee, call) {
	const { process, file } = callee;
	const copy = (original) => {
		const anchor = file && call ? anchorOf(call) : original;
		const made = {
			...original,
			start: anchor.start,
			end: anchor.end
		};
		origins.set(made, {
			process,
			file,
			original,
			call,
			anchor
		});
		return made;
	};
	const unused = new Set(call ? triggeredStartsOf(process) : []);
	const originals = require_core.scopesIn(process);
	const scopes = new Map(originals.map((scope) => [scope, { ...scope }]));
	const nodes = new Map(require_core.nodesIn(process).flatMap((node) => unused.has(node) ? [] : [[node, copy(node)]]));
	const flows = new Map(originals.flatMap((scope) => scope.flows).flatMap((flow) => unused.has(flow.source) || unused.has(flow.target) ? [] : [[flow, copy(flow)]]));
	const nodesFor = (list) => list.flatMap((node) => nodes.get(node) ?? []);
	const flowsFor = (list) => list.flatMap((flow) => flows.get(flow) ?? []);
	for (const flow of flows.values()) [flow.source, flow.target] = nodesFor([flow.source, flow.target]);
	for (const node of nodes.values()) {
		node.parent = scopes.get(node.parent);
		node.body &&= scopes.get(node.body);
		node.host &&= nodes.get(node.host);
		node.incoming = flowsFor(node.incoming);
		node.outgoing = flowsFor(node.outgoing);
		node.boundaries = nodesFor(node.boundaries);
		node.linkTargets = nodesFor(node.linkTargets);
	}
	for (const scope of scopes.values()) {
		scope.owner = scope.owner ? nodes.get(scope.owner) : call;
		scope.element = scope.owner ?? scope.element;
		scope.nodes = nodesFor(scope.nodes);
		scope.flows = flowsFor(scope.flows);
	}
	return {
		scope: scopes.get(process),
		nodes
	};
}
function triggeredStartsOf({ nodes }) {
	const starts = nodes.filter(({ kind }) => kind === "start");
	return starts.some(({ events }) => events.length === 0) ? starts.filter(({ events }) => events.length > 0) : [];
}
exports.anchorDraft = anchorDraft;
exports.anchorOf = anchorOf;
exports.anchorTrace = anchorTrace;
exports.callsAround = callsAround;
exports.inlineCalls = inlineCalls;
exports.originOf = originOf;
exports.originalOf = originalOf;
