import { convert, numberOf, temporalOf, type Constant } from "./constants.js";
import type { Entry } from "./model.js";

export interface Bound {
  readonly at: Constant;
  readonly isOpen: boolean;
}

/** One value, or a range that may lack an end. */
export type Test = { readonly equals: Constant } | { readonly low?: Bound; readonly high?: Bound };

/** A value matches when it passes one of the tests or, negated, none. "-" is the negation of no test. */
export interface UnaryTests {
  readonly isNegated: boolean;
  readonly tests: readonly Test[];
}

/** Undefined for an input entry that is more than constants, lists, comparisons, ranges and `not(…)`. */
export function readTests({ text, isScript }: Entry): UnaryTests | undefined {
  if (text === "" || text === "-") return { isNegated: true, tests: [] };
  return isScript ? undefined : readWhole(text, (reader) => reader.unaryTests());
}

/** Undefined for an output entry that is computed. An empty one is null. */
export function readConstant({ text, isScript }: Entry): Constant | undefined {
  if (text === "") return { kind: "null", value: null };
  // A script writes plain literals as FEEL does, but may put a template into a string.
  return isScript && /[$#\\(]/.test(text) ? undefined : readWhole(text, (reader) => reader.constant(0));
}

const TOKEN =
  /\s*("(?:[^"\\]|\\["'\\])*"|'[^'\\]*'|\.\.|-?\d*\.?\d+(?:[eE][+-]?\d+)?|[<>=!]=|date and time|years and months duration|[a-z]+|\S)/gy;
const MAX_LENGTH = 100_000;
const MAX_DEPTH = 20;

function readWhole<Value>(text: string, read: (reader: Reader) => Value | undefined): Value | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const reader = new Reader([...text.matchAll(TOKEN)].map((match) => match[1]));
  const value = read(reader);
  return reader.isAtEnd ? value : undefined;
}

/**
 * Reads the simple unary tests of DMN, and Flowable's `== x` and `!= x`. The general FEEL parser takes
 * far longer for each entry, and a table has thousands.
 */
class Reader {
  private next = 0;

  constructor(private readonly tokens: readonly string[]) {}

  get isAtEnd(): boolean {
    return this.next === this.tokens.length;
  }

  unaryTests(): UnaryTests | undefined {
    if (this.take("!=")) {
      const equals = this.constant(0);
      return equals && { isNegated: true, tests: [{ equals }] };
    }
    const isNegated = Boolean(this.take("not"));
    if (isNegated && !this.take("(")) return undefined;
    const tests = this.list(() => this.test());
    return tests && (!isNegated || this.take(")")) ? { isNegated, tests } : undefined;
  }

  constant(depth: number): Constant | undefined {
    const token = this.tokens.at(this.next++) ?? "";
    if (token.length > 1 && /^["']/.test(token))
      return /[$#]\{/.test(token)
        ? undefined
        : { kind: "string", value: token.slice(1, -1).replace(/\\(.)/g, "$1") };
    if (token === "true" || token === "false") return { kind: "boolean", value: token === "true" };
    if (token === "null") return { kind: "null", value: null };
    if (depth > MAX_DEPTH) return undefined;
    if (token === "@") {
      const text = this.constant(depth + 1);
      return text?.kind === "string" ? temporalOf(text.value) : undefined;
    }
    if (!/^[a-z]/.test(token)) return numberOf(token);
    const parameters = this.take("(") ? this.list(() => this.constant(depth + 1)) : undefined;
    return parameters && this.take(")") ? convert(token, parameters) : undefined;
  }

  private test(): Test | undefined {
    const sign = this.take("<", "<=", ">", ">=", "=", "==", "[", "(", "]");
    const at = this.constant(0);
    if (!at) return undefined;
    if (!sign || sign.startsWith("=")) return { equals: at };
    if (sign.startsWith("<")) return { high: { at, isOpen: sign === "<" } };
    if (sign.startsWith(">")) return { low: { at, isOpen: sign === ">" } };
    const end = this.take("..") ? this.constant(0) : undefined;
    const closing = this.take("]", ")", "[");
    if (!end || !closing) return undefined;
    return { low: { at, isOpen: sign !== "[" }, high: { at: end, isOpen: closing !== "]" } };
  }

  private list<Item>(read: () => Item | undefined): Item[] | undefined {
    const items: Item[] = [];
    do {
      const item = read();
      if (!item) return undefined;
      items.push(item);
    } while (this.take(","));
    return items;
  }

  private take(...tokens: string[]): string | undefined {
    return tokens.includes(this.tokens[this.next]) ? this.tokens[this.next++] : undefined;
  }
}
