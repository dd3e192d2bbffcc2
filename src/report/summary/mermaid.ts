import type { Finding } from "../../model/report.js";
import { neighbourhoods, type Shape, type Sketch, type SketchEdge } from "../../model/sketch.js";
import { mermaidLabel } from "./text.js";

/** Few enough to read at a glance, and far below Mermaid's 500 edges and 50,000 characters. */
const MOST_NODES = 9;
/** GitHub shrinks a picture to the width of the page, so one with more nodes than this runs downwards. */
const MOST_IN_A_ROW = 5;
const MOST_EDGES = 40;

const BRACKETS: Record<Shape, [string, string]> = {
  pool: ["[", "]"],
  scope: ["[[", "]]"],
  task: ["(", ")"],
  event: ["([", "])"],
  gateway: ["{{", "}}"],
  place: ["([", "])"],
  transition: ["[", "]"],
};
const ARROWS: Record<SketchEdge["kind"], string> = {
  flow: "-->",
  message: "-.->",
  inhibitor: "--o",
  reset: "--x",
};
const STYLES = {
  fault: "fill:#ffe3e3,stroke:#c9252d,stroke-width:3px,color:#1f2430",
  related: "fill:#fff1d6,stroke:#e8930c,stroke-width:3px,color:#1f2430",
  cut: "fill:none,stroke:none",
};

/**
 * The result draws the part of the sketch around a finding, with "…" where the model goes on, or nothing when
 * the finding is not in it.
 */
export function faultPictures(sketch: Sketch): (finding: Finding) => string | undefined {
  const cut = neighbourhoods(sketch);
  return ({ element, related }) => {
    const causes = related.map((each) => each.element).filter((id) => id !== element);
    const part = cut([element ?? "", ...causes], MOST_NODES);
    const edges = part.edges.slice(0, MOST_EDGES);
    const wanted = new Set([element, ...causes, ...edges.flatMap(({ from, to }) => [from, to])]);
    for (const { id, host } of part.nodes) if (host !== undefined) wanted.add(id).add(host);
    const nodes = part.nodes.filter(({ id }) => wanted.has(id));
    if (nodes.length < 2) return undefined;

    const keys = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
    const lines = nodes.map(({ id, shape, sign, label }) => {
      const [open, close] = BRACKETS[shape];
      const style = id === element ? ":::fault" : causes.includes(id) ? ":::related" : "";
      return `${keys.get(id)}${open}${mermaidLabel(sign ? `${sign} ${label}` : label)}${close}${style}`;
    });
    for (const { from, to, kind, label } of edges)
      lines.push(
        `${keys.get(from)} ${ARROWS[kind]}${label ? `|${mermaidLabel(label)}|` : ""} ${keys.get(to)}`,
      );
    for (const { id, host } of nodes)
      if (host !== undefined && keys.has(host)) lines.push(`${keys.get(host)} -.- ${keys.get(id)}`);
    const blamed = edges.findIndex(({ id }) => id === element);
    if (blamed >= 0) lines.push(`linkStyle ${blamed} stroke:#c9252d,stroke-width:3px`);
    const drawn = new Set(edges);
    const hidden = sketch.edges.filter((edge) => !drawn.has(edge));
    for (const [id, key] of keys) {
      if (hidden.some(({ to }) => to === id)) lines.push(`${key}in["…"]:::cut -.-> ${key}`);
      if (hidden.some(({ from }) => from === id)) lines.push(`${key} -.-> ${key}out["…"]:::cut`);
    }
    for (const [name, style] of Object.entries(STYLES)) lines.push(`classDef ${name} ${style}`);
    return [
      "```mermaid",
      `flowchart ${nodes.length > MOST_IN_A_ROW ? "TB" : "LR"}`,
      ...lines.map((line) => `  ${line}`),
      "```",
    ].join("\n");
  };
}
