// A model with many faults, for the time that `--fix` takes.
import { bpmn, Process } from "./models.mjs";

/** The splitting gateway of each kind of faulty block, and what its branches run into. */
const FAULTS = [
  ["exclusiveGateway", "parallelGateway"],
  ["parallelGateway", "exclusiveGateway"],
  ["inclusiveGateway", "parallelGateway"],
  ["parallelGateway", "task"],
];

/** One drawn process: a chain of `count` blocks, each with a fault of its own. A quarter need a new gateway. */
export function faultyBlocks(count) {
  const process = new Process("faults");
  let last = process.add("startEvent");
  for (let i = 0; i < count; i++) {
    const [opening, closing] = FAULTS[i % FAULTS.length];
    const [split, upper, lower, merge, next] = [opening, "task", "task", closing, "task"].map((tag) =>
      process.add(tag),
    );
    process.chain(last, split, upper, merge, next);
    process.chain(split, lower, merge);
    last = next;
  }
  process.chain(last, process.add("endEvent"));
  return bpmn([process], { drawn: true });
}
