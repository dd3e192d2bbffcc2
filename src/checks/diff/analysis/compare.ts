import type { Run } from "../../../net/net.js";
import { TokenGame } from "../../../net/token-game.js";
import type { Budget } from "../../../analysis/budget.js";
import { MarkingGraph } from "../../../analysis/search/marking-graph.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { atRandom, towardsTheEnd, walk, type Strategy } from "../../../analysis/search/walk.js";
import { blocksIn } from "./block.js";
import { fold, FOLD_SHARE } from "./fold.js";
import { searchInclusion, type Language } from "./inclusion.js";
import {
  both,
  SILENT,
  startingWith,
  wordOf,
  type LabelledNet,
  type Pair,
  type Word,
} from "./labelled-net.js";
import { normalForm } from "./normal-form.js";
import { runWith } from "./membership.js";
import { haveSameShape } from "./same-shape.js";
import { StandIns } from "./stand-ins.js";
import { isPartOf } from "./sub-net.js";
import { unfold } from "./unfold.js";

/** A completed run of one net whose word the other lacks; or the proof that there is none; or no answer. */
export type Surplus = Run | "included" | undefined;

/** Enough for the plain search, whose words are shortest, to settle an ordinary model. */
const FIRST_TRY_STATES = 4000;
const WALKS = 32;

/**
 * The share of the budget that each method gets in each direction. They add up to about a half, so that
 * a hard direction leaves the other its turn. Every method first gets a short try, since any may settle a
 * pair at once. The folded and the plain search then get the rest.
 */
const SHARES = { firstPlain: 1 / 16, shortTry: 1 / 32, walks: 1 / 16, lastFolded: 1 / 6, lastPlain: 1 / 8 };
/** Checking one word is a small search, and many words may need it. */
export const CONFIRM_SHARE = 1 / 16;
/** Of the walks' share, for each of two passes over their words; the last third is for making them. */
const PASS_SHARE = 1 / 3;

/** For each net, what it can do and the other cannot. */
export function compareLanguages(
  nets: Pair<LabelledNet>,
  budget: Budget,
  firstTry = FIRST_TRY_STATES,
): Pair<Surplus> {
  if (haveSameShape(nets)) return ["included", "included"];
  const anyNumber = both(nets, (net) => withSinglePlacesAs("many", net));
  const normalForms = both(anyNumber, (net) => normalForm(net, budget));
  if (haveSameShape(normalForms)) return ["included", "included"];
  const byShape: Method = (side, share) =>
    isPartOf(normalForms[side], normalForms[1 - side], share) ? "included" : undefined;

  const comparison = new Comparison(nets, anyNumber, budget);
  const methods: [Method, number][] = [
    [comparison.plainSearch, Math.min(firstTry, budget.states * SHARES.firstPlain)],
    [comparison.foldedSearch, budget.states * SHARES.shortTry],
    [byShape, budget.states * SHARES.shortTry],
    [comparison.cappedSearch, budget.states * SHARES.shortTry],
    [comparison.walks, budget.states * SHARES.walks],
    [comparison.foldedSearch, budget.states * SHARES.lastFolded],
    [comparison.plainSearch, budget.states * SHARES.lastPlain],
  ];
  const results: [Surplus, Surplus] = [undefined, undefined];
  for (const [method, states] of methods)
    for (const side of [0, 1] as const) results[side] ??= method(side, budget.share(states));
  return results;
}

type Method = (side: 0 | 1, budget: Budget) => Surplus;

interface Folded {
  readonly nets: Pair<LabelledNet>;
  readonly standIns: StandIns;
  readonly hasInclusiveBlocks: Pair<boolean>;
}

class Comparison {
  private folded?: Folded;

  constructor(
    private readonly nets: Pair<LabelledNet>,
    /** The same nets, in which tokens may pile up on every flow. */
    private readonly anyNumber: Pair<LabelledNet>,
    private readonly budget: Budget,
  ) {}

  readonly plainSearch: Method = (side, budget) =>
    this.search(
      both(this.nets, (net) => withSinglePlacesAs(undefined, net)),
      side,
      budget,
    );

  /** For a faulty process in which tokens multiply, so that the plain search never gets far. */
  readonly cappedSearch: Method = (side, budget) =>
    this.nets.some(({ net }) => net.places.some(({ holds }) => holds === "single"))
      ? this.search(this.anyNumber, side, budget)
      : undefined;

