import type { DecisionDrawing } from "../decision-data.js";
import type { BpmnDrawing, Drawing, NetDrawing } from "../page-data.js";
import { neighbourhoods, type Sketch } from "../../../model/sketch.js";
import type { Marks } from "../../../model/comparison.js";
import type { Finding } from "../../../model/report.js";
import { showBpmn } from "./bpmn-picture.js";
import { showTables } from "./decision-tables.js";
import { html, iconButton } from "./dom.js";
import { around, boundsOf, centreOf, grow, type Box } from "./geometry.js";
import { legend, paint } from "./marks.js";
import { hasPositions } from "./net-layout.js";
import { showNet } from "./net-picture.js";
import type { Picture } from "./picture.js";

/** Laying out more than this would freeze the page. */
const MOST_NODES = 400;
const MOST_EDGES = 600;
/** Below this scale labels cannot be read. */
const READABLE = 0.55;
const CLOSEST = 1.4;
const MARGIN = 45;

/** One of two versions that are shown together. */
export interface Version {
  readonly name: "old" | "new";
  readonly title: string;
  readonly marks: Marks;
}

/** What is drawn over one model whichever finding is shown. */
export interface Overlay {
  readonly model: string;
  readonly legend: HTMLElement;
  paint(picture: Picture): void;
}

/** The diagram area. Its work is queued, since bpmn-js draws asynchronously and keys can be fast. */
export class Stage {
  private readonly surface = html("div", { class: "surface" });
  private readonly caption = html("p", { class: "caption" });
  private readonly title = html("p", { class: "version" });
  private readonly breadcrumbs = html("div", { class: "breadcrumbs" });
  private readonly legend = html("ul", { class: "legend" });
  readonly element = html("section", { class: "stage", "aria-label": "Diagram" }, [
    html("div", { class: "bar" }, [
      html("div", { class: "heading" }, [this.title, this.breadcrumbs, this.caption, this.legend]),
      html("div", { class: "zoom" }, [
        iconButton("+", "Zoom in", () => this.zoom(1.25)),
        iconButton("−", "Zoom out", () => this.zoom(0.8)),
        iconButton("Fit", "Fit the diagram", () => this.fit()),
      ]),
    ]),
    this.surface,
  ]);
  private picture?: Picture;
  private finding?: Finding;
  private marks?: Marks;
  private steps = 0;
  private queue = Promise.resolve();
  private requests = 0;
  private shows = 0;

  constructor(private readonly overlay?: Overlay) {
    if (overlay) this.legend.before(overlay.legend);
  }

  /** `packed` is an entry of `PageData.drawings`. */
  show(packed: string | null, finding?: Finding, version?: Version): void {
    const ticket = ++this.shows;
    this.element.dataset.version = version?.name ?? "";
    this.title.textContent = version?.title ?? "";
    this.legend.replaceChildren(...legend(version?.name, finding));
    this.enqueue(async () => {
      if (ticket !== this.shows) return;
      this.picture?.destroy();
      this.picture = undefined;
      this.surface.replaceChildren();
      this.breadcrumbs.replaceChildren();
      this.caption.textContent = packed ? "" : "There is no model to draw.";
      if (!packed) return;
      const drawing = await unpack(packed);
      if (drawing.kind === "decisions")
        return showTables(
          this.surface,
          drawing,
          finding && withMarkedRules(finding, drawing, version?.marks),
        );
      const picture = await this.draw(drawing, finding);
      [this.picture, this.finding, this.steps] = [picture, finding, finding?.trace.length ?? 0];
      this.marks = version?.marks;
      if (picture.breadcrumbs) this.breadcrumbs.append(picture.breadcrumbs);
      this.caption.textContent = [this.caption.textContent, picture.remark].filter(Boolean).join(". ");
      const focus = [...markedBy(finding), ...(version?.marks ?? []).map(([id]) => id)];
      if (focus.length > 0) await picture.turnTo(focus[0]);
      picture.onTurn(() => paint(picture, finding, this.steps, this.marks));
      paint(picture, finding, this.steps, this.marks);
      picture.onTurn(() => this.overlay?.paint(picture));
      this.overlay?.paint(picture);
      this.frame(picture, focus);
    });
  }

  /** Shows the run after this many steps. The last step turns back to the fault. */
  goTo(steps: number): void {
    this.enqueue(async () => {
      const { picture, finding } = this;
      if (!picture || !finding) return;
      this.steps = steps;
      const { element } = steps === finding.trace.length ? finding : finding.trace[Math.max(steps - 1, 0)];
      const page = picture.canvas.getRootElement();
      await picture.turnTo(element ?? "");
      paint(picture, finding, steps, this.marks);
      if (page === picture.canvas.getRootElement()) this.follow(picture, element ?? "");
      else this.frame(picture, [element ?? ""]);
    });
  }

