import { Budget } from "../../../analysis/budget.js";
import { Alphabet, OTHER } from "../analysis/alphabet.js";
import { atomsOf, mapAtoms, type Formula, type Proposition } from "../analysis/formula.js";
import { automatonOf } from "../analysis/ltl.js";
import { printGuard } from "../../../expr/print.js";
import { cached } from "../../../util/collections.js";
import type { Condition } from "../syntax.js";
import { AutomatonRun } from "./automaton-run.js";
import { testOf, type Scope } from "./comparisons.js";
import { Progression, type Atom } from "./progression.js";
import { ProgressionRun } from "./progression-run.js";
import type { Position, Run, Values } from "./run.js";

/** An automaton has a letter for each combination of these. */
const MAX_CONDITIONS = 8;
const MAX_STATES = 20_000;

/** The kinds of events that a name stands for. */
export interface Kinds {
  readonly kind: "step";
  readonly steps: ReadonlySet<number>;
}

export function uses(formula: Formula<unknown>, op: "bind" | "within"): boolean {
  return formula.op === op || (formula.op !== "atom" && formula.args.some((arg) => uses(arg, op)));
}

/** A run before its first event, to be copied for each case. */
export function compile(formula: Formula<Kinds | Condition>, scope: Scope): Run {
  const values = scope.quantified.map(() => undefined);
  const exact = uses(formula, "bind") ? undefined : automatonRun(formula, scope, values);
  if (exact) return exact;
  const tested = mapAtoms(formula, (term): Formula<Atom> => {
    if (term.kind === "condition")
      return { op: "atom", atom: { test: testOf(term, scope), relates: term.relates === true } };
    return { op: "atom", atom: { test: ({ kind }) => term.steps.has(kind), relates: false } };
  });
  return new ProgressionRun(new Progression(tested), values);
}

function automatonRun(formula: Formula<Kinds | Condition>, scope: Scope, values: Values): Run | undefined {
  const written = atomsOf(formula).filter((term) => term.kind === "condition");
  const texts = written.map(({ guard }) => printGuard(guard));
  const propositions = new Map<number, Proposition>();
  const resolved = mapAtoms(formula, (term): Formula => {
    if (term.kind === "step") return { op: "atom", atom: term };
    const comparison = texts.indexOf(printGuard(term.guard));
    return { op: "atom", atom: cached(propositions, comparison, () => ({ kind: "data", comparison })) };
  });
  const alphabet = new Alphabet(resolved);
  const automaton =
    propositions.size <= MAX_CONDITIONS && automatonOf(resolved, alphabet, new Budget(MAX_STATES));
  if (!automaton) return undefined;
  const tests = alphabet.conditions.flatMap((each) =>
    each.kind === "data" ? testOf(written[each.comparison], scope) : [],
  );
  // Most events leave a state in the same way whatever their attributes, which then need not be read.
  const readsData = Uint8Array.from({ length: automaton.size * alphabet.kinds }, (_, index) => {
    const [state, kind] = [Math.floor(index / alphabet.kinds), index % alphabet.kinds];
    for (let valuation = 1; valuation < 2 ** tests.length; valuation++)
      if (automaton.target(state, alphabet.letter(kind, valuation)) !== automaton.target(state, kind))
        return 1;
    return 0;
  });
  const kinds = Array.from(
    { length: Math.max(-1, ...alphabet.kindOf.keys()) + 1 },
    (_, step) => alphabet.kindOf.get(step) ?? OTHER,
  );
  const kindAt = ({ kind }: Position): number => (kind >= 0 && kind < kinds.length ? kinds[kind] : OTHER);
  const heeds = (state: number, position: Position): boolean =>
    readsData[state * alphabet.kinds + kindAt(position)] === 1;
  const next = (state: number, position: Position, own: Values): number => {
    let valuation = 0;
    if (heeds(state, position))
      for (let bit = 0; bit < tests.length; bit++) if (tests[bit](position, own)) valuation |= 1 << bit;
    return automaton.target(state, alphabet.letter(kindAt(position), valuation));
  };
  return new AutomatonRun(automaton, { heeds, next }, values);
}
