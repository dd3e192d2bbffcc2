import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { FaultSearch } from "../../../src/analysis/soundness/fault-search.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { translate } from "../../../src/formats/bpmn/translate/translate.js";
import { withCases } from "../../../src/net/borders.js";
import { readXml } from "../../../src/xml/read.js";
import { compareOnSeeds } from "../../support/compared.js";
import { searchPlainly } from "../../support/plain-search.js";
import { bpmnXml } from "../../support/process-spec.js";
import { randomNet, randomNetWithSpecialArcs } from "../../support/random-net.js";
import { randomProcess } from "../../support/random-process.js";
import { netOf, parseNet } from "../../support/sketch.js";

const search = (net, partialOrder = true) => new FaultSearch(net, new Budget(20_000), partialOrder);

describe("the search with stubborn sets", () => {
  it("agrees with a plain search on nets, with inhibitor and reset arcs too", () => {
    compareOnSeeds(120, 80, (seed) => {
      const net = withCases((seed % 2 ? randomNetWithSpecialArcs : randomNet)(seed), 1 + (seed % 3));
      const plain = searchPlainly(net);
      if (!plain) return 0;
      const outcome = search(net).finish();
      expect(outcome.verdict).toBe(plain.canAlwaysFinish ? "finishes" : "faulty");
      if (outcome.verdict === "finishes") expect(outcome.live).toEqual(plain.live);
      for (const { run } of outcome.faults ?? []) expect(plain.canFinishAfter(run)).toBe(false);
      return 1;
    });
  });

  it.each([false, true])(
    "agrees with the full search on processes (sub-processes inlined: %s)",
    (inlined) => {
      compareOnSeeds(60, 40, (seed) => {
        const [process] = readBpmn(readXml(bpmnXml({ process: randomProcess(seed) }))).processes;
        const { net } = translate(process, { inline: () => inlined });
        const full = search(net, false).advance(3000);
        if (full.verdict === "unknown") return 0;
        const partial = search(net).finish();
        expect(partial.verdict).toBe(full.verdict);
        if (full.verdict === "finishes") expect(partial).toEqual(full);
        return 1;
      });
    },
  );

  it("does not ignore a branch while another goes round a loop", () => {
    const outcome = search(parseNet("ifabcde", "i > a c; a > b; b > a; c > d; c > e; d > f; e > f")).finish();
    expect(outcome.verdict).toBe("faulty");
    expect(outcome.faults.map(({ kind }) => kind)).toEqual(["livelock"]);
  });

  it("needs a number of states in step with the number of parallel branches", () => {
    const branches = Array.from({ length: 100 }, (_, i) => [2 + 2 * i, 3 + 2 * i]);
    const wide = search(
      netOf([
        [[0], branches.map(([a]) => a)],
        ...branches.map(([a, b]) => [[a], [b]]),
        [branches.map(([, b]) => b), [1]],
      ]),
    );
    expect(wide.finish().verdict).toBe("finishes");
    expect(wide.states).toBe(103);
  });

  it("shows an unbounded net by a part that repeats", () => {
    const outcome = search(parseNet("ifab", "i > a; a > a b; a > f")).finish();
    expect(outcome.faults).toContainEqual({
      kind: "unbounded",
      run: [{ transition: 0 }],
      loop: [{ transition: 1 }],
    });
  });
});
