import { LARGEST_NUMBER } from "./evaluate.js";
import { all, any, FALSE, isRelationSign, MIRRORED, not, TRUE } from "./guard.js";
import type { Arithmetic, Guard, Reference, Relation, Term, Value } from "./guard.js";
import { looksOutside } from "./purity.js";
import { isTest, printTree, type Call, type Language, type Tree } from "./tree.js";
import { accessOf, isScope, usesOf } from "./uses.js";

/** What the other conditions and the declarations tell of a variable. A "listed string" has its values declared. */
export type TypeOf = (name: string) => "boolean" | "number" | "string" | "listed string" | undefined;

const OPPOSITE = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

/** The number that null is ordered as. In the other languages every such comparison with null fails. */
const NULL_AS: Partial<Record<Language, number>> = { groovy: -Infinity, python: -Infinity, javascript: 0 };

/** Flowable's `variables:gt(x, 1)` and its like. */
const HELPERS = new Map<string, Relation>([
  ["equals", "=="],
  ["eq", "=="],
  ["lowerThan", "<"],
  ["lessThan", "<"],
  ["lt", "<"],
  ["lte", "<="],
  ["greaterThan", ">"],
  ["gt", ">"],
  ["gte", ">="],
]);

const variable = (name: string): Reference => ({ kind: "variable", name, written: false });
const constant = (value: Value): Term => ({ kind: "value", value });
const defined = (reference: Reference): Guard => ({ kind: "defined", variable: reference });
const equal = (left: Reference, value: Value): Guard =>
  value === null ? not(defined(left)) : { kind: "compare", relation: "==", left, right: constant(value) };

/** Turns a tree without side effects into a guard. Whatever guards cannot say becomes one unknown value. */
export class Meaning {
  /** Each unknown, with the variables that it is computed from. */
  readonly unknowns = new Map<string, string[]>();
  /** Each call is asked about twice, which in a chain of calls would double the work at every step. */
  private readonly tests = new Map<Call, Guard | undefined>();

  constructor(
    private readonly language: Language,
    private readonly typeOf: TypeOf,
  ) {}

  /** When the tree comes out as `outcome`. In FEEL it may be neither true nor false, but null. */
  gives(tree: Tree, outcome: boolean): Guard {
    if (!outcome && this.language !== "feel") return not(this.gives(tree, true));
    const sided = (guard: Guard): Guard => (outcome ? guard : not(guard));
    if (tree.kind === "junction") {
      const operands = tree.operands.map((operand) => this.gives(operand, outcome));
      return (tree.operator === "&&") === outcome ? all(operands) : any(operands);
    }
    if (tree.kind === "choice") return this.chosen(tree, (branch) => this.gives(branch, outcome));
    if (tree.kind === "unary" && tree.operator === "!") return this.gives(tree.operand, !outcome);
    if (tree.kind === "unary" && tree.operator === "empty") return this.empty(this.term(tree.operand));
    if (tree.kind === "literal" && (typeof tree.value === "boolean" || tree.value === null))
      return tree.value === outcome ? TRUE : FALSE;
    if (tree.kind === "binary" && isRelationSign(tree.operator)) {
      const { operator, left, right } = tree;
      const never = outcome && operator === "==" ? this.acrossTypes(left, right) : undefined;
      if (never) return never;
      const isEquality = operator === "==" || operator === "!=";
      const guard = isEquality
        ? this.compare("==", left, right)
        : this.compare(outcome ? operator : OPPOSITE[operator], left, right);
      if (guard) return isEquality ? sided(operator === "==" ? guard : not(guard)) : guard;
    }
    const test = tree.kind === "call" ? this.test(tree) : undefined;
    return test ? sided(test) : this.equals(this.reference(tree) ?? this.unknown(tree), outcome);
  }

  /** FEEL converts nothing, so the "true" of a radio button is not `true`. That is a value outside the list. */
  private acrossTypes(left: Tree, right: Tree): Guard | undefined {
    const subject = this.language === "feel" ? this.reference(left) : undefined;
    const value = right.kind === "literal" ? right.value : null;
    if (
      !subject ||
      value === null ||
      typeof value === "string" ||
      this.typeOf(subject.name) !== "listed string"
    )
      return undefined;
    return equal(subject, `${value} (a ${typeof value})`);
  }

  private chosen({ test, yes, no }: Tree & { kind: "choice" }, then: (branch: Tree) => Guard): Guard {
    const holds = this.gives(test, true);
    return any([all([holds, then(yes)]), all([not(holds), then(no)])]);
  }

  /** Undefined where the comparison as a whole is to be an unknown. */
  private compare(relation: Relation, a: Tree, b: Tree, converts = true): Guard | undefined {
    if (b.kind === "choice" ? a.kind !== "choice" : a.kind === "literal" && b.kind !== "literal")
      return this.compare(MIRRORED[relation], b, a, converts);
    if (a.kind === "choice") {
      const [yes, no] = [a.yes, a.no].map((branch) => this.compare(relation, branch, b, converts));
      return yes && no && this.chosen(a, (branch) => (branch === a.yes ? yes : no));
    }
    if (isTest(a) || isTest(b) || (a.kind === "call" && this.test(a))) {
      const outcome = b.kind === "literal" && relation === "==" ? b.value : undefined;
      return typeof outcome === "boolean" && this.language !== "python" ? this.gives(a, outcome) : undefined;
    }
    const [left, right] = [this.term(a), this.term(b)];
    if (right.kind !== "value") return { kind: "compare", relation, left, right };
    if (relation === "==" && left.kind === "variable") return this.equals(left, right.value, converts);
    const isOneType = left.kind === "value" && typeof left.value === typeof right.value;
    if (relation === "==" && isOneType) return left.value === right.value ? TRUE : FALSE;
    if (typeof right.value !== "number" || (left.kind === "value" && !isOneType)) return undefined;
    const guard: Guard = { kind: "compare", relation, left, right };
    const nullAs = NULL_AS[this.language];
    if (nullAs === undefined || relation === "==" || relation === "!=") return guard;
    const nullPasses =
      nullAs === right.value ? relation.endsWith("=") : nullAs < right.value === relation.startsWith("<");
    return nullPasses ? not({ ...guard, relation: OPPOSITE[relation] }) : guard;
  }

