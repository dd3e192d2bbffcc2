import { atomsOf, type Formula } from "./analysis/formula.js";
import { NAME } from "./conditions.js";
import {
  atomsOf as testsOf,
  hasArithmetic,
  isOrdering,
  namesOf,
  type Atom,
  type Term as Operand,
} from "../../expr/guard.js";
import { ConfigError } from "../../model/settings.js";
import type { Quantifier, Scanner, Term } from "./syntax.js";

const MAX_QUANTIFIERS = 3;

export const QUANTIFIED = /(forall|exists)\s+([\p{L}_][\p{L}\p{N}_]*)\s+in\s/uy;
const ATTRIBUTE = new RegExp(String.raw`${NAME}(?=\s*:)`, "uy");

/** Those that stand at the start of a formula. */
export function readQuantifiers(scanner: Scanner): Quantifier[] {
  const quantifiers: Quantifier[] = [];
  while (scanner.peek(QUANTIFIED)) {
    const start = scanner.offset;
    const [kind, variable] = (scanner.take(QUANTIFIED) as string).split(/\s+/);
    const attribute = (
      scanner.quoted() ??
      scanner.take(ATTRIBUTE) ??
      scanner.failExpecting(`an attribute and ":", as in "forall r in clerk:"`)
    ).replaceAll("`", "");
    scanner.expect(":");
    const end = scanner.text.slice(0, scanner.offset).replace(/\s+/g, " ").trim().length;
    if (quantifiers.some((other) => other.variable === variable) || variable === attribute)
      scanner.fail(`"${variable}" already has a meaning here. Choose another name.`, start);
    if (quantifiers.push({ kind: kind as Quantifier["kind"], variable, attribute, end }) > MAX_QUANTIFIERS)
      scanner.fail(`A formula can have ${MAX_QUANTIFIERS} of "forall" and "exists" at most.`, start);
  }
  return quantifiers;
}

/** What a comparison sets a quantified variable against, if it has one on a side of its own. */
export function partnerOf(atom: Atom, variable: string): Operand | undefined {
  if (atom.kind !== "compare") return undefined;
  const isIt = (term: Operand): boolean => term.kind === "variable" && term.name === variable;
  return isIt(atom.left) ? atom.right : isIt(atom.right) ? atom.left : undefined;
}

/** Values are only told apart, so that one run of the monitor can stand for all that have not come yet. */
export function checkQuantified(formula: Formula<Term>, quantifiers: readonly Quantifier[]): void {
  const variables = quantifiers.map(({ variable }) => variable);
  for (const term of atomsOf(formula))
    for (const atom of term.kind === "condition" ? testsOf(term.guard) : []) {
      const [variable, second] = namesOf(atom).filter((name) => variables.includes(name));
      if (variable && (second || atom.kind !== "compare" || isOrdering(atom) || hasArithmetic(atom)))
        throw new ConfigError(
          `"${variable}" can only be compared by = or != with an attribute or a value.`,
          term.at,
        );
    }
}
