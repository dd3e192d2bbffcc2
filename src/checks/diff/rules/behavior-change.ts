import type { Contrast } from "../analysis/contrast.js";
import type { SourceElement } from "../../../xml/document.js";
import { nameOf, quote, type Draft, type DraftStep } from "../../../model/draft.js";
import { titleOf } from "../../../xml/elements.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import type { PropertyChange } from "../properties/property.js";
import { settingInWords } from "../properties/words.js";
import type { Rule } from "../../../model/rule.js";

export const BEHAVIOR_CHANGE: Rule = {
  id: "behavior-change",
  severity: "notice",
  summary: "A task sequence became possible or impossible, or a setting changed.",
  description:
    "Compared with its version at the base revision, the model allows other sequences of tasks and events, or has a moved threshold, a changed setting or another verdict.",
};

/** A completed sequence of tasks that only one version has. */
export interface SequenceChange {
  readonly kind: "added" | "removed";
  readonly tasks: readonly SourceElement[];
  readonly contrast?: Contrast;
  /** The tasks of a contrast of the kind `without`. */
  readonly missing: readonly SourceElement[];
  /** The whole run, in the version that has it. */
  readonly trace?: readonly DraftStep[];
}

/** The verdicts, with "unsound" told apart by whether cases go wrong, and "sound" by several cases at once. */
export type Grade = "sound" | "sound alone" | "dead elements" | "unsound";

/** `values` is a phrase such as `100 < amount ≤ 200`. It is empty when all values are meant. */
export type Change = {
  readonly at: SourceElement;
  /** Where it lies in the old version. */
  readonly was?: SourceElement;
} & (
  | SequenceChange
  | ({ readonly kind: "setting"; readonly of: string } & PropertyChange)
  | { readonly kind: "label"; readonly was: SourceElement }
  | { readonly kind: "step"; readonly step: SourceElement; readonly isNew: boolean }
  | { readonly kind: "successor"; readonly of: string; readonly values: readonly [string, string] }
  | {
      readonly kind: "message";
      readonly ends: readonly [SourceElement, SourceElement];
      readonly isNew: boolean;
    }
  | { readonly kind: "refusal"; readonly summary: string; readonly isNew: boolean }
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
    case "setting":
      return { summary: settingInWords(change.of, change), subject: subject(change.name, change.was?.id) };
    case "label":
      return {
        summary: `Label moved: ${at} now stands where ${quote(change.was)} stood.`,
        subject: subject(),
      };
    case "step":
      return {
        summary: `${change.isNew ? "Added" : "Removed"}: ${change.step.describe ? quote(change.step) : `the step "${stepName(change.step)}"`}.`,
        subject: subject(change.step.id),
      };
    case "successor":
      return {
        summary: `Flow changed: ${change.of} now leads to ${change.values[1]} instead of ${change.values[0]}.`,
        subject: subject(),
      };
    case "message": {
      const [from, to] = change.ends;
      return {
        summary: `${change.isNew ? "Added" : "Removed"}: the message flow from ${quote(from)} to ${quote(to)}.`,
        subject: subject(from.id, to.id),
      };
    }
    case "removed":
      return { summary: `No longer possible: ${sequenceInWords(change)}.`, subject: subject() };
    case "refusal":
      return {
        summary: `Only in the ${change.isNew ? "new" : "old"} version: ${change.summary}`,
        subject: subject(change.isNew ? "new" : "old"),
      };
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
    if (isShown || words.at(-1) !== "…") words.push(isShown ? stepName(task) : "…");
  });
  const sequence = words.join(" → ") || "finishing with no task done";
  if (!contrast) return sequence;
  if (contrast.kind === "without") return `${sequence}, without ${namesOf(missing)}`;
  const task = stepName(tasks[contrast.at]);
  if (contrast.kind === "before")
    return `${sequence}, with ${task} before ${stepName(tasks[contrast.later])}`;
  if (contrast.kind === "again") return `${sequence}, with ${task} repeated`;
  return tasks.length > 1 ? `${sequence}, with ${task}` : sequence;
}

/** The id of an unnamed event does not say what it is. */
function stepName(step: SourceElement): string {
  const event =
    step.label === undefined && !step.describe ? (step as Partial<FlowNode>).events?.at(0) : undefined;
  return event ? `${nameOf(step)} (${event.kind})` : titleOf(step);
}

const LONGEST_LIST = 4;

function namesOf(elements: readonly SourceElement[]): string {
  const names = elements.map(stepName);
  if (names.length > LONGEST_LIST)
    names.splice(LONGEST_LIST - 1, Infinity, `${names.length - LONGEST_LIST + 1} more`);
  return [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
}
