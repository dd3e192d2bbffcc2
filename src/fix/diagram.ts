import type { FlowNode, SequenceFlow } from "../formats/bpmn/model.js";
import { localPart } from "../formats/bpmn/read/references.js";
import type { XmlElement } from "../xml/document.js";
import { childrenNamed } from "../xml/elements.js";
import { readXml } from "../xml/read.js";
import type { GatewayType } from "./change.js";
import type { Markup, NewElement } from "./markup.js";
import { placeJoin } from "./placement.js";
import type { Box, Line } from "./routing.js";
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

/** The diagram part of a BPMN file. */
export class Diagram {
  private readonly planes: readonly XmlElement[];

  constructor(
    text: string,
    private readonly markup: Markup,
  ) {
    const diagrams = childrenNamed(readXml(text, { diagram: true }).root, "BPMNDiagram");
    this.planes = diagrams.flatMap((diagram) => childrenNamed(diagram, "BPMNPlane"));
  }

  /** Draws each join on every page that shows its node. No shape that is there moves. */
  draw(joins: readonly NewJoin[]): Splice[] {
    return this.planes.flatMap((plane, page) => {
      const added: Box[] = [];
      return joins.flatMap((join) => this.drawOn(plane, join, added, page === 0 ? "_di" : `_di${page}`));
    });
  }

  private drawOn(plane: XmlElement, join: NewJoin, added: Box[], suffix: string): Splice[] {
    const { markup } = this;
    const shapes = byElement(childrenNamed(plane, "BPMNShape").filter((shape) => boundsOf(shape).length > 0));
    const edges = byElement(childrenNamed(plane, "BPMNEdge").filter((edge) => lineOf(edge).length > 1));
    const shape = shapes.get(join.node.id);
    if (!shape) return [];
    const flows = join.flows.filter((flow) => edges.has(flow.id));
    const moved = new Set(flows.map((flow) => edges.get(flow.id)!));
    const siblings = new Set(join.node.parent.nodes.map((node) => shapes.get(node.id)));
    const others = [...shapes.values()].filter((each) => !siblings.has(each)).flatMap(boundsOf);
    const isFrame = ({ width, height }: Box): boolean => Math.max(width, height) > LARGEST_ARTIFACT;

    const { gateway, incoming, outgoing } = placeJoin({
      target: boundsOf(shape)[0],
      boxes: [...siblings]
        .flatMap((each) => (each ? boundsOf(each) : []))
        .concat(
          others.filter((box) => !isFrame(box)),
          added,
        ),
      frames: others.filter(isFrame),
      labels: plane.children.flatMap((each) => childrenNamed(each, "BPMNLabel")).flatMap(boundsOf),
      lines: [...edges.values()].filter((edge) => !moved.has(edge)).map(lineOf),
      flows: flows.map(({ id, source }) => ({
        line: lineOf(edges.get(id)!),
        source: shapes.has(source.id) ? boundsOf(shapes.get(source.id)!)[0] : undefined,
      })),
    });
    added.push(gateway);

    const marker: Record<string, string> = join.type === "exclusive" ? { isMarkerVisible: "true" } : {};
    const drawn: NewElement[] = [
      {
        like: shape,
        attributes: { id: join.id + suffix, bpmnElement: join.id, ...marker },
        content: [{ like: childrenNamed(shape, "Bounds")[0], attributes: { ...gateway } }],
      },
      // A page without a single edge shows no flows, and does not get this one.
      ...[...edges.values()].slice(0, 1).map((like) => ({
        like,
        attributes: { id: join.flowId + suffix, bpmnElement: join.flowId },
        content: waypointsLike(like, outgoing),
      })),
    ];
    const rerouted = [...moved].flatMap((edge, index) => {
      const [first, ...rest] = childrenNamed(edge, "waypoint");
      return [
        markup.replace(first, waypointsLike(edge, incoming[index])),
        ...rest.map((old) => markup.remove(old)),
      ];
    });
    return [markup.insertAfter(shape, drawn), ...rerouted];
  }
}

function byElement(drawn: readonly XmlElement[]): Map<string, XmlElement> {
  return new Map(drawn.map((each) => [localPart(each.attributes.bpmnElement ?? ""), each]));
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
