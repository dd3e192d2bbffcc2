/** Kinds of value that have an order. Moments with and without a time zone cannot be compared. */
export type Scale =
  "number" | "date" | "moment" | "zoned moment" | "time" | "zoned time" | "seconds" | "months";

export type Constant =
  /** A date counts days since 1970, and a moment or a time counts seconds. */
  | { readonly kind: Scale; readonly value: number; readonly digits?: string }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "null"; readonly value: null };

const DAY = 86_400;

/** `digits` keeps a number that has more of them than a double tells apart. */
export function numberOf(text: string): Constant | undefined {
  const value = Number(text);
  if (!/^-?\d*\.?\d+(?:e[+-]?\d+)?$/i.test(text) || !Number.isFinite(value)) return undefined;
  return { kind: "number", value, digits: text.replace(/\D/g, "").length > 15 ? text : undefined };
}

/** The ISO 8601 text of a date, a moment, a time or a duration. */
export function temporalOf(text: string): Constant | undefined {
  if (/^-?P/.test(text)) return durationOf(text);
  const [first, second, more] = text.split("T") as (string | undefined)[];
  if (second === undefined) return dateOf(text) ?? timeOf(text);
  return more === undefined ? momentOf(dateOf(first ?? ""), timeOf(second)) : undefined;
}

function dateOf(text: string): Constant | undefined {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  const exists = !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
  return exists ? { kind: "date", value: time / 1000 / DAY } : undefined;
}

/** Of the zones only UTC is read, since the day of a moment depends on its zone. */
function timeOf(text: string): Constant | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(Z?)$/.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = match.slice(1).map(Number);
  return { kind: match[4] ? "zoned time" : "time", value: hours * 3600 + minutes * 60 + seconds };
}

function momentOf(date: Constant | undefined, time: Constant | undefined): Constant | undefined {
  if (date?.kind !== "date" || (time?.kind !== "time" && time?.kind !== "zoned time")) return undefined;
  return { kind: time.kind === "time" ? "moment" : "zoned moment", value: date.value * DAY + time.value };
}

function durationOf(text: string): Constant | undefined {
  const total = (match: RegExpExecArray, units: number[]): number =>
    (text.startsWith("-") ? -1 : 1) *
    units.reduce((sum, unit, at) => sum + unit * Number(match[at + 1] ?? 0), 0);
  const months = /^-?P(?=\d)(?:(\d{1,9})Y)?(?:(\d{1,9})M)?$/.exec(text);
  if (months) return { kind: "months", value: total(months, [12, 1]) };
  const seconds = /^-?P(?=.)(?:(\d{1,9})D)?(?:T(?=\d)(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9})S)?)?$/.exec(
    text,
  );
  return seconds ? { kind: "seconds", value: total(seconds, [DAY, 3600, 60, 1]) } : undefined;
}

/** Whole months. Engines differ on whether the time of day counts, so both must have the same. */
function monthsBetween(from: Constant, to: Constant): Constant | undefined {
  const [start, end] = [from, to].map(
    ({ kind, value }) =>
      new Date(kind === "date" ? value * DAY * 1000 : kind.endsWith("moment") ? Number(value) * 1000 : NaN),
  );
  if (from.kind !== to.kind || (end.getTime() - start.getTime()) % (DAY * 1000) !== 0) return undefined;
  const months =
    12 * (end.getUTCFullYear() - start.getUTCFullYear()) + end.getUTCMonth() - start.getUTCMonth();
  const days = end.getUTCDate() - start.getUTCDate();
  return { kind: "months", value: months * days < 0 ? months - Math.sign(months) : months };
}

/** The value of one of FEEL's conversion functions; undefined for any other call. */
export function convert(name: string, parameters: readonly Constant[]): Constant | undefined {
  const [first, second, third, fourth] = parameters as (Constant | undefined)[];
  const padded = (constant: Constant | undefined, length = 2): string =>
    constant?.kind === "number" ? String(constant.value).padStart(length, "0") : "?";
  const sole = parameters.length === 1 ? first : undefined;
  const value = sole?.kind === "string" ? temporalOf(sole.value) : sole;
  const moment = value?.kind === "moment" || value?.kind === "zoned moment" ? value : undefined;
  const ofKind = (kinds: RegExp): Constant | undefined =>
    value && kinds.test(value.kind) ? value : undefined;
  switch (name) {
    case "date":
      if (parameters.length === 3) return dateOf(`${padded(first, 4)}-${padded(second)}-${padded(third)}`);
      return moment ? { kind: "date", value: Math.floor(moment.value / DAY) } : ofKind(/date/);
    case "time":
      if (moment) {
        const kind = moment.kind === "moment" ? "time" : "zoned time";
        return { kind, value: moment.value - Math.floor(moment.value / DAY) * DAY };
      }
      if (sole) return ofKind(/time/);
      return timeOf(
        `${padded(first)}:${padded(second)}:${padded(third)}${fourth ? (fourth.value === 0 ? "Z" : "?") : ""}`,
      );
    case "date and time":
      return parameters.length === 2 ? momentOf(first, second) : moment;
    case "duration":
      return ofKind(/seconds|months/);
    case "years and months duration":
      return parameters.length === 2 ? monthsBetween(parameters[0], parameters[1]) : undefined;
    case "string":
      return sole?.kind === "number"
        ? { kind: "string", value: sole.digits ?? String(sole.value) }
        : undefined;
    case "number":
      if (first?.kind !== "string") return undefined;
      return numberOf(
        first.value
          .replaceAll(second?.kind === "string" ? second.value : "", "")
          .replace(third?.kind === "string" ? third.value : ".", "."),
      );
    default:
      return undefined;
  }
}

/** As a message shows it. */
export function printConstant(constant: Constant): string {
  const iso = (seconds: number): string => new Date(seconds * 1000).toISOString().replace(/\.\d+Z$/, "");
  const zone = constant.kind.startsWith("zoned") ? "Z" : "";
  switch (constant.kind) {
    case "number":
      return constant.digits ?? String(constant.value);
    case "date":
      return iso(constant.value * DAY).replace(/T.*/, "");
    case "moment":
    case "zoned moment":
      return iso(constant.value) + zone;
    case "time":
    case "zoned time":
      return iso(constant.value).replace(/.*T/, "") + zone;
    case "months":
      return `${constant.value < 0 ? "-" : ""}P${Math.abs(constant.value)}M`;
    case "seconds": {
      const length = Math.abs(constant.value);
      return `${constant.value < 0 ? "-" : ""}${length % DAY === 0 ? `P${length / DAY}D` : `PT${length}S`}`;
    }
    default:
      return JSON.stringify(constant.value);
  }
}
