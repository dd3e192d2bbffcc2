"use strict";
const require_core = require("./core.js");
const require_parse = require("./expr.parse.shared.js");
const require_data = require("./checks.data.pnml.data.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_steps = require("./formats.bpmn.steps.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
const require_guarded_net = require("./checks.data.bpmn.guarded-net.shared.js");
const require_cheapest = require("./analysis.project.cheapest.shared.js");
const require_counter_abstraction = require("./analysis.search.counter-abstraction.shared.js");
// src/checks/policy/names.ts
var Index = class {
	byId = new Map();
	byLabel = new Map();
	constructor(elements) {
		elements.forEach((element, index) => {
			if (!element) return;
			this.byId.set(element.id, index);
			if (element.label && !this.byLabel.get(element.label)?.push(index)) this.byLabel.set(element.label, [index]);
		});
	}
	find(name) {
		const [identified, labelled] = [this.byId.get(name), this.byLabel.get(name)];
		return identified === void 0 || labelled?.includes(identified) ? labelled : [identified];
	}
};
var Names = class {
	vocabulary;
	steps;
	places;
	propositions = new Map();
	constructor(vocabulary) {
		this.vocabulary = vocabulary;
		this.steps = new Index(vocabulary.steps);
		this.places = new Index(vocabulary.places);
	}
	has(term) {
		const { variables } = this.vocabulary;
		if (term.kind === "condition") return require_core.namesOf(term.guard).every((name) => variables.has(name));
		return this.elementsOf(term).length > 0 || variables.has(term.name);
	}
	elementsOf({ name }) {
		const { steps, places } = this.vocabulary;
		return this.steps.find(name)?.map((step) => steps[step]) ?? this.places.find(name)?.flatMap((place) => places[place] ?? []) ?? [];
	}
	resolve(formula, comparisons) {
		return require_core.mapAtoms(formula, (term) => {
			const guard = this.guardOf(term);
			if (!guard) return this.elementAtom(term);
			const text = require_core.printGuard(guard);
			let comparison = comparisons.findIndex((known) => require_core.printGuard(known) === text);
			if (comparison < 0) comparison = comparisons.push(guard) - 1;
			return this.atom(`data ${comparison}`, {
				kind: "data",
				comparison
			});
		});
	}
	guardOf(term) {
		if (term.kind === "condition") return term.guard;
		if (this.elementsOf(term).length > 0 || !this.vocabulary.variables.has(term.name)) return void 0;
		return {
			kind: "compare",
			relation: "==",
			left: {
				kind: "variable",
				name: term.name,
				written: false
			},
			right: {
				kind: "value",
				value: true
			}
		};
	}
	elementAtom({ name }) {
		const steps = this.steps.find(name);
		const places = steps ? void 0 : this.places.find(name);
		if (places) return this.atom(`places ${places.join()}`, {
			kind: "place",
			places
		});
		return this.atom(`steps ${steps?.join()}`, {
			kind: "step",
			steps: new Set(steps)
		});
	}
	atom(key, proposition) {
		if (!this.propositions.has(key)) this.propositions.set(key, proposition);
		return {
			op: "atom",
			atom: this.propositions.get(key)
		};
	}
};
function unknownTerm(term, models, where) {
	const variables = models.flatMap((model) => [...model.variables]);
	if (term.kind === "condition") {
		const used = require_core.namesOf(term.guard);
		const name = used.find((each) => !variables.includes(each)) ?? used[0];
		const advice = require_core.didYouMean(name, variables) || ` Declare it under "variables".`;
		return new require_core.ConfigError(`Unknown variable "${name}" in ${where}.${advice}`, term.at);
	}
	const { name, at } = term;
	if (models.some(({ routing }) => routing.some(({ id, label }) => id === name || label === name))) {
		const reason = `"${name}" only routes the case, so it is no step. Name a task, an event or a place.`;
		return new require_core.ConfigError(reason, at);
	}
	const elements = models.flatMap(({ steps, places }) => [...steps, ...places.flatMap((place) => place ?? [])]);
	const valid = [
		...elements.flatMap(({ label }) => label ?? []),
		...elements.map(({ id }) => id),
		...variables
	];
	const advice = `${require_core.didYouMean(name, valid)} If only some files have it, write "${name}"? with the question mark.`;
	return new require_core.ConfigError(`Unknown task "${name}" in ${where}.${advice}`, at);
}
// src/checks/policy/net-target.ts
function netTarget(model, behaviour, configured, heedsData) {
	const { transitions, places } = behaviour.net;
	const { variables, actions, problems } = require_core.isNet(model) ? require_data.readData(model.pnml, configured) : {
		variables: [],
		actions: [],
		problems: []
	};
	const domains = new Map(variables.map(({ name, domain }) => [name, domain]));
	const { steps: elements, tasks: steps } = behaviour;
	const numbers = new Map(steps.map((step, index) => [step, index]));
	const connected = [...transitions.keys()].filter((index) => require_core.inputsOf(transitions[index]).length + require_core.outputsOf(transitions[index]).length > 0);
	const net = {
		...behaviour.net,
		transitions: connected.map((index) => transitions[index])
	};
	const border = new Set();
	const hasData = require_core.isNet(model) && model.pnml.hasData && heedsData;
	return {
		element: model.element,
		vocabulary: {
			steps,
			places: places.map(({ source }) => source),
			routing: transitions.flatMap(({ source }, index) => elements[index] ? [] : source ?? []),
			variables: new Set(domains.keys())
		},
		border,
		isUnderstood: !behaviour.obstacle && !(hasData && problems.length > 0),
		outsideTheFlow: new Set(),
		mistyped: (comparisons) => require_parse.inferVariables(comparisons, domains).clashing,
		view: (comparisons) => ({
			subject: {
				net,
				steps: connected.map((index) => (elements[index] && numbers.get(elements[index])) ?? -1),
				border,
				data: hasData || comparisons.length > 0 ? {
					variables,
					actions: connected.map((index) => actions[index]),
					comparisons
				} : void 0
			},
			traceOf: (run) => behaviour.traceOf(run.map((firing) => ({
				...firing,
				transition: connected[firing.transition]
			})))
		})
	};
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
var not$1 = (a) => require_core.make("not", a);
var whenever = (a, b) => require_core.make("G", require_core.make("implies", a, b));
var never = (a) => require_core.make("G", not$1(a));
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
var alternateResponse = binary([0], (a, b) => whenever(a, require_core.make("X", require_core.make("U", not$1(a), b))), (a, b) => `${a} is followed by ${b} before it happens again`);
var chainResponse = binary([0], (a, b) => whenever(a, require_core.make("X", b)), (a, b) => `the next step after ${a} is ${b}`);
var precedence = binary([1], (a, b) => require_core.make("W", not$1(b), a), (a, b) => `${b} happens only after ${a}`);
var alternatePrecedence = binary([1], (a, b) => require_core.make("and", require_core.make("W", not$1(b), a), whenever(b, require_core.make("WX", require_core.make("W", not$1(b), a)))), (a, b) => `${b} has ${a} before it anew each time`);
var chainPrecedence = binary([1], (a, b) => require_core.make("and", not$1(b), whenever(require_core.make("X", b), a)), (a, b) => `the last step before ${b} is ${a}`);
var notCoExistence = binary([0, 1], (a, b) => require_core.make("or", never(a), never(b)), (a, b) => `no case has both ${a} and ${b}`);
var notSuccession = binary([0, 1], (a, b) => whenever(a, require_core.make("WX", never(b))), (a, b) => `${b} never happens after ${a}`);
var notChainSuccession = binary([0, 1], (a, b) => whenever(a, require_core.make("WX", not$1(b))), (a, b) => `the next step after ${a} is never ${b}`);
var TEMPLATES = new Map(Object.entries({
	Existence: unary(atLeast, (a, count) => `${a} happens at least ${times(count)}`),
	Absence: unary((a, count) => not$1(atLeast(a, count)), (a, count) => count === 1 ? `${a} never happens` : `${a} happens at most ${times(count - 1)}`),
	Exactly: unary((a, count) => require_core.make("and", atLeast(a, count), not$1(atLeast(a, count + 1))), (a, count) => `${a} happens exactly ${times(count)}`),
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
var keyOf$1 = (name) => name.replace(/[\s_-]/g, "").toLowerCase();
var BY_KEY = new Map([...TEMPLATES].map(([name, template]) => [keyOf$1(name), template]));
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
		const template = BY_KEY.get(keyOf$1(name)) ?? scanner.fail(`Unknown template "${name}".${require_core.didYouMean(name, [...TEMPLATES.keys()])}`, start);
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
function parsePolicies({ name, language, formula: source }) {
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
// src/checks/policy/process-data.ts
function decidesItself(node, guards) {
	return !require_core.isGateway(node) && node.outgoing.some((flow) => guards.has(flow));
}
function dataOf(translation, { guards, declared }, comparisons) {
	const { net, moves } = translation;
	const { variables } = require_parse.inferVariables([...guards.values(), ...comparisons], declared);
	const writes = writesOf(new Set(moves.flatMap((move) => move?.node ?? [])), variables.map(({ name }) => name), guards);
	const actions = require_guarded_net.decisionsOf(translation, guards).map((decision, index) => {
		const move = moves[index];
		const phase = move && decidesItself(move.node, guards) ? "enter" : "complete";
		const written = move?.phase === phase ? [...writes.get(move.node) ?? []] : [];
		return decision || written.length > 0 ? {
			guard: require_core.TRUE,
			...decision,
			writes: written
		} : void 0;
	});
	const uses = new Map(variables.map(({ name }) => [name, {
		readers: new Set(),
		writers: new Set()
	}]));
	actions.forEach((action, index) => {
		for (const name of require_data_graph.guardsOf(action).flatMap((guard) => require_core.namesOf(guard))) uses.get(name)?.readers.add(index);
		for (const name of action?.writes ?? []) uses.get(name)?.writers.add(index);
	});
	const liveness = new require_data_graph.Liveness(net, uses, [], new require_core.Budget(1e400));
	const startsUnset = (name) => !liveness.isLive(name, net.initial) && uses.get(name)?.writers.size !== 0;
	return {
		variables: variables.map((variable) => startsUnset(variable.name) ? {
			...variable,
			initial: null
		} : variable),
		actions,
		comparisons
	};
}
function writesOf(nodes, names, guards) {
	const declared = new Map();
	for (const node of nodes) declared.set(node, new Set(require_core.isGateway(node) ? [] : names.filter(require_conditions.writerOf(withoutBody(node)))));
	const writes = new Map([...declared].map(([node, written]) => [node, new Set(written)]));
	for (const node of nodes) {
		const read = node.outgoing.flatMap((flow) => require_core.namesOf(guards.get(flow) ?? require_core.TRUE));
		const loop = read.length > 0 ? loopLeftAt(node) : [];
		for (const name of read) {
			if (loop.some((member) => declared.get(member)?.has(name))) continue;
			for (const member of loop) if (require_core.isActivity(member) || member.kind === "catch") writes.get(member)?.add(name);
		}
	}
	return writes;
}
function withoutBody(node) {
	if (!node.body) return node;
	const inner = new Set(node.body.nodes.map(({ xml }) => xml));
	return {
		...node,
		xml: {
			...node.xml,
			children: node.xml.children.filter((child) => !inner.has(child))
		}
	};
}
function loopLeftAt(decision) {
	const meeting = meetingPointOf(decision);
	const between = require_core.reachable(require_core.successorsOf(decision), (node) => node === meeting ? [] : require_core.successorsOf(node));
	if (!between.has(decision)) return [];
	const before = (node) => [...node.incoming.map(({ source }) => source), ...node.host ? [node.host] : []].filter((other) => between.has(other));
	return [...require_core.reachable([decision], before)];
}
function meetingPointOf(decision) {
	const after = (node) => [...node.outgoing.map(({ target }) => target), ...node.linkTargets];
	const parents = new Map([[decision, void 0]]);
	for (const node of parents.keys()) for (const next of after(node)) if (!parents.has(next)) parents.set(next, node);
	const way = [];
	for (let node = [...parents.keys()].find((each) => after(each).length === 0); node; node = parents.get(node)) way.push(node);
	const ranks = new Map(way.reverse().map((node, rank) => [node, rank]));
	const seen = new Set();
	let farthest = 0;
	for (const [rank, node] of way.entries()) {
		if (rank > 0 && farthest === rank) return node;
		for (const other of require_core.reachable(after(node), (each) => ranks.has(each) || seen.has(each) ? [] : after(each))) {
			seen.add(other);
			farthest = Math.max(farthest, ranks.get(other) ?? (after(other).length === 0 ? 1e400 : 0));
		}
	}
}
// src/checks/policy/process-target.ts
function processTarget(process, isSound, configured) {
	const { guards } = require_conditions.readConditions(process, configured);
	return new ProcessTarget(process, isSound, {
		guards,
		declared: new Map([...require_conditions.formDomainsOf(process), ...configured])
	});
}
var ProcessTarget = class {
	process;
	isSound;
	conditions;
	element;
	vocabulary;
	border;
	isUnderstood;
	outsideTheFlow;
	numbers;
	flat;
	constructor(process, isSound, conditions) {
		this.process = process;
		this.isSound = isSound;
		this.conditions = conditions;
		const nodes = require_core.nodesIn(process);
		const steps = nodes.filter((node) => !require_core.isGateway(node));
		const read = [...conditions.guards.values()].flatMap((guard) => require_core.namesOf(guard));
		this.element = process.element;
		this.numbers = new Map(steps.map((node, index) => [node, index]));
		this.border = new Set([...steps.keys()].filter((index) => require_steps.isBorder(steps[index])));
		this.isUnderstood = require_core.scopesIn(process).every(({ broken, unsupported }) => broken.length + unsupported.length === 0);
		this.outsideTheFlow = new Set(nodes.filter(require_core.isCompensation).flatMap((node) => [node, ...insideOf(node)]));
		this.flat = this.translated(() => true);
		this.vocabulary = {
			steps,
			places: this.flat.spots.map((spot) => spot.kind === "flow" ? {
				...spot.flow,
				label: void 0
			} : void 0),
			routing: nodes.filter(require_core.isGateway),
			variables: new Set([...read, ...conditions.declared.keys()])
		};
	}
	mistyped(comparisons) {
		const { guards, declared } = this.conditions;
		return require_parse.inferVariables([...guards.values(), ...comparisons], declared).clashing;
	}
	view(comparisons) {
		return this.viewOf(this.flat, this.guardsOn(comparisons), comparisons);
	}
	strictView(comparisons) {
		const { guards } = this.conditions;
		return guards.size > this.guardsOn(comparisons).size ? this.viewOf(this.flat, guards, comparisons) : void 0;
	}
	coarseView(formula, comparisons) {
		const atoms = require_core.atomsOf(formula);
		if (this.process.nodes.every(({ body }) => !body) || !this.isSound || atoms.some(({ kind }) => kind === "place")) return void 0;
		const guards = this.guardsOn(comparisons);
		const variables = [...guards.values(), ...comparisons].flatMap((guard) => require_core.namesOf(guard));
		const matters = (node) => atoms.some((atom) => atom.kind === "step" && atom.steps.has(this.numbers.get(node) ?? -1)) || require_core.thrownBy(node) !== void 0 || node.outgoing.some((flow) => guards.has(flow)) || variables.length > 0 && variables.some(require_conditions.writerOf(node));
		const coarse = this.translated((node) => node.isEventSubProcess || insideOf(node).some(matters));
		return coarse.net.transitions.length < this.flat.net.transitions.length ? this.viewOf(coarse, guards, comparisons) : void 0;
	}
	translated(inline) {
		const lingers = (node) => decidesItself(node, this.conditions.guards);
		const stepped = require_steps.stepsOfProcess(this.process, {
			inline,
			lingers
		});
		return this.isSound ? stepped : {
			...stepped,
			net: withRoomForMore(stepped.net)
		};
	}
	guardsOn(comparisons) {
		const observed = new Set(comparisons.flatMap((guard) => require_core.namesOf(guard)));
		const all = [...this.conditions.guards];
		const testing = all.filter(([, guard]) => require_core.namesOf(guard).some((name) => observed.has(name)));
		const deciders = new Set(testing.map(([flow]) => flow.source));
		return new Map(all.filter(([flow]) => deciders.has(flow.source)));
	}
	viewOf(stepped, guards, comparisons) {
		const hasData = guards.size + comparisons.length > 0;
		return {
			subject: {
				net: stepped.net,
				steps: stepped.steps.map((node) => (node && this.numbers.get(node)) ?? -1),
				border: this.border,
				data: hasData ? dataOf(stepped, {
					...this.conditions,
					guards
				}, comparisons) : void 0
			},
			traceOf: (run) => require_core.bpmnTrace(stepped, run)
		};
	}
};
function insideOf({ body }) {
	return body ? require_core.nodesIn(body) : [];
}
function withRoomForMore(net) {
	return {
		...net,
		places: net.places.map((place) => ({
			...place,
			holds: "many"
		}))
	};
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
		why: "It names elements of different processes, and a policy is checked in one process at a time.",
		fix: "Write a policy for each process. For a called process, name the call activity."
	},
	compensation: {
		why: "It names a part of compensation, which is outside the runs that are checked.",
		fix: "Name the event that throws the compensation instead."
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
		...REASONS[reason]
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
// src/checks/policy/analysis/alphabet.ts
var Alphabet = class {
	kindOf = new Map();
	conditions;
	kinds;
	examples = [-1];
	constructor(formula) {
		const atoms = require_core.atomsOf(formula);
		this.conditions = atoms.filter(({ kind }) => kind !== "step");
		const signatures = new Map();
		atoms.forEach((atom, index) => {
			if (atom.kind !== "step") return;
			for (const step of atom.steps) signatures.set(step, `${signatures.get(step) ?? ""} ${index}`);
		});
		const kinds = new Map();
		for (const [step, signature] of signatures) {
			if (!kinds.has(signature)) kinds.set(signature, this.examples.push(step) - 1);
			this.kindOf.set(step, kinds.get(signature));
		}
		this.kinds = this.examples.length;
	}
	get size() {
		return this.kinds * 2 ** this.conditions.length;
	}
	letter(kind, valuation) {
		return kind + this.kinds * valuation;
	}
	otherAfter(letter) {
		return letter - letter % this.kinds;
	}
	holds(atom, letter) {
		if (atom.kind === "step") return atom.steps.has(this.examples[letter % this.kinds]);
		return Math.floor(letter / this.kinds / 2 ** this.conditions.indexOf(atom)) % 2 === 1;
	}
};
// src/checks/policy/analysis/automaton.ts
var Automaton = class Automaton {
	letters;
	table;
	accepting;
	size;
	hopeful;
	doubtful;
	constructor(letters, table, accepting) {
		this.letters = letters;
		this.table = table;
		this.accepting = accepting;
		this.size = accepting.length;
		this.hopeful = require_core.canReach(this, (state) => accepting[state]);
		this.doubtful = require_core.canReach(this, (state) => !accepting[state]);
	}
	static of(machine, budget) {
		const { letters, initial } = machine;
		const space = new require_core.StateSpace({
			initial,
			isFinal: (state) => machine.accepts(state),
			successors(state, emit) {
				for (let letter = 0; letter < letters && emit(letter, machine.next(state, letter));) letter++;
			}
		}).explore(budget);
		const classes = space.complete && !budget.exhausted && equivalentStates(space, letters, budget);
		if (!classes) return void 0;
		const table = [];
		const accepting = [];
		classes.forEach((each, state) => {
			if (each < accepting.length) return;
			accepting.push(space.isFinal(state));
			for (let letter = 0; letter < letters; letter++) table.push(classes[space.target(state, letter)]);
		});
		return new Automaton(letters, table, accepting);
	}
	degree() {
		return this.letters;
	}
	target(state, letter) {
		return this.table[state * this.letters + letter];
	}
	accepts(state) {
		return this.accepting[state];
	}
	isLost(state) {
		return !this.hopeful[state];
	}
	isWon(state) {
		return !this.doubtful[state];
	}
	absorbs(first, then) {
		return this.accepting.every((_, state) => {
			const after = this.target(state, first);
			return this.target(after, then) === after;
		});
	}
};
function equivalentStates(space, letters, budget) {
	let classes = Array.from({ length: space.size }, (_, state) => Number(space.isFinal(state)));
	for (let count = 0; budget.work(4 * space.size * letters);) {
		const numbers = new Map();
		classes = classes.map((own, state, before) => {
			let signature = `${own}`;
			for (let letter = 0; letter < letters; letter++) signature += ` ${before[space.target(state, letter)]}`;
			if (!numbers.has(signature)) numbers.set(signature, numbers.size);
			return numbers.get(signature);
		});
		if (numbers.size === count) return classes;
		count = numbers.size;
	}
}
// src/checks/policy/analysis/ltl.ts
var MET = [[]];
var FAILED = [];
function automatonOf(formula, alphabet, budget) {
	const progression = new Progression(alphabet, budget);
	const root = progression.partOf(formula, true);
	return Automaton.of({
		letters: alphabet.size,
		initial: encode([[2 * root + Number(!progression.holdsWithoutSteps(root))]]),
		next: (state, letter) => encode(progression.after(decode(state), letter)),
		accepts: (state) => decode(state).some((obligations) => obligations.every((obligation) => obligation % 2 === 0))
	}, budget);
}
var Progression = class {
	alphabet;
	budget;
	parts = [];
	withoutSteps = [];
	indexes = [new Map(), new Map()];
	progressed = new Map();
	constructor(alphabet, budget) {
		this.alphabet = alphabet;
		this.budget = budget;
	}
	partOf(formula, positive) {
		const known = this.indexes[Number(positive)];
		if (!known.has(formula)) known.set(formula, this.normalize(formula, positive));
		return known.get(formula);
	}
	holdsWithoutSteps(part) {
		return this.withoutSteps[part];
	}
	after(obligations, letter) {
		return this.any(obligations.map((each) => this.all(each.map((obligation) => this.progress(obligation >> 1, letter)))));
	}
	normalize(formula, positive) {
		if (formula.op === "atom") return this.add({
			op: "atom",
			atom: formula.atom,
			positive
		});
		const { op, args } = formula;
		const same = (index) => this.partOf(args[index], positive);
		const opposite = (index) => this.partOf(args[index], !positive);
		const dual = (name, parts) => this.add({
			op: positive ? name : DUALS[name],
			args: parts
		});
		switch (op) {
			case "not": return opposite(0);
			case "implies": return dual("or", [opposite(0), same(1)]);
			case "iff": return dual("or", [dual("and", [same(0), same(1)]), dual("and", [opposite(0), opposite(1)])]);
			case "F": return dual("U", [dual("and", []), same(0)]);
			case "G": return dual("R", [dual("or", []), same(0)]);
			case "W": return dual("R", [same(1), dual("or", [same(0), same(1)])]);
			default: return dual(op, [...args.keys()].map(same));
		}
	}
	add(part) {
		const holds = (index) => this.withoutSteps[index];
		if (part.op === "atom") this.withoutSteps.push(!part.positive);
		else if (part.op === "and") this.withoutSteps.push(part.args.every(holds));
		else this.withoutSteps.push(part.op === "or" ? part.args.some(holds) : ["WX", "R"].includes(part.op));
		return this.parts.push(part) - 1;
	}
	progress(index, letter) {
		const key = letter * this.parts.length + index;
		if (!this.progressed.has(key)) this.progressed.set(key, this.unfold(index, letter));
		return this.progressed.get(key);
	}
	unfold(index, letter) {
		const part = this.parts[index];
		if (part.op === "atom") return this.alphabet.holds(part.atom, letter) === part.positive ? MET : FAILED;
		if (part.op === "X" || part.op === "WX") return [[2 * part.args[0] + Number(part.op === "X")]];
		const now = part.args.map((arg) => this.progress(arg, letter));
		if (part.op === "U") return this.any([now[1], this.all([now[0], [[2 * index + 1]]])]);
		if (part.op === "R") return this.all([now[1], this.any([now[0], [[2 * index]]])]);
		return part.op === "and" ? this.all(now) : this.any(now);
	}
	all(conjuncts) {
		return conjuncts.reduce((a, b) => {
			if (!this.budget.work(20 * a.length * b.length)) return FAILED;
			return this.any(a.map((left) => b.map((right) => [...new Set([...left, ...right])].sort(rising))));
		}, MET);
	}
	any(disjuncts) {
		const kept = [];
		for (const obligations of disjuncts.flat().sort(shortestFirst)) {
			if (!this.budget.work((kept.length + 1) * (obligations.length + 1))) return FAILED;
			if (!kept.some((fewer) => fewer.every((obligation) => obligations.includes(obligation)))) kept.push(obligations);
		}
		return kept;
	}
};
var DUALS = {
	and: "or",
	or: "and",
	X: "WX",
	WX: "X",
	U: "R",
	R: "U"
};
function rising(a, b) {
	return a - b;
}
function shortestFirst(a, b) {
	const differs = a.findIndex((obligation, i) => obligation !== b[i]);
	return a.length - b.length || (differs < 0 ? 0 : a[differs] - b[differs]);
}
function encode(obligations) {
	return obligations.flatMap((each) => [each.length, ...each]);
}
function decode(state) {
	const obligations = [];
	for (let at = 0; at < state.length; at += state[at] + 1) obligations.push(state.slice(at + 1, at + 1 + state[at]));
	return obligations;
}
// src/checks/policy/analysis/conflicts.ts
function findConflicts(formulas, border, budget) {
	const groups = formulas.map((formula, index) => groupOf(formula, index, budget));
	const clashAmong = (members) => findClash(members.flatMap((index) => groups[index] ?? []), border, budget);
	const clashes = [];
	let left = [...formulas.keys()];
	for (let found = clashAmong(left); found; found = clashAmong(left)) {
		let clash = found;
		for (const member of found) if (clash.includes(member)) clash = clashAmong(clash.filter((other) => other !== member)) ?? clash;
		if (budget.exhausted) break;
		clashes.push(clash.toSorted((a, b) => a - b));
		left = left.filter((index) => !clash.includes(index));
	}
	return {
		clashes,
		complete: !budget.exhausted
	};
}
function groupOf(formula, index, budget) {
	const alphabet = new Alphabet(formula);
	const automaton = automatonOf(formula, alphabet, budget);
	return automaton && {
		members: [index],
		automaton,
		letterOf: alphabet.kindOf,
		firstOwn: alphabet.size
	};
}
function findClash(all, border, budget) {
	if (all.every(({ automaton }) => automaton.accepts(0))) return void 0;
	const countsOthers = all.some(({ automaton }) => !automaton.absorbs(0, 0));
	const groups = new Set(all);
	for (let latest = all.find(isEmpty) ?? all[0];;) {
		if (isEmpty(latest)) return latest.members;
		if (groups.size === 1) return void 0;
		const [a, b] = bestPair(groups, budget);
		groups.delete(a);
		groups.delete(b);
		const shared = new Set([...groups].flatMap(({ letterOf }) => [...letterOf.keys()]));
		const both = product(a, b, border, budget);
		const next = both && forget(both, shared, border, countsOthers, budget);
		if (!next) return void 0;
		groups.add(latest = next);
	}
}
function isEmpty({ automaton }) {
	return automaton.isLost(0);
}
function bestPair(groups, budget) {
	const users = new Map();
	for (const group of groups) for (const step of group.letterOf.keys()) users.set(step, [...users.get(step) ?? [], group]);
	const smallest = (list) => [...list].sort((a, b) => a.automaton.size - b.automaton.size).slice(0, 2);
	let best = {
		pair: smallest(groups),
		cost: 1e400
	};
	for (const list of users.values()) {
		if (list.length < 2) continue;
		const steps = new Set(list.flatMap(({ letterOf }) => [...letterOf.keys()]));
		const left = [...steps].filter((step) => users.get(step)?.some((user) => !list.includes(user)));
		const cost = list.reduce((sum, { automaton }) => sum + Math.log2(automaton.size), 2 * left.length);
		budget.work(10 * steps.size * list.length);
		if (cost < best.cost) best = {
			pair: smallest(list),
			cost
		};
	}
	return best.pair;
}
function product(a, b, border, budget) {
	const sides = [a, b];
	const steps = [...new Set([...a.letterOf.keys(), ...b.letterOf.keys()])];
	const seenAs = [
		[0, 0],
		...steps.map((step) => sides.map(({ letterOf }) => letterOf.get(step) ?? (border.has(step) ? void 0 : 0))),
		...ownLetters(a).map((own) => [own, 0]),
		...ownLetters(b).map((own) => [0, own])
	];
	const automaton = Automaton.of({
		letters: seenAs.length,
		initial: [0, 0],
		next: (state, letter) => seenAs[letter].map((seen, i) => seen === void 0 ? state[i] : sides[i].automaton.target(state[i], seen)),
		accepts: (state) => sides.every((side, i) => side.automaton.accepts(state[i]))
	}, budget);
	return automaton && grouped([...a.members, ...b.members], automaton, steps);
}
function forget(group, shared, border, countsOthers, budget) {
	const { automaton: source, letterOf } = group;
	const steps = [...letterOf.keys()];
	const lettersOf = (list) => list.map((step) => letterOf.get(step));
	const kept = steps.filter((step) => shared.has(step));
	const unseen = lettersOf(steps.filter((step) => !shared.has(step) && border.has(step)));
	const own = [...ownLetters(group), ...lettersOf(steps.filter((step) => !shared.has(step) && !border.has(step)))];
	const choices = [
		[0],
		...lettersOf(kept).map((letter) => [letter]),
		own
	];
	const after = (state, letters) => {
		budget.work(8 * letters.length);
		return letters.map((letter) => source.target(state, letter)).filter((next) => !source.isLost(next));
	};
	const closed = (states, letters) => [...require_core.reachable(states, (state) => after(state, letters))].sort((a, b) => a - b);
	const repeatable = countsOthers ? unseen : [...unseen, ...own];
	const automaton = Automaton.of({
		letters: choices.length,
		initial: closed([0], unseen),
		next: (states, letter) => closed(states.flatMap((state) => after(state, choices[letter])), choices[letter] === own ? repeatable : unseen),
		accepts: (states) => states.some((state) => source.accepts(state))
	}, budget);
	return automaton && grouped(group.members, automaton, kept);
}
function grouped(members, automaton, steps) {
	return {
		members,
		automaton,
		letterOf: new Map(steps.map((step, index) => [step, index + 1])),
		firstOwn: steps.length + 1
	};
}
function ownLetters({ automaton, firstOwn }) {
	return Array.from({ length: automaton.letters - firstOwn }, (_, index) => firstOwn + index);
}
// src/analysis/project/blocks.ts
var STATES_PER_BLOCK = 5e3;
var WORK_PER_TRANSITION = 100;
var BlockCloser = class {
	work;
	original;
	hidden;
	budget;
	refused = new Set();
	constructor(work, original, hidden, budget) {
		this.work = work;
		this.original = original;
		this.hidden = hidden;
		this.budget = budget;
	}
	closeInnermost() {
		const { work } = this;
		if (!this.budget.work(WORK_PER_TRANSITION * work.transitions.length)) return false;
		const { net } = require_core.reductionOf(work, this.original);
		const places = work.remainingPlaces();
		const transitions = work.remainingTransitions();
		const isCandidate = ({ entry, parts }) => !this.refused.has(places[entry]) && parts.every((part) => typeof part === "number" && this.hidden.has(transitions[part]));
		let closed = false;
		for (const within of require_core.decompose(net).fragments.filter(isCandidate)) {
			const block = require_core.assemble(net, {
				within,
				parts: within.parts,
				opens: () => false,
				takesOne: () => false
			});
			const inner = block.parts.map((part) => transitions[part]);
			const [entry, exit] = [places[within.entry], places[within.exit]];
			const recipe = this.shortestRun(block, inner, places);
			if (!recipe || entry.holds !== "single" && !this.worksForAnyCases(block.net)) {
				this.refused.add(entry);
				continue;
			}
			for (const transition of inner) work.removeTransition(transition);
			for (const place of block.places) if (place !== within.entry && place !== within.exit) work.removePlace(places[place]);
			const bypass = work.addTransition(inner.reduce((main, other) => require_core.withAlternative(main, other.recipe), recipe));
			work.setInput(bypass, entry, 1);
			work.setOutput(bypass, exit, 1);
			closed = true;
		}
		return closed;
	}
	shortestRun(block, inner, places) {
		const graph = new require_core.MarkingGraph(block.net);
		const space = new require_core.StateSpace(graph).explore(this.budget.share(STATES_PER_BLOCK));
		if (!space.complete || require_core.canReach(space, (index) => space.isFinal(index)).includes(0)) return void 0;
		const path = require_cheapest.cheapestPath(space, {
			from: 0,
			cost: ({ step }) => inner[step].recipe.length,
			lastCost: ({ step, to }) => space.isFinal(to) ? inner[step].recipe.length : void 0
		});
		return graph.runAlong(space, path ?? []).map(({ transition, chosen }) => {
			const main = inner[transition].recipe;
			if (!chosen) return main;
			return {
				kind: "chosen",
				main,
				chosen: chosen.map((place) => places[block.places[place]].index),
				length: main.length
			};
		}).reduce((first, then) => require_core.inSeries(first, then, 1));
	}
	worksForAnyCases(net) {
		const plain = {
			...net,
			places: net.places.map(() => ({}))
		};
		return net.transitions.every(require_core.isPlain) && require_core.decideAnyCases(plain, this.budget.share(STATES_PER_BLOCK)).verdict === "sound";
	}
};
// src/analysis/project/hidden.ts
var Hidden = class {
	observer;
	constructor(observer) {
		this.observer = observer;
	}
	has(transition) {
		return !this.observer.transitions.has(transition.index);
	}
	keeps(place) {
		return this.observer.places?.has(place.index) ?? false;
	}
	hasAnonymous(recipe) {
		const { anonymous } = this.observer;
		return anonymous !== void 0 && [...require_core.transitionsIn([recipe])].some((index) => anonymous.has(index));
	}
};
function isInert(transition) {
	if (!require_core.isSimple(transition) || transition.aborts || transition.consume.size !== 1) return false;
	const [[input, weight]] = transition.consume;
	return weight === 1 && input.consumers.size === 1 && [...transition.produce.keys()].every((output) => output !== input && output.placeClass === input.placeClass);
}
// src/analysis/project/rules.ts
function fuseHiddenSeries(net, place, hidden) {
	const producers = [...place.producers.keys()];
	const consumers = [...place.consumers.keys()];
	if (![...producers, ...consumers].every((transition) => hidden.has(transition))) return false;
	const followsInertly = consumers.length === 1 && isInert(consumers[0]);
	const mayFuse = (producer) => {
		if (!onlyFeeds(producer, place)) return followsInertly && isHiddenSideBranch(producer, consumers[0], hidden);
		if (followsInertly) return true;
		return isInert(producer) && !(consumers.some(({ aborts }) => aborts) && hidden.hasAnonymous(producer.recipe));
	};
	if (!producers.every(mayFuse)) return false;
	return require_core.fuseSeries(net, place) || followsInertly && fuseEnd(net, place, consumers[0]);
}
function fuseEnd(net, place, end) {
	if (place.isBorder || place.producers.size === 0 || end.produce.size > 0) return false;
	for (const [producer, times] of place.producers) producer.recipe = require_core.inSeries(producer.recipe, end.recipe, times);
	net.removeTransition(end);
	net.removePlace(place);
	return true;
}
function onlyFeeds(producer, place) {
	return !producer.guard && producer.produce.size === 1 && producer.produce.get(place) === 1 && [...producer.consume.keys()].every(({ placeClass, feedsJoin }) => placeClass === place.placeClass && feedsJoin === place.feedsJoin);
}
function isHiddenSideBranch(producer, consumer, hidden) {
	return require_core.isSimple(producer) && consumer.produce.size === 0 && producer.produce.size === producer.consume.size + 1 && [...producer.consume].every(([input, weight]) => producer.produce.get(input) === weight) && !hidden.hasAnonymous(consumer.recipe);
}
function mayDropLoop(loop, hidden) {
	if (loop.consume.size === 0 || !loop.produce.has(require_core.firstOf(loop.consume))) return false;
	const neighbours = [...require_core.firstOf(loop.consume).consumers.keys()];
	return !hidden.observer.anonymous || neighbours.every((other) => hidden.has(other));
}
function mergeSiblings(net, split, hidden) {
	const branches = [...split.produce.keys()].flatMap((entry) => branchAt(entry, hidden) ?? []);
	const kept = new Map();
	for (const branch of branches.sort((a, b) => a.body.recipe.length - b.body.recipe.length)) {
		const key = keyOf(branch);
		const twin = kept.get(key);
		if (!twin || !merge(net, twin, branch)) kept.set(key, branch);
	}
}
function branchAt(entry, hidden) {
	if (entry.isBorder || hidden.keeps(entry) || entry.consumers.size !== 1) return void 0;
	const body = require_core.firstOf(entry.consumers);
	if (!hidden.has(body) || !isInert(body) || body.produce.size > 1) return void 0;
	if (body.produce.size === 0) return {
		entry,
		body
	};
	const exit = require_core.firstOf(body.produce);
	return exit.producers.size === 1 && body.produce.get(exit) === 1 ? {
		entry,
		body,
		exit
	} : void 0;
}
function keyOf({ entry, exit }) {
	const arcs = (weights) => [...weights].map(([transition, weight]) => `${transition.index}*${weight}`).join();
	return `${entry.placeClass} ${entry.holds} ${arcs(entry.producers)} ${exit ? arcs(exit.consumers) : "ends"}`;
}
function merge(net, kept, { entry, body, exit }) {
	if (kept.exit && exit && !require_core.sameArcs(kept.exit.consumers, exit.consumers)) return false;
	if ([...entry.producers.values()].includes(-1)) {
		if (entry.producers.size > 1 || exit && !waitsInclusively(entry, exit)) return false;
		kept.body.recipe = require_core.withAlternative(kept.body.recipe, body.recipe);
		if (exit) net.removePlace(exit);
	} else {
		if (exit?.isBorder && exit.consumers.size > 0) return false;
		kept.body.recipe = require_core.inSeries(kept.body.recipe, body.recipe, 1);
		if (exit) net.setOutput(kept.body, exit, 1);
	}
	net.removeTransition(body);
	net.removePlace(entry);
	return true;
}
function waitsInclusively(entry, exit) {
	return entry.holds === "single" && !exit.isBorder && exit.consumers.size === 1 && exit.consumers.get(require_core.firstOf(exit.consumers)) === -1;
}
// src/analysis/project/project.ts
function project(net, observer, budget) {
	const work = new require_core.WorkNet(net);
	const hidden = new Hidden(observer);
	const blocks = budget && new BlockCloser(work, net, hidden, budget);
	require_core.applyRules(work, net, {
		rules: new Set(require_core.REDUCTION_RULES),
		keepsPlace: (place) => hidden.keeps(place),
		keepsTransition: (transition) => !hidden.has(transition),
		keepsLoop: (loop) => !mayDropLoop(loop, hidden),
		fuse: (place) => fuseHiddenSeries(work, place, hidden),
		splitAbove: ({ producers }) => producers.size > 0 ? require_core.firstOf(producers) : void 0,
		mergeBranches: (split) => mergeSiblings(work, split, hidden),
		lastResort: () => blocks?.closeInnermost() ?? false
	});
	const { net: projected, lift } = require_core.reductionOf(work, net);
	const transitions = work.remainingTransitions();
	return {
		net: projected,
		visible: transitions.map((transition) => hidden.has(transition) ? -1 : transition.index),
		recipes: transitions.map(({ recipe }) => recipe),
		places: work.remainingPlaces().map(({ index }) => index),
		lift
	};
}
var PROJECTION_SHARE = .5;
function unnamedSteps({ steps, border }, { kindOf }) {
	const isUnnamed = (step) => step !== -1 && !border.has(step) && !kindOf.has(step);
	return new Set([...steps.keys()].filter((transition) => isUnnamed(steps[transition])));
}
var Abstraction = class {
	subject;
	alphabet;
	projection;
	graph;
	unnamed;
	markings;
	choices = [];
	data;
	placeIndexes;
	constructor(subject, alphabet, budget, { others, eager }) {
		this.subject = subject;
		this.alphabet = alphabet;
		const { net, data } = subject;
		const { producers, consumers } = require_core.adjacencyOf(net);
		const counted = alphabet.conditions.flatMap((atom) => atom.kind === "place" ? atom.places : []);
		const guarded = data?.actions.flatMap((action) => [...action?.branches?.keys() ?? []]) ?? [];
		const visible = [
			...[...subject.steps.keys()].filter((t) => alphabet.kindOf.has(subject.steps[t]) || data?.actions[t]),
			...others ?? [],
			...counted.flatMap((place) => [...producers[place], ...consumers[place]]),
			...[...net.transitions.keys()].filter((t) => counted.length > 0 && clears(net.transitions[t], counted)),
			...data ? require_core.markedPlaces(net.initial).flatMap((place) => consumers[place]) : []
		];
		this.unnamed = others ? unnamedSteps(subject, alphabet) : new Set();
		this.projection = project(net, {
			transitions: new Set(visible),
			places: new Set([...counted, ...guarded]),
			anonymous: others && this.unnamed
		}, budget.fraction(PROJECTION_SHARE));
		this.placeIndexes = new Map(this.projection.places.map((original, index) => [original, index]));
		this.markings = new require_core.MarkingGraph(this.projection.net);
		this.data = this.dataGraph(budget, eager);
		this.graph = this.data ?? this.markings;
	}
	kindOfOriginal(transition) {
		return this.alphabet.kindOf.get(this.subject.steps[transition]) ?? (this.unnamed.has(transition) ? 0 : -1);
	}
	kindOf(step) {
		const original = this.projection.visible[step];
		return original < 0 ? -1 : this.kindOfOriginal(original);
	}
	costOf(step) {
		return this.projection.recipes[step].length;
	}
	choiceWithin(step) {
		if (this.choices[step] !== void 0) return this.choices[step];
		const { net } = this.subject;
		const own = require_core.transitionsIn([this.projection.recipes[step]]);
		const { consumers } = require_core.adjacencyOf(net);
		const hasConflict = ({ transition }) => require_core.inputsOf(net.transitions[transition]).some((place) => consumers[place].some((other) => !own.has(other)));
		return this.choices[step] = Math.max(this.projection.lift([{ transition: step }]).findIndex(hasConflict), 0);
	}
	valuationOf(state) {
		return this.alphabet.conditions.reduce((sum, atom, bit) => sum + (this.holds(atom, state) ? 2 ** bit : 0), 0);
	}
	realize(states, steps) {
		const segments = steps.map((step, i) => {
			const firing = this.markings.firingBetween(step, () => [this.markingOf(states[i]), this.markingOf(states[i + 1])]);
			return {
				step,
				firings: this.projection.lift([firing])
			};
		});
		if (!this.data || steps.length === 0) return segments;
		const run = this.data.runAlong(...asPath(states, steps));
		return run?.steps.map(({ written }, i) => ({
			...segments[i],
			values: i === 0 ? new Map([...run.initial, ...written]) : written
		}));
	}
	markingOf(state) {
		return this.data?.markingOf(state) ?? state;
	}
	holds(atom, state) {
		if (atom.kind === "data") return this.data?.holds(this.comparisonOf(atom.comparison), state) ?? false;
		const isMarked = (place) => require_core.tokensOn(this.markingOf(state), this.placeIndexes.get(place)) > 0;
		return atom.kind === "place" && atom.places.some(isMarked);
	}
	comparisonOf(index) {
		return this.subject.data?.comparisons[index];
	}
	dataGraph(budget, eager) {
		const { data } = this.subject;
		if (!data) return void 0;
		const actions = this.projection.visible.map((original) => {
			const action = original < 0 ? void 0 : data.actions[original];
			if (!action?.branches) return action;
			const branches = [...action.branches].map(([place, guard]) => [this.placeIndexes.get(place), guard]);
			return {
				...action,
				branches: new Map(branches)
			};
		});
		const dataNet = {
			net: this.projection.net,
			variables: data.variables,
			actions
		};
		return new require_data_graph.DataGraph(dataNet, budget, {
			observed: data.comparisons,
			eager
		});
	}
};
function clears({ aborts, reset }, places) {
	return aborts === true || places.some((place) => reset?.includes(place));
}
function asPath(states, steps) {
	const space = new require_core.StateSpace({
		initial: states[0],
		isFinal: () => false,
		successors(_, emit) {
			if (space.degree(0) === 0) states.every((each) => emit(0, each));
		}
	});
	space.explore(new require_core.Budget(1e400));
	return [space, steps.map((step, i) => ({
		from: space.target(0, i),
		step,
		to: space.target(0, i + 1)
	}))];
}
// src/checks/policy/analysis/blame.ts
function joinSegments(segments) {
	const run = [];
	const values = new Map();
	return {
		run,
		starts: segments.map((segment) => {
			if (segment.values) values.set(run.length, segment.values);
			const start = run.length;
			for (const firing of segment.firings) run.push(firing);
			return start;
		}),
		values
	};
}
function stepAfter({ net, steps }, run, position) {
	const board = new require_core.Board(new require_core.TokenGame(net));
	const reached = new Set();
	for (const [index, firing] of run.entries()) {
		const moves = {
			taken: [],
			put: []
		};
		board.fire(firing, moves);
		if (index !== position && !moves.taken.some((place) => reached.has(place))) continue;
		if (steps[firing.transition] !== -1) return index;
		for (const place of moves.put) reached.add(place);
	}
	return position;
}
var Kripke = class {
	abstraction;
	graph;
	initial;
	constructor(abstraction, graph) {
		this.abstraction = abstraction;
		this.graph = graph;
		this.initial = [0].concat(graph.initial);
	}
	isFinal(state) {
		return state[0] === 0 && this.graph.isFinal(state.slice(1));
	}
	successors(state, emit) {
		if (state[0] !== 0) return void emit(-1, state.with(0, 0));
		const inner = state.slice(1);
		const before = this.abstraction.valuationOf(inner);
		return this.graph.successors(inner, (step, next) => {
			const kind = this.abstraction.kindOf(step);
			return emit(step, [(kind === -1 && this.abstraction.valuationOf(next) !== before ? 0 : kind) + 1].concat(next));
		});
	}
};
// src/checks/policy/analysis/branching-breach.ts
function branchingBreach(labelled, formula) {
	const { abstraction, space } = labelled;
	const shown = evidence(labelled, formula, false, 0);
	const count = shown.filter(({ step }) => step !== -1).length;
	if (count === 0) return {
		kind: "branching",
		run: [],
		lostAt: -1,
		values: new Map()
	};
	const path = shown.concat(onward(labelled, shown[shown.length - 1].to)).filter(({ step }) => step !== -1);
	const segments = abstraction.realize([0, ...path.map(({ to }) => to)].map((index) => space.state(index).slice(1)), path.map(({ step }) => step));
	if (!segments) return void 0;
	const { run, starts, values } = joinSegments(segments);
	const decidedAt = starts[count - 1] + abstraction.choiceWithin(path[count - 1].step);
	const lostAt = stepAfter(abstraction.subject, run, decidedAt);
	const prefix = run.slice(0, lostAt + 1);
	if (!new require_core.TokenGame(abstraction.subject.net).replay(prefix)) return void 0;
	return {
		kind: "branching",
		run: prefix,
		lostAt,
		decidedAt,
		values
	};
}
function evidence(labelled, formula, value, from) {
	const { space, labelling } = labelled;
	if (formula.op === "atom") return [];
	const { op, args } = formula;
	if (op === "not") return evidence(labelled, args[0], !value, from);
	if (op === "and") return (value ? args : args.filter((arg) => !labelling.of(arg).maybe[from])).map((arg) => evidence(labelled, arg, value, from)).find((path) => path.length > 0) ?? [];
	if (!value || op !== "until" && op !== "next") return [];
	const goal = args[args.length - 1];
	const isGoal = labelling.of(goal).sure;
	const mayPass = op === "until" ? labelling.of(args[0]).sure : void 0;
	const path = mayPass && isGoal[from] ? [] : require_cheapest.cheapestPath(space, {
		from,
		cost: ({ step, to }) => mayPass?.[to] ? costOf(labelled, step) : void 0,
		lastCost: ({ step, to }) => isGoal[to] ? costOfChoice(labelled, step) : void 0
	});
	if (!path) return [];
	return path.concat(evidence(labelled, goal, true, path.at(-1)?.to ?? from));
}
function onward(labelled, from) {
	const { space, abstraction } = labelled;
	const pathTo = (isLast) => require_cheapest.cheapestPath(space, {
		from,
		cost: ({ step }) => costOf(labelled, step),
		lastCost: (edge) => isLast(edge) ? costOf(labelled, edge.step) : void 0
	});
	const makesAStep = ({ step }) => step !== -1 && abstraction.projection.lift([{ transition: step }]).some(({ transition }) => abstraction.subject.steps[transition] !== -1);
	return pathTo(({ to }) => space.isFinal(to)) ?? pathTo(makesAStep) ?? [];
}
function costOf({ abstraction }, step) {
	return step === -1 ? 0 : abstraction.costOf(step);
}
function costOfChoice({ abstraction }, step) {
	return step === -1 ? 0 : abstraction.choiceWithin(step) + 1;
}
// src/checks/policy/analysis/counter-graph.ts
var CounterGraph = class {
	net;
	initial;
	counters;
	game;
	order = new Map();
	constructor(net) {
		this.net = net;
		this.initial = net.initial;
		this.counters = new require_counter_abstraction.CounterAbstraction(net, 4);
		this.game = new require_core.TokenGame(net);
		require_core.traverse(net).places.forEach((place, rank) => this.order.set(place, rank));
	}
	isFinal(marking) {
		return this.game.isFinal(marking);
	}
	successors(marking, emit) {
		if (this.game.overfullPlace(marking) !== void 0) return "cut";
		for (const transition of this.game.enabled(marking)) for (const firing of this.game.firingsOf(transition)) if (!this.counters.outcomes(marking, transition, this.game.fire(marking, firing)).every((outcome) => emit(transition, outcome))) return void 0;
	}
	drains(index) {
		const transition = this.net.transitions[index];
		const ranks = (places) => places.filter(this.counters.isCounted).map((place) => this.order.get(place) ?? 0);
		const taken = ranks(transition.consume.map(({ place }) => place));
		return ranks(require_core.outputsOf(transition)).every((put) => taken.some((rank) => rank < put));
	}
};
// src/checks/policy/analysis/ctl-core.ts
var TRUE = {
	op: "and",
	args: []
};
var POSITION = {
	op: "position",
	args: []
};
var END = {
	op: "end",
	args: []
};
var and = (...args) => ({
	op: "and",
	args
});
var not = (arg) => arg.op === "not" ? arg.args[0] : {
	op: "not",
	args: [arg]
};
var or = (a, b) => not(and(not(a), not(b)));
var until = (...args) => ({
	op: "until",
	args
});
function lower(formula) {
	let countsSteps = false;
	const position = () => (countsSteps = true, POSITION);
	const invariant = (part) => needsAStep(part, true) ? or(visit(part), not(position())) : visit(part);
	const goal = (part) => needsAStep(part, false) ? and(visit(part), position()) : visit(part);
	const next = (arg) => ({
		op: "next",
		args: [until(not(position()), and(POSITION, arg))]
	});
	function visit(part) {
		if (part.op === "atom") return part;
		const { op, args } = part;
		const [first, second] = args;
		switch (op) {
			case "and": return {
				op,
				args: args.map(visit)
			};
			case "or": return not({
				op: "and",
				args: args.map((arg) => not(visit(arg)))
			});
			case "implies": return or(not(visit(first)), visit(second));
			case "iff": {
				const [a, b] = args.map(visit);
				return and(or(not(a), b), or(a, not(b)));
			}
			case "EX": return next(visit(first));
			case "AX": return not(next(not(visit(first))));
			case "EF": return until(TRUE, goal(first));
			case "AG": return not(until(TRUE, not(invariant(first))));
			case "AF": return inevitably(TRUE, goal(first));
			case "EG": return forever(invariant(first));
			case "EU": return until(invariant(first), goal(second));
			case "AU": return inevitably(invariant(first), goal(second));
			case "EW": {
				const holds = invariant(first);
				return or(until(holds, goal(second)), forever(holds));
			}
			case "AW": {
				const waiting = not(goal(second));
				return not(until(waiting, and(waiting, not(invariant(first)))));
			}
			default: return not(visit(first));
		}
	}
	return {
		core: visit(formula),
		countsSteps
	};
}
function inevitably(holds, goal) {
	const fails = or(or(not(holds), END), not(until(TRUE, goal)));
	return not(until(not(goal), and(not(goal), fails)));
}
function forever(holds) {
	return not(inevitably(TRUE, not(holds)));
}
function needsAStep(formula, value) {
	return valueBetweenSteps(formula) === !value && require_core.atomsOf(formula).some(({ kind }) => kind === "step");
}
function valueBetweenSteps(formula) {
	if (formula.op === "atom") return formula.atom.kind === "step" ? false : void 0;
	const { op } = formula;
	if (![
		"not",
		"and",
		"or",
		"implies",
		"iff"
	].includes(op)) return void 0;
	const values = formula.args.map(valueBetweenSteps);
	if (op === "iff") return values.includes(void 0) ? void 0 : values[0] === values[1];
	if ((op === "not" || op === "implies") && values[0] !== void 0) values[0] = !values[0];
	const decisive = op !== "and";
	return values.includes(decisive) ? decisive : values.includes(void 0) ? void 0 : !decisive;
}
// src/checks/policy/analysis/labelling.ts
var Labelling = class {
	space;
	abstraction;
	alphabet;
	budget;
	doubts;
	known = new Map();
	constructor(space, abstraction, alphabet, budget, doubts) {
		this.space = space;
		this.abstraction = abstraction;
		this.alphabet = alphabet;
		this.budget = budget;
		this.doubts = doubts;
	}
	of(formula) {
		if (!this.known.has(formula)) this.known.set(formula, this.label(formula));
		return this.known.get(formula);
	}
	label(formula) {
		const { space } = this;
		if (formula.op === "atom") {
			const sure = this.where((index) => {
				const state = space.state(index);
				const letter = this.alphabet.letter(Math.max(state[0] - 1, 0), this.abstraction.valuationOf(state.slice(1)));
				return this.alphabet.holds(formula.atom, letter);
			});
			return {
				sure,
				maybe: sure
			};
		}
		const args = formula.args.map((arg) => this.of(arg));
		const both = (test) => ({
			sure: this.where((index) => test(index, "sure")),
			maybe: this.where((index) => test(index, "maybe"))
		});
		switch (formula.op) {
			case "end": return both((index) => space.isFinal(index));
			case "position": return both((index, side) => space.state(index)[0] !== 0 || this.mayStay(index, side));
			case "not": return both((index, side) => !args[0][side === "sure" ? "maybe" : "sure"][index]);
			case "and": return both((index, side) => args.every((arg) => arg[side][index]));
			case "next": return both((index, side) => this.leadsTo(index, args[0][side], side));
			case "until": return {
				sure: this.surelyUntil(args[0].sure, args[1].sure),
				maybe: this.maybeUntil(args[0].maybe, args[1].maybe)
			};
		}
	}
	mayStay(index, side) {
		const { space } = this;
		return space.isFinal(index) || space.degree(index) === 0 && (side === "maybe" || !space.isOpen(index));
	}
	leadsTo(index, goal, side) {
		const { space } = this;
		if (side === "maybe" && space.isOpen(index)) return true;
		if (this.mayStay(index, side) && goal[index]) return true;
		return this.moves(index).some(({ step, to }) => goal[to] && (side === "maybe" || !this.doubts?.isDoubtful(index, step) || this.landsIn(index, step, goal)));
	}
	maybeUntil(holds, goal) {
		return this.reach(holds, (index) => goal[index] === 1 || holds[index] === 1 && this.space.isOpen(index));
	}
	surelyUntil(holds, goal) {
		const { doubts } = this;
		if (!doubts) return this.reach(holds, (index) => goal[index] === 1);
		for (let proved = goal;;) {
			const drained = this.byDraining(holds, proved, doubts);
			const more = this.reach(holds, (index) => drained[index] === 1 || holds[index] === 1 && this.leadsTo(index, drained, "sure"), (index, step) => !doubts.isDoubtful(index, step));
			if (this.budget.exhausted || sameStates(more, proved)) return more;
			proved = more;
		}
	}
	byDraining(holds, goal, doubts) {
		for (let candidates = this.where(() => true); !this.budget.exhausted;) {
			const thins = (index) => this.moves(index).some(({ step }) => doubts.drains(step) && doubts.isDoubtful(index, step) && this.landsIn(index, step, candidates));
			const fewer = this.reach(holds, (index) => goal[index] === 1 || holds[index] === 1 && thins(index), (index, step) => doubts.drains(step) && !doubts.isDoubtful(index, step));
			if (sameStates(fewer, candidates)) return fewer;
			candidates = fewer;
		}
		return goal;
	}
	landsIn(index, label, states) {
		return this.moves(index).every(({ step, to }) => step !== label || states[to]);
	}
	reach(holds, isGoal, allows) {
		const { space } = this;
		if (allows) this.budget.work(100 * space.size);
		return require_core.canReach({
			size: space.size,
			degree: (index) => holds[index] ? space.degree(index) : 0,
			target: (index, nth) => allows?.(index, space.step(index, nth)) === false ? index : space.target(index, nth)
		}, isGoal);
	}
	moves(index) {
		const { space } = this;
		return Array.from({ length: space.degree(index) }, (_, nth) => ({
			step: space.step(index, nth),
			to: space.target(index, nth)
		}));
	}
	where(test) {
		return new Uint8Array(this.space.size).map((_, index) => Number(test(index)));
	}
};
function sameStates(a, b) {
	return a.every((member, index) => member === b[index]);
}
// src/checks/policy/analysis/branching.ts
var STATES_FOR_FIRST_LOOK = 2e4;
function checkBranching(subject, formula, budget) {
	const alphabet = new Alphabet(formula);
	const { core, countsSteps } = lower(formula);
	const abstraction = new Abstraction(subject, alphabet, budget, {
		others: countsSteps ? unnamedSteps(subject, alphabet) : void 0,
		eager: true
	});
	const judge = (space, doubts) => {
		const labelling = new Labelling(space, abstraction, alphabet, budget, doubts);
		const { sure, maybe } = labelling.of(core);
		if (sure[0]) return { verdict: "holds" };
		const breach = maybe[0] ? void 0 : branchingBreach({
			abstraction,
			space,
			labelling
		}, core);
		return breach && {
			verdict: "violated",
			breach
		};
	};
	const space = new require_core.StateSpace(new Kripke(abstraction, abstraction.graph));
	let answer = judge(space.explore(budget.share(STATES_FOR_FIRST_LOOK)));
	if (!answer && !space.exhausted) answer = judge(space.explore(budget));
	if (!answer && space.exhausted && !subject.data) {
		const counted = new CounterGraph(abstraction.projection.net);
		const loose = new require_core.StateSpace(new Kripke(abstraction, counted)).explore(budget);
		answer = judge(loose, {
			isDoubtful: (index, step) => step !== -1 && counted.counters.uncertainAfter(loose.state(index).slice(1), step).length > 0,
			drains: (step) => step === -1 || counted.drains(step)
		});
	}
	return answer ?? {
		verdict: "unknown",
		reason: budget.exhausted || !space.exhausted ? "budget" : "limits"
	};
}
// src/checks/policy/analysis/linear-breach.ts
function linearBreach(refutation) {
	const { abstraction, automaton, space } = refutation;
	const path = shortestRefutation(refutation);
	const states = [0, ...path.map(({ to }) => to)].map((index) => space.state(index));
	const segments = abstraction.realize(states.map((state) => state.slice(1)), path.map(({ step }) => step));
	if (!segments) return void 0;
	const lifted = joinSegments(segments);
	const { run, values } = lifted;
	const game = new require_core.TokenGame(abstraction.subject.net);
	const end = game.replay(run);
	if (!end || !game.isFinal(end)) throw new Error("The run that breaks a policy does not replay");
	const seen = automatonAlong(refutation, path, lifted);
	const fatal = automaton.isLost(seen[0]) ? -1 : seen.findIndex((state) => automaton.isLost(state)) - 1;
	if (fatal >= 0) return {
		kind: "forbidden",
		run: run.slice(0, fatal + 1),
		lostAt: fatal,
		values
	};
	const owedSince = seen.findLastIndex((state) => automaton.accepts(state));
	const decidedAt = pointOfNoReturn(refutation, path, lifted);
	if (decidedAt > owedSince) return {
		kind: "unmet",
		run,
		lostAt: stepAfter(abstraction.subject, run, decidedAt),
		decidedAt,
		values
	};
	const lastStep = run.findLastIndex(({ transition }) => abstraction.subject.steps[transition] !== -1);
	return {
		kind: "unmet",
		run,
		lostAt: owedSince >= 0 ? owedSince : lastStep,
		values
	};
}
function shortestRefutation({ abstraction, automaton, space }) {
	if (space.isFinal(0)) return [];
	const canEnd = require_core.canReach(space, (index) => space.isFinal(index));
	const isLost = (index) => automaton.isLost(space.state(index)[0]);
	const pathTo = (from, isGoal) => require_cheapest.cheapestPath(space, {
		from,
		cost: ({ step, to }) => canEnd[to] ? abstraction.costOf(step) : void 0,
		lastCost: ({ step, to }) => canEnd[to] && isGoal(to) ? abstraction.costOf(step) : void 0
	}) ?? [];
	const prefix = isLost(0) ? [] : pathTo(0, (index) => space.isFinal(index) || isLost(index));
	const last = prefix.at(-1)?.to ?? 0;
	return space.isFinal(last) ? prefix : prefix.concat(pathTo(last, (index) => space.isFinal(index)));
}
function automatonAlong({ abstraction, product, space }, path, lifted) {
	const seen = [space.state(0)[0]];
	path.forEach(({ from, to }, i) => {
		let before = abstraction.valuationOf(space.state(from).slice(1));
		const after = abstraction.valuationOf(space.state(to).slice(1));
		for (const { transition } of lifted.run.slice(lifted.starts[i], lifted.starts[i + 1])) {
			seen.push(product.read(seen[seen.length - 1], abstraction.kindOfOriginal(transition), before, after));
			before = after;
		}
	});
	return seen;
}
function pointOfNoReturn(refutation, path, { starts }) {
	const { abstraction, automaton, product, space } = refutation;
	const canMeet = require_core.canReach(space, (index) => {
		const state = space.state(index);
		return space.isOpen(index) || automaton.isWon(state[0]) || product.ends(state) && !space.isFinal(index);
	});
	const move = path.findIndex(({ from, to }) => canMeet[from] && !canMeet[to]);
	return move < 0 ? -1 : starts[move] + abstraction.choiceWithin(path[move].step);
}
// src/checks/policy/analysis/product.ts
var Product = class {
	abstraction;
	alphabet;
	automaton;
	graph;
	loose;
	initial;
	unnamedIn;
	constructor(abstraction, alphabet, automaton, graph = abstraction.graph, loose = false) {
		this.abstraction = abstraction;
		this.alphabet = alphabet;
		this.automaton = automaton;
		this.graph = graph;
		this.loose = loose;
		this.initial = [this.read(0, -1, 0, abstraction.valuationOf(graph.initial))].concat(graph.initial);
		this.unnamedIn = abstraction.projection.recipes.map((_, step) => unnamedStepsIn(abstraction, step));
	}
	isFinal(state) {
		return !this.automaton.accepts(state[0]) && this.ends(state);
	}
	ends(state) {
		return this.graph.isFinal(state.slice(1));
	}
	read(from, kind, before, after) {
		if (kind === -1 && before === after) return from;
		return this.automaton.target(from, this.alphabet.letter(kind === -1 ? 0 : kind, after));
	}
	successors(state, emit) {
		const [from, inner] = [state[0], state.slice(1)];
		if (this.automaton.isWon(from)) return void 0;
		const before = this.abstraction.valuationOf(inner);
		return this.graph.successors(inner, (step, next) => {
			const { count, possible, certain } = this.unnamedIn[step];
			const after = this.abstraction.valuationOf(next);
			let to = this.read(from, this.abstraction.kindOf(step), before, after);
			for (let n = 0; n < count; n++) to = this.read(to, 0, after, after);
			if (!emit(step, [to].concat(next))) return false;
			if (!this.loose || !possible) return true;
			const afterUnnamed = this.read(from, 0, after, after);
			return emit(~step, [afterUnnamed].concat(inner)) && emit(~step, [afterUnnamed].concat(next)) && (certain || emit(~step, [from].concat(next)));
		});
	}
};
function unnamedStepsIn({ projection, unnamed }, step) {
	const recipe = projection.recipes[step];
	const possible = unnamed.size > 0 && projection.visible[step] < 0 && [...require_core.transitionsIn([recipe])].some((t) => unnamed.has(t));
	if (!possible) return {
		count: 0,
		possible,
		certain: false
	};
	return {
		count: projection.lift([{ transition: step }]).filter(({ transition }) => unnamed.has(transition)).length,
		possible,
		certain: require_core.alwaysFires(recipe, unnamed)
	};
}
// src/checks/policy/analysis/linear.ts
var STATES_FOR_SHORTEST = 5e4;
var STATES_FOR_UNFUSED = 5e3;
var MAX_REFINEMENTS = 8;
var REFINEMENT_SHARE = .5;
function checkLinear(subject, formula, budget) {
	const alphabet = new Alphabet(formula);
	const automaton = automatonOf(formula, alphabet, budget);
	if (!automaton) return {
		verdict: "unknown",
		reason: "budget"
	};
	const check = new LinearCheck(subject, alphabet, automaton);
	return ignoresUnnamedSteps(alphabet, automaton) ? check.attempt(budget).answer : check.refine(budget);
}
function noticesUnnamedSteps(formula, budget) {
	const alphabet = new Alphabet(formula);
	const automaton = automatonOf(formula, alphabet, budget);
	return !automaton || !ignoresUnnamedSteps(alphabet, automaton);
}
function ignoresUnnamedSteps(alphabet, automaton) {
	for (let letter = 0; letter < alphabet.size; letter++) if (!automaton.absorbs(letter, alphabet.otherAfter(letter))) return false;
	return automaton.target(0, 0) === 0;
}
var LinearCheck = class {
	subject;
	alphabet;
	automaton;
	constructor(subject, alphabet, automaton) {
		this.subject = subject;
		this.alphabet = alphabet;
		this.automaton = automaton;
	}
	refine(budget) {
		const others = new Set();
		let best;
		for (let round = 0; round < MAX_REFINEMENTS; round++) {
			const { answer, suspects = [] } = this.attempt(budget.share(best ? STATES_FOR_UNFUSED : budget.states * REFINEMENT_SHARE), others);
			if (answer.verdict === "holds") return answer;
			const isNoBetter = best !== void 0 && lengthOf(answer) >= lengthOf(best);
			if (answer.verdict === "violated" && !isNoBetter) best = answer;
			if (isNoBetter || suspects.length === 0) break;
			for (const transition of suspects) others.add(transition);
		}
		const all = unnamedSteps(this.subject, this.alphabet);
		const { answer } = this.attempt(best ? budget.share(STATES_FOR_UNFUSED) : budget, all);
		return best && lengthOf(best) < lengthOf(answer) ? best : answer;
	}
	attempt(budget, others) {
		const { subject, alphabet, automaton } = this;
		const abstraction = new Abstraction(subject, alphabet, budget, { others });
		const product = new Product(abstraction, alphabet, automaton);
		const space = new require_core.StateSpace(product);
		const final = require_core.firstFinal(space, budget);
		const isHidden = (transition) => abstraction.unnamed.has(transition) && !others?.has(transition);
		if (final !== void 0) {
			space.explore(budget.share(STATES_FOR_SHORTEST));
			const breach = linearBreach({
				abstraction,
				automaton,
				product,
				space
			});
			if (!breach) return { answer: {
				verdict: "unknown",
				reason: "budget"
			} };
			const hidden = breach.run.map(({ transition }) => transition).filter(isHidden);
			return {
				answer: {
					verdict: "violated",
					breach
				},
				suspects: hidden.slice(-1)
			};
		}
		if (!space.exhausted) return { answer: {
			verdict: "unknown",
			reason: "budget"
		} };
		if (space.complete && !product.unnamedIn.some(({ possible }) => possible)) return { answer: { verdict: "holds" } };
		const graph = subject.data ? abstraction.graph : new CounterGraph(abstraction.projection.net);
		const loose = new require_core.StateSpace(new Product(abstraction, alphabet, automaton, graph, true));
		const looseFinal = require_core.firstFinal(loose, budget);
		if (looseFinal === void 0 && loose.complete) return { answer: { verdict: "holds" } };
		const invented = loose.pathTo(looseFinal ?? 0).filter(({ step }) => step < 0);
		return {
			answer: {
				verdict: "unknown",
				reason: budget.exhausted ? "budget" : "limits"
			},
			suspects: invented.flatMap(({ step }) => [...require_core.transitionsIn([abstraction.projection.recipes[~step]])].filter(isHidden).slice(0, 1))
		};
	}
};
function lengthOf(answer) {
	return answer.verdict === "violated" ? answer.breach.run.length : 1e400;
}
// src/checks/policy/judge.ts
var STATES_IN_RESERVE = 2e4;
var STATES_FOR_SECOND_LOOKS = 1e5;
var Judge = class {
	target;
	heedsData;
	budget;
	secondLooks;
	constructor(target, maxStates, heedsData) {
		this.target = target;
		this.heedsData = heedsData;
		this.budget = new require_core.Budget(maxStates);
		this.secondLooks = new require_core.Budget(Math.min(STATES_FOR_SECOND_LOOKS, maxStates));
	}
	judge(question) {
		const first = this.decide(question);
		const view = first.answer.verdict === "violated" && this.heedsData ? this.target.strictView?.(question.comparisons) : void 0;
		if (!view) return first;
		const { answer } = ask(question, view, this.secondLooks.share(STATES_IN_RESERVE));
		return answer.verdict === "violated" ? {
			answer,
			view
		} : {
			...first,
			doubtful: answer.verdict === "holds"
		};
	}
	decide(question) {
		const { logic, formula, comparisons } = question;
		const view = this.target.view(comparisons);
		const coarse = this.target.coarseView?.(formula, comparisons);
		if (coarse && !(logic === "ctl" ? lower(formula).countsSteps : noticesUnnamedSteps(formula, this.reserve()))) {
			const exact = ask(question, view, this.reserve());
			return exact.answer.verdict === "unknown" ? ask(question, coarse, this.allowance()) : exact;
		}
		return ask(question, view, this.allowance());
	}
	allowance() {
		const { states, used } = this.budget;
		return states - used > STATES_IN_RESERVE ? this.budget.share(states - used) : this.reserve();
	}
	reserve() {
		return new require_core.Budget(Math.min(STATES_IN_RESERVE, this.budget.states));
	}
};
function ask({ logic, formula }, view, budget) {
	return {
		answer: (logic === "ltl" ? checkLinear : checkBranching)(view.subject, formula, budget),
		view
	};
}
// src/checks/policy/policy-checker.ts
var PolicyChecker = class {
	target;
	names;
	checked;
	context;
	policies = [];
	drafts = [];
	method = [];
	judge;
	constructor(target, names, checked, context) {
		this.target = target;
		this.names = names;
		this.checked = checked;
		this.context = context;
		this.judge = new Judge(target, context.maxStates, context.data);
	}
	add(policy) {
		this.policies.push(policy);
	}
	refuse(policy, reason) {
		this.drafts.push(undecidedPolicy(policy, this.target.element, reason));
	}
	check() {
		const { target, policies } = this;
		if (target.isUnderstood) {
			if (!policies.map((policy) => this.holds(policy)).every(Boolean) || !this.isSound) this.findConflicts();
		} else if (policies.length > 0) this.drafts.push(uncheckedPolicies(target.element));
		const { report, drafts } = this.checked;
		return {
			report: report.method ? {
				...report,
				method: report.method.concat(this.method)
			} : report,
			drafts: drafts.concat(this.drafts)
		};
	}
	get isSound() {
		return this.checked.report.verdict === "sound";
	}
	holds(policy) {
		const question = this.questionOf(policy, policy.formula);
		const obstacle = this.obstacleTo(policy, question);
		if (obstacle) {
			this.refuse(policy, obstacle);
			return false;
		}
		const { answer, view, doubtful } = this.judge.judge(question);
		this.method.push(`policy ${require_core.quotePolicy(policy)}: ${answer.verdict}`);
		if (answer.verdict === "holds") this.findVacuity(policy);
		else if (answer.verdict === "unknown") this.refuse(policy, answer.reason);
		else {
			const violation = require_core.policyViolation(policy, this.names, this.target.element, view, answer.breach);
			this.drafts.push(doubtful ? require_core.onlyIfDataChanges(violation) : violation);
		}
		return answer.verdict === "holds";
	}
	questionOf({ logic }, formula) {
		const comparisons = [];
		return {
			logic,
			formula: this.names.resolve(formula, comparisons),
			comparisons
		};
	}
	obstacleTo(policy, { comparisons }) {
		const terms = require_core.atomsOf(policy.formula);
		const [mistyped] = comparisons.length > 0 ? this.target.mistyped(comparisons) : [];
		if (mistyped !== void 0) {
			const uses = (term) => (term.kind === "name" ? [term.name] : require_core.namesOf(term.guard)).includes(mistyped);
			const reason = `"${mistyped}" is used here as another type of value than in the model or under "variables".`;
			throw new require_core.ConfigError(reason, (terms.find(uses) ?? policy).at);
		}
		if (comparisons.length > 0 && !this.context.data) return "data";
		return terms.flatMap((term) => term.kind === "name" ? this.names.elementsOf(term) : []).some((element) => this.target.outsideTheFlow.has(element)) ? "compensation" : void 0;
	}
	findVacuity(policy) {
		const { names } = this;
		const idle = policy.premises.find(({ premise, never }) => require_core.atomsOf(premise).every((term) => names.has(term)) && this.judge.decide(this.questionOf(policy, never)).answer.verdict === "holds");
		if (idle) this.drafts.push(require_core.vacuousPolicy(policy, idle.premise, names, this.target.element, this.isSound));
	}
	findConflicts() {
		const { target, names } = this;
		const candidates = this.policies.filter(({ logic, formula }) => logic === "ltl" && require_core.atomsOf(formula).every((term) => names.has(term))).map((policy) => ({
			policy,
			formula: this.questionOf(policy, policy.formula).formula
		})).filter(({ formula }) => require_core.atomsOf(formula).every(({ kind }) => kind === "step"));
		const { clashes, complete } = findConflicts(candidates.map(({ formula }) => formula), target.border, new require_core.Budget(this.context.maxStates));
		for (const clash of clashes) {
			const policies = clash.map((index) => candidates[index].policy);
			this.drafts.push(require_core.conflictingPolicies(policies, names, target.element));
		}
		if (!complete) this.drafts.push(undecidedConflicts(target.element));
	}
};
// src/checks/policy/check-policies.ts
function checkPolicies(checking) {
	const { file, context, results } = checking;
	for (const model of file.models.filter(require_core.isTimedNet)) require_core.addDrafts(checking, model, [policiesOnTimedNet(model.element)]);
	if (file.models.some(require_core.isTimedNet)) return;
	const parsed = context.settings.policies.flatMap(parsePolicies);
	const policies = [...new Map(parsed.map((policy) => [`${policy.name}\n${policy.text}`, policy])).values()];
	const checkers = new Map();
	for (const [model, checked] of results) {
		const target = targetOf(model, checked, context);
		if (target) checkers.set(model, new PolicyChecker(target, new Names(target.vocabulary), checked, context));
	}
	if (checkers.size === 0) return;
	for (const policy of policies) assign(policy, [...checkers.values()]);
	for (const [model, checker] of checkers) results.set(model, checker.check());
}
function targetOf(model, { report }, { settings, data }) {
	if (require_core.isProcess(model)) return processTarget(model.process, report.verdict === "sound", settings.variables);
	const behaviour = model.behaviour?.();
	return behaviour && netTarget(model, behaviour, settings.variables, data);
}
function assign(policy, checkers) {
	const terms = require_core.atomsOf(policy.formula);
	const required = terms.filter((term) => term.kind !== "name" || !term.optional);
	const isKnown = (term) => checkers.some(({ names }) => names.has(term));
	const unknown = required.filter((term) => !isKnown(term)).sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
	if (unknown.length > 0) {
		const unread = checkers.find(({ target }) => !target.isUnderstood);
		if (unread) return unread.add(policy);
		const where = require_core.quoteAll(checkers.map(({ target }) => target.element), "or");
		throw unknownTerm(unknown[0], checkers.map(({ names }) => names.vocabulary), where);
	}
	const having = checkers.filter(({ names }) => required.every((term) => names.has(term)));
	if (having.length === 0) checkers.find(({ names }) => names.has(required[0]))?.refuse(policy, "scattered");
	for (const checker of having) if (terms.length === 0 || terms.some((term) => checker.names.has(term))) checker.add(policy);
}
exports.checkPolicies = checkPolicies;
