import type { Span } from "./document.js";

const NAME = String.raw`[A-Za-z_][\w:.-]*`;
const ATTRIBUTES = String.raw`(?:[ \t\r\n]+${NAME}="[^"<]*"){0,32}[ \t\r\n]*`;

/** A well-formed element in plain notation, `depth` levels deep at most. Counts bound the backtracking. */
function elementPattern(depth: number, group = 1): string {
  if (depth === 1) return `<${NAME}${ATTRIBUTES}/>`;
  const children = `(?:[^<]*${elementPattern(depth - 1, group + 1)}){0,32}`;
  return `<(${NAME})${ATTRIBUTES}(?:/>|>${children}[^<]*</\\${group}>)`;
}

const SHAPE = new RegExp(`[^<]*${elementPattern(3)}`, "y");
const OPENING = new RegExp(`[^<]*<(${NAME})${ATTRIBUTES}>`, "y");
const CLOSING = new RegExp(`[^<]*</(${NAME})>`, "y");
const MAX_OPEN = 8;

/**
 * The next BPMN diagram part, if it is well-formed and plainly written, so that the parser can leave
 * it out. It is about half of a file, and one match for each shape is several times faster than
 * parsing. Anything unusual is left to the parser, which also words the errors.
 */
export function plainDiagramAfter(text: string, from: number): Span | undefined {
  const name = text.indexOf("BPMNDiagram", from);
  const start = name < 0 ? -1 : text.lastIndexOf("<", name);
  if (start < from) return undefined;
  OPENING.lastIndex = start;
  const first = OPENING.exec(text)?.[1];
  if (first === undefined || !/(^|:)BPMNDiagram$/.test(first)) return undefined;
  const open = [first];
  let at = OPENING.lastIndex;
  while (open.length > 0) {
    // The plane is opened by hand: trying it as one shape would scan its first shapes twice.
    if (open.length > 1) for (SHAPE.lastIndex = at; SHAPE.test(text);) at = SHAPE.lastIndex;
    OPENING.lastIndex = CLOSING.lastIndex = at;
    const opened = OPENING.exec(text);
    if (opened) {
      if (open.push(opened[1]) > MAX_OPEN) return undefined;
      at = OPENING.lastIndex;
    } else if (CLOSING.exec(text)?.[1] === open[open.length - 1]) {
      open.pop();
      at = CLOSING.lastIndex;
    } else {
      SHAPE.lastIndex = at;
      if (!SHAPE.test(text)) return undefined;
      at = SHAPE.lastIndex;
    }
  }
  return { start, end: at };
}
