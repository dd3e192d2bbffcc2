import { Budget } from "../../../analysis/budget.js";
import type { Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { hasConditions } from "../../../formats/bpmn/structure.js";
import type { CheckContext } from "../../../model/check.js";
import { both, type Pair } from "../analysis/labelled-net.js";
import * as conditions from "../conditions.js";
import { isUnchanged, merged, type Outcome } from "../outcome.js";
import type { Change } from "../rules/behavior-change.js";
import type { ElementPairs } from "./elements.js";
import { movedOtherLabels, rewiredBorders } from "./labels.js";
import * as missingValues from "./missing-values.js";
import { changedSettings, described } from "./settings.js";
import { isInCompensation, loneSteps, rewired } from "./unfinished.js";

/** Adds to the outcome of the sequences what the conditions change. */
export function withConditions(
  sequences: Outcome,
  processes: Pair<Scope>,
  elements: ElementPairs,
  { data, settings, maxStates }: CheckContext,
): Outcome {
  if (!data || !processes.some(hasConditions)) return sequences;
  const { letters } = elements.matching;
  const found = conditions.compareConditions(processes, letters, settings.variables, new Budget(maxStates));
  const outcome = merged([
    sequences,
    found.outcome,
    ...(isUnchanged(sequences) ? [found.ifSameSequences] : []),
  ]);
  const changes = rewritten(
    elements,
    outcome,
    isUnchanged(outcome) ? missingValues.differsInThrowing : () => true,
  );
  return merged([outcome, { changes, doubts: [] }]);
}

/** Conditions with another text, of which it is not known which values now go another way. */
function rewritten(
  { flows }: ElementPairs,
  { changes }: Outcome,
  counts: (pair: Pair<SequenceFlow>) => boolean,
): Change[] {
  const told = new Set(changes.flatMap(({ kind, at }) => (kind === "route" ? at : [])));
  return flows.pairs.flatMap(([was, at]): Change[] => {
    const values = both([was, at], conditions.heededConditionOf);
    const [before, after] = both([was, at], (flow, side) => values[side] && conditions.spellingOf(flow));
    // A decision that only one version has shows in the sequences.
    const isLoneDecision = [was, at].some(
      ({ source, condition }) => source.outgoing.length < 2 && !condition,
    );
    const isShown = isLoneDecision && changes.some(({ kind }) => kind === "added" || kind === "removed");
    if (before === after || told.has(at.source) || isShown || !counts([was, at])) return [];
    return [{ kind: "setting", at, was, of: described(at), name: "condition", values }];
  });
}

/** All that differs in two processes besides their sequences and conditions. */
export function besidesTheFlow(processes: Pair<Scope>, elements: ElementPairs, flow: Outcome): Outcome {
  const shown = new Set(
    flow.changes.flatMap((change) => ("tasks" in change ? [...change.tasks, ...change.missing] : [])),
  );
  const changes = [
    ...loneSteps(processes, elements, (step) => !shown.has(step)),
    ...rewired(processes, elements, isInCompensation),
    ...movedOtherLabels(elements),
  ];
  if (changes.length + flow.changes.length === 0) changes.push(...rewiredBorders(elements));
  return merged([{ changes, doubts: [] }, changedSettings(processes, elements)]);
}

/** For a process that is not sound, where a change may lie only in cases that never finish. */
export function inUnfinishedCases(processes: Pair<Scope>, elements: ElementPairs): Change[] {
  return rewired(processes, elements, (step) => !isInCompensation(step));
}
