import { readModelFile } from "../formats/index.js";
import type { ModelFile } from "../model/format.js";
import type { FileReport } from "../model/report.js";
import { UnreadableError } from "../xml/document.js";
import { readXml, type ReadOptions } from "../xml/read.js";

/** Reads a checked file again, to draw it. It may have changed since, or never have been readable. */
export function readModels(
  file: FileReport,
  content: Uint8Array | undefined,
  options: ReadOptions,
): ModelFile | undefined {
  return file.models.length > 0 ? readDrawable(content, options) : undefined;
}

export function readDrawable(content: Uint8Array | undefined, options: ReadOptions): ModelFile | undefined {
  if (!content) return undefined;
  try {
    return readModelFile(readXml(content, options));
  } catch (error) {
    if (error instanceof UnreadableError) return undefined;
    throw error;
  }
}
