import { withExample } from "../../model/config-example.js";
import type { ConfigText, ConfigValue, Setting } from "../../model/settings.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly durations: readonly DurationSetting[];
    readonly deadline?: ConfigText;
  }
}

/** `min` and `max` are ISO 8601 durations. */
export interface DurationSetting {
  readonly task: ConfigText;
  readonly min?: ConfigText;
  readonly max?: ConfigText;
}

const ISO_DURATION = {
  description: "An ISO 8601 duration, such as PT1H or P2D.",
  type: "string",
  pattern: "^P",
};

/** For each task, the last entry wins. */
export const DURATIONS_SETTING: Setting<"durations"> = {
  key: "durations",
  schema: {
    description: "How long each task takes, by id or label.",
    type: ["object", "null"],
    additionalProperties: {
      type: "object",
      additionalProperties: false,
      minProperties: 1,
      properties: { min: ISO_DURATION, max: ISO_DURATION },
    },
  },
  example: "durations: { Approve: { min: PT1H, max: P2D } }",
  read: (value) =>
    withExample("Approve: { min: PT1H, max: P2D }", () => value.entries()).map(([task, range]) =>
      durationOf(task, range),
    ),
  merge: (values) => [...new Map(values.flat().map((duration) => [duration.task.text, duration])).values()],
};

export const DEADLINE_SETTING: Setting<"deadline"> = {
  key: "deadline",
  schema: ISO_DURATION,
  example: "deadline: P14D",
  read: (value) => withExample("deadline: P14D", () => value.text()),
  merge: (values) => values.at(-1),
};

function durationOf(task: ConfigValue, range: ConfigValue): DurationSetting {
  const example = `${JSON.stringify(task.string())}: { min: PT1H, max: P2D }`;
  const { min, max } = withExample(`${example}, with "min", "max" or both`, () =>
    range.fields(["min", "max"]),
  );
  if (!min && !max) range.fail(`A duration needs "min", "max" or both, as in ${example}.`);
  return { task: task.text(), min: min?.text(), max: max?.text() };
}
