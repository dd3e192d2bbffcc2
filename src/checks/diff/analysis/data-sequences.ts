import type { Run } from "../../../net/net.js";
import type { Budget } from "../../../analysis/budget.js";
import { DataGraph } from "../../data/analysis/data-graph.js";
import type { DataNet } from "../../data/analysis/data-net.js";
import type { StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { firstFinal } from "../../../analysis/search/witness.js";
import { compareLanguages, type Surplus } from "./compare.js";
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

export type LabelledDataNet = DataNet & LabelledNet;

/** Like `compareLanguages`, for the runs that the guards allow. */
export function compareDataLanguages(nets: Pair<LabelledDataNet>, budget: Budget): Pair<Surplus> {
  let withoutData: Pair<Surplus> | undefined;
  return both(nets, (ours, side) => {
    const share = budget.share(budget.states / 8);
    const languages = both(startingWith(nets, side), (net) => ({
      graph: new DataGraph(net, share),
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
    const plain = (withoutData ??= compareLanguages(nets, budget.share(budget.states / 2)))[side];
    const run = plain && plain !== "included" ? runWithData(ours, wordOf(ours, plain), budget) : undefined;
    return run === "impossible" ? undefined : run;
  });
}

function runWithData(net: LabelledDataNet, word: Word, whole: Budget): Run | "impossible" | undefined {
  const budget = whole.share(whole.states / 16);
  const data = new DataGraph(net, budget);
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
