import { isPlain, type Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { assemble, type Assembly } from "../compose/assembly.js";
import { decompose, type Fragment } from "../compose/fragments.js";
import { inSeries, withAlternative, type Recipe } from "../reduce/recipe.js";
import { reductionOf } from "../reduce/reduce.js";
import type { WorkNet, WorkPlace, WorkTransition } from "../reduce/work-net.js";
import { canReach } from "../search/components.js";
import { MarkingGraph } from "../search/marking-graph.js";
import { StateSpace } from "../search/state-space.js";
import { decideAnyCases } from "../soundness/any-cases.js";
import { cheapestPath } from "./cheapest.js";
import type { Hidden } from "./hidden.js";

/** A fragment that stays open costs states but no exactness, so a large one is not worth a long search. */
const STATES_PER_BLOCK = 5000;
/** Each round rebuilds and decomposes the whole net, and deep nesting needs many rounds. */
const WORK_PER_TRANSITION = 100;

/**
 * Replaces hidden fragments that no rule reduces by their shortest run. Seen from outside, a generalized
 * sound fragment is one inert transition (van Hee, Sidorova and Voorhoeve), and so is a sound one that
 * never gets a second token.
 */
export class BlockCloser {
  /** The entries of the fragments that must stay open. */
  private readonly refused = new Set<WorkPlace>();

  constructor(
    private readonly work: WorkNet,
    private readonly original: Net,
    private readonly hidden: Hidden,
    private readonly budget: Budget,
  ) {}

  /** Closes the innermost fragments. Returns whether there were any. */
  closeInnermost(): boolean {
    const { work } = this;
    if (!this.budget.work(WORK_PER_TRANSITION * work.transitions.length)) return false;
    const { net } = reductionOf(work, this.original);
    const places = work.remainingPlaces();
    const transitions = work.remainingTransitions();
    const isCandidate = ({ entry, parts }: Fragment): boolean =>
      !this.refused.has(places[entry]) &&
      parts.every((part) => typeof part === "number" && this.hidden.has(transitions[part]));

    let closed = false;
    for (const within of decompose(net).fragments.filter(isCandidate)) {
      const block = assemble(net, { within, parts: within.parts, opens: () => false, takesOne: () => false });
      const inner = block.parts.map((part) => transitions[part as number]);
      const [entry, exit] = [places[within.entry], places[within.exit]];
      const recipe = this.shortestRun(block, inner, places);
      if (!recipe || (entry.holds !== "single" && !this.worksForAnyCases(block.net))) {
        this.refused.add(entry);
        continue;
      }
      for (const transition of inner) work.removeTransition(transition);
      for (const place of block.places)
        if (place !== within.entry && place !== within.exit) work.removePlace(places[place]);
      const bypass = work.addTransition(
        inner.reduce((main, other) => withAlternative(main, other.recipe), recipe),
      );
      work.setInput(bypass, entry, 1);
      work.setOutput(bypass, exit, 1);
      closed = true;
    }
    return closed;
  }

  /** Undefined unless one case can always get through. */
  private shortestRun(
    block: Assembly,
    inner: readonly WorkTransition[],
    places: readonly WorkPlace[],
  ): Recipe | undefined {
    const graph = new MarkingGraph(block.net);
    const space = new StateSpace(graph).explore(this.budget.share(STATES_PER_BLOCK));
    if (!space.complete || canReach(space, (index) => space.isFinal(index)).includes(0)) return undefined;
    const path = cheapestPath(space, {
      from: 0,
      cost: ({ step }) => inner[step].recipe.length,
      lastCost: ({ step, to }) => (space.isFinal(to) ? inner[step].recipe.length : undefined),
    });
    const recipes = graph.runAlong(space, path ?? []).map(({ transition, chosen }): Recipe => {
      const main = inner[transition].recipe;
      if (!chosen) return main;
      return {
        kind: "chosen",
        main,
        chosen: chosen.map((place) => places[block.places[place]].index),
        length: main.length,
      };
    });
    return recipes.reduce((first, then) => inSeries(first, then, 1));
  }

  private worksForAnyCases(net: Net): boolean {
    const plain = { ...net, places: net.places.map(() => ({})) };
    return (
      net.transitions.every(isPlain) &&
      decideAnyCases(plain, this.budget.share(STATES_PER_BLOCK)).verdict === "sound"
    );
  }
}
