import { causeOf } from "../util/errors.js";
import type { FileReport, Finding } from "../model/report.js";
import { checkFile } from "../checks/check-file.js";
import { fileFinding } from "../model/finding.js";
import { readModel } from "./model-file.js";
import type { Job } from "./plan.js";
import * as tuning from "./tuning.js";
import { UNREADABLE_FILE } from "../checks/files/rules/unreadable-file.js";

const LARGE_FILE_BYTES = 4 * 1024 * 1024;

/** Reads and checks one file. One that cannot be read gets a finding. `mayTune` allows V8 settings. */
export function checkJob({ file, path, error, context }: Job, mayTune = false): FileReport {
  if (error) return unchecked(path, unreadable("folder", error));
  let content: Uint8Array;
  try {
    content = readModel(file);
  } catch (error) {
    return unchecked(path, unreadable("file", error));
  }
  if (mayTune && content.length > LARGE_FILE_BYTES) tuning.tuneForLargeFile();
  return checkFile(path, content, context);
}

export function unchecked(path: string, finding: Finding): FileReport {
  return { path, format: null, models: [], findings: [finding] };
}

function unreadable(kind: "file" | "folder", error: unknown): Finding {
  return fileFinding(UNREADABLE_FILE, { summary: `This ${kind} cannot be read: ${causeOf(error)}.` });
}
