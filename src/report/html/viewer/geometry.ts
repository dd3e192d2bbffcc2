import type { Point } from "../../../model/sketch.js";

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Figure extends Box {
  readonly form: "box" | "circle" | "diamond";
}

/** Where an element is drawn: as a figure, or as a line through points. */
export type Outline = Figure | readonly Point[];

export function isFigure(outline: Outline): outline is Figure {
  return "form" in outline;
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function around({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function grow({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function boundsOf(outlines: readonly Outline[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const outline of outlines) {
    const boxes = isFigure(outline) ? [outline] : outline.map((point) => around(point, 0, 0));
    for (const { x, y, width, height } of boxes) {
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Where the line from a figure's centre towards a point leaves the figure. */
function dock(figure: Figure, towards: Point): Point {
  const centre = centreOf(figure);
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y];
  const [u, v] = [Math.abs(dx) / (figure.width / 2), Math.abs(dy) / (figure.height / 2)];
  const reach = { box: Math.max(u, v), circle: Math.hypot(u, v), diamond: u + v }[figure.form] || 1;
  return { x: centre.x + dx / reach, y: centre.y + dy / reach };
}

export function route(from: Figure, bends: readonly Point[], to: Figure): Point[] {
  return [dock(from, bends.at(0) ?? centreOf(to)), ...bends, dock(to, bends.at(-1) ?? centreOf(from))];
}

/** The point on a line that lies at most `distance` before its end, and not before its middle. */
export function nearEnd(line: readonly Point[], distance: number): Point {
  const lengths = line.slice(1).map((point, i) => Math.hypot(point.x - line[i].x, point.y - line[i].y));
  let left = Math.min(distance, lengths.reduce((sum, length) => sum + length, 0) / 2);
  for (let i = lengths.length - 1; i >= 0; i--) {
    if (left < lengths[i]) {
      const [start, end, share] = [line[i], line[i + 1], left / lengths[i]];
      return { x: end.x + (start.x - end.x) * share, y: end.y + (start.y - end.y) * share };
    }
    left -= lengths[i];
  }
  return line[0];
}

export function pointList(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${x},${y}`).join(" ");
}
