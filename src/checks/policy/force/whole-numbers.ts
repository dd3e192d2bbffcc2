import { NO_STEP } from "../analysis/subject.js";
import { guardsOf } from "../../data/analysis/data-net.js";
import {
  all,
  any,
  constantsOf,
  hasArithmetic,
  isOrdering,
  isRelation,
  not,
  type Guard,
  type Reference,
  type Relation,
  type Term,
  type Variable,
} from "../../../expr/guard.js";
import { clustersOf } from "../../../expr/types.js";
import type { TurnNet } from "./turns.js";

/** Integers that are ordered among each other, with the constants that they meet, in rising order. */
interface Ordered {
  readonly names: readonly string[];
  readonly constants: readonly number[];
}

/**
 * Whether an integer fits between two others depends on how far apart they are, which can take endless states. Here
 * such variables are reals, which need only their order. A turn that writes one may then be impossible for integers,
 * so it gets a twin that writes only what is always possible. Undefined if the net has no such variables.
 */
export function withRealValues({ subject, turns: given }: TurnNet): TurnNet | undefined {
  const { net, data } = subject;
  const groups = data ? orderedIntegers(data.variables, data.actions.flatMap(guardsOf)) : [];
  if (!data || groups.length === 0) return undefined;
  const [transitions, actions, turns] = [[...net.transitions], [...data.actions], [...given]];
  for (const [index, action] of data.actions.entries()) {
    const demands = groups.flatMap(({ names, constants }) => {
      const written = names.filter((name) => action?.writes.includes(name));
      return written.map((name, nth) =>
        isAlwaysPossible(
          reference(name, true),
          [
            ...names.map((other) => reference(other, false)),
            ...written.slice(0, nth).map((other) => reference(other, true)),
          ],
          constants,
        ),
      );
    });
    if (!action || demands.length === 0) continue;
    transitions.push(transitions[index]);
    actions.push({ ...action, guard: all([action.guard, ...demands]) });
    turns.push({ ...turns[index], twinOf: index });
    turns[index] = { ...turns[index], mayBeImpossible: true };
  }
  const variables = data.variables.map((variable): Variable => {
    const isOrdered = groups.some(({ names }) => names.includes(variable.name));
    return isOrdered ? { ...variable, domain: { ...variable.domain, type: "number" } } : variable;
  });
  const steps = transitions.map((_, index) => subject.steps.at(index) ?? NO_STEP);
  return {
    subject: { ...subject, net: { ...net, transitions }, steps, data: { ...data, variables, actions } },
    turns,
  };
}

function orderedIntegers(variables: readonly Variable[], guards: readonly Guard[]): Ordered[] {
  return clustersOf(guards).flatMap(({ names, atoms }) => {
    const members = variables.filter(({ name }) => names.includes(name));
    const bounds = members.flatMap(({ domain }) =>
      domain.type === "integer" ? [[domain.min, domain.max]] : [],
    );
    const isOrdered = atoms.some((atom) => isRelation(atom) && isOrdering(atom));
    if (!isOrdered || bounds.length < members.length || atoms.some(hasArithmetic)) return [];
    const values = [
      ...atoms.flatMap(constantsOf),
      ...bounds.flat(),
      ...members.map(({ initial }) => initial),
    ];
    const constants = new Set(values.filter((value): value is number => Number.isFinite(value)));
    return { names, constants: [...constants].sort((a, b) => a - b) };
  });
}

/** The value is a known integer, lies beyond all others, or lies alone between two constants with room for one. */
function isAlwaysPossible(
  value: Reference,
  others: readonly Reference[],
  constants: readonly number[],
): Guard {
  const compare = (left: Term, relation: Relation, right: Term | number): Guard => ({
    kind: "compare",
    relation,
    left,
    right: typeof right === "number" ? { kind: "value", value: right } : right,
  });
  const between = (term: Term, low: number, high: number): Guard =>
    all([
      ...(low > -Infinity ? [compare(term, ">", low)] : []),
      ...(high < Infinity ? [compare(term, "<", high)] : []),
    ]);
  const [least = Infinity, greatest = -Infinity] = [constants.at(0), constants.at(-1)];
  const gaps = constants.slice(1).flatMap((high, index) => {
    const low = constants[index];
    if (Math.floor(low) + 1 >= high) return [];
    return all([between(value, low, high), ...others.map((other) => not(between(other, low, high)))]);
  });
  return any([
    not({ kind: "defined", variable: value }),
    ...[...constants.filter(Number.isInteger), ...others].map((known) => compare(value, "==", known)),
    all([between(value, greatest, Infinity), ...others.map((other) => not(compare(other, ">=", value)))]),
    all([between(value, -Infinity, least), ...others.map((other) => not(compare(other, "<=", value)))]),
    ...gaps,
  ]);
}

function reference(name: string, written: boolean): Reference {
  return { kind: "variable", name, written };
}
