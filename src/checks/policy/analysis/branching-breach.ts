import { TokenGame } from "../../../net/token-game.js";
import type { Edge, StateSpace } from "../../../analysis/search/state-space.js";
import type { Abstraction } from "./abstraction.js";
import { joinSegments, stepAfter } from "./blame.js";
import { cheapestPath } from "../../../analysis/project/cheapest.js";
import type { Core } from "./ctl-core.js";
import { SETTLE } from "./kripke.js";
import type { Labelling } from "./labelling.js";
import { NO_STEP, type Breach } from "./subject.js";

/** A labelled search of a `Kripke` graph. */
export interface Labelled {
  readonly abstraction: Abstraction;
  readonly space: StateSpace;
  readonly labelling: Labelling;
}

/** A run to where a false formula goes wrong, as far as one run can show it. Undefined if it is no real run. */
export function branchingBreach(labelled: Labelled, formula: Core): Breach | undefined {
  const { abstraction, space } = labelled;
  const shown = evidence(labelled, formula, false, 0);
  const count = shown.filter(({ step }) => step !== SETTLE).length;
  if (count === 0) return { kind: "branching", run: [], lostAt: -1, values: new Map() };
  const path = shown
    .concat(onward(labelled, shown[shown.length - 1].to))
    .filter(({ step }) => step !== SETTLE);
  const segments = abstraction.realize(
    [0, ...path.map(({ to }) => to)].map((index) => space.state(index).slice(1)),
    path.map(({ step }) => step),
  );
  if (!segments) return undefined;
  const { run, starts, values } = joinSegments(segments);
  const decidedAt = starts[count - 1] + abstraction.choiceWithin(path[count - 1].step);
  const lostAt = stepAfter(abstraction.subject, run, decidedAt);
  const prefix = run.slice(0, lostAt + 1);
  if (!new TokenGame(abstraction.subject.net).replay(prefix)) return undefined;
  return { kind: "branching", run: prefix, lostAt, decidedAt, values };
}

/** The path that shows a formula to have a value in a state. A claim on all paths has none. */
function evidence(labelled: Labelled, formula: Core, value: boolean, from: number): Edge[] {
  const { space, labelling } = labelled;
  if (formula.op === "atom") return [];
  const { op, args } = formula;
  if (op === "not") return evidence(labelled, args[0], !value, from);
  if (op === "and") {
    const reasons = value ? args : args.filter((arg) => !labelling.of(arg).maybe[from]);
    const paths = reasons.map((arg) => evidence(labelled, arg, value, from));
    return paths.find((path) => path.length > 0) ?? [];
  }
  if (!value || (op !== "until" && op !== "next")) return [];
  const goal = args[args.length - 1];
  const isGoal = labelling.of(goal).sure;
  const mayPass = op === "until" ? labelling.of(args[0]).sure : undefined;
  const path =
    mayPass && isGoal[from]
      ? []
      : cheapestPath(space, {
          from,
          cost: ({ step, to }) => (mayPass?.[to] ? costOf(labelled, step) : undefined),
          lastCost: ({ step, to }) => (isGoal[to] ? costOfChoice(labelled, step) : undefined),
        });
  if (!path) return [];
  return path.concat(evidence(labelled, goal, true, path.at(-1)?.to ?? from));
}

/** A way on to the end, in which to look for the step that follows a choice. */
function onward(labelled: Labelled, from: number): Edge[] {
  const { space, abstraction } = labelled;
  const pathTo = (isLast: (edge: Edge) => boolean): Edge[] | undefined =>
    cheapestPath(space, {
      from,
      cost: ({ step }) => costOf(labelled, step),
      lastCost: (edge) => (isLast(edge) ? costOf(labelled, edge.step) : undefined),
    });
  const makesAStep = ({ step }: Edge): boolean =>
    step !== SETTLE &&
    abstraction.projection
      .lift([{ transition: step }])
      .some(({ transition }) => abstraction.subject.steps[transition] !== NO_STEP);
  return pathTo(({ to }) => space.isFinal(to)) ?? pathTo(makesAStep) ?? [];
}

function costOf({ abstraction }: Labelled, step: number): number {
  return step === SETTLE ? 0 : abstraction.costOf(step);
}

function costOfChoice({ abstraction }: Labelled, step: number): number {
  return step === SETTLE ? 0 : abstraction.choiceWithin(step) + 1;
}
