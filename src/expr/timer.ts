/** Well over the length of two dates with their zones. */
const LONGEST_TEXT = 500;

const NUMBER = String.raw`[-+]?\d+(?:[.,]\d+)?`;
const unitsOf = (letters: string): string => [...letters].map((letter) => `(?:${NUMBER}${letter})?`).join("");
const DURATION = new RegExp(`^[-+]?P(?!$)${unitsOf("YMWD")}(?:T(?!$)${unitsOf("HMS")})?$`);

const DAY = String.raw`\d{4}(?:-?(?:0?[1-9]|1[0-2])(?:-?(?:0?[1-9]|[12]\d|3[01]))?|-?W\d\d(?:-?\d)?|-?\d{3})?`;
const TIME = String.raw`(?:[01]?\d|2[0-4])(?::?[0-5]?\d(?::?(?:[0-5]?\d|60))?)?(?:[.,]\d+)?`;
const ZONE = String.raw`(?:Z|[-+]\d\d(?::?\d\d){0,2})?(?:\[[\w/+:-]+\])?`;
const DATE = new RegExp(`^${DAY}(?:T(?:${TIME})?${ZONE})?$`);

const CRON_FIELD =
  /^(?:[\d*?,/#LWC-]|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|MON|TUE|WED|THU|FRI|SAT|SUN)+$/i;
const CRON_MACRO = /^@(?:yearly|annually|monthly|weekly|daily|midnight|hourly)$/i;

/** The largest second, minute, hour, day and month. */
const CRON_LIMITS = [59, 59, 23, 31, 12];

/** What follows a slash is a step, and may be larger. */
function isInRange(field: string, limit = Infinity): boolean {
  return (field.replace(/\/\d+/g, "").match(/\d+/g) ?? []).every((number) => Number(number) <= limit);
}

function isDate(text: string): boolean {
  const [year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(text)?.slice(1).map(Number) ?? [];
  return DATE.test(text) && (!day || day <= new Date(Date.UTC(year, month, 0)).getUTCDate());
}

function isCron(text: string): boolean {
  const fields = text.split(/\s+/);
  const limits = CRON_LIMITS.slice(fields.length === 5 ? 1 : 0);
  return (
    CRON_MACRO.test(text) ||
    (fields.length >= 5 &&
      fields.length <= 7 &&
      fields.every((field, at) => CRON_FIELD.test(field) && isInRange(field, limits.at(at))))
  );
}

/** A duration or two ends, or an end and a duration, after an optional number of rounds. */
function isInterval(text: string): boolean {
  const parts = text.replace(/^R-?\d*\//, "").split(/\/(?![^[]*\])/);
  if (parts.length === 1) return DURATION.test(parts[0]);
  return parts.length <= 3 && parts.every((part) => DURATION.test(part) || isDate(part));
}

/**
 * Whether literal timer text is ISO 8601 or, for a cycle, cron. Every form that some engine takes
 * passes, so a false is certain. Expressions and jBPM's own `1h30m` are for the caller to set aside.
 */
export function isTimerText(kind: "date" | "duration" | "cycle", source: string): boolean {
  const text = source.trim();
  if (text.length > LONGEST_TEXT) return kind === "cycle" && isCron(text);
  // Camunda 7 and Flowable take a duration for a date.
  if (kind === "date") return isDate(text) || DURATION.test(text);
  return isInterval(text) || (kind === "cycle" && isCron(text));
}
