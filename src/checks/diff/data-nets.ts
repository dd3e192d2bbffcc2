import type { Budget } from "../../analysis/budget.js";
import { solve, type Solution } from "../data/analysis/solve.js";
import { firingTransitionsOf } from "../data/analysis/valued-graph.js";
import { compareLanguages } from "./analysis/compare.js";
import { compareDataLanguages } from "./analysis/data-sequences.js";
import { both, SILENT, type Pair } from "./analysis/labelled-net.js";
import type { VariableDomain } from "../../model/settings.js";
import { all, namesOf, not, TRUE, type Guard, type Variable } from "../../expr/guard.js";
import { printGuard, printValue } from "../../expr/print.js";
import { adjacencyOf, reachable } from "../../net/graph.js";
import { markedPlaces } from "../../net/marking.js";
import { outputsOf } from "../../net/net.js";
import { readData, type GuardedWrite, type NetData } from "../data/pnml/data.js";
import type { Change } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import { labelledNet, type Numbering } from "./matching.js";
import { pairBy } from "./pairing.js";
import { doubt, isUnchanged, merged, UNCHANGED, type Outcome } from "./outcome.js";
import { sequenceOutcome } from "./sequences.js";
import { valuesInWords } from "./values.js";
import type { ComparedModel } from "./version.js";

const DEAD_STEPS_SHARE = 1 / 16;

const NO_DATA: NetData = { variables: [], actions: [], problems: [] };
const NO_ACTION: GuardedWrite = { guard: TRUE, writes: [] };

/** A transition with what it does to the variables. */
interface Step {
  readonly index: number;
  readonly element: SourceElement;
  readonly letter: number;
  readonly guard: Guard;
  readonly writes: readonly string[];
  /** Equal for steps that are known to do the same to the variables. */
  action: string;
}

/** Compares two nets of which at least one has guards. */
export function compareDataNets(
  models: Pair<ComparedModel>,
  letters: Numbering,
  configured: ReadonlyMap<string, VariableDomain>,
  budget: Budget,
): Outcome {
  const name = quote(models[1].element);
  const data = both(models, ({ pnml }) => (pnml ? readData(pnml, configured) : NO_DATA));
  const problem = data.flatMap(({ problems }) => problems).at(0);
  if (problem || models.some(({ process }) => process)) {
    const reason = problem?.reason ?? "guards are not compared with a BPMN process";
    return doubt(`what changed in ${name}: ${reason}. --no-data compares the control flow alone`);
  }
  const nets = both(models, (model, side) => ({ ...labelledNet(model, letters), ...data[side] }));
  const steps = both(nets, stepsOf);
  const { pairs } = pairBy(
    steps,
    ({ letter, element }) => `${letter} ${element.id}`,
    ({ letter, action }) => `${letter} ${action}`,
    ({ letter, element }) => (letter === SILENT ? element.label : String(letter)),
  );
  const variables = compareVariables(data, models[1].element);
  const guards = merged(pairs.map((pair) => compareSteps(pair, nets, budget)));

  // Nets that allow the same sequences of actions, silent ones included, allow the same values too.
  const actions = new Map([[`${SILENT} ${actionOf(NO_ACTION)}`, SILENT]]);
  const withActions = both(nets, ({ net }, side) => ({
    net,
    letters: steps[side].map(({ letter, action }) => {
      const key = `${letter} ${action}`;
      return actions.get(key) ?? actions.set(key, actions.size).size - 1;
    }),
  }));
  let sameActions = compareLanguages(withActions, budget.share(budget.states / 2));
  if (isUnchanged(variables) && sameActions.some((surplus) => surplus !== "included")) {
    // A transition that its guard never lets fire adds nothing.
    const live = both(withActions, ({ net, letters: own }, side) => {
      const fires = firingTransitionsOf(nets[side], budget.fraction(DEAD_STEPS_SHARE));
      const isLive = (_: unknown, index: number): boolean => fires?.has(index) ?? true;
      return { net: { ...net, transitions: net.transitions.filter(isLive) }, letters: own.filter(isLive) };
    });
    if (live.some(({ letters: own }, side) => own.length < steps[side].length)) {
      const found = compareLanguages(live, budget.fraction(DEAD_STEPS_SHARE));
      sameActions = both(sameActions, (surplus, side) => (found[side] === "included" ? "included" : surplus));
    }
  }
  const isKept = (side: 0 | 1): boolean => isUnchanged(variables) && sameActions[side] === "included";
  if (isKept(0) && isKept(1)) return UNCHANGED;

  const surplus = both(compareDataLanguages(nets, budget), (found, side) =>
    isKept(side) ? "included" : found,
  );
  const outcome = merged([sequenceOutcome(models, letters, surplus, budget), guards, variables]);
  return isUnchanged(outcome)
    ? doubt(
        `whether ${name} allows the same values: its sequences are the same, but its guards are laid out differently`,
      )
    : outcome;
}

