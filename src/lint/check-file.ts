import type { FileReport } from "../rules/result.js";
import type { CheckContext } from "./context.js";

/** Checks one file. Bad input becomes a finding; only a wrong config or a bug of ours throws. */
export async function checkFile(
  path: string,
  content: Uint8Array | string,
  context: CheckContext,
): Promise<FileReport> {
  throw new Error(
    `The analysis is not connected yet: ${path} (${content.length} bytes, ${context.maxStates} states)`,
  );
}
