import { decode } from "../xml/decode.js";
import type { XmlDocument } from "../xml/document.js";
import { spliceText, type Splice } from "./splice.js";

/**
 * Makes the splices in the file's own bytes. The rest is copied, never encoded again, so even bytes
 * that are invalid stay. The result is undefined unless it reads as exactly the spliced text.
 */
export function spliceBytes(
  content: Uint8Array,
  document: XmlDocument,
  splices: readonly Splice[],
): Uint8Array | undefined {
  const { text, encoding } = document;
  const byteAt = content.length === text.length ? (offset: number) => offset : byteFinder(content, document);

  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const splice of splices) {
    pieces.push(content.subarray(copied, byteAt(splice.start)), encode(splice.text, encoding));
    copied = byteAt(splice.end);
  }
  const changed = concatenate([...pieces, content.subarray(copied)]);
  return decode(changed).text === spliceText(text, splices) ? changed : undefined;
}

/** A byte may complete this many characters, those of a broken sequence before it included. */
const MOST_CHARACTERS_A_BYTE = 4;

/** Where each offset of the text lies in the bytes. It reads them once, so the offsets must not go down. */
function byteFinder(content: Uint8Array, { text, encoding }: XmlDocument): (offset: number) => number {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const byteOrderMarks = decoder.decode(content).length - text.length;
  let [bytes, characters] = [0, -byteOrderMarks];
  return (offset) => {
    while (characters < offset && bytes < content.length) {
      const end = Math.min(content.length, bytes + Math.max(1, offset - characters - MOST_CHARACTERS_A_BYTE));
      characters += decoder.decode(content.subarray(bytes, end), { stream: end < content.length }).length;
      bytes = end;
    }
    return bytes;
  };
}

/** For a legacy encoding a fix writes ASCII only, which is the same in UTF-8. */
function encode(text: string, encoding: string): Uint8Array {
  if (!encoding.startsWith("utf-16")) return new TextEncoder().encode(text);
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) units.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
  return new Uint8Array(units.buffer);
}

function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
