import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { FaultSearch } from "../../../src/analysis/soundness/fault-search.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { translate } from "../../../src/formats/bpmn/translate/translate.js";
import { withCases } from "../../../src/net/borders.js";
import { readXml } from "../../../src/xml/read.js";
import { searchPlainly } from "../../support/plain-search.js";
import { bpmnXml } from "../../support/process-spec.js";
import { randomNet, randomNetWithSpecialArcs } from "../../support/random-net.js";
import { randomProcess } from "../../support/random-process.js";
import { runs, seeds } from "../../support/random.js";
import { netOf, parseNet } from "../../support/sketch.js";

const search = (net, partialOrder = true) => new FaultSearch(net, new Budget(20_000), partialOrder);

describe("the search with stubborn sets", () => {
  it("agrees with a plain search on nets, with inhibitor and reset arcs too", () => {
    const property = fc.property(
      seeds,
      fc.integer({ min: 1, max: 3 }),
      fc.boolean(),
      (seed, cases, isSpecial) => {
        const net = withCases((isSpecial ? randomNetWithSpecialArcs : randomNet)(seed), cases);
        const plain = searchPlainly(net);
        if (!plain) return;
        const outcome = search(net).finish();
        expect(outcome.verdict).toBe(plain.canAlwaysFinish ? "finishes" : "faulty");
        if (outcome.verdict === "finishes") expect(outcome.live).toEqual(plain.live);
        for (const { run } of outcome.faults ?? []) expect(plain.canFinishAfter(run)).toBe(false);
      },
    );
    fc.assert(property, runs(300));
  });

  it.each([false, true])(
    "agrees with the full search on processes (sub-processes inlined: %s)",
    (inlined) => {
      const property = fc.property(seeds, (seed) => {
        const [process] = readBpmn(readXml(bpmnXml({ process: randomProcess(seed) }))).processes;
        const { net } = translate(process, { inline: () => inlined });
        const full = search(net, false).advance(3000);
        if (full.verdict === "unknown") return;
        const partial = search(net).finish();
        expect(partial.verdict).toBe(full.verdict);
        if (full.verdict === "finishes") expect(partial).toEqual(full);
      });
      fc.assert(property, runs(150));
    },
  );

  it("does not put off a fault for ever while another branch goes round a loop", () => {
    const outcome = search(parseNet("ifabcde", "i > a c; a > b; b > a; c > d; c > e; a d > f")).finish();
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
