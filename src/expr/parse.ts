import { all, any, not, type Arithmetic, type Guard, type Reference, type Relation } from "./guard.js";
import {
  arithmetic,
  asGuard,
  comparison,
  GuardSyntaxError,
  MAX_DEPTH,
  negative,
  numberTerm,
  scriptComparison,
  type Expression,
} from "./syntax.js";
import { tokenize, type Token } from "./tokens.js";

interface Dialect {
  /** Other spellings of the operators. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly compare: typeof comparison;
  literal(name: string): boolean | null | undefined;
  reference(name: string): Reference | undefined;
}

const LITERALS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const WORDS = { and: "&&", or: "||", not: "!" };

const JUEL: Dialect = {
  aliases: new Map(
    Object.entries({
      ...WORDS,
      eq: "==",
      ne: "!=",
      lt: "<",
      le: "<=",
      gt: ">",
      ge: ">=",
      div: "/",
      mod: "%",
    }),
  ),
  compare: scriptComparison,
  literal: (name) => LITERALS.get(name),
  reference: (name) =>
    name === "empty" || name.endsWith("'") ? undefined : { kind: "variable", name, written: false },
};

const PLAIN_FEEL: Dialect = { ...JUEL, aliases: new Map(Object.entries({ ...WORDS, "=": "==" })) };

const NET_ALIASES = new Map(Object.entries({ ...WORDS, AND: "&&", OR: "||", NOT: "!", "=": "==" }));

/**
 * Reads a guard as data nets write it: `x' > x && kind == "gold"`. `resolve` may say what a name such
 * as `x_w` stands for. Throws a `GuardSyntaxError`.
 */
export function parseGuard(text: string, resolve?: (name: string) => Reference | undefined): Guard {
  return new Parser(tokenize(text), {
    aliases: NET_ALIASES,
    compare: comparison,
    literal: (name) => LITERALS.get(name.toLowerCase()),
    reference: (name) =>
      resolve?.(name) ?? { kind: "variable", name: name.replace(/'$/, ""), written: name.endsWith("'") },
  }).guard();
}

/** The long way to name a variable in Camunda 7 and Flowable. */
const GET_VARIABLE = /(?<=^|[\s(!&|])execution\.getVariable\((["'])([A-Za-z_]\w*)\1\)(?!\.)/g;

/** Reads what stands between `${` and `}`. Throws a `GuardSyntaxError`. */
export function parseJuel(text: string): Guard {
  return new Parser(tokenize(text.replace(GET_VARIABLE, "$2")), JUEL).guard();
}

/** Only for FEEL text that is known to mean the same in a C-like grammar. Throws a `GuardSyntaxError`. */
export function parsePlainFeel(text: string): Guard {
  return new Parser(tokenize(text), PLAIN_FEEL).guard();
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
    private readonly dialect: Dialect,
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
    return this.dialect.aliases.get(text) ?? (kind === "symbol" ? text : "");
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
        left = this.dialect.compare(symbol as Relation, left, right, offset);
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
    const value = kind === "string" ? text : this.dialect.literal(text);
    if (value !== undefined) return { kind: "value", value };
    if (this.symbol() === "(") throw new GuardSyntaxError(`the function "${text}" is not understood`, offset);
    const reference = this.dialect.reference(text);
    if (reference) return reference;
    throw new GuardSyntaxError(`"${text}" is not understood`, offset);
  }

  private unexpected(): never {
    const { kind, text, offset } = this.next;
    throw new GuardSyntaxError(kind === "end" ? "it ends too early" : `"${text}" is not expected`, offset);
  }
}
