import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Formula } from "../../../src/checks/policy/analysis/formula.js";
import { ConfigError } from "../../../src/model/settings.js";
import { printGuard } from "../../../src/expr/print.js";
import { parsePolicies } from "../../../src/checks/policy/parse.js";
import type { Term } from "../../../src/checks/policy/syntax.js";
import { TEMPLATES } from "../../../src/checks/policy/templates.js";
import { CTL, LTL, meets, randomFormula, wordsUpTo } from "../../support/plain-runs.js";
import { runs, seeded, seeds } from "../../support/random.js";
import type { PolicySetting } from "../../../src/checks/policy/settings.js";

type Language = PolicySetting["language"];

const parse = (language: Language, text: string) =>
  parsePolicies({ name: "policy", language, formula: { text, at: { file: "config", line: 3, column: 10 } } });

function tree(formula: Formula<Term>): string {
  if (formula.op !== "atom") return `${formula.op}(${formula.args.map(tree).join(", ")})`;
  const { atom } = formula;
  return atom.kind === "name" ? `${atom.name}${atom.optional ? "?" : ""}` : `{${printGuard(atom.guard)}}`;
}

test.each<[Language, string, string]>([
  ["ltl", 'G("Ship" -> F "Send invoice")', "G(implies(Ship, F(Send invoice)))"],
  ["ltl", "a | b & !c -> d -> e <-> f", "iff(implies(or(a, and(b, not(c))), implies(d, e)), f)"],
  ["ltl", "!a U b and c", "and(U(not(a), b), c)"],
  ["ltl", "[](a => <>b) && GF c || WX false", "or(and(G(implies(a, F(b))), G(F(c))), WX(or()))"],
  ["ltl", "G(A -> F F) & (X U G) & F R", "and(G(implies(A, F(F))), U(X, G), F(R))"],
  ["ltl", "sid-12-AB->F Prüfung?", "implies(sid-12-AB, F(Prüfung?))"],
  [
    "ltl",
    `G(x>=-1.5 & kind = 'a"b' -> y < x + 1)`,
    'G(implies(and({x >= -1.5}, {kind == "a\\"b"}), {y < x + 1}))',
  ],
  ["ctl", 'AG("Order received" -> EF "Cancel")', "AG(implies(Order received, EF(Cancel)))"],
  ["ctl", "A[!a & b U E(c W A)] | AGEF E", "or(AU(and(not(a), b), EW(c, A)), AG(EF(E)))"],
  ["declare", "Response[Check stock (EU), {'A'?, 'B, C'}]", "G(implies(Check stock (EU), F(or(A?, B, C))))"],
  ["declare", "not co-existence(A, B)", "or(G(not(A)), G(not(B)))"],
  ["decl", "activity MSc, BIS\r\nPrecedence[MSc, BIS, B] |A.x > 1 | |", "W(not(and(B, {x > 1})), MSc, BIS)"],
  ["decl", "Existence1[A] |A.kind is not gold |", 'F(and(A, {kind != "gold"}))'],
  ["decl", "Init[A] |A.n in (1, 2) |", "and(A, {n == 1 || n == 2})"],
])("%s reads %s", (language, text, expected) => {
  expect(parse(language, text).map(({ formula }) => tree(formula))).toEqual([expected]);
});

test.each<[Language, string, string]>([
  ["ltl", "G(a -> F b", '3:20: Expected ")", but the policy ends here.'],
  [
    "ltl",
    "F Send invoice",
    '3:17: Expected an operator (a name with spaces goes in quotes), but found "invoice".',
  ],
  ["ltl", 'G(a ->\n  F "b)', "4:14: This name has no closing quote."],
  ["ltl", "G(a -> EF b)", '3:17: "EF" is no operator of LTL.'],
  ["ctl", "AG(a -> F b)", '3:18: "F" is no operator of CTL.'],
  ["ctl", "a U b", "3:12: In CTL an until is written"],
  ["ltl", 'F(x < "a")', "This comparison cannot be read"],
  ["ltl", "(".repeat(100_000), "nested 100 levels"],
  ["ltl", `${"G".repeat(100_000)} a`, "nested 100 levels"],
  ["declare", "Precedense[A, B]", '3:10: Unknown template "Precedense". Did you mean "Precedence"?'],
  ["declare", "Response[A]", "3:10: Response takes two tasks, not 1."],
  ["declare", "Existence[A, 2]", "as in Existence2[…]"],
  ["declare", "Existence0[A]", "3:19: A count must be from 1 to 100."],
  ["decl", "# none\nactivity A", "There is no constraint here"],
])("%s tells where a text is wrong (%#)", (language, text, message) => {
  expect(() => parse(language, text)).toThrow(message);
});

