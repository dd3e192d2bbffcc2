import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkText } from "../../support/check.js";
import { playProcess } from "../../support/plain-bpmn-game.js";
import { bpmnXml } from "../../support/process-spec.js";
import { randomProcess, type RandomProcessOptions } from "../../support/random-process.js";
import { runs, seeds } from "../../support/random.js";

const KINDS: Record<string, RandomProcessOptions> = {
  "exclusive and parallel gateways": { constructs: ["exclusive", "parallel", "loop"], blocks: 6 },
  "inclusive gateways": { constructs: ["inclusive", "parallel", "loop", "conditional flows", "early end"] },
  "events and sub-processes": {
    constructs: ["parallel", "interrupting", "non-interrupting", "sub-process", "early end"],
  },
  "every construct": {},
};

describe("the pipeline against a plain token game", () => {
  it.each(Object.entries(KINDS))("agrees on %s", (_, options) => {
    const verdicts = { sound: 0, unsound: 0, unknown: 0, skipped: 0 };
    const property = fc.property(seeds, (seed) => {
      const process = randomProcess(seed, options);
      const { doubled, stuck, dead, cut } = playProcess(process);
      const { models, findings } = checkText(bpmnXml({ process }), { data: false, maxStates: 50_000 });
      const { verdict } = models[0];
      const shown = findings.filter(({ trace }) => trace.length > 0).map(({ rule }) => rule);
      verdicts[verdict]++;

      if (doubled || stuck || dead) expect(verdict).toBe("unsound");
      else if (!cut) expect(verdict).toBe("sound");
      if (!cut && !doubled) expect(shown).not.toContain("lack-of-synchronization");
      if (!cut && !stuck)
        expect(shown.filter((rule) => rule === "deadlock" || rule === "livelock")).toEqual([]);
      if (doubled && !stuck) expect(shown).toContain("lack-of-synchronization");
      // With repetition cut short, the plain game misses only faults that take many repetitions.
      if (cut && !doubled && !stuck) expect(shown).not.toContain("lack-of-synchronization");
    });
    const { seed, numRuns } = runs(25);
    fc.assert(property, { seed, numRuns });
    expect(verdicts.sound).toBeGreaterThan(numRuns / 6);
    expect(verdicts.unsound).toBeGreaterThan(numRuns / 6);
    expect(verdicts.unknown).toBeLessThan(numRuns / 20);
  });
});
