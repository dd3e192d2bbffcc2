import { DEFAULT_MAX_STATES } from "../../src/analysis/budget.js";
import { NO_SETTINGS } from "../../src/config/settings.js";
import { checkFile } from "../../src/lint/check-file.js";
import type { CheckContext } from "../../src/lint/context.js";

/** Checks a model's text in this process. */
export function checkText(text: string, context: Partial<CheckContext> = {}) {
  return checkFile("model", text, {
    maxStates: DEFAULT_MAX_STATES,
    data: true,
    verbose: false,
    settings: NO_SETTINGS,
    ...context,
  });
}
