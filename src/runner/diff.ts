import { causeOf, UsageError } from "../util/errors.js";
import { contextFor } from "../checks/file-context.js";
import { readModel } from "./model-file.js";
import { inertJson, inertLine } from "../util/inert.js";
import { compareFiles, type FileDifference } from "../checks/diff/compare-files.js";

const RENAMES_SHOWN = 10;

/** `flowproof diff OLD NEW`. The exit code is 0 for the same behaviour, 1 for another, 2 if that is not known. */
export function diffCommand(
  oldPath: string,
  newPath: string,
  options: { format: "text" | "json"; maxStates: number; data: boolean },
): { output: string; exitCode: 0 | 1 | 2 } {
  const difference = compareFiles([read(oldPath), read(newPath)], contextFor(options));
  const exitCode = difference.changes.length > 0 ? 1 : difference.doubts.length > 0 ? 2 : 0;
  const output = options.format === "json" ? asJson(difference, exitCode) : asText(difference, exitCode);
  return { output: `${output}\n`, exitCode };
}

function read(path: string): Uint8Array {
  try {
    return readModel(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

function asText({ changes, doubts, renames }: FileDifference, exitCode: 0 | 1 | 2): string {
  const hidden = renames.length - RENAMES_SHOWN;
  return [
    ...changes.map(({ finding }) => finding.summary),
    ...doubts,
    ...renames.slice(0, RENAMES_SHOWN),
    ...(hidden > 0 ? [`Renamed: ${hidden} more.`] : []),
    ["Result: behaviour unchanged.", "Result: behaviour changed.", "Result: cannot tell."][exitCode],
  ]
    .map(inertLine)
    .join("\n");
}

function asJson({ changes, doubts }: FileDifference, exitCode: 0 | 1 | 2): string {
  const sequences = (kind: "added" | "removed"): string[][] =>
    changes.flatMap(({ change }) => (change.kind === kind ? [change.tasks.map(({ id }) => id)] : []));
  const others = changes.filter(({ change }) => !("tasks" in change)).map(({ finding }) => finding.summary);
  const result = {
    equivalent: [true, false, null][exitCode],
    added: sequences("added"),
    removed: sequences("removed"),
    ...(others.length > 0 && { changes: others }),
    ...(doubts.length > 0 && { undecided: doubts }),
  };
  return inertJson(JSON.stringify(result, null, 2));
}
