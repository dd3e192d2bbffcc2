import { Parser } from "saxen";
import { decode } from "./decode.js";
import { plainDiagramAfter } from "./diagram.js";
import { UnreadableError, type XmlDocument, type XmlElement } from "./document.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.js";
import { locatorOf } from "./positions.js";
import { malformedAt, refuseNonXml } from "./refusals.js";
import { syntaxError } from "./syntax-error.js";
import { TreeBuilder } from "./tree.js";

export interface ReadOptions {
  /** Also build the BPMN diagram part, which no verdict needs. */
  readonly diagram?: boolean;
}

/** The parser takes only ASCII in the names of elements. */
class ForeignName extends Error {}

/**
 * The parser of the last file, unless it stopped at an error. V8 allocates a parser's methods as
 * long-lived, so a new one for each file would keep every tree alive until a full collection.
 */
let spareParser: Parser | undefined;

/** Decodes and parses a file, or throws `UnreadableError`. Nothing outside the file is ever loaded. */
export function readXml(content: Uint8Array | string, { diagram = false }: ReadOptions = {}): XmlDocument {
  if (content.length > MAX_FILE_BYTES) throw new UnreadableError(TOO_LARGE);
  const { text, encoding } = decode(content);
  refuseNonXml(text);
  let root: XmlElement;
  try {
    root = parse(text, text, diagram);
  } catch (error) {
    if (!(error instanceof ForeignName)) throw error;
    root = parse(text, asAscii(text), diagram);
  }
  return { text, encoding, root, positionAt: locatorOf(text) };
}

/** The parser checks `markup`, which is as long as `text`; the tree takes its content from `text`. */
function parse(text: string, markup: string, withDiagram: boolean): XmlElement {
  const tree = new TreeBuilder(text, withDiagram);
  const parser = spareParser ?? new Parser();
  spareParser = undefined;
  parser
    .on("openTag", (name, _attributes, _decode, isEmpty) => tree.openTag(name.length, isEmpty))
    .on("closeTag", (_name, _decode, isEmpty) => isEmpty || tree.closeTag())
    .on("cdata", (raw) => tree.addCdata(raw.length))
    .on("comment", () => tree.skip(text.indexOf("-->", tree.nextMarkup()) + 3 - tree.nextMarkup()))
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

  if (!tree.root) throw new UnreadableError("The file is empty: it has no XML element.");
  const rest = text.slice(tree.offset).search(/[^\s\0]/);
  if (rest >= 0) throw malformedAt(text, tree.offset + rest, "The file has text after the end of its XML.");
  return tree.root;
}

function asAscii(text: string): string {
  const bytes = Buffer.alloc(text.length, "_");
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < 0x80) bytes[i] = text.charCodeAt(i);
  return bytes.toString("latin1");
}
