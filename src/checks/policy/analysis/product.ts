import { alwaysFires, transitionsIn } from "../../../analysis/reduce/recipe.js";
import type { Emit, State, StateGraph } from "../../../analysis/search/state-graph.js";
import { OTHER, type Alphabet } from "./alphabet.js";
import { SILENT, type Abstraction } from "./abstraction.js";
import type { Automaton } from "./automaton.js";

/** The unnamed steps that a hidden move is made of. */
interface UnnamedSteps {
  /** How many are among the firings that it lifts to. */
  readonly count: number;
  /** Whether some firing sequence that it stands for has one. */
  readonly possible: boolean;
  /** Whether all of them do. */
  readonly certain: boolean;
}

/**
 * A graph with an automaton beside it. A state is the automaton's state and then the graph's, and it is
 * final when a case ends there with the formula unmet.
 *
 * With `loose` it has a path for every run of the subject, and more: a hidden move stands for firings
 * that other branches can come between, so it may also make unnamed steps for as long as it is enabled.
 * Such moves are labelled with the complement of their transition.
 */
export class Product implements StateGraph {
  readonly initial: State;
  /** By move of the graph. */
  readonly unnamedIn: readonly UnnamedSteps[];

  constructor(
    private readonly abstraction: Abstraction,
    private readonly alphabet: Alphabet,
    private readonly automaton: Automaton,
    private readonly graph: StateGraph = abstraction.graph,
    private readonly loose = false,
  ) {
    this.initial = [this.read(0, SILENT, 0, abstraction.valuationOf(graph.initial))].concat(graph.initial);
    this.unnamedIn = abstraction.projection.recipes.map((_, step) => unnamedStepsIn(abstraction, step));
  }

  isFinal(state: State): boolean {
    return !this.automaton.accepts(state[0]) && this.ends(state);
  }

  ends(state: State): boolean {
    return this.graph.isFinal(state.slice(1));
  }

  /** The automaton's state after a firing of some kind that changes the valuation from one to another. */
  read(from: number, kind: number, before: number, after: number): number {
    if (kind === SILENT && before === after) return from;
    return this.automaton.target(from, this.alphabet.letter(kind === SILENT ? OTHER : kind, after));
  }

  successors(state: State, emit: Emit): "partial" | "cut" | undefined {
    const [from, inner] = [state[0], state.slice(1)];
    if (this.automaton.isWon(from)) return undefined;
    const before = this.abstraction.valuationOf(inner);
    return this.graph.successors(inner, (step, next) => {
      const { count, possible, certain } = this.unnamedIn[step];
      const after = this.abstraction.valuationOf(next);
      let to = this.read(from, this.abstraction.kindOf(step), before, after);
      for (let n = 0; n < count; n++) to = this.read(to, OTHER, after, after);
      if (!emit(step, [to].concat(next))) return false;
      if (!this.loose || !possible) return true;
      const afterUnnamed = this.read(from, OTHER, after, after);
      return (
        emit(~step, [afterUnnamed].concat(inner)) &&
        emit(~step, [afterUnnamed].concat(next)) &&
        (certain || emit(~step, [from].concat(next)))
      );
    });
  }
}

function unnamedStepsIn({ projection, unnamed }: Abstraction, step: number): UnnamedSteps {
  const recipe = projection.recipes[step];
  const possible =
    unnamed.size > 0 &&
    projection.visible[step] < 0 &&
    [...transitionsIn([recipe])].some((t) => unnamed.has(t));
  if (!possible) return { count: 0, possible, certain: false };
  const count = projection
    .lift([{ transition: step }])
    .filter(({ transition }) => unnamed.has(transition)).length;
  return { count, possible, certain: alwaysFires(recipe, unnamed) };
}
