import { Budget } from "../../analysis/budget.js";
import { checkGeneralized, isBatchNet } from "../../analysis/soundness/cases.js";
import { checkSoundness, type Soundness } from "../../analysis/soundness/check.js";
import { withCases } from "../../net/borders.js";
import { deadRegionsOf, isStray, strayPlacesOf, unreachedTransitionsOf } from "../../net/dead.js";
import type { Net } from "../../net/net.js";
import type { PnmlModel } from "../../formats/pnml/model.js";
import { placeOf } from "../../formats/pnml/trace.js";
import { brokenReference } from "./rules/broken-reference.js";
import { concurrentCases, concurrentCasesWithoutRun } from "./rules/concurrent-cases.js";
import { deadTransition } from "./rules/dead-element.js";
import type { CheckedModel, Draft } from "../../model/draft.js";
import { netFault, unexplained } from "./faults.js";
import { undecided, undecidedForManyCases } from "./rules/inconclusive.js";
import { methodInWords } from "./method.js";
import { refusedNet, strayNode } from "./rules/not-a-workflow-net.js";
import type { SourceElement } from "../../xml/document.js";
import { reportOf, type CheckContext } from "../../model/check.js";
import { verdictOf } from "./verdict.js";
import { moreFaults } from "./many-faults.js";

/** Checks one net of a PNML file. */
export function checkNet(model: PnmlModel, context: CheckContext): CheckedModel {
  const { element, refusal, broken } = model;
  if (broken.length > 0)
    return { report: reportOf(element, "net", "unknown"), drafts: broken.map(brokenReference) };
  if (refusal) return { report: reportOf(element, "net", refusal.verdict), drafts: [refusedNet(refusal)] };

  const strays = model.net.transitions.filter(isStray);
  const net =
    strays.length > 0
      ? { ...model.net, transitions: model.net.transitions.filter((each) => !isStray(each)) }
      : model.net;
  const soundness = checkSoundness(net, new Budget(context.maxStates));
  const dead = deadTransitionsOf(net, soundness);
  const drafts = [
    ...dead.map((index) => deadTransition(net, index)),
    ...faultDrafts(net, element, soundness, context),
  ];
  const report = reportOf(element, "net", verdictOf(soundness.outcome.verdict, dead.length > 0));
  if (soundness.unexamined) drafts.push(moreFaults(element, soundness.unexamined));
  if (context.verbose) report.method = methodInWords(net, soundness.log, "whole net");

  if (isBatchNet(net)) {
    const {
      verdict: generalized,
      method,
      counterexample,
      atLeast = 2,
    } = checkGeneralized(net, soundness, new Budget(context.maxStates));
    report.generalized = generalized;
    report.method?.push(`any number of cases: ${generalized} (${method})`);
    if (counterexample) {
      const { cases, fault } = counterexample;
      drafts.push(concurrentCases(netFault(withCases(net, cases), fault, element), cases));
    } else if (soundness.outcome.verdict === "finishes" && generalized !== "sound") {
      drafts.push(
        generalized === "unsound"
          ? concurrentCasesWithoutRun(element, atLeast)
          : undecidedForManyCases(element, context.maxStates),
      );
    }
  }
  for (const place of strayPlacesOf(net)) drafts.push(strayNode(placeOf(net, place), "place"));
  for (const { source } of strays) drafts.push(strayNode(source as SourceElement, "transition"));
  return { report, drafts };
}

/** Without a proof that cases finish, only what no path reaches is dead on its own account. */
function deadTransitionsOf(net: Net, { outcome }: Soundness): number[] {
  return deadRegionsOf(
    net,
    outcome.verdict === "finishes"
      ? [...net.transitions.keys()].filter((index) => !outcome.live.has(index))
      : unreachedTransitionsOf(net),
  );
}

function faultDrafts(
  net: Net,
  element: SourceElement,
  { outcome }: Soundness,
  context: CheckContext,
): Draft[] {
  if (outcome.verdict === "finishes") return [];
  if (outcome.verdict === "unknown") return [undecided(element, outcome.reason, context.maxStates)];
  return outcome.faults.length > 0
    ? outcome.faults.map((fault) => netFault(net, fault, element))
    : [unexplained(element)];
}
