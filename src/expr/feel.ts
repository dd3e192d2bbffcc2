import { parser } from "lezer-feel";
import { all, any, not, type Arithmetic, type Guard, type Relation } from "./guard.js";
import {
  arithmetic,
  asGuard,
  GuardSyntaxError,
  MAX_DEPTH,
  negative,
  numberTerm,
  scriptComparison,
  type Expression,
} from "./syntax.js";

type Node = ReturnType<typeof parser.parse>["topNode"];

/** The parser takes more than linear time on long texts. */
const MAX_LENGTH = 4000;

const strictParser = parser.configure({ strict: true });

/** Reads a FEEL expression, without its leading `=`. Throws a `GuardSyntaxError`. */
export function parseFeel(text: string): Guard {
  if (text.length > MAX_LENGTH) throw new GuardSyntaxError("it is too long", 0);
  let top: Node;
  try {
    top = strictParser.parse(text).topNode;
  } catch {
    throw new GuardSyntaxError("it is not FEEL", 0);
  }
  return new Reader(text).guard(top, 0);
}

function partsOf(node: Node): Node[] {
  const parts: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.type.isError) refuse(child);
    if (!child.name.endsWith("Comment")) parts.push(child);
  }
  return parts;
}

function refuse(node: Node): never {
  throw new GuardSyntaxError("this kind of expression is not understood", node.from);
}

class Reader {
  constructor(private readonly text: string) {}

  guard(node: Node, depth: number): Guard {
    return asGuard(this.read(node, depth), node.from);
  }

  private textOf(node: Node): string {
    return this.text.slice(node.from, node.to);
  }

  private read(node: Node, outer: number): Expression {
    const depth = outer + 1;
    if (depth > MAX_DEPTH) throw new GuardSyntaxError("it is nested too deeply", node.from);
    const parts = partsOf(node);
    switch (node.name) {
      case "Expression":
        return parts.length === 1 ? this.read(parts[0], depth) : refuse(node);
      case "ParenthesizedExpression":
        return this.read(parts[1], depth);
      case "Conjunction":
        return all([this.guard(parts[0], depth), this.guard(parts[2], depth)]);
      case "Disjunction":
        return any([this.guard(parts[0], depth), this.guard(parts[2], depth)]);
      case "Comparison":
        return this.comparison(parts, depth);
      case "ArithmeticExpression":
        return this.arithmetic(parts, depth);
      case "FunctionInvocation":
        return this.call(parts, depth);
      case "VariableName":
      case "PathExpression":
        return { kind: "variable", name: this.path(node), written: false };
      default:
        return this.literal(node);
    }
  }

  private literal(node: Node): Expression {
    const text = this.textOf(node);
    if (node.name === "NumericLiteral") return numberTerm(text.replace(/\s/g, ""), node.from);
    if (node.name === "BooleanLiteral") return { kind: "value", value: text === "true" };
    if (node.name === "null") return { kind: "value", value: null };
    if (node.name !== "StringLiteral" || text.replace(/\\["'\\]/g, "").includes("\\")) refuse(node);
    return { kind: "value", value: text.slice(1, -1).replace(/\\(.)/g, "$1") };
  }

  private path(node: Node): string {
    let root = node;
    while (root.name === "PathExpression" && root.firstChild) root = root.firstChild;
    const name = this.textOf(node)
      .replace(/\s+/g, " ")
      .replace(/ ?\. ?/g, ".");
    // FEEL names may hold spaces, so the slip `not approved` reads as one.
    return root.name === "VariableName" && !name.startsWith("not ") ? name : refuse(node);
  }

  private arithmetic(parts: readonly Node[], depth: number): Expression {
    if (parts.length === 2) return negative(this.read(parts[1], depth), parts[0].from);
    const [left, sign, right] = parts;
    const operator = this.textOf(sign);
    if (!["+", "-", "*", "/"].includes(operator)) refuse(sign);
    return arithmetic(operator as Arithmetic, this.read(left, depth), this.read(right, depth), sign.from);
  }

  private comparison([left, operator, ...rest]: readonly Node[], depth: number): Guard {
    const subject = this.read(left, depth);
    if (operator.name === "in") return this.tests(subject, rest, depth);
    if (operator.name !== "between") return this.relate(subject, this.textOf(operator), rest[0], depth);
    return all([this.relate(subject, ">=", rest[0], depth), this.relate(subject, "<=", rest[2], depth)]);
  }

  private relate(subject: Expression, operator: string, other: Node, depth: number): Guard {
    const relation = (operator === "=" ? "==" : operator) as Relation;
    return scriptComparison(relation, subject, this.read(other, depth), other.from);
  }

  private tests(subject: Expression, nodes: readonly Node[], depth: number): Guard {
    const tests = nodes.filter(({ name }) => /^\w/.test(name));
    return any(tests.map((test) => this.test(subject, test, depth + 1)));
  }

  /** One thing that may follow `in`. */
  private test(subject: Expression, node: Node, depth: number): Guard {
    const parts = partsOf(node);
    if (node.name === "List") {
      const items = parts.slice(1, -1);
      return any(items.map((item) => this.relate(subject, "=", item, depth)));
    }
    if (node.name === "Interval") {
      const [opening, low, , high, closing] = parts;
      return all([
        this.relate(subject, opening.name === "[" ? ">=" : ">", low, depth),
        this.relate(subject, closing.name === "]" ? "<=" : "<", high, depth),
      ]);
    }
    if (parts.at(0)?.name === "CompareOp")
      return this.relate(subject, this.textOf(parts[0]), parts[1], depth);
    if (node.name.includes("UnaryTest")) return this.tests(subject, parts, depth);
    if (node.name === "ParenthesizedExpression") return this.test(subject, parts[1], depth + 1);
    // A variable here may hold a list or a range.
    return node.name.endsWith("Literal") || node.name === "null"
      ? this.relate(subject, "=", node, depth)
      : refuse(node);
  }

  private call([callee, , list]: readonly Node[], depth: number): Guard {
    const name = this.textOf(callee);
    const parameters = list.name === "PositionalParameters" ? partsOf(list) : [];
    if (name === "not" && parameters.length === 1) return not(this.guard(parameters[0], depth));
    if (name === "list contains" && parameters.length === 2 && parameters[0].name === "List")
      return this.test(this.read(parameters[1], depth), parameters[0], depth);
    return refuse(callee);
  }
}
