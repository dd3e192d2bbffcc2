import type { TextEdit } from "../model/report.js";
import type { Position, Span, XmlDocument } from "../xml/document.js";

/** Replaces a span of the text. */
export interface Splice extends Span {
  readonly text: string;
}

/** Sorts splices that do not overlap, and merges those that touch, so that their order never matters. */
export function inOrder(splices: readonly Splice[]): Splice[] {
  const merged: Splice[] = [];
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = merged.at(-1);
    if (last?.end !== splice.start) merged.push(splice);
    else merged[merged.length - 1] = { start: last.start, end: splice.end, text: last.text + splice.text };
  }
  return merged;
}

export function spliceText(text: string, splices: readonly Splice[]): string {
  const pieces = splices.map((splice, i) => text.slice(splices[i - 1]?.end ?? 0, splice.start) + splice.text);
  return pieces.join("") + text.slice(splices.at(-1)?.end ?? 0);
}

export function toEdit(document: XmlDocument, { start, end, text }: Splice): TextEdit {
  const { line, column } = document.positionAt(start);
  const { line: endLine, column: endColumn } = document.positionAt(end);
  return { line, column, endLine, endColumn, text };
}

export function toSplice(
  document: XmlDocument,
  { line, column, endLine, endColumn, text }: TextEdit,
): Splice {
  const offsetOf = (position: Position): number =>
    leastWhere(document.text.length, (offset) => {
      const here = document.positionAt(offset);
      return (here.line - position.line || here.column - position.column) >= 0;
    });
  return { start: offsetOf({ line, column }), end: offsetOf({ line: endLine, column: endColumn }), text };
}

/** The least number up to `most` that passes a test which, once passed, holds for all greater ones. */
function leastWhere(most: number, holds: (value: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
