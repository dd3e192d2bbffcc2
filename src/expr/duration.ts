import { parse } from "tinyduration";

/** A length of time. How long its months are depends on when it starts. */
export interface Length {
  readonly months: number;
  readonly milliseconds: number;
}

export const DAY = 86_400_000;
/** Sums of lengths up to this stay exact in milliseconds. */
const LONGEST = 1000 * 366 * DAY;

// tinyduration finds a duration anywhere in a text, so the form of the whole is checked first.
const NUMBER = String.raw`\d{1,15}(?:[.,]\d{1,9})?`;
const unitsOf = (letters: string): string => [...letters].map((letter) => `(?:${NUMBER}${letter})?`).join("");
const DURATION = new RegExp(`^P(?!$)${unitsOf("YMWD")}(?:T(?!$)${unitsOf("HMS")})?$`);
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** Literals in the expression languages: `="PT1H"`, `=duration("PT1H")`, `=@"PT1H"` and `${'PT1H'}`. */
const LITERAL = /^(?:=\s*duration\(\s*"([^"]*)"\s*\)|=\s*@?"([^"]*)"|[$#]\{\s*["']([^"']*)["']\s*\})$/;
const FEEL_CYCLE = /^=\s*cycle\(\s*(?:(\d+)\s*,\s*)?duration\(\s*"([^"]*)"\s*\)\s*\)$/;
const CYCLE = /^R(\d*)\/([^/]*)$/;

interface Timer {
  readonly kind: "date" | "duration" | "cycle";
  readonly expression: string;
}

/** An ISO 8601 duration of up to a thousand years, or undefined. */
export function lengthOf(text: string): Length | undefined {
  if (!DURATION.test(text)) return undefined;
  const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 } = parse(text);
  const milliseconds = Math.round((((weeks * 7 + days) * 24 + hours) * 3600 + minutes * 60 + seconds) * 1000);
  const length = { months: 12 * years + months, milliseconds };
  return Number.isInteger(length.months) && usualTime(length) <= LONGEST ? length : undefined;
}

/** In milliseconds, with 365 days for every twelve months and 30 for each other month. */
export function usualTime({ months, milliseconds }: Length): number {
  return (365 * Math.floor(months / 12) + 30 * (months % 12)) * DAY + milliseconds;
}

/** When a timer fires and how often. Undefined for a date, an expression and whatever else is not a plain length. */
export function periodOf(timer: Timer | undefined): { length: Length; rounds: number } | undefined {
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
