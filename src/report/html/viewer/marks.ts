import type { Finding } from "../../../model/report.js";
import { svg } from "./dom.js";
import { centreOf, grow, isFigure, nearEnd, pointList, type Outline } from "./geometry.js";
import type { Picture } from "./picture.js";
import { tokensAfter } from "./tokens.js";

type Mark = "taken" | "related" | "fault" | "current";

/** Paints a finding over the picture as it stands after some steps of its run. */
export function paint(picture: Picture, finding: Finding | undefined, steps: number): void {
  const marks: SVGElement[] = [];
  const mark = (kind: Mark, ids: Iterable<string>): void => {
    for (const id of new Set(ids)) {
      const outline = picture.outlineOf(id);
      if (outline && (kind !== "taken" || !isFigure(outline) || outline.height < 150))
        marks.push(halo(kind, id, outline));
    }
  };
  if (finding) {
    const done = finding.trace.slice(0, steps);
    const blamed = new Set([finding.element, ...finding.related.map((related) => related.element)]);
    mark(
      "taken",
      done.flatMap(({ element, put = [] }) => [element, ...put]).filter((id) => !blamed.has(id)),
    );
    mark(
      "related",
      finding.related.map((related) => related.element),
    );
    mark("fault", finding.element === null ? [] : [finding.element]);
    if (steps < finding.trace.length)
      mark(
        "current",
        done.slice(-1).map((step) => step.element),
      );
  }
  const tokens = finding?.trace.length ? tokensAfter(picture.initial, finding, steps) : picture.initial;
  for (const [id, count] of tokens) {
    const outline = picture.outlineOf(id);
    if (outline) marks.push(token(id, count, outline));
  }
  picture.canvas.getLayer("marks", 10).replaceChildren(svg("g", { class: "marks" }, marks));
}

function halo(kind: Mark, id: string, outline: Outline): SVGElement {
  const common = { class: `mark ${kind}`, "data-id": id };
  if (!isFigure(outline)) return svg("polyline", { ...common, points: pointList(outline) });
  const margin = { taken: 0, related: 6, fault: 6, current: 10 }[kind];
  const { x, y, width, height } = grow(outline, outline.form === "diamond" ? margin * Math.SQRT2 : margin);
  if (outline.form !== "diamond") {
    const rx = outline.form === "circle" ? width / 2 : margin + (width > 40 ? 10 : 2);
    return svg("rect", { ...common, x, y, width, height, rx });
  }
  const centre = centreOf(outline);
  const corners = [
    { x, y: centre.y },
    { x: centre.x, y },
    { x: x + width, y: centre.y },
    { x: centre.x, y: y + height },
  ];
  return svg("polygon", { ...common, points: pointList(corners) });
}

/** A token waits near the end of a flow, in the middle of a place, and on the corner of an activity. */
function token(id: string, count: number, outline: Outline): SVGElement {
  const { x, y } = !isFigure(outline)
    ? nearEnd(outline, 32)
    : outline.form === "box"
      ? { x: outline.x + outline.width - 4, y: outline.y + 4 }
      : centreOf(outline);
  return svg("g", { class: "token", "data-id": id, "data-count": count }, [
    svg("circle", { cx: x, cy: y, r: 11 }),
    count > 1 ? svg("text", { x, y: y + 4.5 }, [String(count)]) : undefined,
  ]);
}