  readonly foldedSearch: Method = (side, budget) => {
    const { nets, standIns, hasInclusiveBlocks } = (this.folded ??= foldBoth(this.nets, this.budget));
    const languages = startingWith(both(nets, languageOf), side);
    const result = searchInclusion(languages, budget, {
      lengthOf: standIns.lengthOf,
      confirm: (word) => firstFound(standIns.realWords(word), (real) => this.confirm(side, real)),
    });
    // A folded inclusive block is exact only if it never gets a second token. The search has shown that
    // for the first net, but has seen only a part of the second.
    const needsSafety = result === "included" && hasInclusiveBlocks[1 - side];
    return needsSafety && !new StateSpace(languages[1].graph).explore(budget).complete ? undefined : result;
  };

  /** For a difference that lies too deep for a search. Finding none proves nothing. */
  readonly walks: Method = (side, budget) => {
    const labelled = this.anyNumber[side];
    const { net } = labelled;
    const game = new TokenGame(net);
    const strategies = [
      towardsTheEnd(net),
      ...Array.from({ length: WALKS }, (_, seed) => biasedAtRandom(labelled, seed)),
    ];
    const words = strategies
      .map((strategy) => walk(game, net.initial, strategy, budget, (marking) => game.isFinal(marking)))
      .filter(({ marking }) => game.isFinal(marking))
      .map(({ run }) => ({ run, word: wordOf(labelled, run) }))
      .sort((a, b) => a.word.length - b.word.length);
    // Short words make better examples, but costly ones must not keep the others from their turn.
    const statesEach = Math.max(budget.states / WALKS, 4 * net.transitions.length);
    return firstFound([words, words.toReversed()], (list) => {
      const pass = budget.fraction(PASS_SHARE);
      const isOursAlone = (word: Word): boolean =>
        !pass.exhausted && runWith(this.anyNumber[1 - side], word, pass.share(statesEach)) === "impossible";
      return list.find(({ word }) => isOursAlone(word))?.run;
    });
  };

  private search(nets: Pair<LabelledNet>, side: 0 | 1, budget: Budget): Surplus {
    const languages = startingWith(both(nets, languageOf), side);
    return searchInclusion(languages, budget, { confirm: (word) => this.confirm(side, word) });
  }

  /** Every word that is reported is checked on the nets as they were given. */
  private confirm(side: 0 | 1, word: Word): Run | undefined {
    const budget = this.budget.fraction(CONFIRM_SHARE);
    if (runWith(this.anyNumber[1 - side], word, budget) !== "impossible") return undefined;
    const run = runWith(this.anyNumber[side], word, budget);
    return run === "impossible" ? undefined : run;
  }
}

/** Some walks keep to tasks, which gets them past many early exits; some keep to silent steps. */
function biasedAtRandom({ net, letters }: LabelledNet, seed: number): Strategy {
  const pick = atRandom(net, seed);
  const bias = seed % 3;
  return (enabled) => {
    const liked = enabled.filter((index) => bias === 0 || (letters[index] === SILENT) === (bias === 1));
    return pick(liked.length > 0 ? liked : enabled);
  };
}

function foldBoth(nets: Pair<LabelledNet>, budget: Budget): Folded {
  const folded = both(nets, (net) => fold(net, budget.fraction(FOLD_SHARE), ["parallel", "inclusive"]));
  const hasInclusiveBlocks = both(folded, ({ transitions }) =>
    blocksIn([...transitions].map(({ block }) => block)).some(({ kind }) => kind === "inclusive"),
  );
  const lastLetter = nets.flatMap(({ letters }) => letters).reduce((a, b) => Math.max(a, b), 0);
  const standIns = new StandIns(folded, lastLetter + 1);
  return { nets: both(folded, unfold), standIns, hasInclusiveBlocks };
}

function languageOf({ net, letters }: LabelledNet): Language {
  return { graph: new MarkingGraph(net), letterOf: (step) => letters[step] };
}

/** A second token on a flow is a fault, but the case goes on and its tasks count. */
function withSinglePlacesAs(holds: "many" | undefined, { net, letters }: LabelledNet): LabelledNet {
  const places = net.places.map((place) => (place.holds === "single" ? { ...place, holds } : place));
  return { net: { ...net, places }, letters };
}

function firstFound<T, U>(items: readonly T[], find: (item: T) => U | undefined): U | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
