import { DAY, lengthOf, usualTime, type Length } from "../../../expr/duration.js";
import type { EventDefinition } from "../../../formats/bpmn/model.js";

const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** Literals in the expression languages: `="PT1H"`, `=duration("PT1H")`, `=@"PT1H"` and `${'PT1H'}`. */
const LITERAL = /^(?:=\s*duration\(\s*"([^"]*)"\s*\)|=\s*@?"([^"]*)"|[$#]\{\s*["']([^"']*)["']\s*\})$/;
const FEEL_CYCLE = /^=\s*cycle\(\s*(?:(\d+)\s*,\s*)?duration\(\s*"([^"]*)"\s*\)\s*\)$/;
const CYCLE = /^R(\d*)\/([^/]*)$/;

/** When a timer fires and how often. Undefined for a date, an expression and whatever else is not a plain length. */
export function periodOf(timer: EventDefinition["timer"]): { length: Length; rounds: number } | undefined {
  if (!timer || timer.kind === "date") return undefined;
  const text = LITERAL.exec(timer.expression)?.slice(1).join("") ?? timer.expression;
  const cycle = timer.kind === "cycle" ? (CYCLE.exec(text) ?? FEEL_CYCLE.exec(text)) : [text, "1", text];
  const length = cycle && lengthOf(cycle[2]);
  const rounds = Number(cycle?.[1] || Infinity);
  return length && (rounds === 1 || (rounds > 1 && usualTime(length) > 0)) ? { length, rounds } : undefined;
}

/** Bounds in milliseconds that hold whatever day the length starts on. */
export function possibleTimes({ months, milliseconds }: Length): { min: number; max: number } {
  if (months === 0) return { min: milliseconds, max: milliseconds };
  const years = Math.floor(months / 12);
  const sums = MONTH_DAYS.map((_, first) =>
    [...MONTH_DAYS, ...MONTH_DAYS]
      .slice(first, first + (months % 12))
      .reduce((sum, days) => sum + days, 365 * years),
  );
  const longest = sums.map((days, first) => {
    const februaries = years + ((13 - first) % 12 < months % 12 ? 1 : 0);
    return days + Math.ceil(februaries / 4);
  });
  return { min: Math.min(...sums) * DAY + milliseconds, max: Math.max(...longest) * DAY + milliseconds };
}
