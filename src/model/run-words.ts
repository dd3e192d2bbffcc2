import { titleOf } from "../xml/elements.js";
import type { DraftStep } from "./draft.js";
import type { TraceStep } from "./report.js";

const FIRST_STEPS = 2;
const LAST_STEPS = 6;
const MIDDLE_CHOICES = 3;
const LONGEST_NOTE = 60;

/** "Order received → Express? (yes) → Pack → stuck". A long run keeps its ends and its last choices. */
export function runInWords(
  trace: readonly DraftStep[],
  ending: string | undefined,
  timeInWords: (time: number) => string,
): string | undefined {
  const steps = trace.filter((step) => !step.quiet || step.delay);
  if (trace.length === 0) return undefined;
  const middle = steps.slice(FIRST_STEPS, -LAST_STEPS);
  const choices = new Set(
    middle.filter((step) => step.note ?? step.values ?? step.delay).slice(-MIDDLE_CHOICES),
  );
  const cutEnd = middle.length > MIDDLE_CHOICES ? FIRST_STEPS + middle.length : 0;
  const words: string[] = [];
  steps.forEach((step, index) => {
    if (index >= FIRST_STEPS && index < cutEnd && !choices.has(step)) {
      if (words.at(-1) !== "…") words.push("…");
      return;
    }
    if (step.delay) words.push(`wait ${timeInWords(step.delay)}`);
    if (!step.quiet) words.push(stepInWords(step));
  });
  return [...words, ...(ending ? [ending] : [])].join(" → ");
}

function stepInWords({ at, note, values = {} }: DraftStep): string {
  const settings = Object.entries(values).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  const remarks = [...(note ? [note] : []), ...settings].map((text) =>
    text.length > LONGEST_NOTE ? `${text.slice(0, LONGEST_NOTE - 1).toWellFormed()}…` : text,
  );
  return remarks.length > 0 ? `${titleOf(at)} (${remarks.join(", ")})` : titleOf(at);
}

/** A step of a report in a list of steps: "Express? (yes)". */
export function stepTitle(step: TraceStep, remarks: readonly (string | undefined)[] = [step.note]): string {
  const name = step.label ?? step.description ?? step.element;
  const given = remarks.filter(Boolean);
  return given.length > 0 ? `${name} (${given.join(", ")})` : name;
}

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** "2 days 3 hours". */
export function secondsInWords(seconds: number): string {
  const words: string[] = [];
  const say = (count: number, unit: string): number =>
    words.push(`${count} ${unit}${count === 1 ? "" : "s"}`);
  let left = seconds;
  for (const [unit, length] of UNITS) {
    if (left >= length) say(Math.floor(left / length), unit);
    left %= length;
  }
  if (left > 0 || words.length === 0) say(Number(left.toFixed(3)), "second");
  return words.join(" ");
}
