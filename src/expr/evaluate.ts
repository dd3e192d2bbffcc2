import { exactNumber } from "./fraction.js";
import {
  constantsOf,
  FALSE,
  hasArithmetic,
  mapAtoms,
  MIRRORED,
  referencesOf,
  TRUE,
  type Comparison,
  type Guard,
  type Reference,
  type Relation,
  type Term,
  type Valuation,
  type Value,
} from "./guard.js";
import { crossingOf } from "./linear.js";

/** Numbers from here on are too far apart to leave room for values between them. */
export const LARGEST_NUMBER = 1e15;

/** Gives undefined for a variable that is to stay open. */
type Lookup = (reference: Reference) => Value | undefined;

/**
 * What is left of a guard once some variables have values: `TRUE` or `FALSE` if they decide it.
 * Arithmetic on one variable is solved for it, and a variable comes to stand left of a constant.
 */
export function bind(guard: Guard, lookup: Lookup = () => undefined): Guard {
  return mapAtoms(guard, (atom) => {
    if (atom.kind === "compare")
      return simplify({ ...atom, left: bindTerm(atom.left, lookup), right: bindTerm(atom.right, lookup) });
    const value = lookup(atom.variable);
    return value === undefined ? atom : truth(value !== null);
  });
}

/** A variable that is not listed is `null`. */
export function evaluate(guard: Guard, before: Valuation, after: Valuation = before): boolean {
  return bind(guard, ({ name, written }) => (written ? after : before).get(name) ?? null) === TRUE;
}

function bindTerm(term: Term, lookup: Lookup): Term {
  if (term.kind === "value") return term;
  if (term.kind === "arithmetic")
    return { ...term, left: bindTerm(term.left, lookup), right: bindTerm(term.right, lookup) };
  const value = lookup(term);
  return value === undefined ? term : { kind: "value", value };
}

function simplify(atom: Comparison): Guard {
  if (hasArithmetic(atom)) return solveArithmetic(atom);
  const { relation, left, right } = atom;
  if (right.kind === "value" && right.value === null) return FALSE;
  if (left.kind !== "value") return atom;
  if (left.value === null) return FALSE;
  if (right.kind !== "value") return { ...atom, relation: MIRRORED[relation], left: right, right: left };
  if (typeof left.value === "number" && typeof right.value === "number")
    return truth(signSatisfies(relation, left.value - right.value));
  return truth(relation === (left.value === right.value ? "==" : "!="));
}

function solveArithmetic(atom: Comparison): Guard {
  if (constantsOf(atom).some((value) => typeof value !== "number")) return FALSE;
  const crossing = crossingOf(atom);
  // Without variables, only a division by zero has no result.
  if (!crossing) return referencesOf(atom).length > 0 ? atom : FALSE;
  if (!crossing.variable) return truth(signSatisfies(atom.relation, crossing.sign));
  const value = exactNumber(crossing.at);
  if (value === undefined || Math.abs(value) >= LARGEST_NUMBER) return atom;
  const relation = crossing.rising ? atom.relation : MIRRORED[atom.relation];
  return { kind: "compare", relation, left: crossing.variable, right: { kind: "value", value } };
}

function signSatisfies(relation: Relation, difference: number): boolean {
  if (difference === 0) return relation === "==" || relation === "<=" || relation === ">=";
  return relation === "!=" || relation.startsWith(difference < 0 ? "<" : ">");
}

function truth(holds: boolean): Guard {
  return holds ? TRUE : FALSE;
}
