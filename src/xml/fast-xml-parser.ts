import * as fastXml from "fast-xml-parser";
import type { XmlElement } from "./document.js";
import { MAX_DEPTH } from "./limits.js";
import { TreeBuilder } from "./tree.js";

/** Has one string key, the name of an element or the kind of other content, and offsets under a symbol. */
type Item = Record<string, Item[]> & Record<symbol, Offsets>;

interface Offsets {
  readonly startIndex: number;
  /** Missing when the element is never closed. */
  readonly endIndex?: number;
}

/** Text and attributes are left to `TreeBuilder`, which keeps line endings and expands no entity. */
const OPTIONS: fastXml.X2jOptions = {
  preserveOrder: true,
  captureMetaData: true,
  commentPropName: "#comment",
  cdataPropName: "#cdata",
  ignoreAttributes: true,
  processEntities: false,
  parseTagValue: false,
  maxNestedTags: MAX_DEPTH,
  // A path as a string for each element would take quadratic time in a deep file.
  jPath: false,
};

/**
 * The tree of a file whose root starts at `rootStart`, or undefined if the file is malformed or past a
 * limit. The parser starts at the root, so it never sees the entities that a DOCTYPE declares.
 */
export function parseWithFastXml(
  text: string,
  rootStart: number,
  withDiagram: boolean,
): XmlElement | undefined {
  const tree = new TreeBuilder(text, withDiagram);
  tree.offset = rootStart;
  try {
    const items = new fastXml.XMLParser(OPTIONS).parse(text.slice(rootStart)) as Item[];
    return build(tree, text, items, rootStart) ? tree.finish() : undefined;
  } catch {
    // The parser throws plain errors, without a position.
    return undefined;
  }
}

/** The parser takes any name, and any closing tag for any element, so each item is held against the text. */
function build(tree: TreeBuilder, text: string, items: Item[], shift: number): boolean {
  const offsets = fastXml.XMLParser.getMetaDataSymbol() as symbol;
  const isNext = (markup: string): boolean => text.startsWith(markup, tree.nextMarkup());
  // A stack of its own, as the deepest file that is allowed would overflow the call stack.
  const stack = [{ items, next: 0, name: "", end: NaN }];
  for (;;) {
    const parent = stack[stack.length - 1];
    if (parent.next === parent.items.length) {
      if (stack.length === 1) return true;
      const closing = text.slice(tree.nextMarkup(), parent.end);
      if (closing.replace(/(?<![\t-\r ])[\t-\r ]+>$/, ">") !== `</${parent.name}>`) return false;
      tree.closeTag();
      stack.pop();
      continue;
    }
    const item = parent.items[parent.next++];
    const [name] = Object.keys(item);
    if (name === "#text") continue;
    if (name === "#comment" && isNext("<!--")) tree.skipThrough("-->");
    else if (name === "#cdata" && isNext("<![CDATA[")) tree.addCdata();
    else if (name.startsWith("?") && isNext("<?")) tree.skipThrough("?>");
    else {
      if (name !== tree.nextTagName()) return false;
      const { startIndex, endIndex } = item[offsets];
      if (endIndex === undefined || startIndex + shift !== tree.nextMarkup()) return false;
      const end = endIndex + shift;
      const isEmpty = text[end - 2] === "/";
      tree.openTag(name.length, isEmpty);
      if (!isEmpty) stack.push({ items: item[name], next: 0, name, end });
      else if (tree.offset !== end) return false;
    }
  }
}
