import type { FlowNode, Scope, SequenceFlow } from "../formats/bpmn/model.js";
import { localPart } from "../formats/bpmn/read/references.js";
import { memoized } from "../util/collections.js";
import type { XmlElement } from "../xml/document.js";
import { childrenNamed } from "../xml/elements.js";
import { readXml } from "../xml/read.js";
import type { GatewayType } from "./change.js";
import type { Markup, NewElement } from "./markup.js";
import { placeJoin } from "./placement.js";
import { overlaps, type Box, type Line } from "./routing.js";
import type { Splice } from "./splice.js";

/** A gateway that takes over `flows`, and the flow from it to their old target. */
export interface NewJoin {
  readonly id: string;
  readonly flowId: string;
  readonly type: GatewayType;
  readonly node: FlowNode;
  readonly flows: readonly SequenceFlow[];
}

/** A shape that is no node and larger than this is taken for a pool, lane, group or enclosing sub-process. */
const LARGEST_ARTIFACT = 200;

/** A new gateway lies near its node, so what is further than this from its flows is not in the way. */
const REACH = 500;

/** One page of the diagram, read once however many joins it gets. */
interface Page {
  readonly shapes: ReadonlyMap<string, { readonly xml: XmlElement; readonly box: Box }>;
  readonly edges: ReadonlyMap<string, { readonly xml: XmlElement; readonly line: Line }>;
  /** What takes up room, with the id of its element. */
  readonly things: readonly Thing[];
}

type Thing = { readonly id: string; readonly box: Box } & (
  { readonly kind: "shape" | "label" } | { readonly kind: "edge"; readonly line: Line }
);

/** The diagram part of a BPMN file. */
export class Diagram {
  private readonly planes: readonly XmlElement[];
  private readonly pages: readonly Page[];

  constructor(
    text: string,
    private readonly markup: Markup,
  ) {
    const diagrams = childrenNamed(readXml(text, { diagram: true }).root, "BPMNDiagram");
    this.planes = diagrams.flatMap((diagram) => childrenNamed(diagram, "BPMNPlane"));
    this.pages = this.planes.map(pageOf);
  }

  /** Draws each join on every page that shows its node. No shape that is there moves. */
  draw(joins: readonly NewJoin[]): Splice[] {
    return this.pages.flatMap((page, index) => {
      const added: Box[] = [];
      return joins.flatMap((join) => this.drawOn(page, join, added, index === 0 ? "_di" : `_di${index}`));
    });
  }

  erase(flows: readonly SequenceFlow[]): Splice[] {
    const ids = new Set(flows.map(({ id }) => id));
    const edges = this.planes.flatMap((plane) => childrenNamed(plane, "BPMNEdge"));
    return edges.filter((edge) => ids.has(idOf(edge))).map((edge) => this.markup.remove(edge));
  }

