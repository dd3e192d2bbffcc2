"use strict";
const require_core = require("./core.js");
const require_comparison = require("./model.comparison.shared.js");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_lookup = require("./formats.bpmn.lookup.shared.js");
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_vocabulary = require("./checks.diff.properties.vocabulary.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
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
		const called = require_labelled_net.both(processes, (process, side) => this.callees[side].calledFrom(process));
		return require_labelled_net.both(processes, (process, side) => {
			if (called[side].size === 0) return process;
			const other = side === 0 ? 1 : 0;
			const theirs = this.nodesBelow(processes[other], other);
			const theirCalls = new Set(theirs.filter(({ kind }) => kind === "callActivity").map(({ id }) => id));
			const theirNames = new Set(theirs.filter(require_outcome.isStep).flatMap(namesOf$2));
			const extracted = new Map();
			return require_inline.inlineCalls(process, ({ id, calledElement = "" }) => {
				const callee = this.callees[side].byId.get(calledElement);
				if (!callee) return void 0;
				if (called[other].has(calledElement)) return this.leadsToChange(calledElement) ? callee : void 0;
				if (theirCalls.has(id)) return void 0;
				return require_core.cached(extracted, callee.process, () => this.nodesBelow(callee.process, side).some((node) => require_outcome.isStep(node) && namesOf$2(node).some((name) => theirNames.has(name)))) ? callee : void 0;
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
		const [before, after] = require_labelled_net.both(this.callees, ({ byId }) => byId.get(id));
		if (!before || !after || !(before.file ?? after.file)) return false;
		return [id, ...this.callees[1].calledFrom(after.process)].some((each) => this.isEdited(each));
	}
	isEdited(id) {
		return require_core.cached(this.edited, id, () => {
			const [before, after] = require_labelled_net.both(this.callees, ({ byId }) => byId.get(id));
			if (!before || !after || !(before.file ?? after.file)) return false;
			return !before.file || !after.file || !differOnlyInLayout([before.file.document.root, after.file.document.root]);
		});
	}
};
function namesOf$2({ id, label }) {
	return [id, label ?? id];
}
// src/checks/diff/marks.ts
var Marker = class {
	marks = require_labelled_net.both([0, 1], () => new Map());
	get all() {
		return require_labelled_net.both(this.marks, (marks) => [...marks]);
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
		for (const pair of edited) require_labelled_net.both(pair, (element, side) => this.changed(element, side));
	}
	addRules(files) {
		const rules = require_labelled_net.both(files, ({ document }) => {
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
		const sketches = require_labelled_net.both(files, (file) => file.sketches().map(({ sketch }) => sketch));
		const nodes = require_outcome.pairBy(require_labelled_net.both(sketches, (list) => list.flatMap((sketch) => sketch.nodes)), ({ id }) => id, ({ shape, label }) => `${shape} ${label}`);
		const newIds = new Map(nodes.pairs.map(([before, after]) => [before.id, after.id]));
		const edges = require_outcome.pairBy(require_labelled_net.both(sketches, (list, side) => list.flatMap((sketch) => sketch.edges.map((edge) => {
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
// src/checks/diff/properties/words.ts
var LONGEST_VALUE = 160;
var CONTEXT = 30;
function settingInWords(of, { name, values }) {
	const [before, after] = excerpts(values[0] ?? "", values[1] ?? "");
	const setting = `${require_core.shorten(name)} of ${of}`;
	if (values[0] === void 0) return `Setting added: ${setting}${after && ` is \`${after}\``}.`;
	if (values[1] === void 0) return `Setting removed: ${setting}${before && ` was \`${before}\``}.`;
	return `Setting changed: ${setting} was \`${before}\` and is now \`${after}\`.`;
}
function excerpts(before, after) {
	let [head, tail] = [0, 0];
	const shortest = Math.min(before.length, after.length);
	if (Math.max(before.length, after.length) > LONGEST_VALUE) {
		while (head < shortest && before[head] === after[head]) head++;
		while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
	}
	const folded = [before, after].map((text) => text.replace(/\s+/g, " "));
	const showsSpace = folded[0] === folded[1];
	return [before, after].map((text) => {
		const from = Math.max(0, head - CONTEXT);
		const to = Math.min(text.length - Math.max(0, tail - CONTEXT), from + LONGEST_VALUE);
		const part = text.slice(from, to).toWellFormed();
		const line = showsSpace ? part.replaceAll("\n", "\\n").replaceAll("	", "\\t") : part.replace(/\s+/g, " ");
		return `${from > 0 ? "\u2026" : ""}${line}${to < text.length ? "\u2026" : ""}`;
	});
}
// src/checks/diff/rules/behavior-change.ts
var GRADES = {
	sound: "sound",
	"sound alone": "sound for one case but not for several at once",
	"dead elements": "unsound (an element can never run)",
	unsound: "unsound (a case can go wrong)"
};
function behaviorChange(change) {
	return {
		rule: require_core.BEHAVIOR_CHANGE,
		at: change.at,
		...wordsOf(change)
	};
}
function wordsOf(change) {
	const subject = (...details) => [change.kind, ...details].join(" ").trim();
	const when = (values) => values ? ` when ${values}` : "";
	const at = require_core.quote(change.at);
	switch (change.kind) {
		case "added": return {
			summary: `Now possible: ${sequenceInWords(change)}.`,
			subject: subject(),
			trace: change.trace
		};
		case "setting": return {
			summary: settingInWords(change.of, change),
			subject: subject(change.name, change.was?.id)
		};
		case "label": return {
			summary: `Label moved: ${at} now stands where ${require_core.quote(change.was)} stood.`,
			subject: subject()
		};
		case "step": return {
			summary: `${change.isNew ? "Added" : "Removed"}: ${change.step.describe ? require_core.quote(change.step) : `the step "${stepName(change.step)}"`}.`,
			subject: subject(change.step.id)
		};
		case "successor": return {
			summary: `Flow changed: ${change.of} now leads to ${change.values[1]} instead of ${change.values[0]}.`,
			subject: subject()
		};
		case "message": {
			const [from, to] = change.ends;
			return {
				summary: `${change.isNew ? "Added" : "Removed"}: the message flow from ${require_core.quote(from)} to ${require_core.quote(to)}.`,
				subject: subject(from.id, to.id)
			};
		}
		case "removed": return {
			summary: `No longer possible: ${sequenceInWords(change)}.`,
			subject: subject()
		};
		case "refusal": return {
			summary: `Only in the ${change.isNew ? "new" : "old"} version: ${change.summary}`,
			subject: subject(change.isNew ? "new" : "old")
		};
		case "verdict": return {
			summary: `Verdict changed: ${at} was ${GRADES[change.before]} and is now ${GRADES[change.after]}.`,
			subject: subject()
		};
		case "model": return {
			summary: `${change.isNew ? "Added" : "Removed"}: the whole of ${require_core.quote(change.model)}.`,
			subject: subject(change.model.id)
		};
		case "route": {
			const { gained, lost, values } = change;
			const ends = [gained, lost].flatMap((end) => end ? require_core.quote(end) : []).join(" instead of ");
			return {
				summary: `Condition changed: ${at} ${gained ? "now" : "no longer"} leads to ${ends}${when(values)}.`,
				subject: subject(gained?.id ?? "-", lost?.id)
			};
		}
		case "guard": return {
			summary: `Guard changed: ${at} can ${change.opens ? "now" : "no longer"} fire${when(change.values)}.`,
			subject: subject(change.opens ? "opens" : "closes")
		};
		case "writes": {
			const [before, after] = [change.before, change.after].map((names) => names.join(", ") || "nothing");
			return {
				summary: `Data changed: ${at} now writes ${after} instead of ${before}.`,
				subject: subject()
			};
		}
		case "variable": return {
			summary: `Data changed: ${change.name} was ${change.before}, and is now ${change.after}.`,
			subject: subject(change.name)
		};
	}
}
var LONGEST_SEQUENCE = 10;
function sequenceInWords({ tasks, contrast, missing }) {
	const kept = [
		.5,
		tasks.length - 1.5,
		contrast?.at ?? 0,
		contrast?.kind === "before" ? contrast.later : 0
	];
	const words = [];
	tasks.forEach((task, index) => {
		const isShown = tasks.length <= LONGEST_SEQUENCE || kept.some((near) => Math.abs(near - index) <= 1);
		if (isShown || words.at(-1) !== "\u2026") words.push(isShown ? stepName(task) : "\u2026");
	});
	const sequence = words.join(" \u2192 ") || "finishing with no task done";
	if (!contrast) return sequence;
	if (contrast.kind === "without") return `${sequence}, without ${namesOf$1(missing)}`;
	const task = stepName(tasks[contrast.at]);
	if (contrast.kind === "before") return `${sequence}, with ${task} before ${stepName(tasks[contrast.later])}`;
	if (contrast.kind === "again") return `${sequence}, with ${task} repeated`;
	return tasks.length > 1 ? `${sequence}, with ${task}` : sequence;
}
function stepName(step) {
	const event = step.label === void 0 && !step.describe ? step.events?.at(0) : void 0;
	return event ? `${require_core.nameOf$1(step)} (${event.kind})` : require_core.titleOf(step);
}
var LONGEST_LIST = 4;
function namesOf$1(elements) {
	const names = elements.map(stepName);
	if (names.length > LONGEST_LIST) names.splice(3, 1e400, `${names.length - LONGEST_LIST + 1} more`);
	return [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
}
// src/checks/diff/difference.ts
function noDifference() {
	return {
		changes: [],
		doubts: [],
		renames: [],
		migration: [],
		assumptions: [],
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
	add({ changes, doubts, assumptions = [] }, models = [null, null]) {
		for (const change of changes) {
			const draft = behaviorChange(change);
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
		for (const text of assumptions) this.difference.assumptions.push(`Assumed: ${text}.`);
	}
	build(hasFlow) {
		const { changes, doubts } = this.difference;
		const changesFlow = changes.some(({ change }) => change.kind !== "setting" || FLOW_SETTINGS.test(change.name));
		const isSameFlow = hasFlow && (changesFlow || doubts.length === 0) ? !changesFlow : void 0;
		const assumptions = changes.length > 0 ? [] : this.difference.assumptions;
		return {
			...this.difference,
			assumptions,
			isSameFlow,
			marked: {
				marks: this.marker.all,
				inOld: this.inOld
			}
		};
	}
};
var SAME_FLOW = "The flow itself is the same: only settings changed.";
// src/checks/diff/bpmn/extraction.ts
var CALL_PLUMBING = /^(called process|called element (binding|type)|inherit (variables|business key))$/;
var PROCESS_PLUMBING = /^(executable flag|history time to live|version tag|is startable in tasklist)$/;
function beyondExtraction(call, callee) {
	return [...call.filter((each) => !isPlumbing(each)), ...callee.filter(({ name }) => !PROCESS_PLUMBING.test(name))];
}
function isPlumbing({ name, parts }) {
	if (CALL_PLUMBING.test(name)) return parts.every(({ name, value }) => /^(id|binding type)$/.test(name) || value === "true");
	const passesAll = ({ name, value }) => name === "business key" || value === "all";
	return (name === require_vocabulary.inWords("in") || name === require_vocabulary.inWords("out")) && parts.length > 0 && parts.every(passesAll);
}
function lostVariables(call) {
	if (!["camunda7", "flowable"].includes(call.parent.engine.name)) return [];
	const usage = new require_usage.Usage(call.body);
	const inside = require_usage.usersIn(call.body);
	const doubts = [];
	const needed = inside.flatMap((user) => usage.readsAt(user)).find(({ by, mayBeBean }) => by !== "name" && (by === "condition" || !mayBeBean));
	if (needed && !passesAll(call, "in")) doubts.push(`whether the steps called by ${require_core.quote(call)} still see ${needed.name}: the call does not pass all variables`);
	const later = require_core.reachable(require_outcome.nodesAfter(call), (node) => [
		...require_outcome.nodesAfter(node),
		...node.boundaries,
		...node === call ? [] : node.body?.nodes ?? []
	]);
	const awaited = [...call.outgoing, ...[...later].flatMap((node) => [node, ...node.outgoing])].flatMap((user) => usage.readsAt(user)).filter(({ by, mayBeBean }) => by !== "name" && (by === "condition" || !mayBeBean)).find(({ name }) => inside.some((user) => usage.declaresWrite(user, name) || usage.unseenAt(user, name)));
	if (awaited && !passesAll(call, "out")) doubts.push(`whether ${awaited.name} has the same value after ${require_core.quote(call)}: the call does not give all variables back`);
	return doubts;
}
function passesAll({ xml }, direction) {
	return Object.entries(xml.attributes).some(([key, value]) => key.endsWith(":inheritVariables") && value === "true") && direction === "in" || xml.children.some(({ children }) => children.some(({ name, attributes }) => name === direction && attributes.variables === "all"));
}
// src/checks/diff/bpmn/settings.ts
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
	const [old, now] = require_labelled_net.both(processes, ({ element }) => element);
	const flags = executableFlagsOf(processes);
	const isDeployed = processes.every(({ engine }) => engine.name !== "standard");
	add(now, old, require_core.quote(now), require_labelled_net.both(processes, (process, side) => [
		...require_outcome.property("process id", isDeployed ? process.element.id : void 0),
		...require_outcome.property(require_vocabulary.inWords("isExecutable"), flags?.[side]),
		...properties[side].ofProcess(process).filter(({ name }) => name !== require_vocabulary.inWords("isExecutable"))
	]));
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
		return beyondExtraction(own, callee);
	};
	for (const pair of [
		...nodes.pairs,
		...copies,
		...flows.pairs
	]) {
		const lists = require_labelled_net.both(pair, (element, side) => settingsOf(element, side, pair[1 - side]));
		const places = lists.every(({ length }) => length > 0) && !isFollowed(pair[0]) && !isFollowed(pair[1]) ? [placesOf(pair, elements), restartsOf(pair, elements)] : [];
		add(pair[1], pair[0], described(pair[1]), require_labelled_net.both(lists, (list, side) => [...list, ...places.flatMap((place) => place[side])]));
	}
	for (const side of [0, 1]) for (const element of [...nodes.rest[side].filter((node) => !require_outcome.isStep(node)), ...flows.rest[side]]) {
		const lists = require_labelled_net.startingWith([settingsOf(element, side), []], side);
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
function placesOf(pair, elements) {
	if ("kind" in pair[0] && require_outcome.isStep(pair[0])) return [[], []];
	const steps = require_labelled_net.both(pair, (element) => "kind" in element && element.body ? require_core.nodesIn(element.body).filter(require_outcome.isStep) : require_outcome.stepsAfter(element));
	const isShared = (step) => !require_outcome.isStep(step) || elements.twinOf(step) !== void 0;
	if (!steps.flat().every(isShared) || elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return [[], []];
	return require_labelled_net.both(steps, (list, side) => {
		const word = "kind" in pair[side] && pair[side].body ? "around" : "before";
		return require_outcome.property("place", `${word} ${namesOf(list)}`);
	});
}
function restartsOf(pair, elements) {
	const steps = require_labelled_net.both(pair, (element) => {
		const scope = "kind" in element ? governedBy(element) : void 0;
		return (scope?.body?.nodes.length ? require_core.nodesIn(scope.body) : scope ? [scope] : []).filter((node) => require_outcome.isStep(node) && scope && require_outcome.nodesUpToSteps(require_outcome.nodesAfter(node)).has(scope));
	});
	if (elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return [[], []];
	if (!steps.flat().every((step) => elements.twinOf(step))) return [[], []];
	return require_labelled_net.both(steps, (list) => require_outcome.property("restart", list.length > 0 ? `after ${namesOf(list)}` : void 0));
}
function governedBy(node) {
	if (node.body) return node;
	if (!require_core.hasEvent(node, "timer")) return void 0;
	const { owner } = node.parent;
	return node.kind === "start" && owner?.isEventSubProcess ? owner.parent.owner : node.host;
}
function namesOf(steps) {
	return steps.map(require_outcome.shownName).join(", ");
}
function executableFlagsOf(processes) {
	const written = require_labelled_net.both(processes, ({ element }) => require_core.flagOf(element.xml.attributes.isExecutable));
	const flags = require_labelled_net.both(processes, ({ engine: { vendor } }, side) => (written[side] ?? (vendor && require_core.PROFILES[vendor].executableByDefault))?.toString());
	const [before, after] = require_labelled_net.both(processes, ({ engine }) => engine.name === "standard");
	if (written.every((flag) => flag === void 0)) return void 0;
	return !flags.includes(void 0) || before !== after ? flags : void 0;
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
	const changed = [...waiting, ...flows.pairs.filter(([{ target }]) => require_core.isJoin(target))].flatMap(([before, after]) => before.id === after.id ? [] : `Id changed: ${described(after)} was ${before.id} and is now ${after.id}. Instances that wait there cannot migrate by id.`);
	const moved = waiting.flatMap(([before, after]) => {
		const [from, to] = [before, after].map((node) => require_inline.originOf(node)?.call && require_inline.originOf(node)?.process.element);
		return Boolean(from) === Boolean(to) ? [] : `Moved: ${require_core.quote(after)} is ${to ? "now" : "no longer"} in the called process ${require_core.quote(to ?? from)}. Instances that wait there cannot migrate by id.`;
	});
	return [...changed, ...moved];
}
function canWait(node, properties) {
	if (properties.some(({ name }) => /^(async|job$)/.test(name)) || require_core.isJoin(node)) return true;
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
	const flows = require_labelled_net.both(collaborations, (list, side) => list.flatMap(({ messageFlows }) => messageFlows).flatMap((flow) => {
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
function rewiredBorders(elements) {
	const isBorder = (node) => !require_outcome.isStep(node) && !node.parent.owner && node.label !== void 0;
	const kept = elements.nodes.pairs.filter((pair) => pair.every(isBorder) && pair[0].label === pair[1].label);
	const ends = new Set(kept.flat().filter(({ kind }) => kind === "end"));
	const starts = kept.filter(([{ kind }]) => kind === "start");
	const steps = elements.nodes.pairs.filter(([node]) => require_outcome.isStep(node));
	return [...starts, ...steps].flatMap((pair) => {
		const next = require_labelled_net.both(pair, (node) => require_outcome.stepsAfter(node).filter((each) => ends.has(each) || require_outcome.isStep(each) && !require_outcome.isStep(node)));
		const [before, after] = require_labelled_net.both(next, (list) => {
			const names = new Set(list.filter((each) => ends.has(each)).map(({ label }) => label));
			return JSON.stringify([elements.keyOf(list), [...names].sort()]);
		});
		if (before === after || next.some(({ length }) => length === 0)) return [];
		const [was, at] = pair;
		return [{
			kind: "successor",
			at,
			was,
			of: require_core.quote(at),
			values: require_labelled_net.both(next, (list) => require_core.quoteAll(list))
		}];
	});
}
function movedBranches(split, elements) {
	if (split.some(({ outgoing }) => outgoing.length < 2)) return [];
	const labelled = require_labelled_net.both(split, ({ outgoing }) => outgoing.filter(({ label }) => label !== void 0));
	const [before, after] = require_labelled_net.both(labelled, (flows) => require_core.groupBy(flows, (flow) => elements.keyOf(require_outcome.stepsAfter(flow))));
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
		const values = require_labelled_net.both(steps, (list) => require_core.quoteAll(list) || "nothing");
		changes.push({
			kind: "successor",
			at: pair[1],
			was: pair[0],
			of: name,
			values
		});
	};
	const starts = require_labelled_net.both(processes, (process) => require_core.startsOf$1(process).flat());
	if (starts[1].some(wanted)) compare(require_labelled_net.both(processes, ({ element }) => element), "the start", require_labelled_net.both(starts, require_outcome.firstStepsAt));
	for (const pair of [...elements.nodes.pairs, ...elements.copies].filter(([, node]) => wanted(node))) {
		const [was, at] = pair;
		if (require_outcome.isStep(at)) compare(pair, require_core.quote(at), require_labelled_net.both(pair, require_outcome.stepsAfter));
		const forksOrJoins = Math.max(at.incoming.length, at.outgoing.length) > 1;
		if (require_core.isGateway(at) && forksOrJoins && was.kind !== at.kind) {
			const values = require_labelled_net.both(pair, ({ xml }) => require_vocabulary.inWords(xml.name));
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
			const values = require_labelled_net.both([was.host, at.host], (host) => host.label ?? host.id);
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
var missingValues = require_core.lazyModule("./checks.diff.bpmn.missing-values.js");
function withConditions(sequences, processes, elements, { data, settings, maxStates }) {
	if (!data || !processes.some(require_core.hasConditions)) return sequences;
	const { letters } = elements.matching;
	const found = conditions.compareConditions(processes, letters, settings.variables, new require_core.Budget(maxStates));
	const outcome = require_outcome.merged([
		sequences,
		found.outcome,
		...require_outcome.isUnchanged(sequences) ? [found.ifSameSequences] : []
	]);
	const changes = rewritten(elements, outcome, require_outcome.isUnchanged(outcome) ? missingValues.differsInThrowing : () => true);
	return require_outcome.merged([outcome, {
		changes,
		doubts: []
	}]);
}
function rewritten({ flows }, { changes }, counts) {
	const told = new Set(changes.flatMap(({ kind, at }) => kind === "route" ? at : []));
	return flows.pairs.flatMap(([was, at]) => {
		const values = require_labelled_net.both([was, at], conditions.heededConditionOf);
		const [before, after] = require_labelled_net.both([was, at], (flow, side) => values[side] && conditions.spellingOf(flow));
		const isShown = [was, at].some(({ source, condition }) => source.outgoing.length < 2 && !condition) && changes.some(({ kind }) => kind === "added" || kind === "removed");
		if (before === after || told.has(at.source) || isShown || !counts([was, at])) return [];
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
	if (changes.length + flow.changes.length === 0) changes.push(...rewiredBorders(elements));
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
		const nodes = require_labelled_net.both(processes, require_core.nodesIn);
		const isOld = new Set(nodes[0]);
		const settingsOf = (node) => require_outcome.signatureOf(properties[isOld.has(node) ? 0 : 1].of(node));
		const pairRest = (wanted, key) => {
			const left = require_labelled_net.both(nodes, (list) => list.filter((node) => wanted(node) && !this.twins.has(node)));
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
		const rest = require_labelled_net.both(nodes, (list) => list.filter((node) => !this.twins.has(node)));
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
		this.flows = require_outcome.pairBy(require_labelled_net.both(processes, (process) => require_core.scopesIn(process).flatMap(({ flows }) => flows)), (flow) => ends(flow) && `${ends(flow)} ${flow.id}`, ends, ({ id }) => id);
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
			const [before, after] = require_labelled_net.both(pair, (node) => require_core.groupBy(new Set(neighboursOf(node).filter((each) => !this.twins.has(each))), (each) => this.sortOf(each)));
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
	const renames = require_outcome.renamesOf(require_labelled_net.both(models, ({ tasks }) => tasks)).filter(([old, now]) => letters.has(old) && letters.get(old) === letters.get(now));
	const moved = require_outcome.movedLabels(renames);
	const hasMoved = new Set(moved.map(({ at }) => at));
	const labels = {
		changes: moved,
		doubts: []
	};
	const hasSameShape = require_outcome.isUnchanged(flow) && require_outcome.haveSameShape(require_labelled_net.both(models, (model) => require_outcome.labelledNet(model, letters)));
	const difference = { renames: renames.filter(([, now]) => !hasMoved.has(now)) };
	const firingPart = (model) => data && model.pnml?.hasData ? dataNets.firingPartOf(model, settings.variables, new require_core.Budget(maxStates)) : model;
	const [before, after] = models;
	if (!before.process || !after.process || !before.properties || !after.properties) return {
		...difference,
		outcome: require_outcome.merged([flow, labels]),
		isSameNet: hasSameShape,
		ifUnsound: () => hasSameShape || !require_outcome.isUnchanged(flow) || haveSameNormalForm(require_labelled_net.both(models, firingPart), letters, maxStates) ? require_outcome.UNCHANGED : require_outcome.doubt(`what changed in the cases of ${name} that never finish: those that do are the same`)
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
	return require_outcome.haveSameShape(require_labelled_net.both(models, (model) => require_sequences.normalForm(require_outcome.labelledNet(model, letters), new require_core.Budget(maxStates))));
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
	const models = require_labelled_net.both([0, 1], (each) => each === side ? model : {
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
	const compare = (numbering) => require_sequences.compareLanguages(require_labelled_net.both(models, (model) => require_outcome.labelledNet(model, numbering)), new require_core.Budget(maxStates));
	let surplus = compare(letters);
	const ofTasks = new Map([...letters].filter(([step]) => !step.events?.length));
	if (surplus.includes(void 0) && ofTasks.size < letters.size) {
		const coarse = compare(ofTasks);
		surplus = require_labelled_net.both(surplus, (found, side) => found ?? (coarse[side] === "included" ? void 0 : coarse[side]));
	}
	return require_sequences.sequenceOutcome(models, letters, surplus, new require_core.Budget(maxStates));
}
// src/checks/diff/deployment.ts
function changedRefusals(reports, root) {
	const [before, after] = require_labelled_net.both(reports, ({ models }) => String([...new Set(models.map(({ engine }) => engine))].sort()));
	if (before !== after) return [];
	const refusals = require_labelled_net.both(reports, ({ findings }) => findings.filter(({ rule }) => rule === "undeployable"));
	const { rest } = require_outcome.pairBy(refusals, ({ subject, element }) => `${subject} ${element}`, ({ subject }) => String(subject));
	return rest.flatMap((list, side) => list.map(({ summary }) => ({
		kind: "refusal",
		at: root,
		summary,
		isNew: side === 1
	})));
}
// src/checks/diff/file-settings.ts
function changedParts(files, root) {
	const roots = require_labelled_net.both(files, ({ document }) => document.root);
	const isPart = ({ attributes, name }) => attributes.id !== void 0 && !/^(textAnnotation|association|knowledgeSource|DMNDI)$/.test(name);
	const { pairs, rest } = require_outcome.pairBy(require_labelled_net.both(roots, ({ children }) => children.filter(isPart)), ({ name, attributes }) => `${name} ${attributes.id}`);
	const settings = (pair, at, of) => require_outcome.changedProperties(require_labelled_net.both(pair, (xml, side) => xml === roots[side] ? require_outcome.readerOf(xml).own(xml, isPart) : require_outcome.readerOf(roots[side]).whole(xml))).map((change) => ({
		kind: "setting",
		at,
		was: require_core.elementOf(pair[0]),
		of,
		...change
	}));
	return [
		...settings(roots, root, "the file"),
		...pairs.flatMap((pair) => settings(pair, require_core.elementOf(pair[1]), require_core.quote(require_core.elementOf(pair[1])))),
		...rest[0].map(require_core.elementOf).map((model) => ({
			kind: "model",
			at: root,
			was: model,
			model,
			isNew: false
		})),
		...rest[1].map(require_core.elementOf).map((model) => ({
			kind: "model",
			at: model,
			model,
			isNew: true
		}))
	];
}
function changedFileSettings(files, root) {
	const isDrawing = files.every(({ document }) => require_outcome.readerOf(document.root).isDrawing);
	const lists = require_labelled_net.both(files, ({ document }) => {
		const reader = require_outcome.readerOf(document.root);
		const isCovered = ({ name, namespace }) => namespace === document.root.namespace && !/^(extensionElements|import|global\w+)$/.test(name);
		const collaborations = document.root.children.filter(({ name }) => name === "collaboration");
		const all = [document.root, ...collaborations].flatMap((xml) => reader.own(xml, isCovered));
		return isDrawing ? all.filter(({ vendor }) => vendor) : all;
	});
	const engines = require_labelled_net.both(files, engineOf);
	const categories = categoriesOf(files);
	const withEngine = require_labelled_net.both(lists, (list, side) => [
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
function engineOf(file) {
	const { successor } = require_outcome.readerOf(file.document.root);
	const vendor = (file.models.filter(require_core.isProcess).find((model) => require_core.isExecutable(model.process))?.process)?.engine.vendor;
	if (vendor === "camunda8" || vendor === "jbpm") return require_core.PROFILES[vendor].title;
	if (successor) return require_core.PROFILES[successor === "camunda" ? "camunda7" : "flowable"].title;
	const namesPlatform = Object.keys(file.document.root.attributes).some((key) => key.endsWith(":executionPlatform"));
	return vendor && namesPlatform ? require_core.PROFILES[vendor].title : void 0;
}
var DEFAULT_NAMESPACE = /bpmn\.io|camunda\.(org|com)|(activiti|flowable)\.org|signavio\.com|omg\.org/;
function categoriesOf(files) {
	const [before, after] = require_labelled_net.both(files, ({ document }) => document.root.attributes);
	const isRead = files[1].models.some(({ engine }) => engine === "camunda7" || engine === "flowable");
	const isChosen = before.exporter === after.exporter && !DEFAULT_NAMESPACE.test(after.targetNamespace ?? "");
	return isRead && isChosen ? [before.targetNamespace, after.targetNamespace] : void 0;
}
// src/checks/diff/rest-of-file.ts
var UNREAD$1 = /^(graphics|graphicsDefault|coordinates|description|documentation|toolInfo|name|flow)$/;
var IDENTITY = /^(xmlns|xsi:|(epc|def)?id$|name$|defRef$)/i;
function restOfFile(files) {
	const [before, after] = require_labelled_net.both(files, ({ document }) => factsOf(document.root));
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
	const models = require_labelled_net.both(reports, (report, side) => report.models.find(({ id }) => id === ids[side]));
	const countsCases = models.every((model) => model?.generalized === "sound" || model?.generalized === "unsound");
	const [before, after] = require_labelled_net.both(models, (model, side) => model ? gradeOf(model, reports[side], countsCases) : "sound");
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
		const versions = require_labelled_net.both(files, (file, side) => require_outcome.versionOf(file, files[1 - side]));
		const [before, after] = require_labelled_net.both(versions, ({ models }) => models);
		const formats = require_labelled_net.both(files, ({ format }) => format.id);
		const hasFlow = files.some(({ models }) => models.some((model) => model.behaviour ?? require_core.isTimedNet(model)));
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
		const lists = require_labelled_net.both(versions, ({ collaborations }) => collaborations);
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
		if (this.builder.difference.changes.length === 0) this.addChanges(changedRefusals(reports, this.root));
	}
	comparePair(pair) {
		const { builder, calls } = this;
		const [{ process: old }, { process: now }] = pair;
		const processes = calls && old && now && calls.inlined([old, now]);
		const models = processes ? require_labelled_net.both(pair, (model, side) => require_outcome.withEvents(model, processes[side], this.context)) : pair;
		const difference = compareModels(models, this.context);
		const { outcome, renames, elements } = difference;
		const ids = require_labelled_net.both(models, ({ element }) => element.id);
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
		const outcome = loneModel(process && this.calls ? require_outcome.withEvents(model, process, this.context) : model, side, side === 1 ? element : this.root, this.context);
		this.builder.add(outcome, side === 1 ? [null, element.id] : [element.id, null]);
	}
	compareTimedNets() {
		const reports = this.check(this.context.maxStates);
		const { pairs } = require_outcome.pairBy(require_labelled_net.both(reports, ({ models }) => models), ({ id }) => id, () => "any");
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
	const forms = require_labelled_net.both(contents, formIn);
	if (forms.includes(void 0) || forms.every((form) => form instanceof require_core.UnreadableError)) return void 0;
	for (const [side, form] of forms.entries()) if (form instanceof require_core.UnreadableError) return unreadableVersion(require_outcome.SIDES[side], form);
	const lists = require_labelled_net.both(contents, (content) => propertiesOf(JSON.parse(require_core.decode(content).text), 0));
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
		const { rule, summary, subject } = behaviorChange(change);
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
	const check = (maxStates) => require_labelled_net.both(contents, (content, side) => side === 1 && checked && isCheckedAlike ? checked : require_core.checkFile("", content, {
		...context,
		settings,
		maxStates,
		edits: false,
		location: locations[side]
	}));
	try {
		const documents = readBoth(contents, readModelXml);
		const files = readBoth(documents, (document) => require_core.readModelFile(document, context.settings));
		const [before, after] = require_labelled_net.both(files, (file, side) => require_core.isBpmn(file) ? new Callees(file, locations[side]) : void 0);
		const calls = before && after && new Calls([before, after]);
		if (differOnlyInLayout(require_labelled_net.both(documents, ({ root }) => root)) && !calls?.leadToChanges) return noDifference();
		return new FileComparison(files, context, check, calls).run();
	} catch (error) {
		if (!(error instanceof UnreadableVersion)) throw error;
		return error.difference;
	}
}
function readBoth(sources, read) {
	return require_labelled_net.both(sources, (source, side) => {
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
	const openReplaced = (path, content) => require_core.openModelFile(content, repository.settingsOf(path));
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
exports.SAME_FLOW = SAME_FLOW;
exports.compareFiles = compareFiles;
exports.repositoryWith = repositoryWith;