/** A net without the transitions that its guards are proved never to let fire. */
export function firingPartOf(
  model: ComparedModel,
  configured: ReadonlyMap<string, VariableDomain>,
  budget: Budget,
): ComparedModel {
  const { net, steps, pnml } = model;
  const fires = pnml && firingTransitionsOf({ net, ...readData(pnml, configured) }, budget);
  const isLive = (_: unknown, index: number): boolean => fires?.has(index) ?? true;
  return {
    ...model,
    net: { ...net, transitions: net.transitions.filter(isLive) },
    steps: steps.filter(isLive),
  };
}

type GuardedNet = NetData & ReturnType<typeof labelledNet>;

function stepsOf({ net, letters, actions }: GuardedNet): Step[] {
  return net.transitions.map(({ source }, index) => {
    const { guard, writes } = actions[index] ?? NO_ACTION;
    const element = source as SourceElement;
    return {
      index,
      element,
      letter: letters[index],
      guard,
      writes: writes.toSorted(),
      action: actionOf({ guard, writes }),
    };
  });
}

function actionOf({ guard, writes }: GuardedWrite): string {
  return JSON.stringify([printGuard(guard), writes.toSorted()]);
}

/** Gives the new step the action of the old one, if they only differ in how the guard is written. */
function compareSteps(steps: Pair<Step>, nets: Pair<GuardedNet>, budget: Budget): Outcome {
  const [before, after] = steps;
  const at = after.element;
  if (before.action === after.action) return UNCHANGED;
  if (String(before.writes) !== String(after.writes))
    return { changes: [{ kind: "writes", at, before: before.writes, after: after.writes }], doubts: [] };

  const variables = [
    ...new Map(nets.flatMap((net) => net.variables).map((each) => [each.name, each])).values(),
  ];
  const mentioned = new Set(steps.flatMap(({ guard }) => namesOf(guard, "read")));
  const withGaps = variables.map((variable) => ({
    ...variable,
    nullable:
      mentioned.has(variable.name) && steps.some((step, side) => mayLackValue(variable, step, nets[side])),
  }));
  const written = after.writes.map((name): Guard => ({
    kind: "defined",
    variable: { kind: "variable", name, written: true },
  }));
  const outcomes = both(steps, ({ guard }, side): Outcome => {
    const only = all([guard, not(steps[1 - side].guard)]);
    const attempt = (domains: Variable[]): Solution =>
      solve(all([only, ...written]), domains, budget.share(budget.states / 16));
    const plain = attempt(variables);
    const solution = plain.verdict === "unsatisfiable" ? attempt(withGaps) : plain;
    if (solution.verdict === "unsatisfiable") return UNCHANGED;
    if (solution.verdict !== "satisfiable")
      return doubt(`whether the guard of ${quote(at)} allows the same values: it is too hard to compare`);
    return {
      changes: [{ kind: "guard", at, opens: side === 1, values: valuesInWords(only, solution.values) }],
      doubts: [],
    };
  });
  if (outcomes.every(isUnchanged)) after.action = before.action;
  return merged(outcomes.toReversed());
}

/** False when the step has an input that no token comes to before the variable is written. */
function mayLackValue({ name, initial }: Variable, { index }: Step, { net, actions }: GuardedNet): boolean {
  if (initial !== null) return false;
  const { consumers } = adjacencyOf(net);
  const fromNothing = net.transitions.filter(({ consume }) => consume.length === 0).flatMap(outputsOf);
  const unwritten = reachable([...markedPlaces(net.initial), ...fromNothing], (place) =>
    consumers[place].flatMap((each) =>
      actions[each]?.writes.includes(name) ? [] : outputsOf(net.transitions[each]),
    ),
  );
  return net.transitions[index].consume.every(({ place }) => unwritten.has(place));
}

function compareVariables(data: Pair<NetData>, at: SourceElement): Outcome {
  const guarded = both(data, ({ variables, actions }) => {
    const names = new Set(actions.flatMap((action) => namesOf(action?.guard ?? TRUE)));
    return variables.filter(({ name }) => names.has(name));
  });
  const changes = pairBy(guarded, ({ name }) => name).pairs.flatMap((pair): Change[] => {
    const [before, after] = both(pair, variableInWords);
    return before === after ? [] : [{ kind: "variable", at, name: pair[1].name, before, after }];
  });
  return { changes, doubts: [] };
}

function variableInWords({ domain, initial = null }: Variable): string {
  const { min, max }: { min?: number; max?: number; type: string } = domain;
  return [
    domain.type === "enum"
      ? `one of ${domain.values.map(printValue).join(", ")}`
      : `${domain.type === "integer" ? "an" : "a"} ${domain.type}`,
    ...(min === undefined ? [] : [`from ${min}`]),
    ...(max === undefined ? [] : [`up to ${max}`]),
    initial === null ? "that starts without a value" : `that starts at ${printValue(initial)}`,
  ].join(" ");
}
