import { decode } from "./decode.js";
import { UnreadableError, type XmlDocument, type XmlElement } from "./document.js";
import { parseWithFastXml } from "./fast-xml-parser.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.js";
import { locatorOf } from "./positions.js";
import { refuseNonXml } from "./refusals.js";
import { isBpmnRoot, peekRoot } from "./root.js";
import { parseWithSaxen } from "./saxen.js";

export interface ReadOptions {
  /** Also build the BPMN diagram part, which no verdict needs. */
  readonly diagram?: boolean;
}

/**
 * fast-xml-parser builds a tree of its own before any limit is counted, and holds text one character
 * at a time. A text with more characters than this is streamed, so that no file can exhaust the memory.
 */
const STREAMED_ABOVE = 4 * 1024 * 1024;

/** Decodes and parses a file, or throws `UnreadableError`. Nothing outside the file is ever loaded. */
export function readXml(content: Uint8Array | string, { diagram = false }: ReadOptions = {}): XmlDocument {
  if (content.length > MAX_FILE_BYTES) throw new UnreadableError(TOO_LARGE);
  const { text, encoding } = decode(content);
  refuseNonXml(text);
  return { text, encoding, root: parse(text, diagram), positionAt: locatorOf(text) };
}

/**
 * saxen reads BPMN, where it can pass over the diagram part, and fast-xml-parser reads all other formats.
 * A file that fast-xml-parser does not take goes to saxen as well, which can say where the fault is.
 */
function parse(text: string, withDiagram: boolean): XmlElement {
  const root = text.length > STREAMED_ABOVE ? undefined : peekRoot(text);
  const tree = root && !isBpmnRoot(root) ? parseWithFastXml(text, root.start, withDiagram) : undefined;
  return tree ?? parseWithSaxen(text, withDiagram);
}
