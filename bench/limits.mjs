// Time and memory for files at the size limit of 250,000 nodes and flows.
import { FLOWPROOF, folderWith, judged, ms, row, table } from "./harness.mjs";
import { withPeakMemory } from "./measure.mjs";
import { bpmn, pnml, Process } from "./models.mjs";

const STEPS = 124_990;

function chain(endsInDeadlock) {
  const process = new Process("p");
  const tasks = Array.from({ length: STEPS }, () => process.add("task"));
  for (let i = 1; i < STEPS; i++) process.chain(tasks[i - 1], tasks[i]);
  const split = process.add("exclusiveGateway");
  const join = process.add(endsInDeadlock ? "parallelGateway" : "exclusiveGateway");
  process.chain(tasks.at(-1), split, process.add("task"), join);
  process.chain(split, join);
  return bpmn([process.enclose(tasks[0], join)]);
}

const CASES = [
  ["A chain of 125,000 tasks", "sound", () => chain(false)],
  ["The same with a deadlock at its end", "unsound", () => chain(true)],
  ["A net of that size", "sound", () => pnml(Array.from({ length: STEPS }, (_, i) => [[i], [i + 1]]))],
];

export function limits() {
  table("At the size limit, one run", "Verdict", "Time", "Memory");
  for (const [name, verdict, make] of CASES) {
    const folder = folderWith({ model: make() });
    const start = performance.now();
    const { stdout, megabytes } = withPeakMemory([...FLOWPROOF, "model"], folder);
    const time = ms(performance.now() - start);
    row(name, judged(verdict, stdout.includes(`1 model ${verdict}`)), time, `${Math.round(megabytes)} MB`);
  }
}
