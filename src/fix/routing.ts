interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export type Line = readonly Point[];

/** What a new line should keep clear of. */
export interface Obstacles {
  readonly boxes: readonly Box[];
  readonly labels: readonly Box[];
  /** Of other lines. */
  readonly segments: readonly Box[];
}

/** Costs, in pixels of detour that are worth avoiding each. */
export const BEND = 30;
const OVER_LABEL = 80;
const CROSSING = 60;
const ALONG_LINE = 600;
const THROUGH_SHAPE = 3000;
/** A line leaves a shape straight for this far. */
const STUB = 15;

/** The four ways out of a box: from the middle of a side, straight outwards. */
export function exitsOf({ x, y, width, height }: Box): Line[] {
  const [middle, centre] = [Math.round(y + height / 2), Math.round(x + width / 2)];
  const exit = (from: Point, dx: number, dy: number): Line => [from, { x: from.x + dx, y: from.y + dy }];
  return [
    exit({ x: x + width, y: middle }, STUB, 0),
    exit({ x, y: middle }, -STUB, 0),
    exit({ x: centre, y }, 0, -STUB),
    exit({ x: centre, y: y + height }, 0, STUB),
  ];
}

interface Route {
  readonly line: Line;
  readonly cost: number;
}

/** The best line that begins as one of `starts`, turns at most one corner, and comes in by one of `exits`. */
export function bestRoute(starts: readonly Line[], exits: readonly Line[], obstacles: Obstacles): Route {
  let best: Route | undefined;
  for (const start of starts) {
    for (const [end, outside] of exits) {
      const from = start[start.length - 1];
      for (const corner of [
        { x: from.x, y: outside.y },
        { x: outside.x, y: from.y },
      ]) {
        const line = straighten([...start, corner, outside, end]);
        const cost = costOf(line, obstacles, best?.cost ?? Infinity);
        if (!best || cost < best.cost) best = { line, cost };
      }
    }
  }
  return best!;
}

export function overlaps(a: Box, b: Box, margin = 0): boolean {
  return (
    a.x < b.x + b.width + margin &&
    b.x < a.x + a.width + margin &&
    a.y < b.y + b.height + margin &&
    b.y < a.y + a.height + margin
  );
}

/** Each segment of a line as the box that it spans. */
export function segmentsOf(line: Line): Box[] {
  return line.slice(1).map(({ x, y }, i) => ({
    x: Math.min(x, line[i].x),
    y: Math.min(y, line[i].y),
    width: Math.abs(x - line[i].x),
    height: Math.abs(y - line[i].y),
  }));
}

/** Drops the points at which a line does not turn a corner. */
function straighten(line: Line): Line {
  const points: Point[] = [];
  for (const point of line) {
    const [before, last] = [points.at(-2), points.at(-1)];
    if (
      before &&
      last &&
      (["x", "y"] as const).some((axis) => before[axis] === last[axis] && last[axis] === point[axis])
    )
      points.pop();
    if (points.at(-1)?.x !== point.x || points.at(-1)?.y !== point.y) points.push(point);
  }
  return points;
}

/** Stops counting at `limit`. */
function costOf(line: Line, { boxes, labels, segments }: Obstacles, limit: number): number {
  const own = segmentsOf(line);
  let cost = own.reduce((sum, { width, height }) => sum + width + height + BEND, 0);
  for (const segment of own) {
    if (cost >= limit) break;
    const band = bandAround(segment);
    for (const box of boxes) if (overlaps(band, box, -1)) cost += THROUGH_SHAPE;
    if (cost >= limit) break;
    for (const label of labels) if (overlaps(segment, label)) cost += OVER_LABEL;
    for (const other of segments)
      if (overlaps(band, other, 1))
        cost += (segment.width === 0) === (other.width === 0) ? ALONG_LINE : CROSSING;
  }
  return cost;
}

/** Wider than the segment but no longer: it may end on a border, and may not run along one. */
function bandAround(segment: Box): Box {
  const { x, y, width, height } = segment;
  return width === 0 ? { x: x - 8, y, width: 16, height } : { x, y: y - 8, width, height: height + 16 };
}
