import { UnreadableError } from "./document.js";
import { locatorOf } from "./positions.js";

const CONFLICT_START = /^<{7}(?: |$)/m;
const CONFLICT_REST = /^(?:={7}|>{7}(?: .*)?|\|{7}(?: .*)?)$/m;
const CONFLICT_END = /^>{7}(?: |$)/m;

const NOT_XML: readonly (readonly [RegExp, string])[] = [
  [/^$/, "The file is empty."],
  [
    /^version https:\/\/(git-lfs|hawser)\./,
    'The file is a Git LFS pointer, not the model. Run "git lfs pull", or check out with "lfs: true".',
  ],
  [/^PK[^ -~]{2}/, "The file is a ZIP archive, not XML. Unpack the model from it."],
  [/^[{[]/, "The file looks like JSON, not XML. Export the model as BPMN 2.0 XML or as PNML."],
  [/\0/, "The file holds binary data, not XML."],
];

export function refusalAt(text: string, offset: number, message: string): UnreadableError {
  return new UnreadableError(message, locatorOf(text)(offset));
}

/** Refuses, before any parsing, a text that does not start like XML or holds a whole conflict. */
export function refuseNonXml(text: string): void {
  const conflict = text.includes("<<<<<<<") ? text.search(CONFLICT_START) : -1;
  if (conflict >= 0 && CONFLICT_END.test(text)) throw conflictAt(text, conflict);
  const first = text.search(/\S/);
  if (text[first] === "<") return;
  const head = first < 0 ? "" : text.slice(first, first + 1024);
  const known = NOT_XML.find(([pattern]) => pattern.test(head));
  if (known) throw new UnreadableError(known[1]);
  throw malformedAt(text, first, 'The file is not XML: it starts with text, not with "<".');
}

/** A syntax error, unless the line is what is left of a merge conflict. */
export function malformedAt(text: string, offset: number, message: string): UnreadableError {
  const start = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  const line = /.*/.exec(text.slice(start, start + 1024))?.[0] ?? "";
  const isMarker = CONFLICT_START.test(line) || CONFLICT_REST.test(line);
  return isMarker ? conflictAt(text, start) : refusalAt(text, offset, message);
}

function conflictAt(text: string, offset: number): UnreadableError {
  return refusalAt(text, offset, "The file holds merge-conflict markers. Resolve the conflict.");
}

/** Keeps a name from the file short enough for a message. */
export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 79).toWellFormed()}…` : text;
}
