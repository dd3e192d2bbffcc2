import type { LogLayout } from "./layout.js";

/** How to read a log, and what to keep of it. */
export interface LogRequest extends LogLayout {
  readonly attributes: readonly string[];
  readonly needsTime: boolean;
}

/** An activity that was completed. */
export interface RecordedEvent {
  readonly activity: string;
  /** In milliseconds. */
  readonly time: number | undefined;
  /** Only those that were asked for. */
  readonly attributes: ReadonlyMap<string, string | boolean> | undefined;
}

export interface RecordedCase {
  readonly id: string;
  /** In the order in which they happened. */
  readonly events: readonly RecordedEvent[];
  /** Grows through the file. Cases may be handed on in another order. */
  readonly position: number;
  /** The id of its process, where the log has it. */
  readonly process?: string;
  /** The log shows an activity that has begun and not ended. */
  readonly isRunning?: boolean;
  /** The order of events with the same time says nothing, as in the history of an engine. */
  readonly hasLooseTies?: boolean;
}

export type CaseSink = (recorded: RecordedCase) => void;

/** Takes the text of a log piece by piece. */
export interface LogParser {
  write(text: string): void;
  /** Returns remarks on what was assumed or left out, each a sentence. */
  end(): string[] | Promise<string[]>;
}

/** A log cannot be read. The message completes "Cannot read the log: …", and quotes nothing from it. */
export class LogError extends Error {
  constructor(
    message: string,
    readonly line?: number,
    /** A sentence with text from the log, which may be personal and so stays out of annotations. */
    readonly evidence?: string,
  ) {
    super(message);
  }
}

/** A reader has learned something that changes what it handed on, so the log must be read from its start. */
export class ReadAgain extends Error {}
