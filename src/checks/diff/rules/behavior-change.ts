import type { Contrast } from "../analysis/contrast.js";
import type { SourceElement } from "../../../xml/document.js";
import { nameOf, quote, type Draft, type DraftStep } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const BEHAVIOR_CHANGE: Rule = {
  id: "behavior-change",
  severity: "notice",
  summary: "A task sequence became possible or impossible.",
  description:
    "Compared with its version at the base revision, the model allows other sequences of tasks, has a moved threshold or has another verdict.",
};

/** A completed sequence of tasks that only one version has. */
export interface SequenceChange {
  readonly kind: "added" | "removed";
  readonly tasks: readonly SourceElement[];
  readonly contrast?: Contrast;
  /** The tasks of a contrast of the kind `without`. */
  readonly missing: readonly SourceElement[];
  /** The whole run, when it is one of the new version. */
  readonly trace?: readonly DraftStep[];
}

/** The verdicts, with "unsound" told apart by whether cases go wrong, and "sound" by several cases at once. */
export type Grade = "sound" | "sound alone" | "dead elements" | "unsound";

/** `values` is a phrase such as `100 < amount ≤ 200`. It is empty when all values are meant. */
export type Change = { readonly at: SourceElement } & (
  | SequenceChange
  | { readonly kind: "verdict"; readonly before: Grade; readonly after: Grade }
  | { readonly kind: "model"; readonly model: SourceElement; readonly isNew: boolean }
  | {
      readonly kind: "route";
      readonly values: string;
      readonly gained?: SourceElement;
      readonly lost?: SourceElement;
    }
  | { readonly kind: "guard"; readonly values: string; readonly opens: boolean }
  | { readonly kind: "writes"; readonly before: readonly string[]; readonly after: readonly string[] }
  | { readonly kind: "variable"; readonly name: string; readonly before: string; readonly after: string }
);

const GRADES: Record<Grade, string> = {
  sound: "sound",
  "sound alone": "sound for one case but not for several at once",
  "dead elements": "unsound (an element can never run)",
  unsound: "unsound (a case can go wrong)",
};

export function behaviorChange(change: Change): Draft {
  return { rule: BEHAVIOR_CHANGE, at: change.at, ...wordsOf(change) };
}

function wordsOf(change: Change): Pick<Draft, "summary" | "subject" | "trace"> {
  const subject = (...details: (string | undefined)[]): string => [change.kind, ...details].join(" ").trim();
  const when = (values: string): string => (values ? ` when ${values}` : "");
  const at = quote(change.at);
  switch (change.kind) {
    case "added":
      return {
        summary: `Now possible: ${sequenceInWords(change)}.`,
        subject: subject(),
        trace: change.trace,
      };
    case "removed":
      return { summary: `No longer possible: ${sequenceInWords(change)}.`, subject: subject() };
    case "verdict":
      return {
        summary: `Verdict changed: ${at} was ${GRADES[change.before]} and is now ${GRADES[change.after]}.`,
        subject: subject(),
      };
    case "model":
      return {
        summary: `${change.isNew ? "Added" : "Removed"}: the whole of ${quote(change.model)}.`,
        subject: subject(change.model.id),
      };
    case "route": {
      const { gained, lost, values } = change;
      const ends = [gained, lost].flatMap((end) => (end ? quote(end) : [])).join(" instead of ");
      return {
        summary: `Condition changed: ${at} ${gained ? "now" : "no longer"} leads to ${ends}${when(values)}.`,
        subject: subject(gained?.id ?? "-", lost?.id),
      };
    }
    case "guard":
      return {
        summary: `Guard changed: ${at} can ${change.opens ? "now" : "no longer"} fire${when(change.values)}.`,
        subject: subject(change.opens ? "opens" : "closes"),
      };
    case "writes": {
      const [before, after] = [change.before, change.after].map((names) => names.join(", ") || "nothing");
      return { summary: `Data changed: ${at} now writes ${after} instead of ${before}.`, subject: subject() };
    }
    case "variable":
      return {
        summary: `Data changed: ${change.name} was ${change.before}, and is now ${change.after}.`,
        subject: subject(change.name),
      };
  }
}

const LONGEST_SEQUENCE = 10;

/** "Receive order → Ship, without Approve". A long one keeps its ends, and the tasks around the change. */
function sequenceInWords({ tasks, contrast, missing }: SequenceChange): string {
  const kept = [0.5, tasks.length - 1.5, contrast?.at ?? 0, contrast?.kind === "before" ? contrast.later : 0];
  const words: string[] = [];
  tasks.forEach((task, index) => {
    const isShown = tasks.length <= LONGEST_SEQUENCE || kept.some((near) => Math.abs(near - index) <= 1);
    if (isShown || words.at(-1) !== "…") words.push(isShown ? nameOf(task) : "…");
  });
  const sequence = words.join(" → ") || "finishing with no task done";
  if (!contrast) return sequence;
  if (contrast.kind === "without") return `${sequence}, without ${namesOf(missing)}`;
  const task = nameOf(tasks[contrast.at]);
  if (contrast.kind === "before") return `${sequence}, with ${task} before ${nameOf(tasks[contrast.later])}`;
  if (contrast.kind === "again") return `${sequence}, with ${task} repeated`;
  return tasks.length > 1 ? `${sequence}, with ${task}` : sequence;
}

const LONGEST_LIST = 4;

function namesOf(elements: readonly SourceElement[]): string {
  const names = elements.map(nameOf);
  if (names.length > LONGEST_LIST)
    names.splice(LONGEST_LIST - 1, Infinity, `${names.length - LONGEST_LIST + 1} more`);
  return [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
}