describe("a template means what its regular expression does", () => {
  const response = /^(?:[^a]|a.*b)*$/;
  const patterns: Record<string, RegExp> = {
    Existence: /a/,
    Existence3: /a.*a.*a/,
    Absence: /^[^a]*$/,
    Absence2: /^[^a]*a?[^a]*$/,
    Exactly: /^[^a]*a[^a]*$/,
    Exactly2: /^[^a]*(?:a[^a]*){2}$/,
    Init: /^a/,
    End: /a$/,
    Choice: /a|b/,
    ExclusiveChoice: /^(?:[ac]*a[ac]*|[bc]*b[bc]*)$/,
    RespondedExistence: /^c*$|b/,
    CoExistence: /^c*$|a.*b|b.*a/,
    Response: response,
    AlternateResponse: /^(?:[^a]|ac*b)*$/,
    ChainResponse: /^(?:[^a]|ab)*$/,
    Precedence: /^c*(?:a|$)/,
    AlternatePrecedence: /^(?:[^b]|ac*b)*$/,
    ChainPrecedence: /^(?:[^b]|ab)*$/,
    Succession: /^c*(?:a.*b)?c*$/,
    AlternateSuccession: /^(?:c|ac*b)*$/,
    ChainSuccession: /^(?:c|ab)*$/,
    NotCoExistence: /^(?:[ac]*|[bc]*)$/,
    NotRespondedExistence: /^(?:[ac]*|[bc]*)$/,
    ...Object.fromEntries(
      ["Succession", "Response", "Precedence"].flatMap((name) => [
        [`Not${name}`, /^(?!.*a.*b)/],
        [`NotChain${name}`, /^(?!.*ab)/],
      ]),
    ),
  };

  test("for every template", () => {
    expect(Object.keys(patterns)).toEqual(expect.arrayContaining([...TEMPLATES.keys()]));
  });

  test.each(Object.entries(patterns))("%s", (name, pattern) => {
    const { arity } = TEMPLATES.get(name.replace(/\d/, ""))!;
    const [{ formula }] = parse("declare", `${name}[${arity === 1 ? "a" : "a, b"}]`);
    const isNamed = (term: Term, letter: string) => term.kind === "name" && term.name === letter;
    const words = wordsUpTo(5, ["a", "b", "c"]);
    expect(words.filter((word) => meets(formula, word, isNamed) !== pattern.test(word.join("")))).toEqual([]);
  });
});

describe("fuzzing", () => {
  const SYMBOLS: Record<string, string> = { not: "!", and: "&", or: "|", implies: "->", iff: "<->" };

  function print(formula: Formula<Term>): string {
    if (formula.op === "atom") return `"${tree(formula).replace(/["\\]/g, "\\$&")}"`;
    const [a, b] = formula.args.map(print);
    const op = SYMBOLS[formula.op] ?? formula.op;
    if (b === undefined) return `${op} ${a}`;
    return /^[AE]/.test(op) ? `${op[0]}[${a} ${op[1]} ${b}]` : `(${a} ${op} ${b})`;
  }

  test.each([
    ["ltl", LTL],
    ["ctl", CTL],
  ] as const)("a printed %s formula is read back", (language, operators) => {
    const atoms = ["G", "a b", 'x" > \\1', "U"].map(
      (name) => ({ op: "atom", atom: { kind: "name", name } }) as Formula<Term>,
    );
    fc.assert(
      fc.property(seeds, (seed) => {
        const formula = randomFormula(seeded(seed), atoms, operators, 5);
        expect(tree(parse(language, print(formula))[0].formula)).toBe(tree(formula));
      }),
      runs(300),
    );
  });

  const pieces = String.raw`G F X U W A E AG EF ( ) [ ] { } , ! & | -> <-> < > = != - + " ' \ ? a b 1 2.5 true # : Response[ Existence activity A.x T.y is in`;
  const junk = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...pieces.split(" "), " ", " ", "\n", "Response[a, b] |") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  );

  test.each(["ltl", "ctl", "decl"] as const)(
    "any text is read as %s, or refused at a place in it",
    (language) => {
      const seen = { read: 0, refused: 0 };
      fc.assert(
        fc.property(fc.array(junk, { maxLength: 12 }), (parts) => {
          const text = parts.join("");
          try {
            expect(parse(language, text).length).toBeGreaterThan(0);
            seen.read++;
          } catch (error) {
            if (!(error instanceof ConfigError)) throw error;
            seen.refused++;
            const line = text.split(language === "decl" ? /\r\n?|\n/ : "\n")[error.at.line - 3];
            expect(error.at.column - 10).toBeGreaterThanOrEqual(0);
            expect(error.at.column - 10).toBeLessThanOrEqual(line.length);
          }
        }),
        runs(1000),
      );
      expect(seen.read).toBeGreaterThan(language === "decl" ? 0 : 3);
      expect(seen.refused).toBeGreaterThan(330);
    },
  );
});
