import { type Point, type Sketch, type SketchEdge, type SketchNode } from "../../../model/sketch.js";
import { around, centreOf, route, type Figure, type Outline } from "./geometry.js";
import { layOutInLayers, type Layers, type Size } from "../../../model/layered-layout.js";
import { groupBy } from "../../../util/collections.js";

const TASK: Size = { width: 100, height: 80 };
const EVENT = 36;
const GATEWAY = 50;
/** Between the border of a pool or sub-process and its contents. */
const PADDING = 45;
const POOL_GAP = 60;
/** Room for the label under an event or gateway, and for the flows that leave boundary events. */
const ROOM_BELOW = 30;

/** Places every node and edge: each scope in layers, innermost first, and the pools one under the other. */
export function layOutBpmn({ nodes, edges }: Sketch): Map<string, Outline> {
  const nodeOf = new Map(nodes.map((node) => [node.id, node]));
  const placeOf = (id: string): string => nodeOf.get(id)!.host ?? id;
  const contents = groupBy(
    nodes.filter(({ host }) => host === undefined),
    (node) => node.parent,
  );
  const attached = groupBy(nodes, (node) => node.host);
  const isInside = ({ kind, from, to }: SketchEdge): boolean =>
    kind === "flow" && nodeOf.get(placeOf(from))?.parent === nodeOf.get(placeOf(to))?.parent;
  const flows = groupBy(edges.filter(isInside), (edge) => nodeOf.get(placeOf(edge.from))?.parent);

  const layers = new Map<string | undefined, Layers>();
  const sizeOf = ({ id, shape }: SketchNode): Size => {
    if (shape === "event") return { width: EVENT, height: EVENT };
    if (shape === "gateway") return { width: GATEWAY, height: GATEWAY };
    const inside = layers.get(id);
    const { width, height } = inside
      ? { width: inside.width + 2 * PADDING, height: inside.height + 2 * PADDING }
      : TASK;
    return { width: Math.max(width, (attached.get(id)?.length ?? 0) * (EVENT + 14)), height };
  };
  const roomOf = (node: SketchNode): Size => {
    const { width, height } = sizeOf(node);
    const needsRoom = attached.has(node.id) || height < TASK.height;
    return needsRoom ? { width: Math.max(width, 70), height: height + 2 * ROOM_BELOW } : { width, height };
  };
  const pools = nodes.filter((node) => node.shape === "pool");
  const scopes = [...contents].filter(([parent]) => parent !== undefined || pools.length === 0);
  for (const [parent, members] of scopes.toReversed()) {
    const links = (flows.get(parent) ?? []).map((edge) => ({
      ...edge,
      from: placeOf(edge.from),
      to: placeOf(edge.to),
    }));
    layers.set(parent, layOutInLayers(new Map(members.map((node) => [node.id, roomOf(node)])), links));
  }

  const figures = stack(pools, sizeOf);
  const lines = new Map<string, Point[]>();
  for (const [parent, members] of scopes) {
    const frame = parent === undefined ? { x: 0, y: 0 } : figures.get(parent)!;
    const shift = ({ x, y }: Point): Point => ({ x: frame.x + PADDING + x, y: frame.y + PADDING + y });
    const { centres, bends } = layers.get(parent)!;
    for (const node of members) {
      const { width, height } = sizeOf(node);
      const form = node.shape === "event" ? "circle" : node.shape === "gateway" ? "diamond" : "box";
      const figure: Figure = { ...around(shift(centres.get(node.id)!), width, height), form };
      figures.set(node.id, figure);
      attached.get(node.id)?.forEach(({ id }, index, events) => {
        const centre = { x: figure.x + (width * (index + 0.5)) / events.length, y: figure.y + height };
        figures.set(id, { ...around(centre, EVENT, EVENT), form: "circle" });
      });
    }
    flows.get(parent)?.forEach(({ id = "", from, to }, index) => {
      const source = figures.get(from)!;
      const exit = placeOf(from) === from ? [] : exitBelow(source, figures.get(placeOf(from))!);
      lines.set(id, route(source, [...exit, ...bends[index].map(shift)], figures.get(to)!));
    });
  }
  for (const { id = "", kind, from, to } of edges) {
    const [source, target] = [figures.get(from), figures.get(to)];
    if (lines.has(id) || !source || !target) continue;
    const toPool = (end: string, pool: Figure, other: Figure): Figure =>
      kind === "message" && nodeOf.get(end)!.shape === "pool"
        ? { ...pool, x: other.x, width: other.width }
        : pool;
    lines.set(id, route(toPool(from, source, target), [], toPool(to, target, source)));
  }
  return new Map<string, Outline>([...figures, ...lines]);
}

function stack(pools: readonly SketchNode[], sizeOf: (node: SketchNode) => Size): Map<string, Figure> {
  const width = pools.reduce((widest, pool) => Math.max(widest, sizeOf(pool).width), 0);
  const figures = new Map<string, Figure>();
  let y = 0;
  for (const pool of pools) {
    const { height } = sizeOf(pool);
    figures.set(pool.id, { x: 0, y, width, height, form: "box" });
    y += height + POOL_GAP;
  }
  return figures;
}

/** A flow from a boundary event runs under its host, so that it does not seem to leave the host. */
function exitBelow(event: Figure, host: Figure): Point[] {
  const y = host.y + host.height + ROOM_BELOW;
  return [
    { x: centreOf(event).x, y },
    { x: host.x + host.width + 10, y },
  ];
}
