import type { Point, Sketch, SketchNode } from "../../../model/sketch.js";
import { around, route, type Figure } from "./geometry.js";
import { layOutInLayers } from "../../../model/layered-layout.js";

const SIZE = 36;
/** An arc of this length leaves room for the labels. */
const ARC_LENGTH = 90;
/** The events and functions of an EPC hold their label. */
const BOX = { width: 112, height: 44 };
const LONGEST_LABEL = 22;

export interface NetLayout {
  readonly figures: ReadonlyMap<string, Figure>;
  /** For each edge, in order. */
  readonly lines: readonly Point[][];
}

/** Some tools write one position for every node. A few may share one, as the parts of a WoPeD operator do. */
export function hasPositions({ nodes }: Sketch): boolean {
  const distinct = new Set(nodes.map(({ at }) => at && `${at.x} ${at.y}`));
  return !distinct.has(undefined) && distinct.size > nodes.length / 2;
}

export function shortLabel({ label }: SketchNode): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

export function holdsLabel({ shape }: SketchNode): boolean {
  return shape === "event" || shape === "task";
}

export function layOutNet(sketch: Sketch): NetLayout {
  const { centres, bends } = hasPositions(sketch) ? ownPositions(sketch) : layeredPositions(sketch);
  const figures = new Map<string, Figure>();
  for (const node of sketch.nodes) {
    const { width, height } = holdsLabel(node) ? BOX : { width: SIZE, height: SIZE };
    const form = node.shape === "place" || node.shape === "gateway" ? "circle" : "box";
    figures.set(node.id, { ...around(centres.get(node.id)!, width, height), form });
  }
  return {
    figures,
    lines: sketch.edges.map(({ from, to }, i) => route(figures.get(from)!, bends[i], figures.get(to)!)),
  };
}

interface Positions {
  readonly centres: ReadonlyMap<string, Point>;
  readonly bends: readonly (readonly Point[])[];
}

/** Each tool draws its nodes at another size, so a tight drawing is spread out. */
function ownPositions({ nodes, edges }: Sketch): Positions {
  const at = new Map(nodes.map((node) => [node.id, node.at!]));
  const lengths = edges.map(({ from, to }) =>
    Math.hypot(at.get(from)!.x - at.get(to)!.x, at.get(from)!.y - at.get(to)!.y),
  );
  const scale = Math.max(1, ARC_LENGTH / (lengths.sort((a, b) => a - b)[lengths.length >> 2] || ARC_LENGTH));
  const spread = ({ x, y }: Point): Point => ({ x: x * scale, y: y * scale });
  return {
    centres: new Map([...at].map(([id, point]) => [id, spread(point)])),
    bends: edges.map(({ bends = [] }) => bends.map(spread)),
  };
}

function layeredPositions({ nodes, edges }: Sketch): Positions {
  // Cycles are broken in the order of the nodes, so the start comes first.
  const ordered = nodes.toSorted((a, b) => (b.tokens ?? 0) - (a.tokens ?? 0));
  const widthOf = (node: SketchNode): number =>
    holdsLabel(node) ? BOX.width : Math.max(SIZE, shortLabel(node).length * 6.5 - 35);
  return layOutInLayers(
    new Map(ordered.map((node) => [node.id, { width: widthOf(node), height: SIZE + 22 }])),
    edges,
  );
}
