import { parser } from "lezer-feel";
import { BeyondLimits, GuardSyntaxError, MAX_DEPTH } from "./syntax.js";
import type { Binary, Tree } from "./tree.js";

type Node = ReturnType<typeof parser.parse>["topNode"];

/** The parser takes more than linear time on long texts. */
const MAX_LENGTH = 4000;

const camundaParser = parser.configure({ strict: true, dialect: "camunda" });

/** The grammar takes these for keywords unless it is told of each name. Same length, so offsets hold. */
const KEYWORDS_IN_NAMES = /"(?:[^"\\]|\\.)*"|\bget or else(?=\s*\()/g;

/** Reads a FEEL expression, without its leading `=`. Throws a `GuardSyntaxError`. */
export function parseFeelTree(text: string): Tree {
  if (text.length > MAX_LENGTH) throw new BeyondLimits("it is too long", 0);
  if (text.trim() === "") throw new GuardSyntaxError("it is empty", 0);
  // The grammar would take `x == 1` for a comparison of x with the test `= 1`, and `x <> 1` likewise.
  if (/==|<>|=>|=</.test(codeIn(text))) throw faultIn(text);
  let top: Node;
  try {
    top = camundaParser.parse(
      text.replace(KEYWORDS_IN_NAMES, (name) => (name.startsWith('"') ? name : name.replaceAll(" ", "_"))),
    ).topNode;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new BeyondLimits("it is nested too deeply", 0);
    throw faultIn(text);
  }
  return new Reader(text).read(top, 0);
}

