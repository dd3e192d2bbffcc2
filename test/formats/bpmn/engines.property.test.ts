import { describe, expect, it } from "vitest";
import { runChecks } from "../../../src/checks/check-file.js";
import { contextFor } from "../../../src/checks/file-context.js";
import { SOUNDNESS } from "../../../src/checks/soundness/index.js";
import { readModelFile } from "../../../src/formats/index.js";
import { readXml } from "../../../src/xml/read.js";
import { compareOnSeeds } from "../../support/compared.js";
import { playOnEngine, type EngineName } from "../../support/plain-engine-game.js";
import { bpmnXml, type NodeSpec, type ScopeSpec } from "../../support/process-spec.js";
import { randomProcess } from "../../support/random-process.js";
import { seeded } from "../../support/random.js";

const CONSTRUCTS = ["exclusive", "parallel", "inclusive", "loop", "early end", "interrupting"] as const;
const FAULTS = ["deadlock", "livelock", "lack-of-synchronization"];

/** A random process that the engine deploys: user tasks, and conditions where it needs them. */
function deployable(seed: number, engine: EngineName): ScopeSpec {
  const random = seeded(seed);
  const { nodes, flows } = randomProcess(seed, { constructs: CONSTRUCTS, edits: random.below(3) });
  for (const node of nodes) {
    if (node.tag === "task") node.tag = "userTask";
    if (node.event === "error" && engine === "camunda7") node.event = undefined;
    else if (node.tag === "endEvent" && node.event) node.event = "terminate";
    const outgoing = flows.filter(({ from }) => from === node.id);
    if (outgoing.length < 2 || !/clusiveGateway/.test(node.tag)) continue;
    const mayBeBare = engine !== "camunda8" && outgoing.every(({ isDefault }) => !isDefault);
    const bare = mayBeBare && random.chance(0.25) ? random.pick(outgoing) : undefined;
    for (const flow of outgoing) flow.condition = flow === bare || flow.isDefault ? undefined : "${c}";
  }
  // The order of steps that do not wait is modelled only before Camunda 7's inclusive joins.
  const needsWait = ({ tag, event }: NodeSpec) =>
    event === "terminate" || (engine === "camunda8" && tag === "inclusiveGateway");
  for (const flow of flows.filter(({ to }) => needsWait(nodes.find(({ id }) => id === to)!))) {
    const id = `wait${nodes.length}`;
    nodes.push({ id, tag: "userTask" });
    flows.push({ from: id, to: flow.to });
    flow.to = id;
  }
  return { nodes, flows };
}

describe("each profile against a plain game of its engine", () => {
  it.each(["camunda7", "camunda8", "flowable", "jbpm"] as const)("agrees on %s", (engine) => {
    const context = contextFor({ engine, data: false, maxStates: 50_000 });
    const outcomes = new Set<boolean>();
    compareOnSeeds(24, 18, (seed) => {
      const process = deployable(seed, engine);
      const played = playOnEngine(process, engine);
      if (!played) return 0;
      const xml = bpmnXml({ process }).replace("<process ", '<process isExecutable="true" ');
      const { results } = runChecks(readModelFile(readXml(xml), context.settings), context, [SOUNDNESS]);
      const faults = [...results.values()][0].drafts
        .filter(({ rule }) => FAULTS.includes(rule.id))
        .map(({ rule, severity }) => severity ?? rule.severity);
      const fails = played.stuck || played.twice;
      outcomes.add(fails);
      if (played.twice && engine !== "jbpm") expect(faults, xml).toContain("error");
      else if (fails) expect(faults, xml).not.toEqual([]);
      else expect(faults, xml).not.toContain("error");
      return 1;
    });
    expect(outcomes.size).toBe(2);
  });
});
