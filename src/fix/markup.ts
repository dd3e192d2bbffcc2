import { cached } from "../util/collections.js";
import type { XmlDocument, XmlElement } from "../xml/document.js";
import { escapeXml } from "../xml/escape.js";
import type { Splice } from "./splice.js";

/** An element to write. It takes its prefix from `like`, with any namespaces that `like` declares. */
export interface NewElement {
  readonly like: XmlElement;
  readonly name?: string;
  readonly attributes?: Readonly<Record<string, string | number>>;
  readonly content?: string | readonly NewElement[];
}

const ATTRIBUTE = /(?<!\s)\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** Small edits to a document, written in the way of the text around them. */
export class Markup {
  private readonly emptyTagEnd: string;
  private readonly wordsByPrefix = new Map<string, string>();

  constructor(private readonly document: XmlDocument) {
    this.emptyTagEnd = document.text.includes(" />") ? " />" : "/>";
  }

  rename(element: XmlElement, name: string): Splice[] {
    const starts = [element.start + "<".length];
    if (element.outerEnd > element.end)
      starts.push(this.document.text.lastIndexOf("</", element.outerEnd - 1) + "</".length);
    const { length } = this.prefixOf(element);
    return starts.map((start) => ({
      start: start + length,
      end: start + length + element.name.length,
      text: name,
    }));
  }

  /** Replaces an attribute that the element has, or removes it when there is no value. */
  setAttribute(element: XmlElement, name: string, value?: string): Splice[] {
    const matches = [...this.document.text.slice(element.start, element.end).matchAll(ATTRIBUTE)];
    return matches
      .filter((match) => match[1] === name)
      .map(({ index, 0: whole, 2: quoted }) => {
        const end = element.start + index + whole.length;
        if (value === undefined) return { start: element.start + index, end, text: "" };
        return { start: end - quoted.length + 1, end: end - 1, text: this.escape(value) };
      });
  }

  remove(element: XmlElement): Splice {
    return { start: element.start - this.lineBreakBefore(element).length, end: element.outerEnd, text: "" };
  }

  replace(element: XmlElement, elements: readonly NewElement[]): Splice {
    const lineBreak = this.lineBreakBefore(element);
    const text = elements.map((each) => this.write(each, lineBreak, "")).join(lineBreak);
    return { start: element.start, end: element.outerEnd, text };
  }

  insertAfter(sibling: XmlElement, elements: readonly NewElement[]): Splice {
    const lineBreak = this.lineBreakBefore(sibling);
    const child = sibling.children.at(0);
    const step = child ? this.lineBreakBefore(child).slice(lineBreak.length) : "";
    const text = elements.map((each) => lineBreak + this.write(each, lineBreak, step)).join("");
    return { start: sibling.outerEnd, end: sibling.outerEnd, text };
  }

  /** An id that occurs nowhere in the file, not even as the start of another. */
  freshId(prefix: string, stem: string): string {
    const taken = cached(
      this.wordsByPrefix,
      prefix,
      () => this.document.text.match(new RegExp(`${prefix}[\\w.-]*`, "g"))?.join(" ") ?? "",
    );
    let id = prefix + stem;
    for (let count = 2; taken.includes(id); count *= 2) id = `${prefix}${stem}_${count}`;
    return id;
  }

  private write(
    { like, name = like.name, attributes, content = "" }: NewElement,
    lineBreak: string,
    step: string,
  ): string {
    const tag = this.prefixOf(like) + name;
    const namespaces = Object.entries(like.attributes).filter(([key]) => /^xmlns(:|$)/.test(key));
    const pairs = [...namespaces, ...Object.entries(attributes ?? {})];
    const opening = `<${tag}${pairs.map(([key, value]) => ` ${key}="${this.escape(String(value))}"`).join("")}`;
    if (content.length === 0) return opening + this.emptyTagEnd;
    if (typeof content === "string") return `${opening}>${this.escape(content)}</${tag}>`;
    const children = content.map((child) => lineBreak + step + this.write(child, lineBreak + step, step));
    return `${opening}>${children.join("")}${lineBreak}</${tag}>`;
  }

  private prefixOf({ start, end }: XmlElement): string {
    return /^<([^\s:/>]+:)/.exec(this.document.text.slice(start, end))?.[1] ?? "";
  }

  /** The line ending and the indentation before an element; "" when it does not start its line. */
  private lineBreakBefore({ start }: XmlElement): string {
    const { text } = this.document;
    let from = start;
    while (text[from - 1] === " " || text[from - 1] === "\t") from--;
    const ending = /(\r\n|\r|\n)$/.exec(text.slice(Math.max(0, from - 2), from));
    return ending ? ending[0] + text.slice(from, start) : "";
  }

  /** Outside Unicode encodings only ASCII is written, which every one of them can hold. */
  private escape(text: string): string {
    return escapeXml(text, this.document.encoding.startsWith("utf-") ? "attribute" : "ascii");
  }
}
