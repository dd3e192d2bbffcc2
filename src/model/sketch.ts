import { groupBy } from "../util/collections.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Shape = "pool" | "scope" | "task" | "event" | "gateway" | "place" | "transition";

export interface SketchNode {
  readonly id: string;
  readonly label: string;
  readonly shape: Shape;
  /** The sign of a gateway's type. */
  readonly sign?: string;
  /** The pool or sub-process around it, which comes earlier in the list. */
  readonly parent?: string;
  /** The activity that a boundary event sits on. */
  readonly host?: string;
  /** The centre, in a net that has positions. */
  readonly at?: Point;
  /** A place's initial marking. */
  readonly tokens?: number;
}

export interface SketchEdge {
  readonly id?: string;
  readonly from: string;
  readonly to: string;
  readonly kind: "flow" | "message" | "inhibitor" | "reset";
  readonly label?: string;
  readonly bends?: readonly Point[];
}

/** A model as boxes and arrows, which is all that a picture needs. Node ids are unique. */
export interface Sketch {
  readonly nodes: readonly SketchNode[];
  readonly edges: readonly SketchEdge[];
}

export interface ModelSketch {
  /** The id of the model in the report. Absent when the sketch shows all models of its file. */
  readonly id?: string;
  readonly sketch: Sketch;
}

/** Drops the nodes whose id is taken and the edges that lead nowhere. */
export function tidy({ nodes, edges }: Sketch): Sketch {
  const byId = new Map<string, SketchNode>();
  for (const node of nodes) if (!byId.has(node.id)) byId.set(node.id, node);
  return { nodes: [...byId.values()], edges: edges.filter(({ from, to }) => byId.has(from) && byId.has(to)) };
}

/**
 * Indexes a sketch. The result cuts out the `limit` nodes nearest to some nodes or edges, with the
 * hosts and parents that those need.
 */
export function neighbourhoods(sketch: Sketch): (ids: readonly string[], limit: number) => Sketch {
  const indexOf = new Map(sketch.nodes.map((node, index) => [node.id, index]));
  const nodeOf = (id: string): SketchNode => sketch.nodes[indexOf.get(id)!];
  const edgeOf = new Map(sketch.edges.map((edge) => [edge.id, edge]));
  const leaving = groupBy(sketch.edges, (edge) => edge.from);
  const entering = groupBy(sketch.edges, (edge) => edge.to);
  const attached = groupBy(sketch.nodes, (node) => node.host);

  return (ids, limit) => {
    const kept = new Set<string>();
    const keep = (id: string | undefined): void => {
      if (id !== undefined && kept.size < limit && indexOf.has(id)) kept.add(id);
    };
    for (const id of ids) [id, edgeOf.get(id)?.from, edgeOf.get(id)?.to].forEach(keep);
    for (const id of kept) {
      if (kept.size >= limit) break;
      for (const edge of entering.get(id) ?? []) keep(edge.from);
      keep(nodeOf(id).host);
      for (const edge of leaving.get(id) ?? []) keep(edge.to);
      for (const event of attached.get(id) ?? []) keep(event.id);
    }
    for (const id of kept) {
      const { host, parent } = nodeOf(id);
      for (const needed of [host, parent]) if (needed !== undefined && indexOf.has(needed)) kept.add(needed);
    }
    const nodes = [...kept].sort((a, b) => indexOf.get(a)! - indexOf.get(b)!).map(nodeOf);
    const edges = nodes.flatMap(({ id }) => leaving.get(id) ?? []).filter((edge) => kept.has(edge.to));
    return { nodes, edges };
  };
}
