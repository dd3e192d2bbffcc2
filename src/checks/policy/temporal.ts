import { make, within, type Formula, type Operator, type Window } from "./analysis/formula.js";
import type { ConfigText } from "../../model/settings.js";
import { ATTRIBUTE, conditionAt } from "./conditions.js";
import { checkQuantified, QUANTIFIED, readQuantifiers } from "./quantifiers.js";
import { Scanner, type Policy, type Term } from "./syntax.js";
import { HAS_WINDOW, readWindow } from "./windows.js";

const MAX_DEPTH = 100;
const UNDER_LTL = `Write the policy under "ltl".`;

const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_$.]|-[\p{L}\p{N}])`;
const sticky = (source: string): RegExp => new RegExp(source, "uy");
const spelled = (symbols: string, words: string): RegExp => sticky(`${symbols}|(?:${words})${WORD_END}`);

const WORD = /[\p{L}\p{N}_$](?:[\p{L}\p{M}\p{N}_$.]|-(?=[\p{L}\p{N}]))*/uy;
const OPERAND = sticky(`${ATTRIBUTE}|${WORD.source}`);
const IFF = spelled("<->|<=>|↔", "iff");
const IMPLIES = spelled("->|=>|→", "implies");
const OR = spelled(String.raw`\|\|?|∨`, "or|OR");
const AND = spelled("&&?|∧", "and|AND");
const NOT = spelled("!(?!=)|~|¬", "not|NOT");
const UNTIL = sticky(`[UWRS]${WORD_END}`);
const LINEAR = spelled(String.raw`\[\]|<>`, "WX|[GFXOHY]+");
const BRANCHING = sticky(`(?:[AE][GFX])+${WORD_END}`);
const QUANTIFIER = /[AE](?=\s*[[(])/y;
const INFIX_WORD = sticky(`(?:[UWRS]|and|or|AND|OR|iff|implies)${WORD_END}`);
const OPENING = /[("'`~¬]|!(?!=)|\[\]|<>/y;
const WINDOW = /\[(?!\])/y;
const RELATION = /[=!]=|<=(?!>)|>=|=(?!>)|<(?!>|->|=>)|>/y;
const ARITHMETIC = /[+*/%]|-(?!>)/y;

/** Reads an LTL or CTL formula. Throws a `ConfigError`. */
export function parseTemporal(
  text: ConfigText,
  logic: "ltl" | "ctl",
): Pick<Policy, "formula" | "quantifiers" | "needsLog"> {
  const scanner = new Scanner(text);
  const quantifiers = logic === "ltl" ? readQuantifiers(scanner) : [];
  const parser = new Parser(scanner, logic);
  const formula = parser.formula(0);
  if (!scanner.atEnd) scanner.failExpecting(`an operator (a name with spaces goes in quotes)`);
  if (quantifiers.length === 0) return parser.hasWindow ? { formula, needsLog: HAS_WINDOW } : { formula };
  checkQuantified(formula, quantifiers);
  return {
    formula,
    quantifiers,
    needsLog: `speaks of the values of "${quantifiers[0].attribute}" in a case`,
  };
}

/** From the loosest to the tightest: `<->`, `->`, `|`, `&`, the untils, and the prefix operators. */
class Parser {
  hasWindow = false;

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
    if (this.logic === "ctl" && op === "S") scanner.fail(`"S" is no operator of CTL. ${UNDER_LTL}`);
    if (this.logic === "ctl") scanner.fail(`In CTL an until is written A[… U …] or E[… U …].`);
    scanner.take(UNTIL);
    const window = this.window(op);
    return timed(op as Operator, window, [left], this.until(depth + 1, false));
  }

  private window(op: string): Window | undefined {
    const { scanner } = this;
    if (!scanner.peek(WINDOW)) return undefined;
    if (!/^[FGXOHYUS]$/.test(op)) scanner.fail(`A time window goes after F, G, X, U, O, H, Y or S, in LTL.`);
    this.hasWindow = true;
    return readWindow(scanner);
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
        .match(/[AEW]?[GFXOHY]/g) as Operator[];
      const last = ops.pop() as Operator;
      const window = this.window(last);
      const inner = timed(last, window, [], this.prefixed(depth + ops.length + 1));
      return ops.reduceRight((arg, op) => make(op, arg), inner);
    }
    if (scanner.peek(QUANTIFIED))
      scanner.fail(`"forall" and "exists" go at the very start of a formula, in LTL.`);
    const quantifier = scanner.take(QUANTIFIER);
    if (quantifier && this.logic === "ctl") return this.path(quantifier, depth + 1);
    const misplaced = quantifier ?? this.operator(foreign);
    if (misplaced) {
      const inCtl = /[OHY]/.test(misplaced) ? UNDER_LTL : `Put A or E before it, as in AG.`;
      const advice = this.logic === "ltl" ? `Write the policy under "ctl".` : inCtl;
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
    // Words such as `U` are by turns names and operators, and the last before an operand is an operator.
    let isOdd = false;
    while (scanner.take(INFIX_WORD)) isOdd = !isOdd;
    return isOdd !== [OPENING, WINDOW, WORD].some((start) => scanner.peek(start) !== undefined);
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
      if ((scanner.quoted() ?? scanner.take(OPERAND)) === undefined) return false;
    } while (scanner.take(ARITHMETIC));
    return true;
  }
}

/** An operator whose last operand counts only inside a window, if it has one. */
function timed(
  op: Operator,
  window: Window | undefined,
  first: readonly Formula<Term>[],
  last: Formula<Term>,
): Formula<Term> {
  if (!window) return make(op, ...first, last);
  const inside = make<Term>(op === "G" || op === "H" ? "implies" : "and", within(window), last);
  return make("bind", make(op, ...first, inside));
}
