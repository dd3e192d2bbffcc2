"use strict";
const require_core = require("./core.js");
const require_syntax = require("./expr.syntax.shared.js");
const require_guard = require("./expr.guard.shared.js");
// src/expr/dialects.ts
var mapOf = (entries) => new Map(Object.entries(entries));
var WORDS = {
	and: "&&",
	or: "||",
	not: "!"
};
var C_LIKE = {
	space: /[^\S\u00a0\u2007\u202f\ufeff]*/y,
	names: require_core.letterPattern(String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{M}\p{Nd}\p{Cf}]*`, "y"),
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
var NET = {
	...C_LIKE,
	space: /\s*/y,
	names: require_core.letterPattern(String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$.]*'?`, "y"),
	aliases: mapOf({
		...WORDS,
		AND: "&&",
		OR: "||",
		NOT: "!",
		"=": "=="
	}),
	anyCase: true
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
// src/expr/tokens.ts
var NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
var CHARACTER = /./suy;
function matchAt(pattern, text, offset) {
	pattern.lastIndex = offset;
	return pattern.exec(text)?.[0] ?? "";
}
function tokenAt(source, from, { space, names, symbols }) {
	const offset = from + matchAt(space, source, from).length;
	if (/["']/.test(source.charAt(offset))) return stringAt(source, offset);
	for (const [kind, pattern] of [
		["number", NUMBER],
		["name", namesAt(source, offset, names)],
		["symbol", symbols],
		["symbol", CHARACTER]
	]) {
		const text = matchAt(pattern, source, offset);
		if (text) return {
			kind,
			text,
			offset,
			end: offset + text.length
		};
	}
	return {
		kind: "end",
		text: "",
		offset,
		end: offset
	};
}
function namesAt(source, offset, names) {
	return names(source.charAt(offset + matchAt(names(""), source, offset).length));
}
function stringAt(source, offset) {
	let text = "";
	for (let at = offset + 1; at < source.length; at++) {
		if (source[at] === source[offset]) return {
			kind: "string",
			text,
			offset,
			end: at + 1
		};
		if (source[at] === "\\" && !/["'\\]/.test(source.charAt(++at))) throw new require_syntax.BeyondLimits("the escape is not understood", at - 1);
		text += source[at];
	}
	throw new require_syntax.GuardSyntaxError("a text has no closing quote", offset);
}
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
function isTest(tree) {
	if (tree.kind === "unary") return tree.operator !== "-";
	return tree.kind === "junction" || tree.kind === "binary" && require_guard.isRelationSign(tree.operator);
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
	offsets = new Map();
	next;
	openChoices = 0;
	constructor(text, dialect, start = 0) {
		this.text = text;
		this.dialect = dialect;
		this.next = tokenAt(text, start, dialect);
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
	take() {
		const token = this.next;
		this.next = tokenAt(this.text, token.end, this.dialect);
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
				const { offset } = this.take();
				const right = this.operation(level + 1, depth);
				left = {
					kind: "binary",
					operator,
					left,
					right
				};
				this.offsets.set(left, offset);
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
		const { offset } = this.next;
		let of = this.operand(outer);
		if (!this.offsets.has(of)) this.offsets.set(of, offset);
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
		const value = kind === "string" ? text : this.dialect.literals.get(this.dialect.anyCase ? text.toLowerCase() : text);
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
		return this.symbol() === ":" && !!matchAt(this.openChoices > 0 ? /:\w+\(/y : /\s*:\s*\w+\s*\(/y, this.text, offset);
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
		if (this.dialect === JUEL && this.text.includes("->")) throw new require_syntax.BeyondLimits("a lambda is not understood", offset);
		if (kind === "end" || this.symbol() === "}") throw new require_syntax.GuardSyntaxError("it ends too early", offset);
		const meant = kind === "string" ? void 0 : MEANT.get(text);
		const found = /^\s$/.test(text) ? "a no-break space" : JSON.stringify(text);
		throw new require_syntax.GuardSyntaxError(`${found} is not expected${meant ? ` (write ${meant})` : ""}`, offset);
	}
};
exports.JUEL = JUEL;
exports.NET = NET;
exports.PLAIN_FEEL = PLAIN_FEEL;
exports.Parser = Parser;
exports.SCRIPT_DIALECTS = SCRIPT_DIALECTS;
exports.childrenOf = childrenOf;
exports.isTest = isTest;
exports.nodesOf = nodesOf;
exports.printTree = printTree;
exports.stringOf = stringOf;
