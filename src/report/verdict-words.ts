import type { Verdict } from "../model/report.js";

export const VERDICT_WORDS: Record<Verdict, string> = {
  sound: "sound",
  unsound: "unsound",
  unknown: "undecided",
  skipped: "skipped",
};
