import type { VariableDomain } from "../model/settings.js";

/** `null` is the value of a variable that has none yet. */
export type Value = number | string | boolean | null;

export type Valuation = ReadonlyMap<string, Value>;

export interface Variable {
  readonly name: string;
  /** What a write can give it. */
  readonly domain: VariableDomain;
  /** Whether a write can also give it `null`. */
  readonly nullable?: boolean;
  /** Absent: it starts with any value that a write could give it. */
  readonly initial?: Value;
}

export interface Reference {
  readonly kind: "variable";
  readonly name: string;
  /** The value after the step, rather than before it. */
  readonly written: boolean;
}

export type Arithmetic = "+" | "-" | "*" | "/" | "%";

export type Term =
  | Reference
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "arithmetic"; readonly operator: Arithmetic; readonly left: Term; readonly right: Term };

export type Relation = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** False when either side is `null`. Only numbers are ordered. */
export interface Comparison {
  readonly kind: "compare";
  readonly relation: Relation;
  readonly left: Term;
  readonly right: Term;
}

/** Holds when the variable is not `null`. */
interface Defined {
  readonly kind: "defined";
  readonly variable: Reference;
}

export type Atom = Comparison | Defined;

/** The one guard language. The readers limit its depth, so it may be walked by recursion. */
export type Guard =
  | Atom
  | { readonly kind: "not"; readonly operand: Guard }
  | { readonly kind: "all" | "any"; readonly operands: readonly Guard[] };

export const TRUE: Guard = { kind: "all", operands: [] };
export const FALSE: Guard = { kind: "any", operands: [] };

export function not(operand: Guard): Guard {
  if (operand === TRUE || operand === FALSE) return operand === TRUE ? FALSE : TRUE;
  return operand.kind === "not" ? operand.operand : { kind: "not", operand };
}

export function all(operands: readonly Guard[]): Guard {
  return junction("all", operands);
}

export function any(operands: readonly Guard[]): Guard {
  return junction("any", operands);
}

/** Flattens, and returns `TRUE` or `FALSE` themselves where they result. */
function junction(kind: "all" | "any", parts: readonly Guard[]): Guard {
  const decisive = kind === "all" ? FALSE : TRUE;
  const operands: Guard[] = [];
  for (const part of parts) {
    if (part === decisive) return decisive;
    if (part.kind !== kind) operands.push(part);
    else for (const operand of part.operands) operands.push(operand);
  }
  return operands.length > 1 ? { kind, operands } : (operands.at(0) ?? not(decisive));
}

/** Replaces each atom. `positive` is false under an odd number of negations. */
export function mapAtoms(
  guard: Guard,
  map: (atom: Atom, positive: boolean) => Guard,
  positive = true,
): Guard {
  if (guard.kind === "compare" || guard.kind === "defined") return map(guard, positive);
  if (guard.kind === "not") return not(mapAtoms(guard.operand, map, !positive));
  return junction(
    guard.kind,
    guard.operands.map((operand) => mapAtoms(operand, map, positive)),
  );
}

export function atomsOf(guard: Guard, atoms: Atom[] = []): Atom[] {
  if (guard.kind === "compare" || guard.kind === "defined") atoms.push(guard);
  else if (guard.kind === "not") atomsOf(guard.operand, atoms);
  else for (const operand of guard.operands) atomsOf(operand, atoms);
  return atoms;
}

function leavesOf(term: Term, leaves: Term[]): Term[] {
  if (term.kind === "arithmetic") return leavesOf(term.right, leavesOf(term.left, leaves));
  leaves.push(term);
  return leaves;
}

/** The variables and values of an atom, from left to right. */
function operandsOf(atom: Atom): Term[] {
  return atom.kind === "defined" ? [atom.variable] : leavesOf(atom.right, leavesOf(atom.left, []));
}

export function referencesOf(part: Guard | Term, references: Reference[] = []): Reference[] {
  switch (part.kind) {
    case "variable":
      references.push(part);
      return references;
    case "value":
      return references;
    case "compare":
    case "arithmetic":
      return referencesOf(part.right, referencesOf(part.left, references));
    case "defined":
      return referencesOf(part.variable, references);
    case "not":
      return referencesOf(part.operand, references);
    default:
      for (const operand of part.operands) referencesOf(operand, references);
      return references;
  }
}

export function constantsOf(atom: Atom): Value[] {
  const values: Value[] = [];
  for (const term of operandsOf(atom)) if (term.kind === "value") values.push(term.value);
  return values;
}

/** The variables that a guard mentions, once each; only the read or the written ones, if asked. */
export function namesOf(guard: Guard, role?: "read" | "written"): string[] {
  const names = new Set<string>();
  for (const { name, written } of referencesOf(guard))
    if (!role || written === (role === "written")) names.add(name);
  return Array.from(names);
}

export function hasArithmetic(atom: Atom): boolean {
  return atom.kind === "compare" && (atom.left.kind === "arithmetic" || atom.right.kind === "arithmetic");
}

/** A guard without arithmetic that holds whenever this one does: each sum may come out as it likes. */
export function withoutArithmetic(guard: Guard): Guard {
  return mapAtoms(guard, (atom, positive) => (hasArithmetic(atom) ? (positive ? TRUE : FALSE) : atom));
}

/** Whether a variable is compared with a variable, which may be itself before or after the step. */
export function isRelation(atom: Atom): boolean {
  return atom.kind === "compare" && referencesOf(atom).length > 1;
}

export function isOrdering(atom: Atom): boolean {
  return atom.kind === "compare" && atom.relation !== "==" && atom.relation !== "!=";
}

/** The relation that holds with the sides swapped. */
export const MIRRORED: Readonly<Record<Relation, Relation>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

export function isRelationSign(operator: string): operator is Relation {
  return operator in MIRRORED;
}

/**
 * Whether a variable stands for a part of a condition, such as `count(items)`, and is named by that text in
 * backticks. It has one value while one split is decided; nothing is known of it from step to step.
 */
export function isUnknown(name: string): boolean {
  return name.startsWith("`");
}
