import "./replay.css";
import type { Point } from "../../../model/sketch.js";
import type { PageReplay } from "../page-data.js";
import { html, svg } from "./dom.js";
import { centreOf, isFigure, nearEnd, pointList, type Figure } from "./geometry.js";
import type { Picture } from "./picture.js";
import type { Overlay } from "./stage.js";

const WIDEST_FLOW = 12;

/** Puts the figures of a replay in the place of the header's result. */
export function withFigures(header: HTMLElement, { figures, caption }: PageReplay): HTMLElement {
  header
    .querySelector(".count")
    ?.replaceWith(
      ...figures.map(({ text, tone }) => html("span", { class: `count ${tone}` }, [text])),
      html("span", { class: "muted" }, [caption]),
    );
  return header;
}

export function replayOverlay(replay: PageReplay): Overlay {
  const key = (kind: string, text: string): HTMLElement => html("li", { class: `key-${kind}` }, [text]);
  return {
    model: replay.model,
    legend: html("ul", { class: "legend replay" }, [
      key("passes", "times run"),
      replay.leaving.length > 0 ? key("leaving", "cases that leave or stop after it") : undefined,
    ]),
    paint: (picture) => paintCounts(picture, replay),
  };
}

function paintCounts(picture: Picture, { passes, leaving }: PageReplay): void {
  const most = passes.reduce((highest, [, count]) => Math.max(highest, count), 1);
  const [flows, labels]: SVGElement[][] = [[], []];
  for (const [id, count] of passes) {
    const outline = picture.hides?.(id) ? undefined : picture.outlineOf(id);
    if (outline && isFigure(outline)) labels.push(pill("passes", id, count, cornerOf(outline, -1)));
    else if (outline) {
      const width = 2 + (WIDEST_FLOW - 2) * Math.sqrt(count / most);
      flows.push(svg("polyline", { class: "traffic", points: pointList(outline), "stroke-width": width }));
      flows.push(pill("flow", id, count, below(nearEnd(outline, Infinity))));
    }
  }
  // A collapsed sub-process stands for all that it hides.
  const corners = new Map<string, { id: string; count: number; at: Point }>();
  for (const [id, count] of leaving) {
    const outline = picture.outlineOf(id);
    if (!outline || !isFigure(outline)) continue;
    const at = cornerOf(outline, 1);
    corners.set(pointList([at]), { id, at, count: count + (corners.get(pointList([at]))?.count ?? 0) });
  }
  for (const { id, count, at } of corners.values()) labels.push(pill("leaving", id, count, at));
  // A finding's marks lie between the two, so that its tokens stay in sight and its outlines cross no count.
  picture.canvas.getLayer("traffic", 5).replaceChildren(svg("g", { class: "counts" }, flows));
  picture.canvas.getLayer("counts", 20).replaceChildren(svg("g", { class: "counts" }, labels));
}

/** Top left or bottom right, where neither a label nor a flow tends to be. */
function cornerOf(figure: Figure, side: -1 | 1): Point {
  const { x, y } = centreOf(figure);
  const reach = figure.form === "box" ? side / 2 : side * 0.45;
  return {
    x: x + reach * figure.width + (figure.form === "box" ? 0 : 6 * side),
    y: y + reach * figure.height,
  };
}

/** Clear of a token on the flow. */
function below({ x, y }: Point): Point {
  return { x, y: y + 20 };
}

function pill(kind: string, id: string, count: number, { x, y }: Point): SVGElement {
  const text = count.toLocaleString("en");
  const width = 11 + 7 * text.length;
  return svg("g", { class: `pill ${kind}`, "data-id": id, "data-count": count }, [
    svg("rect", { x: x - width / 2, y: y - 9, width, height: 18, rx: 9 }),
    svg("text", { x, y: y + 4 }, [text]),
  ]);
}
