import type { Recording } from "../../checks/logs/recording.js";
import type { Subject } from "../../checks/logs/subject.js";
import { LogError } from "../../formats/log/model.js";
import { relativePath } from "../io/paths.js";
import { readLog } from "./read.js";

/** Is told what is going on, such as "orders.csv 45%". */
export type OnProgress = (text: string) => void;

/** A `LogError` with the path of its file. */
export class UnreadableLog extends Error {
  constructor(
    readonly path: string,
    readonly fault: LogError,
  ) {
    super(
      `Cannot read the log ${path}${fault.line === undefined ? "" : `, line ${fault.line}`}: ${fault.message}`,
    );
  }
}

/** Adds the cases of a file to a recording, and returns remarks on it. Throws an `UnreadableLog`, and then adds none. */
export async function record(
  recording: Recording,
  file: string,
  cwd: string,
  onProgress?: OnProgress,
): Promise<string[]> {
  const path = relativePath(cwd, file);
  try {
    const notes = await readLog(
      file,
      recording.request,
      () => recording.begin(path),
      inPercent(path, onProgress),
    );
    recording.commit(path);
    return notes;
  } catch (error) {
    throw error instanceof LogError ? new UnreadableLog(path, error) : error;
  }
}

export function inPercent(what: string, onProgress?: OnProgress): ((share: number) => void) | undefined {
  let shown = -1;
  return (
    onProgress &&
    ((share) => {
      if (shown !== (shown = Math.floor(100 * share))) onProgress(`${what} ${shown}%`);
    })
  );
}

export function subjectCalled(name: string, subjects: readonly Subject[]): Subject | undefined {
  return (
    subjects.find(({ model }) => model.element.id === name) ??
    subjects.find(({ model }) => model.element.label === name)
  );
}
