import { UnreadableError, type XmlElement } from "./document.js";
import { decodeEntities } from "./entities.js";
import { MAX_ATTRIBUTES, MAX_DEPTH, MAX_ELEMENTS, pastLimit } from "./limits.js";
import { malformedAt, refusalAt, shorten } from "./refusals.js";

type Attributes = Record<string, string | undefined>;

interface Element extends XmlElement {
  children: XmlElement[];
  text: string;
  outerEnd: number;
}

/** A prefix that an open element declares, and what it meant before. */
interface Binding {
  readonly depth: number;
  readonly prefix: string;
  readonly outer: string | undefined;
}

const TAG_NAME = /[A-Za-z_:\x80-\uFFFF][\w:.\x80-\uFFFF-]*(?=[\t-\r />])/y;
const ATTRIBUTE = /\s*([^\s=<>/"']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*\/?>/y;

/** Inherits nothing, so that any name is a safe key; objects made from it keep a compact layout. */
const NO_ATTRIBUTES = Object.create(null) as Attributes;
const NO_CHILDREN: XmlElement[] = [];

/**
 * Builds the tree from the markup that either parser finds, and counts it against the limits. `offset`
 * follows the parser through the text, and names, attributes and text are read from there.
 */
export class TreeBuilder {
  /** The end of what has been read. */
  offset = 0;
  root: XmlElement | undefined;
  readonly open: Element[] = [];
  private readonly namespaces = new Map<string, string | undefined>();
  private readonly bindings: Binding[] = [];
  /** Element names as prefix and local name, kept once each. */
  private readonly names = new Map<string, readonly [string, string]>();
  private elements = 0;
  private attributes = 0;
  /** The depth of the diagram part that is being left out. */
  private hiddenFrom = Infinity;

  constructor(
    private readonly text: string,
    private readonly withDiagram: boolean,
  ) {}

  /** Where the markup that is read next starts. */
  nextMarkup(): number {
    return this.text.indexOf("<", this.offset);
  }

  /** The name in the next markup, if that is an opening tag. */
  nextTagName(): string | undefined {
    const start = this.nextMarkup();
    TAG_NAME.lastIndex = start + 1;
    return start < 0 ? undefined : TAG_NAME.exec(this.text)?.[0];
  }

  /** Takes the text before the next markup, and returns where that starts. */
  private takeText(): number {
    const start = this.nextMarkup();
    if (start === this.offset) return start;
    const raw = this.text.slice(this.offset, start);
    if (this.open.length > 0) this.open[this.open.length - 1].text += decodeEntities(raw);
    return start;
  }

  /** Passes a declaration, instruction or diagram part of this length. */
  skip(length: number): void {
    this.offset = this.takeText() + length;
  }

  skipThrough(ending: "-->" | "?>"): void {
    this.offset = this.text.indexOf(ending, this.takeText()) + ending.length;
  }

  addCdata(): void {
    const start = this.takeText() + "<![CDATA[".length;
    const end = this.text.indexOf("]]>", start);
    const parent = this.open.at(-1);
    if (parent) parent.text += this.text.slice(start, end);
    this.offset = end + "]]>".length;
  }

  openTag(nameLength: number, isEmpty: boolean): void {
    const start = this.takeText();
    const depth = this.open.length;
    const tag = this.text.slice(start + 1, start + 1 + nameLength);
    if (depth === 0 && this.root) {
      throw malformedAt(this.text, start, `The XML goes on with <${shorten(tag)}> after its root element.`);
    }
    if (depth >= MAX_DEPTH) throw this.pastLimit(start, MAX_DEPTH, "levels of nested XML elements");
    if (++this.elements > MAX_ELEMENTS) throw this.pastLimit(start, MAX_ELEMENTS, "XML elements");
    this.offset = start + 1 + nameLength;
    const attributes = this.readAttributes(start, tag);
    const parts = this.names.get(tag) ?? this.split(tag);
    const element: Element = {
      name: parts[1],
      namespace: this.namespaces.get(parts[0]) ?? undeclared(parts[0]),
      attributes,
      children: NO_CHILDREN,
      text: "",
      start,
      end: this.offset,
      outerEnd: this.offset,
    };
    if (depth === 1 && !this.withDiagram && element.name === "BPMNDiagram") this.hiddenFrom = depth;
    if (depth === 0) this.root = element;
    else if (depth < this.hiddenFrom) {
      const parent = this.open[depth - 1];
      if (parent.children === NO_CHILDREN) parent.children = [element];
      else parent.children.push(element);
    }
    if (isEmpty) this.leave(depth);
    else this.open.push(element);
  }

  closeTag(): void {
    this.offset = this.text.indexOf(">", this.takeText()) + 1;
    const depth = this.open.length - 1;
    this.open[depth].outerEnd = this.offset;
    this.open.pop();
    this.leave(depth);
  }

  /** The root, once the parser has reached the end. */
  finish(): XmlElement {
    const { root, text, offset } = this;
    if (!root) throw new UnreadableError("The file is empty: it has no XML element.");
    const rest = text.slice(offset).search(/[^\s\0]/);
    if (rest >= 0) throw malformedAt(text, offset + rest, "The file has text after the end of its XML.");
    return root;
  }

  private leave(depth: number): void {
    if (depth === this.hiddenFrom) this.hiddenFrom = Infinity;
    const { bindings } = this;
    while (bindings.length > 0 && bindings[bindings.length - 1].depth === depth) {
      const { prefix, outer } = bindings[bindings.length - 1];
      this.namespaces.set(prefix, outer);
      bindings.pop();
    }
  }

  private split(tag: string): readonly [string, string] {
    const colon = tag.indexOf(":");
    const parts = [tag.slice(0, Math.max(colon, 0)), tag.slice(colon + 1)] as const;
    if (this.names.size < 1000) this.names.set(tag, parts);
    return parts;
  }

  /** saxen drops a legal `name = "value"`, and fast-xml-parser passes over a malformed or repeated one. */
  private readAttributes(start: number, tag: string): Attributes {
    const { text } = this;
    let attributes = NO_ATTRIBUTES;
    for (let code = text.charCodeAt(this.offset); code !== 62 && code !== 47;) {
      ATTRIBUTE.lastIndex = this.offset;
      const match = ATTRIBUTE.exec(text);
      if (!match) break;
      this.offset = ATTRIBUTE.lastIndex;
      if (++this.attributes > MAX_ATTRIBUTES) throw this.pastLimit(start, MAX_ATTRIBUTES, "XML attributes");
      const name = match[1];
      const value = decodeEntities((match[2] as string | undefined) ?? match[3]);
      if (attributes === NO_ATTRIBUTES) attributes = Object.create(NO_ATTRIBUTES) as Attributes;
      if (attributes[name] !== undefined && attributes[name] !== value) {
        throw refusalAt(text, start, `The tag <${shorten(tag)}> has two values for "${shorten(name)}".`);
      }
      attributes[name] = value;
      if (name.startsWith("xmlns") && (name.length === 5 || name[5] === ":")) this.bind(name.slice(6), value);
      code = text.charCodeAt(this.offset);
    }
    TAG_END.lastIndex = this.offset;
    if (!TAG_END.test(text)) throw this.badAttribute(tag);
    this.offset = TAG_END.lastIndex;
    return attributes;
  }

  private bind(prefix: string, uri: string): void {
    this.bindings.push({ depth: this.open.length, prefix, outer: this.namespaces.get(prefix) });
    this.namespaces.set(prefix, uri);
  }

  private badAttribute(tag: string): UnreadableError {
    const at = this.offset + this.text.slice(this.offset).search(/\S/);
    return malformedAt(
      this.text,
      at,
      `The tag <${shorten(tag)}> is not valid XML here. Look for a missing quote, "=" or ">".`,
    );
  }

  private pastLimit(offset: number, limit: number, what: string): UnreadableError {
    return refusalAt(this.text, offset, pastLimit(limit, what));
  }
}

/** An element with an undeclared prefix is foreign: its namespace is one that no format has. */
function undeclared(prefix: string): string {
  return prefix === "" ? "" : `${prefix}:`;
}
