import { make, type Formula, type Operator } from "./analysis/formula.js";
import type { ConfigText } from "../../model/settings.js";
import { parseGuard } from "../../expr/parse.js";
import { GuardSyntaxError } from "../../expr/syntax.js";
import { Scanner, type Term } from "./syntax.js";

const MAX_DEPTH = 100;

const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_$.]|-[\p{L}\p{N}])`;
const sticky = (source: string): RegExp => new RegExp(source, "uy");
const spelled = (symbols: string, words: string): RegExp => sticky(`${symbols}|(?:${words})${WORD_END}`);

const WORD = /[\p{L}\p{N}_$](?:[\p{L}\p{M}\p{N}_$.]|-(?=[\p{L}\p{N}]))*/uy;
const IFF = spelled("<->|<=>|↔", "iff");
const IMPLIES = spelled("->|=>|→", "implies");
const OR = spelled(String.raw`\|\|?|∨`, "or|OR");
const AND = spelled("&&?|∧", "and|AND");
const NOT = spelled("!(?!=)|~|¬", "not|NOT");
const UNTIL = sticky(`[UWR]${WORD_END}`);
const LINEAR = spelled(String.raw`\[\]|<>`, "WX|[GFX]+");
const BRANCHING = sticky(`(?:[AE][GFX])+${WORD_END}`);
const QUANTIFIER = /[AE](?=\s*[[(])/y;
const INFIX_WORD = sticky(`(?:[UWR]|and|or|AND|OR|iff|implies)${WORD_END}`);
const OPENING = /[("'~¬]|!(?!=)|\[\]|<>/y;
const RELATION = /[=!]=|<=(?!>)|>=|=(?!>)|<(?!>|->|=>)|>/y;
const ARITHMETIC = /[+*/%]|-(?!>)/y;

/** Reads an LTL or CTL formula. Throws a `ConfigError`. */
export function parseTemporal(text: ConfigText, logic: "ltl" | "ctl"): Formula<Term> {
  const scanner = new Scanner(text);
  const formula = new Parser(scanner, logic).formula(0);
  if (!scanner.atEnd) scanner.failExpecting(`an operator (a name with spaces goes in quotes)`);
  return formula;
}

/** From the loosest to the tightest: `<->`, `->`, `|`, `&`, the untils, and the prefix operators. */
class Parser {
  constructor(
    private readonly scanner: Scanner,
    private readonly logic: "ltl" | "ctl",
  ) {}

  /** `inPath` is set between the brackets of `A[…]` and `E[…]`, where an until may follow. */
  formula(depth: number, inPath = false): Formula<Term> {
    const left = this.implication(depth, inPath);
    return this.scanner.take(IFF) ? make("iff", left, this.formula(depth + 1, inPath)) : left;
  }

  private implication(depth: number, inPath: boolean): Formula<Term> {
    const left = this.list("or", OR, () => this.list("and", AND, () => this.until(depth, inPath)));
    return this.scanner.take(IMPLIES) ? make("implies", left, this.implication(depth + 1, inPath)) : left;
  }

  private list(op: Operator, separator: RegExp, item: () => Formula<Term>): Formula<Term> {
    const args = [item()];
    while (this.scanner.take(separator)) args.push(item());
    return args.length > 1 ? { op, args } : args[0];
  }

  private until(depth: number, inPath: boolean): Formula<Term> {
    const { scanner } = this;
    const left = this.prefixed(depth);
    const op = inPath ? undefined : scanner.peek(UNTIL);
    if (!op) return left;
    if (this.logic === "ctl") scanner.fail(`In CTL an until is written A[… U …] or E[… U …].`);
    scanner.take(UNTIL);
    return make(op as Operator, left, this.until(depth + 1, false));
  }

  private prefixed(depth: number): Formula<Term> {
    const { scanner } = this;
    if (depth > MAX_DEPTH) scanner.fail(`A formula can be nested ${MAX_DEPTH} levels deep at most.`);
    const start = scanner.skipSpace();
    if (scanner.take(NOT)) return make("not", this.prefixed(depth + 1));
    const [own, foreign] = this.logic === "ltl" ? [LINEAR, BRANCHING] : [BRANCHING, LINEAR];
    const word = this.operator(own);
    if (word) {
      const ops = word
        .replace("[]", "G")
        .replace("<>", "F")
        .match(/[AEW]?[GFX]/g) as Operator[];
      return ops.reduceRight((arg, op) => make(op, arg), this.prefixed(depth + ops.length));
    }
    const quantifier = scanner.take(QUANTIFIER);
    if (quantifier && this.logic === "ctl") return this.path(quantifier, depth + 1);
    const misplaced = quantifier ?? this.operator(foreign);
    if (misplaced) {
      const advice =
        this.logic === "ltl" ? `Write the policy under "ctl".` : `Put A or E before it, as in AG.`;
      scanner.fail(`"${misplaced}" is no operator of ${this.logic.toUpperCase()}. ${advice}`, start);
    }
    if (!scanner.take(/\(/y)) return this.atom();
    const inner = this.formula(depth + 1);
    scanner.expect(")");
    return inner;
  }

  /** A task may be called `F`: a word is an operator only when an operand follows it. */
  private operator(pattern: RegExp): string | undefined {
    const { scanner } = this;
    const start = scanner.skipSpace();
    const word = scanner.take(pattern);
    const isOperator = word !== undefined && this.operandFollows();
    scanner.offset = start + (isOperator ? word.length : 0);
    return isOperator ? word : undefined;
  }

  private operandFollows(): boolean {
    const { scanner } = this;
    const startsOperand = (): boolean => (scanner.peek(OPENING) ?? scanner.peek(WORD)) !== undefined;
    return scanner.take(INFIX_WORD) ? !startsOperand() : startsOperand();
  }

  private path(quantifier: string, depth: number): Formula<Term> {
    const { scanner } = this;
    const closing = scanner.take(/[[(]/y) === "[" ? "]" : ")";
    const left = this.formula(depth, true);
    const op = scanner.take(sticky(`[UW]${WORD_END}`)) ?? scanner.failExpecting(`"U" or "W"`);
    const right = this.formula(depth);
    scanner.expect(closing);
    return make(`${quantifier}${op}` as Operator, left, right);
  }

  private atom(): Formula<Term> {
    const { scanner } = this;
    const start = scanner.skipSpace();
    if (this.skipSum() && scanner.take(RELATION)) {
      if (!this.skipSum()) scanner.failExpecting("a number, a text in quotes or a variable");
      return conditionAt(scanner, start, scanner.text.slice(start, scanner.offset));
    }
    scanner.offset = start;
    const quoted = scanner.quoted();
    const name = quoted ?? scanner.take(WORD) ?? scanner.failExpecting(`a name, a comparison or "("`);
    if (quoted === undefined && /^(true|false)$/i.test(name)) return make(/^t/i.test(name) ? "and" : "or");
    return scanner.nameFrom(start, name);
  }

  private skipSum(): boolean {
    const { scanner } = this;
    do {
      scanner.take(/-(?!>)/y);
      if ((scanner.quoted() ?? scanner.take(WORD)) === undefined) return false;
    } while (scanner.take(ARITHMETIC));
    return true;
  }
}

/** A condition on variables, whose text stands at an offset. */
export function conditionAt(scanner: Scanner, offset: number, text: string): Formula<Term> {
  try {
    const guard = parseGuard(text, (name) => ({ kind: "variable", name, written: false }));
    return { op: "atom", atom: { kind: "condition", guard, at: scanner.positionAt(offset) } };
  } catch (error) {
    if (!(error instanceof GuardSyntaxError)) throw error;
    scanner.fail(`This comparison cannot be read: ${error.message}.`, offset + error.offset);
  }
}
