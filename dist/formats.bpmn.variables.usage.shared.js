"use strict";
const require_core = require("./core.js");
const require_uses = require("./expr.uses.shared.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_scripts = require("./formats.bpmn.variables.scripts.shared.js");
// src/formats/bpmn/variables/reads.ts
var KINDS = {
	conditionExpression: "condition",
	inputParameter: "input",
	input: "input",
	outputParameter: "output",
	output: "output",
	in: "call",
	multiInstanceLoopCharacteristics: "loop",
	loopCharacteristics: "loop",
	loopCardinality: "loop",
	loopCondition: "loop",
	completionCondition: "completion",
	condition: "event",
	timeDate: "event",
	timeDuration: "event",
	timeCycle: "event"
};
var NOT_VARIABLES = /^(?:name|id|label)$|(?:^|:)(?:delegateExpression|variableMappingDelegateExpression)$/;
var readsOf = require_core.memoized((at) => require_markup.partsOf(at).flatMap((xml) => readsIn(at, xml)));
function readsIn(at, xml) {
	const { name, attributes, text } = xml;
	if (name === "out") return [];
	const by = (Object.hasOwn(KINDS, name) ? KINDS[name] : void 0) ?? "attribute";
	const reads = [];
	for (const [key, value = ""] of Object.entries(attributes)) {
		if (NOT_VARIABLES.test(key)) continue;
		if (require_markup.isZeebe(xml)) {
			if (value.startsWith("=") && name !== "header") reads.push(...readsOfExpression(at, by, require_uses.parseFeel(value)));
		} else if (/[$#]\{/.test(value)) reads.push(...readsOfExpression(at, by, require_uses.parseJuel(value)));
		else if (value && (name === "in" && key === "source" || by === "loop" && key.endsWith(":collection"))) reads.push({
			...require_markup.useOf(at, value.trim()),
			by,
			throws: by === "loop" ? "always" : "never"
		});
	}
	if (text.trim() === "" || name === "userTaskForm") return reads;
	const isTest = /condition/i.test(name);
	const mayBeFeel = isTest || by === "event";
	const parsed = require_markup.isScriptPart(xml) || !(mayBeFeel || /[$#]\{/.test(text)) ? void 0 : mayBeFeel ? require_uses.parseExpression(text, attributes.language) : require_uses.parseJuel(text);
	if (parsed?.status === "valid") return [...reads, ...readsOfExpression(at, by, parsed)];
	if (!isTest && !require_markup.isScriptPart(xml)) return reads;
	const named = require_scripts.usesOfScript(text).reads;
	for (const each of require_scripts.freeNamesOf(text)) reads.push({
		...require_markup.useOf(at, each),
		by: "name"
	});
	return [...reads, ...named.map((each) => ({
		...require_markup.useOf(at, each),
		by: isTest ? by : "script",
		isGuarded: true
	}))];
}
function readsOfExpression(at, by, parsed) {
	if (parsed.status !== "valid") return [];
	const { reads, methods } = require_uses.usesOf(parsed);
	const paths = pathsIn(parsed.tree);
	const guarded = new Set([...reads.flatMap(({ name, isTest }) => isTest ? name : []), ...nullTests(parsed.tree)]);
	return reads.map(({ name, throws, mayBeBean }) => ({
		at,
		by,
		name,
		path: paths.get(name) ?? name,
		isCalled: methods.some(({ bean }) => bean === name) || void 0,
		throws,
		mayBeBean,
		isGuarded: guarded.has(name)
	}));
}
function nullTests(tree) {
	const isNull = (part) => part.kind === "literal" && part.value === null;
	const variableOf = (part) => part.kind === "name" ? part.name : part.kind === "call" ? require_uses.accessOf(part)?.variable : part.kind === "property" ? variableOf(part.of) : void 0;
	return require_parser.nodesOf(tree).flatMap((node) => {
		if (node.kind === "unary" && node.operator === "empty") return variableOf(node.operand) ?? [];
		if (node.kind !== "binary" || !(isNull(node.left) || isNull(node.right))) return [];
		return variableOf(isNull(node.left) ? node.right : node.left) ?? [];
	});
}
function pathsIn(tree) {
	const paths = new Map();
	const visit = (part, fields) => {
		if (part.kind === "property") return visit(part.of, [part.name, ...fields]);
		for (const child of require_parser.childrenOf(part)) visit(child, []);
		if (part.kind !== "name") return;
		const earlier = paths.get(part.name) ?? fields;
		const differs = earlier.findIndex((field, at) => field !== fields[at]);
		paths.set(part.name, earlier.slice(0, differs < 0 ? void 0 : differs));
	};
	visit(tree, []);
	return new Map([...paths].map(([name, fields]) => [name, [name, ...fields].join(".")]));
}
// src/formats/bpmn/variables/usage.ts
var Usage = class {
	process;
	additions;
	written = new Map();
	locals = new Map();
	all;
	writers;
	readers;
	constructor(process, additions = {}) {
		this.process = process;
		this.additions = additions;
	}
	get users() {
		return this.all ??= [this.process.element, ...usersIn(this.process)];
	}
	get writes() {
		return this.writers ??= byName(this.users.flatMap((user) => this.writesAt(user)));
	}
	get reads() {
		return this.readers ??= byName(this.users.flatMap((user) => this.readsAt(user)));
	}
	writesAt(user) {
		return require_core.cached(this.written, user, () => {
			const { writes } = require_uses.effectsOf(user);
			return (require_markup.isNode(user) ? this.additions.writes?.(user, writes) : void 0) ?? writes;
		});
	}
	readsAt(user) {
		const added = require_markup.isNode(user) ? this.additions.reads?.(user) : void 0;
		return added?.length ? [...readsOf(user), ...added] : readsOf(user);
	}
	unseenAt(user, variable) {
		const { unseen } = require_uses.effectsOf(user);
		if (unseen && require_markup.isNode(user) && this.additions.listsWrites?.(user)) return void 0;
		if (!unseen || variable === void 0) return unseen;
		return [
			"user",
			"worker",
			"message"
		].includes(unseen) && !isSeenByOwnFlows(user) && this.localsOf(user).has(require_markup.rootOf(variable)) ? void 0 : unseen;
	}
	mentionsAt(user) {
		return require_uses.effectsOf(user).mentions;
	}
	declaresWrite(user, variable) {
		const name = require_markup.rootOf(variable);
		const showsLocals = require_markup.isNode(user) && (user.body !== void 0 || isSeenByOwnFlows(user));
		return this.writesAt(user).some((write) => write.name === name && (showsLocals || this.holderOf(write) !== user)) || this.mentionsAt(user).has(name) || require_uses.copiesAllBack(user);
	}
	holderOf(use) {
		const { at, name } = use;
		if (require_markup.isNode(at) && "isLocal" in use && use.isLocal) return at;
		const scope = require_markup.isFlow(at) ? at.source.parent : require_markup.isNode(at) ? at.parent : void 0;
		const first = require_markup.isNode(at) ? seesOwnLocals(use, this.writesAt(at)) ? at : void 0 : void 0;
		if (first) return first;
		if (require_markup.isFlow(at) && isSeenByOwnFlows(at.source) && this.localsOf(at.source).has(name)) return at.source;
		for (let node = scope?.owner; node; node = node.parent.owner) if (this.localsOf(node).has(name)) return node;
	}
	localsOf(user) {
		return require_core.cached(this.locals, user, () => new Set(this.writesAt(user).flatMap((write) => write.isLocal ? write.name : [])));
	}
};
function usersIn(scope) {
	return require_core.scopesIn(scope).flatMap(({ nodes, flows }) => [...nodes, ...flows]);
}
function byName(uses) {
	return require_core.groupBy(uses, ({ name }) => name);
}
function seesOwnLocals(use, writes) {
	const locals = writes.filter(({ name, isLocal }) => isLocal && name === use.name);
	if (locals.length === 0) return false;
	const isLoop = locals.some(({ by }) => by === "loop");
	return (writes.includes(use) ? use.by === "output" || use.by === "collection" : use.by === "input") ? isLoop && use.by !== "collection" : true;
}
function isSeenByOwnFlows(user) {
	return require_markup.isNode(user) && user.outgoing.some(({ condition }) => condition) && !require_markup.partsOf(user).some(require_markup.isZeebe);
}
exports.Usage = Usage;
exports.readsOfExpression = readsOfExpression;
exports.usersIn = usersIn;