  private drawOn({ shapes, edges, things }: Page, join: NewJoin, added: Box[], suffix: string): Splice[] {
    const { markup } = this;
    const target = shapes.get(join.node.id);
    if (!target) return [];
    const shape = target.xml;
    const flows = join.flows.flatMap(({ id, source }) => {
      const edge = edges.get(id);
      return edge ? { ...edge, id, source: shapes.get(source.id)?.box } : [];
    });
    const area = boxAround([
      target.box,
      { x: target.box.x + target.box.width, y: target.box.y + target.box.height },
      ...flows.flatMap(({ line }) => line),
    ]);
    const isNear = (box: Box): boolean => overlaps(box, area, REACH);
    const moved = new Set(flows.map(({ id }) => id));
    const near = things.filter(({ box }) => isNear(box));
    const siblings = idsIn(join.node.parent);
    const isFrame = ({ id, box }: Thing): boolean =>
      !siblings.has(id) && Math.max(box.width, box.height) > LARGEST_ARTIFACT;
    const nearShapes = near.filter(({ kind }) => kind === "shape");

    const { gateway, incoming, outgoing } = placeJoin({
      target: target.box,
      boxes: nearShapes
        .filter((each) => !isFrame(each))
        .map(({ box }) => box)
        .concat(added.filter(isNear)),
      frames: nearShapes.filter(isFrame).map(({ box }) => box),
      labels: near.filter(({ kind }) => kind === "label").map(({ box }) => box),
      lines: near.flatMap((each) => (each.kind === "edge" && !moved.has(each.id) ? [each.line] : [])),
      flows,
    });
    added.push(gateway);

    const marker: Record<string, string> = join.type === "exclusive" ? { isMarkerVisible: "true" } : {};
    const anyEdge = edges.values().next().value;
    const drawn: NewElement[] = [
      {
        like: shape,
        attributes: { id: join.id + suffix, bpmnElement: join.id, ...marker },
        content: [{ like: childrenNamed(shape, "Bounds")[0], attributes: { ...gateway } }],
      },
      // A page without a single edge shows no flows, and does not get this one.
      ...(anyEdge ? [anyEdge.xml] : []).map((like) => ({
        like,
        attributes: { id: join.flowId + suffix, bpmnElement: join.flowId },
        content: waypointsLike(like, outgoing),
      })),
    ];
    const rerouted = flows.flatMap(({ xml: edge }, index) => {
      const [first, ...rest] = childrenNamed(edge, "waypoint");
      return [
        markup.replace(first, waypointsLike(edge, incoming[index])),
        ...rest.map((old) => markup.remove(old)),
      ];
    });
    return [markup.insertAfter(shape, drawn), ...rerouted];
  }
}

const idsIn = memoized(({ nodes }: Scope) => new Set(nodes.map(({ id }) => id)));

function pageOf(plane: XmlElement): Page {
  const shapes = childrenNamed(plane, "BPMNShape").flatMap((xml) =>
    boundsOf(xml)
      .slice(0, 1)
      .map((box) => ({ kind: "shape" as const, id: idOf(xml), xml, box })),
  );
  const edges = childrenNamed(plane, "BPMNEdge").flatMap((xml) => {
    const line = lineOf(xml);
    return line.length > 1 ? { kind: "edge" as const, id: idOf(xml), xml, line, box: boxAround(line) } : [];
  });
  const labels = plane.children.flatMap((xml) =>
    childrenNamed(xml, "BPMNLabel")
      .flatMap(boundsOf)
      .map((box) => ({ kind: "label" as const, id: idOf(xml), box })),
  );
  return {
    shapes: new Map(shapes.map((shape) => [shape.id, shape])),
    edges: new Map(edges.map((edge) => [edge.id, edge])),
    things: [...shapes, ...edges, ...labels],
  };
}

function idOf({ attributes }: XmlElement): string {
  return localPart(attributes.bpmnElement ?? "");
}

function boxAround(points: Line): Box {
  const span = (values: number[]): [number, number] => {
    const least = values.reduce((a, b) => Math.min(a, b));
    return [least, values.reduce((a, b) => Math.max(a, b)) - least];
  };
  const [[x, width], [y, height]] = [span(points.map(({ x }) => x)), span(points.map(({ y }) => y))];
  return { x, y, width, height };
}

function boundsOf(element: XmlElement): Box[] {
  return childrenNamed(element, "Bounds")
    .map(({ attributes: { x, y, width, height } }) => ({
      x: Number(x),
      y: Number(y),
      width: Number(width),
      height: Number(height),
    }))
    .filter((box) => Object.values(box).every(Number.isFinite));
}

function lineOf(edge: XmlElement): Line {
  return childrenNamed(edge, "waypoint")
    .map(({ attributes: { x, y } }) => ({ x: Number(x), y: Number(y) }))
    .filter(({ x, y }) => Number.isFinite(x + y));
}

function waypointsLike(edge: XmlElement, line: Line): NewElement[] {
  const [like] = childrenNamed(edge, "waypoint");
  return line.map(({ x, y }) => ({ like, attributes: { x, y } }));
}
