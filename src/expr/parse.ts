import { NET } from "./dialects.js";
import { LARGEST_NUMBER } from "./evaluate.js";
import { all, any, FALSE, isRelationSign, not, TRUE } from "./guard.js";
import type { Arithmetic, Guard, Reference, Relation, Term } from "./guard.js";
import { Parser } from "./parser.js";
import { GuardSyntaxError } from "./syntax.js";
import { isTest, printTree, type Tree } from "./tree.js";

type Resolve = (name: string) => Reference | undefined;

/**
 * Reads a guard as data nets write it: `x' > x && kind == "gold"`. `resolve` may say what a name such
 * as `x_w` stands for. Throws a `GuardSyntaxError`.
 */
export function parseGuard(text: string, resolve?: Resolve): Guard {
  const parser = new Parser(text, NET);
  return new StrictReader(parser.offsets, resolve).guard(parser.whole());
}

/** A net's verdict rests on its guards, so what a guard cannot say is refused rather than left unknown. */
class StrictReader {
  constructor(
    private readonly offsets: ReadonlyMap<Tree, number>,
    private readonly resolve?: Resolve,
  ) {}

  guard(tree: Tree): Guard {
    if (tree.kind === "junction")
      return (tree.operator === "&&" ? all : any)(tree.operands.map((operand) => this.guard(operand)));
    if (tree.kind === "unary" && tree.operator === "!") return not(this.guard(tree.operand));
    if (tree.kind === "binary" && isRelationSign(tree.operator))
      return this.comparison(tree, tree.operator, tree.left, tree.right);
    const left = this.term(tree);
    // A variable on its own is a test that it is true.
    if (left.kind === "variable")
      return { kind: "compare", relation: "==", left, right: { kind: "value", value: true } };
    if (left.kind === "value" && typeof left.value === "boolean") return left.value ? TRUE : FALSE;
    return this.refuse(tree, "a condition is expected, not a value");
  }

  private comparison(tree: Tree, relation: Relation, a: Tree, b: Tree): Guard {
    for (const [side, other] of [
      [a, b],
      [b, a],
    ]) {
      if (side.kind !== "literal" || typeof side.value === "number") continue;
      if (relation !== "==" && relation !== "!=")
        this.refuse(tree, `"${relation}" is understood only on numbers`);
      if (typeof side.value === "boolean" && isTest(other))
        return side.value === (relation === "==") ? this.guard(other) : not(this.guard(other));
      if (side.value !== null) continue;
      const variable = this.term(other);
      if (variable.kind !== "variable") this.refuse(tree, "only a variable can be null");
      return relation === "==" ? not({ kind: "defined", variable }) : { kind: "defined", variable };
    }
    return { kind: "compare", relation, left: this.term(a), right: this.term(b) };
  }

  private term(tree: Tree): Term {
    if (isTest(tree)) this.refuse(tree, "a value is expected, not a condition");
    switch (tree.kind) {
      case "literal":
        if (typeof tree.value === "number" && Math.abs(tree.value) >= LARGEST_NUMBER)
          this.refuse(tree, "the number is too large");
        return { kind: "value", value: tree.value };
      case "name":
        return (
          this.resolve?.(tree.name) ?? {
            kind: "variable",
            name: tree.name.replace(/'$/, ""),
            written: tree.name.endsWith("'"),
          }
        );
      case "unary":
        return this.arithmetic(tree, "-", { kind: "literal", value: 0 }, tree.operand);
      case "binary":
        return this.arithmetic(tree, tree.operator as Arithmetic, tree.left, tree.right);
      case "call":
        return this.refuse(tree, `the function "${tree.name}" is not understood`);
      default:
        return this.refuse(tree, `"${printTree(tree)}" is not understood`);
    }
  }

  private arithmetic(tree: Tree, operator: Arithmetic, a: Tree, b: Tree): Term {
    if ([a, b].some((side) => side.kind === "literal" && typeof side.value !== "number"))
      this.refuse(tree, `"${operator}" is understood only on numbers`);
    return { kind: "arithmetic", operator, left: this.term(a), right: this.term(b) };
  }

  private refuse(tree: Tree, cause: string): never {
    throw new GuardSyntaxError(cause, this.offsets.get(tree) ?? 0);
  }
}
