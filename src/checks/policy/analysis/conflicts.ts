import { reachable } from "../../../net/graph.js";
import type { Budget } from "../../../analysis/budget.js";
import { Alphabet, OTHER } from "./alphabet.js";
import { Automaton } from "./automaton.js";
import type { Formula } from "./formula.js";
import { automatonOf } from "./ltl.js";

/**
 * Some formulas as one automaton. Its letters are `OTHER`, one for each kind of step that it shares
 * with other groups, and from `firstOwn` on those for steps that no other group names.
 */
export interface Group {
  readonly members: readonly number[];
  readonly automaton: Automaton;
  readonly letterOf: ReadonlyMap<number, number>;
  readonly firstOwn: number;
}

export interface Conflicts {
  /** Disjoint sets of formulas, by index, that no sequence of steps meets. Each is minimal. */
  readonly clashes: readonly (readonly number[])[];
  /** False when the budget ran out, so that there may be more. */
  readonly complete: boolean;
}

/** The formulas speak of steps only. A formula does not see a `border` step that it does not name. */
export function findConflicts(
  formulas: readonly Formula[],
  border: ReadonlySet<number>,
  budget: Budget,
): Conflicts {
  const groups = formulas.map((formula, index) => groupOf(formula, index, budget));
  const clashAmong = (members: readonly number[]): readonly number[] | undefined =>
    findClash(
      members.flatMap((index) => groups[index] ?? []),
      border,
      budget,
    );
  const clashes: (readonly number[])[] = [];
  let left = [...formulas.keys()];
  for (let found = clashAmong(left); found; found = clashAmong(left)) {
    let clash = found;
    for (const member of found) {
      if (clash.includes(member)) clash = clashAmong(clash.filter((other) => other !== member)) ?? clash;
    }
    if (budget.exhausted) break;
    clashes.push(clash.toSorted((a, b) => a - b));
    left = left.filter((index) => !clash.includes(index));
  }
  return { clashes, complete: !budget.exhausted };
}

export function groupOf(formula: Formula, index: number, budget: Budget): Group | undefined {
  const alphabet = new Alphabet(formula);
  const automaton = automatonOf(formula, alphabet, budget);
  return automaton && { members: [index], automaton, letterOf: alphabet.kindOf, firstOwn: alphabet.size };
}

/**
 * Bucket elimination: joins the groups that share a step, and then forgets which step it was. Only the
 * steps that a group still shares keep its states apart, so no product of all formulas is built.
 */
function findClash(
  all: readonly Group[],
  border: ReadonlySet<number>,
  budget: Budget,
): readonly number[] | undefined {
  if (all.every(({ automaton }) => automaton.accepts(0))) return undefined;
  const countsOthers = all.some(({ automaton }) => !automaton.absorbs(OTHER, OTHER));
  const groups = new Set(all);
  for (let latest = all.find(isEmpty) ?? all[0]; ;) {
    if (isEmpty(latest)) return latest.members;
    if (groups.size === 1) return undefined;
    const [a, b] = bestPair(groups, budget);
    groups.delete(a);
    groups.delete(b);
    const shared = new Set([...groups].flatMap(({ letterOf }) => [...letterOf.keys()]));
    const both = product(a, b, border, budget);
    const next = both && forget(both, shared, border, countsOthers, budget);
    if (!next) return undefined;
    groups.add((latest = next));
  }
}

function isEmpty({ automaton }: Group): boolean {
  return automaton.isLost(0);
}

