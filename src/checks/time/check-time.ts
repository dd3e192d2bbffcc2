import { Budget } from "../../analysis/budget.js";
import type { Scope } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { deadWaitsIn } from "./bpmn/dead-waits.js";
import { durationsOf } from "./bpmn/durations.js";
import { usualTime, type Length } from "../../expr/duration.js";
import * as conditions from "../data/bpmn/narrowed-exits.js";
import * as timedCalls from "./bpmn/calls.js";
import { anchorDraft } from "../../formats/bpmn/inline.js";
import { hasBusinessCalendar, periodsOf, type Estimates } from "./bpmn/timetable.js";
import { deadWait } from "./rules/dead-timer.js";
import { durationsInWords, missedDeadline, unknownDurations } from "./rules/deadline.js";
import { quote, type CheckedModel } from "../../model/draft.js";
import type { ProcessModel } from "../../formats/bpmn/index.js";
import { resultOf, type CheckContext, type Checking } from "../../model/check.js";
import { configuredLength, estimatesOf } from "./estimates.js";

/** Adds dead timers, durations and missed deadlines to the processes of one file. */
export function checkTime(processes: readonly ProcessModel[], checking: Checking): void {
  const { context, results } = checking;
  const { settings } = context;
  const scopes = processes.map(({ process }) => process);
  const nodes = scopes.flatMap(nodesIn);
  const isTimed = settings.deadline !== undefined || settings.durations.length > 0;
  const calls =
    isTimed && nodes.some(({ kind }) => kind === "callActivity")
      ? new timedCalls.TimedCalls(scopes, context)
      : undefined;
  const estimates = calls?.ownEstimates() ?? estimatesOf(settings.durations, nodes);
  const deadline = settings.deadline && configuredLength(settings.deadline);
  for (const model of processes) {
    const { process } = model;
    const timed = withDeadTimers(resultOf(checking, model), process, estimates);
    // A case that can get stuck has no duration, and that is reported already.
    const isMeasured = isTimed && timed.report.verdict === "sound" && process.nodes.length > 0;
    const plain = { process, estimates };
    results.set(
      model,
      isMeasured ? withDurations(timed, plain, calls?.follow(process), deadline, context) : timed,
    );
    for (const at of nodesIn(process).filter(hasBusinessCalendar)) {
      const text = `${quote(at)} counts by a business calendar, so it is taken to fire at any time.`;
      checking.coverage.push({ model, kind: "notChecked", at, text });
    }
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
  plain: timedCalls.TimedProcess,
  followed: timedCalls.TimedProcess | undefined,
  deadline: Length | undefined,
  { maxStates, verbose, data, settings }: CheckContext,
): CheckedModel {
  const exits = data ? conditions.narrowedExits(settings.variables) : undefined;
  const measure = ({ process, estimates }: timedCalls.TimedProcess): ReturnType<typeof durationsOf> =>
    durationsOf(process, estimates, deadline, new Budget(maxStates), exits);
  const { process } = followed ?? plain;
  let found = measure(followed ?? plain);
  if ("reason" in found && followed && deadline) {
    // A timer on the call may keep the deadline, however long the called process takes.
    const coarse = measure(plain);
    if (
      !("reason" in coarse) &&
      typeof coarse.longest === "number" &&
      coarse.longest * coarse.unit <= usualTime(deadline)
    )
      found = coarse;
  }
  if ("reason" in found)
    return { report, drafts: [...drafts, anchorDraft(unknownDurations(process, found, maxStates))] };
  const seconds = (time: number): number => (time * found.unit) / 1000;
  const longest = typeof found.longest === "number" ? seconds(found.longest) : null;
  const duration = found.shortest === undefined ? null : { shortest: seconds(found.shortest), longest };
  const method = verbose
    ? { method: [...(report.method ?? []), durationsInWords(duration, found.method)] }
    : {};
  const limit = deadline ? usualTime(deadline) / 1000 : Infinity;
  const missed = (longest ?? Infinity) > limit ? [anchorDraft(missedDeadline(process, found, limit))] : [];
  return { report: { ...report, duration, ...method }, drafts: [...drafts, ...missed] };
}
