import { arcsOf } from "../../../net/marking.js";
import type { Arc } from "../../../net/net.js";
import { groupBy } from "../../../util/collections.js";
import { mix } from "../../../util/hash.js";
import { both, type LabelledNet, type Pair } from "./labelled-net.js";

/** Colours only guide the pairing, so they need not be refined to the end. */
const MAX_ROUNDS = 40;

/** A place, a transition, or the initial or a final marking. */
interface Vertex {
  readonly kind: number;
  readonly edges: { readonly kind: number; readonly to: Vertex }[];
  colour: number;
  twin?: Vertex;
}

/**
 * Whether the nets are one net with its places and transitions in another order. A pairing is guessed
 * by colour refinement and then checked arc by arc, so "yes" is a proof and "no" is not.
 */
export function haveSameShape(nets: Pair<LabelledNet>): boolean {
  const kinds = new Map<string, number>();
  const kindOf = (name: string): number => kinds.get(name) ?? kinds.set(name, kinds.size).size - 1;
  const graphs = both(nets, (net) => verticesOf(net, kindOf));
  if (graphs[0].length !== graphs[1].length) return false;
  refineColours(graphs.flat());
  return pairUp(graphs) && graphs[0].every(matchesTwin);
}

function verticesOf({ net, letters }: LabelledNet, kindOf: (name: string) => number): Vertex[] {
  const vertices: Vertex[] = [];
  const add = (
    name: string,
    arcsByRole: Record<string, readonly (Arc | number)[] | undefined> = {},
  ): void => {
    const vertex: Vertex = { kind: kindOf(name), edges: [], colour: kindOf(name) };
    vertices.push(vertex);
    for (const [role, arcs = []] of Object.entries(arcsByRole)) {
      for (const arc of arcs) {
        const { place, weight } = typeof arc === "number" ? { place: arc, weight: 1 } : arc;
        const kind = kindOf(`${role} ${weight}`);
        vertex.edges.push({ kind, to: vertices[place] });
        vertices[place].edges.push({ kind, to: vertex });
      }
    }
  };
  for (const { holds, passive = false } of net.places) add(`place ${holds} ${passive}`);
  net.transitions.forEach(({ consume, produce, inhibit, reset, gather, scatter, aborts = false }, index) =>
    add(`transition ${letters[index]} ${aborts}`, { consume, produce, inhibit, reset, gather, scatter }),
  );
  add("initial", { marks: arcsOf(net.initial) });
  if (net.end.kind !== "markings") add(net.end.kind, { marks: net.end.places });
  else for (const marking of net.end.markings) add("final", { marks: arcsOf(marking) });
  return vertices;
}

function refineColours(vertices: readonly Vertex[]): void {
  for (let round = 0, count = 0; round < MAX_ROUNDS; round++) {
    const colours = vertices.map(({ colour, edges }) =>
      edges.reduce((sum, { kind, to }) => (sum + hashOf(hashOf(kind) ^ to.colour)) | 0, hashOf(colour)),
    );
    vertices.forEach((vertex, index) => (vertex.colour = colours[index]));
    const before = count;
    count = new Set(colours).size;
    if (count === before) return;
  }
}

/** Colours and kinds start at 0, which `mix` would leave out of a sum. */
function hashOf(value: number): number {
  return mix(value + 1);
}

/** Makes every forced pair first. Only then it guesses one, next to the last pair made. */
function pairUp(graphs: Pair<Vertex[]>): boolean {
  const forced: Pair<Vertex[]>[] = [];
  const ambiguous: Pair<Vertex[]>[] = [];
  const offer = (candidates: Pair<Vertex["edges"]>): void => {
    const [ours, theirs] = both(candidates, (edges) =>
      groupBy(
        edges.filter(({ to }) => !to.twin),
        ({ kind, to }) => hashOf(kind) ^ to.colour,
      ),
    );
    for (const [colour, edges] of ours) {
      const lists = both([edges, theirs.get(colour) ?? []], (list) => list.map(({ to }) => to));
      (edges.length === 1 ? forced : ambiguous).push(lists);
    }
  };
  offer(both(graphs, (vertices) => vertices.map((to) => ({ kind: 0, to }))));
  for (let lists; (lists = forced.pop() ?? ambiguous.pop());) {
    const [ours, theirs] = both(lists, takeUnpaired);
    if (!ours) continue;
    if (!theirs) return false;
    ours.twin = theirs;
    theirs.twin = ours;
    if (lists[0].length > 0) ambiguous.push(lists);
    offer([ours.edges, theirs.edges]);
  }
  return true;
}

function takeUnpaired(vertices: Vertex[]): Vertex | undefined {
  while (vertices.at(-1)?.twin) vertices.pop();
  return vertices.pop();
}

function matchesTwin({ kind, edges, twin }: Vertex): boolean {
  if (twin?.kind !== kind || twin.edges.length !== edges.length) return false;
  const theirs = groupBy(twin.edges, ({ to }) => to);
  return edges.every(
    (edge) => edge.to.twin && theirs.get(edge.to.twin)?.some(({ kind }) => kind === edge.kind),
  );
}
