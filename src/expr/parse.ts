import { all, any, not, type Arithmetic, type Guard, type Reference, type Relation } from "./guard.js";
import {
  arithmetic,
  asGuard,
  comparison,
  GuardSyntaxError,
  MAX_DEPTH,
  negative,
  numberTerm,
  type Expression,
} from "./syntax.js";
import { tokenize, type Token } from "./tokens.js";

const LITERALS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** Other spellings of the operators. */
const ALIASES = new Map(
  Object.entries({ and: "&&", or: "||", not: "!", AND: "&&", OR: "||", NOT: "!", "=": "==" }),
);

type Resolve = (name: string) => Reference | undefined;

/**
 * Reads a guard as data nets write it: `x' > x && kind == "gold"`. `resolve` may say what a name such
 * as `x_w` stands for. Throws a `GuardSyntaxError`.
 */
export function parseGuard(text: string, resolve?: Resolve): Guard {
  return new Parser(tokenize(text), resolve).guard();
}

/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const LEVEL_OF = new Map(LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level])));
const FIRST_COMPARISON = 2;
const FIRST_ARITHMETIC = 4;

/** Precedence climbing. */
class Parser {
  private position = 0;
  /** Each operator of a chain deepens the tree, so arithmetic counts towards the depth for the whole comparison. */
  private operations = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly resolve?: Resolve,
  ) {}

  guard(): Guard {
    const expression = this.expression(0, 0);
    if (this.next.kind !== "end") this.unexpected();
    return asGuard(expression, 0);
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private symbol(): string {
    const { kind, text } = this.next;
    if (kind !== "symbol" && kind !== "name") return "";
    return ALIASES.get(text) ?? (kind === "symbol" ? text : "");
  }

  private accept(symbol: string): boolean {
    const found = this.symbol() === symbol;
    if (found) this.position++;
    return found;
  }

  private expression(lowest: number, depth: number): Expression {
    const start = this.next.offset;
    let left = this.operand(depth);
    for (;;) {
      const symbol = this.symbol();
      const level = LEVEL_OF.get(symbol) ?? -1;
      if (level < lowest) return left;
      if (level < FIRST_COMPARISON) {
        const operands = [asGuard(left, start)];
        while (this.accept(symbol)) {
          const { offset } = this.next;
          operands.push(asGuard(this.expression(level + 1, depth + 1), offset));
        }
        left = symbol === "&&" ? all(operands) : any(operands);
        continue;
      }
      const { offset } = this.tokens[this.position++];
      const right = this.expression(level + 1, depth + 1);
      if (level < FIRST_ARITHMETIC) {
        left = comparison(symbol as Relation, left, right, offset);
        this.operations = 0;
      } else if (++this.operations > MAX_DEPTH) throw new GuardSyntaxError("the sum is too long", offset);
      else left = arithmetic(symbol as Arithmetic, left, right, offset);
    }
  }

  private operand(depth: number): Expression {
    const { kind, text, offset } = this.next;
    if (depth > MAX_DEPTH) throw new GuardSyntaxError("it is nested too deeply", offset);
    if (this.accept("!")) return not(asGuard(this.operand(depth + 1), offset));
    if (this.accept("-")) return negative(this.operand(depth + 1), offset);
    if (this.accept("(")) {
      const inner = this.expression(0, depth + 1);
      return this.accept(")") ? inner : this.unexpected();
    }
    if (kind === "end" || this.symbol()) this.unexpected();
    this.position++;
    if (kind === "number") return numberTerm(text, offset);
    const value = kind === "string" ? text : LITERALS.get(text.toLowerCase());
    if (value !== undefined) return { kind: "value", value };
    if (this.symbol() === "(") throw new GuardSyntaxError(`the function "${text}" is not understood`, offset);
    return (
      this.resolve?.(text) ?? { kind: "variable", name: text.replace(/'$/, ""), written: text.endsWith("'") }
    );
  }

  private unexpected(): never {
    const { kind, text, offset } = this.next;
    throw new GuardSyntaxError(kind === "end" ? "it ends too early" : `"${text}" is not expected`, offset);
  }
}
