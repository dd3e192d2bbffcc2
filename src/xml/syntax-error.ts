import type { UnreadableError, XmlElement } from "./document.js";
import { locatorOf } from "./positions.js";
import { malformedAt, refusalAt, shorten } from "./refusals.js";

const UNCLOSED = new Map([
  ["unclosed tag", "a tag"],
  ["unclosed comment", "a comment"],
  ["unclosed cdata", "a CDATA section"],
  ["unclosed question", "a <?…?> instruction"],
]);

/**
 * Words an error of the parser. `offset` is the markup that it stopped at, or -1 at the end of the
 * text, and `inside` is the innermost open element.
 */
export function syntaxError(
  text: string,
  reason: string,
  offset: number,
  inside: XmlElement | undefined,
): UnreadableError {
  const opened = inside && `<${tagAt(text, inside.start)}> of line ${locatorOf(text)(inside.start).line}`;
  if (offset < 0) {
    const last = Math.max(text.trimEnd().length - 1, 0);
    return refusalAt(text, last, `The file is cut off: it ends before ${opened ?? "its root"} is closed.`);
  }
  const unclosed = UNCLOSED.get(reason);
  if (unclosed) {
    const message = text.trimEnd().endsWith(">")
      ? `The XML has ${unclosed} that starts here and is never closed.`
      : `The file is cut off: it ends inside ${unclosed}.`;
    return malformedAt(text, offset, message);
  }
  const tag = tagAt(text, offset);
  if (!tag.startsWith("/")) {
    return malformedAt(
      text,
      offset,
      'The XML has a "<" that starts no valid tag. In text, write it as "&lt;".',
    );
  }
  const problem = opened ? `does not match ${opened}` : "has no opening tag";
  return malformedAt(text, offset, `The closing tag <${tag}> ${problem}.`);
}

function tagAt(text: string, offset: number): string {
  return shorten(/^\/?[^\s<>/]*/.exec(text.slice(offset + 1, offset + 200))?.[0] ?? "");
}
