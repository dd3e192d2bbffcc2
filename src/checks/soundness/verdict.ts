import type { Verdict } from "../../model/report.js";

/** A model is sound when every case can finish and every element can run. */
export function verdictOf(outcome: "finishes" | "faulty" | "unknown", hasDeadElements: boolean): Verdict {
  if (outcome === "faulty" || hasDeadElements) return "unsound";
  return outcome === "finishes" ? "sound" : "unknown";
}
