import { Budget } from "../../analysis/budget.js";
import { BPMN, isBpmn, isProcess, type ProcessModel } from "../../formats/bpmn/index.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { nodesIn, processOf } from "../../formats/bpmn/structure.js";
import { resultOf, type Checking } from "../../model/check.js";
import type { Draft } from "../../model/draft.js";
import type { Location } from "../../model/repository.js";
import { groupBy, memoized } from "../../util/collections.js";
import { processCheckerOf } from "../soundness/check-process.js";
import { earlyMessages } from "./check-collaboration.js";

/**
 * Catch events that can miss a signal which their own process throws. One that the process may not throw
 * at all is left alone: it is meant to come from outside.
 */
export function missedSignals(model: ProcessModel, checking: Checking): Draft[] {
  const { file, context } = checking;
  const { process } = model;
  const throwers = throwersIn(file.models.filter(isProcess).map((each) => each.process));
  const isSound = (pool: Scope): boolean =>
    file.models.some(
      (each) => each.element === pool.element && resultOf(checking, each).report.verdict === "sound",
    );
  const messages = nodesIn(process).flatMap((target) => {
    const name = target.kind === "catch" && target.events.length === 1 ? signalOf(target) : undefined;
    const sources = (name && throwers.get(name)) || [];
    return sources.every((source) => isSound(processOf(source.parent)))
      ? sources.map((source) => ({ source, target }))
      : [];
  });
  if (messages.length === 0 || !isSound(process)) return [];
  const { options } = processCheckerOf(checking);
  return earlyMessages(messages, options, new Budget(context.maxStates)).filter(
    ({ at }) => !isThrownElsewhere(signalOf(at as FlowNode), context.location),
  );
}

function signalOf({ events }: FlowNode): string | undefined {
  return events.find(({ kind }) => kind === "signal")?.code;
}

function throwersIn(processes: readonly Scope[]): Map<string | undefined, FlowNode[]> {
  const throwers = processes.flatMap(nodesIn).filter(({ kind }) => kind === "throw" || kind === "end");
  return groupBy(throwers, signalOf);
}

function isThrownElsewhere(name: string | undefined, location: Location | undefined): boolean {
  const paths = (name && location && filesThrowing(location.repository).get(name)) || [];
  return paths.some(({ path }) => path !== location?.path);
}

/** Built only when there is something to report. */
const filesThrowing = memoized((repository: Location["repository"]) =>
  groupBy(
    repository.files(BPMN.fileNames).flatMap((path) => {
      const file = repository.open(path);
      const names = file && isBpmn(file) ? throwersIn(file.definitions.processes).keys() : [];
      return [...names].map((name) => ({ name, path }));
    }),
    ({ name }) => name,
  ),
);
