"use strict";
const require_core = require("./core.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_scripts = require("./formats.bpmn.variables.scripts.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
// src/formats/bpmn/variables/form-fields.ts
function fieldWrite(at, field) {
	const { variable, id, writable } = field.attributes;
	const name = variable ?? id;
	if (!name || writable === "false" || constraintOf(field, "readonly")) return void 0;
	return {
		...require_markup.useOf(at, name),
		by: "form",
		domain: fieldDomain(field)
	};
}
function constraintOf(field, name) {
	return require_core.childrenNamed(require_core.childNamed(field, "validation"), "constraint").find(({ attributes }) => attributes.name === name);
}
function fieldDomain(field) {
	const { type } = field.attributes;
	if (type === "boolean") return { type };
	if (type === "enum") {
		const values = require_core.childrenNamed(field, "value").flatMap(({ attributes }) => attributes.id ?? []);
		return values.length > 0 ? {
			type,
			values
		} : void 0;
	}
	if (type !== "long") return void 0;
	const [min, tooLarge] = ["min", "max"].map((name) => {
		const limit = constraintOf(field, name)?.attributes.config?.trim() ?? "";
		return /^-?\d{1,14}$/.test(limit) ? Number(limit) : void 0;
	});
	const max = tooLarge === void 0 ? void 0 : tooLarge - 1;
	return (min ?? -1e400) <= (max ?? 1e400) ? {
		type: "integer",
		min,
		max
	} : void 0;
}
// src/formats/bpmn/variables/effects.ts
var RESULT = /(?:^|:)resultVariable(?:Name)?$/;
var CAUGHT = /(?:^|:)(?:error|escalation)(?:Code|Message)Variable$/;
var COUNTERS = [...[
	"loopCounter",
	"nrOfInstances",
	"nrOfActiveInstances",
	"nrOfCompletedInstances"
], ...[
	"numberOfInstances",
	"numberOfActiveInstances",
	"numberOfCompletedInstances",
	"numberOfTerminatedInstances"
]];
var ONLY_DRAW_DATA = ["camunda7", "camunda8"];
var COPY = /^\s*(?:=|[$#]\{)\s*([\p{L}_][\p{L}\p{N}_.]*)\s*\}?\s*$/u;
var effectsOf = require_core.memoized((at) => {
	const writes = [];
	const mentions = new Set();
	let isOpen = false;
	const parts = require_markup.partsOf(at);
	for (const xml of parts) {
		writes.push(...declaredBy(at, xml));
		const isScript = require_markup.isScriptPart(xml);
		if (xml.name === "header" && xml.attributes.key === "resultExpression") for (const word of require_scripts.wordsOf(xml.attributes.value ?? "")) mentions.add(word);
		if (isScript && xml.attributes.resource) isOpen = true;
		for (const text of [xml.text, ...Object.values(xml.attributes)]) {
			const isCode = isScript ? text === xml.text : /[$#]\{/.test(text ?? "");
			if (!text || !isCode) continue;
			const uses = require_scripts.usesOfScript(text);
			isOpen ||= uses.isOpen && (isScript || /\(/.test(text));
			for (const { name, isLocal, ...write } of uses.writes) writes.push({
				...require_markup.useOf(at, name),
				...write,
				by: "script",
				isLocal: isLocal && hasOwnScope(at),
				staysInBranch: isLocal
			});
			if (isScript) for (const word of require_scripts.wordsOf(text)) mentions.add(word);
		}
	}
	if (!require_markup.isNode(at)) {
		for (const { name, attributes } of at.xml.children) if (name === "dataObject" || name === "property") for (const path of [attributes.name ?? attributes.id ?? []].flat()) writes.push({
			...require_markup.useOf(at, path),
			by: "data"
		});
	}
	const isMapped = parts.some((xml) => xml.name === "output" && require_markup.isZeebe(xml));
	const unseen = (require_markup.isNode(at) && !isMapped ? workOf(at) : void 0) ?? (parts.some(isOpenListener) ? "listener" : isOpen ? "script" : void 0);
	const kept = (write) => isMapped && (write.by === "result" || write.by === "form") ? {
		...write,
		isLocal: true
	} : write;
	return {
		writes: writes.map(kept),
		unseen,
		mentions
	};
});
function hasOwnScope(at) {
	return require_markup.isNode(at) && (at.body !== void 0 || at.repeats !== void 0 || require_markup.partsNamed(at, "inputOutput").length > 0);
}
function declaredBy(at, xml) {
	const writes = [];
	const add = (path, by, more) => {
		if (path?.trim()) writes.push({
			...require_markup.useOf(at, path.trim()),
			by,
			isCertain: true,
			...more
		});
	};
	const { name, attributes } = xml;
	for (const key in attributes) if (RESULT.test(key)) add(attributes[key], "result", {
		value: resultOf(xml),
		staysInBranch: require_core.flagOf(require_markup.attributeOf(xml, "useLocalScopeForResultVariable"))
	});
	else if (CAUGHT.test(key)) add(attributes[key], "event");
	else if (key.endsWith(":initiator") && require_markup.isNode(at) && !at.parent.owner) add(attributes[key], "event");
	if (name === "formField" || name === "formProperty") return [fieldWrite(at, xml) ?? []].flat();
	if (name === "inputParameter" && !isInConnector(at, xml)) add(attributes.name, "input", {
		isLocal: true,
		value: parameterOf(xml)
	});
	else if (name === "outputParameter") add(attributes.name, "output", {
		value: parameterOf(xml),
		from: COPY.exec(xml.text)?.[1]
	});
	else if (name === "input" && require_markup.isZeebe(xml)) add(attributes.target, "input", {
		isLocal: true,
		value: sourceOf(attributes.source)
	});
	else if (name === "output") add(attributes.target, "output", {
		value: sourceOf(attributes.source),
		from: COPY.exec(attributes.source ?? "")?.[1]
	});
	else if (name === "out") add(attributes.target, "call", {
		isLocal: require_core.flagOf(attributes.local),
		value: juelOf(attributes.sourceExpression)
	});
	else if (name === "header" && attributes.key === "resultVariable") add(attributes.value, "result");
	else if (name === "dataOutput") add(attributes.name, "data", {
		isCertain: false,
		staysInBranch: true
	});
	else if (name === "dataOutputAssociation" && require_markup.isNode(at)) add(dataObjectName(xml, at.parent), "data", {
		isCertain: false,
		staysInBranch: ONLY_DRAW_DATA.includes(at.parent.engine.name)
	});
	else if (name === "multiInstanceLoopCharacteristics") {
		const item = require_core.childNamed(xml, "inputDataItem")?.attributes;
		const named = [
			require_markup.attributeOf(xml, "elementVariable"),
			require_markup.attributeOf(xml, "elementIndexVariable"),
			item?.name
		];
		for (const each of [...named, ...COUNTERS]) add(each, "loop", { isLocal: true });
	} else if (name === "loopCharacteristics") {
		add(attributes.inputElement, "loop", { isLocal: true });
		add(/^=\s*([\p{L}\p{N}_]+)[\p{L}\p{N}_.]*\s*$/u.exec(attributes.outputElement ?? "")?.[1], "loop", { isLocal: true });
		add(attributes.outputCollection, "collection");
	} else if (name === "variableAggregation") add(attributes.target, "collection");
	else if (name === "variable" && require_markup.isNode(at) && at.repeats) add(attributes.source, "loop", { isLocal: true });
	return writes;
}
function isInConnector(at, parameter) {
	return require_markup.partsNamed(at, "connector").some((connector) => require_core.childNamed(connector, "inputOutput")?.children.includes(parameter));
}
function resultOf(xml) {
	const expression = require_markup.attributeOf(xml, "expression");
	if (expression) return require_markup.isZeebe(xml) ? sourceOf(expression) : juelOf(expression);
	return require_scripts.constantOf(require_core.childNamed(xml, "script")?.text);
}
function parameterOf({ children, text }) {
	if (children.length > 0) return void 0;
	return text.trim() === "" ? null : juelOf(text);
}
function juelOf(text) {
	if (text === void 0) return void 0;
	return /[$#]\{/.test(text) ? require_scripts.constantOf(/^\s*[$#]\{(.*)\}\s*$/s.exec(text)?.[1]) : text.trim();
}
function sourceOf(source) {
	return source?.startsWith("=") ? require_scripts.constantOf(source.slice(1)) : void 0;
}
function workOf(node) {
	const { xml, kind } = node;
	const has = (name) => require_markup.partsOf(node).some((part) => require_markup.attributeOf(part, name) !== void 0);
	if (kind === "callActivity") return copiesAllBack(node) ? "call" : void 0;
	if (xml.name === "userTask") return "user";
	if (require_markup.partsNamed(node, "taskDefinition").length > 0 || has("topic") || require_markup.attributeOf(xml, "taskName")) return "worker";
	const definition = require_core.childNamed(xml, "messageEventDefinition") ?? xml;
	if (require_markup.attributeOf(definition, "class") ?? require_markup.attributeOf(definition, "delegateExpression")) return "code";
	const expression = require_markup.attributeOf(definition, "expression");
	if (expression) return /\(/.test(expression.replace(/\bexecution\s*\.\s*\w+\s*\(/g, "")) ? "code" : void 0;
	if (xml.name === "businessRuleTask") return has("resultVariable") ? void 0 : "worker";
	if (xml.name === "serviceTask" || xml.name === "sendTask") return "worker";
	if (xml.name === "scriptTask") return require_markup.partsNamed(node, "script").some((script) => require_markup.isZeebe(script) || script.text.trim() !== "") && !require_markup.attributeOf(xml, "resource") ? void 0 : "script";
	const catches = kind === "catch" || kind === "boundary" || kind === "start" && node.parent.owner !== void 0;
	const carries = [
		"message",
		"signal",
		"error"
	].some((event) => require_core.hasEvent(node, event));
	return xml.name === "receiveTask" || catches && carries ? "message" : void 0;
}
function copiesAllBack(call) {
	const parts = require_markup.partsOf(call);
	return parts.some((xml) => xml.name === "out" && xml.attributes.variables === "all" || (require_markup.attributeOf(xml, "variableMappingClass") ?? require_markup.attributeOf(xml, "variableMappingDelegateExpression")) !== void 0 || xml.name === "calledElement" && require_core.flagOf(xml.attributes.propagateAllChildVariables) !== false && !parts.some(({ name }) => name === "output"));
}
function isOpenListener(xml) {
	if (!require_markup.isListener(xml) || require_core.childNamed(xml, "script")) return false;
	const { expression } = xml.attributes;
	return !expression || /\(/.test(expression.replace(/\b(?:execution|task)\s*\.\s*\w+\s*\(/g, ""));
}
var namesById = require_core.memoized((process) => {
	const elements = require_core.scopesIn(process).flatMap(({ element }) => element.xml.children);
	return new Map(elements.map(({ attributes }) => [attributes.id, attributes.name]));
});
function dataObjectName(association, scope) {
	const id = require_core.childNamed(association, "targetRef")?.text.trim();
	return namesById(require_core.processOf(scope)).get(id) ?? id;
}
// src/expr/expression.ts
var fullFeel = require_core.lazyModule("./expr.feel.js");
var KEYWORD = String.raw`(?:and|or|not|in|between|if|then|else|for|some|every|satisfies|return|instance|of|function|external|empty|true|false|null)\b`;
var NAME = String.raw`(?!${KEYWORD})[A-Za-z_]\w*`;
var OPERAND = String.raw`(?:${NAME}(?:\.${NAME})*|true|false|null|-?\d+(?:\.\d+)?|"[^"\\\n]*")`;
var TEST = String.raw`${OPERAND}(?: *(?:[<>!]?=|[<>]) *${OPERAND})?`;
var CLAUSE = String.raw`(?:not\(${TEST}\)|${TEST})`;
var IS_PLAIN_FEEL = new RegExp(String.raw`^${CLAUSE}(?: (?:and|or) ${CLAUSE}){0,20}$`);
function attempt(language, parse) {
	try {
		return {
			status: "valid",
			language,
			tree: parse()
		};
	} catch (error) {
		if (!(error instanceof require_syntax.GuardSyntaxError)) throw error;
		return {
			status: error instanceof require_syntax.BeyondLimits ? "unknown" : "invalid",
			language,
			cause: error.message
		};
	}
}
var MOST_REMEMBERED = 2e3;
var juelTrees = new Map();
var feelTrees = new Map();
function remembered(trees, text, parse) {
	const known = trees.get(text);
	if (known) return known;
	if (trees.size === MOST_REMEMBERED) trees.clear();
	const own = `${text} `.slice(0, -1);
	return require_core.cached(trees, own, () => parse(own));
}
function parseFeel(text) {
	return remembered(feelTrees, text.trim().replace(/^=/, "").trim(), (feel) => attempt("feel", () => IS_PLAIN_FEEL.test(feel) ? new require_parser.Parser(feel, require_parser.PLAIN_FEEL).whole() : fullFeel.parseFeelTree(feel)));
}
function parseJuel(source) {
	return remembered(juelTrees, source.trim(), parseTemplate);
}
function parseTemplate(text) {
	return attempt("juel", () => {
		const args = [];
		const opening = /(?<!\\)[$#]\{/g;
		let end = 0;
		for (let match = opening.exec(text); match; match = opening.exec(text)) {
			if (match.index > end) args.push({
				kind: "literal",
				value: text.slice(end, match.index)
			});
			const piece = new require_parser.Parser(text, require_parser.JUEL, opening.lastIndex).braced();
			args.push(piece.tree);
			end = opening.lastIndex = piece.end;
		}
		if (end < text.length || end === 0) args.push({
			kind: "literal",
			value: text.slice(end)
		});
		return args.length === 1 ? args[0] : {
			kind: "call",
			name: TEMPLATE,
			args
		};
	});
}
var TEMPLATE = "(template)";
var CAST_OR_IS = /"[^"]*"|'[^']*'|(?<![\w)])\((?:Integer|Long|Double|String|Boolean)\)|\b(is(?: not)?)(?= None\b)/g;
function parseScript(text, language) {
	const code = text.trim().replace(/^return\b/, "").replace(/;$/, "").replace(CAST_OR_IS, (found, is) => /^["']/.test(found) ? found : !is ? " " : is === "is" ? "==" : "!=");
	const parsed = language === "groovy" && code.includes("$") ? void 0 : attempt(language, () => new require_parser.Parser(code, require_parser.SCRIPT_DIALECTS[language]).whole());
	return parsed?.status === "valid" ? parsed : {
		status: "unknown",
		language,
		cause: "the script is more than a plain test"
	};
}
var LANGUAGES = [
	[/feel/i, "feel"],
	[/juel/i, "juel"],
	[/groovy/i, "groovy"],
	[/javascript|ecmascript|nashorn|^(?:graal\.)?js$/i, "javascript"],
	[/[jp]ython/i, "python"],
	[/java$|mvel/i, "java"]
];
function languageNamed(name) {
	return LANGUAGES.find(([pattern]) => pattern.test(name))?.[1];
}
function parseExpression(source, language = "") {
	const text = source.trim();
	const named = /^[$#]\{/.test(text) ? "juel" : text.startsWith("=") ? "feel" : languageNamed(language);
	if (named === "juel" && (languageNamed(language) ?? "juel") !== "juel" && !/^[$#]\{[^}]*\}$/.test(text)) return {
		status: "unknown",
		cause: "it builds a script from variables"
	};
	if (named === "feel") return parseFeel(text);
	if (named && named !== "juel") return parseScript(text, named);
	if (named ?? (!language && /[$#]\{/.test(text))) return parseJuel(text);
	if (!language && /^return\b.*;$/s.test(text)) return parseScript(text, "java");
	return {
		status: "unknown",
		cause: language ? "its language is not read" : "it is plain text"
	};
}
// src/expr/uses.ts
var SCOPES = new Set([
	"execution",
	"task",
	"externalTask",
	"connector",
	"caseExecution",
	"variableContainer",
	"kcontext"
]);
var OTHER_BUILT_INS = new Set(["authenticatedUserId", "currentTenantId"]);
function isScope(tree) {
	return tree?.kind === "name" && SCOPES.has(tree.name);
}
function accessOf({ of, name, args }) {
	const first = args.at(0);
	const helper = of ? void 0 : /^(?:variables|vars|var):(\w+)$/.exec(name)?.[1];
	const variable = helper && first?.kind === "name" ? first.name : require_parser.stringOf(first);
	const method = helper ?? (isScope(of) && /^(?:get|has|set|remove)(?:Transient)?Variable/.test(name) ? name : void 0);
	return variable !== void 0 && method ? {
		variable,
		method
	} : void 0;
}
function usesOf(parsed) {
	const uses = {
		reads: [],
		writes: [],
		methods: [],
		functions: []
	};
	if (parsed.status !== "valid") return uses;
	const tested = new Set();
	const visit = (tree, isCertain, parent) => {
		const access = tree.kind === "call" ? accessOf(tree) : void 0;
		if (tree.kind === "call" && access) {
			const { variable: name, method } = access;
			if (/^(?:set|remove)/.test(method)) uses.writes.push(name);
			else uses.reads.push({
				name,
				throws: "never",
				mayBeBean: false,
				isTest: /^(?:has|exists)/.test(method)
			});
			if (!tree.of) uses.functions.push(tree.name);
			for (const arg of tree.args.slice(1)) visit(arg, isCertain);
			return;
		}
		if (tree.kind === "name") {
			const { name } = tree;
			if (parsed.language !== "feel" && (SCOPES.has(name) || OTHER_BUILT_INS.has(name))) return;
			const isSafe = parsed.language === "feel" || !isCertain && tested.has(name);
			uses.reads.push({
				name,
				throws: isSafe ? "never" : isCertain ? "always" : "sometimes",
				mayBeBean: parsed.language !== "feel" && parent !== void 0 && "of" in parent && parent.of === tree,
				isTest: parent?.kind === "call" && /^(?:is defined|get or else)$/.test(parent.name)
			});
		}
		if (tree.kind === "call" && !tree.of && !tree.name.startsWith("(")) uses.functions.push(tree.name);
		if (tree.kind === "call" && tree.of?.kind === "name" && !isScope(tree.of)) uses.methods.push({
			bean: tree.of.name,
			method: tree.name,
			arity: tree.args.length
		});
		const stopsEarly = tree.kind === "junction" || tree.kind === "choice";
		require_parser.childrenOf(tree).forEach((child, i) => visit(child, isCertain && (i === 0 || !stopsEarly), tree));
	};
	for (const node of require_parser.nodesOf(parsed.tree)) {
		const access = node.kind === "call" && accessOf(node);
		if (access) tested.add(access.variable);
	}
	visit(parsed.tree, true);
	return uses;
}
Object.defineProperty(exports, "TEMPLATE", {
	enumerable: true,
	get: function() {
		return TEMPLATE;
	}
});
exports.accessOf = accessOf;
exports.copiesAllBack = copiesAllBack;
Object.defineProperty(exports, "effectsOf", {
	enumerable: true,
	get: function() {
		return effectsOf;
	}
});
exports.isScope = isScope;
exports.languageNamed = languageNamed;
exports.parseExpression = parseExpression;
exports.parseFeel = parseFeel;
exports.parseJuel = parseJuel;
exports.usesOf = usesOf;
