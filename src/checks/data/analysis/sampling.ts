import { bind } from "../../../expr/evaluate.js";
import { FALSE, TRUE, type Valuation } from "../../../expr/guard.js";
import { placesAfter } from "../../../net/graph.js";
import { markedPlaces } from "../../../net/marking.js";
import { outputsOf, type Marking } from "../../../net/net.js";
import { cached } from "../../../util/collections.js";
import { nthRandom } from "../../../util/hash.js";
import type { Budget } from "../../../analysis/budget.js";
import { bottomComponents } from "../../../analysis/search/components.js";
import type { State, StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace, type Edge } from "../../../analysis/search/state-space.js";
import { shortestCycle, stepsTaken } from "../../../analysis/search/witness.js";
import type { DataNet } from "./data-net.js";
import type { DataFault, DataFaultSearch } from "./fault-search.js";
import { searchRelaxed } from "./relax.js";
import { solve } from "./solve.js";

const SUSPECTS = 30;
const WALKS = 150;
const STEPS_PER_TRANSITION = 4;
const STATES_PER_PROOF = 2000;

/**
 * Looks for a fault where only sample values can be tried. The run to it is real, and that the case
 * cannot finish from there is proved without sampling. Finding none proves nothing.
 */
export function faultFromSamples(search: DataFaultSearch, budget: Budget): DataFault | undefined {
  const { space, graph, dataNet } = search;
  const suspects = bottomComponents(space).filter((states) => !states.some((index) => space.isFinal(index)));
  for (const [first] of suspects.slice(0, SUSPECTS)) {
    const loop = shortestCycle(space, first);
    const fault = faultAfter(search, space, [...space.pathTo(first), ...loop], budget);
    if (fault) return fault;
  }
  // Once a walk has found a fault, the others look only for a shorter run.
  let best: DataFault | undefined;
  for (let seed = 0; seed < WALKS && !budget.exhausted; seed++) {
    const steps = best
      ? best.run.steps.length - 1
      : STEPS_PER_TRANSITION * (dataNet.net.transitions.length + 2);
    const walked = new StateSpace(oneWayThrough(graph, seed)).explore(budget, (index) => index < steps);
    const last = walked.size - 1;
    const closing =
      walked.degree(last) > 0 ? [{ from: last, step: walked.step(last, 0), to: walked.target(last, 0) }] : [];
    const path = [...walked.pathTo(last), ...closing];
    const fault = faultAfter(search, walked, path, budget);
    let sooner: DataFault | undefined;
    for (let length = 1; fault && !sooner && length < path.length; length++)
      sooner = faultAfter(search, walked, path.slice(0, length), budget);
    best = sooner ?? fault ?? best;
  }
  return best;
}

/** The graph with one move from each state: first a transition at random, then one of its outcomes. */
function oneWayThrough(graph: StateGraph, seed: number): StateGraph {
  let draws = 0;
  const below = (limit: number): number => nthRandom(seed, draws++) % Math.max(limit, 1);
  return {
    initial: graph.initial,
    isFinal: (state) => graph.isFinal(state),
    successors(state, emit) {
      const moves = new Map<number, State[]>();
      graph.successors(state, (step, next) => {
        cached(moves, step, () => []).push(next);
        return true;
      });
      const move = [...moves].at(below(moves.size));
      if (move) emit(move[0], move[1][below(move[1].length)]);
      return "cut";
    },
  };
}

/** The fault at the end of a path, if the case is stuck there, or has gone round a loop and cannot finish. */
function faultAfter(
  search: DataFaultSearch,
  space: StateSpace,
  path: readonly Edge[],
  budget: Budget,
): DataFault | undefined {
  const { dataNet, graph, tokens } = search;
  const end = path.at(-1)?.to ?? 0;
  const followed = budget.exhausted || space.isFinal(end) ? undefined : search.follow(path, space);
  if (!followed) return undefined;
  const markingAt = (index: number): Marking => graph.markingOf(space.state(index));
  const marking = markingAt(end);
  const enabled = tokens.enabled(marking);
  if (enabled.every((index) => isStopped(dataNet, index, followed.values, budget)))
    return { kind: "deadlock", ...followed, loop: 0, blocked: enabled };

  const entry = path.findLastIndex(({ from }) => markingAt(from).join() === marking.join());
  if (entry < 0) return undefined;
  const future = searchRelaxed(
    startingFrom(dataNet, marking, followed.values),
    budget.share(STATES_PER_PROOF),
  );
  const states = Array.from({ length: future.size }, (_, index) => index);
  if (!future.complete || states.some((index) => future.isFinal(index))) return undefined;
  const fired = stepsTaken(future);
  const waiting = new Set(path.slice(entry).flatMap(({ from }) => tokens.enabled(markingAt(from))));
  return {
    kind: "livelock",
    ...followed,
    loop: path.length - entry,
    blocked: [...waiting].filter((index) => !fired.has(index)),
  };
}

function isStopped(
  { actions, variables }: DataNet,
  transition: number,
  values: Valuation,
  budget: Budget,
): boolean {
  const guard = bind(actions.at(transition)?.guard ?? TRUE, ({ name, written }) =>
    written ? undefined : values.get(name),
  );
  return solve(guard, variables, budget).verdict === "unsatisfiable";
}

/** What no token can reach any more writes nothing, which turns more variables into constants. */
function startingFrom({ net, variables, actions }: DataNet, initial: Marking, values: Valuation): DataNet {
  const spontaneous = net.transitions.filter(({ consume }) => consume.length === 0);
  const ahead = placesAfter(net, [...markedPlaces(initial), ...spontaneous.flatMap(outputsOf)]);
  return {
    net: { ...net, initial },
    variables: variables.map((variable) => ({ ...variable, initial: values.get(variable.name) })),
    actions: net.transitions.map(({ consume }, index) =>
      consume.every(({ place }) => ahead.has(place)) ? actions.at(index) : { guard: FALSE, writes: [] },
    ),
  };
}
