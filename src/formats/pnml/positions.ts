import type { XmlElement } from "../../xml/document.js";
import { childNamed, childrenNamed } from "../../xml/elements.js";
import type { Point } from "../../model/sketch.js";

const PAGE_GAP = 120;

/** Where a file puts the nodes and arcs of its nets. Each page has its own origin, so they are stacked. */
export class Positions {
  readonly arcs: XmlElement[] = [];
  private readonly shifts = new Map<XmlElement, number>();

  constructor(nets: readonly XmlElement[]) {
    const pages = [...nets];
    let floor = 0;
    for (const { children } of pages) {
      const nodes = children.filter(({ name }) => name === "place" || name === "transition");
      const heights = nodes.flatMap((node) => writtenCentre(node)?.y ?? []).sort((a, b) => a - b);
      const shift = floor - (heights.at(0) ?? 0);
      if (heights.length > 0) floor = heights[heights.length - 1] + shift + PAGE_GAP;
      for (const child of children) {
        this.shifts.set(child, shift);
        if (child.name === "page" || child.name === "net") pages.push(child);
        else if ("source" in child.attributes) this.arcs.push(child);
      }
    }
  }

  centreOf(node: XmlElement): Point | undefined {
    const centre = writtenCentre(node);
    return centre && this.shifted(node, centre);
  }

  /** TAPAAL and PIPE list an arc's two ends with its bends. */
  bendsOf(arc: XmlElement): Point[] {
    const path = childrenNamed(arc, "arcpath").slice(1, -1);
    const bends = path.flatMap(
      ({ attributes: { x, y, xCoord, yCoord } }) => pointOf(xCoord ?? x, yCoord ?? y) ?? [],
    );
    return bends.concat(graphicsOf(arc)).map((bend) => this.shifted(arc, bend));
  }

  private shifted(element: XmlElement, { x, y }: Point): Point {
    return { x, y: y + (this.shifts.get(element) ?? 0) };
  }
}

function writtenCentre(node: XmlElement): Point | undefined {
  return pointOf(node.attributes.positionX, node.attributes.positionY) ?? graphicsOf(node).at(0);
}

function graphicsOf(element: XmlElement): Point[] {
  const positions = childrenNamed(childNamed(element, "graphics"), "position");
  return positions.flatMap(({ attributes }) => pointOf(attributes.x, attributes.y) ?? []);
}

function pointOf(x: string | undefined, y: string | undefined): Point | undefined {
  const point = { x: parseFloat(x ?? ""), y: parseFloat(y ?? "") };
  return Number.isFinite(point.x) && Number.isFinite(point.y) ? point : undefined;
}
