import { Graph, layout } from "@dagrejs/dagre";
import type { Point, SketchEdge } from "./sketch.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Layers extends Size {
  readonly centres: ReadonlyMap<string, Point>;
  /** For each edge, in order. */
  readonly bends: readonly Point[][];
}

/** Lays nodes out from left to right, starting at the origin. */
export function layOutInLayers(sizes: ReadonlyMap<string, Size>, edges: readonly SketchEdge[]): Layers {
  if (sizes.size === 0) return { width: 0, height: 0, centres: new Map(), bends: [] };
  // dagre keeps its nodes in plain objects, so it never sees an id from a model.
  const keys = new Map([...sizes.keys()].map((id, index) => [id, `n${index}`]));
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 24, edgesep: 24, ranksep: 50 });
  for (const [id, size] of sizes) graph.setNode(keys.get(id)!, { ...size });
  const routes = edges.map(({ from, to, label = "" }, index) => {
    const route: { width: number; points?: Point[] } = { width: Math.min(label.length * 6, 70) };
    graph.setEdge(keys.get(from)!, keys.get(to)!, route, `e${index}`);
    return route;
  });
  layout(graph);
  const { width, height } = graph.graph() as Size;
  const centres = new Map([...keys].map(([id, key]) => [id, graph.node(key) as Point]));
  return { width, height, centres, bends: routes.map(({ points = [] }) => points.slice(1, -1)) };
}
