import { adjacencyOf, reachable } from "../../../net/graph.js";
import { inputsOf, type Marking, type Net } from "../../../net/net.js";
import type { Budget } from "../../../analysis/budget.js";

/** The transitions that read a variable, and those that write it. */
export interface Uses {
  readonly readers: Set<number>;
  readonly writers: Set<number>;
}

/**
 * Which variables may still be read before they are written again. Such a read is caused by a token
 * of the marking, along a path on which no transition writes the variable, or by a transition that
 * needs no token.
 */
export class Liveness {
  /** Undefined for a variable that is always kept. */
  private readonly places = new Map<string, Set<number> | undefined>();

  constructor(net: Net, uses: ReadonlyMap<string, Uses>, kept: Iterable<string>, budget: Budget) {
    const { producers } = adjacencyOf(net);
    const inputs = net.transitions.map(inputsOf);
    for (const [name, { readers, writers }] of uses) {
      if (budget.exhausted) {
        this.places.set(name, undefined);
        continue;
      }
      const causes = [
        ...reachable(readers, (index) =>
          inputs[index].flatMap((place) => producers[place].filter((earlier) => !writers.has(earlier))),
        ),
      ];
      budget.work(WORK_PER_CAUSE * causes.length);
      const isSpontaneous = causes.some((index) => inputs[index].length === 0);
      this.places.set(name, isSpontaneous ? undefined : new Set(causes.flatMap((index) => inputs[index])));
    }
    for (const name of kept) this.places.set(name, undefined);
  }

  isLive(name: string, marking: Marking): boolean {
    const places = this.places.get(name);
    if (!places) return this.places.has(name);
    for (let i = 0; i < marking.length; i += 2) if (places.has(marking[i])) return true;
    return false;
  }
}

const WORK_PER_CAUSE = 40;
