import type { BpmnFile } from "../../formats/bpmn/index.js";
import type { EngineName } from "../../formats/bpmn/profiles.js";
import type { RootElements } from "../../formats/bpmn/read/events.js";
import type { SourceElement } from "../../xml/document.js";

/** One reason for which engines refuse a file. `Part` is what it is asked about. */
export interface Refusal<Part> {
  /** The `subject` of its findings. */
  readonly id: string;
  /**
   * True where the refusal was seen on the engine, or one of the engine's tests asserts it. A sentence says
   * why it is less certain, and makes the finding a warning.
   */
  readonly engines: Partial<Record<EngineName, true | string>>;
  find(part: Part, deployment: Deployment): Fault | readonly Fault[] | false | undefined;
}

/** A file on its way to an engine. */
export interface Deployment {
  readonly file: BpmnFile;
  readonly engine: EngineName;
  readonly roots: RootElements;
}

export interface Fault {
  readonly at: SourceElement;
  /** Completes "Camunda 7 refuses to deploy this file: …". */
  readonly cause: string;
  readonly fix: string;
  readonly related?: readonly { readonly at: SourceElement; readonly message: string }[];
}

export const FROM_SOURCE = "This was read in the engine's source, and not confirmed by a run or a test.";
