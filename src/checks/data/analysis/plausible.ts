import { bind } from "../../../expr/evaluate.js";
import {
  all,
  any,
  atomsOf,
  FALSE,
  hasArithmetic,
  isOrdering,
  mapAtoms,
  MIRRORED,
  namesOf,
  not,
  TRUE,
  type Atom,
  type Comparison,
  type Guard,
  type Relation,
  type Term,
  type Value,
  type Variable,
} from "../../../expr/guard.js";
import { inNormalForm } from "../../../expr/linear.js";
import { printTerm } from "../../../expr/print.js";
import { inferVariables } from "../../../expr/types.js";
import type { Budget } from "../../../analysis/budget.js";
import { Scale } from "./scale.js";
import { solve } from "./solve.js";

const WORK_PER_VALUE = 20;

/** What conditions compare with constants: a variable, a sum, or the difference of two of them. */
interface Subject {
  readonly left: Term;
  /** Set for a difference, which is compared with 0. */
  readonly right?: Term;
  readonly constants: Value[];
  ordered: boolean;
}

/**
 * The values that no type can rule out, as far as the conditions of one gateway tell: those that a
 * condition asks for, and holes between ranges. Other codes and strings, finer fractions than the
 * constants have, values beyond the outermost constant and `null` are left out.
 * A `declared` variable keeps its whole domain.
 */
export function plausibleValues(
  conditions: readonly Guard[],
  isDeclared: (name: string) => boolean,
  budget: Budget,
): Guard {
  const subjects = new Map<string, Subject>();
  const abstracted = withSumsAlike(conditions.map((condition) => bind(condition))).map((condition) =>
    mapAtoms(condition, (atom) => (atom.kind === "compare" ? onSubject(atom, subjects) : atom)),
  );
  const { variables } = inferVariables(abstracted);
  const users = new Map([...subjects.keys()].map((name): [string, Guard[]] => [name, []]));
  for (const condition of abstracted) for (const name of namesOf(condition)) users.get(name)?.push(condition);
  const limits = [...subjects].map(([name, subject]) => {
    const { left, right, constants } = subject;
    if (typeof constants[0] === "boolean" || (!right && left.kind === "variable" && isDeclared(left.name)))
      return TRUE;
    const values = plausibleFor(name, subject, users.get(name) ?? [], variables, budget);
    return any(values.map((value) => having(subject, value)));
  });
  return all([...limits, havingValues(conditions)]);
}

/** Gives one left side to all comparisons of the same sum, however they are written. */
function withSumsAlike(conditions: readonly Guard[]): readonly Guard[] {
  const formOf = (atom: Atom): Comparison | undefined =>
    atom.kind === "compare" && namesOf(atom).length > 1 ? inNormalForm(atom) : undefined;
  const computed = conditions.flatMap((condition) => atomsOf(condition).filter(hasArithmetic));
  const sums = new Set(computed.flatMap((atom) => formOf(atom) ?? []).map(({ left }) => printTerm(left)));
  if (sums.size === 0) return conditions;
  return conditions.map((condition) =>
    mapAtoms(condition, (atom) => {
      const form = formOf(atom);
      return form && sums.has(printTerm(form.left)) ? form : atom;
    }),
  );
}

/** No variable of the conditions is `null`. */
export function havingValues(conditions: readonly Guard[]): Guard {
  const names = new Set(conditions.flatMap((condition) => namesOf(condition)));
  return all(
    [...names].map((name) => ({ kind: "defined", variable: { kind: "variable", name, written: false } })),
  );
}

/** The atom as a comparison of a made-up variable, which stands for its subject, with a constant. */
function onSubject(atom: Comparison, subjects: Map<string, Subject>): Guard {
  const isSwapped =
    atom.left.kind === "value" ||
    (atom.right.kind !== "value" && printTerm(atom.left) > printTerm(atom.right));
  const [left, right] = isSwapped ? [atom.right, atom.left] : [atom.left, atom.right];
  const isDifference = right.kind !== "value";
  const name = isDifference ? `${printTerm(left)} less ${printTerm(right)}` : printTerm(left);
  const subject = subjects.get(name) ?? {
    left,
    right: isDifference ? right : undefined,
    constants: [],
    ordered: false,
  };
  const value = isDifference ? 0 : right.value;
  subjects.set(name, subject);
  subject.constants.push(value);
  subject.ordered ||= isOrdering(atom);
  const relation = isSwapped ? MIRRORED[atom.relation] : atom.relation;
  return {
    kind: "compare",
    relation,
    left: { kind: "variable", name, written: false },
    right: { kind: "value", value },
  };
}

function having({ left, right, ordered }: Subject, value: Value): Guard {
  if (!right) return { kind: "compare", relation: "==", left, right: { kind: "value", value } };
  const relation: Relation = value === 0 ? "==" : !ordered ? "!=" : Number(value) < 0 ? "<" : ">";
  return { kind: "compare", relation, left, right };
}

function plausibleFor(
  name: string,
  subject: Subject,
  conditions: readonly Guard[],
  variables: readonly Variable[],
  budget: Budget,
): Value[] {
  const scale = new Scale(subject.constants);
  const isText = scale.numbers.length === 0;
  const values = isText ? [...scale.strings, scale.freshString(0)] : onTheGrid(scale.numbers);
  const isOuter = (index: number): boolean => index === values.length - 1 || (index === 0 && !isText);
  /** The values that some condition asks for, and whether one of those conditions is a range. */
  const asked = new Map<number, boolean>();
  const needed = new Set<number>();
  for (const condition of conditions) {
    const accepted = [...values.keys()].filter((index) => {
      if (!budget.work(WORK_PER_VALUE)) return false;
      const there = bind(condition, (other) => (other.name === name ? values[index] : undefined));
      if (there === FALSE || (there === TRUE && namesOf(condition).length === 1)) return there === TRUE;
      return solve(all([there, not(condition)]), variables, budget).verdict === "satisfiable";
    });
    const isRange = atomsOf(condition).some((atom) => isOrdering(atom) && namesOf(atom)[0] === name);
    for (const index of accepted) asked.set(index, isRange || (asked.get(index) ?? false));
    // A type that ruled these out would rule out the branch.
    if (accepted.every(isOuter)) for (const index of accepted) needed.add(index);
  }
  const indexes = [...asked.keys()].sort((a, b) => a - b);
  const plausible = indexes.filter((index) => !isOuter(index) || needed.has(index));
  const holes: number[] = [];
  indexes.forEach((high, nth) => {
    const low = indexes[nth - 1];
    if (nth > 0 && (asked.get(low) || asked.get(high)))
      for (let index = low + 1; index < high; index++) holes.push(index);
  });
  return [...holes, ...plausible].map((index) => values[index]);
}

/** The constants, and a number in each gap and beyond each end, with no more decimals than the constants have. */
function onTheGrid(constants: readonly number[]): number[] {
  const decimals = constants.reduce((most, constant) => Math.max(most, decimalsOf(constant)), 0);
  const beside = (constant: number, steps: number): number =>
    Number((constant + steps * 10 ** -decimals).toFixed(decimals));
  const values = constants.flatMap((constant, index) => {
    const next = beside(constant, 1);
    return next > constant && next < (constants.at(index + 1) ?? Infinity) ? [constant, next] : [constant];
  });
  return [beside(constants[0], -1), ...values];
}

const MOST_DECIMALS = 20;

function decimalsOf(constant: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(constant.toFixed(decimals)) !== constant) decimals++;
  return decimals;
}
