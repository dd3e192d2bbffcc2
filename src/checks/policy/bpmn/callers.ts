import { stepsNamed } from "../../data/tasks.js";
import { calleeFinder, type CallingFile } from "../../../formats/bpmn/inline-callees.js";
import { inlineCalls } from "../../../formats/bpmn/inline.js";
import { findCallers, locationOf, processesAt } from "../../../formats/bpmn/lookup.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { nodesIn, processOf } from "../../../formats/bpmn/structure.js";
import { reachable } from "../../../net/graph.js";
import { memoized } from "../../../util/collections.js";

/** A process that calls another, directly or through others, and that has a step which the other lacks. */
export interface Caller {
  readonly process: Scope;
  readonly file: CallingFile;
  readonly step: FlowNode;
}

/** Who calls the processes of one file. */
export class Callers {
  private readonly nodesOf = memoized((process: Scope): FlowNode[] =>
    nodesIn(inlineCalls(process, calleeFinder(this.siblingsOf(process), this.fileOf(process))).process),
  );

  constructor(
    private readonly processes: readonly Scope[],
    private readonly home: CallingFile,
  ) {}

  having(callee: Scope, names: readonly string[]): Caller[] {
    if (names.length === 0) return [];
    const callers = reachable(this.callersOf(callee), (process) => this.callersOf(process));
    return [...callers].flatMap((process) => {
      const step = names.flatMap((name) => stepsNamed(name, this.nodesOf(process))).at(0);
      return step ? { process, file: this.fileOf(process), step } : [];
    });
  }

  private callersOf(process: Scope): Scope[] {
    const { id } = process.element;
    const { location } = this.fileOf(process);
    const local = this.siblingsOf(process)
      .flatMap(nodesIn)
      .filter((node) => node.calledElement === id);
    return [...local, ...(location ? findCallers(location, id) : [])].map(({ parent }) => processOf(parent));
  }

  private siblingsOf(process: Scope): readonly Scope[] {
    const location = this.processes.includes(process) ? undefined : locationOf(process);
    return location ? [...processesAt(location).values()] : this.processes;
  }

  private fileOf(process: Scope): CallingFile {
    const location = this.processes.includes(process) ? undefined : locationOf(process);
    return location ? { location, settings: location.repository.settingsOf(location.path) } : this.home;
  }
}
