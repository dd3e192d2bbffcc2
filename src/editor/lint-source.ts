import { Writer } from "moddle-xml";
import { checkFile } from "../checks/check-file.js";
import { contextFor, validateOptions } from "../checks/file-context.js";
import { ruleWithId } from "../checks/index.js";
import type { CheckContext } from "../model/check.js";
import { fileFinding } from "../model/finding.js";
import type { LintSourceOptions } from "../model/options.js";
import type { FileReport, Report } from "../model/report.js";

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
  // Edits to the text of a tree would be of no use.
  const context = contextFor(options, { maxStates: EDITOR_MAX_STATES, edits: isText });
  const path = options.path ?? "model";
  return {
    version: 1,
    files: [isText ? checkFile(path, source, context) : checkTree(path, source, context)],
  };
}

/** Writing the tree out keeps one reader for files and editors. */
function checkTree(path: string, tree: ModdleDefinitions, context: CheckContext): FileReport {
  let text: string;
  try {
    text = new Writer({ format: true }).toXML(tree);
  } catch (error) {
    // An old file can give the prefix "camunda" another namespace than the editor does.
    const summary = `The editor cannot write this diagram as XML, so it was not checked: ${(error as Error).message}.`;
    const finding = fileFinding(ruleWithId("unreadable-file")!, {
      summary,
      fix: "Check the file on the command line.",
    });
    return { path, format: null, models: [], findings: [finding] };
  }
  return checkFile(path, text, context);
}
