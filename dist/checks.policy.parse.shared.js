"use strict";
const require_core = require("./core.js");
const require_parse = require("./expr.parse.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
const require_duration = require("./expr.duration.shared.js");
const require_guard = require("./expr.guard.shared.js");
// src/checks/policy/analysis/formula.ts
function make(op, ...args) {
	return {
		op,
		args
	};
}
function within(window) {
	return {
		op: "within",
		args: [],
		window
	};
}
function atomsOf(formula) {
	const atoms = new Set();
	const seen = new Set();
	const visit = (part) => {
		if (seen.has(part)) return;
		seen.add(part);
		if (part.op === "atom") atoms.add(part.atom);
		else part.args.forEach(visit);
	};
	visit(formula);
	return [...atoms];
}
function mapAtoms(formula, map) {
	if (formula.op === "atom") return map(formula.atom);
	return {
		...formula,
		args: formula.args.map((arg) => mapAtoms(arg, map))
	};
}
function onlyForbids(formula, positive = true) {
	if (formula.op === "atom") return true;
	const { op, args } = formula;
	if (/^[AE]/.test(op) && !(positive ? ["AG", "AW"] : ["EF", "EU"]).includes(op)) return false;
	return args.every((arg, index) => {
		if (op === "iff") return onlyForbids(arg) && onlyForbids(arg, false);
		return onlyForbids(arg, positive !== (op === "not" || op === "implies" && index === 0));
	});
}
function premisesOf(formula) {
	if (formula.op === "atom") return [];
	const { op, args } = formula;
	const inside = (part, wrap) => premisesOf(part).map(({ premise, never }) => ({
		premise,
		never: wrap(never)
	}));
	if (op === "and") return args.flatMap((arg) => premisesOf(arg));
	if (op === "G" || op === "AG") return inside(args[0], (never) => make(op, never));
	if (op !== "implies") return [];
	return [{
		premise: args[0],
		never: make("not", args[0])
	}, ...inside(args[1], (never) => make("implies", args[0], never))];
}
// src/checks/policy/syntax.ts
function nameFrom(written) {
	const optional = /^(["']).*\1\?$/s.test(written.text);
	return {
		kind: "name",
		name: ((optional ? new Scanner(written).quoted() : void 0) ?? written.text).replace(/\s+/g, " ").trim(),
		optional,
		at: written.at
	};
}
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
var not = (a) => make("not", a);
var whenever = (a, b) => make("G", make("implies", a, b));
var never = (a) => make("G", not(a));
var ever = (a) => make("or", make("O", a), make("F", a));
var times = (count) => count === 1 ? "once" : count === 2 ? "twice" : `${count} times`;
function atLeast(a, count) {
	let formula = make("F", a);
	for (let n = 1; n < count; n++) formula = make("F", make("and", a, make("X", formula)));
	return formula;
}
function unary(formula, demand) {
	return {
		arity: 1,
		counts: formula.length > 1,
		activation: 0,
		triggers: [],
		clauses: [],
		formula: (a, _, count) => formula(a, count),
		demand: (a, _, count) => demand(a, count)
	};
}
function binary(triggers, formula, demand, ...clauses) {
	return {
		arity: 2,
		activation: triggers[0] ?? 0,
		triggers,
		formula,
		demand,
		clauses
	};
}
function both(first, second) {
	return binary([0, 1], (a, b) => make("and", first.formula(a, b, 1), second.formula(a, b, 1)), (a, b) => `${first.demand(a, b, 1)}, and that ${second.demand(a, b, 1)}`, ...first.clauses, ...second.clauses);
}
var response = binary([0], (a, b) => whenever(a, make("F", b)), (a, b) => `${a} is followed by ${b}`, {
	from: 0,
	asks: (_, b) => make("F", b)
});
var alternateResponse = binary([0], (a, b) => whenever(a, make("X", make("U", not(a), b))), (a, b) => `${a} is followed by ${b} before it happens again`, {
	from: 0,
	asks: (a, b) => make("X", make("U", not(a), b))
});
var chainResponse = binary([0], (a, b) => whenever(a, make("X", b)), (a, b) => `the next step after ${a} is ${b}`, {
	from: 0,
	asks: (_, b) => make("X", b)
});
var precedence = binary([1], (a, b) => make("W", not(b), a), (a, b) => `${b} happens only after ${a}`, {
	from: 1,
	asks: (_, a) => make("O", a)
});
var alternatePrecedence = binary([1], (a, b) => make("and", make("W", not(b), a), whenever(b, make("WX", make("W", not(b), a)))), (a, b) => `${b} has ${a} before it anew each time`, {
	from: 1,
	asks: (b, a) => make("or", a, make("Y", make("S", not(b), make("and", a, not(b)))))
});
var chainPrecedence = binary([1], (a, b) => make("and", not(b), whenever(make("X", b), a)), (a, b) => `the last step before ${b} is ${a}`, {
	from: 1,
	asks: (_, a) => make("Y", a)
});
var notCoExistence = binary([0, 1], (a, b) => make("or", never(a), never(b)), (a, b) => `no case has both ${a} and ${b}`, {
	from: 0,
	asks: (_, b) => not(ever(b))
});
var notSuccession = binary([0, 1], (a, b) => whenever(a, make("WX", never(b))), (a, b) => `${b} never happens after ${a}`, {
	from: 0,
	asks: (_, b) => make("WX", never(b))
});
var notChainSuccession = binary([0, 1], (a, b) => whenever(a, make("WX", not(b))), (a, b) => `the next step after ${a} is never ${b}`, {
	from: 0,
	asks: (_, b) => make("WX", not(b))
});
var TEMPLATES = new Map(Object.entries({
	Existence: unary(atLeast, (a, count) => `${a} happens at least ${times(count)}`),
	Absence: unary((a, count) => not(atLeast(a, count)), (a, count) => count === 1 ? `${a} never happens` : `${a} happens at most ${times(count - 1)}`),
	Exactly: unary((a, count) => make("and", atLeast(a, count), not(atLeast(a, count + 1))), (a, count) => `${a} happens exactly ${times(count)}`),
	Init: unary((a) => a, (a) => `${a} is the first step`),
	End: unary((a) => make("F", make("and", a, make("WX", make("or")))), (a) => `${a} is the last step`),
	Choice: binary([], (a, b) => make("F", make("or", a, b)), (a, b) => `${a} or ${b} happens`),
	ExclusiveChoice: binary([], (a, b) => make("iff", make("F", a), never(b)), (a, b) => `${a} or ${b} happens, but not both`),
	RespondedExistence: binary([0], (a, b) => make("implies", make("F", a), make("F", b)), (a, b) => `a case with ${a} also has ${b}`, {
		from: 0,
		asks: (_, b) => ever(b)
	}),
	CoExistence: binary([0, 1], (a, b) => make("iff", make("F", a), make("F", b)), (a, b) => `a case has both ${a} and ${b}, or neither`, {
		from: 0,
		asks: (_, b) => ever(b)
	}, {
		from: 1,
		asks: (_, a) => ever(a)
	}),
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
// src/checks/policy/conditions.ts
var PLAIN = String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$.]*`;
var ATTRIBUTE$1 = String.raw`(?:[AT]\.)?\x60[^\x60]+\x60|${PLAIN}(?::${PLAIN})+`;
var NAME = `(?:${ATTRIBUTE$1}|${PLAIN})`;
var TEXT = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
var PREFIX = /^[AT]\./;
function conditionAt(scanner, offset, text, isDeclare = false) {
	return {
		op: "atom",
		atom: {
			kind: "condition",
			guard: guardAt(scanner, offset, text, (name) => ({
				kind: "variable",
				name: isDeclare ? name.replace(PREFIX, "") : name,
				written: false
			})),
			at: scanner.positionAt(offset)
		}
	};
}
function relationAt(scanner, offset, text, isReversed) {
	return {
		op: "atom",
		atom: {
			kind: "condition",
			guard: guardAt(scanner, offset, text, (name) => ({
				kind: "variable",
				name: name.replace(PREFIX, ""),
				written: name.startsWith("A.") === isReversed
			})),
			relates: true,
			at: scanner.positionAt(offset)
		}
	};
}
function guardAt(scanner, offset, text, resolve) {
	const names = new Map();
	const plain = text.replace(new RegExp(`${TEXT}|(${ATTRIBUTE$1})|${PLAIN}`, "gu"), (match, name) => {
		if (!name) return match;
		const substitute = `$${names.size}`.padEnd(name.length, "$");
		names.set(substitute, name.replaceAll("`", ""));
		return substitute;
	});
	try {
		return require_parse.parseGuard(plain, (name) => resolve(names.get(name) ?? name));
	} catch (error) {
		if (!(error instanceof require_syntax.GuardSyntaxError)) throw error;
		const at = Math.min(offset + error.offset, scanner.text.length);
		scanner.fail(`This comparison cannot be read: ${error.message}.`, at);
	}
}
var SAME = String.raw`(?<![^\s(!]|\bis\s+(?:not\s+)?)(same|different)\s+(${NAME})`;
function relatesSteps(condition, slot) {
	const code = condition.replace(new RegExp(TEXT, "g"), "\"\"");
	return new RegExp(String.raw`(?<![\p{L}\p{N}_.])${slot === 0 ? "T" : "A"}\.|${SAME}`, "u").test(code);
}
function asGuard(condition) {
	const literal = (value) => {
		if (/^(?:true|false)$/i.test(value)) return value.toLowerCase();
		return new RegExp(String.raw`^(?:-?\d+(?:\.\d+)?|${TEXT}|(?=[AT]\.)${NAME})$`, "u").test(value) ? value : JSON.stringify(value);
	};
	const outsideTexts = (text, pattern, rewrite) => text.replace(new RegExp(`(${TEXT})|${pattern}`, "gu"), (match, quoted, ...groups) => quoted ? match : rewrite(...groups));
	return outsideTexts(outsideTexts(outsideTexts(condition, SAME, (kind, name) => `A.${name} ${kind === "same" ? "==" : "!="} T.${name}`), String.raw`(?<![\p{L}\p{N}_.:])(${NAME})\s+(not\s+)?in\s*\(([^()]*)\)`, (name, not, list) => {
		const tests = list.split(",").map((value) => `${name} == ${literal(value.trim())}`);
		return `${not ? "!" : ""}(${tests.join(" || ")})`;
	}), String.raw`(?<=\s)is\s+(not\s+)?(${TEXT}|[^\s()]+(?: (?!(?:and|or|AND|OR|&&)[\s(])[^\s()]+)*)`, (not, value) => `${not ? "!=" : "=="} ${literal(value)}`);
}
// src/checks/policy/related.ts
function relatedFormula(template, a, b, count, { window, relation }) {
	const inTime = (step) => window ? make("and", step, within(window)) : step;
	if (template.clauses.length === 0) return make("bind", template.formula(inTime(a), inTime(b), count));
	return make("and", ...template.clauses.map(({ from, asks }) => {
		const [own, other] = from === 0 ? [a, inTime(b)] : [b, inTime(a)];
		return make("G", make("implies", own, make("bind", asks(own, relation ? make("and", other, relation(from !== template.activation)) : other))));
	}));
}
// src/checks/policy/windows.ts
var HAS_WINDOW = "has a time window";
var UNITS = new Map([
	["d", {
		name: "day",
		length: require_duration.DAY
	}],
	["h", {
		name: "hour",
		length: 36e5
	}],
	["m", {
		name: "minute",
		length: 6e4
	}],
	["s", {
		name: "second",
		length: 1e3
	}]
]);
function readWindow(scanner) {
	const start = scanner.skipSpace();
	const bound = () => {
		const at = scanner.skipSpace();
		const text = scanner.take(/[^\s,\]]+/y) ?? scanner.failExpecting("a length of time");
		if (text === "0") return 0;
		if (text === "inf") return 1e400;
		const [, count, unit] = /^(\d+(?:\.\d+)?)([dhms])$/.exec(text) ?? [];
		if (unit) return millisecondsOf(count, unit);
		const length = require_duration.lengthOf(text) ?? scanner.fail(`"${text}" is no length of time. Give it a unit, as in 4h, 28d, PT4H or P28D.`, at);
		if (length.months > 0) scanner.fail("Months and years differ in length. Write days, as in P30D.", at);
		return length.milliseconds;
	};
	scanner.expect("[");
	const from = bound();
	scanner.expect(",");
	const to = bound();
	scanner.expect("]");
	return checked({
		from,
		to
	}, scanner, start);
}
function readDeclareWindow(scanner, offset, text) {
	const [, from, to, unit] = /^(\d+(?:\.\d+)?)\s*,\s*(\d+(?:\.\d+)?|inf)\s*,\s*([dhms])\s*(?:$|#|\/\/)/i.exec(text) ?? scanner.fail(`A time window is written from,to,unit, as in 0,28,d. The unit is s, m, h or d.`, offset);
	return checked({
		from: millisecondsOf(from, unit),
		to: millisecondsOf(to, unit)
	}, scanner, offset);
}
function windowInWords({ from, to }) {
	if (from === 0) return to === 1e400 ? "at any time" : `within ${lengthInWords(to)}`;
	return `at a distance of ${lengthInWords(from)} ${to === 1e400 ? "or more" : `to ${lengthInWords(to)}`}`;
}
function lengthInWords(time) {
	const units = [...UNITS.values()];
	const { name, length } = units.find((unit) => time > 0 && time % unit.length === 0) ?? units[3];
	return `${time / length} ${name}${time === length ? "" : "s"}`;
}
function millisecondsOf(count, unit) {
	if (count.toLowerCase() === "inf") return 1e400;
	return Math.round(Number(count) * UNITS.get(unit.toLowerCase())?.length);
}
function checked(window, scanner, offset) {
	if (window.from > window.to || window.from === 1e400) scanner.fail("This time window closes before it opens.", offset);
	return window;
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
		let link;
		let proviso = "";
		for (let slot = 0; scanner.take(/\|/y); slot++) {
			const at = scanner.skipSpace();
			const written = scanner.take(/[^|]+/y)?.trim();
			if (!written) continue;
			end = scanner.offset;
			if (slot >= template.arity) {
				if (link?.window) scanner.fail("A constraint has one time window, as its last part.", at);
				const window = readDeclareWindow(scanner, at, written);
				link = {
					...link,
					window
				};
				proviso += `, ${windowInWords(window)}${template.triggers.length > 0 ? "" : " from the first event"}`;
			} else if (relatesSteps(written, slot)) {
				if (slot === 0 || template.triggers.length === 0) scanner.fail(misplacedRelation(name, template), at);
				link = { relation: (isReversed) => relationAt(scanner, at, asGuard(written), isReversed) };
				proviso = `, with ${written.replace(/^same /, "the same ").replace(/^different /, "a different ")}`;
			} else {
				const index = slot === 0 ? template.activation : 1 - template.activation;
				operands[index] = make("and", operands[index], conditionAt(scanner, at, asGuard(written), true));
			}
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
			formula: link ? relatedFormula(template, a, b, count, link) : template.formula(a, b, count),
			...link && { needsLog: link.window ? "has a time window" : "compares the data of two events" },
			premises: template.triggers.length > 0 ? [{
				premise,
				never: make("G", make("not", premise))
			}] : [],
			demand: (words) => template.demand(words(a), words(b), count) + proviso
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
};
function misplacedRelation(name, { triggers }) {
	return triggers.length > 0 ? `A condition on two steps goes after the second "|", as in Response[Bill, Pay] | | same invoice |.` : `${name} cannot compare the data of two steps.`;
}
// src/checks/policy/quantifiers.ts
var MAX_QUANTIFIERS = 3;
var QUANTIFIED = /(forall|exists)\s+([\p{L}_][\p{L}\p{N}_]*)\s+in\s/uy;
var ATTRIBUTE = new RegExp(String.raw`${NAME}(?=\s*:)`, "uy");
function readQuantifiers(scanner) {
	const quantifiers = [];
	while (scanner.peek(QUANTIFIED)) {
		const start = scanner.offset;
		const [kind, variable] = scanner.take(QUANTIFIED).split(/\s+/);
		const attribute = (scanner.quoted() ?? scanner.take(ATTRIBUTE) ?? scanner.failExpecting(`an attribute and ":", as in "forall r in clerk:"`)).replaceAll("`", "");
		scanner.expect(":");
		const end = scanner.text.slice(0, scanner.offset).replace(/\s+/g, " ").trim().length;
		if (quantifiers.some((other) => other.variable === variable) || variable === attribute) scanner.fail(`"${variable}" already has a meaning here. Choose another name.`, start);
		if (quantifiers.push({
			kind,
			variable,
			attribute,
			end
		}) > MAX_QUANTIFIERS) scanner.fail(`A formula can have ${MAX_QUANTIFIERS} of "forall" and "exists" at most.`, start);
	}
	return quantifiers;
}
function partnerOf(atom, variable) {
	if (atom.kind !== "compare") return void 0;
	const isIt = (term) => term.kind === "variable" && term.name === variable;
	return isIt(atom.left) ? atom.right : isIt(atom.right) ? atom.left : void 0;
}
function checkQuantified(formula, quantifiers) {
	const variables = quantifiers.map(({ variable }) => variable);
	for (const term of atomsOf(formula)) for (const atom of term.kind === "condition" ? require_guard.atomsOf(term.guard) : []) {
		const [variable, second] = require_guard.namesOf(atom).filter((name) => variables.includes(name));
		if (variable && (second || atom.kind !== "compare" || require_guard.isOrdering(atom) || require_guard.hasArithmetic(atom))) throw new require_core.ConfigError(`"${variable}" can only be compared by = or != with an attribute or a value.`, term.at);
	}
}
// src/checks/policy/temporal.ts
var MAX_DEPTH = 100;
var UNDER_LTL = `Write the policy under "ltl".`;
var WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_$.]|-[\p{L}\p{N}])`;
var sticky = (source) => new RegExp(source, "uy");
var spelled = (symbols, words) => sticky(`${symbols}|(?:${words})${WORD_END}`);
var WORD = /[\p{L}\p{N}_$](?:[\p{L}\p{M}\p{N}_$.]|-(?=[\p{L}\p{N}]))*/uy;
var OPERAND = sticky(`${ATTRIBUTE$1}|${WORD.source}`);
var IFF = spelled("<->|<=>|↔", "iff");
var IMPLIES = spelled("->|=>|→", "implies");
var OR = spelled(String.raw`\|\|?|∨`, "or|OR");
var AND = spelled("&&?|∧", "and|AND");
var NOT = spelled("!(?!=)|~|¬", "not|NOT");
var UNTIL = sticky(`[UWRS]${WORD_END}`);
var LINEAR = spelled(String.raw`\[\]|<>`, "WX|[GFXOHY]+");
var BRANCHING = sticky(`(?:[AE][GFX])+${WORD_END}`);
var QUANTIFIER = /[AE](?=\s*[[(])/y;
var INFIX_WORD = sticky(`(?:[UWRS]|and|or|AND|OR|iff|implies)${WORD_END}`);
var OPENING = /[("'`~¬]|!(?!=)|\[\]|<>/y;
var WINDOW = /\[(?!\])/y;
var RELATION = /[=!]=|<=(?!>)|>=|=(?!>)|<(?!>|->|=>)|>/y;
var ARITHMETIC = /[+*/%]|-(?!>)/y;
function parseTemporal(text, logic) {
	const scanner = new Scanner(text);
	const quantifiers = logic === "ltl" ? readQuantifiers(scanner) : [];
	const parser = new Parser(scanner, logic);
	const formula = parser.formula(0);
	if (!scanner.atEnd) scanner.failExpecting(`an operator (a name with spaces goes in quotes)`);
	if (quantifiers.length === 0) return parser.hasWindow ? {
		formula,
		needsLog: HAS_WINDOW
	} : { formula };
	checkQuantified(formula, quantifiers);
	return {
		formula,
		quantifiers,
		needsLog: `speaks of the values of "${quantifiers[0].attribute}" in a case`
	};
}
var Parser = class {
	scanner;
	logic;
	hasWindow = false;
	constructor(scanner, logic) {
		this.scanner = scanner;
		this.logic = logic;
	}
	formula(depth, inPath = false) {
		const left = this.implication(depth, inPath);
		return this.scanner.take(IFF) ? make("iff", left, this.formula(depth + 1, inPath)) : left;
	}
	implication(depth, inPath) {
		const left = this.list("or", OR, () => this.list("and", AND, () => this.until(depth, inPath)));
		return this.scanner.take(IMPLIES) ? make("implies", left, this.implication(depth + 1, inPath)) : left;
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
		if (this.logic === "ctl" && op === "S") scanner.fail(`"S" is no operator of CTL. ${UNDER_LTL}`);
		if (this.logic === "ctl") scanner.fail(`In CTL an until is written A[… U …] or E[… U …].`);
		scanner.take(UNTIL);
		return timed(op, this.window(op), [left], this.until(depth + 1, false));
	}
	window(op) {
		const { scanner } = this;
		if (!scanner.peek(WINDOW)) return void 0;
		if (!/^[FGXOHYUS]$/.test(op)) scanner.fail(`A time window goes after F, G, X, U, O, H, Y or S, in LTL.`);
		this.hasWindow = true;
		return readWindow(scanner);
	}
	prefixed(depth) {
		const { scanner } = this;
		if (depth > MAX_DEPTH) scanner.fail(`A formula can be nested ${MAX_DEPTH} levels deep at most.`);
		const start = scanner.skipSpace();
		if (scanner.take(NOT)) return make("not", this.prefixed(depth + 1));
		const [own, foreign] = this.logic === "ltl" ? [LINEAR, BRANCHING] : [BRANCHING, LINEAR];
		const word = this.operator(own);
		if (word) {
			const ops = word.replace("[]", "G").replace("<>", "F").match(/[AEW]?[GFXOHY]/g);
			const last = ops.pop();
			const inner = timed(last, this.window(last), [], this.prefixed(depth + ops.length + 1));
			return ops.reduceRight((arg, op) => make(op, arg), inner);
		}
		if (scanner.peek(QUANTIFIED)) scanner.fail(`"forall" and "exists" go at the very start of a formula, in LTL.`);
		const quantifier = scanner.take(QUANTIFIER);
		if (quantifier && this.logic === "ctl") return this.path(quantifier, depth + 1);
		const misplaced = quantifier ?? this.operator(foreign);
		if (misplaced) {
			const inCtl = /[OHY]/.test(misplaced) ? UNDER_LTL : `Put A or E before it, as in AG.`;
			const advice = this.logic === "ltl" ? `Write the policy under "ctl".` : inCtl;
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
		let isOdd = false;
		while (scanner.take(INFIX_WORD)) isOdd = !isOdd;
		return isOdd !== [
			OPENING,
			WINDOW,
			WORD
		].some((start) => scanner.peek(start) !== void 0);
	}
	path(quantifier, depth) {
		const { scanner } = this;
		const closing = scanner.take(/[[(]/y) === "[" ? "]" : ")";
		const left = this.formula(depth, true);
		const op = scanner.take(sticky(`[UW]${WORD_END}`)) ?? scanner.failExpecting(`"U" or "W"`);
		const right = this.formula(depth);
		scanner.expect(closing);
		return make(`${quantifier}${op}`, left, right);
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
		if (quoted === void 0 && /^(true|false)$/i.test(name)) return make(/^t/i.test(name) ? "and" : "or");
		return scanner.nameFrom(start, name);
	}
	skipSum() {
		const { scanner } = this;
		do {
			scanner.take(/-(?!>)/y);
			if ((scanner.quoted() ?? scanner.take(OPERAND)) === void 0) return false;
		} while (scanner.take(ARITHMETIC));
		return true;
	}
};
function timed(op, window, first, last) {
	if (!window) return make(op, ...first, last);
	const inside = make(op === "G" || op === "H" ? "implies" : "and", within(window), last);
	return make("bind", make(op, ...first, inside));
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
		const parsed = parseTemporal(source, language);
		const text = source.text.replace(/\s+/g, " ").trim();
		const premises = premisesOf(parsed.formula);
		return [{
			name: isUnnamed ? text : name,
			text,
			at: source.at,
			logic: language,
			...parsed,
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
function keyOf(setting) {
	return JSON.stringify(setting, (key, value) => key === "at" ? void 0 : value);
}
function distinct(settings) {
	return [...new Map(settings.map((each) => [keyOf(each), each])).values()];
}
function formulasIn(settings) {
	const all = settings.flatMap((setting) => "formula" in setting ? parsePolicies(setting).map((policy) => ({
		policy,
		setting
	})) : []);
	return [...new Map(all.map((each) => [`${each.policy.name}\n${each.policy.text}`, each])).values()];
}
exports.Scanner = Scanner;
exports.atomsOf = atomsOf;
exports.conditionAt = conditionAt;
exports.distinct = distinct;
exports.formulasIn = formulasIn;
exports.keyOf = keyOf;
exports.make = make;
exports.mapAtoms = mapAtoms;
exports.nameFrom = nameFrom;
exports.onlyForbids = onlyForbids;
exports.parsePolicies = parsePolicies;
exports.partnerOf = partnerOf;
