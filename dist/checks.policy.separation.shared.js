"use strict";
const require_core = require("./core.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_messages = require("./checks.collaboration.messages.shared.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
const require_parse = require("./expr.parse.shared.js");
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
// src/checks/policy/bpmn/case.ts
function caseOf(element, processes, home, { messages, unheeding } = {
	messages: [],
	unheeding: []
}) {
	const pools = processes.map(({ process }) => process);
	const nodes = pools.flatMap(require_core.nodesIn);
	const foreign = nodes.filter((node) => require_inline.originOf(node)?.file);
	const files = [...require_core.groupBy(foreign, (node) => require_inline.originOf(node)?.file?.path).values()].map((own) => ({
		own,
		tasks: require_inline_callees.fileOf(require_inline.originOf(own[0]), home).settings.tasks
	}));
	files.push({
		own: nodes,
		tasks: home.settings.tasks
	});
	const declarations = new Map(files.flatMap(({ own, tasks }) => [...require_core.declarationsOf(tasks, own)]));
	for (const [node, declaration] of declarations) if (require_inline.callsAround(node).some((call) => declarations.get(call) === declaration)) declarations.delete(node);
	return {
		element,
		pools,
		nodes,
		messages,
		unheeding,
		unfollowed: processes.flatMap((process) => process.unfollowed),
		tasks: files.flatMap(({ tasks }) => tasks),
		declarations
	};
}
function conversationsOf({ messageFlows }) {
	const links = messageFlows.flatMap(({ source, target }) => source && target ? [[require_core.processOf(source.parent), require_core.processOf(target.parent)]] : []);
	const groups = [];
	for (const [first] of links) {
		if (groups.some((group) => group.includes(first))) continue;
		groups.push([...require_core.reachable([first], (pool) => links.filter((link) => link.includes(pool)).flat())]);
	}
	return groups.filter((group) => group.length > 1);
}
function messagesAmong(collaboration, pools) {
	const copyOf = (node) => node && pools.get(require_core.processOf(node.parent))?.copyOf(node);
	const certain = new Set(require_messages.messagesOf(collaboration, "always").map(({ target }) => target));
	const messages = require_messages.messagesOf(collaboration, "once").flatMap((message) => {
		const [source, target] = [message.source, message.target].map(copyOf);
		return source && target ? {
			source,
			target,
			isSketch: !certain.has(message.target)
		} : [];
	});
	return {
		messages,
		unheeding: collaboration.messageFlows.flatMap(({ source, target }) => (source && copyOf(target)) ?? []).filter((node) => require_core.isActivity(node) && !messages.some(({ target }) => target === node))
	};
}
function insideOf({ body }) {
	return body ? require_core.nodesIn(body) : [];
}
function withOwners(node) {
	return [...require_core.reachable([node], ({ parent: { owner } }) => owner ? [owner] : [])];
}
function restartedPools({ messages }) {
	const starting = messages.filter(({ target }) => target.kind === "start" && !target.parent.owner);
	const isRepeated = (node) => node.repeats !== void 0 || require_core.reachable(require_core.successorsOf(node), require_core.successorsOf).has(node) || isSpawned(node);
	const often = [...require_core.groupBy(starting, ({ target }) => target.parent)].flatMap(([pool, sent]) => sent.length > 1 || withOwners(sent[0].source).some(isRepeated) ? pool : []);
	return require_core.reachable(often, (pool) => starting.flatMap(({ source, target }) => require_core.processOf(source.parent) === pool ? target.parent : []));
}
function isSpawned(node) {
	const spawns = (event) => !event.interrupting && !require_core.firesOnce(event);
	if (node.isEventSubProcess) return require_core.triggersOf(node).some(spawns);
	return [...require_core.reachable([node], ({ incoming }) => incoming.map(({ source }) => source))].some((other) => other.kind === "boundary" && spawns(other));
}
// src/checks/policy/bpmn/performers.ts
var lanesIn = require_core.memoized((process) => {
	const lanes = [];
	const add = (sets, parent) => {
		for (const xml of sets.flatMap((set) => require_core.childrenNamed(set, "lane"))) {
			const { id = "", name } = xml.attributes;
			const members = new Set(require_core.childrenNamed(xml, "flowNodeRef").map(({ text }) => text.trim()));
			lanes.push({
				id,
				name: require_core.labelOf(name) ?? id,
				members,
				parent,
				xml
			});
		}
	};
	add(require_core.scopesIn(process).flatMap(({ element }) => require_core.childrenNamed(element.xml, "laneSet")));
	for (const lane of lanes) add(require_core.childrenNamed(lane.xml, "childLaneSet"), lane);
	return lanes;
});
function lanesOf(pool) {
	const processes = require_core.scopesIn(pool).flatMap(({ nodes }) => (nodes[0] && require_inline.originOf(nodes[0])?.process) ?? []);
	return [...new Set(processes)].flatMap(lanesIn);
}
function laneOf(node) {
	for (const each of withOwners(node)) {
		const lane = lanesIn(require_inline.originOf(each)?.process ?? require_core.processOf(each.parent)).findLast(({ members }) => members.has(each.host?.id ?? each.id));
		if (lane) return lane;
	}
}
function commonLane(a, b) {
	const covers = (outer, inner) => [...require_core.reachable([inner], ({ parent }) => parent ? [parent] : [])].some((lane) => lane === outer || lane.name !== lane.id && lane.name.toLowerCase() === outer.name.toLowerCase());
	return covers(a, b) ? a : covers(b, a) ? b : void 0;
}
var ATTRIBUTES = [
	["assignee", "user"],
	["candidateUsers", "user"],
	["candidateGroups", "group"]
];
function performersOf(node) {
	const assigned = [node.xml, ...require_markup.partsNamed(node, "assignmentDefinition")].flatMap((xml) => ATTRIBUTES.flatMap(([attribute, kind]) => listed(require_markup.attributeOf(xml, attribute), kind)));
	const roles = require_markup.partsNamed(node, "humanPerformer", "potentialOwner", "performer").flatMap((role) => {
		const text = require_core.childNamed(require_core.childNamed(role, "resourceAssignmentExpression"), "formalExpression")?.text;
		const kind = role.name === "potentialOwner" && node.parent.engine.vendor !== "jbpm" ? "group" : "user";
		return listed(text ?? require_core.childNamed(role, "resourceRef")?.text, kind);
	});
	return [
		...assigned,
		...roles,
		...listed(inputOf(node, "ActorId"), "user"),
		...listed(inputOf(node, "GroupId"), "group")
	];
}
function inputOf(node, name) {
	const input = require_markup.partsOf(node).find((xml) => xml.name === "dataInput" && xml.attributes.name === name);
	const association = input && require_markup.partsNamed(node, "dataInputAssociation").find((xml) => require_core.childNamed(xml, "targetRef")?.text.trim() === input.attributes.id);
	const source = require_core.childNamed(association, "sourceRef")?.text.trim();
	return require_core.childNamed(require_core.childNamed(association, "assignment"), "from")?.text ?? (source && `#{${source}}`);
}
var FEEL_LITERALS = /^=\s*\[?\s*(?:"[^"]*"\s*,?\s*)+\]?$/;
function listed(written, kind) {
	const text = written?.trim() ?? "";
	if (text.startsWith("=") && !FEEL_LITERALS.test(text)) return [{
		kind,
		name: text.replace(/\s/g, ""),
		isComputed: true
	}];
	return (text.startsWith("=") ? text.replace(/^=|[[\]"]/g, "").split(",") : text.match(/(?:[$#]\{[^}]*\}|[^,])+/g) ?? []).flatMap((item) => {
		const [, role, inner] = /^\s*(user|group)\((.*)\)\s*$/.exec(item) ?? [];
		const name = (inner ?? item).trim().replace(/^[$#]\{\s*(["'])([^"']*)\1\s*\}$/, "$2");
		const isComputed = /[$#]\{/.test(name);
		const plain = isComputed ? name.replace(/\s/g, "").replaceAll("#{", "${") : name;
		return name ? {
			kind: role ?? kind,
			name: plain,
			isComputed
		} : [];
	});
}
// src/checks/policy/syntax.ts
var Scanner = class {
	offset = 0;
	text;
	start;
	known = {
		offset: 0,
		line: 0,
		lineStart: 0
	};
	constructor({ text, at }) {
		this.text = text;
		this.start = at;
	}
	get atEnd() {
		return this.skipSpace() === this.text.length;
	}
	skipSpace() {
		while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
		return this.offset;
	}
	peek(pattern) {
		pattern.lastIndex = this.skipSpace();
		return pattern.exec(this.text)?.[0];
	}
	take(pattern) {
		const match = this.peek(pattern);
		this.offset += match?.length ?? 0;
		return match;
	}
	expect(symbol) {
		if (!this.text.startsWith(symbol, this.skipSpace())) this.failExpecting(`"${symbol}"`);
		this.offset += symbol.length;
	}
	quoted() {
		const start = this.skipSpace();
		const quote = this.text.charAt(start);
		if (quote !== "\"" && quote !== "'") return void 0;
		let content = "";
		for (this.offset++; this.offset < this.text.length; this.offset++) {
			if (this.text[this.offset] === quote) return this.offset++, content;
			if (this.text[this.offset] === "\\") this.offset++;
			content += this.text.charAt(this.offset);
		}
		this.fail("This name has no closing quote.", start);
	}
	nameFrom(offset, written) {
		const name = written.replace(/\s+/g, " ").trim();
		if (name === "") this.fail("A name must not be empty.", offset);
		return {
			op: "atom",
			atom: {
				kind: "name",
				name,
				optional: this.take(/\?/y) !== void 0,
				at: this.positionAt(offset)
			}
		};
	}
	positionAt(offset) {
		if (offset < this.known.offset) this.known = {
			offset: 0,
			line: 0,
			lineStart: 0
		};
		for (const { known } = this; known.offset < offset; known.offset++) {
			if (this.text[known.offset] !== "\n") continue;
			known.line++;
			known.lineStart = known.offset + 1;
		}
		const { file, line, column } = this.start;
		return {
			file,
			line: line + this.known.line,
			column: column + offset - this.known.lineStart
		};
	}
	failExpecting(expected) {
		const found = this.peek(/[\p{L}\p{N}_]{1,40}|\S/uy);
		if (found !== void 0) this.fail(`Expected ${expected}, but found "${found}".`);
		this.fail(`Expected ${expected}, but the policy ends here.`, this.text.trimEnd().length);
	}
	fail(reason, offset = this.skipSpace()) {
		throw new require_core.ConfigError(reason, this.positionAt(offset));
	}
};
// src/checks/policy/templates.ts
var not = (a) => require_core.make("not", a);
var whenever = (a, b) => require_core.make("G", require_core.make("implies", a, b));
var never = (a) => require_core.make("G", not(a));
var times = (count) => count === 1 ? "once" : count === 2 ? "twice" : `${count} times`;
function atLeast(a, count) {
	let formula = require_core.make("F", a);
	for (let n = 1; n < count; n++) formula = require_core.make("F", require_core.make("and", a, require_core.make("X", formula)));
	return formula;
}
function unary(formula, demand) {
	return {
		arity: 1,
		counts: formula.length > 1,
		activation: 0,
		triggers: [],
		formula: (a, _, count) => formula(a, count),
		demand: (a, _, count) => demand(a, count)
	};
}
function binary(triggers, formula, demand) {
	return {
		arity: 2,
		activation: triggers[0] ?? 0,
		triggers,
		formula,
		demand
	};
}
function both(first, second) {
	return binary([0, 1], (a, b) => require_core.make("and", first.formula(a, b, 1), second.formula(a, b, 1)), (a, b) => `${first.demand(a, b, 1)}, and that ${second.demand(a, b, 1)}`);
}
var response = binary([0], (a, b) => whenever(a, require_core.make("F", b)), (a, b) => `${a} is followed by ${b}`);
var alternateResponse = binary([0], (a, b) => whenever(a, require_core.make("X", require_core.make("U", not(a), b))), (a, b) => `${a} is followed by ${b} before it happens again`);
var chainResponse = binary([0], (a, b) => whenever(a, require_core.make("X", b)), (a, b) => `the next step after ${a} is ${b}`);
var precedence = binary([1], (a, b) => require_core.make("W", not(b), a), (a, b) => `${b} happens only after ${a}`);
var alternatePrecedence = binary([1], (a, b) => require_core.make("and", require_core.make("W", not(b), a), whenever(b, require_core.make("WX", require_core.make("W", not(b), a)))), (a, b) => `${b} has ${a} before it anew each time`);
var chainPrecedence = binary([1], (a, b) => require_core.make("and", not(b), whenever(require_core.make("X", b), a)), (a, b) => `the last step before ${b} is ${a}`);
var notCoExistence = binary([0, 1], (a, b) => require_core.make("or", never(a), never(b)), (a, b) => `no case has both ${a} and ${b}`);
var notSuccession = binary([0, 1], (a, b) => whenever(a, require_core.make("WX", never(b))), (a, b) => `${b} never happens after ${a}`);
var notChainSuccession = binary([0, 1], (a, b) => whenever(a, require_core.make("WX", not(b))), (a, b) => `the next step after ${a} is never ${b}`);
var TEMPLATES = new Map(Object.entries({
	Existence: unary(atLeast, (a, count) => `${a} happens at least ${times(count)}`),
	Absence: unary((a, count) => not(atLeast(a, count)), (a, count) => count === 1 ? `${a} never happens` : `${a} happens at most ${times(count - 1)}`),
	Exactly: unary((a, count) => require_core.make("and", atLeast(a, count), not(atLeast(a, count + 1))), (a, count) => `${a} happens exactly ${times(count)}`),
	Init: unary((a) => a, (a) => `${a} is the first step`),
	End: unary((a) => require_core.make("F", require_core.make("and", a, require_core.make("WX", require_core.make("or")))), (a) => `${a} is the last step`),
	Choice: binary([], (a, b) => require_core.make("F", require_core.make("or", a, b)), (a, b) => `${a} or ${b} happens`),
	ExclusiveChoice: binary([], (a, b) => require_core.make("iff", require_core.make("F", a), never(b)), (a, b) => `${a} or ${b} happens, but not both`),
	RespondedExistence: binary([0], (a, b) => require_core.make("implies", require_core.make("F", a), require_core.make("F", b)), (a, b) => `a case with ${a} also has ${b}`),
	CoExistence: binary([0, 1], (a, b) => require_core.make("iff", require_core.make("F", a), require_core.make("F", b)), (a, b) => `a case has both ${a} and ${b}, or neither`),
	Response: response,
	AlternateResponse: alternateResponse,
	ChainResponse: chainResponse,
	Precedence: precedence,
	AlternatePrecedence: alternatePrecedence,
	ChainPrecedence: chainPrecedence,
	Succession: both(response, precedence),
	AlternateSuccession: both(alternateResponse, alternatePrecedence),
	ChainSuccession: both(chainResponse, chainPrecedence),
	NotCoExistence: notCoExistence,
	NotRespondedExistence: {
		...notCoExistence,
		triggers: [0]
	},
	NotSuccession: notSuccession,
	NotResponse: {
		...notSuccession,
		triggers: [0]
	},
	NotPrecedence: {
		...notSuccession,
		activation: 1,
		triggers: [1]
	},
	NotChainSuccession: notChainSuccession,
	NotChainResponse: {
		...notChainSuccession,
		triggers: [0]
	},
	NotChainPrecedence: {
		...notChainSuccession,
		activation: 1,
		triggers: [1]
	}
}));
// src/checks/policy/temporal.ts
var MAX_DEPTH = 100;
var WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_$.]|-[\p{L}\p{N}])`;
var sticky = (source) => new RegExp(source, "uy");
var spelled = (symbols, words) => sticky(`${symbols}|(?:${words})${WORD_END}`);
var WORD = /[\p{L}\p{N}_$](?:[\p{L}\p{M}\p{N}_$.]|-(?=[\p{L}\p{N}]))*/uy;
var IFF = spelled("<->|<=>|↔", "iff");
var IMPLIES = spelled("->|=>|→", "implies");
var OR = spelled(String.raw`\|\|?|∨`, "or|OR");
var AND = spelled("&&?|∧", "and|AND");
var NOT = spelled("!(?!=)|~|¬", "not|NOT");
var UNTIL = sticky(`[UWR]${WORD_END}`);
var LINEAR = spelled(String.raw`\[\]|<>`, "WX|[GFX]+");
var BRANCHING = sticky(`(?:[AE][GFX])+${WORD_END}`);
var QUANTIFIER = /[AE](?=\s*[[(])/y;
var INFIX_WORD = sticky(`(?:[UWR]|and|or|AND|OR|iff|implies)${WORD_END}`);
var OPENING = /[("'~¬]|!(?!=)|\[\]|<>/y;
var RELATION = /[=!]=|<=(?!>)|>=|=(?!>)|<(?!>|->|=>)|>/y;
var ARITHMETIC = /[+*/%]|-(?!>)/y;
function parseTemporal(text, logic) {
	const scanner = new Scanner(text);
	const formula = new Parser(scanner, logic).formula(0);
	if (!scanner.atEnd) scanner.failExpecting(`an operator (a name with spaces goes in quotes)`);
	return formula;
}
var Parser = class {
	scanner;
	logic;
	constructor(scanner, logic) {
		this.scanner = scanner;
		this.logic = logic;
	}
	formula(depth, inPath = false) {
		const left = this.implication(depth, inPath);
		return this.scanner.take(IFF) ? require_core.make("iff", left, this.formula(depth + 1, inPath)) : left;
	}
	implication(depth, inPath) {
		const left = this.list("or", OR, () => this.list("and", AND, () => this.until(depth, inPath)));
		return this.scanner.take(IMPLIES) ? require_core.make("implies", left, this.implication(depth + 1, inPath)) : left;
	}
	list(op, separator, item) {
		const args = [item()];
		while (this.scanner.take(separator)) args.push(item());
		return args.length > 1 ? {
			op,
			args
		} : args[0];
	}
	until(depth, inPath) {
		const { scanner } = this;
		const left = this.prefixed(depth);
		const op = inPath ? void 0 : scanner.peek(UNTIL);
		if (!op) return left;
		if (this.logic === "ctl") scanner.fail(`In CTL an until is written A[… U …] or E[… U …].`);
		scanner.take(UNTIL);
		return require_core.make(op, left, this.until(depth + 1, false));
	}
	prefixed(depth) {
		const { scanner } = this;
		if (depth > MAX_DEPTH) scanner.fail(`A formula can be nested ${MAX_DEPTH} levels deep at most.`);
		const start = scanner.skipSpace();
		if (scanner.take(NOT)) return require_core.make("not", this.prefixed(depth + 1));
		const [own, foreign] = this.logic === "ltl" ? [LINEAR, BRANCHING] : [BRANCHING, LINEAR];
		const word = this.operator(own);
		if (word) {
			const ops = word.replace("[]", "G").replace("<>", "F").match(/[AEW]?[GFX]/g);
			return ops.reduceRight((arg, op) => require_core.make(op, arg), this.prefixed(depth + ops.length));
		}
		const quantifier = scanner.take(QUANTIFIER);
		if (quantifier && this.logic === "ctl") return this.path(quantifier, depth + 1);
		const misplaced = quantifier ?? this.operator(foreign);
		if (misplaced) {
			const advice = this.logic === "ltl" ? `Write the policy under "ctl".` : `Put A or E before it, as in AG.`;
			scanner.fail(`"${misplaced}" is no operator of ${this.logic.toUpperCase()}. ${advice}`, start);
		}
		if (!scanner.take(/\(/y)) return this.atom();
		const inner = this.formula(depth + 1);
		scanner.expect(")");
		return inner;
	}
	operator(pattern) {
		const { scanner } = this;
		const start = scanner.skipSpace();
		const word = scanner.take(pattern);
		const isOperator = word !== void 0 && this.operandFollows();
		scanner.offset = start + (isOperator ? word.length : 0);
		return isOperator ? word : void 0;
	}
	operandFollows() {
		const { scanner } = this;
		const startsOperand = () => (scanner.peek(OPENING) ?? scanner.peek(WORD)) !== void 0;
		return scanner.take(INFIX_WORD) ? !startsOperand() : startsOperand();
	}
	path(quantifier, depth) {
		const { scanner } = this;
		const closing = scanner.take(/[[(]/y) === "[" ? "]" : ")";
		const left = this.formula(depth, true);
		const op = scanner.take(sticky(`[UW]${WORD_END}`)) ?? scanner.failExpecting(`"U" or "W"`);
		const right = this.formula(depth);
		scanner.expect(closing);
		return require_core.make(`${quantifier}${op}`, left, right);
	}
	atom() {
		const { scanner } = this;
		const start = scanner.skipSpace();
		if (this.skipSum() && scanner.take(RELATION)) {
			if (!this.skipSum()) scanner.failExpecting("a number, a text in quotes or a variable");
			return conditionAt(scanner, start, scanner.text.slice(start, scanner.offset));
		}
		scanner.offset = start;
		const quoted = scanner.quoted();
		const name = quoted ?? scanner.take(WORD) ?? scanner.failExpecting(`a name, a comparison or "("`);
		if (quoted === void 0 && /^(true|false)$/i.test(name)) return require_core.make(/^t/i.test(name) ? "and" : "or");
		return scanner.nameFrom(start, name);
	}
	skipSum() {
		const { scanner } = this;
		do {
			scanner.take(/-(?!>)/y);
			if ((scanner.quoted() ?? scanner.take(WORD)) === void 0) return false;
		} while (scanner.take(ARITHMETIC));
		return true;
	}
};
function conditionAt(scanner, offset, text) {
	try {
		return {
			op: "atom",
			atom: {
				kind: "condition",
				guard: require_parse.parseGuard(text, (name) => ({
					kind: "variable",
					name,
					written: false
				})),
				at: scanner.positionAt(offset)
			}
		};
	} catch (error) {
		if (!(error instanceof require_syntax.GuardSyntaxError)) throw error;
		scanner.fail(`This comparison cannot be read: ${error.message}.`, offset + error.offset);
	}
}
// src/checks/policy/declare.ts
var MAX_COUNT = 100;
var keyOf = (name) => name.replace(/[\s_-]/g, "").toLowerCase();
var BY_KEY = new Map([...TEMPLATES].map(([name, template]) => [keyOf(name), template]));
var NO_CONSTRAINT = /^\s*(?:$|#|\/\/|activity\s|bind\s|trace\s|[^[(]*:\s)/;
function parseDeclare({ text, at }) {
	const lines = text.split(/\r\n?|\n/);
	const activities = lines.flatMap((line) => /^\s*activity\s+(\S.*)/.exec(line)?.[1].trim() ?? []).filter((name) => /[,'"?{}()[\]]/.test(name)).sort((a, b) => b.length - a.length);
	const constraints = lines.flatMap((line, index) => {
		if (NO_CONSTRAINT.test(line)) return [];
		return new ConstraintReader(new Scanner({
			text: line,
			at: {
				...at,
				line: at.line + index
			}
		}), activities).read();
	});
	if (constraints.length > 0) return constraints;
	throw new require_core.ConfigError("There is no constraint here, such as Response[Ship, Send invoice].", at);
}
var ConstraintReader = class {
	scanner;
	activities;
	closing = "]";
	constructor(scanner, activities) {
		this.scanner = scanner;
		this.activities = activities;
	}
	read() {
		const { scanner } = this;
		const start = scanner.skipSpace();
		const { template, name, count } = this.heading();
		const operands = [this.operand()];
		while (scanner.take(/,/y)) operands.push(this.operand());
		scanner.expect(this.closing);
		if (operands.length !== template.arity) {
			const counting = template.counts ? ` A count goes after its name, as in ${name}2[…].` : "";
			const wanted = template.arity === 1 ? "one task" : "two tasks";
			scanner.fail(`${name} takes ${wanted}, not ${operands.length}.${counting}`, start);
		}
		let end = scanner.offset;
		for (let slot = 0; scanner.take(/\|/y); slot++) {
			const condition = this.condition(slot, template);
			if (!condition) continue;
			const index = slot === 0 ? template.activation : 1 - template.activation;
			operands[index] = require_core.make("and", operands[index], condition);
			end = scanner.offset;
		}
		if (!scanner.atEnd && !scanner.peek(/#|\/\//y)) scanner.failExpecting("the end of the line");
		const [a, b = a] = operands;
		const premise = {
			op: "or",
			args: template.triggers.map((index) => operands[index])
		};
		return {
			text: scanner.text.slice(start, end).trim(),
			at: scanner.positionAt(start),
			logic: "ltl",
			formula: template.formula(a, b, count),
			premises: template.triggers.length > 0 ? [{
				premise,
				never: require_core.make("G", require_core.make("not", premise))
			}] : [],
			demand: (words) => template.demand(words(a), words(b), count)
		};
	}
	heading() {
		const { scanner } = this;
		const start = scanner.skipSpace();
		const name = scanner.take(/\p{L}[\p{L} _-]*/uy)?.trim() ?? scanner.failExpecting("a template, such as Response");
		const template = BY_KEY.get(keyOf(name)) ?? scanner.fail(`Unknown template "${name}".${require_core.didYouMean(name, [...TEMPLATES.keys()])}`, start);
		const countAt = scanner.offset;
		const count = Number((template.counts ? scanner.take(/\d+/y) : void 0) ?? 1);
		if (count < 1 || count > MAX_COUNT) scanner.fail(`A count must be from 1 to ${MAX_COUNT}.`, countAt);
		this.closing = (scanner.take(/[[(]/y) ?? scanner.failExpecting(`"["`)) === "[" ? "]" : ")";
		return {
			template,
			name,
			count
		};
	}
	operand() {
		const { scanner } = this;
		if (!scanner.take(/\{/y)) return this.name(this.closing);
		const args = [this.name("}")];
		while (scanner.take(/,/y)) args.push(this.name("}"));
		scanner.expect("}");
		return {
			op: "or",
			args
		};
	}
	name(closing) {
		const { scanner } = this;
		const start = scanner.skipSpace();
		const isNext = (activity) => scanner.text.startsWith(activity, start) && /^\s*[,}\])]/.test(scanner.text.slice(start + activity.length));
		const declared = this.activities.find(isNext);
		scanner.offset += declared?.length ?? 0;
		const name = declared ?? scanner.quoted() ?? scanner.take(new RegExp(`[^,\\${closing}]+`, "y"));
		return scanner.nameFrom(start, name ?? scanner.failExpecting("the name of a task"));
	}
	condition(slot, { arity }) {
		const { scanner } = this;
		const start = scanner.skipSpace();
		const written = scanner.take(/[^|]+/y)?.trim();
		if (!written) return void 0;
		if (slot >= arity) scanner.fail("A time window is not supported. Leave this part empty.", start);
		if ((slot === 0 ? /\bT\.|\b(?:same|different)\s/ : /\bA\.|\b(?:same|different)\s/).test(written)) scanner.fail("A condition that compares the data of two steps is not supported.", start);
		return conditionAt(scanner, start, asGuard(written));
	}
};
function asGuard(condition) {
	const literal = (value) => /^(?:true|false|-?\d+(?:\.\d+)?)$/.test(value) ? value : JSON.stringify(value);
	return condition.replace(/\b[AT]\./g, "  ").replace(/(?<![\w.])([\w.]+)\s+(not\s+)?in\s*\(([^()]*)\)/g, (_, name, not, list) => {
		const tests = list.split(",").map((value) => `${name} == ${literal(value.trim())}`);
		return `${not ? "!" : ""}(${tests.join(" || ")})`;
	}).replace(/\bis\s+(not\s+)?([^\s()]+)/g, (_, not, value) => `${not ? "!=" : "=="} ${literal(value)}`);
}
// src/checks/policy/parse.ts
function parsePolicies(setting) {
	const { severity } = setting;
	return formulasOf(setting).map((policy) => severity ? {
		...policy,
		severity
	} : policy);
}
function formulasOf({ name, language, formula: source }) {
	const isUnnamed = name === source.text.trim();
	if (language === "ltl" || language === "ctl") {
		const formula = parseTemporal(source, language);
		const text = source.text.replace(/\s+/g, " ").trim();
		const premises = require_core.premisesOf(formula);
		return [{
			name: isUnnamed ? text : name,
			text,
			at: source.at,
			logic: language,
			formula,
			premises
		}];
	}
	return parseDeclare(source).map((constraint, _, all) => {
		if (isUnnamed) return {
			...constraint,
			name: constraint.text
		};
		return {
			...constraint,
			name: all.length > 1 || language === "decl" ? `${name}: ${constraint.text}` : name
		};
	});
}
// src/checks/policy/undecided-policy.ts
var REASONS = {
	budget: {
		why: "The search used up its budget without a proof or a run that breaks it.",
		fix: "Raise --max-states or `limits.states`, or split the policy into ones that name fewer tasks and do not speak of the next step."
	},
	limits: {
		why: "It depends on how often something repeats, or on values that could not all be tried. No run that was tried breaks it.",
		fix: "Limit the repetition, or give the variables a finite range under `variables`."
	},
	scattered: {
		why: "It names elements of processes that neither call each other nor exchange messages.",
		fix: "Write a policy for each process, or draw the message flows between their pools."
	},
	compensation: {
		why: "It names a part of compensation, which is outside the runs that are checked.",
		fix: "Name the event that throws the compensation instead."
	},
	ambiguous: {
		why: "It compares a variable that several of these pools have, each for itself.",
		fix: "Rename the variable in one pool, or declare who sets it under `tasks`."
	},
	"no roles": {
		why: "Only the tasks and events of a BPMN process have a lane or an assignee.",
		fix: "Name two tasks of a process under `separate`."
	},
	data: {
		why: "It compares variables, and this run checks control flow alone.",
		fix: "Check with data."
	}
};
function undecidedPolicy(policy, at, reason) {
	const summary = `Whether ${require_core.quote(at)} meets the policy ${require_core.quotePolicy(policy)} is not known.`;
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		subject: `policy ${policy.name}`,
		summary,
		...typeof reason === "string" ? REASONS[reason] : reason
	};
}
function uncheckedPolicies(at) {
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		subject: "policies",
		summary: `The policies of ${require_core.quote(at)} are not checked, because its runs are not known.`,
		fix: "Mend the model's other findings first."
	};
}
function policiesOnTimedNet(at) {
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		subject: "policies",
		summary: `The policies of ${require_core.quote(at)} are not checked, because it is a timed-arc net.`,
		fix: "Leave this file out of the entry under `models`."
	};
}
function undecidedConflicts(at) {
	return {
		rule: require_core.INCONCLUSIVE,
		severity: "notice",
		at,
		subject: "conflicting policies",
		summary: `Whether the policies of ${require_core.quote(at)} contradict each other is not known.`,
		why: "The search for a conflict used up its budget. Each policy was still checked against the model.",
		fix: "Raise --max-states or `limits.states`."
	};
}
// src/checks/policy/separation.ts
function namesIn({ steps }) {
	return steps.map((step) => {
		const optional = /^(["']).*\1\?$/s.test(step.text);
		return {
			kind: "name",
			name: ((optional ? new Scanner(step).quoted() : void 0) ?? step.text).replace(/\s+/g, " ").trim(),
			optional,
			at: step.at
		};
	});
}
function checkSeparation(policy, model, steps) {
	const pairs = steps.flatMap((own, index) => steps.slice(index + 1).flat().flatMap((second) => own.map((first) => [first, second])));
	for (const [first, second] of pairs) {
		const shared = sharedBy(first, second);
		if (shared) return {
			verdict: "violated",
			draft: sameRole(policy, first, second, shared)
		};
	}
	const assumptions = new Set();
	for (const pair of pairs) {
		const performers = pair.flatMap(performersOf);
		const computed = performers.find(({ isComputed }) => isComputed);
		const inLanes = !inOnePool(...pair) || pair.every(laneOf);
		const unknown = inLanes ? void 0 : pair.find((node) => !laneOf(node) && performersOf(node).length === 0);
		if (unknown) return {
			verdict: "unknown",
			draft: {
				...undecidedPolicy(policy, model, {
					why: `${require_core.quote(unknown)} has no lane, assignee or candidate group, so anyone may do it.`,
					fix: "Put both steps in lanes, or give them candidate groups."
				}),
				at: unknown
			}
		};
		if (computed && !inLanes) return {
			verdict: "unknown",
			draft: {
				...undecidedPolicy(policy, model, {
					why: `Who does a step is computed by ${computed.name}, which may give the same for both.`,
					fix: "Put the steps in different lanes, or give them fixed candidate groups."
				}),
				at: pair[1]
			}
		};
		if (computed) assumptions.add(`${computed.name} gives nobody who may do the other step`);
		else if (new Set(performers.map(({ kind }) => kind)).size > 1) assumptions.add("no user of one step belongs to a group of the other");
	}
	return {
		verdict: "holds",
		assumptions: [...assumptions]
	};
}
function inOnePool(a, b) {
	return require_core.processOf(a.parent) === require_core.processOf(b.parent);
}
function sharedBy(a, b) {
	if (require_inline.originalOf(a) === require_inline.originalOf(b)) return "names mean the same step";
	const [first, second] = [laneOf(a), laneOf(b)];
	const lane = first && second && inOnePool(a, b) ? commonLane(first, second) : void 0;
	if (lane) return `lie in the lane "${lane.name}"`;
	const isShared = (own) => performersOf(b).some(({ kind, name }) => kind === own.kind && name === own.name);
	const performer = performersOf(a).find(isShared);
	return performer && `are open to the ${performer.kind} "${performer.name}"`;
}
function sameRole(policy, first, second, shared) {
	return {
		rule: require_core.POLICY_VIOLATION,
		at: second,
		subject: policy.name,
		summary: `One person can do both ${require_core.quote(first)} and ${require_core.quote(second)}, which breaks the policy ${require_core.quotePolicy(policy)}.`,
		why: `Both ${shared}.`,
		fix: `Give one of them to someone else, or correct the policy on ${require_core.whereIs(policy)}.`,
		related: [{
			at: first,
			message: "This is the other step."
		}]
	};
}
exports.Scanner = Scanner;
exports.caseOf = caseOf;
exports.checkSeparation = checkSeparation;
exports.conditionAt = conditionAt;
exports.conversationsOf = conversationsOf;
exports.insideOf = insideOf;
exports.isSpawned = isSpawned;
exports.lanesOf = lanesOf;
exports.messagesAmong = messagesAmong;
exports.namesIn = namesIn;
exports.parsePolicies = parsePolicies;
exports.policiesOnTimedNet = policiesOnTimedNet;
exports.restartedPools = restartedPools;
exports.uncheckedPolicies = uncheckedPolicies;
exports.undecidedConflicts = undecidedConflicts;
exports.undecidedPolicy = undecidedPolicy;
exports.withOwners = withOwners;
