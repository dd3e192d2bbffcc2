"use strict";
const require_parser = require("./expr.parser.shared.js");
require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_syntax = require("./expr.syntax.shared.js");
// src/expr/parse.ts
function parseGuard(text, resolve) {
	const parser = new require_parser.Parser(text, require_parser.NET);
	return new StrictReader(parser.offsets, resolve).guard(parser.whole());
}
var StrictReader = class {
	offsets;
	resolve;
	constructor(offsets, resolve) {
		this.offsets = offsets;
		this.resolve = resolve;
	}
	guard(tree) {
		if (tree.kind === "junction") return (tree.operator === "&&" ? require_guard.all : require_guard.any)(tree.operands.map((operand) => this.guard(operand)));
		if (tree.kind === "unary" && tree.operator === "!") return require_guard.not(this.guard(tree.operand));
		if (tree.kind === "binary" && require_guard.isRelationSign(tree.operator)) return this.comparison(tree, tree.operator, tree.left, tree.right);
		const left = this.term(tree);
		if (left.kind === "variable") return {
			kind: "compare",
			relation: "==",
			left,
			right: {
				kind: "value",
				value: true
			}
		};
		if (left.kind === "value" && typeof left.value === "boolean") return left.value ? require_guard.TRUE : require_guard.FALSE;
		return this.refuse(tree, "a condition is expected, not a value");
	}
	comparison(tree, relation, a, b) {
		for (const [side, other] of [[a, b], [b, a]]) {
			if (side.kind !== "literal" || typeof side.value === "number") continue;
			if (relation !== "==" && relation !== "!=") this.refuse(tree, `"${relation}" is understood only on numbers`);
			if (typeof side.value === "boolean" && require_parser.isTest(other)) return side.value === (relation === "==") ? this.guard(other) : require_guard.not(this.guard(other));
			if (side.value !== null) continue;
			const variable = this.term(other);
			if (variable.kind !== "variable") this.refuse(tree, "only a variable can be null");
			return relation === "==" ? require_guard.not({
				kind: "defined",
				variable
			}) : {
				kind: "defined",
				variable
			};
		}
		return {
			kind: "compare",
			relation,
			left: this.term(a),
			right: this.term(b)
		};
	}
	term(tree) {
		if (require_parser.isTest(tree)) this.refuse(tree, "a value is expected, not a condition");
		switch (tree.kind) {
			case "literal":
				if (typeof tree.value === "number" && Math.abs(tree.value) >= 1e15) this.refuse(tree, "the number is too large");
				return {
					kind: "value",
					value: tree.value
				};
			case "name": return this.resolve?.(tree.name) ?? {
				kind: "variable",
				name: tree.name.replace(/'$/, ""),
				written: tree.name.endsWith("'")
			};
			case "unary": return this.arithmetic(tree, "-", {
				kind: "literal",
				value: 0
			}, tree.operand);
			case "binary": return this.arithmetic(tree, tree.operator, tree.left, tree.right);
			case "call": return this.refuse(tree, `the function "${tree.name}" is not understood`);
			default: return this.refuse(tree, `"${require_parser.printTree(tree)}" is not understood`);
		}
	}
	arithmetic(tree, operator, a, b) {
		if ([a, b].some((side) => side.kind === "literal" && typeof side.value !== "number")) this.refuse(tree, `"${operator}" is understood only on numbers`);
		return {
			kind: "arithmetic",
			operator,
			left: this.term(a),
			right: this.term(b)
		};
	}
	refuse(tree, cause) {
		throw new require_syntax.GuardSyntaxError(cause, this.offsets.get(tree) ?? 0);
	}
};
exports.parseGuard = parseGuard;
