import type { Run } from "../../../net/net.js";
import type { Budget } from "../../../analysis/budget.js";
import type { DataNet } from "../../data/analysis/data-net.js";
import { valuedGraphOf } from "../../data/analysis/valued-graph.js";
import type { StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { firstFinal } from "../../../analysis/search/witness.js";
import { compareLanguages, CONFIRM_SHARE, type Surplus } from "./compare.js";
import { searchInclusion } from "./inclusion.js";
import {
  both,
  SILENT,
  startingWith,
  wordOf,
  type LabelledNet,
  type Pair,
  type Word,
} from "./labelled-net.js";

/** The search with data, in each direction. It seldom ends on a large net, so most is kept for the fallback. */
const WITH_DATA_SHARE = 1 / 8;
/** The fallback, a comparison without data, runs once for both directions. */
const WITHOUT_DATA_SHARE = 1 / 2;

export type LabelledDataNet = DataNet & LabelledNet;

/** Like `compareLanguages`, for the runs that the guards allow. */
export function compareDataLanguages(nets: Pair<LabelledDataNet>, budget: Budget): Pair<Surplus> {
  let withoutData: Pair<Surplus> | undefined;
  return both(nets, (ours, side) => {
    const share = budget.fraction(WITH_DATA_SHARE);
    const languages = both(startingWith(nets, side), (net) => ({
      graph: valuedGraphOf(net, share),
      letterOf: (step: number) => net.letters[step],
    }));
    const confirm = (word: Word): Run | undefined => {
      const run =
        runWithData(nets[1 - side], word, budget) === "impossible" && runWithData(ours, word, budget);
      return Array.isArray(run) ? run : undefined;
    };
    const found = searchInclusion(languages, share, { confirm });
    if (found) return found;
    // Guards only take runs away, so a word that the other net lacks without them needs just values that fit.
    const plain = (withoutData ??= compareLanguages(nets, budget.fraction(WITHOUT_DATA_SHARE)))[side];
    const run = plain && plain !== "included" ? runWithData(ours, wordOf(ours, plain), budget) : undefined;
    return run === "impossible" ? undefined : run;
  });
}

function runWithData(net: LabelledDataNet, word: Word, whole: Budget): Run | "impossible" | undefined {
  const budget = whole.fraction(CONFIRM_SHARE);
  const data = valuedGraphOf(net, budget);
  const graph: StateGraph = {
    initial: [0, ...data.initial],
    isFinal: ([done, ...state]) => done === word.length && data.isFinal(state),
    successors: ([done, ...state], emit) =>
      data.successors(state, (step, next) => {
        if (net.letters[step] === SILENT) return emit(step, [done, ...next]);
        return net.letters[step] !== word[done] || emit(step, [done + 1, ...next]);
      }),
  };
  const space = new StateSpace(graph);
  const end = firstFinal(space, budget);
  if (end === undefined) return space.complete ? "impossible" : undefined;
  return space.pathTo(end).map(({ step }) => ({ transition: step }));
}
