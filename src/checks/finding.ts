import { RULES } from "./catalog.js";
import type { Draft, DraftStep } from "../model/draft.js";
import type { Finding, TraceStep } from "../model/report.js";
import { runInWords, secondsInWords } from "../model/run-words.js";
import type { Span, XmlDocument } from "../xml/document.js";

const LONGEST_EXCERPT = 140;

/** Gives a draft its lines, its severity and its run in words. */
export function findingOf(draft: Draft, model: string | null, document: XmlDocument): Finding {
  const { rule, at, summary, fix, subject, trace = [], cases = 1 } = draft;
  const related = (draft.related ?? []).map(({ at: other, message }) => ({
    element: other.id,
    ...document.positionAt(other.start),
    message,
  }));
  const why = draft.why?.replace("(line {line})", `(line ${related[0]?.line})`);
  const timeInWords = document.root.name === "definitions" ? secondsInWords : String;
  const end = document.positionAt(at.end);
  return withoutBlanks({
    rule,
    severity: draft.severity ?? RULES[rule].severity,
    message: [summary, why, fix].filter(Boolean).join(" "),
    summary,
    why,
    fix,
    run: runInWords(trace, draft.ending, timeInWords),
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
  });
}

export function byPosition(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column;
}

function traceStepOf({ at, note, values, delay, take, put }: DraftStep, document: XmlDocument): TraceStep {
  return withoutBlanks({
    element: at.id,
    line: document.positionAt(at.start).line,
    label: at.label,
    note,
    values,
    delay,
    take,
    put,
  });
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
