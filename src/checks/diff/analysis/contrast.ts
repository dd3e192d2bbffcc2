import type { Budget } from "../../../analysis/budget.js";
import { SILENT, wordOf, type LabelledNet, type Word } from "./labelled-net.js";
import { runWith } from "./membership.js";

/** Several near words are tried, and one hard search must leave the others something. */
const NEAR_WORD_SHARE = 1 / 2;

/** What sets a word apart from a word that a net does have. `at` is an index into the word, or its length. */
export type Contrast =
  /** The net does these tasks as well, the first of them before `at`. */
  | { readonly kind: "without"; readonly at: number; readonly letters: Word }
  /** The net does not do the task here. */
  | { readonly kind: "with" | "again"; readonly at: number }
  /** The net does the two tasks the other way round. */
  | { readonly kind: "before"; readonly at: number; readonly later: number };

/** Looks for a word of the net that differs from this one only by other tasks, or only in one task. */
export function contrastWith(labelled: LabelledNet, word: Word, budget: Budget): Contrast | undefined {
  const nearWord = (isFree: (letter: number) => boolean): Word | undefined => {
    const letters = labelled.letters.map((letter) => (isFree(letter) ? SILENT : letter));
    const fixed = word.filter((letter) => !isFree(letter));
    const run = runWith({ ...labelled, letters }, fixed, budget.fraction(NEAR_WORD_SHARE));
    return run && run !== "impossible" ? wordOf(labelled, run) : undefined;
  };
  const known = new Set(labelled.letters);
  const unknown = word.findIndex((letter) => !known.has(letter));
  if (unknown >= 0) return { kind: "with", at: unknown };

  // If only its guards rule the word out, no task is to blame.
  if (nearWord(() => false)) return undefined;

  const used = new Set(word);
  const without = (isFree: (letter: number) => boolean): Contrast | undefined => {
    const longer = nearWord(isFree) ?? [];
    const letters = [...new Set(longer.filter(isFree))];
    return letters.length > 0 ? { kind: "without", at: firstDifference(word, longer), letters } : undefined;
  };
  const misplaced = (free: number): Contrast | undefined => {
    const near = nearWord((letter) => letter === free);
    if (!near || near.length > word.length) return undefined;
    const [at, last] = [firstDifference(word, near), word.lastIndexOf(free)];
    if (near.length < word.length) return { kind: word.indexOf(free) < last ? "again" : "with", at: last };
    return at < word.length ? { kind: "before", at, later: word.indexOf(near[at], at) } : undefined;
  };
  let contrast = without((letter) => !used.has(letter));
  for (const free of new Set([...used, ...known])) {
    if (contrast || budget.exhausted) break;
    if (free !== SILENT) contrast = used.has(free) ? misplaced(free) : without((letter) => letter === free);
  }
  return contrast;
}

function firstDifference(word: Word, other: Word): number {
  const index = word.findIndex((letter, at) => letter !== other[at]);
  return index < 0 ? word.length : index;
}
