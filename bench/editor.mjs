// The check that an editor runs after each edit: `./browser` on a moddle tree, inside one warm process.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { BpmnModdle } from "bpmn-moddle";
import { FAMILIES } from "./families.mjs";
import { faultyBlocks } from "./fixes.mjs";
import { filesIn, inProject, judged, ms, row, table } from "./harness.mjs";
import { median } from "./measure.mjs";

const TYPICAL_MS = 20;

export async function editor({ bpmn = inProject("fixtures"), rounds }) {
  const { lintSource } = createRequire(import.meta.url)(inProject("dist/browser.js"));
  const timeOf = (tree) => {
    const start = performance.now();
    lintSource(tree);
    return performance.now() - start;
  };
  const measure = async (texts) => {
    const opened = await Promise.allSettled(texts.map((text) => new BpmnModdle().fromXML(text)));
    const trees = opened.flatMap(({ value }) => value?.rootElement ?? []);
    trees.forEach(timeOf);
    return trees.map((tree) => median(Array.from({ length: rounds }, () => timeOf(tree))));
  };

  table("In an editor, warm", "Median", "Slowest");
  const usual = await measure(filesIn(bpmn, /\.bpmn$/).map((file) => readFileSync(file, "utf8")));
  const typical = median(usual);
  row(`${usual.length} BPMN files`, judged(ms(typical), typical < TYPICAL_MS), ms(Math.max(...usual)));
  const hard = await measure([...FAMILIES.map(({ make, n }) => make(n)), faultyBlocks(30)]);
  row(`${hard.length} generated hard processes`, ms(median(hard)), ms(Math.max(...hard)));
}
