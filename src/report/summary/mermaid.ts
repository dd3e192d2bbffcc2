import type { Finding } from "../../model/report.js";
import { neighbourhoods, type Sketch } from "../../model/sketch.js";
import { reachable } from "../../net/graph.js";
import { flowchart } from "./flowchart.js";

/** Few enough to read at a glance, and far below Mermaid's 500 edges and 50,000 characters. */
const MOST_NODES = 9;
const MOST_EDGES = 40;

const STYLES = {
  fault: { fill: "#ffe3e3", stroke: "#c9252d" },
  related: { fill: "#fff1d6", stroke: "#e8930c" },
};

/**
 * The result draws the part of the sketch around a finding, with "…" where the model goes on, or nothing when
 * the finding is not in it.
 */
export function faultPictures(sketch: Sketch): (finding: Finding) => string | undefined {
  const cut = neighbourhoods(sketch);
  return ({ element, related }) => {
    const causes = related.map((each) => each.element).filter((id) => id !== element);
    const ids = [element ?? "", ...causes];
    const part = inLineWith(ids, cut(ids, MOST_NODES));
    const edges = part.edges.slice(0, MOST_EDGES);
    const wanted = new Set([element, ...causes, ...edges.flatMap(({ from, to }) => [from, to])]);
    for (const { id, host } of part.nodes) if (host !== undefined) wanted.add(id).add(host);
    const nodes = part.nodes.filter(({ id }) => wanted.has(id));
    if (nodes.length < 2) return undefined;

    const marks = new Map<string | undefined, keyof typeof STYLES>(causes.map((id) => [id, "related"]));
    return flowchart({ nodes, edges }, sketch, marks.set(element ?? "", "fault"), STYLES);
  };
}

/** Keeps what comes before or after these elements. Other branches would only widen, and so shrink, the picture. */
function inLineWith(ids: readonly string[], { nodes, edges }: Sketch): Sketch {
  const links = [...edges, ...nodes.flatMap(({ id, host }) => (host ? { from: host, to: id } : []))];
  const starts = [...ids, ...edges.flatMap(({ id, from, to }) => (id && ids.includes(id) ? [from, to] : []))];
  const after = reachable(starts, (id) => links.flatMap(({ from, to }) => (from === id ? to : [])));
  const before = reachable(starts, (id) => links.flatMap(({ from, to }) => (to === id ? from : [])));
  const kept = (id: string): boolean => after.has(id) || before.has(id);
  return {
    nodes: nodes.filter(({ id }) => kept(id)),
    edges: edges.filter(({ from, to }) => kept(from) && kept(to)),
  };
}
