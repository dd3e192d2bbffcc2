import type { Behaviour, Obstacle } from "../../model/format.js";
import { quote } from "../../xml/elements.js";
import type { FlowNode, Scope } from "./model.js";
import { isBorder, stepsOfProcess } from "./steps.js";
import { isActivity, nodesIn, scopesIn } from "./structure.js";
import { bpmnTrace } from "./trace.js";
import type { TranslateOptions } from "./translate/translation.js";

/** `counts` tells which nodes are steps of a sequence. */
export function behaviourOfProcess(
  process: Scope,
  counts: (node: FlowNode) => boolean = isTask,
  options?: TranslateOptions,
): Behaviour {
  const translation = stepsOfProcess(process, options);
  return {
    net: translation.net,
    steps: translation.steps.map((node) => (node && counts(node) ? node : undefined)),
    tasks: nodesIn(process).filter(counts),
    obstacle: obstacleIn(process),
    traceOf: (run) => bpmnTrace(translation, run),
  };
}

/** A sub-process with something in it is only a frame around its own tasks. */
export function isTask(node: FlowNode): boolean {
  return isActivity(node) && !isBorder(node);
}

export function obstacleIn(process: Scope): Obstacle | undefined {
  const scopes = scopesIn(process);
  const broken = scopes.flatMap((scope) => scope.broken).at(0);
  if (broken) return { ...broken, reason: "has a broken reference" };
  const at = scopes.flatMap((scope) => scope.unsupported).at(0);
  return (
    at && {
      at,
      message: `${quote(at)} has no known meaning.`,
      reason: `has ${quote(at)}, an element that is not understood`,
    }
  );
}