/** Two groups that share a step, if any do, with the fewest shared steps left and then the fewest states. */
function bestPair(groups: ReadonlySet<Group>, budget: Budget): Group[] {
  const users = new Map<number, Group[]>();
  for (const group of groups) {
    for (const step of group.letterOf.keys()) users.set(step, [...(users.get(step) ?? []), group]);
  }
  const smallest = (list: Iterable<Group>): Group[] =>
    [...list].sort((a, b) => a.automaton.size - b.automaton.size).slice(0, 2);
  let best = { pair: smallest(groups), cost: Infinity };
  for (const list of users.values()) {
    if (list.length < 2) continue;
    const steps = new Set(list.flatMap(({ letterOf }) => [...letterOf.keys()]));
    const left = [...steps].filter((step) => users.get(step)?.some((user) => !list.includes(user)));
    const cost = list.reduce((sum, { automaton }) => sum + Math.log2(automaton.size), 2 * left.length);
    budget.work(10 * steps.size * list.length);
    if (cost < best.cost) best = { pair: smallest(list), cost };
  }
  return best.pair;
}

/** The sequences that both groups accept. */
export function product(a: Group, b: Group, border: ReadonlySet<number>, budget: Budget): Group | undefined {
  const sides = [a, b];
  const steps = [...new Set([...a.letterOf.keys(), ...b.letterOf.keys()])];
  const seenAs: (number | undefined)[][] = [
    [OTHER, OTHER],
    ...steps.map((step) =>
      sides.map(({ letterOf }) => letterOf.get(step) ?? (border.has(step) ? undefined : OTHER)),
    ),
    ...ownLetters(a).map((own) => [own, OTHER]),
    ...ownLetters(b).map((own) => [OTHER, own]),
  ];
  const automaton = Automaton.of(
    {
      letters: seenAs.length,
      initial: [0, 0],
      next: (state, letter) =>
        seenAs[letter].map((seen, i) =>
          seen === undefined ? state[i] : sides[i].automaton.target(state[i], seen),
        ),
      accepts: (state) => sides.every((side, i) => side.automaton.accepts(state[i])),
    },
    budget,
  );
  return automaton && grouped([...a.members, ...b.members], automaton, steps);
}

/**
 * Gives all steps outside `shared` one letter, by the subset construction. Other groups do not see a
 * border step, so it needs no letter; unless they count steps, one letter can stand for several in a row.
 */
function forget(
  group: Group,
  shared: ReadonlySet<number>,
  border: ReadonlySet<number>,
  countsOthers: boolean,
  budget: Budget,
): Group | undefined {
  const { automaton: source, letterOf } = group;
  const steps = [...letterOf.keys()];
  const lettersOf = (list: number[]): number[] => list.map((step) => letterOf.get(step) as number);
  const kept = steps.filter((step) => shared.has(step));
  const unseen = lettersOf(steps.filter((step) => !shared.has(step) && border.has(step)));
  const own = [
    ...ownLetters(group),
    ...lettersOf(steps.filter((step) => !shared.has(step) && !border.has(step))),
  ];
  const choices = [[OTHER], ...lettersOf(kept).map((letter) => [letter]), own];
  const after = (state: number, letters: readonly number[]): number[] => {
    budget.work(8 * letters.length);
    return letters.map((letter) => source.target(state, letter)).filter((next) => !source.isLost(next));
  };
  const closed = (states: number[], letters: readonly number[]): number[] =>
    [...reachable(states, (state) => after(state, letters))].sort((a, b) => a - b);
  const repeatable = countsOthers ? unseen : [...unseen, ...own];
  const automaton = Automaton.of(
    {
      letters: choices.length,
      initial: closed([0], unseen),
      next: (states, letter) =>
        closed(
          states.flatMap((state) => after(state, choices[letter])),
          choices[letter] === own ? repeatable : unseen,
        ),
      accepts: (states) => states.some((state) => source.accepts(state)),
    },
    budget,
  );
  return automaton && grouped(group.members, automaton, kept);
}

function grouped(members: readonly number[], automaton: Automaton, steps: readonly number[]): Group {
  const letterOf = new Map(steps.map((step, index) => [step, index + 1]));
  return { members, automaton, letterOf, firstOwn: steps.length + 1 };
}

function ownLetters({ automaton, firstOwn }: Group): number[] {
  return Array.from({ length: automaton.letters - firstOwn }, (_, index) => firstOwn + index);
}
