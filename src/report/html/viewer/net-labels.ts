import type { Point } from "../../../model/sketch.js";
import { cached } from "../../../util/collections.js";
import { around, centreOf, grow, type Box } from "./geometry.js";

const HEIGHT = 15;
const CELL = 80;
/** A label that is nearer than this to another figure could be taken for that one's. */
const CLEARANCE = 12;
/** Below, above, right, left, then the corners. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

export interface Label {
  readonly text: string;
  /** The label lies beside the first of these that has room. */
  readonly beside: readonly Box[];
  readonly gap: number;
}

export interface PlacedLabel extends Box {
  readonly text: string;
}

/**
 * Puts each label where it covers no figure and no other label, and if possible is clear of other figures
 * and of lines. The labels that find no room are left out, and counted.
 */
export function placeLabels(
  labels: readonly Label[],
  figures: Iterable<Box>,
  lines: readonly (readonly Point[])[],
): { placed: PlacedLabel[]; crowded: number } {
  const [taken, crossed, drawn] = [new Areas(), new Areas(), new Areas()];
  for (const figure of figures) for (const areas of [taken, drawn]) areas.add(figure);
  for (const line of lines) for (const point of pointsAlong(line)) crossed.add(around(point, 2, 2));
  const placed: PlacedLabel[] = [];
  for (const { text, beside, gap } of labels) {
    const width = widthOf(text);
    const free = beside
      .flatMap((box) => spotsAround(grow(box, gap), width))
      .filter((spot) => !taken.overlaps(spot));
    const isOwn = (figure: Box): boolean => beside.some(({ x, y }) => x === figure.x && y === figure.y);
    const clear = free.filter((each) => !drawn.overlaps(grow(each, CLEARANCE), isOwn));
    const choices = clear.length > 0 ? clear : free;
    const spot = choices.find((each) => !crossed.overlaps(each)) ?? choices.at(0);
    if (!spot) continue;
    taken.add({ ...spot, x: spot.x - 4, width: width + 8 });
    placed.push({ ...spot, text });
  }
  return { placed, crowded: labels.length - placed.length };
}

function spotsAround(box: Box, width: number): Box[] {
  const { x, y } = centreOf(box);
  return SIDES.map(([right, down]) => {
    // A corner label starts inside the figure's width, so that it plainly belongs to that figure.
    const across = down === 0 ? box.width + width : width + box.width / 3;
    return around({ x: x + (right * across) / 2, y: y + (down * (box.height + HEIGHT)) / 2 }, width, HEIGHT);
  });
}

function* pointsAlong(line: readonly Point[]): Generator<Point> {
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    const steps = Math.min(200, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 10));
    for (let step = 0; step < steps; step++)
      yield { x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps };
  }
}

let ruler: CanvasRenderingContext2D | undefined;

export function widthOf(text: string): number {
  ruler ??= Object.assign(document.createElement("canvas").getContext("2d")!, {
    font: "12px system-ui, sans-serif",
  });
  return ruler.measureText(text).width;
}

/** Small boxes in a grid, so that a large net does not compare each with all others. */
class Areas {
  private readonly cells = new Map<string, Box[]>();

  add(box: Box): void {
    for (const cell of cellsOf(box)) cached(this.cells, cell, () => []).push(box);
  }

  overlaps(box: Box, ignores?: (other: Box) => boolean): boolean {
    const meets = (other: Box): boolean =>
      !ignores?.(other) &&
      box.x < other.x + other.width &&
      other.x < box.x + box.width &&
      box.y < other.y + other.height &&
      other.y < box.y + box.height;
    return cellsOf(box).some((cell) => this.cells.get(cell)?.some(meets));
  }
}

function cellsOf({ x, y, width, height }: Box): string[] {
  const range = (start: number, length: number): number[] => {
    const first = Math.floor(start / CELL);
    return Array.from({ length: Math.floor((start + length) / CELL) - first + 1 }, (_, i) => first + i);
  };
  return range(x, width).flatMap((column) => range(y, height).map((row) => `${column} ${row}`));
}
