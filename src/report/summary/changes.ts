import {
  changeKey,
  type Comparison,
  type Comparisons,
  type Mark,
  type Marks,
} from "../../model/comparison.js";
import { counted } from "../../model/counts.js";
import type { FileReport, Finding } from "../../model/report.js";
import { stepTitle } from "../../model/run-words.js";
import { neighbourhoods, tidy } from "../../model/sketch.js";
import { readDrawable } from "../drawable.js";
import { folded, within } from "./blocks.js";
import { flowchart, type Style } from "./flowchart.js";
import { markdown } from "./text.js";

/** Each file gets two pictures, and a page with hundreds of them crawls. */
const MOST_PICTURED = 8;
const MOST_NODES = 14;
const MOST_EDGES = 60;
const MOST_LISTED = 10;
const MOST_STEPS = 60;

const STYLES: Record<Mark, Style> = {
  added: { fill: "#dcf5e3", stroke: "#19753c" },
  removed: { fill: "#ffe3e3", stroke: "#c9252d" },
  changed: { fill: "#fff1d6", stroke: "#e8930c" },
};
const SIGNS: Record<Mark, string> = { added: "new", removed: "removed", changed: "changed" };

/** For each file whose behaviour differs from the base: what changed, both versions, and the new or lost runs. */
export function changeSections(
  files: readonly FileReport[],
  comparisons: Comparisons,
  contentOf: (path: string) => Uint8Array | undefined,
  bytes: number,
): string {
  const changed = files.flatMap(({ path, findings }) => {
    const comparison = comparisons.get(path);
    const changes = findings.filter(({ rule }) => rule === "behavior-change");
    return comparison && changes.length > 0 ? { path, comparison, changes } : [];
  });
  let left = MOST_PICTURED;
  return within(bytes, changed, "changed file", ({ path, comparison, changes }) => {
    const listed = changes.slice(0, MOST_LISTED).map(({ summary }) => `- <b>${markdown(summary)}</b>`);
    if (changes.length > MOST_LISTED)
      listed.push(`- ${counted(changes.length - MOST_LISTED, "more change")}`);
    const { marks } = comparison.changes;
    const pictures =
      left-- > 0
        ? [
            picture("Before", comparison.oldContent, marks[0], marks[1]),
            picture("After", contentOf(path), marks[1], marks[0]),
          ]
        : [];
    const runs = changes.slice(0, MOST_LISTED).map((finding) => runOf(finding, comparison));
    return [`### 🔀 What changed in ${markdown(path)}`, listed.join("\n"), ...pictures, ...runs]
      .filter(Boolean)
      .join("\n\n");
  }).join("\n\n");
}

/** The part around the marks. A version that has none shows the place where the other one has them. */
function picture(title: string, content: Uint8Array | undefined, marks: Marks, others: Marks): string {
  const sketches = (readDrawable(content, { diagram: false })?.sketches() ?? []).map(({ sketch }) => sketch);
  const whole = tidy({
    nodes: sketches.flatMap(({ nodes }) => nodes),
    edges: sketches.flatMap(({ edges }) => edges),
  });
  const cut = neighbourhoods(whole);
  const around = cut(
    [...marks, ...others].map(([id]) => id),
    MOST_NODES,
  );
  const part = whole.nodes.length <= MOST_NODES ? whole : around.nodes.length > 0 ? around : undefined;
  if (!part) return "";
  const byId = new Map<string | undefined, Mark>(marks);
  // The word is for readers who cannot tell the colours apart.
  const nodes = part.nodes
    .filter(({ shape }) => shape !== "pool")
    .map((node) => {
      const mark = byId.get(node.id);
      return mark ? { ...node, label: `${SIGNS[mark]}: ${node.label}` } : node;
    });
  if (nodes.length === 0) return "";
  const { edges } = tidy({ nodes, edges: part.edges.slice(0, MOST_EDGES) });
  const extent = part === whole ? "" : ` (${part.nodes.length} of ${whole.nodes.length} elements)`;
  return `**${title}**${extent}\n\n${flowchart({ nodes, edges }, whole, byId, STYLES)}`;
}

function runOf(finding: Finding, { changes }: Comparison): string {
  const isNew = finding.trace.length > 0;
  const trace = isNew ? finding.trace : (changes.inOld[changeKey(finding)]?.trace ?? []);
  const steps = trace
    .slice(0, MOST_STEPS)
    .map((step, index) => `${index + 1}. <span>${markdown(stepTitle(step))}</span>`);
  if (trace.length > MOST_STEPS) steps.push(`\nAnd ${counted(trace.length - MOST_STEPS, "more step")}.`);
  return folded(`The ${isNew ? "new" : "lost"} run, step by step`, steps.join("\n"));
}
