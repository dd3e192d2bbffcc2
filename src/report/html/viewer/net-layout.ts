import type { Point, Sketch, SketchNode } from "../../../model/sketch.js";
import { around, nearEnd, route, type Figure } from "./geometry.js";
import { placeLabels, widthOf, type Label, type PlacedLabel } from "./net-labels.js";
import { layOutInLayers } from "../../../model/layered-layout.js";

const SIZE = 36;
/** An arc of this length leaves room for the labels. */
const ARC_LENGTH = 90;
/** The events and functions of an EPC hold their label. */
const BOX = { width: 112, height: 44 };
const LONGEST_LABEL = 22;
/** A drawing is spread by the first of these factors that gives every label room. */
const SPREADS = [1, 1.25, 1.6, 2, 3];

export interface NetLayout {
  readonly figures: ReadonlyMap<string, Figure>;
  /** For each edge, in order. */
  readonly lines: readonly Point[][];
  readonly labels: readonly PlacedLabel[];
  /** How many labels found no room. */
  readonly crowded: number;
}

/** Some tools write one position for every node. A few may share one, as the parts of a WoPeD operator do. */
export function hasPositions({ nodes }: Sketch): boolean {
  const distinct = new Set(nodes.map(({ at }) => at && `${at.x} ${at.y}`));
  return !distinct.has(undefined) && distinct.size > nodes.length / 2;
}

function shortLabel({ label }: SketchNode): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

export function holdsLabel({ shape }: SketchNode): boolean {
  return shape === "event" || shape === "task";
}

export function layOutNet(sketch: Sketch): NetLayout {
  const positions = hasPositions(sketch) ? ownPositions(sketch) : layeredPositions(sketch);
  let best: NetLayout | undefined;
  for (const factor of SPREADS) {
    const layout = layoutAt(sketch, spread(positions, factor));
    if (!best || layout.crowded < best.crowded) best = layout;
    if (best.crowded === 0) break;
  }
  return best!;
}

function layoutAt(sketch: Sketch, { centres, bends }: Positions): NetLayout {
  const figures = new Map<string, Figure>();
  for (const node of sketch.nodes) {
    const { width, height } = holdsLabel(node) ? BOX : { width: SIZE, height: SIZE };
    const form = node.shape === "place" || node.shape === "gateway" ? "circle" : "box";
    figures.set(node.id, { ...around(centres.get(node.id)!, width, height), form });
  }
  const lines = sketch.edges.map(({ from, to }, i) => route(figures.get(from)!, bends[i], figures.get(to)!));
  const { placed, crowded } = placeLabels(labelsOf(sketch, figures, lines), figures.values(), lines);
  return { figures, lines, labels: placed, crowded };
}

function labelsOf({ nodes, edges }: Sketch, figures: NetLayout["figures"], lines: Point[][]): Label[] {
  // Nodes that are drawn as one, as the parts of a WoPeD operator are, need their label once.
  const ofNodes = new Map<string, Label>();
  for (const node of nodes) {
    const [figure, text] = [figures.get(node.id)!, shortLabel(node)];
    if (text && !holdsLabel(node))
      ofNodes.set(`${figure.x} ${figure.y} ${text}`, { text, beside: [figure], gap: 7 });
  }
  const ofArcs = edges.flatMap(({ label }, index) => {
    const line = lines[index];
    const points = [nearEnd(line, Infinity), nearEnd(line.toReversed(), 25), nearEnd(line, 25)];
    return label ? { text: label, beside: points.map((point) => around(point, 0, 0)), gap: 3 } : [];
  });
  return [...ofNodes.values(), ...ofArcs];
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
  return spread({ centres: at, bends: edges.map(({ bends = [] }) => bends) }, scale);
}

function spread({ centres, bends }: Positions, factor: number): Positions {
  const move = ({ x, y }: Point): Point => ({ x: x * factor, y: y * factor });
  return {
    centres: new Map([...centres].map(([id, point]) => [id, move(point)])),
    bends: bends.map((points) => points.map(move)),
  };
}

function layeredPositions({ nodes, edges }: Sketch): Positions {
  // Cycles are broken in the order of the nodes, so the start comes first.
  const ordered = nodes.toSorted((a, b) => (b.tokens ?? 0) - (a.tokens ?? 0));
  const roomFor = (node: SketchNode): number =>
    holdsLabel(node) ? BOX.width : Math.max(SIZE, widthOf(shortLabel(node)) - 35);
  return layOutInLayers(
    new Map(ordered.map((node) => [node.id, { width: roomFor(node), height: SIZE + 22 }])),
    edges,
  );
}
