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