  /** JUEL converts a string that stands beside a Boolean or a number. */
  private equals(reference: Reference, value: Value, converts = true): Guard {
    const type = converts && this.language === "juel" ? this.typeOf(reference.name) : undefined;
    if (type?.endsWith("string") && typeof value === "boolean")
      return value ? equal(reference, "true") : all([defined(reference), not(equal(reference, "true"))]);
    if (type?.endsWith("string") && Number.isInteger(value)) return equal(reference, String(value));
    if (type === "boolean" && typeof value === "string")
      return equal(reference, value.toLowerCase() === "true");
    const isDigits = typeof value === "string" && /^(?:0|-?[1-9]\d{0,13})$/.test(value);
    return equal(reference, type === "number" && isDigits ? Number(value) : value);
  }

  /** The empty string stands for the empty list too. */
  private empty(term: Term): Guard {
    if (term.kind !== "variable") return term.kind === "value" && (term.value ?? "") === "" ? TRUE : FALSE;
    return any([not(defined(term)), this.typeOf(term.name)?.endsWith("string") ? equal(term, "") : FALSE]);
  }

  /** The calls that answer a question which guards can ask too. */
  private test(call: Call): Guard | undefined {
    if (!this.tests.has(call)) this.tests.set(call, this.readTest(call));
    return this.tests.get(call);
  }

  private readTest(call: Call): Guard | undefined {
    const { of, name, args } = call;
    const access = accessOf(call);
    if (access) {
      const { method } = access;
      const subject = variable(access.variable);
      const relation = HELPERS.get(method);
      if (relation && args.length === 2)
        return this.compare(relation, { kind: "name", name: subject.name }, args[1], false);
      if (/^(?:isEmpty|empty)$/.test(method)) return this.empty(subject);
      if (/^(?:isNotEmpty|notEmpty)$/.test(method)) return not(this.empty(subject));
      if (method === "exists") return defined(subject);
      return method === "hasVariable" ? this.exists(subject, call) : undefined;
    }
    if (of && name === "equals" && args.length === 1) return this.compare("==", of, args[0], false);
    const subject = name === "is defined" && args.length === 1 ? this.reference(args[0]) : undefined;
    return subject && this.exists(subject, call);
  }

  /** A variable that is set to null exists too. */
  private exists(subject: Reference, call: Call): Guard {
    return any([defined(subject), equal(this.unknown(call, []), true)]);
  }

  private term(tree: Tree): Term {
    if (
      tree.kind === "literal" &&
      !(typeof tree.value === "number" && Math.abs(tree.value) >= LARGEST_NUMBER)
    )
      return constant(tree.value);
    if (tree.kind === "unary" && tree.operator === "-") {
      const operand = this.term(tree.operand);
      if (operand.kind !== "value")
        return { kind: "arithmetic", operator: "-", left: constant(0), right: operand };
      if (typeof operand.value === "number") return constant(0 - operand.value);
    }
    if (tree.kind === "binary" && this.isExact(tree.operator)) {
      const [left, right] = [this.term(tree.left), this.term(tree.right)];
      if ([left, right].every((side) => side.kind !== "value" || typeof side.value === "number"))
        return { kind: "arithmetic", operator: tree.operator, left, right };
    }
    return this.reference(tree) ?? this.unknown(tree);
  }

  /** Java and Python may divide whole numbers without the fraction, and Python's remainder has another sign. */
  private isExact(operator: string): operator is Arithmetic {
    return (this.language === "java" || this.language === "python" ? /^[-+*]$/ : /^[-+*/%]$/).test(operator);
  }

  private reference(tree: Tree): Reference | undefined {
    const path = pathOf(tree, this.language);
    return path === undefined ? undefined : variable(path);
  }

  private unknown(tree: Tree, sources?: string[]): Reference {
    const name = `\`${printTree(tree)}\``;
    const names =
      sources ?? usesOf({ status: "valid", language: this.language, tree }).reads.map((read) => read.name);
    const isClosed = sources !== undefined || (names.length > 0 && !looksOutside(tree, this.language));
    this.unknowns.set(name, isClosed ? names : [...names, OUTSIDE]);
    return variable(name);
  }
}

/** The source of an unknown that depends on something besides variables, such as the clock or a bean. */
export const OUTSIDE = "";

/** `order.total`, also when it is written `execution.getVariable("order").total`. */
function pathOf(tree: Tree, language: Language): string | undefined {
  if (tree.kind === "name") return language !== "feel" && isScope(tree) ? undefined : tree.name;
  if (tree.kind === "property") {
    const of = pathOf(tree.of, language);
    return of && `${of}.${tree.name}`;
  }
  const access = tree.kind === "call" && tree.args.length === 1 ? accessOf(tree) : undefined;
  return access && /^get(?:Variable)?$/.test(access.method) ? access.variable : undefined;
}
