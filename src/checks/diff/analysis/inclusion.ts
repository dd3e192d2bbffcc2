import type { Budget } from "../../../analysis/budget.js";
import type { Emit, State, StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace } from "../../../analysis/search/state-space.js";
import { Automaton, TooLarge } from "./automaton.js";
import { both, SILENT, type Pair, type Word } from "./labelled-net.js";

/** Past this many words that turn out to be no difference, another method is the better bet. */
const MAX_CANDIDATES = 24;

/** A state graph whose steps have letters. */
export interface Language {
  readonly graph: StateGraph;
  readonly letterOf: (step: number) => number;
}

export interface InclusionOptions<Witness> {
  /** Checks a word that the first graph has and the second has not. */
  readonly confirm: (word: Word) => Witness | undefined;
  /** Words are tried by the sum of this over their letters. By default each letter counts once. */
  readonly lengthOf?: (letter: number) => number;
}

/**
 * Searches pairs of state sets breadth first for a word of the first language that the second lacks.
 * A cut in the second graph only loses words, so it does not spoil a proof of inclusion; one in the first does.
 */
export function searchInclusion<Witness>(
  languages: Pair<Language>,
  budget: Budget,
  { confirm, lengthOf = () => 1 }: InclusionOptions<Witness>,
): Witness | "included" | undefined {
  try {
    const automata = both(languages, ({ graph, letterOf }) => new Automaton(graph, letterOf, budget));
    const space = new StateSpace(new PairGraph(automata, lengthOf));
    let witness: Witness | undefined;
    let candidates = 0;
    const goesOn = (index: number): boolean => {
      if (!space.isFinal(index)) return true;
      witness = confirm(space.pathTo(index).flatMap(({ step }) => (step === SILENT ? [] : step)));
      return ++candidates < MAX_CANDIDATES && !witness;
    };
    if (goesOn(0)) space.explore(budget, goesOn);
    return witness ?? (space.complete && candidates === 0 ? "included" : undefined);
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** A state is a set of each automaton, and how many steps the last letter still takes. */
class PairGraph implements StateGraph {
  readonly initial: State;

  constructor(
    private readonly automata: Pair<Automaton>,
    private readonly lengthOf: (letter: number) => number,
  ) {
    this.initial = [automata[0].start(), automata[1].start(), 0];
  }

  isFinal([ours, theirs, wait]: State): boolean {
    return wait === 0 && this.automata[0].accepts(ours) && !this.automata[1].accepts(theirs);
  }

  successors([ours, theirs, wait]: State, emit: Emit): "cut" | undefined {
    if (wait > 0) return void emit(SILENT, [ours, theirs, wait - 1]);
    const [left, right] = this.automata;
    for (const letter of left.letters(ours)) {
      const next = [
        left.after(ours, letter),
        right.after(theirs, letter),
        Math.max(this.lengthOf(letter) - 1, 0),
      ];
      if (!emit(letter, next)) break;
    }
    return left.isCut(ours) ? "cut" : undefined;
  }
}
