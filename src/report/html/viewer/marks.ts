import type { Mark as Change, Marks } from "../../../model/comparison.js";
import type { Finding } from "../../../model/report.js";
import { html, svg } from "./dom.js";
import { centreOf, grow, isFigure, nearEnd, pointList, type Box, type Outline } from "./geometry.js";
import type { Picture } from "./picture.js";
import { hasCases, tokensAfter } from "./tokens.js";

type Mark = "taken" | "related" | "fault" | "current" | "focus" | Change;

/** For readers who cannot tell the colours apart. */
const SIGNS: Record<Change, string> = { added: "+", removed: "−", changed: "~" };
const CASE_COLOURS = 4;
const CASES_IN_A_COLUMN = 4;
const CASE_SIZE = 20;
const MARGINS: Partial<Record<Mark, number>> = { taken: 0, current: 10, focus: 12 };

export function legend(version: "old" | "new" | undefined, finding: Finding | undefined): HTMLElement[] {
  const lone = version === "old" ? "removed" : "added";
  const keys = {
    ...(version
      ? { [lone]: lone, changed: "changed", focus: "this change" }
      : { fault: "at fault", ...(finding?.related.length && { related: "related" }) }),
    ...(finding?.trace.length && { taken: "run so far", token: "token" }),
    ...(hasCases(finding) && { case: "token of the case with this number" }),
  };
  return Object.entries(keys).map(([kind, text]) => html("li", { class: `key-${kind}` }, [text]));
}

/** Paints a finding over the picture as it stands after some steps of its run. A change is no fault. */
export function paint(picture: Picture, finding: Finding | undefined, steps: number, changes?: Marks): void {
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
    const blamed = new Set(
      changes
        ? changes.map(([id]) => id)
        : [finding.element, ...finding.related.map((related) => related.element)],
    );
    mark(
      "taken",
      done.flatMap(({ element, put = [] }) => [element, ...put]).filter((id) => !blamed.has(id)),
    );
    mark(
      "related",
      finding.related.map((related) => related.element),
    );
    mark(changes ? "focus" : "fault", finding.element === null ? [] : [finding.element]);
    if (steps < finding.trace.length)
      mark(
        "current",
        done.slice(-1).map((step) => step.element),
      );
  }
  for (const [id, change] of changes ?? []) {
    // A collapsed sub-process stands for what it hides, and is itself only changed by that.
    const outline = picture.outlineOf(id);
    const kind = picture.hides?.(id) ? "changed" : change;
    if (outline) marks.push(halo(kind, id, outline));
    if (outline && isFigure(outline)) marks.push(badge(kind, outline));
  }
  for (const [id, owners] of tokensAfter(picture.initial, finding, steps)) {
    const outline = picture.outlineOf(id);
    if (outline) marks.push(...tokensOn(id, owners, outline));
  }
  picture.canvas.getLayer("marks", 10).replaceChildren(svg("g", { class: "marks" }, marks));
}

function halo(kind: Mark, id: string, outline: Outline): SVGElement {
  const common = { class: `mark ${kind}`, "data-id": id };
  if (!isFigure(outline)) return svg("polyline", { ...common, points: pointList(outline) });
  const margin = MARGINS[kind] ?? 6;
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

function badge(change: Change, { x, y }: Box): SVGElement {
  return svg("g", { class: `badge ${change}` }, [
    svg("circle", { cx: x - 4, cy: y - 4, r: 10 }),
    svg("text", { x: x - 4, y: y + 1 }, [SIGNS[change]]),
  ]);
}

/** A token waits near the end of a flow, in the middle of a place, and on the corner of an activity. */
function tokensOn(id: string, owners: ReadonlyMap<number, number>, outline: Outline): SVGElement[] {
  const { x, y } = !isFigure(outline)
    ? nearEnd(outline, 32)
    : outline.form === "box"
      ? { x: outline.x + outline.width - 4, y: outline.y + 4 }
      : centreOf(outline);
  const rows = Math.min(owners.size, CASES_IN_A_COLUMN);
  return [...owners].map(([whose, count], nth) => {
    const data = { "data-id": id, "data-count": count };
    if (whose === 0)
      return svg("g", { class: "token", ...data }, [
        svg("circle", { cx: x, cy: y, r: 11 }),
        count > 1 ? svg("text", { x, y: y + 4.5 }, [String(count)]) : undefined,
      ]);
    const text = count > 1 ? `${whose}×${count}` : String(whose);
    const width = Math.max(CASE_SIZE, 8 * text.length + 4);
    const left = x - Math.floor(nth / rows) * CASE_SIZE;
    const top = y + ((nth % rows) - rows / 2) * CASE_SIZE;
    return svg("g", { class: `token case-${whose % CASE_COLOURS}`, ...data, "data-case": whose }, [
      svg("rect", { x: left - width / 2, y: top, width, height: CASE_SIZE, rx: 4 }),
      svg("text", { x: left, y: top + CASE_SIZE / 2 + 4.5 }, [text]),
    ]);
  });
}
