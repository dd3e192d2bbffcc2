import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Dice } from "./sketch.js";

const FIXTURES = fileURLToPath(new URL("../../fixtures/", import.meta.url));

/** The BPMN and PNML fixtures that are well-formed, as their path under fixtures/ and their text. */
export function modelFixtures(): [string, string][] {
  return readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(bpmn|pnml)$/.test(path) && !/unreadable-file.broken|^released/.test(path))
    .sort()
    .map((path) => [path, readFileSync(FIXTURES + path, "utf8")]);
}

/** Puts accents into the labels, so that a wrong decoding shows. */
export function withAccents(text: string): string {
  return text
    .replace(/(<[\w:]*(?:[tT]ask|Gateway|Event) [^>]*name="[^"]+)/g, "$1 é€")
    .replace(/(<name>\s*<text>[^<\d][^<]*)/g, "$1 é€");
}

/** What the "odd ids" variant puts before every id. Remove it to compare. */
export const ID_MARK = "7ü";

function declare(text: string, encoding: string): string {
  return `<?xml version="1.0" encoding="${encoding}"?>${text.replace(/^<\?xml[^>]*>/, "")}`;
}

/** `high` gives the byte of characters that the encoding has beyond ISO-8859-1. */
function singleBytes(text: string, high: Record<string, number> = {}): Uint8Array {
  const encode = (character: string) =>
    character in high ? String.fromCharCode(high[character]) : `&#${character.codePointAt(0)};`;
  return Buffer.from(text.replace(/[\u0100-\u{10FFFF}]/gu, encode), "latin1");
}

const utf16 = (text: string) => Buffer.from(text, "utf16le");

function withPrefix(text: string, prefix: string): string {
  const old = /<([\w.-]+:)?(?:definitions|pnml)\b/.exec(text)![1];
  const tag = old ? new RegExp(`(</?)${old}`, "g") : /(<\/?)(?=[\w.-]+[\s/>])/g;
  const declaration = old ? ` xmlns:${old.slice(0, -1)}=` : " xmlns=";
  if (!text.includes(declaration)) return text;
  return text
    .replace(tag, `$1${prefix && `${prefix}:`}`)
    .replace(declaration, prefix ? ` xmlns:${prefix}=` : " xmlns=");
}

const VENDOR =
  '<größe:task xmlns:größe="urn:vendor" id="vendor" größe:wert="a > b"><größe:place id="v"/>' +
  "<![CDATA[<task>]]></größe:task>";

/** The same model as other tools and people save it. Each takes a UTF-8 file with "\n". */
export const VARIANTS: Record<string, (text: string) => string | Uint8Array> = {
  "UTF-8 with a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16LE": (text) => utf16(`\uFEFF${declare(text, "UTF-16")}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${declare(text, "UTF-16")}`).swap16(),
  "UTF-16 without a mark that says UTF-8": (text) => utf16(text),
  "UTF-8 that says UTF-16": (text) => declare(text, "UTF-16"),
  "UTF-8 that says ISO-8859-1": (text) => declare(text, "ISO-8859-1"),
  "ISO-8859-1": (text) => singleBytes(declare(text, "ISO-8859-1")),
  "ISO-8859-15": (text) => singleBytes(declare(text, "ISO-8859-15"), { "€": 0xa4 }),
  "Windows-1252": (text) => singleBytes(declare(text, "windows-1252"), { "€": 0x80 }),
  "Windows-1252 that says UTF-8": (text) => singleBytes(text, { "€": 0x80 }),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "one line": (text) => text.replace(/>\s+</g, "><"),
  "no declaration": (text) => text.replace(/^<\?xml[^>]*>/, ""),
  "blank lines before the declaration": (text) => `\n \r\n\t${text}`,
  "comments with -- and markup": (text) => text.replace(/>\n/g, "><!-- a -- <task id='x'> -->\n"),
  "a document type": (text) => text.replace(/^(<\?xml[^>]*>)?/, '$1<!DOCTYPE x [<!ENTITY a "<b>">]>'),
  "single quotes and spaces around =": (text) =>
    text.replace(/ ([\w:]+)="([^"']*)"(?![^<>]*\?>)/g, "\n $1 = '$2'"),
  "closing tags on empty elements": (text) => text.replace(/<([\w:]+)([^<>]*)\/>/g, "<$1$2></$1 >"),
  "the default namespace": (text) => withPrefix(text, ""),
  "another prefix": (text) => withPrefix(text, "ns-0.x"),
  "vendor extensions": (text) => text.replace(/<\/(?:\w+:)?(?:process|page|definitions)>/g, `${VENDOR}$&`),
  "no diagram part": (text) => text.replace(/<(\w+:BPMNDiagram|graphics)\b[^]*?<\/\1>/g, ""),
  "no incoming or outgoing": (text) => text.replace(/<((?:\w+:)?(?:incoming|outgoing))>[^<]*<\/\1>/g, ""),
  "prefixed references": (text) =>
    text.replace(/ (sourceRef|targetRef|attachedToRef|processRef|errorRef|default)="/g, "$&tns:"),
  "odd ids": (text) =>
    text
      .replace(
        / (id|idref|ref|source|target|\w+Ref|default|bpmnElement|calledElement|processId)="/g,
        `$&${ID_MARK}`,
      )
      .replace(/<(?:\w+:)?(?:incoming|outgoing)>/g, `$&${ID_MARK}`)
      // A form field's id is the name of a variable, which conditions use.
      .replaceAll(`formField id="${ID_MARK}`, 'formField id="'),
};

export function saveAs(variant: string, text: string): Uint8Array {
  const saved = VARIANTS[variant](text);
  return typeof saved === "string" ? Buffer.from(saved) : saved;
}

/** Bytes, lines and tags: changing these seldom leaves well-formed XML. */
const PIECES = [/[^]/g, /.*\n/g, /<[^<]*/g];

/** Whole elements, event definitions and references: changing these reaches the model readers. */
const PARTS = [
  /<((?:\w+:)?(?:\w+Event|\w*[tT]ask|\w+Gateway|\w+Flow|subProcess|participant|place|transition|arc))\b[^>]*?(?:\/>|>[^]*?<\/\1>)/g,
  /<(?:\w+:)?\w+EventDefinition[^>]*\/>|<(initialMarking|inscription)>[^]*?<\/\1>/g,
  /(?<= (?:id|\w+Ref|source|target|default)=")[^"]*|(?<=<text>)[^<]*/g,
];

/** Cuts a file off, or swaps, repeats or deletes parts of it, up to three times. */
export function mutate(original: string, dice: Dice): Uint8Array {
  const isRaw = dice(2) === 0;
  const patterns = isRaw ? PIECES : PARTS;
  let text = original;
  for (let edits = 1 + dice(3); edits > 0; edits--) {
    const parts = [...text.matchAll(patterns[dice(patterns.length)])];
    if (parts.length === 0) continue;
    const [a, b] = [dice(parts.length), dice(parts.length)].sort((x, y) => x - y).map((i) => parts[i]);
    const before = text.slice(0, a.index);
    const between = text.slice(a.index + a[0].length, b.index);
    const after = text.slice(b.index + b[0].length);
    const choices = [
      before + b[0] + between + a[0] + after,
      before + a[0] + between + a[0] + after,
      before + a[0] + between + a[0] + b[0] + after,
      before + between + b[0] + after,
      ...(isRaw ? [before, before + after] : []),
    ];
    text = choices[dice(choices.length)];
  }
  const bytes = Buffer.from(text);
  if (isRaw && dice(4) === 0) bytes[dice(bytes.length)] = dice(256);
  return bytes;
}
