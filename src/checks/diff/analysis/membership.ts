import { endPlacesOf } from "../../../net/borders.js";
import { adjacencyOf, reachable } from "../../../net/graph.js";
import { markingOf, tokensOn } from "../../../net/marking.js";
import { inputsOf, isPlain, type Firing, type Run } from "../../../net/net.js";
import { TokenGame } from "../../../net/token-game.js";
import { groupBy } from "../../../util/collections.js";
import type { Budget } from "../../../analysis/budget.js";
import { CounterAbstraction } from "../../../analysis/search/counter-abstraction.js";
import type { Emit, State, StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { firstFinal } from "../../../analysis/search/witness.js";
import { SILENT, type LabelledNet, type Word } from "./labelled-net.js";
import { NeededMoves } from "./needed-moves.js";

const WORK_PER_NODE = 100;

/** A completed run of the net with this word, replayed; or the proof that there is none; or no answer. */
export function runWith(labelled: LabelledNet, word: Word, budget: Budget): Run | "impossible" | undefined {
  const { places, transitions } = labelled.net;
  budget.work(WORK_PER_NODE * (places.length + transitions.length));
  const game = new TokenGame(labelled.net);
  const needed = new NeededMoves(labelled, game, budget);
  for (const exactUpTo of [1, 3, word.length + 4]) {
    const graph = new WordGraph(labelled, word, game, needed, exactUpTo);
    const space = new StateSpace(graph);
    const end = firstFinal(space, budget);
    if (end === undefined) return space.complete ? "impossible" : undefined;
    const run = space.pathTo(end).map(({ step }) => graph.firings[step]);
    const last = game.replay(run);
    if (last && game.isFinal(last)) return run;
  }
  return undefined;
}

/**
 * A state is how much of the word is done, then a marking. Where tokens may pile up, a count above
 * `exactUpTo` stands for all larger ones. The graph has every real run and more, so a word that it lacks is
 * impossible, and a run that it has must be replayed.
 */
class WordGraph implements StateGraph {
  readonly initial: State;
  /** By step. */
  readonly firings: Firing[];
  private readonly withLetter: Map<number, number[]>;
  private readonly counters: CounterAbstraction;
  private readonly useful: ReadonlySet<number>;

  constructor(
    private readonly labelled: LabelledNet,
    private readonly word: Word,
    private readonly game: TokenGame,
    private readonly needed: NeededMoves,
    exactUpTo: number,
  ) {
    const { net, letters } = labelled;
    this.initial = [0, ...net.initial];
    this.firings = letters.map((_, transition) => ({ transition }));
    this.withLetter = groupBy(letters.keys(), (transition) => letters[transition]);
    this.counters = new CounterAbstraction(net, exactUpTo + 1);
    this.useful = usefulPlaces(labelled, new Set(word));
  }

  isFinal([done, ...marking]: State): boolean {
    return done === this.word.length && this.game.isFinal(marking);
  }

  successors([done, ...marking]: State, emit: Emit): undefined {
    const moves =
      done < this.word.length
        ? this.needed.towards(marking, this.withLetter.get(this.word[done]) ?? [])
        : this.needed.towardsTheEnd(marking);
    for (const transition of moves) {
      const isSilent = this.labelled.letters[transition] === SILENT;
      if (isSilent && this.addsOnlyUselessTokens(transition)) continue;
      for (const firing of this.firingsOf(transition)) {
        const step = firing.chosen ? this.firings.push(firing) - 1 : transition;
        for (const next of this.counters.outcomes(marking, transition, this.game.fire(marking, firing)))
          if (!emit(step, [isSilent ? done : done + 1, ...next])) return;
      }
    }
  }

  private addsOnlyUselessTokens(index: number): boolean {
    const transition = this.labelled.net.transitions[index];
    const [taken, put] = [markingOf(transition.consume), markingOf(transition.produce)];
    return (
      isPlain(transition) &&
      transition.consume.every(({ place, weight }) => tokensOn(put, place) === weight) &&
      transition.produce.every(({ place }) => tokensOn(taken, place) > 0 || !this.useful.has(place))
    );
  }

  /** A useless branch of an inclusive split is taken only to have taken one. */
  private *firingsOf(transition: number): Generator<Firing> {
    const { scatter } = this.labelled.net.transitions[transition];
    if (!scatter?.length) return yield { transition };
    const subsets: number[][] = [[]];
    for (const place of scatter) {
      if (!this.useful.has(place)) yield { transition, chosen: [place] };
      else {
        for (let i = 0, count = subsets.length; i < count; i++) {
          subsets.push([...subsets[i], place]);
          yield { transition, chosen: subsets.at(-1) };
        }
      }
    }
  }
}

/** The places from which a token can help to fire a letter of the word, a join or the end. A run needs no others. */
function usefulPlaces({ net, letters }: LabelledNet, wanted: ReadonlySet<number>): Set<number> {
  const canFire = (index: number): boolean => letters[index] === SILENT || wanted.has(letters[index]);
  const effective = net.transitions.filter((transition, index) => {
    const onlyPassesOn =
      isPlain(transition) && transition.consume.length === 1 && transition.consume[0].weight === 1;
    return canFire(index) && (letters[index] !== SILENT || !onlyPassesOn);
  });
  const { producers } = adjacencyOf(net);
  return reachable([...endPlacesOf(net), ...effective.flatMap(inputsOf)], (place) =>
    producers[place].filter(canFire).flatMap((index) => inputsOf(net.transitions[index])),
  );
}
