import { causeOf } from "../util/errors.js";
import type { FileReport, Finding } from "../model/report.js";
import { checkFile } from "../checks/check-file.js";
import { fileFinding } from "../model/finding.js";
import { readModel } from "./model-file.js";
import type { Job } from "./plan.js";
import { UNREADABLE_FILE } from "../checks/files/rules/unreadable-file.js";

/** Reads and checks one file. One that cannot be read gets a finding. */
export function checkJob({ file, path, error, context }: Job): FileReport {
  if (error) return unchecked(path, unreadable("folder", error));
  let content: Uint8Array;
  try {
    content = readModel(file);
  } catch (error) {
    return unchecked(path, unreadable("file", error));
  }
  return checkFile(path, content, context);
}

export function unchecked(path: string, finding: Finding): FileReport {
  return { path, format: null, models: [], findings: [finding] };
}

function unreadable(kind: "file" | "folder", error: unknown): Finding {
  return fileFinding(UNREADABLE_FILE, { summary: `This ${kind} cannot be read: ${causeOf(error)}.` });
}
