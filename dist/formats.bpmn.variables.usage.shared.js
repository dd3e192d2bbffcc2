"use strict";
const require_core = require("./core.js");
const require_scripts = require("./formats.bpmn.variables.scripts.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
// src/formats/bpmn/variables/form-fields.ts
function fieldWrite(at, field) {
	const { variable, id, writable } = field.attributes;
	const name = variable ?? id;
	if (!name || writable === "false" || constraintOf(field, "readonly")) return void 0;
	return {
		...require_core.useOf(at, name),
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
var SHORTEST_KEY = 11;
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
var COPY = require_core.letterPattern(String.raw`^\s*(?:=|[$#]\{)\s*([\p{L}_][\p{L}\p{N}_.]*)\s*\}?\s*$`);
var ROOT_OF_PATH = require_core.letterPattern(String.raw`^=\s*([\p{L}\p{N}_]+)[\p{L}\p{N}_.]*\s*$`);
var HAS_EXPRESSION = /[$#]\{/;
var NO_EFFECTS = {
	writes: [],
	mentions: new Set()
};
function effectsOf(at) {
	return require_core.isPlain(at) && !(require_core.isNode(at) && !require_core.isGateway(at)) ? NO_EFFECTS : ownEffectsOf(at);
}
var ownEffectsOf = require_core.memoized((at) => {
	const writes = [];
	const mentions = new Set();
	let [isOpen, isMapped, hasOpenListener] = [
		false,
		false,
		false
	];
	const run = (text, isScript) => {
		const uses = require_scripts.usesOfScript(text);
		isOpen ||= uses.isOpen && (isScript || text.includes("("));
		for (const { name, isLocal, ...write } of uses.writes) writes.push({
			...require_core.useOf(at, name),
			...write,
			by: "script",
			isLocal: isLocal && hasOwnScope(at),
			staysInBranch: isLocal
		});
		if (isScript) for (const word of require_scripts.wordsOf(text)) mentions.add(word);
	};
	for (const xml of require_core.partsOf(at)) {
		const { name, attributes, text } = xml;
		for (const write of declaredBy(at, xml)) writes.push(write);
		if (name === "header" && attributes.key === "resultExpression") for (const word of require_scripts.wordsOf(attributes.value ?? "")) mentions.add(word);
		isMapped ||= name === "output" && require_core.isZeebe(xml);
		hasOpenListener ||= isOpenListener(xml);
		if (require_core.isScriptPart(xml)) {
			if (attributes.resource) isOpen = true;
			if (text) run(text, true);
			continue;
		}
		if (text.includes("{") && HAS_EXPRESSION.test(text)) run(text, false);
		for (const key in attributes) {
			const value = attributes[key];
			if (value.includes("{") && HAS_EXPRESSION.test(value)) run(value, false);
		}
	}
	if (!require_core.isNode(at)) {
		for (const { name, attributes } of at.xml.children) if (name === "dataObject" || name === "property") for (const path of [attributes.name ?? attributes.id ?? []].flat()) writes.push({
			...require_core.useOf(at, path),
			by: "data"
		});
	}
	const unseen = (require_core.isNode(at) && !isMapped ? workOf(at) : void 0) ?? (hasOpenListener ? "listener" : isOpen ? "script" : void 0);
	const kept = (write) => write.by === "result" || write.by === "form" ? {
		...write,
		isLocal: true
	} : write;
	return {
		writes: isMapped ? writes.map(kept) : writes,
		unseen,
		mentions
	};
});
function hasOwnScope(at) {
	return require_core.isNode(at) && (at.body !== void 0 || at.repeats !== void 0 || require_core.partsNamed(at, "inputOutput").length > 0);
}
function declaredBy(at, xml) {
	const writes = [];
	const add = (path, by, more) => {
		if (path?.trim()) writes.push({
			...require_core.useOf(at, path.trim()),
			by,
			isCertain: true,
			...more
		});
	};
	const { name, attributes } = xml;
	for (const key in attributes) {
		if (key.length < SHORTEST_KEY) continue;
		if (RESULT.test(key)) add(attributes[key], "result", {
			value: resultOf(xml),
			staysInBranch: require_core.flagOf(require_core.attributeOf(xml, "useLocalScopeForResultVariable"))
		});
		else if (CAUGHT.test(key)) add(attributes[key], "event");
		else if (key.endsWith(":initiator") && require_core.isNode(at) && !at.parent.owner) add(attributes[key], "event");
	}
	if (name === "formField" || name === "formProperty") return [fieldWrite(at, xml) ?? []].flat();
	if (name === "inputParameter" && !isInConnector(at, xml)) add(attributes.name, "input", {
		isLocal: true,
		value: parameterOf(xml)
	});
	else if (name === "outputParameter") add(attributes.name, "output", {
		value: parameterOf(xml),
		from: nameIn(xml.text, COPY)
	});
	else if (name === "input" && require_core.isZeebe(xml)) add(attributes.target, "input", {
		isLocal: true,
		value: sourceOf(attributes.source)
	});
	else if (name === "output") add(attributes.target, "output", {
		value: sourceOf(attributes.source),
		from: nameIn(attributes.source, COPY)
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
	else if (name === "dataOutputAssociation" && require_core.isNode(at)) add(dataObjectName(xml, at.parent), isOfLoop(xml, at) ? "collection" : "data", {
		isCertain: false,
		staysInBranch: ONLY_DRAW_DATA.includes(at.parent.engine.name)
	});
	else if (name === "multiInstanceLoopCharacteristics") {
		const item = require_core.childNamed(xml, "inputDataItem")?.attributes;
		const named = [
			require_core.attributeOf(xml, "elementVariable"),
			require_core.attributeOf(xml, "elementIndexVariable"),
			item?.name
		];
		for (const each of [...named, ...COUNTERS]) add(each, "loop", { isLocal: true });
	} else if (name === "loopCharacteristics") {
		add(attributes.inputElement, "loop", { isLocal: true });
		add(nameIn(attributes.outputElement, ROOT_OF_PATH), "loop", { isLocal: true });
		add(attributes.outputCollection, "collection");
	} else if (name === "variableAggregation") add(attributes.target, "collection");
	else if (name === "variable" && require_core.isNode(at) && at.repeats) add(attributes.source, "loop", { isLocal: true });
	return writes;
}
function nameIn(text, pattern) {
	return text ? pattern(text).exec(text)?.[1] : void 0;
}
function isOfLoop(association, { xml }) {
	const list = require_core.childNamed(require_core.childNamed(xml, "multiInstanceLoopCharacteristics"), "loopDataOutputRef")?.text.trim();
	return !!list && require_core.childNamed(association, "sourceRef")?.text.trim() === list;
}
function isInConnector(at, parameter) {
	return require_core.partsNamed(at, "connector").some((connector) => require_core.childNamed(connector, "inputOutput")?.children.includes(parameter));
}
function resultOf(xml) {
	const expression = require_core.attributeOf(xml, "expression");
	if (expression) return require_core.isZeebe(xml) ? sourceOf(expression) : juelOf(expression);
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
	const has = (name) => require_core.partsOf(node).some((part) => require_core.attributeOf(part, name) !== void 0);
	if (kind === "callActivity") return copiesAllBack(node) ? "call" : void 0;
	if (xml.name === "userTask") return "user";
	if (require_core.partsNamed(node, "taskDefinition").length > 0 || has("topic") || require_core.attributeOf(xml, "taskName")) return "worker";
	const definition = require_core.childNamed(xml, "messageEventDefinition") ?? xml;
	if (require_core.attributeOf(definition, "class") ?? require_core.attributeOf(definition, "delegateExpression")) return "code";
	const expression = require_core.attributeOf(definition, "expression");
	if (expression) return /\(/.test(expression.replace(/\bexecution\s*\.\s*\w+\s*\(/g, "")) ? "code" : void 0;
	if (xml.name === "businessRuleTask") return has("resultVariable") ? void 0 : "worker";
	if (xml.name === "serviceTask" || xml.name === "sendTask") return "worker";
	if (xml.name === "scriptTask") return require_core.partsNamed(node, "script").some((script) => require_core.isZeebe(script) || script.text.trim() !== "") && !require_core.attributeOf(xml, "resource") ? void 0 : "script";
	const catches = kind === "catch" || kind === "boundary" || kind === "start" && node.parent.owner !== void 0;
	const carries = [
		"message",
		"signal",
		"error"
	].some((event) => require_core.hasEvent(node, event));
	return xml.name === "receiveTask" || catches && carries ? "message" : void 0;
}
function copiesAllBack(call) {
	const parts = require_core.partsOf(call);
	return parts.some((xml) => xml.name === "out" && xml.attributes.variables === "all" || (require_core.attributeOf(xml, "variableMappingClass") ?? require_core.attributeOf(xml, "variableMappingDelegateExpression")) !== void 0 || xml.name === "calledElement" && require_core.flagOf(xml.attributes.propagateAllChildVariables) !== false && !parts.some(({ name }) => name === "output"));
}
function isOpenListener(xml) {
	if (!require_core.isListener(xml) || require_core.childNamed(xml, "script")) return false;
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
var juelTrees = new Map();
var feelTrees = new Map();
function parseFeel(text) {
	return require_core.remembered(feelTrees, text.trim().replace(/^=/, "").trim(), (feel) => attempt("feel", () => IS_PLAIN_FEEL.test(feel) ? new require_parser.Parser(feel, require_parser.PLAIN_FEEL).whole() : fullFeel.parseFeelTree(feel)));
}
function parseJuel(source) {
	return require_core.remembered(juelTrees, source.trim(), parseTemplate);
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
var COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
var PYTHON_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g;
function parseScript(text, language) {
	const code = text.replace(language === "python" ? PYTHON_COMMENT : COMMENT, (found) => /^["']/.test(found) ? found : " ").trim().replace(/^return\b/, "").replace(/;$/, "").replace(CAST_OR_IS, (found, is) => /^["']/.test(found) ? found : !is ? " " : is === "is" ? "==" : "!=");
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
function readsOf(at) {
	return require_core.isPlain(at) ? [] : ownReadsOf(at);
}
var ownReadsOf = require_core.memoized((at) => {
	const reads = [];
	for (const xml of require_core.partsOf(at)) for (const read of readsIn(at, xml)) reads.push(read);
	return reads;
});
function readsIn(at, xml) {
	const { name, attributes, text } = xml;
	if (name === "out") return [];
	const by = (Object.hasOwn(KINDS, name) ? KINDS[name] : void 0) ?? "attribute";
	const reads = [];
	const isFeel = require_core.isZeebe(xml);
	for (const key in attributes) {
		const value = attributes[key];
		if (isFeel ? value.startsWith("=") && name !== "header" : value.includes("{") && /[$#]\{/.test(value)) {
			if (!NOT_VARIABLES.test(key)) reads.push(...readsOfExpression(at, by, isFeel ? parseFeel(value) : parseJuel(value)));
		} else if (value && !isFeel && (name === "in" && key === "source" || by === "loop" && key.endsWith(":collection"))) reads.push({
			...require_core.useOf(at, value.trim()),
			by,
			throws: by === "loop" ? "always" : "never"
		});
	}
	if (text.trim() === "" || name === "userTaskForm") return reads;
	const isTest = /condition/i.test(name);
	const mayBeFeel = isTest || by === "event";
	const parsed = require_core.isScriptPart(xml) || !(mayBeFeel || /[$#]\{/.test(text)) ? void 0 : mayBeFeel ? parseExpression(text, attributes.language) : parseJuel(text);
	if (parsed?.status === "valid") return [...reads, ...readsOfExpression(at, by, parsed)];
	if (!isTest && !require_core.isScriptPart(xml)) return reads;
	const named = require_scripts.usesOfScript(text).reads;
	for (const each of require_scripts.freeNamesOf(text)) reads.push({
		...require_core.useOf(at, each),
		by: "name"
	});
	return [...reads, ...named.map((each) => ({
		...require_core.useOf(at, each),
		by: isTest ? by : "script",
		isGuarded: true
	}))];
}
function readsOfExpression(at, by, parsed) {
	return parsed.status === "valid" ? readsInTree(parsed).map((read) => ({
		at,
		by,
		...read
	})) : [];
}
var readsInTree = require_core.memoized((parsed) => {
	const { reads, methods } = usesOf(parsed);
	const paths = pathsIn(parsed.tree);
	const guarded = new Set([...reads.flatMap(({ name, isTest }) => isTest ? name : []), ...nullTests(parsed.tree)]);
	return reads.map(({ name, throws, mayBeBean }) => ({
		name,
		path: paths.get(name) ?? name,
		isCalled: methods.some(({ bean }) => bean === name) || void 0,
		throws,
		mayBeBean,
		isGuarded: guarded.has(name)
	}));
});
function nullTests(tree) {
	const isNull = (part) => part.kind === "literal" && part.value === null;
	const variableOf = (part) => part.kind === "name" ? part.name : part.kind === "call" ? accessOf(part)?.variable : part.kind === "property" ? variableOf(part.of) : void 0;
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
		return this.writers ??= byName(this.users, (user) => this.writesAt(user));
	}
	get reads() {
		return this.readers ??= byName(this.users, (user) => this.readsAt(user));
	}
	writesAt(user) {
		if (!require_core.isNode(user) || !this.additions.writes) return effectsOf(user).writes;
		let writes = this.written.get(user);
		if (!writes) this.written.set(user, writes = this.additions.writes(user, effectsOf(user).writes));
		return writes;
	}
	readsAt(user) {
		const added = require_core.isNode(user) ? this.additions.reads?.(user) : void 0;
		return added?.length ? [...readsOf(user), ...added] : readsOf(user);
	}
	unseenAt(user, variable) {
		const { unseen } = effectsOf(user);
		if (unseen && require_core.isNode(user) && this.additions.listsWrites?.(user)) return void 0;
		if (!unseen || variable === void 0) return unseen;
		return [
			"user",
			"worker",
			"message"
		].includes(unseen) && !isSeenByOwnFlows(user) && this.localsOf(user).has(require_core.rootOf(variable)) ? void 0 : unseen;
	}
	mentionsAt(user) {
		return effectsOf(user).mentions;
	}
	declaresWrite(user, variable) {
		const name = require_core.rootOf(variable);
		const showsLocals = require_core.isNode(user) && (user.body !== void 0 || isSeenByOwnFlows(user));
		return this.writesAt(user).some((write) => write.name === name && (showsLocals || this.holderOf(write) !== user)) || this.mentionsAt(user).has(name) || copiesAllBack(user);
	}
	holderOf(use) {
		const { at, name } = use;
		if (require_core.isNode(at) && "isLocal" in use && use.isLocal) return at;
		const scope = require_core.isFlow(at) ? at.source.parent : require_core.isNode(at) ? at.parent : void 0;
		const first = require_core.isNode(at) ? seesOwnLocals(use, this.writesAt(at)) ? at : void 0 : void 0;
		if (first) return first;
		if (require_core.isFlow(at) && isSeenByOwnFlows(at.source) && this.localsOf(at.source).has(name)) return at.source;
		for (let node = scope?.owner; node; node = node.parent.owner) if (this.localsOf(node).has(name)) return node;
	}
	localsOf(user) {
		return require_core.cached(this.locals, user, () => new Set(this.writesAt(user).flatMap((write) => write.isLocal ? write.name : [])));
	}
};
function usersIn(scope) {
	const users = [];
	for (const { nodes, flows } of require_core.scopesIn(scope)) {
		for (const node of nodes) users.push(node);
		for (const flow of flows) users.push(flow);
	}
	return users;
}
function byName(users, usesAt) {
	const uses = [];
	for (const user of users) for (const use of usesAt(user)) uses.push(use);
	return require_core.groupBy(uses, ({ name }) => name);
}
function seesOwnLocals(use, writes) {
	const locals = writes.filter(({ name, isLocal }) => isLocal && name === use.name);
	if (locals.length === 0) return false;
	const isLoop = locals.some(({ by }) => by === "loop");
	return (writes.includes(use) ? use.by === "output" || use.by === "collection" : use.by === "input") ? isLoop && use.by !== "collection" : true;
}
function isSeenByOwnFlows(user) {
	return require_core.isNode(user) && user.outgoing.some(({ condition }) => condition) && !require_core.partsOf(user).some(require_core.isZeebe);
}
exports.TEMPLATE = TEMPLATE;
exports.Usage = Usage;
exports.accessOf = accessOf;
exports.copiesAllBack = copiesAllBack;
exports.effectsOf = effectsOf;
exports.isScope = isScope;
exports.languageNamed = languageNamed;
exports.parseExpression = parseExpression;
exports.parseFeel = parseFeel;
exports.parseJuel = parseJuel;
exports.readsOfExpression = readsOfExpression;
exports.usersIn = usersIn;
exports.usesOf = usesOf;
exports.workOf = workOf;
