import { Parser } from "saxen";
import { plainDiagramAfter } from "./diagram.js";
import type { XmlElement } from "./document.js";
import { syntaxError } from "./syntax-error.js";
import { TreeBuilder } from "./tree.js";

/** The parser takes only ASCII in the names of elements. */
class ForeignName extends Error {}

/**
 * The parser of the last file, unless it stopped at an error. V8 allocates a parser's methods as
 * long-lived, so a new one for each file would keep every tree alive until a full collection.
 */
let spareParser: Parser | undefined;

/** Streams the text into a tree, or throws an `UnreadableError` at its first fault. */
export function parseWithSaxen(text: string, withDiagram: boolean): XmlElement {
  try {
    return parse(text, text, withDiagram);
  } catch (error) {
    if (!(error instanceof ForeignName)) throw error;
    return parse(text, asAscii(text), withDiagram);
  }
}

/** The parser checks `markup`, which is as long as `text`; the tree takes its content from `text`. */
function parse(text: string, markup: string, withDiagram: boolean): XmlElement {
  const tree = new TreeBuilder(text, withDiagram);
  const parser = spareParser ?? new Parser();
  spareParser = undefined;
  parser
    .on("openTag", (name, _attributes, _decode, isEmpty) => tree.openTag(name.length, isEmpty))
    .on("closeTag", (_name, _decode, isEmpty) => isEmpty || tree.closeTag())
    .on("cdata", () => tree.addCdata())
    .on("comment", () => tree.skipThrough("-->"))
    .on("question", (raw) => tree.skip(raw.length))
    .on("attention", (raw) => tree.skip(raw.length))
    .on("error", ({ message }) => {
      const offset = tree.nextMarkup();
      if (offset >= 0 && /^<[\w:.-]*[\x80-\uFFFF]/.test(markup.slice(offset, offset + 200))) {
        throw new ForeignName();
      }
      throw syntaxError(text, message, offset, tree.open.at(-1));
    });

  let written = 0;
  for (let part; !withDiagram && (part = plainDiagramAfter(text, written));) {
    parser.write(markup.slice(written, part.start));
    written = part.start;
    // What looked like a diagram may lie in a comment, or in a vendor's extension.
    if (tree.open.length !== 1 || tree.nextMarkup() !== part.start) break;
    tree.skip(part.end - part.start);
    written = part.end;
  }
  parser.write(markup.slice(written)).end();
  spareParser = parser;

  return tree.finish();
}

function asAscii(text: string): string {
  const bytes = new Uint8Array(text.length).fill("_".charCodeAt(0));
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < 0x80) bytes[i] = text.charCodeAt(i);
  return new TextDecoder().decode(bytes);
}
