import { shorten } from "../../xml/refusals.js";
import type { DateOrder } from "./layout.js";
import { LogError, ReadAgain } from "./model.js";

const MINUTE = 60_000;
const DAY = 86_400_000;
/** Spreadsheets count days from here. */
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
/** Hours ahead of UTC. Other abbreviations stand for several zones. */
const ZONES = new Map(Object.entries({ z: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3 }));

const ISO = /^\d{4}([-/])\d\d\1\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)?$/;
const NUMBER = /^\d+([.,]\d+)?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)(z|[+-]\d{4})?)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const YEAR_LAST = /^([a-z]+ \d\d?) (\d\d:.*) (\d{4})$/;
const NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})(?!\d)/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)(?!\d)/;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/;
const CLOCK =
  /^(?:t|,? (?:at )?)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?([a-z]+)?(?:([+-])(\d\d?):?(\d\d)?)?(?:\[[^\]]*\])?$/;

type CalendarDate = readonly [year: number, month: number, day: number];

/**
 * Reads the times of one log. A time without a zone is in UTC. Whether 01/02/2024 is in January is learned from the
 * log's other dates.
 */
export class TimeReader {
  private order: DateOrder | undefined;
  /** The first date that was read day first for lack of better knowledge. */
  private guessed?: { readonly text: string; readonly line: number };
  private fromNumber?: (count: number) => number;

  constructor(private readonly given?: DateOrder) {
    this.order = given;
  }

  /** In milliseconds; undefined for an empty cell. May throw `ReadAgain`. */
  read(text: string, line: number): number | undefined {
    const time = (ISO.test(text) ? isoTime(text) : undefined) ?? this.anyTime(text, line);
    if (!Number.isNaN(time)) return time;
    const reason = "a time is not understood. Write it as 2026-01-31T09:30:00Z.";
    throw new LogError(reason, line, `It is "${shorten(text)}".`);
  }

  /** Throws if the log has left the order of day and month open. */
  finish(): void {
    if (this.guessed && !this.order) throw ambiguous(this.guessed.text, this.guessed.line);
  }

  private anyTime(written: string, line: number): number | undefined {
    const text = written.trim().toLowerCase().replace(/\s+/g, " ");
    if (/^(|null|n\/?a|nat|none|-|\\n)$/.test(text)) return undefined;
    const compact = this.fromNumber ? null : COMPACT.exec(text);
    if (compact) {
      const [, year, month, day, hour = "0", minute = "00", second = "00", zone = ""] = compact;
      return dayOf([+year, +month, +day]) + clockOf(` ${hour}:${minute}:${second}${zone}`);
    }
    if (NUMBER.test(text)) {
      const count = Number(text.replace(",", "."));
      return Math.round((this.fromNumber ??= unitOf(count))(count));
    }
    const rest = text.replace(WEEKDAY, "").replace(YEAR_LAST, "$1 $3 $2");
    let match: RegExpExecArray | null;
    let date: CalendarDate;
    if ((match = NUMERIC_DATE.exec(rest))) date = this.numericDate(match, line);
    else if ((match = DAY_THEN_NAME.exec(rest))) date = [yearOf(match[3]), monthOf(match[2]), +match[1]];
    else if ((match = NAME_THEN_DAY.exec(rest))) date = [+match[3], monthOf(match[1]), +match[2]];
    else return NaN;
    return dayOf(date) + clockOf(rest.slice(match[0].length));
  }

  private numericDate([text, a, separator, b, c]: RegExpExecArray, line: number): CalendarDate {
    if (a.length === 4 || (this.given === "year-first" && c.length < 4)) return [yearOf(a), +b, +c];
    if (!this.given) {
      if (separator === ".") return [yearOf(c), +b, +a];
      if (separator === "-" && c.length < 4) throw ambiguous(text, line);
      this.learn(+a, +b, text, line);
    }
    return this.order === "month-first" ? [yearOf(c), +a, +b] : [yearOf(c), +b, +a];
  }

  private learn(first: number, second: number, text: string, line: number): void {
    if (first === second || (first > 12 && second > 12)) return;
    if (first <= 12 && second <= 12) {
      if (!this.order) this.guessed ??= { text, line };
      return;
    }
    const shown = first > 12 ? "day-first" : "month-first";
    if (this.order === shown) return;
    if (this.order)
      throw new LogError(
        "some dates have the day first, and some the month.",
        line,
        `This one is "${text}".`,
      );
    this.order = shown;
    if (this.guessed && shown === "month-first") throw new ReadAgain();
  }
}

/** A time in a config or an option. Undefined unless it starts with its year. */
export function parseMoment(text: string): number | undefined {
  try {
    return /^\d{4}-|^\d+$/.test(text) ? new TimeReader().read(text, 0) : undefined;
  } catch (error) {
    if (error instanceof LogError) return undefined;
    throw error;
  }
}

function ambiguous(text: string, line: number): LogError {
  const reason =
    'its dates do not show which number is the day. Set "dates" to day-first, month-first or year-first.';
  return new LogError(reason, line, `One of them is "${text}".`);
}

/** The usual spelling, read without cutting the text up. Undefined leaves an odd one to the general way. */
function isoTime(text: string): number | undefined {
  const two = (at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const hour = two(11);
  const minute = two(14);
  const second = two(17);
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  let time = dayOf([two(0) * 100 + two(2), two(5), two(8)]) + (hour * 60 + minute) * MINUTE + second * 1000;
  let at = 19;
  if (text[at] === ".")
    for (let unit = 100; ++at < text.length && text[at] >= "0" && text[at] <= "9"; unit /= 10)
      time += (text.charCodeAt(at) - 48) * unit;
  if (at + 1 >= text.length) return time;
  return time - (text[at] === "-" ? -1 : 1) * (two(at + 1) * 60 + two(text.length - 2)) * MINUTE;
}

/** NaN for a day that does not exist. */
function dayOf([year, month, day]: CalendarDate): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time : NaN;
}

/** From midnight in UTC. */
function clockOf(text: string): number {
  if (text === "") return 0;
  const match = CLOCK.exec(text);
  if (!match) return NaN;
  const [, hours, minutes, seconds = "0", fraction = "0", half, zone = "z", sign, ahead = "0", more = "0"] =
    match;
  if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return NaN;
  const hour = half ? (+hours % 12) + (half === "p" ? 12 : 0) : +hours;
  const offset = (ZONES.get(zone) ?? NaN) * 60 + (sign === "-" ? -1 : 1) * (+ahead * 60 + +more);
  return (hour * 60 + +minutes - offset) * MINUTE + +seconds * 1000 + Number(`0.${fraction}`) * 1000;
}

function monthOf(name: string): number {
  return MONTHS.indexOf(name.slice(0, 3)) + 1;
}

function yearOf(digits: string): number {
  if (digits.length === 2) return +digits + (+digits < 70 ? 2000 : 1900);
  return digits.length === 4 ? +digits : NaN;
}

/** The first number of a log tells what all of them count. */
function unitOf(first: number): (count: number) => number {
  if (first >= 25_000 && first < 75_000) return (days) => SPREADSHEET_EPOCH + days * DAY;
  const milliseconds = first < 1e11 ? 1000 : first < 1e14 ? 1 : first < 1e17 ? 1e-3 : 1e-6;
  return (count) => count * milliseconds;
}
