import NavigatedViewer from "bpmn-js/lib/NavigatedViewer";
import type Canvas from "diagram-js/lib/core/Canvas";
import type ElementRegistry from "diagram-js/lib/core/ElementRegistry";
import type { BpmnDrawing } from "../page-data.js";
import type { Point, Sketch } from "../../../model/sketch.js";
import { layOutBpmn } from "./bpmn-layout.js";
import { isFigure, type Box, type Outline } from "./geometry.js";
import type { Picture } from "./picture.js";

/** The parts of bpmn-js's untyped objects that are read here. */
interface ModelElement {
  readonly id: string;
  readonly $type: string;
  readonly $parent?: ModelElement;
}
interface Drawn extends Box {
  readonly id: string;
  readonly businessObject: ModelElement;
  readonly parent?: Drawn;
  readonly waypoints?: Point[];
}
interface Definitions {
  readonly diagrams: {
    readonly plane?: { readonly planeElement?: { readonly bpmnElement?: ModelElement }[] };
  }[];
}

/** `sketch` is the part to lay out, for a file with no layout of its own. */
export async function showBpmn(
  container: HTMLElement,
  drawing: BpmnDrawing,
  sketch?: Sketch,
): Promise<Picture> {
  const ids = new Map(drawing.ids);
  const viewer = new NavigatedViewer({
    container,
    bpmnRenderer: { defaultFillColor: "var(--paper)", defaultStrokeColor: "var(--ink)" },
  });
  const diagram = sketch ? writeDiagram(sketch, drawing.unplaced?.root ?? "", ids) : "";
  await viewer.importXML(drawing.xml.replace(/<\/definitions>$/, (end) => diagram + end));
  const canvas = viewer.get<Canvas>("canvas");
  const registry = viewer.get<ElementRegistry>("elementRegistry");
  const find = (id: string | undefined): Drawn | undefined => registry.get(id ?? "") as Drawn | undefined;

  return {
    canvas,
    breadcrumbs: container.querySelector(".bjs-breadcrumbs") ?? undefined,
    initial: new Map(),
    async turnTo(original) {
      const id = ids.get(original);
      if (id === undefined) return;
      if (!find(id)) {
        const { diagrams } = viewer.getDefinitions() as Definitions;
        const other = diagrams.find(({ plane }) =>
          plane?.planeElement?.some((each) => each.bpmnElement?.id === id),
        );
        if (other) await viewer.open(other);
      }
      const page = find(id) && canvas.findRoot(id);
      if (page && page !== canvas.getRootElement())
        canvas.setRootElement(page as Parameters<Canvas["setRootElement"]>[0]);
    },
    outlineOf(original) {
      for (let element = find(ids.get(original)); element; element = find(element.businessObject.$parent?.id))
        if (element.parent && canvas.findRoot(element.id) === canvas.getRootElement())
          return outlineOf(element);
      return undefined;
    },
    hides(original) {
      const element = find(ids.get(original));
      return element !== undefined && canvas.findRoot(element.id) !== canvas.getRootElement();
    },
    onTurn: (listener) => viewer.on("root.set", listener),
    destroy: () => viewer.destroy(),
  };
}

function outlineOf({ x, y, width, height, waypoints, businessObject: { $type } }: Drawn): Outline {
  const form = $type.endsWith("Gateway") ? "diamond" : $type.endsWith("Event") ? "circle" : "box";
  return waypoints ?? { x, y, width, height, form };
}

function writeDiagram(sketch: Sketch, root: string, ids: ReadonlyMap<string, string>): string {
  const scopes = new Set(sketch.nodes.map((node) => node.parent));
  let xml = "";
  for (const [id, outline] of layOutBpmn(sketch)) {
    if (!ids.has(id)) continue;
    if (isFigure(outline)) {
      const { x, y, width, height } = outline;
      xml += `<bpmndi:BPMNShape bpmnElement="${ids.get(id)}" isMarkerVisible="true" isExpanded="${scopes.has(id)}">`;
      xml += `<dc:Bounds x="${x}" y="${y}" width="${width}" height="${height}"/></bpmndi:BPMNShape>`;
    } else {
      const waypoints = outline.map(({ x, y }) => `<di:waypoint x="${x}" y="${y}"/>`).join("");
      xml += `<bpmndi:BPMNEdge bpmnElement="${ids.get(id)}">${waypoints}</bpmndi:BPMNEdge>`;
    }
  }
  return `<bpmndi:BPMNDiagram><bpmndi:BPMNPlane bpmnElement="${root}">${xml}</bpmndi:BPMNPlane></bpmndi:BPMNDiagram>`;
}
