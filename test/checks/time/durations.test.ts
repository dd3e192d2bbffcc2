import { describe, expect, it } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import type { Durations } from "../../../src/checks/time/analysis/durations.js";
import { Values } from "../../../src/checks/time/analysis/spans/values.js";
import { readBpmn } from "../../../src/formats/bpmn/read.js";
import { nodesIn } from "../../../src/formats/bpmn/structure.js";
import { clockProcess } from "../../../src/checks/time/bpmn/clocks.js";
import { deadWaitsIn } from "../../../src/checks/time/bpmn/dead-waits.js";
import { durationsOf } from "../../../src/checks/time/bpmn/durations.js";
import { Summaries } from "../../../src/checks/time/bpmn/summaries.js";
import { Timetable } from "../../../src/checks/time/bpmn/timetable.js";
import { timedSteps } from "../../../src/checks/time/bpmn/trace.js";
import { searchDurations } from "../../../src/checks/time/bpmn/zone-durations.js";
import { readXml } from "../../../src/xml/read.js";
import { forSeeds, type Dice } from "../../support/sketch.js";
import { randomProcess } from "./random-process.js";
import { tick } from "./ticks.js";

const HORIZON = 31;
const DEADLINE = 13;
const lengthOf = (seconds: number) =>
  seconds < Infinity ? { months: 0, milliseconds: 1000 * seconds } : undefined;

function sample(dice: Dice) {
  const { xml, ranges } = randomProcess(dice);
  const [process] = readBpmn(readXml(xml)).processes;
  const estimates = new Map(
    nodesIn(process).flatMap((node) => {
      const range = ranges.get(node.id);
      return range ? [[node, { min: lengthOf(range.min), max: lengthOf(range.max) }] as const] : [];
    }),
  );
  const ticked = tick(process, ranges, HORIZON, undefined, 2500);
  return ticked && { xml: `${xml}\n${JSON.stringify([...ranges])}`, process, ranges, estimates, ticked };
}

/** Returns whether the run could be replayed too. */
function expectToAgree(
  { xml, process, ranges, ticked }: NonNullable<ReturnType<typeof sample>>,
  found: Durations,
) {
  const longest = typeof found.longest === "number" ? found.longest : Infinity;
  const capped = (time = Infinity) => Math.min(time, HORIZON + 1);
  expect([capped(found.shortest), capped(longest)], xml).toEqual([
    capped(ticked.ends[0]),
    ticked.outlasts ? HORIZON + 1 : ticked.ends.at(-1),
  ]);

  const visits = found.slowCase();
  const run = timedSteps(visits, 1000).map(({ at, time }) => ({ id: at.id, time }));
  const last = run.at(-1)?.time ?? 0;
  if (longest < Infinity) expect(last, xml).toBe(longest);
  else if (typeof found.longest === "object" && found.longest.kind !== "stuck")
    expect(last, xml).toBeGreaterThan(DEADLINE);
  if (visits.some(({ skipped }) => skipped)) return false;
  const replays = tick(process, ranges, last, run)?.replays;
  expect(replays, `${xml}\n${JSON.stringify(run)}`).not.toBe(false);
  return replays === true;
}

describe("against a search that ticks", () => {
  it("finds the same shortest and longest case, with a run that replays", () => {
    const counts = { structure: 0, zones: 0, unknown: 0, replayed: 0 };
    forSeeds(70, (dice) => {
      const model = sample(dice);
      if (!model) return;
      const found = durationsOf(model.process, model.estimates, lengthOf(DEADLINE), new Budget(20_000));
      counts["reason" in found ? "unknown" : found.method]++;
      if (!("reason" in found) && expectToAgree(model, found)) counts.replayed++;
    });
    expect(counts.structure).toBeGreaterThan(40);
    expect(counts.replayed).toBeGreaterThan(40);
    expect(counts.zones).toBeGreaterThan(3);
    expect(counts.unknown).toBeLessThan(counts.structure / 30);
  });

  it("finds the same by zones alone, with nothing summed up", () => {
    let decided = 0;
    let replayed = 0;
    forSeeds(35, (dice) => {
      const model = sample(dice);
      if (!model) return;
      const timetable = new Timetable(model.estimates, ({ milliseconds }) => ({
        min: milliseconds / 1000,
        max: milliseconds / 1000,
      }));
      const clocked = clockProcess(
        model.process,
        timetable,
        new Summaries(new Values(DEADLINE + 1, new Budget(-1)), timetable),
      );
      const found = "net" in clocked ? searchDurations(clocked, DEADLINE + 1, new Budget(5000)) : "repeats";
      if (typeof found === "string") return;
      decided++;
      if (expectToAgree(model, found)) replayed++;
    });
    expect(replayed).toBeGreaterThan(20);
    expect(decided).toBeGreaterThan(20);
  });

  it("calls nothing dead that can complete", () => {
    let reported = 0;
    forSeeds(70, (dice) => {
      const model = sample(dice);
      for (const { node } of model ? deadWaitsIn(model.process, model.estimates, true) : []) {
        expect(model!.ticked.completed, model!.xml).not.toContain(node.id);
        reported++;
      }
    });
    expect(reported).toBeGreaterThan(10);
  });
});
