import { Budget } from "../../analysis/budget.js";
import type { Scope } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { deadWaitsIn } from "./bpmn/dead-waits.js";
import { durationsOf } from "./bpmn/durations.js";
import { usualTime, type Length } from "./bpmn/iso.js";
import { periodsOf, type Estimates } from "./bpmn/timetable.js";
import { deadWait } from "./rules/dead-timer.js";
import { durationsInWords, missedDeadline, unknownDurations } from "./rules/deadline.js";
import type { CheckedModel } from "../../model/draft.js";
import type { ProcessModel } from "../../formats/bpmn/index.js";
import { resultOf, type CheckContext, type Checking } from "../../model/check.js";
import { configuredLength, estimatesOf } from "./estimates.js";

/** Adds dead timers, durations and missed deadlines to the processes of one file. */
export function checkTime(processes: readonly ProcessModel[], checking: Checking): void {
  const { context, results } = checking;
  const { settings } = context;
  const estimates = estimatesOf(
    settings.durations,
    processes.flatMap(({ process }) => nodesIn(process)),
  );
  const deadline = settings.deadline && configuredLength(settings.deadline);
  for (const model of processes) {
    const { process } = model;
    const timed = withDeadTimers(resultOf(checking, model), process, estimates);
    // A case that can get stuck has no duration, and that is reported already.
    const isMeasured =
      (deadline || estimates.size > 0) && timed.report.verdict === "sound" && process.nodes.length > 0;
    results.set(model, isMeasured ? withDurations(timed, process, estimates, deadline, context) : timed);
  }
}

function withDeadTimers(model: CheckedModel, process: Scope, estimates: Estimates): CheckedModel {
  // It takes two times for one to rule out the other.
  const timed = nodesIn(process).filter((node) => estimates.has(node) || periodsOf(node).length > 0);
  if (timed.length < 2) return model;
  const dead = deadWaitsIn(process, estimates, model.report.verdict === "sound");
  return { ...model, drafts: model.drafts.concat(dead.map(deadWait)) };
}

function withDurations(
  { report, drafts }: CheckedModel,
  process: Scope,
  estimates: Estimates,
  deadline: Length | undefined,
  { maxStates, verbose }: CheckContext,
): CheckedModel {
  const budget = new Budget(maxStates);
  const found = durationsOf(process, estimates, deadline, budget);
  if ("reason" in found) return { report, drafts: [...drafts, unknownDurations(process, found, maxStates)] };
  const seconds = (time: number): number => (time * found.unit) / 1000;
  const longest = typeof found.longest === "number" ? seconds(found.longest) : null;
  const duration = found.shortest === undefined ? null : { shortest: seconds(found.shortest), longest };
  const method = verbose
    ? { method: [...(report.method ?? []), durationsInWords(duration, found.method)] }
    : {};
  const limit = deadline ? usualTime(deadline) / 1000 : Infinity;
  const missed = (longest ?? Infinity) > limit ? [missedDeadline(process, found, limit)] : [];
  return { report: { ...report, duration, ...method }, drafts: [...drafts, ...missed] };
}
