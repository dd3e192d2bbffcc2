import type { SourceElement } from "../../../../xml/document.js";
import { longestOf, NO_TIME, UNKNOWN, type Algebra, type Timing } from "./algebra.js";

/** All ways from one stop to another that pass no third. */
export interface Route {
  readonly to: Stop;
  readonly timing: Timing;
  /** What one of the ways arrives by. */
  readonly last?: SourceElement;
}

/** A point that one token passes, choosing one of its routes. */
export class Stop {
  readonly routes = new Map<Stop, Route>();
  readonly sources = new Set<Stop>();
  /** How many things need this stop to stay. */
  pins = 0;

  /** Its route, if it has just one. */
  get only(): Route | undefined {
    return this.routes.size === 1 ? this.routes.values().next().value : undefined;
  }
}

/** Sums up sequences, choices and loops by taking out stops, as in turning an automaton into an expression. */
export class Routes {
  private readonly loose = new Set<Stop>();
  /** Where a token goes that loops forever. Its timing tells how long it has run so far. */
  readonly nowhere = this.pin(new Stop());

  constructor(private readonly algebra: Algebra) {}

  stop(): Stop {
    const stop = new Stop();
    this.loose.add(stop);
    return stop;
  }

  pin(stop: Stop): Stop {
    stop.pins++;
    return stop;
  }

  release(stop: Stop): void {
    if (--stop.pins === 0) this.loose.add(stop);
  }

  add(from: Stop, to: Stop, timing: Timing = NO_TIME, last?: SourceElement): void {
    if (timing.spans.length === 0 && timing.exact) return;
    const known = from.routes.get(to);
    from.routes.set(to, { to, timing: known ? this.algebra.either(known.timing, timing) : timing, last });
    to.sources.add(from);
  }

  clear(from: Stop): void {
    for (const to of from.routes.keys()) to.sources.delete(from);
    from.routes.clear();
  }

  /** Takes out every stop that is not pinned, those that need the fewest new routes first. */
  simplify(): void {
    for (let limit = 1; this.loose.size > 0 && !this.algebra.budget.exhausted; limit *= 2) {
      for (const stop of this.loose) {
        if (stop.pins === 0 && stop.sources.size * stop.routes.size > limit) continue;
        if (stop.pins === 0) this.bypass(stop);
        this.loose.delete(stop);
      }
    }
  }

  private bypass(stop: Stop): void {
    const { algebra } = this;
    const round = stop.routes.get(stop);
    const loop = round ? algebra.loop(round.timing) : NO_TIME;
    const onward = [...stop.routes.values()].filter(({ to }) => to !== stop);
    this.clear(stop);
    for (const from of stop.sources) {
      const arrival = from.routes.get(stop) as Route;
      from.routes.delete(stop);
      const before = algebra.sequence(arrival.timing, loop);
      if (onward.length === 0)
        this.add(from, this.nowhere, longestOf(before) === Infinity ? before : UNKNOWN);
      for (const { to, timing, last } of onward)
        this.add(from, to, algebra.sequence(before, timing), last ?? arrival.last);
      if (algebra.budget.exhausted) return;
    }
  }
}
