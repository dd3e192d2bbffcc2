"use strict";
require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_parse = require("./expr.parse.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
const require_types = require("./expr.types.shared.js");
const require_core = require("./core.js");
const require_labels = require("./formats.pnml.read.labels.shared.js");
// src/checks/data/pnml/variables.ts
var TYPES = [
	[/^(integer|int|long|short|byte|biginteger|date)$/, "integer"],
	[/^(real|double|float|number|rational|bigdecimal)$/, "number"],
	[/^(boolean|bool)$/, "boolean"],
	[/^(string|literal)$/, "string"]
];
function declarationsOf(net) {
	const declarations = new Map();
	for (const page of require_core.reachable([net], (xml) => require_core.childrenNamed(xml, "page"))) for (const xml of require_core.childrenNamed(page, "variables").flatMap((list) => require_core.childrenNamed(list, "variable"))) {
		const name = require_labels.valueOf(xml, "name");
		const type = require_labels.valueOf(xml, "type");
		if (name) declarations.set(name, {
			type,
			domain: domainOf(xml, type),
			initial: require_labels.valueOf(xml, "initialValue")
		});
	}
	return declarations;
}
function domainOf(xml, written = "") {
	const plain = written.slice(written.lastIndexOf(".") + 1).toLowerCase();
	const type = TYPES.find(([pattern]) => pattern.test(plain))?.[1];
	if (type !== "integer" && type !== "number") return type && { type };
	const [min, max] = ["minValue", "maxValue"].map((name) => Number(require_labels.valueOf(xml, name))).map((bound) => Math.abs(bound) < 1e15 ? bound : void 0);
	return type === "integer" ? {
		type,
		min: min && Math.ceil(min),
		max: max && Math.floor(max)
	} : {
		type,
		min,
		max
	};
}
function initialValue(text, domain) {
	const unquoted = text.replace(/^"(.*)"$/s, "$1");
	if (domain.type === "string") return unquoted;
	if (domain.type === "boolean") return require_core.flagOf(text);
	if (domain.type === "enum") return domain.values.find((value) => String(value) === unquoted);
	const number = Number(text);
	return (domain.type === "integer" ? Number.isInteger(number) : Number.isFinite(number)) ? number : void 0;
}
// src/checks/data/pnml/data.ts
function readData(model, configured = new Map()) {
	const declarations = declarationsOf(model.xml);
	const problems = [];
	const suffixed = new Set();
	const resolve = (name) => {
		if (declarations.has(name) || !/._[rw]$/.test(name)) return void 0;
		suffixed.add(name);
		return {
			kind: "variable",
			name: name.slice(0, -2),
			written: name.endsWith("w")
		};
	};
	const actions = model.transitionXml.map((xml) => {
		const text = require_labels.valueOf(xml, "guard")?.replace(/\s+/g, " ");
		const listed = require_core.childrenNamed(xml, "writeVariable").flatMap((label) => require_labels.contentOf(label) ?? []);
		if (text === void 0) return listed.length > 0 ? {
			guard: require_guard.TRUE,
			writes: [...new Set(listed)]
		} : void 0;
		try {
			const guard = require_parse.parseGuard(require_labels.valueOf(xml, "guard") ?? "", resolve);
			return {
				text,
				guard,
				writes: [...new Set([...listed, ...require_guard.namesOf(guard, "written")])]
			};
		} catch (error) {
			if (!(error instanceof require_syntax.GuardSyntaxError)) throw error;
			problems.push({
				at: require_labels.sourceOf(xml),
				reason: `${guardPhrase(require_labels.sourceOf(xml), text)} cannot be read: ${error.message}`,
				advice: "Write the guard with comparisons, &&, || and !."
			});
			return;
		}
	});
	const domains = new Map();
	for (const [name, { domain }] of declarations) if (domain) domains.set(name, domain);
	for (const [name, domain] of configured) domains.set(name, domain);
	const typing = require_types.inferVariables(actions.flatMap((action) => action?.guard ?? []), domains);
	for (const { name, domain } of typing.variables) domains.set(name, domain);
	const written = new Set(actions.flatMap((action) => action?.writes ?? []));
	const variables = [...new Set([
		...declarations.keys(),
		...written,
		...typing.variables.map(({ name }) => name)
	])].map((name) => variableOf(name, domains.get(name), declarations.get(name), suffixed.size > 0));
	const doubts = new Map();
	for (const { name, domain, initial } of variables) {
		const declaration = declarations.get(name);
		if (typing.clashing.has(name)) doubts.set(name, "which is used as values of different types");
		else if (!declaration && !written.has(name)) doubts.set(name, "which is neither declared nor written");
		else if (declaration?.type && !declaration.domain && !configured.has(name)) doubts.set(name, `whose type ${require_core.quote(declaration.type)} is not supported`);
		else if (initial === void 0 || typeof initial === "number" && Math.abs(initial) >= 1e15) doubts.set(name, "whose initial value does not fit its type");
		else if (isEmpty(domain)) doubts.set(name, "whose bounds leave no value");
	}
	if (problems.length > 0) return {
		variables,
		actions,
		problems
	};
	actions.forEach((action, index) => {
		const at = require_labels.sourceOf(model.transitionXml[index]);
		for (const name of action ? require_guard.namesOf(action.guard) : []) {
			if (!doubts.has(name)) continue;
			const reason = `${guardPhrase(at, action?.text ?? "")} uses ${require_core.quote(name)}, ${doubts.get(name)}`;
			problems.push({
				at,
				reason,
				advice: `Declare ${require_core.quote(name)} in <variables> as a number, string or boolean, and use it as one.`
			});
			doubts.delete(name);
		}
	});
	return {
		variables,
		actions,
		problems
	};
}
function guardPhrase(transition, text) {
	return `the guard ${require_core.quote(text)} of ${require_core.quote(transition)}`;
}
function isEmpty(domain) {
	return "min" in domain && (domain.min ?? -1e400) > (domain.max ?? 1e400);
}
function variableOf(name, known, declaration, startsAtZero) {
	const domain = known ?? { type: "number" };
	const zero = domain.type === "boolean" ? false : domain.type === "string" ? "" : 0;
	if (declaration?.initial === void 0) return {
		name,
		domain,
		initial: startsAtZero ? zero : null
	};
	return {
		name,
		domain,
		initial: initialValue(declaration.initial, domain)
	};
}
exports.readData = readData;
