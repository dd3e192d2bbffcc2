import { markedPlaces } from "../net/marking.js";
import { arcsIn, NODE_SIZE, type Layout, type NamedArc, type NamedNet } from "../formats/pnml/write.js";
import * as layered from "../model/layered-layout.js";

/** The layout library takes seconds, and deep recursion, on larger nets. */
const MAX_LAYERED_ARCS = 500;
/** Each node gets room for its name. */
const CELL = { width: 2 * NODE_SIZE, height: 1.5 * NODE_SIZE };
const MARGIN = NODE_SIZE;

/** From left to right along the plain arcs. */
export function layOut(named: NamedNet): Layout {
  const ids = [...named.places, ...named.transitions].map(({ id }) => id);
  const arcs = arcsIn(named).filter(({ type }) => !type);
  if (arcs.length + ids.length > 2 * MAX_LAYERED_ARCS || arcs.length > MAX_LAYERED_ARCS) {
    return inColumns([...markedPlaces(named.net.initial).map((place) => ids[place]), ...ids], arcs);
  }
  const { centres, bends } = layered.layOutInLayers(
    new Map(ids.map((id) => [id, CELL])),
    arcs.map(({ from, to }) => ({ from, to, kind: "flow" })),
  );
  return {
    centres: new Map([...centres].map(([id, { x, y }]) => [id, { x: x + MARGIN, y: y + MARGIN }])),
    // One bend only marks the middle of an arc between neighbouring layers.
    bends: bends.map((points) =>
      points.length > 1 ? points.map(({ x, y }) => ({ x: x + MARGIN, y: y + MARGIN })) : [],
    ),
  };
}

/** Each node in the column of its distance from the first root that reaches it. */
function inColumns(roots: readonly string[], arcs: readonly NamedArc[]): Layout {
  const next = new Map(roots.map((id): [string, string[]] => [id, []]));
  for (const { from, to } of arcs) next.get(from)?.push(to);
  const centres = new Map<string, { x: number; y: number }>();
  const heights: number[] = [];
  for (const root of roots) {
    const columns = new Map([[root, 0]]);
    for (const [id, column] of columns) {
      if (centres.has(id)) continue;
      heights[column] = (heights[column] ?? 0) + 1;
      centres.set(id, { x: 1.5 * CELL.width * (column + 1), y: 1.5 * CELL.height * heights[column] });
      for (const other of next.get(id) ?? []) if (!columns.has(other)) columns.set(other, column + 1);
    }
  }
  return { centres, bends: [] };
}
