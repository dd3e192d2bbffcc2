import { Budget } from "../../analysis/budget.js";
import { decideTimed } from "./analysis/arcs/decide.js";
import type { TapaalModel } from "../../formats/tapaal/read.js";
import { brokenReference } from "../soundness/rules/broken-reference.js";
import { deadTransitions } from "./rules/dead-timer.js";
import type { CheckedModel, Draft } from "../../model/draft.js";
import { refusedNet } from "../soundness/rules/not-a-workflow-net.js";
import type { ModelReport, Verdict } from "../../model/report.js";
import { timedFault, timedMethod, timedUndecided } from "./net-words.js";
import { reportOf, type CheckContext } from "../../model/check.js";

/** The timed verdict of a TAPAAL file. */
export function checkTimedNet(model: TapaalModel, { maxStates, verbose }: CheckContext): CheckedModel {
  const checked = (verdict: Verdict, drafts: Draft[], more?: Partial<ModelReport>): CheckedModel => ({
    report: { ...reportOf(model.element, "net", verdict), ...more },
    drafts,
  });
  if ("broken" in model) return checked("unknown", model.broken.map(brokenReference));
  if ("refusal" in model) return checked(model.refusal.verdict, [refusedNet(model.refusal)]);

  const { element, net } = model;
  const outcome = decideTimed(net, new Budget(maxStates));
  const method = verbose ? { method: timedMethod(net, outcome) } : {};
  if (outcome.verdict === "unknown")
    return checked("unknown", [timedUndecided(element, net, outcome.reason, maxStates)], method);
  if (outcome.verdict === "unsound")
    return checked(
      "unsound",
      outcome.faults.map((fault) => timedFault(net, fault)),
      method,
    );
  const { shortest, longest, live } = outcome;
  const duration = { shortest: shortest.time, longest: "loop" in longest ? null : longest.time };
  return checked("sound", deadTransitions(net, live), { duration, ...method });
}
