import type { DraftStep } from "../net/trace.js";
import type { SourceElement } from "../xml/document.js";
import { nameOf, quote } from "../xml/elements.js";
import type { ModelReport, Severity } from "./report.js";
import type { Rule } from "./rule.js";
import { listInWords } from "./counts.js";

export type { DraftStep };
export { nameOf, quote };

/** A finding as a rule words it, before it is given lines and a severity. */
export interface Draft {
  readonly rule: Rule;
  readonly at: SourceElement;
  /** One sentence that stands alone. */
  readonly summary: string;
  /** "(line {line})" gets the line of the first related element. */
  readonly why?: string;
  readonly fix?: string;
  readonly subject?: string;
  /** Only to go below the rule's own severity. */
  readonly severity?: Severity;
  /** The config gives this finding its own severity, which `rules` does not change. */
  readonly isSeverityConfigured?: true;
  readonly related?: readonly { readonly at: SourceElement; readonly message: string }[];
  readonly trace?: readonly DraftStep[];
  /** The last word of the run, such as "stuck". */
  readonly ending?: string;
  readonly cases?: number;
  /** The places whose tokens all cases share. */
  readonly shared?: readonly string[];
}

/** The part of a model's report that the checks decide. */
export type ModelVerdict = Omit<ModelReport, "name" | "engine" | "coverage">;

/** What checking one process, collaboration or net gives. */
export interface CheckedModel {
  readonly report: ModelVerdict;
  readonly drafts: readonly Draft[];
}

/** The first draft of each rule at each element. */
export function distinctDrafts(drafts: readonly Draft[]): Draft[] {
  return drafts.filter(
    (draft, index) => drafts.findIndex(({ rule, at }) => rule === draft.rule && at === draft.at) === index,
  );
}

const LONGEST_LIST = 4;

/** `"A", "B" and "C"`; a long list ends in "and 7 more". */
export function quoteAll(elements: readonly SourceElement[], conjunction: "and" | "or" = "and"): string {
  return listInWords([...new Set(elements.map(quote))], LONGEST_LIST, conjunction);
}
