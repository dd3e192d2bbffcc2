import type { Draft, DraftStep } from "./draft.js";
import type { Finding, TraceStep } from "./report.js";
import { runInWords } from "./run-words.js";
import type { Span, XmlDocument } from "../xml/document.js";
import type { ModelFile } from "./format.js";
import type { Rule } from "./rule.js";
import { inSentenceCase } from "../xml/elements.js";

const LONGEST_EXCERPT = 140;

/** Gives a draft its lines, its severity and its run in words. */
export function findingOf(draft: Draft, model: string | null, { document, format }: ModelFile): Finding {
  const summary = inSentenceCase(draft.summary);
  const [cause, fix] = [draft.why, draft.fix].map((text) => text && inSentenceCase(text));
  const { rule, at, subject, trace = [], cases = 1 } = draft;
  const related = (draft.related ?? []).map(({ at: other, message }) => ({
    element: other.id,
    ...document.positionAt(other.start),
    message: inSentenceCase(message),
  }));
  const why = cause?.replace("(line {line})", `(line ${related[0]?.line})`);
  const end = document.positionAt(at.end);
  return withoutBlanks({
    rule: rule.id,
    severity: draft.severity ?? rule.severity,
    isSeverityConfigured: draft.isSeverityConfigured,
    message: [summary, why, fix].filter(Boolean).join(" "),
    summary,
    why,
    fix,
    run: runInWords(trace, draft.ending, format.timeInWords ?? String),
    ending: trace.length > 0 ? draft.ending : undefined,
    model,
    element: at.id || null,
    subject,
    ...document.positionAt(at.start),
    endLine: end.line,
    endColumn: end.column,
    excerpt: excerptOf(at, document),
    related,
    trace: trace.map((step) => traceStepOf(step, document)),
    cases,
    shared: draft.shared && [...draft.shared],
  });
}

/** A finding about a file as a whole, on its first line. */
export function fileFinding(
  rule: Rule,
  words: Pick<Finding, "summary" | "why" | "fix" | "subject">,
): Finding {
  return {
    rule: rule.id,
    severity: rule.severity,
    message: [words.summary, words.why, words.fix].filter(Boolean).join(" "),
    ...words,
    model: null,
    element: null,
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 2,
    related: [],
    trace: [],
    cases: 1,
  };
}

export function byPosition(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column;
}

function traceStepOf(
  { at, note, values, called, delay, take, put, case: whose }: DraftStep,
  document: XmlDocument,
): TraceStep {
  // A run can have many thousands of steps, and `withoutBlanks` would build each twice.
  const step = { element: at.id, line: document.positionAt(at.start).line } as TraceStep;
  const description = at.label ? undefined : at.describe?.();
  if (at.label !== undefined) step.label = at.label;
  if (description !== undefined) step.description = description;
  if (note !== undefined) step.note = note;
  if (values) step.values = values;
  if (called !== undefined) step.called = called;
  if (whose !== undefined) step.case = whose;
  if (delay !== undefined) step.delay = delay;
  if (take) step.take = take;
  if (put) step.put = put;
  return step;
}

function excerptOf({ start, end }: Span, { text }: XmlDocument): string {
  const tag = text.slice(start, Math.min(end, start + 8 * LONGEST_EXCERPT)).replace(/\s+/g, " ");
  return tag.length > LONGEST_EXCERPT ? `${tag.slice(0, LONGEST_EXCERPT - 1).toWellFormed()}…` : tag;
}

/** The library returns exactly what the JSON holds. */
function withoutBlanks<T extends object>(record: T): T {
  const kept = {} as T;
  for (const key in record) if (record[key] !== undefined) kept[key] = record[key];
  return kept;
}
