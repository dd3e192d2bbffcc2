import { isProcess } from "../../../formats/bpmn/index.js";
import { callsAround } from "../../../formats/bpmn/inline.js";
import { processOf } from "../../../formats/bpmn/structure.js";
import type { CheckContext } from "../../../model/check.js";
import type { Model, ModelFile } from "../../../model/format.js";
import type { SourceElement } from "../../../xml/document.js";
import { assign } from "../assign.js";
import { CaseTarget } from "../bpmn/target.js";
import { assignedTerms, forLogs } from "../log-only.js";
import { formulasIn } from "../parse.js";
import { subjectsOf } from "../subjects.js";
import type { Target } from "../target.js";
import { Monitor, type Recorded } from "./monitor.js";
import type { LogEvent } from "./types.js";

export type { Monitor } from "./monitor.js";
export type { AttributeValue, CaseMonitor, LogEvent, Offence, Verdict } from "./types.js";

/**
 * A monitor for each Declare and LTL policy of a process or net, to be used on one log. CTL speaks of what could have
 * happened, which no log shows. Throws a `ConfigError`.
 */
export function monitorsOf<Event extends LogEvent>(
  file: ModelFile,
  model: Model,
  context: CheckContext,
): Monitor<Event>[] {
  const formulas = formulasIn(context.settings.policies).filter(({ policy }) => policy.logic === "ltl");
  if (formulas.length === 0) return [];
  const subjects = subjectsOf(file, context, () => false);
  const own = subjects.checkers.find((checker) => checker.model === model);
  if (!own) return [];
  const together = subjects.conversations.find(({ pools }) => pools.includes(own))?.checker;
  return formulas.flatMap(({ policy: written }) => {
    const policy = forLogs(written, subjects, context.settings);
    const { checkers } = assign(assignedTerms(policy), subjects);
    const checker = checkers.find((each) => each === own || each === together);
    return checker ? new Monitor<Event>(policy, recorded(checker.target, model)) : [];
  });
}

function recorded(target: Target, model: Model): Recorded {
  const { vocabulary } = target;
  const border = new Set([...target.border].map((step) => vocabulary.steps[step]));
  return { ...vocabulary, border, tasks: new Set(tasksOf(target, model)) };
}

/** Not those of other pools and called processes, whose work is recorded in cases of their own. */
function tasksOf(target: Target, model: Model): readonly SourceElement[] {
  if (!(target instanceof CaseTarget) || !isProcess(model)) return target.vocabulary.steps;
  return target.subject.nodes.filter(
    (node) =>
      node.kind === "task" &&
      callsAround(node).length === 0 &&
      processOf(node.parent).element.id === model.element.id,
  );
}
