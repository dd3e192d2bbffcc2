import Diagram from "diagram-js";
import type Canvas from "diagram-js/lib/core/Canvas";
import moveCanvas from "diagram-js/lib/navigation/movecanvas";
import zoomScroll from "diagram-js/lib/navigation/zoomscroll";
import { counted } from "../../../model/counts.js";
import type { Point, Sketch, SketchEdge, SketchNode } from "../../../model/sketch.js";
import { svg } from "./dom.js";
import { centreOf, pointList, type Figure, type Outline } from "./geometry.js";
import { holdsLabel, layOutNet } from "./net-layout.js";
import type { Picture } from "./picture.js";

/** Draws a net on the canvas that bpmn-js uses too, so that both move and zoom alike. */
export function showNet(container: HTMLElement, sketch: Sketch): Picture {
  const { figures, lines, labels, crowded } = layOutNet(sketch);
  const diagram = new Diagram({ canvas: { container }, modules: [moveCanvas, zoomScroll] });
  const canvas = diagram.get<Canvas>("canvas");
  canvas.getRootElement();
  const arcs = sketch.edges.map((edge, index) => drawArc(edge, lines[index]));
  const nodes = sketch.nodes.map((node) => drawNode(node, figures.get(node.id)!));
  const texts = labels.map((label) =>
    svg("text", { class: "label", x: centreOf(label).x, y: label.y + 12 }, [label.text]),
  );
  (canvas.getActiveLayer() as unknown as SVGElement).append(
    svg("g", { class: "net" }, [arrowheads(), ...arcs, ...nodes, ...texts]),
  );

  const outlines = new Map<string | undefined, Outline>(
    sketch.edges.map(({ id }, index) => [id, lines[index]]),
  );
  return {
    canvas,
    remark: crowded > 0 ? `No room for ${counted(crowded, "label")}: point at a shape to read it` : undefined,
    initial: new Map(sketch.nodes.flatMap(({ id, tokens }) => (tokens ? [[id, tokens]] : []))),
    turnTo: () => Promise.resolve(),
    outlineOf: (id) => figures.get(id) ?? outlines.get(id),
    onTurn: () => undefined,
    destroy: () => diagram.destroy(),
  };
}

function drawNode(node: SketchNode, figure: Figure): SVGElement {
  const { x, y, width, height } = figure;
  const centre = centreOf(figure);
  const rx = figure.form === "circle" ? width / 2 : node.shape === "task" ? 10 : 2;
  const inside = holdsLabel(node) ? linesOf(node.label) : node.sign ? [node.sign] : [];
  return svg("g", { class: node.shape }, [
    svg("title", {}, [node.label]),
    node.shape === "event" ? hexagon(figure) : svg("rect", { x, y, width, height, rx }),
    ...inside.map((line, index) =>
      svg(
        "text",
        { class: "inside", x: centre.x, y: centre.y + 4 + 13 * (index - (inside.length - 1) / 2) },
        [line],
      ),
    ),
  ]);
}

function hexagon({ x, y, width, height }: Figure): SVGElement {
  const [tip, middle, right, bottom] = [10, y + height / 2, x + width, y + height];
  const points = `${x},${middle} ${x + tip},${y} ${right - tip},${y} ${right},${middle} ${right - tip},${bottom} ${x + tip},${bottom}`;
  return svg("polygon", { points });
}

/** As much of a label as fits in a box. */
function linesOf(label: string): string[] {
  const lines = (label.match(/\S.{0,15}(?=\s|$)|\S{16}/gu) ?? []).map((line) => line.trim());
  return lines.length > 3 ? [lines[0], lines[1], `${lines[2]}…`] : lines;
}

function drawArc({ kind, label }: SketchEdge, line: readonly Point[]): SVGElement {
  return svg("g", { class: "arc" }, [
    label && svg("title", {}, [label]),
    svg("polyline", { points: pointList(line), "marker-end": `url(#${kind}-head)` }),
  ]);
}

function arrowheads(): SVGElement {
  const head = (kind: SketchEdge["kind"], d: string): SVGElement =>
    svg(
      "marker",
      {
        id: `${kind}-head`,
        markerUnits: "userSpaceOnUse",
        markerWidth: 20,
        markerHeight: 12,
        refX: 19,
        refY: 6,
        orient: "auto",
      },
      [svg("path", { d })],
    );
  return svg("defs", {}, [
    head("flow", "M10 2 19 6 10 10z"),
    head("reset", "M10 2 19 6 10 10zM2 2 11 6 2 10z"),
    head("inhibitor", "M10 6a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0"),
  ]);
}
