import { Budget } from "../../analysis/budget.js";
import { isProcess } from "../../formats/bpmn/index.js";
import { obstacleIn } from "../../formats/bpmn/behaviour.js";
import { isNet, type NetModel } from "../../formats/pnml/index.js";
import { addDrafts, resultOf, type Checking } from "../../model/check.js";
import { counted } from "../../model/counts.js";
import { quote } from "../../model/draft.js";
import type { Model } from "../../model/format.js";
import { checkNet } from "../soundness/check-net.js";
import { INCONCLUSIVE } from "../soundness/rules/inconclusive.js";
import { findLock, type ResourceOutcome } from "./locks.js";
import { resourceDeadlock, unbalancedResource } from "./rules/resource-deadlock.js";
import {
  refuseUnknownSteps,
  sharingOfNet,
  sharingOfProcess,
  withResourcesRestored,
  type Sharing,
} from "./sharing.js";

export function checkResources(checking: Checking): void {
  const { file, context, coverage } = checking;
  for (const model of file.models.filter(isNet)) checkNetResources(model, checking);
  const processes = file.models.filter(isProcess);
  const { resources } = context.settings;
  if (processes.length === 0 || resources.length === 0) return;
  // The missing name may be in the part that could not be read, and that is a finding already.
  if (!processes.some(({ process }) => obstacleIn(process)))
    refuseUnknownSteps(
      resources,
      processes.map(({ process }) => process),
    );
  const sharings = processes.flatMap((model) => {
    const sharing = sharingOfProcess(model.process, resources);
    return sharing ? { model, sharing } : [];
  });
  for (const { model, sharing } of sharings) {
    const at = model.element;
    if (!isSound(model, checking)) continue;
    report(model, sharing, findLock(sharing, new Budget(context.maxStates)), checking);
    for (const step of sharing.repeated ?? [])
      coverage.push({
        model,
        kind: "notChecked",
        at: step,
        text: `${quote(step)} can run several times, but its use of shared resources was counted once.`,
      });
    if (sharings.length > 1)
      coverage.push({
        model,
        kind: "notChecked",
        at,
        text: `Cases of ${quote(at)} were checked against each other, but not against those of other processes that use the same resources.`,
      });
  }
}

function checkNetResources(model: NetModel, checking: Checking): void {
  const { context, results } = checking;
  const { pnml } = model;
  const net = pnml.refusal?.isMarkedInside
    ? withResourcesRestored(pnml.net)
    : pnml.refusal
      ? undefined
      : pnml.net;
  const sharing = net && pnml.broken.length === 0 ? sharingOfNet(net) : undefined;
  if (!net || !sharing) return;
  if (pnml.hasData && context.data)
    return skip(model, "its guards are not followed for several cases", checking);
  if (!pnml.refusal && !isSound(model, checking)) return;
  const outcome = findLock(sharing, new Budget(context.maxStates));
  // A marked place that a case does not leave as it found it is no resource.
  if (outcome.kind === "kept" || outcome.kind === "not held") return;
  if (pnml.refusal) {
    if (outcome.kind === "unknown" && outcome.cases === 0) return;
    results.set(model, checkNet({ ...pnml, net, refusal: undefined }, context));
    if (!isSound(model, checking)) return;
  }
  report(model, sharing, outcome, checking);
}

/** Notes the skipped check when the model is not. */
function isSound(model: Model, checking: Checking): boolean {
  if (resultOf(checking, model).report.verdict === "sound") return true;
  skip(model, "it is not known to be sound for one case", checking);
  return false;
}

function skip(model: Model, reason: string, { coverage }: Checking): void {
  const at = model.element;
  coverage.push({
    model,
    kind: "notChecked",
    at,
    text: `The shared resources of ${quote(at)} were not checked, as ${reason}.`,
  });
}

function report(model: Model, sharing: Sharing, outcome: ResourceOutcome, checking: Checking): void {
  const at = model.element;
  if (outcome.kind === "free") {
    const how = outcome.cases
      ? `a search of up to ${counted(outcome.cases, "case")}`
      : "the order in which they are taken";
    resultOf(checking, model).report.method?.push(
      `shared resources: no lock for any number of cases, by ${how}`,
    );
  } else if (outcome.kind === "unknown") {
    const known =
      outcome.cases > 0
        ? `There is no lock with up to ${counted(outcome.cases, "case")}, and the search for more`
        : "The search for one case";
    addDrafts(checking, model, [
      {
        rule: INCONCLUSIVE,
        at,
        subject: "resources",
        summary: `Whether cases of ${quote(at)} can lock each other out of their resources is not known.`,
        why: `${known} used up its budget.`,
        fix: "Raise --max-states or `limits.states`, or take the resources in one fixed order.",
      },
    ]);
  } else
    addDrafts(checking, model, [
      outcome.kind === "lock"
        ? resourceDeadlock(sharing, at, outcome)
        : unbalancedResource(sharing, at, outcome),
    ]);
}
