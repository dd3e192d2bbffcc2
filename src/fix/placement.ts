import {
  BEND,
  bestRoute,
  exitsOf,
  overlaps,
  segmentsOf,
  type Box,
  type Line,
  type Obstacles,
} from "./routing.js";

/** A page of the diagram, and the node on it that gets a join. */
interface Page {
  readonly target: Box;
  readonly boxes: readonly Box[];
  /** Pools, lanes and the like: lines may cross them, and the gateway stays in those of its target. */
  readonly frames: readonly Box[];
  readonly labels: readonly Box[];
  readonly lines: readonly Line[];
  /** The flows that the join takes over, which are not among `lines`. */
  readonly flows: readonly { readonly line: Line; readonly source?: Box }[];
}

interface Placement {
  readonly gateway: Box;
  /** The new course of each flow. */
  readonly incoming: readonly Line[];
  readonly outgoing: Line;
  readonly cost: number;
}

const SIZE = 50;
const GAP = 15;
/** How far from the target's sides the gateway's centre is tried. */
const DISTANCES = [50, 75, 110, 160, 230];
/** These keep the work small in a big diagram. */
const SPOTS_ROUTED = 24;
const FLOWS_COMPARED = 6;
const BENDS_UNDONE = 8;
const NEAREST_OBSTACLES = 150;

/** Finds a free spot for a gateway near its target, where the flows stay short and clear of everything else. */
export function placeJoin(page: Page): Placement {
  const { target, flows } = page;
  const nearest = (boxes: readonly Box[]): Box[] =>
    boxes.toSorted((a, b) => gapBetween(a, target) - gapBetween(b, target)).slice(0, NEAREST_OBSTACLES);
  const frames = nearest(page.frames);
  const obstacles: Obstacles = {
    boxes: nearest(page.boxes),
    labels: nearest(page.labels),
    segments: nearest(page.lines.flatMap(segmentsOf)),
  };
  const clashes = (spot: Box): number =>
    10_000 * obstacles.boxes.filter((box) => overlaps(box, spot, GAP)).length +
    4000 *
      frames.filter((frame) => (contains(frame, target) ? !contains(frame, spot) : overlaps(frame, spot)))
        .length +
    1500 * obstacles.segments.filter((segment) => overlaps(segment, spot, 5)).length +
    500 * obstacles.labels.filter((label) => overlaps(label, spot)).length;

  const ranked = spotsAround(target)
    .map((spot) => ({ spot, rank: clashes(spot) + gapBetween(spot, target) }))
    .sort((a, b) => a.rank - b.rank);
  const compared = flows.slice(0, FLOWS_COMPARED);
  let best = { spot: ranked[0].spot, cost: Infinity };
  for (const { spot, rank } of ranked.slice(0, SPOTS_ROUTED)) {
    // A join reads best before its target, and a diagram is read from the left.
    const fixed = rank + Math.max(0, spot.x - target.x);
    // No line is shorter than the gap that it bridges, which rules out most spots without routing.
    const ends = [target, ...compared.flatMap(({ source }) => source ?? [])];
    if (ends.reduce((least, end) => least + gapBetween(spot, end) + BEND, fixed) >= best.cost) continue;
    const cost = fixed + connect(spot, target, compared, obstacles).cost;
    if (cost < best.cost) best = { spot, cost };
  }
  return connect(best.spot, target, flows, obstacles);
}

function connect(gateway: Box, target: Box, flows: Page["flows"], others: Obstacles): Placement {
  const boxes = [...others.boxes, gateway];
  const out = bestRoute(exitsOf(gateway), exitsOf(target), { ...others, boxes });
  const free = exitsOf(gateway).filter(([tip]) => tip.x !== out.line[0].x || tip.y !== out.line[0].y);
  const obstacles = { ...others, boxes, segments: [...others.segments, ...segmentsOf(out.line)] };
  const routes = flows.map(({ line, source }) => {
    const lengths = Array.from(
      { length: Math.min(line.length - 2, BENDS_UNDONE) },
      (_, i) => line.length - 1 - i,
    );
    const kept = lengths.map((length) => line.slice(0, length));
    return bestRoute([...kept, ...(source ? exitsOf(source) : [[line[0]]])], free, obstacles);
  });
  const cost = routes.reduce((sum, route) => sum + route.cost, out.cost);
  return { gateway, incoming: routes.map((route) => route.line), outgoing: out.line, cost };
}

function spotsAround({ x, y, width, height }: Box): Box[] {
  const centres = (start: number, length: number): number[] =>
    [start + length / 2, ...DISTANCES.flatMap((far) => [start - far, start + length + far])].map(Math.round);
  return centres(x, width).flatMap((left) =>
    centres(y, height).map((top) => ({ x: left - SIZE / 2, y: top - SIZE / 2, width: SIZE, height: SIZE })),
  );
}

function gapBetween(a: Box, b: Box): number {
  return (
    Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width) +
    Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height)
  );
}

function contains(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.width >= inner.x + inner.width &&
    outer.y + outer.height >= inner.y + inner.height
  );
}
