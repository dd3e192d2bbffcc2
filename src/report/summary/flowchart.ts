import type { Shape, Sketch, SketchEdge } from "../../model/sketch.js";
import { mermaidLabel } from "./text.js";

/** GitHub shrinks a picture to the width of the page, so one with more nodes than this runs downwards. */
const MOST_IN_A_ROW = 5;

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

export interface Style {
  readonly fill: string;
  readonly stroke: string;
}

/** A part of a sketch in Mermaid, with "…" where the whole goes on. `marks` styles nodes and edges by their id. */
export function flowchart<Name extends string>(
  { nodes, edges }: Sketch,
  whole: Sketch,
  marks: ReadonlyMap<string | undefined, Name>,
  styles: Readonly<Record<Name, Style>>,
): string {
  const keys = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const lines = nodes.map(({ id, shape, sign, label }) => {
    const [open, close] = BRACKETS[shape];
    const style = marks.has(id) ? `:::${marks.get(id)}` : "";
    return `${keys.get(id)}${open}${mermaidLabel(sign ? `${sign} ${label}` : label)}${close}${style}`;
  });
  for (const { from, to, kind, label } of edges)
    lines.push(`${keys.get(from)} ${ARROWS[kind]}${label ? `|${mermaidLabel(label)}|` : ""} ${keys.get(to)}`);
  for (const { id, host } of nodes)
    if (host !== undefined && keys.has(host)) lines.push(`${keys.get(host)} -.- ${keys.get(id)}`);
  edges.forEach(({ id }, index) => {
    const mark = marks.get(id);
    if (mark) lines.push(`linkStyle ${index} stroke:${styles[mark].stroke},stroke-width:3px`);
  });
  const drawn = new Set(edges);
  const hidden = whole.edges.filter((edge) => !drawn.has(edge));
  for (const [id, key] of keys) {
    if (hidden.some(({ to }) => to === id)) lines.push(`${key}in["…"]:::cut -.-> ${key}`);
    if (hidden.some(({ from }) => from === id)) lines.push(`${key} -.-> ${key}out["…"]:::cut`);
  }
  for (const [name, { fill, stroke }] of Object.entries<Style>(styles))
    lines.push(`classDef ${name} fill:${fill},stroke:${stroke},stroke-width:3px,color:#1f2430`);
  lines.push("classDef cut fill:none,stroke:none");
  const direction = nodes.length > MOST_IN_A_ROW ? "TB" : "LR";
  return ["```mermaid", `flowchart ${direction}`, ...lines.map((line) => `  ${line}`), "```"].join("\n");
}
