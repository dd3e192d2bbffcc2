import { Budget } from "../../../analysis/budget.js";
import { narrowedExits } from "../../data/bpmn/narrowed-exits.js";
import { checkScope } from "../../soundness/check-scope.js";
import { calleeFinder, fileOf, nodesWithCalls } from "../../../formats/bpmn/inline-callees.js";
import {
  callsAround,
  inlineCalls,
  originalOf,
  originOf,
  type Callee,
  type Origin,
} from "../../../formats/bpmn/inline.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { nodesIn, scopesIn } from "../../../formats/bpmn/structure.js";
import type { CheckContext } from "../../../model/check.js";
import { cached } from "../../../util/collections.js";
import { estimatesOf, isNamedIn } from "../estimates.js";
import type { DurationSetting } from "../settings.js";
import type { Estimate, Estimates } from "./timetable.js";

/** A process with its calls drawn out, and the durations of all that is then in it. */
export interface TimedProcess {
  readonly process: Scope;
  readonly estimates: Estimates;
}

/**
 * Times a call as the process that it calls, with the durations of that process's own file. A call stays one
 * step if it has a duration itself, or if its process is not found, not sound, or already running.
 */
export class TimedCalls {
  private readonly local: readonly FlowNode[];
  /** The entries that name nothing in the checked file. They are meant for its called processes. */
  private readonly foreign: readonly DurationSetting[];
  private readonly known = new Map<Scope, Estimates>();
  private readonly sound = new Map<Scope, boolean>();

  constructor(
    private readonly processes: readonly Scope[],
    private readonly context: CheckContext,
  ) {
    this.local = processes.flatMap(nodesIn);
    this.foreign = context.settings.durations.filter((setting) => !isNamedIn(setting, this.local));
  }

  /** Those of the file's own nodes. Throws a `ConfigError` for a name that no called process has either. */
  ownEstimates(): Estimates {
    const { processes, context, local, foreign } = this;
    if (foreign.length > 0) estimatesOf(foreign, nodesWithCalls(processes, context));
    return estimatesOf(
      context.settings.durations.filter((setting) => !foreign.includes(setting)),
      local,
    );
  }

  /** Undefined if it follows no call. */
  follow(top: Scope): TimedProcess | undefined {
    const find = calleeFinder(this.processes, this.context);
    const { process } = inlineCalls(top, (call, caller, around) => {
      const callee = this.estimatesIn(caller).has(call) ? undefined : find(call, caller, around);
      return callee && this.isSound(callee.process) ? callee : undefined;
    });
    const nodes = nodesIn(process);
    if (!nodes.some((node) => callsAround(node).length > 0)) return undefined;
    const estimates = new Map<FlowNode, Estimate>();
    for (const node of nodes) {
      const estimate = this.estimatesIn(originOf(node) as Origin).get(originalOf(node));
      if (estimate) estimates.set(node, estimate);
    }
    return { process, estimates };
  }

  private estimatesIn(callee: Callee): Estimates {
    return cached(this.known, callee.process, () => {
      const nodes = nodesIn(callee.process);
      const own = fileOf(callee, this.context).settings.durations;
      const settings = callee.file ? [...this.foreign, ...own] : own;
      return estimatesOf(
        settings.filter((setting) => isNamedIn(setting, nodes, true)),
        nodes,
      );
    });
  }

  private isSound(process: Scope): boolean {
    return cached(this.sound, process, () => {
      const budget = new Budget(this.context.maxStates);
      const exits = this.context.data ? narrowedExits(this.context.settings.variables) : undefined;
      return scopesIn(process).every((scope) => checkScope(scope, { exits }, budget).verdict === "sound");
    });
  }
}
