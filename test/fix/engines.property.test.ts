import { expect, test } from "vitest";
import { contextFor } from "../../src/checks/file-context.js";
import { readBpmn } from "../../src/formats/bpmn/read.js";
import { fixFile } from "../../src/runner/apply-fixes.js";
import { readXml } from "../../src/xml/read.js";
import { checkText } from "../support/check.js";
import { compareOnSeeds } from "../support/compared.js";
import { playOnEngine } from "../support/plain-engine-game.js";
import { bpmnXml, type ScopeSpec } from "../support/process-spec.js";
import { randomProcess } from "../support/random-process.js";

const CONSTRUCTS = ["exclusive", "parallel", "inclusive", "loop", "interrupting"] as const;

function executable(seed: number) {
  const { nodes, flows } = randomProcess(seed, { constructs: CONSTRUCTS, blocks: 3, edits: 1 });
  for (const node of nodes) {
    if (node.tag === "task") node.tag = "userTask";
    const outgoing = flows.filter(({ from }) => from === node.id);
    if (outgoing.length > 1 && /clusiveGateway/.test(node.tag))
      for (const flow of outgoing) flow.condition = flow.isDefault ? undefined : "${c}";
  }
  return bpmnXml({ process: { nodes, flows } }).replace("<process ", '<process isExecutable="true" ');
}

function specOf(content: Uint8Array): ScopeSpec {
  const [{ nodes, flows }] = readBpmn(readXml(content)).processes;
  return {
    nodes: nodes.map(({ id, xml, host, events }) => ({
      id,
      tag: xml.name,
      host: host?.id,
      event: events[0]?.kind,
    })),
    flows: flows.map(({ source, target, condition, isDefault }) => ({
      from: source.id,
      to: target.id,
      condition,
      isDefault,
    })),
  };
}

test.each(["camunda7", "camunda8", "flowable"] as const)(
  "what is fixed for %s runs in a plain game of it",
  (engine) => {
    const context = contextFor({ engine: engine === "camunda8" ? "camunda8@8.6" : engine, data: false });
    const refusals = ({ findings }) => findings.filter(({ rule }) => rule === "undeployable").length;
    compareOnSeeds(15, 1.5, (seed) => {
      const xml = executable(seed);
      const fixed = fixFile("model", Buffer.from(xml), context, () => true);
      if (!fixed) return 0;
      expect(refusals(fixed.report), xml).toBeLessThanOrEqual(refusals(checkText(xml, context)));
      const isClean = !fixed.report.findings.some(({ rule }) =>
        /deadlock|livelock|synchronization/.test(rule),
      );
      const played = isClean && playOnEngine(specOf(fixed.content), engine);
      if (!played) return 0;
      expect(played, xml).toEqual({ stuck: false, twice: false });
      return 1;
    });
  },
);
