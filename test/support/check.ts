import { DEFAULT_MAX_STATES } from "../../src/analysis/budget.js";
import { NO_SETTINGS } from "../../src/settings/settings.js";
import { checkFile } from "../../src/check/check-file.js";
import type { CheckContext } from "../../src/check/context.js";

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
