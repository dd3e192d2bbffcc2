import { contextFor } from "../../src/check/file-context.js";
import { checkFile } from "../../src/check/check-file.js";
import type { CheckContext } from "../../src/check/context.js";

/** Checks a model's text in this process. */
export function checkText(text: string, context: Partial<CheckContext> = {}) {
  return checkFile("model", text, { ...contextFor({}), ...context });
}
