"use strict";
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_core = require("./core.js");
require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_types = require("./expr.types.shared.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
// src/expr/purity.ts
var QUERY = /^(?:get|is|has|can|should|needs|was|xPath|number|string|contains|equals|compare|starts|ends|matches|exists|size|length|len|count|name|ordinal|index|last|sub|char|trim|split|to|as|parse|value|prop|elements?|attr|before|after|plus|minus|greater|less|between|abs|min|max|round|floor|ceil|lower|upper|now|date|current|[a-z]+Value|S|JSON|XML|Number|String|Boolean|int|float|str|bool)(?![a-z])|^substring$/;
var CHANGES = /random|uuid|next|AndIncrement|AndDecrement|AndAdd|AndSet|AndRemove/i;
function isQuery(call, language) {
	const access = require_usage.accessOf(call);
	if (access) return !/^(?:set|remove)/.test(access.method);
	return !CHANGES.test(call.name) && (language === "feel" || QUERY.test(call.name));
}
function impureCallIn(tree, language) {
	return require_parser.nodesOf(tree).find((node) => node.kind === "call" && !isQuery(node, language));
}
var OF_VALUES = /^(?:size|length|isEmpty|isBlank|contains(?:Key)?|equals(?:IgnoreCase)?|startsWith|endsWith|matches|trim|name|get|to[A-Z]\w*|(?:has)?[pP]rop|elements|\w*[vV]alue|S)$/;
var CLOCK = /\b(?:now|today)\s*\(/;
function looksOutside(tree, language) {
	return require_parser.nodesOf(tree).some((node) => {
		if (node.kind === "other") return CLOCK.test(node.text);
		if (node.kind !== "call" || require_usage.accessOf(node)) return false;
		return language === "feel" ? CLOCK.test(`${node.name}(`) : !OF_VALUES.test(node.name);
	});
}
// src/expr/meaning.ts
var OPPOSITE = {
	"<": ">=",
	"<=": ">",
	">": "<=",
	">=": "<"
};
var NULL_AS = {
	groovy: -1e400,
	python: -1e400,
	javascript: 0
};
var HELPERS = new Map([
	["equals", "=="],
	["eq", "=="],
	["lowerThan", "<"],
	["lessThan", "<"],
	["lt", "<"],
	["lte", "<="],
	["greaterThan", ">"],
	["gt", ">"],
	["gte", ">="]
]);
var variable = (name) => ({
	kind: "variable",
	name,
	written: false
});
var constant = (value) => ({
	kind: "value",
	value
});
var defined = (reference) => ({
	kind: "defined",
	variable: reference
});
var equal = (left, value) => value === null ? require_guard.not(defined(left)) : {
	kind: "compare",
	relation: "==",
	left,
	right: constant(value)
};
var Meaning = class {
	language;
	typeOf;
	unknowns = new Map();
	tests = new Map();
	constructor(language, typeOf) {
		this.language = language;
		this.typeOf = typeOf;
	}
	gives(tree, outcome) {
		if (!outcome && this.language !== "feel") return require_guard.not(this.gives(tree, true));
		const sided = (guard) => outcome ? guard : require_guard.not(guard);
		if (tree.kind === "junction") {
			const operands = tree.operands.map((operand) => this.gives(operand, outcome));
			return tree.operator === "&&" === outcome ? require_guard.all(operands) : require_guard.any(operands);
		}
		if (tree.kind === "choice") return this.chosen(tree, (branch) => this.gives(branch, outcome));
		if (tree.kind === "unary" && tree.operator === "!") return this.gives(tree.operand, !outcome);
		if (tree.kind === "unary" && tree.operator === "empty") return this.empty(this.term(tree.operand));
		if (tree.kind === "literal" && (typeof tree.value === "boolean" || tree.value === null)) return tree.value === outcome ? require_guard.TRUE : require_guard.FALSE;
		if (tree.kind === "binary" && require_guard.isRelationSign(tree.operator)) {
			const { operator, left, right } = tree;
			const never = outcome && operator === "==" ? this.acrossTypes(left, right) : void 0;
			if (never) return never;
			const isEquality = operator === "==" || operator === "!=";
			const guard = isEquality ? this.compare("==", left, right) : this.compare(outcome ? operator : OPPOSITE[operator], left, right);
			if (guard) return isEquality ? sided(operator === "==" ? guard : require_guard.not(guard)) : guard;
		}
		const test = tree.kind === "call" ? this.test(tree) : void 0;
		return test ? sided(test) : this.equals(this.reference(tree) ?? this.unknown(tree), outcome);
	}
	acrossTypes(left, right) {
		const subject = this.language === "feel" ? this.reference(left) : void 0;
		const value = right.kind === "literal" ? right.value : null;
		if (!subject || value === null || typeof value === "string" || this.typeOf(subject.name) !== "listed string") return void 0;
		return equal(subject, `${value} (a ${typeof value})`);
	}
	chosen({ test, yes, no }, then) {
		const holds = this.gives(test, true);
		return require_guard.any([require_guard.all([holds, then(yes)]), require_guard.all([require_guard.not(holds), then(no)])]);
	}
	compare(relation, a, b, converts = true) {
		if (b.kind === "choice" ? a.kind !== "choice" : a.kind === "literal" && b.kind !== "literal") return this.compare(require_guard.MIRRORED[relation], b, a, converts);
		if (a.kind === "choice") {
			const [yes, no] = [a.yes, a.no].map((branch) => this.compare(relation, branch, b, converts));
			return yes && no && this.chosen(a, (branch) => branch === a.yes ? yes : no);
		}
		if (require_parser.isTest(a) || require_parser.isTest(b) || a.kind === "call" && this.test(a)) {
			const outcome = b.kind === "literal" && relation === "==" ? b.value : void 0;
			return typeof outcome === "boolean" && this.language !== "python" ? this.gives(a, outcome) : void 0;
		}
		const [left, right] = [this.term(a), this.term(b)];
		if (right.kind !== "value") return {
			kind: "compare",
			relation,
			left,
			right
		};
		if (relation === "==" && left.kind === "variable") return this.equals(left, right.value, converts);
		const isOneType = left.kind === "value" && typeof left.value === typeof right.value;
		if (relation === "==" && isOneType) return left.value === right.value ? require_guard.TRUE : require_guard.FALSE;
		if (typeof right.value !== "number" || left.kind === "value" && !isOneType) return void 0;
		const guard = {
			kind: "compare",
			relation,
			left,
			right
		};
		const nullAs = NULL_AS[this.language];
		if (nullAs === void 0 || relation === "==" || relation === "!=") return guard;
		return (nullAs === right.value ? relation.endsWith("=") : nullAs < right.value === relation.startsWith("<")) ? require_guard.not({
			...guard,
			relation: OPPOSITE[relation]
		}) : guard;
	}
	equals(reference, value, converts = true) {
		const type = converts && this.language === "juel" ? this.typeOf(reference.name) : void 0;
		if (type?.endsWith("string") && typeof value === "boolean") return value ? equal(reference, "true") : require_guard.all([defined(reference), require_guard.not(equal(reference, "true"))]);
		if (type?.endsWith("string") && Number.isInteger(value)) return equal(reference, String(value));
		if (type === "boolean" && typeof value === "string") return equal(reference, value.toLowerCase() === "true");
		const isDigits = typeof value === "string" && /^(?:0|-?[1-9]\d{0,13})$/.test(value);
		return equal(reference, type === "number" && isDigits ? Number(value) : value);
	}
	empty(term) {
		if (term.kind !== "variable") return term.kind === "value" && (term.value ?? "") === "" ? require_guard.TRUE : require_guard.FALSE;
		return require_guard.any([require_guard.not(defined(term)), this.typeOf(term.name)?.endsWith("string") ? equal(term, "") : require_guard.FALSE]);
	}
	test(call) {
		if (!this.tests.has(call)) this.tests.set(call, this.readTest(call));
		return this.tests.get(call);
	}
	readTest(call) {
		const { of, name, args } = call;
		const access = require_usage.accessOf(call);
		if (access) {
			const { method } = access;
			const subject = variable(access.variable);
			const relation = HELPERS.get(method);
			if (relation && args.length === 2) return this.compare(relation, {
				kind: "name",
				name: subject.name
			}, args[1], false);
			if (/^(?:isEmpty|empty)$/.test(method)) return this.empty(subject);
			if (/^(?:isNotEmpty|notEmpty)$/.test(method)) return require_guard.not(this.empty(subject));
			if (method === "exists") return defined(subject);
			return method === "hasVariable" ? this.exists(subject, call) : void 0;
		}
		if (of && name === "equals" && args.length === 1) return this.compare("==", of, args[0], false);
		const subject = name === "is defined" && args.length === 1 ? this.reference(args[0]) : void 0;
		return subject && this.exists(subject, call);
	}
	exists(subject, call) {
		return require_guard.any([defined(subject), equal(this.unknown(call, []), true)]);
	}
	term(tree) {
		if (tree.kind === "literal" && !(typeof tree.value === "number" && Math.abs(tree.value) >= 1e15)) return constant(tree.value);
		if (tree.kind === "unary" && tree.operator === "-") {
			const operand = this.term(tree.operand);
			if (operand.kind !== "value") return {
				kind: "arithmetic",
				operator: "-",
				left: constant(0),
				right: operand
			};
			if (typeof operand.value === "number") return constant(0 - operand.value);
		}
		if (tree.kind === "binary" && this.isExact(tree.operator)) {
			const [left, right] = [this.term(tree.left), this.term(tree.right)];
			if ([left, right].every((side) => side.kind !== "value" || typeof side.value === "number")) return {
				kind: "arithmetic",
				operator: tree.operator,
				left,
				right
			};
		}
		return this.reference(tree) ?? this.unknown(tree);
	}
	isExact(operator) {
		return (this.language === "java" || this.language === "python" ? /^[-+*]$/ : /^[-+*/%]$/).test(operator);
	}
	reference(tree) {
		const path = pathOf(tree, this.language);
		return path === void 0 ? void 0 : variable(path);
	}
	unknown(tree, sources) {
		const name = `\`${require_parser.printTree(tree)}\``;
		const names = sources ?? require_usage.usesOf({
			status: "valid",
			language: this.language,
			tree
		}).reads.map((read) => read.name);
		const isClosed = sources !== void 0 || names.length > 0 && !looksOutside(tree, this.language);
		this.unknowns.set(name, isClosed ? names : [...names, ""]);
		return variable(name);
	}
};
function pathOf(tree, language) {
	if (tree.kind === "name") return language !== "feel" && require_usage.isScope(tree) ? void 0 : tree.name;
	if (tree.kind === "property") {
		const of = pathOf(tree.of, language);
		return of && `${of}.${tree.name}`;
	}
	const access = tree.kind === "call" && tree.args.length === 1 ? require_usage.accessOf(tree) : void 0;
	return access && /^get(?:Variable)?$/.test(access.method) ? access.variable : void 0;
}
// src/expr/condition.ts
var MOST_CHOICES = 8;
function understandAll(conditions, declared, observed = []) {
	const untyped = [...new Set(conditions.values())].flatMap((parsed) => readingsOf(parsed).untyped.guard ?? []);
	const types = require_types.typesByName([...untyped, ...observed], declared);
	const typeOf = (name) => {
		const domain = declared.get(name);
		return domain?.type === "enum" && domain.values.every((value) => typeof value === "string") && types.get(name) === "string" ? "listed string" : types.get(name);
	};
	const understood = new Map();
	conditions.forEach((parsed, key) => {
		const { asked, byTypes } = readingsOf(parsed);
		const signature = asked.map(typeOf);
		understood.set(key, require_core.cached(byTypes, signature.join(), () => understand(parsed, typeOf)));
	});
	return understood;
}
var readingsOf = require_core.memoized((parsed) => {
	const asked = [];
	return {
		untyped: understand(parsed, (name) => void asked.push(name)),
		asked,
		byTypes: new Map()
	};
});
function understand(parsed, typeOf) {
	if (parsed.status !== "valid") return { cause: parsed.cause };
	const { tree, language } = parsed;
	if (isNeverBoolean(tree)) return { cause: "it gives neither true nor false" };
	const call = impureCallIn(tree, language);
	if (call) return { cause: `${call.name}() may answer differently each time` };
	if (require_parser.nodesOf(tree).filter(({ kind }) => kind === "choice").length > MOST_CHOICES) return { cause: "it has too many cases" };
	const meaning = new Meaning(language, typeOf);
	return {
		guard: meaning.gives(tree, true),
		unknowns: meaning.unknowns
	};
}
function isNeverBoolean(tree) {
	if (tree.kind === "literal") return typeof tree.value !== "boolean";
	if (tree.kind === "choice") return isNeverBoolean(tree.yes) && isNeverBoolean(tree.no);
	if (tree.kind === "call") return tree.name === require_usage.TEMPLATE;
	return (tree.kind === "binary" || tree.kind === "unary") && /^[-+*/%]$/.test(tree.operator);
}
function readCondition(text, language = "") {
	const parsed = require_usage.parseExpression(text, language);
	return understandAll(new Map([[text, parsed]]), new Map()).get(text)?.guard;
}
// src/checks/data/bpmn/conditions.ts
function languageOf(flow) {
	return require_core.childNamed(flow.xml, "conditionExpression")?.attributes.language;
}
var parsedConditionOf = require_core.memoized((flow) => {
	const named = languageOf(flow);
	const parsed = require_usage.parseExpression(flow.condition ?? "", named);
	const { language, title } = require_core.profileOf(flow.source);
	return !named && language && parsed.language && parsed.language !== language ? {
		status: "unknown",
		cause: `${title} does not read its language here`
	} : parsed;
});
function readConditions(process, configured, observed = [], usage = require_variables.usageOf(process)) {
	const flows = require_core.scopesIn(process).flatMap((scope) => scope.flows.filter((flow) => flow.condition && isHeeded(flow)));
	const parsed = new Map(flows.map((flow) => [flow, parsedConditionOf(flow)]));
	const isAnyRead = observed.length > 0 || flows.some((flow) => parsedConditionOf(flow).status === "valid");
	const declared = new Map(isAnyRead ? [...require_variables.formDomainsOf(process, usage), ...configured] : []);
	const guards = new Map();
	const unread = new Map();
	const unknowns = new Map();
	for (const [flow, meaning] of understandAll(parsed, declared, observed)) if (meaning.guard) {
		guards.set(flow, meaning.guard);
		for (const [name, sources] of meaning.unknowns) unknowns.set(name, sources);
	} else unread.set(flow, meaning.cause);
	const { variables, clashing } = require_types.inferVariables([...guards.values(), ...observed], declared);
	for (const [flow, guard] of guards) {
		const name = require_guard.namesOf(guard).find((each) => clashing.has(each));
		if (name === void 0) continue;
		guards.delete(flow);
		unread.set(flow, `${name} is used as two types`);
	}
	return {
		guards,
		unread,
		variables: new Map(variables.map((variable) => [variable.name, asCount(variable)])),
		unknowns,
		declared,
		usage
	};
}
var COUNT = /^`(?:(?:count|string length|len)\([^()]*\)|[\w.]+\.(?:size|length)\(\))`$/;
function asCount(variable) {
	return variable.domain.type === "number" && COUNT.test(variable.name) ? {
		...variable,
		domain: {
			type: "integer",
			min: 0
		}
	} : variable;
}
function isHeeded({ isDefault, source: { kind } }) {
	return !isDefault && kind !== "parallel" && kind !== "eventBased" && kind !== "complex" && kind !== "end";
}
function needsATrueCondition(node) {
	return require_core.isGateway(node) || node.outgoing.length > 1 || require_core.profileOf(node).taskConditions === "always";
}
var rankingOf = require_core.memoized((node) => {
	const flows = node.outgoing.filter((flow) => !flow.isDefault);
	const { conditionOrder } = require_core.profileOf(node);
	if (conditionOrder === "priority") return flows.sort((a, b) => priorityOf(a) - priorityOf(b));
	return conditionOrder === "last" ? flows.reverse() : flows;
});
function priorityOf({ xml }) {
	return Number(Object.entries(xml.attributes).find(([name]) => name.endsWith(":priority"))?.[1]) || 0;
}
function isOrderDisputed(node) {
	return require_core.profileOf(node).conditionOrder === "last";
}
function conditionOf(flow, guards) {
	if (!require_core.isBare(flow, require_core.profileOf(flow.source)) || !isHeeded(flow)) return guards.get(flow);
	const { kind, outgoing } = flow.source;
	const { bareExclusiveFlow, bareInclusiveFlow, defaultBesideBareFlow } = require_core.profileOf(flow.source);
	if (kind !== "exclusive" && kind !== "inclusive") return defaultBesideBareFlow ? void 0 : require_guard.TRUE;
	if (kind === "exclusive" && hasRivalBareFlows(flow.source)) return void 0;
	const reading = kind === "exclusive" ? bareExclusiveFlow : bareInclusiveFlow;
	return reading === "true" ? require_guard.TRUE : reading === "never" && outgoing.length > 1 ? require_guard.FALSE : void 0;
}
var hasRivalBareFlows = require_core.memoized((node) => {
	const profile = require_core.profileOf(node);
	return profile.refusesRivalBareFlows && node.outgoing.filter((flow) => flow.isDefault || require_core.isBare(flow, profile)).length > 1;
});
function guardToTake(flow, guards) {
	return guardIn(rankingOf(flow.source), flow, guards);
}
function guardToTakeInAnyReading(flow, guards) {
	const { source } = flow;
	const guard = guardToTake(flow, guards);
	if (!isOrderDisputed(source) || source.kind !== "exclusive" || flow.isDefault) return guard;
	return require_guard.any([guard, guardIn(rankingOf(source).toReversed(), flow, guards)]);
}
function guardIn(ranking, flow, guards) {
	const own = conditionOf(flow, guards);
	const isRanked = flow.source.kind === "exclusive" && (own !== void 0 || flow.condition);
	const rivals = flow.isDefault ? ranking : isRanked ? ranking.slice(0, ranking.indexOf(flow)) : [];
	return require_guard.all([own ?? require_guard.TRUE, ...rivals.flatMap((rival) => conditionOf(rival, guards) ?? []).map(require_guard.not)]);
}
exports.guardToTake = guardToTake;
exports.guardToTakeInAnyReading = guardToTakeInAnyReading;
exports.isHeeded = isHeeded;
exports.isNeverBoolean = isNeverBoolean;
exports.isOrderDisputed = isOrderDisputed;
exports.needsATrueCondition = needsATrueCondition;
Object.defineProperty(exports, "parsedConditionOf", {
	enumerable: true,
	get: function() {
		return parsedConditionOf;
	}
});
Object.defineProperty(exports, "rankingOf", {
	enumerable: true,
	get: function() {
		return rankingOf;
	}
});
exports.readCondition = readCondition;
exports.readConditions = readConditions;
