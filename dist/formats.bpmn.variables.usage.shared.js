"use strict";
const require_core = require("./core.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
// src/expr/dialects.ts
var mapOf = (entries) => new Map(Object.entries(entries));
var WORDS = {
	and: "&&",
	or: "||",
	not: "!"
};
var C_LIKE = {
	symbols: /&&|\|\||[=!]==|[=!<>]=|<>|\+\+|\*\*|\/\//y,
	aliases: new Map(),
	literals: mapOf({
		true: true,
		false: false,
		null: null
	})
};
var JUEL = {
	...C_LIKE,
	aliases: mapOf({
		...WORDS,
		eq: "==",
		ne: "!=",
		lt: "<",
		le: "<=",
		gt: ">",
		ge: ">=",
		div: "/",
		mod: "%",
		empty: "empty"
	})
};
var PLAIN_FEEL = {
	...C_LIKE,
	aliases: mapOf({
		...WORDS,
		"=": "=="
	})
};
var SCRIPT = {
	...C_LIKE,
	symbols: new RegExp(`--|${C_LIKE.symbols.source}`, "y")
};
var SCRIPT_DIALECTS = {
	java: SCRIPT,
	groovy: {
		...SCRIPT,
		aliases: mapOf({ "?.": "." }),
		symbols: new RegExp(String.raw`\?\.|${SCRIPT.symbols.source}`, "y")
	},
	javascript: {
		...SCRIPT,
		aliases: mapOf({
			"===": "==",
			"!==": "!="
		})
	},
	python: {
		...C_LIKE,
		aliases: mapOf(WORDS),
		literals: mapOf({
			True: true,
			False: false,
			None: null
		}),
		looseNot: true
	}
};
// src/expr/tree.ts
function childrenOf(tree) {
	switch (tree.kind) {
		case "property": return [tree.of];
		case "call": return tree.of ? [tree.of, ...tree.args] : tree.args;
		case "unary": return [tree.operand];
		case "binary": return [tree.left, tree.right];
		case "junction": return tree.operands;
		case "choice": return [
			tree.test,
			tree.yes,
			tree.no
		];
		case "other": return tree.parts;
		default: return [];
	}
}
function nodesOf(tree, nodes = []) {
	nodes.push(tree);
	for (const child of childrenOf(tree)) nodesOf(child, nodes);
	return nodes;
}
function stringOf(tree) {
	return tree?.kind === "literal" && typeof tree.value === "string" ? tree.value : void 0;
}
function printTree(tree, nested = false) {
	const inner = (part) => printTree(part, true);
	const enclosed = (text) => nested ? `(${text})` : text;
	switch (tree.kind) {
		case "literal": return JSON.stringify(tree.value);
		case "name": return tree.name;
		case "property": return `${inner(tree.of)}.${tree.name}`;
		case "call": return `${tree.of ? `${inner(tree.of)}.` : ""}${tree.name}(${tree.args.map((arg) => printTree(arg)).join(", ")})`;
		case "unary": return enclosed(`${tree.operator === "empty" ? "empty " : tree.operator}${inner(tree.operand)}`);
		case "binary": return enclosed(`${inner(tree.left)} ${tree.operator} ${inner(tree.right)}`);
		case "junction": return enclosed(tree.operands.map(inner).join(` ${tree.operator} `));
		case "choice": return enclosed(`${inner(tree.test)} ? ${inner(tree.yes)} : ${inner(tree.no)}`);
		case "other": return tree.text;
	}
}
// src/expr/parser.ts
var SPACE = /[^\S\u00a0\u2007\u202f\ufeff]*/y;
var NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
var NAME$1 = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{M}\p{Nd}\p{Cf}]*/uy;
var LEVEL_OF = new Map([
	["||"],
	["&&"],
	["==", "!="],
	[
		"<",
		"<=",
		">",
		">="
	],
	["+", "-"],
	[
		"*",
		"/",
		"%"
	]
].flatMap((symbols, level) => symbols.map((symbol) => [symbol, level])));
var FIRST_COMPARISON = 2;
var MEANT = new Map(Object.entries({
	"=": "==",
	"===": "==",
	"!==": "!=",
	"<>": "!=",
	"&": "&&",
	"|": "||",
	AND: "and",
	OR: "or",
	"\u201c": "\"",
	"\u201d": "\"",
	"\u2018": "'",
	"\u2019": "'"
}));
var Parser = class {
	text;
	dialect;
	next;
	openChoices = 0;
	constructor(text, dialect, start = 0) {
		this.text = text;
		this.dialect = dialect;
		this.next = this.tokenAt(start);
	}
	whole() {
		const tree = this.choice(0);
		return this.next.kind === "end" ? tree : this.unexpected();
	}
	braced() {
		const tree = this.choice(0);
		if (this.next.kind === "end") throw new require_syntax.GuardSyntaxError("the closing \"}\" is missing", this.next.offset);
		return this.symbol() === "}" ? {
			tree,
			end: this.next.end
		} : this.unexpected();
	}
	matchAt(pattern, offset) {
		pattern.lastIndex = offset;
		return pattern.exec(this.text)?.[0] ?? "";
	}
	tokenAt(from) {
		const offset = from + this.matchAt(SPACE, from).length;
		const token = (kind, text) => ({
			kind,
			text,
			offset,
			end: offset + text.length
		});
		if (offset === this.text.length) return token("end", "");
		if (/["']/.test(this.text[offset])) return this.stringAt(offset);
		const number = this.matchAt(NUMBER, offset);
		if (number) return token("number", number);
		const name = this.matchAt(NAME$1, offset);
		if (name) return token("name", name);
		return token("symbol", this.matchAt(this.dialect.symbols, offset) || this.matchAt(/./suy, offset));
	}
	stringAt(offset) {
		const { text } = this;
		let content = "";
		for (let at = offset + 1; at < text.length; at++) {
			if (text[at] === text[offset]) return {
				kind: "string",
				text: content,
				offset,
				end: at + 1
			};
			if (text[at] === "\\" && text.charAt(++at) !== "\\" && text.charAt(at) !== text[offset]) throw new require_syntax.BeyondLimits("the escape is not understood", at - 1);
			content += text[at];
		}
		throw new require_syntax.GuardSyntaxError("a text has no closing quote", offset);
	}
	take() {
		const token = this.next;
		this.next = this.tokenAt(token.end);
		return token;
	}
	symbol() {
		const { kind, text } = this.next;
		if (kind !== "symbol" && kind !== "name") return "";
		return this.dialect.aliases.get(text) ?? (kind === "symbol" ? text : "");
	}
	accept(symbol) {
		const found = this.symbol() === symbol;
		if (found) this.take();
		return found;
	}
	expect(symbol) {
		if (this.accept(symbol)) return;
		if (this.next.kind !== "end" && this.symbol() !== "}") this.unexpected();
		throw new require_syntax.GuardSyntaxError(`a "${symbol}" is missing`, this.next.offset);
	}
	choice(depth) {
		const test = this.operation(0, depth);
		if (!this.accept("?")) return test;
		this.openChoices++;
		const yes = this.choice(depth + 1);
		this.openChoices--;
		this.expect(":");
		return {
			kind: "choice",
			test,
			yes,
			no: this.choice(depth + 1)
		};
	}
	operation(lowest, outer) {
		let left = this.unary(outer);
		for (let depth = outer + 1;; depth++) {
			const operator = this.symbol();
			const level = LEVEL_OF.get(operator) ?? -1;
			if (level < lowest) return left;
			if (operator === "&&" || operator === "||") {
				const operands = [left];
				while (this.accept(operator)) operands.push(this.operation(level + 1, depth));
				left = {
					kind: "junction",
					operator,
					operands
				};
			} else {
				this.take();
				const right = this.operation(level + 1, depth);
				left = {
					kind: "binary",
					operator,
					left,
					right
				};
			}
		}
	}
	unary(depth) {
		this.limit(depth);
		const operator = this.symbol();
		if (operator !== "!" && operator !== "-" && operator !== "empty") return this.path(depth);
		this.take();
		const operand = operator === "!" && this.dialect.looseNot ? this.operation(FIRST_COMPARISON, depth + 1) : this.unary(depth + 1);
		if (operator === "-" && operand.kind === "literal" && typeof operand.value === "number") return {
			kind: "literal",
			value: 0 - operand.value
		};
		return {
			kind: "unary",
			operator,
			operand
		};
	}
	path(outer) {
		let of = this.operand(outer);
		for (let depth = outer + 1;; depth++) {
			this.limit(depth);
			if (this.accept(".")) {
				if (this.next.kind !== "name") this.unexpected();
				const name = this.take().text;
				of = this.accept("(") ? {
					kind: "call",
					of,
					name,
					args: this.args(depth)
				} : {
					kind: "property",
					of,
					name
				};
			} else if (this.accept("[")) of = this.index(of, depth);
			else return of;
		}
	}
	index(of, depth) {
		const key = this.choice(depth);
		this.expect("]");
		const name = key.kind === "literal" && typeof key.value === "string" ? key.value : void 0;
		if (this.accept("(")) return {
			kind: "call",
			of,
			name: name ?? `[${printTree(key)}]`,
			args: this.args(depth)
		};
		if (name !== void 0 && /^\w+$/.test(name)) return {
			kind: "property",
			of,
			name
		};
		return {
			kind: "other",
			text: `${printTree(of, true)}[${printTree(key)}]`,
			parts: [of, key]
		};
	}
	operand(depth) {
		if (this.accept("(")) {
			const inner = this.choice(depth + 1);
			this.expect(")");
			return inner;
		}
		if (this.next.kind === "end" || this.symbol()) this.unexpected();
		const { kind, text, end } = this.take();
		if (kind === "number") return {
			kind: "literal",
			value: Number(text)
		};
		const value = kind === "string" ? text : this.dialect.literals.get(text);
		if (value !== void 0) return {
			kind: "literal",
			value
		};
		const name = this.startsLocalName(end) && this.accept(":") ? `${text}:${this.take().text}` : text;
		return this.accept("(") ? {
			kind: "call",
			name,
			args: this.args(depth + 1)
		} : {
			kind: "name",
			name
		};
	}
	startsLocalName(offset) {
		return this.symbol() === ":" && !!this.matchAt(this.openChoices > 0 ? /:\w+\(/y : /\s*:\s*\w+\s*\(/y, offset);
	}
	args(depth) {
		const args = [];
		if (this.accept(")")) return args;
		do
			args.push(this.choice(depth));
		while (this.accept(","));
		this.expect(")");
		return args;
	}
	limit(depth) {
		if (depth > 400) throw new require_syntax.BeyondLimits("it is nested too deeply", this.next.offset);
	}
	unexpected() {
		const { kind, text, offset } = this.next;
		if (this.text.includes("->")) throw new require_syntax.BeyondLimits("a lambda is not understood", offset);
		if (kind === "end" || this.symbol() === "}") throw new require_syntax.GuardSyntaxError("it ends too early", offset);
		const meant = kind === "string" ? void 0 : MEANT.get(text);
		const found = /^\s$/.test(text) ? "a no-break space" : JSON.stringify(text);
		throw new require_syntax.GuardSyntaxError(`${found} is not expected${meant ? ` (write ${meant})` : ""}`, offset);
	}
};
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
function parseFeel(text) {
	const feel = text.trim().replace(/^=/, "").trim();
	return attempt("feel", () => IS_PLAIN_FEEL.test(feel) ? new Parser(feel, PLAIN_FEEL).whole() : fullFeel.parseFeelTree(feel));
}
function parseJuel(source) {
	const text = source.trim();
	return attempt("juel", () => {
		const args = [];
		const opening = /(?<!\\)[$#]\{/g;
		let end = 0;
		for (let match = opening.exec(text); match; match = opening.exec(text)) {
			if (match.index > end) args.push({
				kind: "literal",
				value: text.slice(end, match.index)
			});
			const piece = new Parser(text, JUEL, opening.lastIndex).braced();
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
	const parsed = language === "groovy" && code.includes("$") ? void 0 : attempt(language, () => new Parser(code, SCRIPT_DIALECTS[language]).whole());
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
	const variable = helper && first?.kind === "name" ? first.name : stringOf(first);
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
		childrenOf(tree).forEach((child, i) => visit(child, isCertain && (i === 0 || !stopsEarly), tree));
	};
	for (const node of nodesOf(parsed.tree)) {
		const access = node.kind === "call" && accessOf(node);
		if (access) tested.add(access.variable);
	}
	visit(parsed.tree, true);
	return uses;
}
// src/formats/bpmn/variables/scripts.ts
var LITERAL = String.raw`true|false|null|-?\d{1,14}(?:\.\d+)?|"[^"\\$\n]*"|'[^'\\\n]*'`;
var ACCESS = new RegExp(String.raw`(?:\b\w+\s*\.\s*)?\b(get|has|set|remove)(?:Transient)?Variable(Local)?(?:Typed)?\s*\(\s*(["'])([^"'$\\\n]+)\3\s*(?:\)|,\s*(?:(${LITERAL})\s*\))?)`, "g");
var COMMENT_OR_STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;
var OPEN = /\b(?:execution|task|kcontext|connector)\b(?!\s*\.\s*(?:get|has|is)(?!ProcessEngine|Execution\b|Parent\b|Super|ProcessInstance\b))|\b(?:set|remove)(?:Transient)?Variables?(?:Local)?\b|[rR]untimeService|\b(?:eval|evaluate|load)\s*\(/;
var BRANCHES = /\b(?:if|for|while|switch|try|return|function|def \w+\s*\()|[?]|&&|\|\||[^$#]\{/;
function usesOfScript(text) {
	const code = text.replace(COMMENT_OR_STRING, (found) => found.startsWith("/") ? " " : found);
	const isCertain = !BRANCHES.test(code);
	const writes = [];
	const reads = [];
	for (const [, verb, local, , name, literal] of code.matchAll(ACCESS)) if (verb === "get" || verb === "has") reads.push(name);
	else writes.push({
		name,
		isLocal: local !== void 0,
		isCertain,
		value: constantOf(literal)
	});
	return {
		writes,
		reads,
		isOpen: OPEN.test(code.replace(ACCESS, " ").replace(COMMENT_OR_STRING, " "))
	};
}
var WHOLE_LITERAL = new RegExp(`^(?:${LITERAL})$`);
function constantOf(text) {
	const literal = text?.trim() ?? "";
	if (!WHOLE_LITERAL.test(literal)) return void 0;
	if (/^["']/.test(literal)) return literal.slice(1, -1);
	return literal === "null" ? null : /^[tf]/.test(literal) ? literal === "true" : Number(literal);
}
function wordsOf(text) {
	return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}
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
var COPY = /^\s*(?:=|[$#]\{)\s*([\p{L}_][\p{L}\p{N}_.]*)\s*\}?\s*$/u;
var effectsOf = require_core.memoized((at) => {
	const writes = [];
	const mentions = new Set();
	let isOpen = false;
	const parts = require_markup.partsOf(at);
	for (const xml of parts) {
		writes.push(...declaredBy(at, xml));
		const isScript = require_markup.isScriptPart(xml);
		if (xml.name === "header" && xml.attributes.key === "resultExpression") for (const word of wordsOf(xml.attributes.value ?? "")) mentions.add(word);
		if (isScript && xml.attributes.resource) isOpen = true;
		for (const text of [xml.text, ...Object.values(xml.attributes)]) {
			const isCode = isScript ? text === xml.text : /[$#]\{/.test(text ?? "");
			if (!text || !isCode) continue;
			const uses = usesOfScript(text);
			isOpen ||= uses.isOpen && (isScript || /\(/.test(text));
			for (const { name, isLocal, ...write } of uses.writes) writes.push({
				...require_markup.useOf(at, name),
				...write,
				by: "script",
				isLocal: isLocal && hasOwnScope(at),
				staysInBranch: isLocal
			});
			if (isScript) for (const word of wordsOf(text)) mentions.add(word);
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
	else if (CAUGHT.test(key) || key.endsWith(":initiator")) add(attributes[key], "event");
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
	else if (name === "dataOutput") add(attributes.name, "data", { isCertain: false });
	else if (name === "dataOutputAssociation" && require_markup.isNode(at)) add(dataObjectName(xml, at.parent), "data", { isCertain: false });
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
	return constantOf(require_core.childNamed(xml, "script")?.text);
}
function parameterOf({ children, text }) {
	if (children.length > 0) return void 0;
	return text.trim() === "" ? null : juelOf(text);
}
function juelOf(text) {
	if (text === void 0) return void 0;
	return /[$#]\{/.test(text) ? constantOf(/^\s*[$#]\{(.*)\}\s*$/s.exec(text)?.[1]) : text.trim();
}
function sourceOf(source) {
	return source?.startsWith("=") ? constantOf(source.slice(1)) : void 0;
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
			if (value.startsWith("=") && name !== "header") reads.push(...readsOfExpression(at, by, parseFeel(value)));
		} else if (/[$#]\{/.test(value)) reads.push(...readsOfExpression(at, by, parseJuel(value)));
		else if (value && (name === "in" && key === "source" || by === "loop" && key.endsWith(":collection"))) reads.push({
			...require_markup.useOf(at, value.trim()),
			by,
			throws: by === "loop" ? "always" : "never"
		});
	}
	if (text.trim() === "" || name === "userTaskForm") return reads;
	const isTest = /condition/i.test(name);
	const mayBeFeel = isTest || by === "event";
	const parsed = require_markup.isScriptPart(xml) || !(mayBeFeel || /[$#]\{/.test(text)) ? void 0 : mayBeFeel ? parseExpression(text, attributes.language) : parseJuel(text);
	if (parsed?.status === "valid") return [...reads, ...readsOfExpression(at, by, parsed)];
	if (!isTest && !require_markup.isScriptPart(xml)) return reads;
	const named = usesOfScript(text).reads;
	return [...reads, ...named.map((each) => ({
		...require_markup.useOf(at, each),
		by: isTest ? by : "script",
		isGuarded: true
	}))];
}
function readsOfExpression(at, by, parsed) {
	if (parsed.status !== "valid") return [];
	const { reads, methods } = usesOf(parsed);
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
	const variableOf = (part) => part.kind === "name" ? part.name : part.kind === "call" ? accessOf(part)?.variable : part.kind === "property" ? variableOf(part.of) : void 0;
	return nodesOf(tree).flatMap((node) => {
		if (node.kind === "unary" && node.operator === "empty") return variableOf(node.operand) ?? [];
		if (node.kind !== "binary" || !(isNull(node.left) || isNull(node.right))) return [];
		return variableOf(isNull(node.left) ? node.right : node.left) ?? [];
	});
}
function pathsIn(tree) {
	const paths = new Map();
	const visit = (part, fields) => {
		if (part.kind === "property") return visit(part.of, [part.name, ...fields]);
		for (const child of childrenOf(part)) visit(child, []);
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
			const { writes } = effectsOf(user);
			return (require_markup.isNode(user) ? this.additions.writes?.(user, writes) : void 0) ?? writes;
		});
	}
	readsAt(user) {
		const added = require_markup.isNode(user) ? this.additions.reads?.(user) : void 0;
		return added?.length ? [...readsOf(user), ...added] : readsOf(user);
	}
	unseenAt(user, variable) {
		const { unseen } = effectsOf(user);
		if (unseen && require_markup.isNode(user) && this.additions.listsWrites?.(user)) return void 0;
		if (!unseen || variable === void 0) return unseen;
		return [
			"user",
			"worker",
			"message"
		].includes(unseen) && !isSeenByOwnFlows(user) && this.localsOf(user).has(require_markup.rootOf(variable)) ? void 0 : unseen;
	}
	mentionsAt(user) {
		return effectsOf(user).mentions;
	}
	declaresWrite(user, variable) {
		const name = require_markup.rootOf(variable);
		const showsLocals = require_markup.isNode(user) && (user.body !== void 0 || isSeenByOwnFlows(user));
		return this.writesAt(user).some((write) => write.name === name && (showsLocals || this.holderOf(write) !== user)) || this.mentionsAt(user).has(name) || copiesAllBack(user);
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
Object.defineProperty(exports, "TEMPLATE", {
	enumerable: true,
	get: function() {
		return TEMPLATE;
	}
});
exports.Usage = Usage;
exports.accessOf = accessOf;
exports.copiesAllBack = copiesAllBack;
exports.isScope = isScope;
exports.languageNamed = languageNamed;
exports.nodesOf = nodesOf;
exports.parseExpression = parseExpression;
exports.parseFeel = parseFeel;
exports.parseJuel = parseJuel;
exports.printTree = printTree;
exports.usersIn = usersIn;
exports.usesOf = usesOf;
exports.wordsOf = wordsOf;
