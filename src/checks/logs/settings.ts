import { DATE_ORDERS, type LogLayout } from "../../formats/log/layout.js";
import * as times from "../../formats/log/times.js";
import { withExample } from "../../model/config-example.js";
import { FILES_SCHEMA, type ConfigText, type ConfigValue, type Setting } from "../../model/settings.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly logs: readonly LogSetting[];
  }
}

/** How a log is read and judged. */
export interface LogOptions extends LogLayout {
  /** Cases may still be running, so an unfinished one is no fault. */
  readonly open?: boolean;
  /** In milliseconds: the time up to which the log is complete. */
  readonly now?: number;
  /** The id or name of the process or net, in a file with several. */
  readonly model?: string;
  /** Activities to leave out. */
  readonly ignore?: readonly string[];
}

export interface LogSetting extends LogOptions {
  readonly files: readonly ConfigText[];
  readonly minFit?: number;
}

const EXAMPLE = '[{ files: "logs/*.xes.gz", minFit: 0.95 }]';
const text = (description: string): object => ({ description, type: ["string", "number"], minLength: 1 });
const PROPERTIES = {
  files: FILES_SCHEMA,
  case: text("The column with the id of the case."),
  activity: text("The column with the id or label of the activity."),
  time: text("The column with the time at which the activity was completed."),
  dates: { description: "How to read a date such as 01/02/2026.", enum: DATE_ORDERS },
  open: { description: "Cases may still be running, so an unfinished one is no fault.", type: "boolean" },
  now: text("The time up to which the log is complete. Default: its last time."),
  minFit: { description: "The share of cases that must fit.", type: "number", minimum: 0, maximum: 1 },
  model: text("The process or net that the log records, in a file with several."),
  ignore: { description: "Activities to leave out.", type: "array", items: text("An activity.") },
};

export const LOGS: Setting<"logs"> = {
  key: "logs",
  example: `logs: ${EXAMPLE}`,
  schema: {
    description: "Event logs whose cases are checked against the model and its policies.",
    type: ["array", "null"],
    items: { type: "object", additionalProperties: false, required: ["files"], properties: PROPERTIES },
  },
  read: (value) => withExample(EXAMPLE, () => value.list().map(logOf)),
  declarations: (logs) =>
    logs.flatMap(({ files }) =>
      files.slice(0, 1).map(({ text, at }) => ({
        what: `log "${text}"`,
        at,
        isUsedIn: ({ format }) => format.id !== "dmn",
      })),
    ),
  merge: (values) => values.flat(),
};

function logOf(entry: ConfigValue): LogSetting {
  const fields = entry.fields(Object.keys(PROPERTIES) as (keyof typeof PROPERTIES)[]);
  const { open, now, minFit } = fields;
  const files = fields.files?.isList ? fields.files.list() : fields.files ? [fields.files] : [];
  if (files.length === 0) entry.fail(`A log needs "files", as in ${EXAMPLE}.`);
  if (open && typeof open.scalar() !== "boolean") open.fail(`"open" must be true or false.`);
  if (minFit && !(minFit.number() >= 0 && minFit.number() <= 1))
    minFit.fail(`"minFit" must be from 0 to 1. For 95% write 0.95.`);
  return {
    files: files.map((pattern) => pattern.text()),
    case: fields.case?.string(),
    activity: fields.activity?.string(),
    time: fields.time?.string(),
    dates: fields.dates?.oneOf(DATE_ORDERS, "order of dates"),
    open: open?.scalar() === true,
    now: now && (times.parseMoment(now.string()) ?? now.fail(`Write "now" as 2026-01-31T00:00:00Z.`)),
    minFit: minFit?.number(),
    model: fields.model?.string(),
    ignore: fields.ignore?.list().map((activity) => activity.string()),
  };
}