  zoom(factor: number): void {
    const canvas = this.picture?.canvas;
    canvas?.resized();
    canvas?.zoom(Math.min(4, Math.max(0.02, canvas.zoom() * factor)), "auto" as never);
  }

  fit(): void {
    const canvas = this.picture?.canvas;
    canvas?.resized();
    if (canvas) this.lookAt(canvas.viewbox().inner, this.scaleFor(canvas.viewbox().inner));
  }

  private enqueue(work: () => Promise<void>): void {
    const request = ++this.requests;
    this.element.setAttribute("aria-busy", "true");
    this.queue = this.queue
      .then(work)
      .catch((error: Error) => {
        this.caption.textContent = `This model cannot be drawn: ${error.message}`;
      })
      .then(() => this.element.setAttribute("aria-busy", String(request !== this.requests)));
  }

  private async draw(drawing: BpmnDrawing | NetDrawing, finding: Finding | undefined): Promise<Picture> {
    if (drawing.kind === "bpmn")
      return showBpmn(
        this.surface,
        drawing,
        drawing.unplaced && this.partOf(drawing.unplaced.sketch, finding),
      );
    const net =
      drawing.nets.find(({ id }) => id === (finding?.model ?? this.overlay?.model)) ?? drawing.nets.at(0);
    if (!net?.sketch.nodes.length) throw new Error("it has no places or transitions that can be read.");
    return showNet(this.surface, hasPositions(net.sketch) ? net.sketch : this.partOf(net.sketch, finding));
  }

  private partOf(sketch: Sketch, finding: Finding | undefined): Sketch {
    const { nodes } = sketch;
    this.caption.textContent = "Laid out automatically";
    if (nodes.length <= MOST_NODES && sketch.edges.length <= MOST_EDGES) return sketch;
    const cut = neighbourhoods(sketch);
    const marked = markedBy(finding);
    const centre = cut(marked, 2).nodes.length > 1 ? marked : nodes.map(({ id }) => id);
    let part = cut(centre, MOST_NODES);
    for (let limit = MOST_NODES; part.edges.length > MOST_EDGES && limit > 2; limit *= 0.8)
      part = cut(centre, limit);
    this.caption.append(`: ${part.nodes.length} of ${nodes.length} elements`);
    return part;
  }

  /** The whole page when it can be read at that size, or else the marked elements, or else the first of them. */
  private frame(picture: Picture, ids: readonly string[]): void {
    // The legend and the breadcrumbs may just have changed the height of the bar.
    picture.canvas.resized();
    const whole = picture.canvas.viewbox().inner;
    const outlines = ids.flatMap((id) => [picture.outlineOf(id)]).filter((outline) => outline !== undefined);
    if (outlines.length === 0 || this.scaleFor(whole) >= READABLE) return this.fit();
    const marked = boundsOf(outlines);
    const focus = this.scaleFor(marked) >= READABLE ? marked : boundsOf(outlines.slice(0, 1));
    this.lookAt(focus, Math.min(this.scaleFor(focus), 0.8));
  }

  private follow(picture: Picture, id: string): void {
    const outline = picture.outlineOf(id);
    if (!outline) return;
    const box = boundsOf([outline]);
    const { x, y } = centreOf(box);
    const view = picture.canvas.viewbox();
    const seen = grow(view, -MARGIN);
    if (x < seen.x || y < seen.y || x > seen.x + seen.width || y > seen.y + seen.height)
      this.lookAt(box, view.scale);
  }

  private scaleFor(box: Box): number {
    const { width, height } = grow(box, MARGIN);
    return Math.min(CLOSEST, this.surface.clientWidth / width, this.surface.clientHeight / height);
  }

  private lookAt(box: Box, scale: number): void {
    const { clientWidth, clientHeight } = this.surface;
    this.picture?.canvas.viewbox(around(centreOf(box), clientWidth / scale, clientHeight / scale));
  }
}

function markedBy(finding: Finding | undefined): string[] {
  return finding?.element ? [finding.element, ...finding.related.map((related) => related.element)] : [];
}

/** A table shows what was added, removed or changed as remarks on its rules. */
function withMarkedRules(finding: Finding, { tables }: DecisionDrawing, marks: Marks = []): Finding {
  const byId = new Map(marks);
  const marked = tables
    .flatMap(({ rules }) => rules)
    .flatMap(({ id, line, column }) =>
      byId.has(id) ? { element: id, line, column, message: byId.get(id)! } : [],
    );
  return { ...finding, related: [...finding.related, ...marked] };
}

async function unpack(packed: string): Promise<Drawing> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(stream).json()) as Drawing;
}
