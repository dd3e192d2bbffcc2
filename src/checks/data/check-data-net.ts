import { Budget } from "../../analysis/budget.js";
import { checkDataSoundness, type DataSoundness } from "./analysis/check.js";
import { solve } from "./analysis/solve.js";
import { deadRegionsOf, isStray, strayPlacesOf, unreachedTransitionsOf } from "../../net/dead.js";
import { readData } from "./pnml/data.js";
import type { PnmlModel } from "../../formats/pnml/model.js";
import { placeOf, transitionOf } from "../../formats/pnml/trace.js";
import { counted } from "../../model/counts.js";
import {
  dataFault,
  deadGuard,
  faultWithoutValues,
  undecidedGuard,
  unreadGuard,
  type GuardedNet,
} from "./net-words.js";
import { deadTransition } from "../soundness/rules/dead-element.js";
import { distinctDrafts, type CheckedModel, type Draft } from "../../model/draft.js";
import { undecided } from "../soundness/rules/inconclusive.js";
import { strayNode } from "../soundness/rules/not-a-workflow-net.js";
import type { SourceElement } from "../../xml/document.js";
import { reportOf, type CheckContext } from "../../model/check.js";
import { verdictOf } from "../soundness/verdict.js";

const STATES_FOR_ONE_GUARD = 200;

/** The data-aware verdict of a net with guards. */
export function checkDataNet(model: PnmlModel, context: CheckContext): CheckedModel {
  const { element } = model;
  const report = reportOf(element, "net", "unknown");
  const { variables, actions, problems } = readData(model, context.settings.variables);
  if (problems.length > 0) return { report, drafts: problems.map(unreadGuard) };

  const isLeftOut = model.net.transitions.map(isStray);
  const net = { ...model.net, transitions: model.net.transitions.filter((_, index) => !isLeftOut[index]) };
  const dataNet = { net, variables, actions: actions.filter((_, index) => !isLeftOut[index]) };
  const soundness = checkDataSoundness(dataNet, new Budget(context.maxStates));
  const dead = deadDrafts(dataNet, soundness);
  const drafts = [...dead, ...faultDrafts(dataNet, soundness, element)];
  report.verdict = verdictOf(soundness.verdict, dead.length > 0);
  if (soundness.verdict === "unknown") {
    const { obstacle } = soundness;
    drafts.push(
      obstacle ? undecidedGuard(dataNet, obstacle) : undecided(element, "budget", context.maxStates),
    );
  }
  if (context.verbose)
    report.method = [
      `with data: ${counted(variables.length, "variable")}, by ${soundness.method}; a search of ${counted(soundness.states, "state")}`,
    ];

  for (const place of strayPlacesOf(net)) drafts.push(strayNode(placeOf(net, place), "place"));
  for (const index of isLeftOut.keys())
    if (isLeftOut[index]) drafts.push(strayNode(transitionOf(model.net, index), "transition"));
  return { report, drafts };
}

function deadDrafts(dataNet: GuardedNet, { dead, blocked, verdict }: DataSoundness): Draft[] {
  const { net, actions, variables } = dataNet;
  return deadRegionsOf(net, [...new Set([...dead, ...unreachedTransitionsOf(net)])]).map((index) => {
    const action = actions[index];
    if (action?.text === undefined) return deadTransition(net, index);
    const isContradictory =
      solve(action.guard, variables, new Budget(STATES_FOR_ONE_GUARD)).verdict === "unsatisfiable";
    const isCause = isContradictory || blocked.has(index) || (verdict === "unknown" && dead.includes(index));
    return isCause ? deadGuard(dataNet, index, isContradictory) : deadTransition(net, index);
  });
}

function faultDrafts(dataNet: GuardedNet, { verdict, faults }: DataSoundness, model: SourceElement): Draft[] {
  if (verdict === "faulty" && faults.length === 0) return [faultWithoutValues(model)];
  return distinctDrafts(faults.flatMap((fault) => dataFault(dataNet, fault, model)));
}
