import { ingredientsOf, type Recipe } from "../../../analysis/reduce/recipe.js";
import type { Emit, State, StateGraph } from "../../../analysis/search/state-graph.js";
import { OTHER, type Alphabet } from "./alphabet.js";
import { SILENT, type Abstraction } from "./abstraction.js";
import type { Automaton } from "./automaton.js";

/** The unnamed steps that a hidden move is made of. */
interface Noise {
  /** In the firings that it lifts to. */
  readonly count: number;
  /** In any that it stands for: whether some have one, and whether all do. */
  readonly possible: boolean;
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
  readonly noise: readonly Noise[];

  constructor(
    private readonly abstraction: Abstraction,
    private readonly alphabet: Alphabet,
    private readonly automaton: Automaton,
    private readonly graph: StateGraph = abstraction.graph,
    private readonly loose = false,
  ) {
    this.initial = [this.read(0, SILENT, 0, abstraction.valuationOf(graph.initial))].concat(graph.initial);
    this.noise = abstraction.projection.recipes.map((_, step) => noiseOf(abstraction, step));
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
      const { count, possible, certain } = this.noise[step];
      const after = this.abstraction.valuationOf(next);
      let to = this.read(from, this.abstraction.kindOf(step), before, after);
      for (let n = 0; n < count; n++) to = this.read(to, OTHER, after, after);
      if (!emit(step, [to].concat(next))) return false;
      if (!this.loose || !possible) return true;
      const heard = this.read(from, OTHER, after, after);
      return (
        emit(~step, [heard].concat(inner)) &&
        emit(~step, [heard].concat(next)) &&
        (certain || emit(~step, [from].concat(next)))
      );
    });
  }
}

function noiseOf({ projection, unnamed }: Abstraction, step: number): Noise {
  const recipe = projection.recipes[step];
  const possible =
    unnamed.size > 0 &&
    projection.visible[step] < 0 &&
    [...ingredientsOf([recipe])].some((t) => unnamed.has(t));
  if (!possible) return { count: 0, possible, certain: false };
  const count = projection
    .lift([{ transition: step }])
    .filter(({ transition }) => unnamed.has(transition)).length;
  return { count, possible, certain: alwaysFires(recipe, unnamed) };
}

/** Whether one of the transitions fires, whichever way the recipe's dropped alternatives go. */
function alwaysFires(root: Recipe, transitions: ReadonlySet<number>): boolean {
  const known = new Map<Recipe, boolean>();
  for (const pending = [root]; pending.length > 0;) {
    const recipe = pending[pending.length - 1];
    const parts = partsOf(recipe);
    const open = parts.find((part) => !known.has(part));
    if (open) {
      pending.push(open);
      continue;
    }
    const fires = (part: Recipe): boolean => known.get(part) === true;
    if (recipe.kind === "original") known.set(recipe, transitions.has(recipe.transition));
    else known.set(recipe, recipe.kind === "ridden" ? parts.every(fires) : parts.some(fires));
    pending.pop();
  }
  return known.get(root) === true;
}

function partsOf(recipe: Recipe): Recipe[] {
  if (recipe.kind === "original") return [];
  if (recipe.kind === "series") return [recipe.first, recipe.then];
  return recipe.kind === "ridden" ? [recipe.main, recipe.rider] : [recipe.main];
}
