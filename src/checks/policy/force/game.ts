import { Abstraction } from "../analysis/abstraction.js";
import { Alphabet } from "../analysis/alphabet.js";
import { joinSegments } from "../analysis/blame.js";
import { NO_STEP, type Subject } from "../analysis/subject.js";
import type { Budget } from "../../../analysis/budget.js";
import { cheapestPath, edgesFrom, pathsFrom } from "../../../analysis/project/cheapest.js";
import type { StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace, type Edge } from "../../../analysis/search/state-space.js";
import type { Valuation, Value } from "../../../expr/guard.js";
import { reachable } from "../../../net/graph.js";
import type { Firing, Run } from "../../../net/net.js";
import { inTurns, type Party, type Turn, type TurnNet } from "./turns.js";
import { withRealValues } from "./whole-numbers.js";
import { HOPELESS, ranksOf, WON, type Moves } from "./winning.js";

/** A search is solved once this much is spent, since its beginning may decide it. */
const STATES_FOR_FIRST_LOOK = 20_000;

/** A run of the subject's net. */
export interface Play {
  readonly run: Run;
  /** By position: the values that the firing sets. The first also has those that the case starts with. */
  readonly values: ReadonlyMap<number, Valuation>;
  /** The position of the choice that it shows; -1 for the values at the start. */
  readonly choice: number;
}

export type GameAnswer =
  | {
      readonly verdict: "holds";
      /** A shortest run to each transition at which the party can throw the game away. */
      readonly mistakes: readonly Play[];
      /** The party's transitions that fire in no game that it wins. */
      readonly unused: readonly number[];
    }
  | {
      readonly verdict: "violated";
      /** Its choice is that of the others after which no run ends well. Absent if none does from the start. */
      readonly play?: Play;
      readonly ending: "ends" | "stuck" | "never ends";
    }
  | { readonly verdict: "unknown"; readonly reason: "budget" | "limits" };

/**
 * Whether a party can keep a good end within reach of every case, whatever the others do (Felli, de Leoni and
 * Montali, with fairness). With a `goal`, an end is good only after one of those transitions.
 */
export function solveGame(
  subject: Subject,
  party: Party,
  goal: ReadonlySet<number> | undefined,
  budget: Budget,
): GameAnswer {
  const exact = inTurns(subject, party);
  const relaxed = withRealValues(exact);
  const answer =
    relaxed && new Game(subject, relaxed, goal, budget.share(STATES_FOR_FIRST_LOOK)).solve(budget);
  return answer && answer.verdict !== "unknown"
    ? answer
    : new Game(subject, exact, goal, budget.fraction(9 / 10)).solve(budget);
}

class Game implements Moves {
  private readonly space: StateSpace;
  private readonly turns: readonly Turn[];
  private readonly abstraction: Abstraction;

  /** A state is whether the goal is reached, the turn that must come next plus one, and the inner graph's state. */
  constructor(
    private readonly subject: Subject,
    { turns, subject: split }: TurnNet,
    goal: ReadonlySet<number> | undefined,
    private readonly budget: Budget,
  ) {
    const reaches = turns.map(({ origin }) => origin !== undefined && goal?.has(origin));
    const steps = turns.map(({ isOwn }, index) => (isOwn || reaches[index] ? 0 : NO_STEP));
    const alphabet = new Alphabet({ op: "atom", atom: { kind: "step", steps: new Set([0]) } });
    this.turns = turns;
    this.abstraction = new Abstraction({ ...split, steps }, alphabet, budget, { eager: true });
    const { graph, projection } = this.abstraction;
    const played: StateGraph = {
      initial: [Number(!goal), 0].concat(graph.initial),
      isFinal: (state) => state[0] === 1 && this.hasEnded(state),
      successors: (state, emit) => {
        if (this.hasEnded(state)) return undefined;
        return graph.successors(state.slice(2), (step, next) => {
          const turn = projection.visible[step];
          if (state[1] > 0 && (this.turnOf(step)?.twinOf ?? turn) !== state[1] - 1) return true;
          const due = (this.turnOf(step)?.next ?? -1) + 1;
          return emit(step, [reaches[turn] ? 1 : state[0], due].concat(next));
        });
      },
    };
    this.space = new StateSpace(played);
  }

  /** The search draws on the game's own budget, and all else on this one. */
  solve(solving: Budget): GameAnswer {
    const { budget, space } = this;
    const first = this.answer(budget.share(STATES_FOR_FIRST_LOOK), solving);
    const answer = first ?? (space.exhausted ? undefined : this.answer(budget, solving));
    return (
      answer ?? { verdict: "unknown", reason: budget.exhausted || !space.exhausted ? "budget" : "limits" }
    );
  }

  isOwn(step: number): boolean {
    return this.turnOf(step)?.isOwn === true;
  }

  isCertain(step: number): boolean {
    return !this.turnOf(step)?.mayBeImpossible;
  }

  private answer(searching: Budget, solving: Budget): GameAnswer | undefined {
    const space = this.space.explore(searching);
    const hoped = ranksOf(space, this, true, solving);
    if (hoped && hoped[0] !== WON) return this.loss(hoped);
    const isExact = space.complete && !this.turns.some(({ mayBeImpossible }) => mayBeImpossible);
    const sure = isExact ? hoped : ranksOf(space, this, false, solving);
    // The choices to avoid are known only once the search is done.
    return sure?.[0] === WON && (space.exhausted || searching === this.budget)
      ? this.win(sure, hoped ?? sure)
      : undefined;
  }

