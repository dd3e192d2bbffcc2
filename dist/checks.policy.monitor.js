"use strict";
const require_core = require("./core.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_subjects = require("./checks.policy.subjects.shared.js");
const require_parse = require("./checks.policy.parse.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_policy_words = require("./checks.policy.policy-words.shared.js");
const require_print = require("./expr.print.shared.js");
// src/checks/policy/monitor/automaton-run.ts
var AutomatonRun = class AutomatonRun {
	automaton;
	reader;
	values;
	state;
	blamed;
	isSettled;
	constructor(automaton, reader, values, state = 0, blamed) {
		this.automaton = automaton;
		this.reader = reader;
		this.values = values;
		this.state = state;
		this.blamed = blamed;
		this.isSettled = automaton.isLost(state) || automaton.isWon(state);
	}
	step(position) {
		const { automaton, state } = this;
		if (this.isSettled) return;
		const next = this.reader.next(state, position, this.values);
		if (next === state) return;
		this.state = next;
		this.isSettled = automaton.isLost(next) || automaton.isWon(next);
		if (automaton.accepts(next)) this.blamed = void 0;
		else if (this.isSettled || automaton.accepts(state)) this.blamed = position;
	}
	heeds(position) {
		return this.reader.heeds(this.state, position);
	}
	copy(values) {
		return new AutomatonRun(this.automaton, this.reader, values, this.state, this.blamed);
	}
	standing() {
		const { isSettled: isFinal, blamed: position } = this;
		if (this.automaton.accepts(this.state)) return {
			holds: true,
			isFinal
		};
		return {
			holds: false,
			isFinal,
			blame: {
				kind: isFinal && position ? "forbidden" : "unmet",
				position
			}
		};
	}
};
// src/checks/policy/monitor/run.ts
var Undecidable = class extends Error {};
// src/checks/policy/monitor/comparisons.ts
var UNSEEN = "\0";
var NUMBER = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;
var NO_NUMBER = /^\s*(?:NA|N\/A|NaN|null|)\s*$/i;
var ORDERS = {
	"==": (a, b) => a === b,
	"!=": (a, b) => a !== b,
	"<": (a, b) => a < b,
	"<=": (a, b) => a <= b,
	">": (a, b) => a > b,
	">=": (a, b) => a >= b
};
var OPERATIONS = {
	"+": (a, b) => a + b,
	"-": (a, b) => a - b,
	"*": (a, b) => a * b,
	"/": (a, b) => a / b,
	"%": (a, b) => a % b
};
function testOf({ guard, relates }, { quantified, lasting }) {
	const isOfEvent = relates === true || require_guard.namesOf(guard).some((name) => quantified.includes(name));
	function value(term) {
		if (term.kind === "arithmetic") return number(term);
		if (term.kind === "value") return () => term.value ?? void 0;
		const { name, written } = term;
		const index = quantified.indexOf(name);
		if (index >= 0) return (_, values) => values[index] ?? UNSEEN;
		if (relates && !written) return (_, __, stored) => stored?.attributes?.get(name);
		if (!isOfEvent && lasting.has(name)) return ({ variables }) => variables?.get(name);
		return ({ attributes }) => attributes?.get(name);
	}
	function number(term) {
		if (term.kind === "arithmetic") {
			const [left, right, operation] = [
				number(term.left),
				number(term.right),
				OPERATIONS[term.operator]
			];
			return (...at) => {
				const result = operation(left(...at), right(...at));
				return Number.isFinite(result) ? Number(result.toPrecision(15)) : NaN;
			};
		}
		const read = value(term);
		return (current, values, stored) => {
			const found = read(current, values, stored) ?? NaN;
			if (typeof found === "number" || NUMBER.test(String(found))) return Number(found);
			if (NO_NUMBER.test(String(found))) return NaN;
			throw new Undecidable(`"${term.kind === "variable" ? term.name : found}" is no number there`);
		};
	}
	function comparison(atom) {
		const { relation } = atom;
		const sides = [atom.left, atom.right];
		const has = (type) => sides.some((side) => side.kind === "value" && typeof side.value === type);
		const isQuantified = require_guard.namesOf(atom).some((name) => quantified.includes(name));
		if (!isQuantified && (!(relation === "==" || relation === "!=") || has("number") || sides.some(({ kind }) => kind === "arithmetic"))) {
			const [[left, right], holds] = [sides.map(number), ORDERS[relation]];
			return (current, values, stored) => {
				const a = left(current, values, stored);
				const b = right(current, values, stored);
				return !Number.isNaN(a) && !Number.isNaN(b) && holds(a, b);
			};
		}
		const [left, right] = sides.map(value);
		const text = has("boolean") && !isQuantified ? truthAsText : String;
		return (current, values, stored) => {
			const a = left(current, values, stored);
			const b = right(current, values, stored);
			return a !== void 0 && b !== void 0 && text(a) === text(b) === (relation === "==");
		};
	}
	function test(part) {
		if (part.kind === "compare") return comparison(part);
		if (part.kind === "defined") {
			const read = value(part.variable);
			return (...at) => read(...at) !== void 0;
		}
		if (part.kind === "not") {
			const operand = test(part.operand);
			return (...at) => !operand(...at);
		}
		const operands = part.operands.map(test);
		return part.kind === "all" ? (...at) => operands.every((operand) => operand(...at)) : (...at) => operands.some((operand) => operand(...at));
	}
	return test(guard);
}
function truthAsText(value) {
	const text = String(value).toLowerCase();
	if (text === "true" || text === "1" || text === "yes") return "true";
	return text === "false" || text === "0" || text === "no" ? "false" : text;
}
// src/checks/policy/monitor/residual.ts
function isJunction(open) {
	return open.kind === "and" || open.kind === "or";
}
function combine(kind, a, b) {
	if (typeof a === "boolean") return a === (kind === "and") ? b : a;
	if (typeof b === "boolean") return b === (kind === "and") ? a : b;
	return junction(kind, [a, b]);
}
function junction(kind, given) {
	const operands = [];
	const keys = [];
	let [closes, size, looksAhead, isNested] = [
		1e400,
		0,
		false,
		false
	];
	for (const each of given) for (const operand of each.kind === kind ? each.operands : [each]) {
		if (operand.key !== void 0 && keys.includes(operand.key)) continue;
		if (operand.key !== void 0) keys.push(operand.key);
		operands.push(operand);
		closes = Math.min(closes, operand.closes);
		size += operand.size;
		looksAhead ||= operand.looksAhead;
		isNested ||= isJunction(operand);
	}
	if (operands.length === 1) return operands[0];
	const key = keys.length === operands.length ? `${kind}(${keys.sort().join()})` : void 0;
	const whole = {
		kind,
		operands,
		closes,
		size,
		key,
		looksAhead
	};
	if (!isNested || keys.length === 0) return whole;
	const isKnown = ({ key: own }) => own !== void 0 && keys.includes(own);
	const assumed = (open) => isJunction(open) ? mapOperands(open, (inner) => isKnown(inner) ? kind === "and" : assumed(inner)) : open;
	return mapOperands(whole, assumed);
}
function mapOperands(whole, map) {
	const { kind, operands } = whole;
	let changed;
	for (let index = 0; index < operands.length; index++) {
		const mapped = map(operands[index]);
		if (mapped === (kind === "or")) return mapped;
		if (mapped !== operands[index]) changed ??= operands.slice(0, index);
		if (typeof mapped !== "boolean") changed?.push(mapped);
	}
	if (!changed) return whole;
	return changed.length > 1 ? junction(kind, changed) : changed.at(0) ?? kind === "and";
}
function mapLeaves(residual, concerns, map) {
	if (typeof residual === "boolean" || !concerns(residual)) return residual;
	if (!isJunction(residual)) return map(residual);
	return mapOperands(residual, (operand) => mapLeaves(operand, concerns, map));
}
function holdsAtEnd(residual) {
	if (typeof residual === "boolean") return residual;
	if (!isJunction(residual)) return residual.kind === "may";
	return residual.kind === "and" ? residual.operands.every(holdsAtEnd) : residual.operands.some(holdsAtEnd);
}
function originOf(residual, fails) {
	if (typeof residual === "boolean" || !fails(residual)) return void 0;
	if (!isJunction(residual)) return residual.origin;
	return residual.operands.flatMap((operand) => originOf(operand, fails) ?? []).sort((a, b) => a.index - b.index).at(0);
}
// src/checks/policy/monitor/progression.ts
var looksAhead = (part) => part.looksAhead;
var Progression = class {
	initial;
	beforeStart;
	parts;
	past;
	isOpen = [];
	lapses = [];
	keys;
	known = [];
	stamps;
	stamp = 0;
	position;
	values = [];
	memory = [];
	constructor(formula) {
		const form = new require_subjects.NormalForm(formula);
		const parts = this.parts = form.parts;
		for (const part of parts) {
			if (part.op === "atom") this.isOpen.push(part.atom.relates);
			else if (part.op === "within") this.isOpen.push(true);
			else this.isOpen.push(part.op !== "bind" && part.args.some((arg) => this.isOpen[arg]));
			this.lapses.push(this.lapseOf(part));
		}
		this.keys = parts.map((_, index) => [`${index}`, `${index}!`]);
		this.stamps = parts.map(() => 0);
		this.past = [...parts.keys()].filter((index) => require_subjects.looksBack(parts[index]));
		this.beforeStart = this.past.map((index) => require_subjects.isWeak(parts[index]));
		this.initial = this.owed(form.holdsWithoutSteps ? "may" : "must", form.root);
	}
	closed(residual, time) {
		if (typeof residual === "boolean" || residual.closes >= time) return residual;
		return mapLeaves(residual, ({ closes }) => closes < time, ({ part }) => this.lapses[part].value);
	}
	enter(position, values, memory) {
		this.stamp++;
		this.position = position;
		this.values = values;
		this.memory = memory;
	}
	after(residual) {
		return mapLeaves(residual, looksAhead, this.advance);
	}
	remembered() {
		if (this.past.length === 0) return this.memory;
		return this.past.map((index) => {
			const part = this.parts[index];
			return this.progress(part.op === "Y" || part.op === "WY" ? part.args[0] : index, void 0, this.position);
		});
	}
	advance = (leaf) => {
		const { part, position: stored, origin } = leaf;
		return this.unfold(part, stored, this.parts[part].op === "R" ? this.position : origin, leaf);
	};
	progress(index, stored, origin) {
		if (this.isOpen[index]) return this.unfold(index, stored, origin);
		if (this.stamps[index] !== this.stamp) {
			this.known[index] = this.unfold(index, void 0, origin);
			this.stamps[index] = this.stamp;
		}
		return this.known[index];
	}
	unfold(index, stored, origin, leaf) {
		const part = this.parts[index];
		const { position } = this;
		if ("positive" in part) return stored || !this.isOpen[index] ? this.test(index, position, stored) : this.deferred(index);
		const { op, args } = part;
		switch (op) {
			case "bind": return this.progress(args[0], position, position);
			case "and":
			case "or": {
				let result = op === "and";
				for (let i = 0; i < args.length && result !== (op === "or"); i++) result = combine(op, result, this.progress(args[i], stored, origin));
				return result;
			}
			case "X":
			case "WX": return this.owed(op === "X" ? "must" : "may", args[0], stored, origin);
			case "Y":
			case "WY": return this.before(index, stored);
			default: {
				const isStrong = op === "U" || op === "S";
				const right = this.progress(args[1], stored, op === "R" ? position : origin);
				if (right === isStrong) return right;
				const left = this.progress(args[0], stored, origin);
				if (left === !isStrong) return right;
				const kind = isStrong ? "must" : "may";
				let rest;
				if (op === "S" || op === "T") rest = this.before(index, stored);
				else rest = leaf?.kind === kind ? leaf : this.owed(kind, index, stored, origin);
				return combine(isStrong ? "or" : "and", right, combine(isStrong ? "and" : "or", left, rest));
			}
		}
	}
	before(index, stored) {
		const earlier = this.after(this.closed(this.memory[this.past.indexOf(index)], this.position.time));
		if (!stored) return earlier;
		return mapLeaves(earlier, ({ key }) => key === void 0, (leaf) => leaf.kind === "test" ? this.test(leaf.part, leaf.position, stored) : leaf);
	}
	test(index, position, stored) {
		const part = this.parts[index];
		if (part.op === "atom") return part.atom.test(position, this.values, stored) === part.positive;
		const distance = Math.abs(position.time - stored.time);
		return (distance >= part.window.from && distance <= part.window.to) === part.positive;
	}
	deferred(part) {
		const { position } = this;
		const lapse = this.lapses[part];
		return {
			kind: "test",
			part,
			position,
			origin: void 0,
			closes: lapse ? position.time + lapse.after : 1e400,
			size: 1,
			key: void 0,
			looksAhead: false
		};
	}
	owed(kind, part, stored, origin) {
		const position = this.isOpen[part] ? stored : void 0;
		const lapse = this.lapses[part];
		return {
			kind,
			part,
			position,
			origin,
			closes: position && lapse?.value === (kind === "may") ? position.time + lapse.after : 1e400,
			size: 1,
			key: position ? void 0 : this.keys[part][Number(kind === "must")],
			looksAhead: true
		};
	}
	lapseOf(part) {
		if (part.op === "within") return {
			value: !part.positive,
			after: part.window.to
		};
		if (part.op === "atom" || part.op === "bind" || require_subjects.looksBack(part)) return void 0;
		const lapses = part.args.map((arg) => this.lapses[arg]);
		if (part.op !== "and" && part.op !== "or") return lapses.at(-1)?.value === require_subjects.isWeak(part) ? lapses.at(-1) : void 0;
		return lapses.find((lapse) => lapse?.value === (part.op === "or")) ?? (lapses.every(Boolean) ? lapses.at(0) : void 0);
	}
};
// src/checks/policy/monitor/progression-run.ts
var MAX_LEAVES = 2e4;
var INSTANT = 2 ** -10;
var isTooLarge = (residual) => typeof residual !== "boolean" && residual.size > MAX_LEAVES;
var ProgressionRun = class ProgressionRun {
	progression;
	values;
	asked;
	memory;
	blame;
	constructor(progression, values, asked = progression.initial, memory = progression.beforeStart, blame) {
		this.progression = progression;
		this.values = values;
		this.asked = asked;
		this.memory = memory;
		this.blame = blame;
	}
	get isSettled() {
		return typeof this.asked === "boolean";
	}
	step(position) {
		const { progression } = this;
		if (this.isSettled) return;
		const inTime = progression.closed(this.asked, position.time);
		if (inTime === false) this.blame = this.overdue(position.time);
		progression.enter(position, this.values, this.memory);
		this.asked = progression.after(inTime);
		if (this.asked === false) this.blame ??= {
			kind: "forbidden",
			position
		};
		this.memory = this.isSettled ? progression.beforeStart : progression.remembered();
		if (isTooLarge(this.asked) || this.memory.some(isTooLarge)) throw new Undecidable("the policy has to remember too many of its events");
	}
	heeds() {
		return !this.isSettled;
	}
	copy(values) {
		return new ProgressionRun(this.progression, values, this.asked, this.memory, this.blame);
	}
	standing(now) {
		const asked = this.progression.closed(this.asked, now + INSTANT);
		if (asked === false) return {
			holds: false,
			isFinal: true,
			blame: this.blame ?? this.overdue(now + INSTANT)
		};
		if (holdsAtEnd(asked)) return {
			holds: true,
			isFinal: asked === true
		};
		return {
			holds: false,
			isFinal: false,
			blame: {
				kind: "unmet",
				position: originOf(asked, (part) => !holdsAtEnd(part))
			}
		};
	}
	overdue(time) {
		const isOver = (part) => this.progression.closed(part, time) === false;
		return {
			kind: "overdue",
			position: originOf(this.asked, isOver)
		};
	}
};
// src/checks/policy/monitor/compile.ts
var MAX_CONDITIONS = 8;
var MAX_STATES = 2e4;
function uses(formula, op) {
	return formula.op === op || formula.op !== "atom" && formula.args.some((arg) => uses(arg, op));
}
function compile(formula, scope) {
	const values = scope.quantified.map(() => void 0);
	const exact = uses(formula, "bind") ? void 0 : automatonRun(formula, scope, values);
	if (exact) return exact;
	return new ProgressionRun(new Progression(require_parse.mapAtoms(formula, (term) => {
		if (term.kind === "condition") return {
			op: "atom",
			atom: {
				test: testOf(term, scope),
				relates: term.relates === true
			}
		};
		return {
			op: "atom",
			atom: {
				test: ({ kind }) => term.steps.has(kind),
				relates: false
			}
		};
	})), values);
}
function automatonRun(formula, scope, values) {
	const written = require_parse.atomsOf(formula).filter((term) => term.kind === "condition");
	const texts = written.map(({ guard }) => require_print.printGuard(guard));
	const propositions = new Map();
	const resolved = require_parse.mapAtoms(formula, (term) => {
		if (term.kind === "step") return {
			op: "atom",
			atom: term
		};
		const comparison = texts.indexOf(require_print.printGuard(term.guard));
		return {
			op: "atom",
			atom: require_core.cached(propositions, comparison, () => ({
				kind: "data",
				comparison
			}))
		};
	});
	const alphabet = new require_subjects.Alphabet(resolved);
	const automaton = propositions.size <= MAX_CONDITIONS && require_subjects.automatonOf(resolved, alphabet, new require_core.Budget(MAX_STATES));
	if (!automaton) return void 0;
	const tests = alphabet.conditions.flatMap((each) => each.kind === "data" ? testOf(written[each.comparison], scope) : []);
	const readsData = Uint8Array.from({ length: automaton.size * alphabet.kinds }, (_, index) => {
		const [state, kind] = [Math.floor(index / alphabet.kinds), index % alphabet.kinds];
		for (let valuation = 1; valuation < 2 ** tests.length; valuation++) if (automaton.target(state, alphabet.letter(kind, valuation)) !== automaton.target(state, kind)) return 1;
		return 0;
	});
	const kinds = Array.from({ length: Math.max(-1, ...alphabet.kindOf.keys()) + 1 }, (_, step) => alphabet.kindOf.get(step) ?? 0);
	const kindAt = ({ kind }) => kind >= 0 && kind < kinds.length ? kinds[kind] : 0;
	const heeds = (state, position) => readsData[state * alphabet.kinds + kindAt(position)] === 1;
	const next = (state, position, own) => {
		let valuation = 0;
		if (heeds(state, position)) {
			for (let bit = 0; bit < tests.length; bit++) if (tests[bit](position, own)) valuation |= 1 << bit;
		}
		return automaton.target(state, alphabet.letter(kindAt(position), valuation));
	};
	return new AutomatonRun(automaton, {
		heeds,
		next
	}, values);
}
// src/checks/policy/monitor/quantified-run.ts
var MAX_RUNS = 1e4;
var TOO_MANY = "it has too many different values";
function rangesOf({ formula, quantifiers = [] }) {
	const tests = require_parse.atomsOf(formula).flatMap((term) => term.kind === "condition" ? require_guard.atomsOf(term.guard) : []);
	return quantifiers.map((quantifier) => {
		const partners = tests.flatMap((test) => require_parse.partnerOf(test, quantifier.variable) ?? []);
		const names = partners.flatMap((term) => term.kind === "variable" ? term.name : []);
		return {
			...quantifier,
			attributes: [...new Set([quantifier.attribute, ...names])],
			constants: partners.flatMap((term) => term.kind === "value" ? String(term.value) : [])
		};
	});
}
var QuantifiedRun = class {
	ranges;
	isSettled = false;
	runs;
	root;
	values;
	counts;
	idle;
	constructor(ranges, first) {
		this.ranges = ranges;
		this.runs = [first];
		this.root = ranges.reduce((inner) => [inner], first);
		this.values = ranges.map(() => [void 0]);
		this.idle = ranges.map(() => []);
		this.counts = ranges.map(() => [false]);
		for (let index = 0; index < ranges.length; index++) for (const value of ranges[index].constants) this.meet(index, value, false);
	}
	step(position) {
		const { ranges } = this;
		for (let index = 0; index < ranges.length; index++) for (const name of ranges[index].attributes) {
			const value = position.attributes?.get(name);
			if (value !== void 0) this.meet(index, String(value), name === ranges[index].attribute, position);
		}
		if (this.runs.length > MAX_RUNS) throw new Undecidable(TOO_MANY);
		for (const run of this.runs) run.step(position);
	}
	standing(now, choice = this.root, index = 0) {
		if (!Array.isArray(choice)) return choice.standing(now);
		const isForall = this.ranges[index].kind === "forall";
		let decisive;
		let last;
		let isFinal = true;
		for (let nth = 0; nth < choice.length; nth++) {
			const standing = this.standing(now, choice[nth], index + 1);
			isFinal &&= standing.isFinal && standing.holds === isForall;
			if (nth === 0 ? this.idle[index].length === 0 : !this.counts[index][nth]) continue;
			if (!last || byEvent(standing, last) >= 0) last = standing;
			if (standing.holds === isForall) continue;
			if (!decisive || (Number(decisive.isFinal) - Number(standing.isFinal) || byEvent(standing, decisive)) < 0) decisive = standing;
		}
		if (decisive) return decisive;
		if (isForall) return {
			holds: true,
			isFinal
		};
		return {
			holds: false,
			isFinal,
			blame: (isFinal ? last?.blame : void 0) ?? { kind: "unmet" }
		};
	}
	meet(index, value, counts, position) {
		const known = this.values[index].indexOf(value);
		if (known >= 0) return void (this.counts[index][known] ||= counts);
		const idle = this.idle[index];
		const waiting = idle.indexOf(value);
		if (position && !this.heeds(position, index)) {
			if (counts && waiting < 0 && idle.push(value) > MAX_RUNS) throw new Undecidable(TOO_MANY);
			return;
		}
		if (waiting >= 0) idle.splice(waiting, 1);
		this.values[index].push(value);
		this.counts[index].push(counts || waiting >= 0);
		this.widen(this.root, index, index, value);
	}
	heeds(position, index) {
		for (const run of this.runs) if (run.values[index] === void 0 && run.heeds(position)) return true;
		return false;
	}
	widen(choices, depth, index, value) {
		if (depth === 0) choices.push(this.copyOf(choices[0], index, value));
		else for (const inner of choices) this.widen(inner, depth - 1, index, value);
	}
	copyOf(choice, index, value) {
		if (Array.isArray(choice)) return choice.map((inner) => this.copyOf(inner, index, value));
		const values = choice.values.slice();
		values[index] = value;
		const run = choice.copy(values);
		this.runs.push(run);
		return run;
	}
};
function byEvent(a, b) {
	return (a.blame?.position?.index ?? -1) - (b.blame?.position?.index ?? -1);
}
// src/checks/policy/monitor/monitor.ts
var UNNAMED = -1;
var NO_STEP = -2;
var MAX_CACHED = 1e4;
var Monitor = class {
	policy;
	model;
	demand;
	attributes;
	needsTime;
	lasting;
	names;
	ranges;
	first;
	kinds = new Map();
	byActivity = new Map();
	seenKinds = new Set();
	unseenAttributes;
	steps = new Map();
	hasTime = false;
	constructor(policy, model) {
		this.policy = policy;
		this.model = model;
		this.names = new require_subjects.Names(model);
		this.demand = require_policy_words.demandOf(policy, this.names);
		this.ranges = rangesOf(policy);
		const formula = require_parse.mapAtoms(policy.formula, (term) => ({
			op: "atom",
			atom: term.kind === "name" ? this.resolve(term) : term
		}));
		const quantified = this.ranges.map(({ variable }) => variable);
		const compared = require_parse.atomsOf(formula).flatMap((term) => term.kind === "step" ? [] : require_guard.namesOf(term.guard));
		this.unseenAttributes = new Set([...this.ranges.map(({ attribute }) => attribute), ...compared.filter((name) => !quantified.includes(name))]);
		this.attributes = [...this.unseenAttributes];
		this.lasting = this.attributes.filter((name) => model.variables.has(name));
		this.needsTime = uses(formula, "within");
		this.first = compile(formula, {
			quantified,
			lasting: model.variables
		});
	}
	start() {
		const run = this.first.copy(this.first.values);
		return new Case(this, this.ranges.length > 0 ? new QuantifiedRun(this.ranges, run) : run);
	}
	elementOf(activity) {
		const named = [...this.steps.keys()].flatMap((name) => this.names.elementsOf(name));
		return (activity === void 0 ? void 0 : this.names.stepsCalled(activity).at(0)) ?? named.at(0);
	}
	obstacle() {
		const [attribute] = this.unseenAttributes;
		if (attribute !== void 0) return `no event has the attribute "${attribute}"`;
		if (this.needsTime && !this.hasTime) return "no event has a time";
		for (const [name, { steps }] of this.steps) {
			if ([...steps].some((kind) => this.seenKinds.has(kind))) continue;
			const elements = this.names.elementsOf(name);
			if (elements.length === 0 ? !name.optional : !elements.some((step) => this.model.tasks.has(step))) return `the log does not record "${name.name}"`;
		}
	}
	read({ activity, time, attributes }) {
		this.hasTime ||= time !== void 0;
		if (attributes && this.unseenAttributes.size > 0) {
			for (const name of this.unseenAttributes) if (attributes.has(name)) this.unseenAttributes.delete(name);
		}
		let kind = this.byActivity.get(activity);
		if (kind === void 0) {
			this.seenKinds.add(kind = this.kindOf(activity));
			if (this.byActivity.size < MAX_CACHED) this.byActivity.set(activity, kind);
		}
		return kind;
	}
	resolve(name) {
		const guard = this.names.guardOf(name);
		if (guard) return {
			kind: "condition",
			guard,
			at: name.at
		};
		const elements = this.names.elementsOf(name);
		const keys = elements.length > 0 ? elements : [name.name];
		const steps = new Set(keys.map((key) => require_core.cached(this.kinds, key, () => this.kinds.size)));
		return require_core.cached(this.steps, name, () => ({
			kind: "step",
			steps
		}));
	}
	kindOf(activity) {
		const text = activity.replace(/\s+/g, " ").trim();
		const steps = this.names.stepsCalled(text);
		const [kind] = (steps.length > 0 ? steps : [text]).flatMap((key) => this.kinds.get(key) ?? []);
		if (kind !== void 0) return kind;
		if (steps.length > 0) return steps.every((step) => this.model.border.has(step)) ? NO_STEP : UNNAMED;
		return this.model.routing.some(({ id, label }) => id === text || label === text) ? NO_STEP : UNNAMED;
	}
};
var Case = class {
	monitor;
	run;
	index = 0;
	time = -1e400;
	variables;
	reason;
	constructor(monitor, run) {
		this.monitor = monitor;
		this.run = run;
	}
	step(event) {
		const { monitor, run } = this;
		const kind = monitor.read(event);
		if (run.isSettled || this.reason !== void 0) return;
		const { attributes } = event;
		for (const name of monitor.lasting) {
			const value = attributes?.get(name);
			if (value !== void 0) (this.variables ??= new Map()).set(name, value);
		}
		if (kind === NO_STEP) return;
		try {
			if (monitor.needsTime) this.time = this.timeOf(event);
			run.step({
				event,
				index: this.index++,
				kind,
				time: this.time,
				attributes,
				variables: this.variables
			});
		} catch (error) {
			if (!(error instanceof Undecidable)) throw error;
			this.reason = error.message;
		}
	}
	finished() {
		return this.verdict(-1e400, true);
	}
	open(now = this.time) {
		return this.verdict(now, false);
	}
	verdict(now, hasEnded) {
		if (this.reason !== void 0) return {
			answer: "undecided",
			reason: this.reason
		};
		const { holds, isFinal, blame = { kind: "unmet" } } = this.run.standing(now);
		if (holds) return { answer: isFinal || hasEnded ? "met" : "met so far" };
		if (!isFinal && !hasEnded) return { answer: "pending" };
		return {
			answer: "broken",
			offence: {
				kind: blame.kind,
				event: blame.position?.event
			}
		};
	}
	timeOf({ time }) {
		if (time === void 0 || Number.isNaN(time)) throw new Undecidable("an event has no time");
		if (time < this.time) throw new Undecidable("its events are not in the order of their times");
		return time;
	}
};
// src/checks/policy/monitor/index.ts
function monitorsOf(file, model, context) {
	const formulas = require_parse.formulasIn(context.settings.policies).filter(({ policy }) => policy.logic === "ltl");
	if (formulas.length === 0) return [];
	const subjects = require_subjects.subjectsOf(file, context, () => false);
	const own = subjects.checkers.find((checker) => checker.model === model);
	if (!own) return [];
	const together = subjects.conversations.find(({ pools }) => pools.includes(own))?.checker;
	return formulas.flatMap(({ policy: written }) => {
		const policy = require_subjects.forLogs(written, subjects, context.settings);
		const { checkers } = require_subjects.assign(require_subjects.assignedTerms(policy), subjects);
		const checker = checkers.find((each) => each === own || each === together);
		return checker ? new Monitor(policy, recorded(checker.target, model)) : [];
	});
}
function recorded(target, model) {
	const { vocabulary } = target;
	const border = new Set([...target.border].map((step) => vocabulary.steps[step]));
	return {
		...vocabulary,
		border,
		tasks: new Set(tasksOf(target, model))
	};
}
function tasksOf(target, model) {
	if (!(target instanceof require_subjects.CaseTarget) || !require_core.isProcess(model)) return target.vocabulary.steps;
	return target.subject.nodes.filter((node) => node.kind === "task" && require_inline.callsAround(node).length === 0 && require_core.processOf(node.parent).element.id === model.element.id);
}
exports.monitorsOf = monitorsOf;
