"use strict";
const require_core = require("./core.js");
const require_comparison = require("./model.comparison.shared.js");
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_lookup = require("./formats.bpmn.lookup.shared.js");
const require_vocabulary = require("./checks.diff.properties.vocabulary.shared.js");
const require_sequences = require("./checks.diff.sequences.shared.js");
const require_read = require("./formats.form.read.shared.js");
// src/checks/diff/layout.ts
var LAYOUT_ELEMENTS = new Set(["graphics", "arcpath"]);
var LAYOUT_ATTRIBUTE = /^(position|nameOffset|markingOffset)[XY]$/;
function differOnlyInLayout(roots) {
	const pending = [roots];
	for (let pair; pair = pending.pop();) {
		if (contentOf(pair[0]) !== contentOf(pair[1])) return false;
		const [ours, theirs] = pair.map(({ children }) => children.filter(({ name }) => !LAYOUT_ELEMENTS.has(name)));
		if (ours.length !== theirs.length) return false;
		ours.forEach((child, index) => pending.push([child, theirs[index]]));
	}
	return true;
}
function contentOf({ name, namespace, attributes, text }) {
	const kept = Object.entries(attributes).filter(([key]) => !LAYOUT_ATTRIBUTE.test(key));
	return JSON.stringify([
		name,
		namespace,
		kept,
		text.trim().replaceAll("\r\n", "\n")
	]);
}
// src/checks/diff/bpmn/calls.ts
var Callees = class {
	location;
	byId = new Map();
	own;
	constructor(file, location) {
		this.location = location;
		const { processes } = file.definitions;
		this.own = new Map(processes.toReversed().map((process) => [process.element.id, process]));
		const pending = processes.map((process) => ({ process }));
		for (const caller of pending) for (const id of calledIdsIn(caller.process)) {
			if (this.byId.has(id)) continue;
			const callee = this.find(id, caller);
			this.byId.set(id, callee);
			if (callee?.file) pending.push(callee);
		}
	}
	calledFrom(process) {
		return require_core.reachable(calledIdsIn(process), (id) => calledIdsIn(this.byId.get(id)?.process));
	}
	find(id, caller) {
		const own = this.own.get(id);
		if (own) return { process: own };
		const from = require_lookup.locationOf(caller.process) ?? this.location;
		const process = from && require_lookup.findProcess(from, id);
		const found = process && require_lookup.locationOf(process);
		const document = found?.repository.open(found.path)?.document;
		return process && found && document && found.path !== this.location?.path ? {
			process,
			file: {
				path: found.path,
				document
			}
		} : void 0;
	}
};
function calledIdsIn(process) {
	return process ? require_core.nodesIn(process).flatMap(({ calledElement }) => calledElement ?? []) : [];
}
var Calls = class {
	callees;
	edited = new Map();
	constructor(callees) {
		this.callees = callees;
	}
	get leadToChanges() {
		return [...this.callees[1].byId.keys()].some((id) => this.isEdited(id));
	}
	inlined(processes) {
		const called = require_outcome.both(processes, (process, side) => this.callees[side].calledFrom(process));
		return require_outcome.both(processes, (process, side) => {
			if (called[side].size === 0) return process;
			const other = side === 0 ? 1 : 0;
			const theirs = this.nodesBelow(processes[other], other);
			const theirCalls = new Set(theirs.filter(({ kind }) => kind === "callActivity").map(({ id }) => id));
			const theirNames = new Set(theirs.filter(require_outcome.isStep).flatMap(namesOf));
			const extracted = new Map();
			return require_inline.inlineCalls(process, ({ id, calledElement = "" }) => {
				const callee = this.callees[side].byId.get(calledElement);
				if (!callee) return void 0;
				if (called[other].has(calledElement)) return this.leadsToChange(calledElement) ? callee : void 0;
				if (theirCalls.has(id)) return void 0;
				return require_core.cached(extracted, callee.process, () => this.nodesBelow(callee.process, side).some((node) => require_outcome.isStep(node) && namesOf(node).some((name) => theirNames.has(name)))) ? callee : void 0;
			}).process;
		});
	}
	hasMoved({ element: { id } }, side) {
		return this.callees[1 - side].byId.get(id)?.file !== void 0;
	}
	nodesBelow(process, side) {
		const callees = this.callees[side];
		return [process, ...[...callees.calledFrom(process)].flatMap((id) => callees.byId.get(id)?.process ?? [])].flatMap(require_core.nodesIn);
	}
	leadsToChange(id) {
		const [before, after] = require_outcome.both(this.callees, ({ byId }) => byId.get(id));
		if (!before || !after || !(before.file ?? after.file)) return false;
		return [id, ...this.callees[1].calledFrom(after.process)].some((each) => this.isEdited(each));
	}
	isEdited(id) {
		return require_core.cached(this.edited, id, () => {
			const [before, after] = require_outcome.both(this.callees, ({ byId }) => byId.get(id));
			if (!before || !after || !(before.file ?? after.file)) return false;
			return !before.file || !after.file || !differOnlyInLayout([before.file.document.root, after.file.document.root]);
		});
	}
};
function namesOf({ id, label }) {
	return [id, label ?? id];
}
// src/checks/diff/marks.ts
var Marker = class {
	marks = require_outcome.both([0, 1], () => new Map());
	get all() {
		return require_outcome.both(this.marks, (marks) => [...marks]);
	}
	changed(element, side) {
		const id = element && require_inline.anchorOf(element).id;
		if (id && !this.marks[side].has(id)) this.marks[side].set(id, "changed");
	}
	lone(element, side) {
		if (require_inline.anchorOf(element).id === element.id) this.marks[side].set(element.id, side === 0 ? "removed" : "added");
		else this.changed(element, side);
	}
	addProcess(elements) {
		const { nodes, flows } = elements;
		for (const side of [0, 1]) for (const element of [...nodes.rest[side], ...flows.rest[side]]) this.lone(element, side);
		const edited = [...nodes.pairs.filter(([before, after]) => before.label !== after.label || before.xml.name !== after.xml.name), ...flows.pairs.filter(([before, after]) => before.condition !== after.condition || before.isDefault !== after.isDefault || elements.twinOf(before.source) !== after.source || elements.twinOf(before.target) !== after.target)];
		for (const pair of edited) require_outcome.both(pair, (element, side) => this.changed(element, side));
	}
	addRules(files) {
		const rules = require_outcome.both(files, ({ document }) => {
			const reader = require_outcome.readerOf(document.root);
			return reader.elements.filter(({ name }) => name === "rule").map((xml) => ({
				id: require_core.idOf(xml),
				text: require_outcome.signatureOf(reader.whole(xml))
			}));
		});
		const edited = require_outcome.pairBy(rules, ({ id, text }) => `${id} ${text}`, ({ text }) => text).rest;
		const { pairs, rest } = require_outcome.pairBy(edited, ({ id }) => id);
		for (const side of [0, 1]) {
			for (const [{ id }] of pairs) this.marks[side].set(id, "changed");
			for (const { id } of rest[side]) if (id) this.marks[side].set(id, side === 0 ? "removed" : "added");
		}
	}
	addSketches(files) {
		const sketches = require_outcome.both(files, (file) => file.sketches().map(({ sketch }) => sketch));
		const nodes = require_outcome.pairBy(require_outcome.both(sketches, (list) => list.flatMap((sketch) => sketch.nodes)), ({ id }) => id, ({ shape, label }) => `${shape} ${label}`);
		const newIds = new Map(nodes.pairs.map(([before, after]) => [before.id, after.id]));
		const edges = require_outcome.pairBy(require_outcome.both(sketches, (list, side) => list.flatMap((sketch) => sketch.edges.map((edge) => {
			const ends = [edge.from, edge.to].map((id) => side === 0 ? newIds.get(id) : id);
			return {
				...edge,
				key: JSON.stringify([ends, edge.kind])
			};
		}))), ({ key }) => key);
		for (const side of [0, 1]) {
			for (const { id } of [...nodes.rest[side], ...edges.rest[side]]) if (id) this.marks[side].set(id, side === 0 ? "removed" : "added");
			for (const pair of [...nodes.pairs, ...edges.pairs]) {
				const { id } = pair[side];
				if (id && pair[0].label !== pair[1].label) this.marks[side].set(id, "changed");
			}
		}
	}
};
// src/checks/diff/difference.ts
function noDifference() {
	return {
		changes: [],
		doubts: [],
		renames: [],
		migration: [],
		marked: {
			marks: [[], []],
			inOld: {}
		}
	};
}
function unreadableVersion(version, { position, message }) {
	const doubt = `Cannot tell what changed: the ${version} version is unreadable at line ${position.line}. ${message}`;
	return {
		...noDifference(),
		doubts: [doubt],
		unreadable: version
	};
}
var FLOW_SETTINGS = /^(condition|gateway|activity$)/;
var EDITS = new Set([
	"setting",
	"label",
	"route",
	"guard",
	"writes"
]);
var DifferenceBuilder = class {
	files;
	marker = new Marker();
	difference = noDifference();
	inOld = {};
	told = new Set();
	constructor(files) {
		this.files = files;
	}
	add({ changes, doubts }, models = [null, null]) {
		for (const change of changes) {
			const draft = require_core.behaviorChange(change);
			const trace = draft.trace && require_inline.anchorTrace(draft.trace);
			const finding = require_core.findingOf({
				...draft,
				at: require_inline.anchorOf(change.at),
				trace
			}, models[1], this.files[1]);
			if (this.told.has(finding.summary + require_comparison.changeKey(finding))) continue;
			this.told.add(finding.summary + require_comparison.changeKey(finding));
			this.difference.changes.push({
				change,
				finding
			});
			if (change.was) {
				const lost = change.kind === "removed" ? require_inline.anchorTrace(change.trace ?? []) : [];
				const old = {
					...draft,
					at: require_inline.anchorOf(change.was),
					trace: lost
				};
				this.inOld[require_comparison.changeKey(finding)] = require_core.findingOf(old, models[0], this.files[0]);
			}
			if (!EDITS.has(change.kind)) continue;
			this.marker.changed(change.was, 0);
			this.marker.changed(change.at, 1);
		}
		for (const text of doubts) this.difference.doubts.push(`Cannot tell ${text}.`);
	}
	build(hasFlow) {
		const { changes, doubts } = this.difference;
		const changesFlow = changes.some(({ change }) => change.kind !== "setting" || FLOW_SETTINGS.test(change.name));
		const isSameFlow = hasFlow && (changesFlow || doubts.length === 0) ? !changesFlow : void 0;
		return {
			...this.difference,
			isSameFlow,
			marked: {
				marks: this.marker.all,
				inOld: this.inOld
			}
		};
	}
};
var SAME_FLOW = "The flow itself is the same: only settings changed.";
// src/checks/diff/bpmn/settings.ts
var CALL_PLUMBING = /^(called process|called element (binding|type)|inherit (variables|business key))$/;
var PROCESS_PLUMBING = /^(executable flag|history time to live|version tag|is startable in tasklist)$/;
function changedSettings(processes, elements) {
	const { nodes, flows, copies, properties } = elements;
	const newIds = new Map(nodes.pairs.map(([before, after]) => [before.id, after.id]));
	const changes = [];
	const add = (at, was, of, lists) => {
		for (const change of require_outcome.changedProperties(lists, (id) => newIds.get(id) ?? id)) changes.push({
			kind: "setting",
			at,
			was,
			of,
			...change
		});
	};
	const [old, now] = require_outcome.both(processes, ({ element }) => element);
	const heedsFlag = processes.every(({ element }) => element.xml.attributes.isExecutable) || processes[0].engine.name === "standard" !== (processes[1].engine.name === "standard");
	const isDeployed = processes.every(({ engine }) => engine.name !== "standard");
	add(now, old, require_core.quote(now), require_outcome.both(processes, (process, side) => [...require_outcome.property("process id", isDeployed ? process.element.id : void 0), ...properties[side].ofProcess(process).filter(({ name }) => heedsFlag || name !== require_vocabulary.inWords("isExecutable"))]));
	const extracted = [];
	const settingsOf = (element, side, twin) => {
		const own = properties[side].of(element);
		if (!isFollowed(element)) return own;
		const callee = properties[side].ofCallee(element);
		if (twin && isFollowed(twin)) return [...own, {
			name: "called process's",
			parts: callee
		}];
		extracted.push(element);
		return [...own.filter((each) => !isPlumbing(each)), ...callee.filter(({ name }) => !PROCESS_PLUMBING.test(name))];
	};
	for (const pair of [
		...nodes.pairs,
		...copies,
		...flows.pairs
	]) {
		const lists = require_outcome.both(pair, (element, side) => settingsOf(element, side, pair[1 - side]));
		const places = lists.every(({ length }) => length > 0) && !isFollowed(pair[0]) && !isFollowed(pair[1]) ? placesOf(pair, elements) : [[], []];
		add(pair[1], pair[0], described(pair[1]), require_outcome.both(lists, (list, side) => [...list, ...places[side]]));
	}
	for (const side of [0, 1]) for (const element of [...nodes.rest[side].filter((node) => !require_outcome.isStep(node)), ...flows.rest[side]]) {
		const lists = require_outcome.startingWith([settingsOf(element, side), []], side);
		add(side === 1 ? element : now, side === 0 ? element : void 0, described(element), lists);
	}
	return {
		changes,
		doubts: extracted.flatMap(lostVariables)
	};
}
function described(element) {
	return "target" in element ? `the flow from ${require_core.quote(element.source)} to ${require_core.quote(element.target)}` : require_core.quote(element);
}
function isFollowed(element) {
	return "kind" in element && element.kind === "callActivity" && element.body !== void 0;
}
function isPlumbing({ name, parts }) {
	if (CALL_PLUMBING.test(name)) return parts.every(({ name, value }) => name === "id" || value === "true");
	const passesAll = ({ name, value }) => name === "business key" || value === "all";
	return (name === require_vocabulary.inWords("in") || name === require_vocabulary.inWords("out")) && parts.length > 0 && parts.every(passesAll);
}
function placesOf(pair, elements) {
	if ("kind" in pair[0] && require_outcome.isStep(pair[0])) return [[], []];
	const steps = require_outcome.both(pair, (element) => "kind" in element && element.body ? require_core.nodesIn(element.body).filter(require_outcome.isStep) : require_outcome.stepsAfter(element));
	const isShared = (step) => !require_outcome.isStep(step) || elements.twinOf(step) !== void 0;
	if (!steps.flat().every(isShared) || elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return [[], []];
	return require_outcome.both(steps, (list, side) => {
		const word = "kind" in pair[side] && pair[side].body ? "around" : "before";
		return require_outcome.property("place", `${word} ${list.map((step) => step.label ?? step.id).join(", ")}`);
	});
}
function lostVariables(call) {
	const { xml, body, parent } = call;
	if (!body || !["camunda7", "flowable"].includes(parent.engine.name) || !require_core.hasConditions(body)) return [];
	return Object.entries(xml.attributes).some(([key, value]) => key.endsWith(":inheritVariables") && value === "true") || xml.children.some(({ children }) => children.some(({ name, attributes }) => name === "in" && attributes.variables === "all")) ? [] : [`whether the conditions called by ${require_core.quote(call)} see the same values: the call does not pass all variables`];
}
// src/checks/diff/bpmn/migration.ts
var AWAITED = [
	"message",
	"timer",
	"signal",
	"conditional"
];
var RUNS_AT_ONCE = /^(class|expression|delegate expression|script|decision)$/;
function migrationBlockers({ nodes, flows, properties }) {
	const waiting = nodes.pairs.filter(([before]) => canWait(before, properties[0].of(before)));
	const changed = [...waiting, ...flows.pairs.filter(([{ target }]) => isJoin(target))].flatMap(([before, after]) => before.id === after.id ? [] : `Id changed: ${described(after)} was ${before.id} and is now ${after.id}. Instances that wait there cannot migrate by id.`);
	const moved = waiting.flatMap(([before, after]) => {
		const [from, to] = [before, after].map((node) => require_inline.originOf(node)?.call && require_inline.originOf(node)?.process.element);
		return Boolean(from) === Boolean(to) ? [] : `Moved: ${require_core.quote(after)} is ${to ? "now" : "no longer"} in the called process ${require_core.quote(to ?? from)}. Instances that wait there cannot migrate by id.`;
	});
	return [...changed, ...moved];
}
function isJoin({ kind, incoming }) {
	return incoming.length > 1 && (kind === "parallel" || kind === "inclusive" || kind === "complex");
}
function canWait(node, properties) {
	if (properties.some(({ name }) => /^(async|job$)/.test(name)) || isJoin(node)) return true;
	switch (node.kind) {
		case "task":
			if (node.xml.name === "task" || node.xml.name === "manualTask") return node.parent.engine.name === "standard";
			return !properties.some(({ name }) => RUNS_AT_ONCE.test(name));
		case "start": return node.parent.owner?.isEventSubProcess === true && AWAITED.some((kind) => require_core.hasEvent(node, kind));
		case "catch":
		case "boundary": return AWAITED.some((kind) => require_core.hasEvent(node, kind));
		default: return node.kind === "subProcess" || node.kind === "callActivity" || node.kind === "eventBased";
	}
}
// src/checks/diff/collaborations.ts
function pairCollaborations(collaborations) {
	const { pairs, rest } = require_outcome.pairBy(collaborations, ({ id }) => id, () => "any");
	return [...pairs, ...rest[1].map((added) => [void 0, added])].map(([before, after]) => ({
		before,
		after,
		hasSameMessages: loneMessages([before?.messageFlows ?? [], after.messageFlows]).flat().length === 0
	}));
}
function loneMessages(flows) {
	return require_outcome.pairBy(flows, ({ source, target }) => JSON.stringify([source?.id, target?.id]), ({ source, target }) => JSON.stringify([source, target].map((end) => end && (end.label ?? end.id)))).rest;
}
function changedMessages(collaborations, twinOf, root) {
	const flows = require_outcome.both(collaborations, (list, side) => list.flatMap(({ messageFlows }) => messageFlows).flatMap((flow) => {
		const { source, target } = flow;
		if (!source || !target || target.parent.engine.name !== "standard") return [];
		const ends = [source, target].map((end) => (side === 0 ? twinOf(end) : end)?.id);
		return {
			flow,
			ends: [source, target],
			key: JSON.stringify(ends)
		};
	}));
	return require_outcome.pairBy(flows, ({ key }) => key).rest.flatMap((list, side) => list.map(({ flow, ends }) => {
		return {
			kind: "message",
			...side === 1 ? { at: flow } : {
				at: root,
				was: flow
			},
			ends,
			isNew: side === 1
		};
	}));
}
// src/checks/diff/bpmn/labels.ts
function movedOtherLabels(elements) {
	const stayed = elements.nodes.pairs.filter(([node]) => !require_outcome.isStep(node)).filter(([before, after]) => {
		const sources = new Set(after.incoming.map(({ source }) => source));
		return before.incoming.every(({ source }) => sources.has(elements.twinOf(source) ?? source));
	});
	return [...require_outcome.movedLabels(stayed), ...elements.nodes.pairs.flatMap((pair) => movedBranches(pair, elements))];
}
function movedBranches(split, elements) {
	if (split.some(({ outgoing }) => outgoing.length < 2)) return [];
	const labelled = require_outcome.both(split, ({ outgoing }) => outgoing.filter(({ label }) => label !== void 0));
	const [before, after] = require_outcome.both(labelled, (flows) => require_core.groupBy(flows, (flow) => elements.keyOf(require_outcome.stepsAfter(flow))));
	const pairs = [...after].flatMap(([key, flows]) => {
		const olds = before.get(key) ?? [];
		return olds.length === 1 && flows.length === 1 ? [[olds[0], flows[0]]] : [];
	});
	return require_outcome.movedLabels(pairs);
}
// src/checks/diff/bpmn/unfinished.ts
function loneSteps(processes, elements, wanted) {
	const copies = new Set(elements.copies.flat());
	return elements.nodes.rest.flatMap((nodes, side) => nodes.filter((node) => require_outcome.isStep(node) && !copies.has(node) && wanted(node)).map((step) => {
		return {
			kind: "step",
			...side === 1 ? { at: step } : {
				at: processes[1].element,
				was: step
			},
			step,
			isNew: side === 1
		};
	}));
}
function isInCompensation(node) {
	for (let at = node; at; at = at.parent.owner) if (require_core.isCompensation(at)) return true;
	return false;
}
function rewired(processes, elements, wanted) {
	const changes = [];
	const compare = (pair, name, steps) => {
		if (elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return;
		const values = require_outcome.both(steps, (list) => require_core.quoteAll(list) || "nothing");
		changes.push({
			kind: "successor",
			at: pair[1],
			was: pair[0],
			of: name,
			values
		});
	};
	const starts = require_outcome.both(processes, (process) => require_core.startsOf$1(process).flat());
	if (starts[1].some(wanted)) compare(require_outcome.both(processes, ({ element }) => element), "the start", require_outcome.both(starts, require_outcome.firstStepsAt));
	for (const pair of [...elements.nodes.pairs, ...elements.copies].filter(([, node]) => wanted(node))) {
		const [was, at] = pair;
		if (require_outcome.isStep(at)) compare(pair, require_core.quote(at), require_outcome.both(pair, require_outcome.stepsAfter));
		const forksOrJoins = Math.max(at.incoming.length, at.outgoing.length) > 1;
		if (require_core.isGateway(at) && forksOrJoins && was.kind !== at.kind) {
			const values = require_outcome.both(pair, ({ xml }) => require_vocabulary.inWords(xml.name));
			changes.push({
				kind: "setting",
				at,
				was,
				of: require_core.quote(at),
				name: "gateway type",
				values
			});
		}
		if (was.host && at.host && elements.twinOf(was.host) !== at.host) {
			const values = require_outcome.both([was.host, at.host], (host) => host.label ?? host.id);
			changes.push({
				kind: "setting",
				at,
				was,
				of: require_core.quote(at),
				name: "activity",
				values
			});
		}
	}
	return changes;
}
// src/checks/diff/bpmn/compare-processes.ts
var conditions = require_core.lazyModule("./checks.diff.conditions.js");
function withConditions(sequences, processes, elements, { data, settings, maxStates }) {
	if (!data || !processes.some(require_core.hasConditions)) return sequences;
	const { letters } = elements.matching;
	const found = conditions.compareConditions(processes, letters, settings.variables, new require_core.Budget(maxStates));
	const outcome = require_outcome.merged([
		sequences,
		found.outcome,
		...require_outcome.isUnchanged(sequences) ? [found.ifSameSequences] : []
	]);
	return require_outcome.isUnchanged(outcome) ? outcome : require_outcome.merged([outcome, {
		changes: rewritten(elements, outcome),
		doubts: []
	}]);
}
function rewritten({ flows }, { changes }) {
	const told = new Set(changes.flatMap(({ kind, at }) => kind === "route" ? at : []));
	const textOf = (flow) => conditions.isHeeded(flow) ? flow.condition : void 0;
	return flows.pairs.flatMap(([was, at]) => {
		const values = require_outcome.both([was, at], textOf);
		const [before, after] = require_outcome.both(values, (text) => text?.replace(/\s+/g, " "));
		const isShown = [was, at].some(({ source, condition }) => source.outgoing.length < 2 && !condition) && changes.some(({ kind }) => kind === "added" || kind === "removed");
		if (before === after || told.has(at.source) || isShown) return [];
		return [{
			kind: "setting",
			at,
			was,
			of: described(at),
			name: "condition",
			values
		}];
	});
}
function besidesTheFlow(processes, elements, flow) {
	const shown = new Set(flow.changes.flatMap((change) => "tasks" in change ? [...change.tasks, ...change.missing] : []));
	const changes = [
		...loneSteps(processes, elements, (step) => !shown.has(step)),
		...rewired(processes, elements, isInCompensation),
		...movedOtherLabels(elements)
	];
	return require_outcome.merged([{
		changes,
		doubts: []
	}, changedSettings(processes, elements)]);
}
function inUnfinishedCases(processes, elements) {
	return rewired(processes, elements, (step) => !isInCompensation(step));
}
// src/checks/diff/bpmn/elements.ts
var ElementPairs = class {
	matching;
	properties;
	nodes;
	flows;
	copies = [];
	twins = new Map();
	numbers = new Map();
	pairs = [];
	constructor(processes, matching, properties) {
		this.matching = matching;
		this.properties = properties;
		const nodes = require_outcome.both(processes, require_core.nodesIn);
		const isOld = new Set(nodes[0]);
		const settingsOf = (node) => require_outcome.signatureOf(properties[isOld.has(node) ? 0 : 1].of(node));
		const pairRest = (wanted, key) => {
			const left = require_outcome.both(nodes, (list) => list.filter((node) => wanted(node) && !this.twins.has(node)));
			const keyOf = (node) => key(node) && `${this.sortOf(node)} ${key(node)}`;
			for (const pair of require_outcome.pairBy(left, keyOf).pairs) this.join(pair);
		};
		const isOther = (node) => !require_outcome.isStep(node);
		pairRest(require_outcome.isStep, ({ id }) => id);
		pairRest(require_outcome.isStep, settingsOf);
		pairRest(require_outcome.isStep, () => "any");
		if (!matching.hasNewIds) pairRest(isOther, ({ id, label }) => JSON.stringify([id, label]));
		if (!matching.hasNewIds) pairRest(isOther, ({ id }) => id);
		pairRest(isOther, ({ label }) => label);
		pairRest(isOther, settingsOf);
		this.pairNeighbours();
		pairRest(isOther, ({ id }) => id);
		const rest = require_outcome.both(nodes, (list) => list.filter((node) => !this.twins.has(node)));
		const originals = require_core.groupBy(this.pairs, ([node]) => matching.letters.get(node));
		rest.forEach((list, side) => {
			for (const node of list.filter(require_outcome.isStep)) {
				const original = originals.get(matching.letters.get(node))?.[0][1 - side];
				if (original) this.copies.push(side === 0 ? [node, original] : [original, node]);
			}
		});
		this.nodes = {
			pairs: this.pairs,
			rest
		};
		const ends = ({ source, target }) => this.twins.has(source) && this.twins.has(target) ? `${this.numbers.get(source)} ${this.numbers.get(target)}` : void 0;
		this.flows = require_outcome.pairBy(require_outcome.both(processes, (process) => require_core.scopesIn(process).flatMap(({ flows }) => flows)), (flow) => ends(flow) && `${ends(flow)} ${flow.id}`, ends, ({ id }) => id);
	}
	twinOf(node) {
		return this.twins.get(node);
	}
	keyOf(steps) {
		return String([...new Set(steps.map((step) => this.matching.letters.get(step) ?? -1))].sort());
	}
	sortOf(node) {
		if (require_outcome.isStep(node)) return `step ${this.matching.letters.get(node)}`;
		return require_core.isGateway(node) ? "gateway" : node.body ? "scope" : node.kind;
	}
	join([before, after]) {
		this.twins.set(before, after).set(after, before);
		this.numbers.set(before, this.pairs.length).set(after, this.pairs.length);
		this.pairs.push([before, after]);
	}
	pairNeighbours() {
		const directions = [
			(node) => node.outgoing.map(({ target }) => target),
			(node) => node.incoming.map(({ source }) => source),
			({ parent: { owner } }) => owner ? [owner] : []
		];
		for (const pair of this.pairs) for (const neighboursOf of directions) {
			const [before, after] = require_outcome.both(pair, (node) => require_core.groupBy(new Set(neighboursOf(node).filter((each) => !this.twins.has(each))), (each) => this.sortOf(each)));
			for (const [sort, ours] of before) if (ours.length === 1 && after.get(sort)?.length === 1) this.join([ours[0], after.get(sort)[0]]);
		}
	}
};
// src/checks/diff/compare-models.ts
var dataNets = require_core.lazyModule("./checks.diff.data-nets.js");
function compareModels(models, context) {
	const matching = require_outcome.matchTasks(models);
	const { letters } = matching;
	const { data, maxStates, settings } = context;
	const blocked = models.findIndex(({ obstacle }) => obstacle);
	const name = require_core.quote(models[1].element);
	let flow;
	if (blocked >= 0) flow = require_outcome.doubt(`which sequences of ${name} changed: the ${require_outcome.SIDES[blocked]} version ${models[blocked].obstacle?.reason}`);
	else if (data && models.some(({ pnml }) => pnml?.hasData)) flow = dataNets.compareDataNets(models, letters, settings.variables, new require_core.Budget(maxStates));
	else flow = compareSequences(models, letters, maxStates);
	const renames = require_outcome.renamesOf(require_outcome.both(models, ({ tasks }) => tasks)).filter(([old, now]) => letters.has(old) && letters.get(old) === letters.get(now));
	const moved = require_outcome.movedLabels(renames);
	const hasMoved = new Set(moved.map(({ at }) => at));
	const labels = {
		changes: moved,
		doubts: []
	};
	const hasSameShape = require_outcome.isUnchanged(flow) && require_outcome.haveSameShape(require_outcome.both(models, (model) => require_outcome.labelledNet(model, letters)));
	const difference = { renames: renames.filter(([, now]) => !hasMoved.has(now)) };
	const [before, after] = models;
	if (!before.process || !after.process || !before.properties || !after.properties) return {
		...difference,
		outcome: require_outcome.merged([flow, labels]),
		isSameNet: hasSameShape,
		ifUnsound: () => hasSameShape || !require_outcome.isUnchanged(flow) || haveSameNormalForm(models, letters, maxStates) ? require_outcome.UNCHANGED : require_outcome.doubt(`what changed in the cases of ${name} that never finish: those that do are the same`)
	};
	const processes = [before.process, after.process];
	const elements = new ElementPairs(processes, matching, [before.properties, after.properties]);
	flow = withConditions(flow, processes, elements, context);
	return {
		...difference,
		outcome: require_outcome.merged([
			flow,
			labels,
			besidesTheFlow(processes, elements, flow)
		]),
		isSameNet: hasSameShape && require_outcome.isUnchanged(flow),
		elements,
		ifUnsound: () => hasSameShape || flow.changes.length > 0 ? require_outcome.UNCHANGED : {
			changes: inUnfinishedCases(processes, elements),
			doubts: []
		}
	};
}
function haveSameNormalForm(models, letters, maxStates) {
	return require_outcome.haveSameShape(require_outcome.both(models, (model) => require_sequences.normalForm(require_outcome.labelledNet(model, letters), new require_core.Budget(maxStates))));
}
var NO_RUNS = {
	net: {
		places: [],
		transitions: [],
		initial: [],
		end: {
			kind: "markings",
			markings: []
		}
	},
	steps: [],
	tasks: [],
	traceOf: () => []
};
function loneModel(model, side, at, context) {
	const models = require_outcome.both([0, 1], (each) => each === side ? model : {
		...NO_RUNS,
		element: at
	});
	const sequences = !model.obstacle && !(context.data && model.pnml?.hasData) ? compareSequences(models, require_outcome.numberElements([model.tasks, []]), context.maxStates).changes : [];
	return {
		changes: [{
			kind: "model",
			at,
			was: side === 0 ? model.element : void 0,
			model: model.element,
			isNew: side === 1
		}, ...sequences.map((change) => ({
			...change,
			contrast: void 0
		}))],
		doubts: []
	};
}
function compareSequences(models, letters, maxStates) {
	const compare = (numbering) => require_sequences.compareLanguages(require_outcome.both(models, (model) => require_outcome.labelledNet(model, numbering)), new require_core.Budget(maxStates));
	let surplus = compare(letters);
	const ofTasks = new Map([...letters].filter(([step]) => !step.events?.length));
	if (surplus.includes(void 0) && ofTasks.size < letters.size) {
		const coarse = compare(ofTasks);
		surplus = require_outcome.both(surplus, (found, side) => found ?? (coarse[side] === "included" ? void 0 : coarse[side]));
	}
	return require_sequences.sequenceOutcome(models, letters, surplus, new require_core.Budget(maxStates));
}
// src/checks/diff/file-settings.ts
function changedParts(files, root) {
	const roots = require_outcome.both(files, ({ document }) => document.root);
	const isPart = ({ attributes, name }) => attributes.id !== void 0 && !/^(textAnnotation|association|knowledgeSource|DMNDI)$/.test(name);
	const { pairs, rest } = require_outcome.pairBy(require_outcome.both(roots, ({ children }) => children.filter(isPart)), ({ name, attributes }) => `${name} ${attributes.id}`);
	const settings = (pair, at, of) => require_outcome.changedProperties(require_outcome.both(pair, (xml, side) => xml === roots[side] ? require_outcome.readerOf(xml).own(xml, isPart) : require_outcome.readerOf(roots[side]).whole(xml))).map((change) => ({
		kind: "setting",
		at,
		was: elementOf(pair[0]),
		of,
		...change
	}));
	return [
		...settings(roots, root, "the file"),
		...pairs.flatMap((pair) => settings(pair, elementOf(pair[1]), require_core.quote(elementOf(pair[1])))),
		...rest[0].map(elementOf).map((model) => ({
			kind: "model",
			at: root,
			was: model,
			model,
			isNew: false
		})),
		...rest[1].map(elementOf).map((model) => ({
			kind: "model",
			at: model,
			model,
			isNew: true
		}))
	];
}
function changedFileSettings(files, root) {
	const lists = require_outcome.both(files, ({ document }) => {
		const reader = require_outcome.readerOf(document.root);
		const isCovered = ({ name, namespace }) => namespace === document.root.namespace && name !== "extensionElements" && !name.startsWith("global");
		const collaborations = document.root.children.filter(({ name }) => name === "collaboration");
		return [document.root, ...collaborations].flatMap((xml) => reader.own(xml, isCovered));
	});
	const engines = require_outcome.both(files, ({ document }) => require_outcome.readerOf(document.root).successor);
	const categories = categoriesOf(files);
	const withEngine = require_outcome.both(lists, (list, side) => [
		...list,
		...require_outcome.property("engine", engines[1 - side] && engines[side]),
		...require_outcome.property("category (target namespace)", categories?.[side])
	]);
	return require_outcome.changedProperties(withEngine).map((change) => ({
		kind: "setting",
		at: root,
		of: "the file",
		...change
	}));
}
var DEFAULT_NAMESPACE = /bpmn\.io|camunda\.(org|com)|(activiti|flowable)\.org|signavio\.com|omg\.org/;
function categoriesOf(files) {
	const [before, after] = require_outcome.both(files, ({ document }) => document.root.attributes);
	const isRead = files[1].models.some(({ engine }) => engine === "camunda7" || engine === "flowable");
	const isChosen = before.exporter === after.exporter && !DEFAULT_NAMESPACE.test(after.targetNamespace ?? "");
	return isRead && isChosen ? [before.targetNamespace, after.targetNamespace] : void 0;
}
function elementOf({ attributes, start, end }) {
	return {
		id: attributes.id ?? "",
		label: require_core.labelOf(attributes.name),
		start,
		end
	};
}
// src/checks/diff/rest-of-file.ts
var UNREAD$1 = /^(graphics|graphicsDefault|coordinates|description|documentation|toolInfo|name|flow)$/;
var IDENTITY = /^(xmlns|xsi:|(epc|def)?id$|name$|defRef$)/i;
function restOfFile(files) {
	const [before, after] = require_outcome.both(files, ({ document }) => factsOf(document.root));
	return files[0].format === files[1].format && before === after ? require_outcome.UNCHANGED : require_outcome.doubt("what else changed: in this format only the sequences and verdicts are compared");
}
function factsOf(root) {
	const elements = require_core.reachable([root], ({ children }) => children.filter(({ name }) => !UNREAD$1.test(name)));
	return [...elements].flatMap(({ children }) => {
		const label = children.find(({ name }) => name === "name")?.text.trim();
		return children.flatMap((child) => {
			const said = Object.entries(child.attributes).filter(([key]) => !IDENTITY.test(key));
			return elements.has(child) && (said.length > 0 || child.text.trim() !== "") ? JSON.stringify([
				label,
				child.name,
				said.sort(),
				child.text.trim()
			]) : [];
		});
	}).sort().join();
}
// src/checks/diff/verdicts.ts
function verdictOutcome(reports, ids, at) {
	const models = require_outcome.both(reports, (report, side) => report.models.find(({ id }) => id === ids[side]));
	const countsCases = models.every((model) => model?.generalized === "sound" || model?.generalized === "unsound");
	const [before, after] = require_outcome.both(models, (model, side) => model ? gradeOf(model, reports[side], countsCases) : "sound");
	if (before && after) return before === after ? require_outcome.UNCHANGED : {
		changes: [{
			kind: "verdict",
			at,
			before,
			after
		}],
		doubts: []
	};
	const without = before || after ? `the ${before ? "new" : "old"} version has none` : "neither version has one";
	return require_outcome.doubt(`whether the verdict of ${require_core.quote(at)} changed: ${without}`);
}
function gradeOf(model, { findings }, countsCases) {
	if (model.verdict === "sound") return countsCases && model.generalized === "unsound" ? "sound alone" : "sound";
	if (model.verdict !== "unsound") return void 0;
	const causes = findings.filter((finding) => finding.model === model.id && require_core.ruleWithId(finding.rule)?.bearsOnVerdict);
	return causes.length > 0 && causes.every(({ rule }) => rule === require_core.DEAD_ELEMENT.id) ? "dead elements" : "unsound";
}
// src/checks/diff/file-comparison.ts
var QUICK_CHECK_STATES = 1e4;
var FileComparison = class {
	files;
	context;
	check;
	calls;
	builder;
	root;
	inlined = new Set();
	twins = new Map();
	constructor(files, context, check, calls) {
		this.files = files;
		this.context = context;
		this.check = check;
		this.calls = calls;
		this.builder = new DifferenceBuilder(files);
		const { start, end } = files[1].document.root;
		this.root = {
			id: "",
			start,
			end
		};
	}
	run() {
		const { files, builder } = this;
		const versions = require_outcome.both(files, require_outcome.versionOf);
		const [before, after] = require_outcome.both(versions, ({ models }) => models);
		const formats = require_outcome.both(files, ({ format }) => format.id);
		const hasFlow = versions.some(({ models }) => models?.length !== 0);
		if (!hasFlow) builder.marker.addRules(files);
		else if (!this.calls) builder.marker.addSketches(files);
		if (!before || !after) this.compareTimedNets();
		else if (hasFlow) this.compareFlows([before, after], versions);
		const isSameFormat = formats[0] === formats[1];
		if (!hasFlow && isSameFormat) this.addChanges(changedParts(files, this.root));
		else if (this.calls) this.addChanges(changedFileSettings(files, this.root));
		else if (!formats.every((id) => id === "bpmn" || id === "pnml") && builder.difference.changes.length === 0) builder.add(restOfFile(files));
		return builder.build(hasFlow);
	}
	compareFlows(models, versions) {
		const { pairs, rest } = require_outcome.matchModels(models);
		const judged = pairs.map((pair) => this.comparePair(pair));
		for (const side of [0, 1]) for (const model of rest[side]) this.addLone(model, side);
		const poolsAreSame = judged.every(({ isSettled }) => isSettled);
		const lists = require_outcome.both(versions, ({ collaborations }) => collaborations);
		const collaborations = pairCollaborations(lists).map(({ before, after, hasSameMessages }) => ({
			ids: [before?.id, after.id],
			at: after,
			isSettled: poolsAreSame && hasSameMessages
		}));
		const { maxStates } = this.context;
		const isQuick = poolsAreSame && collaborations.every(({ isSettled }) => isSettled);
		const reports = this.check(isQuick ? Math.min(maxStates, QUICK_CHECK_STATES) : maxStates);
		const poolsAreSound = reports.every((report) => report.models.every(({ kind, verdict }) => kind === "collaboration" || verdict === "sound"));
		for (const each of poolsAreSound ? [...judged, ...collaborations] : judged) this.addVerdict(reports, each);
		if (!this.calls) return;
		const messages = changedMessages(lists, ({ id }) => this.twins.get(id), this.root);
		for (const { at, was } of messages) this.builder.marker.lone(was ?? at, was ? 0 : 1);
		if (this.builder.difference.changes.every(({ change }) => change.kind === "setting")) this.addChanges(messages);
	}
	comparePair(pair) {
		const { builder, calls } = this;
		const [{ process: old }, { process: now }] = pair;
		const processes = calls && old && now && calls.inlined([old, now]);
		const models = processes ? require_outcome.both(pair, (model, side) => require_outcome.withEvents(model, processes[side])) : pair;
		const difference = compareModels(models, this.context);
		const { outcome, renames, elements } = difference;
		const ids = require_outcome.both(models, ({ element }) => element.id);
		if (elements) {
			builder.marker.addProcess(elements);
			builder.difference.migration.push(...migrationBlockers(elements));
			for (const [before, after] of elements.nodes.pairs) this.twins.set(before.id, after);
		}
		for (const node of processes?.flatMap(require_core.nodesIn) ?? []) if (require_inline.originOf(node)?.call) this.inlined.add(require_inline.originOf(node)?.process);
		builder.add(outcome, ids);
		for (const [before, after] of renames) builder.difference.renames.push(`Renamed: ${require_core.quote(before)} is now ${require_core.quote(after)}.`);
		return {
			ids,
			at: models[1].element,
			isSettled: difference.isSameNet,
			ifUnsound: () => difference.ifUnsound()
		};
	}
	addLone(model, side) {
		const { process, element } = model;
		if (process) {
			for (const { nodes, flows } of require_core.scopesIn(process)) for (const each of [...nodes, ...flows]) this.builder.marker.lone(each, side);
			const startsItself = process.nodes.some(({ kind, events }) => kind === "start" && events.length > 0);
			if (this.inlined.has(process) && (!startsItself || this.calls?.hasMoved(process, side))) return;
		}
		const outcome = loneModel(process && this.calls ? require_outcome.withEvents(model, process) : model, side, side === 1 ? element : this.root, this.context);
		this.builder.add(outcome, side === 1 ? [null, element.id] : [element.id, null]);
	}
	compareTimedNets() {
		const reports = this.check(this.context.maxStates);
		const { pairs } = require_outcome.pairBy(require_outcome.both(reports, ({ models }) => models), ({ id }) => id, () => "any");
		for (const [before, { id }] of pairs) this.addVerdict(reports, {
			ids: [before.id, id],
			at: {
				...this.root,
				id
			},
			isSettled: true
		});
		this.builder.add(require_outcome.doubt("which sequences changed: those of timed nets are not compared"));
	}
	addVerdict(reports, { ids, at, isSettled, ifUnsound }) {
		const outcome = verdictOutcome(reports, ids, at);
		const models = [ids[0] ?? null, at.id];
		this.builder.add({
			changes: outcome.changes,
			doubts: isSettled ? [] : outcome.doubts
		}, models);
		if (reports[1].models.find(({ id }) => id === ids[1])?.verdict !== "sound" && outcome.changes.length === 0) this.builder.add(ifUnsound?.() ?? require_outcome.UNCHANGED, models);
	}
	addChanges(changes) {
		this.builder.add({
			changes,
			doubts: []
		});
	}
};
// src/checks/diff/forms.ts
var MAX_DEPTH = 40;
var UNREAD = new Set([
	"exporter",
	"schemaVersion",
	"executionPlatformVersion",
	"layout"
]);
function compareForms(contents) {
	const forms = require_outcome.both(contents, formIn);
	if (forms.includes(void 0) || forms.every((form) => form instanceof require_core.UnreadableError)) return void 0;
	for (const [side, form] of forms.entries()) if (form instanceof require_core.UnreadableError) return unreadableVersion(require_outcome.SIDES[side], form);
	const lists = require_outcome.both(contents, (content) => propertiesOf(JSON.parse(require_core.decode(content).text), 0));
	const changes = require_outcome.changedProperties(lists).map((setting) => {
		const change = {
			kind: "setting",
			at: {
				id: "",
				start: 0,
				end: 0
			},
			of: "the form",
			...setting
		};
		const { rule, summary, subject } = require_core.behaviorChange(change);
		return {
			change,
			finding: require_core.fileFinding(rule, {
				summary,
				subject
			})
		};
	});
	return {
		...noDifference(),
		changes
	};
}
function formIn(content) {
	try {
		return require_read.readForm(content);
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return error;
		throw error;
	}
}
function propertiesOf(json, depth) {
	return Object.entries(json).flatMap(([name, value]) => {
		if (UNREAD.has(name) || name === "id" && depth > 0) return [];
		return (Array.isArray(value) ? value : [value]).flatMap((item) => {
			if (typeof item === "string") return require_outcome.property(name, item);
			if (typeof item !== "object" || item === null || depth > MAX_DEPTH) return require_outcome.property(name, JSON.stringify(item));
			const key = "key" in item && typeof item.key === "string" ? item.key : void 0;
			const parts = propertiesOf(item, depth + 1).filter((part) => key === void 0 || part.name !== "key");
			return [{
				name: key === void 0 ? name : `field "${key}"`,
				parts
			}];
		});
	});
}
// src/checks/diff/compare-files.ts
var UnreadableVersion = class extends Error {
	difference;
	constructor(difference) {
		super();
		this.difference = difference;
	}
};
function compareFiles(contents, context, { checked, oldLocation } = {}) {
	const ofForms = compareForms(contents);
	if (ofForms) return ofForms;
	const { variables, engine, tasks, calls: candidates } = context.settings;
	const settings = {
		...require_core.NO_SETTINGS,
		variables,
		engine
	};
	const isCheckedAlike = [tasks, candidates].every((declared) => !declared?.length);
	const locations = [oldLocation, context.location];
	const check = (maxStates) => require_outcome.both(contents, (content, side) => side === 1 && checked && isCheckedAlike ? checked : require_core.checkFile("", content, {
		...context,
		settings,
		maxStates,
		edits: false,
		location: locations[side]
	}));
	try {
		const documents = readBoth(contents, readModelXml);
		const files = readBoth(documents, (document) => require_core.readModelFile(document, context.settings));
		const [before, after] = require_outcome.both(files, (file, side) => require_core.isBpmn(file) ? new Callees(file, locations[side]) : void 0);
		const calls = before && after && new Calls([before, after]);
		if (differOnlyInLayout(require_outcome.both(documents, ({ root }) => root)) && !calls?.leadToChanges) return noDifference();
		return new FileComparison(files, context, check, calls).run();
	} catch (error) {
		if (!(error instanceof UnreadableVersion)) throw error;
		return error.difference;
	}
}
function readBoth(sources, read) {
	return require_outcome.both(sources, (source, side) => {
		try {
			return read(source);
		} catch (error) {
			throw error instanceof require_core.UnreadableError ? new UnreadableVersion(unreadableVersion(require_outcome.SIDES[side], error)) : error;
		}
	});
}
function readModelXml(content) {
	const document = require_core.readXml(content);
	require_core.formatOf(document);
	return document;
}
// src/checks/diff/other-files.ts
function repositoryWith(repository, isLeftOut, replaced = new Map()) {
	const listed = new Map();
	const opened = new Map();
	const openReplaced = (path, content) => {
		try {
			return require_core.readModelFile(require_core.readXml(content), repository.settingsOf(path));
		} catch (error) {
			if (error instanceof require_core.UnreadableError) return void 0;
			throw error;
		}
	};
	return {
		named: repository.named.filter((path) => !isLeftOut(path)),
		lacks: (name) => repository.lacks?.(name) ?? false,
		settingsOf: (path) => repository.settingsOf(path),
		files: (name) => require_core.cached(listed, String(name), () => {
			const others = [...replaced.keys()].filter((path) => name.test(path.slice(path.lastIndexOf("/") + 1)));
			return [...new Set([...repository.files(name).filter((path) => !isLeftOut(path)), ...others])].sort(require_core.compareText);
		}),
		read: (path) => replaced.get(path)?.() ?? (isLeftOut(path) ? void 0 : repository.read(path)),
		open(path) {
			const content = replaced.get(path);
			if (content) return require_core.cached(opened, path, () => openReplaced(path, content()));
			return isLeftOut(path) ? void 0 : repository.open(path);
		}
	};
}
Object.defineProperty(exports, "SAME_FLOW", {
	enumerable: true,
	get: function() {
		return SAME_FLOW;
	}
});
exports.compareFiles = compareFiles;
exports.repositoryWith = repositoryWith;
