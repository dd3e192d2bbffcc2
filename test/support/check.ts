import { contextFor } from "../../src/checks/file-context.js";
import { checkFile } from "../../src/checks/check-file.js";
import type { CheckContext } from "../../src/model/check.js";

/** Checks a model's text in this process. */
export function checkText(text: string, context: Partial<CheckContext> = {}) {
  return checkFile("model", text, { ...contextFor({}), ...context });
}
