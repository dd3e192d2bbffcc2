import { labelOf } from "../../xml/elements.js";
import { MAX_ACTIVITIES, pastLogLimit } from "./limits.js";
import { detached } from "../../util/collections.js";

/** Gives each activity one string, spelt as a model's label is. It is empty for a blank one. */
export class Activities {
  private readonly known = new Map<string, string>();

  of(written: string): string {
    let activity = this.known.get(written);
    if (activity === undefined) {
      if (this.known.size >= MAX_ACTIVITIES) throw pastLogLimit(MAX_ACTIVITIES, "different activities");
      const copy = detached(written);
      this.known.set(copy, (activity = labelOf(copy)?.normalize() ?? ""));
    }
    return activity;
  }
}

/** "Case ID", "case_id" and "CASE_ID_" are one name. */
export function plainName(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Whether two names differ at most in spelling and in a prefix of XES, as "org:resource" and "Resource" do. */
export function isSameAttribute(a: string, b: string): boolean {
  const bare = (name: string): string => plainName(name.replace(/^(org|case):/i, ""));
  return bare(a) === bare(b);
}

/** Whether an event with this `lifecycle:transition` ends its activity in the normal way. */
export function completes(lifecycle: string): boolean {
  return lifecycle === "complete" || /^((closed\.)?completed?|end(ed)?|unknown)?$/i.test(lifecycle.trim());
}
