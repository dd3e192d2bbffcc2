import { DEFAULT_MAX_STATES } from "../analysis/budget.js";
import { UsageError } from "../util/errors.js";
import type { CheckContext } from "../model/check.js";
import type { CheckOptions } from "../model/options.js";
import { NO_SETTINGS } from "./settings.js";

export function validateOptions({ maxStates }: CheckOptions): void {
  if (maxStates !== undefined && !(Number.isSafeInteger(maxStates) && maxStates > 0))
    throw new UsageError(`maxStates must be a whole number above 0, not ${maxStates}.`);
}

/** An option wins over the config, and the config over the default. */
export function contextFor(options: CheckOptions, configured: Partial<CheckContext> = {}): CheckContext {
  return {
    maxStates: options.maxStates ?? configured.maxStates ?? DEFAULT_MAX_STATES,
    data: options.data ?? true,
    verbose: options.verbose ?? false,
    edits: configured.edits ?? true,
    settings: configured.settings ?? NO_SETTINGS,
    location: configured.location,
  };
}
