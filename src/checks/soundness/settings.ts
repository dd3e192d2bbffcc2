import { ENGINE_CHOICES, ENGINE_PATTERN, parseEngine } from "../../formats/bpmn/engine.js";
import type { Setting } from "../../model/settings.js";

export const ENGINE_SETTING: Setting<"engine"> = {
  key: "engine",
  where: "top or entry",
  schema: {
    description: `The engine that runs the executable processes: ${ENGINE_CHOICES}.`,
    type: "string",
    pattern: ENGINE_PATTERN,
  },
  read: (value) =>
    parseEngine(value.string()) ??
    value.fail(`"${value.string()}" is not an engine. Use one of ${ENGINE_CHOICES}.`),
  merge: (values) => values.at(-1),
};
