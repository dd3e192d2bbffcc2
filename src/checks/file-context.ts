import { DEFAULT_MAX_STATES } from "../analysis/budget.js";
import { ENGINE_CHOICES, parseEngine } from "../formats/bpmn/engine.js";
import { UsageError } from "../util/errors.js";
import type { CheckContext } from "../model/check.js";
import type { CheckOptions } from "../model/options.js";
import type { ModelSettings } from "../model/settings.js";
import { NO_SETTINGS } from "./settings.js";

export function validateOptions({ maxStates, engine }: CheckOptions): void {
  if (maxStates !== undefined && !(Number.isSafeInteger(maxStates) && maxStates > 0))
    throw new UsageError(`maxStates must be a whole number above 0, not ${maxStates}.`);
  if (engine !== undefined && !(typeof engine === "string" && parseEngine(engine)))
    throw new UsageError(`"${engine}" is not an engine. Use one of ${ENGINE_CHOICES}.`);
}

/** The settings by which a file is read. The engine "auto" leaves the choice to the config. */
export function settingsWith(options: CheckOptions, settings: ModelSettings = NO_SETTINGS): ModelSettings {
  const engine = parseEngine(options.engine ?? "auto");
  return engine === "auto" ? settings : { ...settings, engine };
}

/** An option wins over the config, and the config over the default. */
export function contextFor(options: CheckOptions, configured: Partial<CheckContext> = {}): CheckContext {
  return {
    maxStates: options.maxStates ?? configured.maxStates ?? DEFAULT_MAX_STATES,
    data: options.data ?? true,
    verbose: options.verbose ?? false,
    edits: configured.edits ?? true,
    settings: settingsWith(options, configured.settings),
    location: configured.location,
  };
}
