import { Writer } from "moddle-xml";
import { checkFile } from "../checks/check-file.js";
import { contextFor, validateOptions } from "../checks/file-context.js";
import type { LintSourceOptions } from "../model/options.js";
import type { Report } from "../model/report.js";

/** The `bpmn:Definitions` that bpmn-moddle reads, or that bpmn-js holds while a diagram is edited. */
export interface ModdleDefinitions {
  readonly $type: string;
}

/** An editor checks after each edit, on the thread that draws. A hard model is `inconclusive` instead. */
const EDITOR_MAX_STATES = 10_000;

/**
 * Checks one model at once, without files, a config or anything of Node. For a moddle tree the lines are
 * those of the tree when written out, so go by each finding's `element`.
 */
export function lintSource(
  source: string | Uint8Array | ModdleDefinitions,
  options: LintSourceOptions = {},
): Report {
  validateOptions(options);
  const isText = typeof source === "string" || ArrayBuffer.isView(source);
  if (!isText && source?.$type !== "bpmn:Definitions")
    throw new TypeError("lintSource takes the text or the bytes of a model, or its bpmn:Definitions.");
  // Writing the tree out keeps one reader for files and editors. Edits to that text would be of no use.
  const content = isText ? source : new Writer({ format: true }).toXML(source);
  const context = contextFor(options, { maxStates: EDITOR_MAX_STATES, edits: isText });
  return { version: 1, files: [checkFile(options.path ?? "model", content, context)] };
}
