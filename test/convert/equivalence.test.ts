import fc from "fast-check";
import { expect, it } from "vitest";
import { checkText } from "../support/check.js";
import { bpmnXml } from "../support/process-spec.js";
import { randomProcess, type RandomProcessOptions } from "../support/random-process.js";
import { runs, seeds } from "../support/random.js";
import { answerOf, converted, expectWorkflowNet } from "./support.js";

const SLOW = { timeout: 3_600_000 };

it.each<[string, RandomProcessOptions]>([
  ["every construct", {}],
  ["inclusive joins", { constructs: ["inclusive", "parallel", "loop", "early end", "conditional flows"] }],
  [
    "events",
    {
      constructs: [
        "sub-process",
        "non-interrupting",
        "interrupting",
        "parallel",
        "loop",
        "event sub-process",
      ],
    },
  ],
])("keeps the answer of random processes with %s", SLOW, (_, options) => {
  const seen = new Set<string>();
  const property = fc.property(seeds, (seed) => {
    const bpmn = bpmnXml({ process: randomProcess(seed, options) });
    const answer = answerOf(bpmn);
    fc.pre(answer !== "unknown");
    seen.add(answer);
    const { text, notes } = converted(bpmn, { reduced: seed % 4 === 0 });
    const answerOfNet = answerOf(text);
    fc.pre(answerOfNet !== "unknown");
    // Each sub-process is checked by itself, but in the net no case gets to the fault of one that never runs.
    if (answer === "cannot finish" && answerOfNet === "dead element") {
      const { findings } = checkText(bpmn, { data: false });
      expect(findings.map(({ rule }) => rule)).toContain("dead-element");
      expect(notes.join()).toContain("a fault that the net does not show");
    } else expect(answerOfNet).toBe(answer);
    if (answer === "sound") expectWorkflowNet(text);
  });
  fc.assert(property, runs(10));
  expect([...seen]).toEqual(expect.arrayContaining(["sound", "cannot finish"]));
});

it("needs only plain arcs for blocks, however they are nested", SLOW, () => {
  const constructs = [
    "exclusive",
    "parallel",
    "inclusive",
    "loop",
    "conditional flows",
    "link",
    "sub-process",
  ] as const;
  const property = fc.property(seeds, (seed) => {
    const bpmn = bpmnXml({ process: randomProcess(seed, { constructs, edits: 0, blocks: 12 }) });
    // With no budget to search, the structure alone has to show it.
    expect(converted(bpmn, { to: "lola", maxStates: 1 })).toMatchObject({ notes: [] });
  });
  // The example has an inclusive block on the way back of a loop inside another one.
  fc.assert(property, { ...runs(15), examples: [[1660100007]] });
});
