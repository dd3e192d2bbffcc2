import type { Net, Run } from "../net/net.js";
import type { DraftStep } from "../net/trace.js";
import type { SourceElement, XmlDocument, XmlElement } from "../xml/document.js";
import type { FormatId, ModelReport } from "./report.js";
import type { ModelSettings } from "./settings.js";
import type { ModelSketch } from "./sketch.js";

/** A kind of model file. */
export interface Format {
  /** What the report calls it. Dialects share one id. */
  readonly id: FormatId;
  /** The files that a search of a folder finds. */
  readonly fileNames: RegExp;
  /** The root element decides, whatever the file is called. */
  detects(root: XmlElement): boolean;
  /** Throws an `UnreadableError`. */
  read(document: XmlDocument, settings: Partial<ModelSettings>): ModelFile;
  /** A delay of a run. By default it is a bare number. */
  timeInWords?(time: number): string;
}

/** A file as its format reads it. A format adds what only its own checks understand. */
export interface ModelFile {
  readonly format: Format;
  readonly document: XmlDocument;
  /** In the order of the report. */
  readonly models: readonly Model[];
  sketches(): readonly ModelSketch[];
}

/** What gets a verdict: a process, a collaboration or a net. */
export interface Model {
  readonly element: SourceElement;
  readonly kind: ModelReport["kind"];
  /** What the diagram calls it if its element has no label, such as the name of its pool. */
  readonly name?: string;
  /** The name of the engine by whose rules it is read. */
  readonly engine?: string;
  /** With this, policies, the diff and `convert` work on a model of any format. */
  behaviour?(): Behaviour;
  /** A text that two versions of a model share only if they behave alike. The diff then passes over it. */
  signature?(): string;
}

/** A model as one net, with the way back to its file. */
export interface Behaviour {
  readonly net: Net;
  /** By transition: the task that it completes. */
  readonly steps: readonly (SourceElement | undefined)[];
  /** All of them, also those that no transition completes. */
  readonly tasks: readonly SourceElement[];
  /** Set when the net does not show all that the file says. */
  readonly obstacle?: Obstacle;
  traceOf(run: Run): DraftStep[];
}

export interface Obstacle {
  readonly at: SourceElement;
  /** A sentence about that element. */
  readonly message: string;
  /** Completes "The model …". */
  readonly reason: string;
}
