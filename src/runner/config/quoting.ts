import { parseDocument, visit, type Document, type ErrorCode } from "yaml";

/** A place where YAML does not read what the user wrote. */
export interface Mistake {
  readonly offset: number;
  readonly reason: string;
}

const STANDARD_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)$/;

/** Quotes mend none of these. */
const OF_LAYOUT: readonly ErrorCode[] = ["DUPLICATE_KEY", "TAB_AS_INDENT", "MULTIPLE_DOCS"];

/** The first syntax error or tag. A tag is no error to YAML: `! F Pay` is `F Pay` there. */
export function firstMistake(document: Document, text: string): Mistake | undefined {
  const tag = firstTag(document, text);
  const [error] = document.errors;
  if (tag !== undefined && !(error && error.pos[0] < tag)) {
    const advice = quotedLine(text, tag) ?? "Put the value in quotes.";
    return { offset: tag, reason: `YAML reads a leading "!" as a tag, and drops it. ${advice}` };
  }
  if (!error) return undefined;
  const [offset] = error.pos;
  if (error.code === "MULTIPLE_DOCS")
    return { offset, reason: `A config is one YAML document. Remove this "---".` };
  const advice = OF_LAYOUT.includes(error.code)
    ? ""
    : ` ${quotedLine(text, offset) ?? "Check the indentation and the brackets, and put each formula and glob in single quotes."}`;
  return { offset, reason: `This is not valid YAML: ${error.message}.${advice}` };
}

function firstTag(document: Document, text: string): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Node(_, { tag, range }) {
      if (tag === undefined || STANDARD_TAG.test(tag) || !range) return undefined;
      // The range starts after the tag.
      offset = text.lastIndexOf("!", range[0] - 1);
      while (text[offset - 1] === "!") offset--;
      return visit.BREAK;
    },
  });
  return offset;
}

/** The line with its value in quotes, if it is one key and one value and that mends it. */
function quotedLine(text: string, offset: number): string | undefined {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const [line] = text.slice(start).split(/\r?\n/, 1);
  const [, lead, key = "", value] =
    /^( *(?:- +)?)([\w ]+: +)?(.*?)(?: +#.*| *)$/.exec(line.slice(0, 500)) ?? [];
  const isCollection = /^\{.*: |^\[(?!\] )|^\{$/.test(value);
  if (!value || line.length > 500 || isCollection || !(key || lead.includes("-"))) return undefined;
  const quoted = `${key}'${value.replaceAll("'", "''")}'`;
  const mended = text.slice(0, start) + lead + quoted + text.slice(start + line.length);
  const [error] = parseDocument(mended, { prettyErrors: false }).errors;
  const mendsIt = !error || error.pos[0] > start + lead.length + quoted.length + 1 + line.length;
  return mendsIt ? `Put the value in quotes: ${quoted}` : undefined;
}
