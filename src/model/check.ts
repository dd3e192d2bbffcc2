import type { FlowNode, Scope } from "../formats/bpmn/model.js";
import type { ModelSettings } from "./settings.js";

/** The repository's other BPMN files, searched and read on demand. */
export interface ProcessLookup {
  /** The process with this id in another file. */
  find(processId: string): Promise<Scope | undefined>;
  /** The call activities in other files that call the process with this id. */
  callersOf(processId: string): Promise<FlowNode[]>;
}

/** Everything that checking one file depends on, besides its bytes. */
export interface CheckContext {
  /** The search budget for each model. */
  readonly maxStates: number;
  /** False checks control flow alone. */
  readonly data: boolean;
  readonly verbose: boolean;
  /** Whether a verified fix comes with its edits. Drawing a new gateway takes longer than verifying it. */
  readonly edits: boolean;
  readonly settings: ModelSettings;
  readonly processes?: ProcessLookup;
}
