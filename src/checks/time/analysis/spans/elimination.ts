import type { SourceElement } from "../../../../xml/document.js";
import { longestOf, NO_TIME, UNKNOWN, type Algebra, type Timing } from "./algebra.js";

/** All ways from one vertex to another that pass no third. */
export interface Edge {
  readonly to: Vertex;
  readonly timing: Timing;
  /** What one of the ways arrives by. */
  readonly last?: SourceElement;
}

/** A point that one token passes, choosing one of its edges. */
export class Vertex {
  readonly edges = new Map<Vertex, Edge>();
  readonly sources = new Set<Vertex>();
  /** How many splits, joins, starts and endings refer to it. It is not eliminated while one does. */
  pins = 0;

  /** Its edge, if it has just one. */
  get only(): Edge | undefined {
    return this.edges.size === 1 ? this.edges.values().next().value : undefined;
  }
}

/** Sums up sequences, choices and loops by state elimination, which turns an automaton into a regular expression. */
export class EliminationGraph {
  private readonly candidates = new Set<Vertex>();
  /** Where a token goes that loops forever. Its timing tells how long it has run so far. */
  readonly divergence = this.pin(new Vertex());

  constructor(private readonly algebra: Algebra) {}

  vertex(): Vertex {
    const vertex = new Vertex();
    this.candidates.add(vertex);
    return vertex;
  }

  pin(vertex: Vertex): Vertex {
    vertex.pins++;
    return vertex;
  }

  release(vertex: Vertex): void {
    if (--vertex.pins === 0) this.candidates.add(vertex);
  }

  add(from: Vertex, to: Vertex, timing: Timing = NO_TIME, last?: SourceElement): void {
    if (timing.spans.length === 0 && timing.exact) return;
    const known = from.edges.get(to);
    from.edges.set(to, { to, timing: known ? this.algebra.either(known.timing, timing) : timing, last });
    to.sources.add(from);
  }

  clear(from: Vertex): void {
    for (const to of from.edges.keys()) to.sources.delete(from);
    from.edges.clear();
  }

  /** Takes out every vertex that is not pinned, those that need the fewest new edges first. */
  simplify(): void {
    for (let limit = 1; this.candidates.size > 0 && !this.algebra.budget.exhausted; limit *= 2) {
      for (const vertex of this.candidates) {
        if (vertex.pins === 0 && vertex.sources.size * vertex.edges.size > limit) continue;
        if (vertex.pins === 0) this.eliminate(vertex);
        this.candidates.delete(vertex);
      }
    }
  }

  private eliminate(vertex: Vertex): void {
    const { algebra } = this;
    const round = vertex.edges.get(vertex);
    const loop = round ? algebra.loop(round.timing) : NO_TIME;
    const onward = [...vertex.edges.values()].filter(({ to }) => to !== vertex);
    this.clear(vertex);
    for (const from of vertex.sources) {
      const arrival = from.edges.get(vertex) as Edge;
      from.edges.delete(vertex);
      const before = algebra.sequence(arrival.timing, loop);
      if (onward.length === 0)
        this.add(from, this.divergence, longestOf(before) === Infinity ? before : UNKNOWN);
      for (const { to, timing, last } of onward)
        this.add(from, to, algebra.sequence(before, timing), last ?? arrival.last);
      if (algebra.budget.exhausted) return;
    }
  }
}