const SLIPS: readonly [RegExp, string][] = [
  [/[$#]\{/, "${…} is JUEL"],
  [/==/, '"==" is not expected (write =)'],
  [/&&/, '"&&" is not expected (write and)'],
  [/\|\|/, '"||" is not expected (write or)'],
  [/<>/, '"<>" is not expected (write !=)'],
  [/=>/, '"=>" is not expected (write >=)'],
  [/=</, '"=<" is not expected (write <=)'],
  [/!(?!=)/, '"!" is not expected (write not(…))'],
  [/['“”‘’]/, "a text needs straight double quotes"],
  [/"/, "a text has no closing quote"],
  [/(?:[-+*/=<>,.]|(?<![.\w])(?:and|or|then|else))\s*$/, "it ends too early"],
];

/** Without strings, quoted names and comments. */
function codeIn(text: string): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`|\/\/.*|\/\*[^]*?\*\//g, (part) =>
    part.startsWith("/") ? " " : "x",
  );
}

/** Engines take more for a name than the grammar does: `process.instance`, `{ for: 1 }`, `€`. */
const DOUBTFUL =
  /[^\s -~]|[$@?\\]|\b(?:instance|of|external|function|for|some|every|between|return|date|time|duration)\b|\.\s*(?:if|then|else|in|and|or|null|true|false)\b|\b(?:if|then|else|in|and|or|null|true|false)\s*:/;

function faultIn(text: string): GuardSyntaxError {
  const code = codeIn(text);
  const slip = SLIPS.find(([pattern]) => pattern.test(code));
  if (slip) return new GuardSyntaxError(slip[1], 0);
  // An interval such as `]1..5)` need not match.
  if (!code.includes("..") && code.split(/[([{]/).length !== code.split(/[)\]}]/).length)
    return new GuardSyntaxError("its brackets do not match", 0);
  return new (DOUBTFUL.test(code) ? BeyondLimits : GuardSyntaxError)("it does not follow the grammar", 0);
}

function partsOf(node: Node): Node[] {
  const parts: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.type.isError) throw new BeyondLimits("it is nested too deeply", child.from);
    if (!child.name.endsWith("Comment")) parts.push(child);
  }
  return parts;
}

const junction = (operator: "&&" | "||", operands: Tree[]): Tree => ({
  kind: "junction",
  operator,
  operands,
});

class Reader {
  /** Names that a loop, a function or a context gives a meaning. */
  private readonly bound: string[] = [];

  constructor(private readonly text: string) {}

  private textOf(node: Node): string {
    return this.text.slice(node.from, node.to);
  }

  private nameOf(node: Node): string {
    return this.textOf(node)
      .replace(/\s+/g, " ")
      .replace(/^[`"]|[`"]$/g, "");
  }

  read(node: Node, outer: number): Tree {
    const depth = outer + 1;
    if (depth > MAX_DEPTH) throw new BeyondLimits("it is nested too deeply", node.from);
    return this.known(node, partsOf(node), depth) ?? this.other(node, depth);
  }

  private known(node: Node, parts: readonly Node[], depth: number): Tree | undefined {
    const part = (index: number): Tree => this.read(parts[index], depth);
    const text = this.textOf(node);
    switch (node.name) {
      case "Expression":
        return parts.length === 1 ? part(0) : undefined;
      case "ParenthesizedExpression":
        return part(1);
      case "Conjunction":
        return junction("&&", [part(0), part(2)]);
      case "Disjunction":
        return junction("||", [part(0), part(2)]);
      case "IfExpression":
        return parts.length === 6 ? { kind: "choice", test: part(1), yes: part(3), no: part(5) } : undefined;
      case "Comparison":
        return this.comparison(parts, depth);
      case "ArithmeticExpression":
        if (parts.length === 2) return { kind: "unary", operator: "-", operand: part(1) };
        return /^[-+*/]$/.test(this.textOf(parts[1]))
          ? this.relate(part(0), this.textOf(parts[1]), parts[2], depth)
          : undefined;
      case "FunctionInvocation":
        return this.call(parts, depth);
      case "PathExpression":
        return { kind: "property", of: part(0), name: this.nameOf(parts[parts.length - 1]) };
      case "VariableName":
        return this.bound.includes(this.nameOf(node)) ? undefined : { kind: "name", name: this.nameOf(node) };
      case "NumericLiteral":
        return { kind: "literal", value: Number(text.replace(/\s/g, "")) + 0 };
      case "BooleanLiteral":
        return { kind: "literal", value: text === "true" };
      case "null":
        return { kind: "literal", value: null };
      case "StringLiteral":
        if (text.replace(/\\["'\\]/g, "").includes("\\")) return undefined;
        return { kind: "literal", value: text.slice(1, -1).replace(/\\(.)/g, "$1") };
      default:
        return undefined;
    }
  }

  private other(node: Node, depth: number): Tree {
    const outside = this.bound.length;
    const parts: Tree[] = [];
    this.collect(node, parts, depth);
    this.bound.length = outside;
    return { kind: "other", text: this.textOf(node).trim(), parts };
  }

  private collect(node: Node, parts: Tree[], depth: number): void {
    const children = partsOf(node);
    if (node.name === "ForExpression") this.bound.push("partial");
    // In a filter, a name may be a field of the items.
    const read = node.name === "FilterExpression" ? children.slice(0, 1) : children;
    for (const child of node.name === "FunctionInvocation" ? read.slice(1) : read) {
      if (/^(?:InExpression|ContextEntry|FormalParameter)$/.test(child.name)) {
        this.collect(child, parts, depth + 1);
        this.bound.push(this.nameOf(partsOf(child)[0]));
      } else if (/^(?:InExpressions|FormalParameters)$/.test(child.name))
        this.collect(child, parts, depth + 1);
      else if (
        /^[A-Z]/.test(child.name) &&
        !/^(?:Type|Key|Name|ParameterName|\w*Identifier|\w+Op)$/.test(child.name)
      )
        parts.push(this.read(child, depth));
    }
  }

  private comparison([left, operator, ...rest]: readonly Node[], depth: number): Tree | undefined {
    const subject = this.read(left, depth);
    if (operator.name === "in") return this.tests(subject, rest, depth);
    if (operator.name !== "between") return this.relate(subject, this.textOf(operator), rest[0], depth);
    return junction("&&", [
      this.relate(subject, ">=", rest[0], depth),
      this.relate(subject, "<=", rest[2], depth),
    ]);
  }

  private relate(left: Tree, sign: string, other: Node, depth: number): Tree {
    const operator = (sign === "=" ? "==" : sign) as Binary["operator"];
    return { kind: "binary", operator, left, right: this.read(other, depth) };
  }

  private tests(subject: Tree, nodes: readonly Node[], depth: number): Tree | undefined {
    const tests = nodes
      .filter(({ name }) => /^\w/.test(name))
      .map((test) => this.test(subject, test, depth + 1));
    return tests.every((test) => test !== undefined) ? junction("||", tests) : undefined;
  }

  /** One thing that may follow `in`. */
  private test(subject: Tree, node: Node, depth: number): Tree | undefined {
    const parts = partsOf(node);
    if (node.name === "List")
      return junction(
        "||",
        parts.slice(1, -1).map((item) => this.relate(subject, "=", item, depth)),
      );
    if (node.name === "Interval") {
      const [opening, low, , high, closing] = parts;
      return junction("&&", [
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
      : undefined;
  }

  private call([callee, , list]: readonly Node[], depth: number): Tree | undefined {
    if (list.name === "NamedParameters") return undefined;
    const name = this.nameOf(callee);
    const parameters = list.name === "PositionalParameters" ? partsOf(list) : [];
    if (name === "list contains" && parameters.length === 2 && parameters[0].name === "List")
      return this.test(this.read(parameters[1], depth), parameters[0], depth);
    const args = parameters.map((parameter) => this.read(parameter, depth));
    return name === "not" && args.length === 1
      ? { kind: "unary", operator: "!", operand: args[0] }
      : { kind: "call", name, args };
  }
}