  /** Undefined for a hidden move, which is one of the others. */
  private turnOf(step: number): Turn | undefined {
    return this.turns[this.abstraction.projection.visible[step]];
  }

  private hasEnded(state: readonly number[]): boolean {
    return state[1] === 0 && this.abstraction.graph.isFinal(state.slice(2));
  }

  private win(sure: Int32Array, hoped: Int32Array): GameAnswer {
    const { space, abstraction } = this;
    const paths = pathsFrom(
      space,
      0,
      ({ step, to }) => (sure[to] === WON && this.isCertain(step) ? abstraction.costOf(step) : Infinity),
      "first found",
    );
    const mistakes = new Map<number | undefined, Edge>();
    for (const { node } of paths.nodes())
      for (const edge of edgesFrom(space, node)) {
        const origin = this.turnOf(edge.step)?.origin;
        if (hoped[edge.to] !== WON && this.isCertain(edge.step) && !mistakes.has(origin))
          mistakes.set(origin, edge);
      }
    const used = new Set<number | undefined>();
    reachable([0], (state) => {
      const good = edgesFrom(space, state).filter(({ to }) => hoped[to] === WON);
      for (const { step } of good) used.add(this.turnOf(step)?.origin);
      return good.map(({ to }) => to);
    });
    return {
      verdict: "holds",
      mistakes: [...mistakes.values()].flatMap((edge) => {
        const path = [...paths.pathTo(edge.from), edge];
        return this.playOf([...path, ...this.restOfFiring(edge.to)], path.length - 1) ?? [];
      }),
      unused: space.complete
        ? this.turns.flatMap(({ isOwn, continues, origin }) =>
            isOwn && !continues && !used.has(origin) ? (origin ?? []) : [],
          )
        : [],
    };
  }

  /** The others head for a state of lower rank. Where it is the party's move, it takes the one that lasts longest. */
  private loss(ranks: Int32Array): GameAnswer | undefined {
    const { space } = this;
    if (ranks[0] === HOPELESS) return { verdict: "violated", ending: "stuck" };
    const path: Edge[] = [];
    const extend = (mayPass: (edge: Edge) => boolean, isLast: (edge: Edge) => boolean): boolean => {
      const cost = (edge: Edge, isAllowed: boolean): number | undefined =>
        isAllowed && this.isCertain(edge.step) ? this.abstraction.costOf(edge.step) : undefined;
      const more = cheapestPath(space, {
        from: path.at(-1)?.to ?? 0,
        cost: (edge) => cost(edge, mayPass(edge)),
        lastCost: (edge) => cost(edge, isLast(edge)),
      });
      for (const edge of more ?? []) path.push(edge);
      return more !== undefined;
    };
    const here = (): number => path.at(-1)?.to ?? 0;
    for (let rank = ranks[0]; rank !== HOPELESS; rank = ranks[here()]) {
      const isOpenTo = ({ step }: Edge): boolean => rank % 2 === 1 || !this.isOwn(step);
      const stays = (edge: Edge): boolean => isOpenTo(edge) && ranks[edge.to] === rank;
      const lowest = rank % 2 === 1 ? HOPELESS + 1 : HOPELESS;
      if (!extend(stays, (edge) => isOpenTo(edge) && ranks[edge.to] >= lowest && ranks[edge.to] < rank))
        return undefined;
    }
    const choice = path.length - 1;
    const stops = (state: number): boolean => space.degree(state) === 0;
    const hasStop =
      stops(here()) ||
      extend(
        () => true,
        ({ to }) => stops(to),
      );
    const ending = !hasStop ? "never ends" : this.hasEnded(space.state(here())) ? "ends" : "stuck";
    const play = this.playOf([...path, ...this.restOfFiring(here())], choice);
    return play && { verdict: "violated", play, ending };
  }

  private restOfFiring(state: number): Edge[] {
    const edges = this.space.state(state)[1] > 0 ? edgesFrom(this.space, state) : [];
    const edge = edges.find(({ step }) => this.isCertain(step));
    return edge ? [edge, ...this.restOfFiring(edge.to)] : [];
  }

  /** `chosen` is the index in the path of the choice to show. */
  private playOf(path: readonly Edge[], chosen: number): Play | undefined {
    const { abstraction, space, turns } = this;
    const segments = abstraction.realize(
      [0, ...path.map(({ to }) => to)].map((index) => space.state(index).slice(2)),
      path.map(({ step }) => step),
    );
    if (!segments) return undefined;
    const joined = joinSegments(segments);
    const chosenAt = joined.starts[chosen] + abstraction.choiceWithin(path[chosen].step);
    const names = new Set(this.subject.data?.variables.map(({ name }) => name));
    const run: Firing[] = [];
    const values = new Map<number, Map<string, Value>>();
    let choice = -1;
    joined.run.forEach((firing, index) => {
      const { origin, continues } = turns[firing.transition];
      if (origin !== undefined && !continues) run.push({ ...firing, transition: origin });
      if (index === chosenAt) choice = run.length - 1;
      const position = Math.max(run.length - 1, 0);
      const set = [...(joined.values.get(index) ?? [])].filter(([name]) => names.has(name));
      if (set.length > 0) values.set(position, new Map([...(values.get(position) ?? []), ...set]));
    });
    return { run, values, choice };
  }
}
