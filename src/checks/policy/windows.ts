import type { Window } from "./analysis/formula.js";
import { DAY, lengthOf } from "../../expr/duration.js";
import type { Scanner } from "./syntax.js";

export const HAS_WINDOW = "has a time window";

const UNITS = new Map([
  ["d", { name: "day", length: DAY }],
  ["h", { name: "hour", length: 3_600_000 }],
  ["m", { name: "minute", length: 60_000 }],
  ["s", { name: "second", length: 1000 }],
]);

/** `[0, P28D]` or `[1h, inf]`, after an operator. */
export function readWindow(scanner: Scanner): Window {
  const start = scanner.skipSpace();
  const bound = (): number => {
    const at = scanner.skipSpace();
    const text = scanner.take(/[^\s,\]]+/y) ?? scanner.failExpecting("a length of time");
    if (text === "0") return 0;
    if (text === "inf") return Infinity;
    const [, count, unit] = /^(\d+(?:\.\d+)?)([dhms])$/.exec(text) ?? [];
    if (unit) return millisecondsOf(count, unit);
    const length =
      lengthOf(text) ??
      scanner.fail(`"${text}" is no length of time. Give it a unit, as in 4h, 28d, PT4H or P28D.`, at);
    if (length.months > 0) scanner.fail("Months and years differ in length. Write days, as in P30D.", at);
    return length.milliseconds;
  };
  scanner.expect("[");
  const from = bound();
  scanner.expect(",");
  const to = bound();
  scanner.expect("]");
  return checked({ from, to }, scanner, start);
}

/** `0,28,d`, which stands at an offset. */
export function readDeclareWindow(scanner: Scanner, offset: number, text: string): Window {
  const [, from, to, unit] =
    /^(\d+(?:\.\d+)?)\s*,\s*(\d+(?:\.\d+)?|inf)\s*,\s*([dhms])\s*(?:$|#|\/\/)/i.exec(text) ??
    scanner.fail(`A time window is written from,to,unit, as in 0,28,d. The unit is s, m, h or d.`, offset);
  return checked({ from: millisecondsOf(from, unit), to: millisecondsOf(to, unit) }, scanner, offset);
}

export function windowInWords({ from, to }: Window): string {
  if (from === 0) return to === Infinity ? "at any time" : `within ${lengthInWords(to)}`;
  return `at a distance of ${lengthInWords(from)} ${to === Infinity ? "or more" : `to ${lengthInWords(to)}`}`;
}

function lengthInWords(time: number): string {
  const units = [...UNITS.values()];
  const { name, length } = units.find((unit) => time > 0 && time % unit.length === 0) ?? units[3];
  return `${time / length} ${name}${time === length ? "" : "s"}`;
}

function millisecondsOf(count: string, unit: string): number {
  if (count.toLowerCase() === "inf") return Infinity;
  return Math.round(Number(count) * (UNITS.get(unit.toLowerCase())?.length as number));
}

function checked(window: Window, scanner: Scanner, offset: number): Window {
  if (window.from > window.to || window.from === Infinity)
    scanner.fail("This time window closes before it opens.", offset);
  return window;
}
