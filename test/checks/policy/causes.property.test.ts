import { expect, test } from "vitest";
import { caseOf } from "../../../src/checks/policy/bpmn/case.js";
import { CaseTarget } from "../../../src/checks/policy/bpmn/target.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";
import { inlineCalls } from "../../../src/formats/bpmn/inline.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { readXml } from "../../../src/xml/read.js";
import { compareOnSeeds } from "../../support/compared.js";
import { plainGraph, plainRuns } from "../../support/plain-runs.js";
import { scope } from "../../support/process-spec.js";
import { seeded, type Random } from "../../support/random.js";
import { model } from "./lint.js";

/** A sub-process that may throw to a handler, with a number of rounds and a way to be interrupted. */
function randomEscalation(random: Random) {
  const [interrupting, rounds, isBoundary] = [random.chance(0.4), random.pick([1, 1, 2]), random.chance(0.6)];
  const escalation = { event: "escalation", code: "E" };
  const body = scope(
    random.pick([
      "start1 > throw1 > end1",
      "start1 > xor > throw1 > end1; xor > end1",
      "start1 > throw1 > xor > throw2 > end1; xor > end1",
      "start1 > and > throw1 > end1; and > throw2 > end3",
    ]),
  );
  for (const node of body.nodes) if (node.id.startsWith("throw")) Object.assign(node, escalation);
  const handler = { ...escalation, interrupting };
  const hasTimeout = random.chance(0.3);
  const spec = scope(
    `start > sub > end${isBoundary ? "; onCaught > end2" : ""}${hasTimeout ? "; onLate > end4" : ""}`,
    {
      sub: { body },
      ...(isBoundary
        ? { onCaught: { host: "sub", tag: "boundaryEvent", ...handler } }
        : {
            sub2: {
              attributes: { triggeredByEvent: "true" },
              body: scope("onCaught > end2", { onCaught: { tag: "startEvent", ...handler } }),
            },
          }),
      ...(hasTimeout && { onLate: { host: "sub", tag: "boundaryEvent", event: "message" } }),
    },
  );
  const marker = `<multiInstanceLoopCharacteristics isSequential="true"><loopCardinality>2</loopCardinality></multiInstanceLoopCharacteristics>`;
  return { xml: model({ process: spec }, rounds > 1 ? { sub: marker } : {}), interrupting, rounds };
}

test("with its causes, every case still ends, catches what it throws and keeps to its rounds", () => {
  compareOnSeeds(60, 44, (seed) => {
    const { xml, interrupting, rounds } = randomEscalation(seeded(seed));
    const [process] = readBpmn(readXml(xml)).processes;
    const home = { settings: NO_SETTINGS };
    const target = new CaseTarget(
      caseOf(process.element, [inlineCalls(process, () => undefined)], home),
      false,
      home,
    );
    const { steps } = target.vocabulary;
    const atom = { kind: "step", steps: new Set(steps.keys()) } as const;
    const question = { logic: "ltl", formula: { op: "atom", atom }, comparisons: [] } as const;
    const { subject } = target.view(question, { needsCauses: true, countsCycles: true });
    const graph = plainGraph(subject, [atom])!;
    expect(graph.states.filter(({ final, moves }) => !final && moves.length === 0)).toEqual([]);
    const { runs } = plainRuns(graph, 1500);
    for (const { word } of runs) {
      const ids = word.map(({ step }) => steps[step].id);
      const count = (pattern: RegExp, end = ids.length) =>
        ids.slice(0, end).filter((id) => pattern.test(id)).length;
      for (let end = 1; end <= ids.length; end++)
        expect(count(/onCaught/, end)).toBeLessThanOrEqual(count(/throw/, end));
      if (ids.includes("onLate")) continue;
      expect(count(/onCaught/), `${ids}`).toBe(count(/throw/));
      if (!interrupting || count(/throw/) === 0) expect(count(/^sub$/), `${ids}`).toBe(rounds);
    }
    return Number(runs.length > 0);
  });
});
