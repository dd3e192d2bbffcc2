import { JUEL, type Dialect } from "./dialects.js";
import { BeyondLimits, GuardSyntaxError, MAX_DEPTH } from "./syntax.js";
import { matchAt, tokenAt, type Token } from "./tokens.js";
import { printTree, type Binary, type Tree } from "./tree.js";

/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const LEVEL_OF = new Map(LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level])));
const FIRST_COMPARISON = 2;

/** What people write for an operator when they think of another language. */
const MEANT = new Map(
  Object.entries({
    "=": "==",
    "===": "==",
    "!==": "!=",
    "<>": "!=",
    "&": "&&",
    "|": "||",
    AND: "and",
    OR: "or",
    "“": '"',
    "”": '"',
    "‘": "'",
    "’": "'",
  }),
);

/** Precedence climbing over the C-like languages. Throws a `GuardSyntaxError`. */
export class Parser {
  /** Where each operator and operand stands. */
  readonly offsets = new Map<Tree, number>();
  private next: Token;
  private openChoices = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    start = 0,
  ) {
    this.next = tokenAt(text, start, dialect);
  }

  whole(): Tree {
    const tree = this.choice(0);
    return this.next.kind === "end" ? tree : this.unexpected();
  }

  /** Reads up to the closing brace, and no further: plain text may follow it. */
  braced(): { tree: Tree; end: number } {
    const tree = this.choice(0);
    if (this.next.kind === "end") throw new GuardSyntaxError('the closing "}" is missing', this.next.offset);
    return this.symbol() === "}" ? { tree, end: this.next.end } : this.unexpected();
  }

  private take(): Token {
    const token = this.next;
    this.next = tokenAt(this.text, token.end, this.dialect);
    return token;
  }

  private symbol(): string {
    const { kind, text } = this.next;
    if (kind !== "symbol" && kind !== "name") return "";
    return this.dialect.aliases.get(text) ?? (kind === "symbol" ? text : "");
  }

  private accept(symbol: string): boolean {
    const found = this.symbol() === symbol;
    if (found) this.take();
    return found;
  }

  private expect(symbol: string): void {
    if (this.accept(symbol)) return;
    if (this.next.kind !== "end" && this.symbol() !== "}") this.unexpected();
    throw new GuardSyntaxError(`a "${symbol}" is missing`, this.next.offset);
  }

  private choice(depth: number): Tree {
    const test = this.operation(0, depth);
    if (!this.accept("?")) return test;
    this.openChoices++;
    const yes = this.choice(depth + 1);
    this.openChoices--;
    this.expect(":");
    return { kind: "choice", test, yes, no: this.choice(depth + 1) };
  }

  private operation(lowest: number, outer: number): Tree {
    let left = this.unary(outer);
    // Each operator of a chain deepens the tree.
    for (let depth = outer + 1; ; depth++) {
      const operator = this.symbol();
      const level = LEVEL_OF.get(operator) ?? -1;
      if (level < lowest) return left;
      if (operator === "&&" || operator === "||") {
        const operands = [left];
        while (this.accept(operator)) operands.push(this.operation(level + 1, depth));
        left = { kind: "junction", operator, operands };
      } else {
        const { offset } = this.take();
        const right = this.operation(level + 1, depth);
        left = { kind: "binary", operator: operator as Binary["operator"], left, right };
        this.offsets.set(left, offset);
      }
    }
  }

  private unary(depth: number): Tree {
    this.limit(depth);
    const operator = this.symbol();
    if (operator !== "!" && operator !== "-" && operator !== "empty") return this.path(depth);
    this.take();
    const isLoose = operator === "!" && this.dialect.looseNot;
    const operand = isLoose ? this.operation(FIRST_COMPARISON, depth + 1) : this.unary(depth + 1);
    if (operator === "-" && operand.kind === "literal" && typeof operand.value === "number")
      return { kind: "literal", value: 0 - operand.value };
    return { kind: "unary", operator, operand };
  }

  private path(outer: number): Tree {
    const { offset } = this.next;
    let of = this.operand(outer);
    if (!this.offsets.has(of)) this.offsets.set(of, offset);
    for (let depth = outer + 1; ; depth++) {
      this.limit(depth);
      if (this.accept(".")) {
        if (this.next.kind !== "name") this.unexpected();
        const name = this.take().text;
        of = this.accept("(")
          ? { kind: "call", of, name, args: this.args(depth) }
          : { kind: "property", of, name };
      } else if (this.accept("[")) of = this.index(of, depth);
      else return of;
    }
  }

  private index(of: Tree, depth: number): Tree {
    const key = this.choice(depth);
    this.expect("]");
    const name = key.kind === "literal" && typeof key.value === "string" ? key.value : undefined;
    if (this.accept("("))
      return { kind: "call", of, name: name ?? `[${printTree(key)}]`, args: this.args(depth) };
    if (name !== undefined && /^\w+$/.test(name)) return { kind: "property", of, name };
    return { kind: "other", text: `${printTree(of, true)}[${printTree(key)}]`, parts: [of, key] };
  }

  private operand(depth: number): Tree {
    if (this.accept("(")) {
      const inner = this.choice(depth + 1);
      this.expect(")");
      return inner;
    }
    if (this.next.kind === "end" || this.symbol()) this.unexpected();
    const { kind, text, end } = this.take();
    if (kind === "number") return { kind: "literal", value: Number(text) };
    const value =
      kind === "string" ? text : this.dialect.literals.get(this.dialect.anyCase ? text.toLowerCase() : text);
    if (value !== undefined) return { kind: "literal", value };
    const name = this.startsLocalName(end) && this.accept(":") ? `${text}:${this.take().text}` : text;
    return this.accept("(") ? { kind: "call", name, args: this.args(depth + 1) } : { kind: "name", name };
  }

  /** The colon of a function such as `variables:get(x)`, as opposed to that of `a ? b : f(x)`. */
  private startsLocalName(offset: number): boolean {
    return (
      this.symbol() === ":" &&
      !!matchAt(this.openChoices > 0 ? /:\w+\(/y : /\s*:\s*\w+\s*\(/y, this.text, offset)
    );
  }

  private args(depth: number): Tree[] {
    const args: Tree[] = [];
    if (this.accept(")")) return args;
    do args.push(this.choice(depth));
    while (this.accept(","));
    this.expect(")");
    return args;
  }

  private limit(depth: number): void {
    if (depth > MAX_DEPTH) throw new BeyondLimits("it is nested too deeply", this.next.offset);
  }

  private unexpected(): never {
    const { kind, text, offset } = this.next;
    // Newer versions of Flowable have lambdas.
    if (this.dialect === JUEL && this.text.includes("->"))
      throw new BeyondLimits("a lambda is not understood", offset);
    if (kind === "end" || this.symbol() === "}") throw new GuardSyntaxError("it ends too early", offset);
    const meant = kind === "string" ? undefined : MEANT.get(text);
    const found = /^\s$/.test(text) ? "a no-break space" : JSON.stringify(text);
    throw new GuardSyntaxError(`${found} is not expected${meant ? ` (write ${meant})` : ""}`, offset);
  }
}
