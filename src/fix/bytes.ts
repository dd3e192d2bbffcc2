import { decode } from "../xml/decode.js";
import type { XmlDocument } from "../xml/document.js";
import { leastWhere, spliceText, type Splice } from "./splice.js";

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
  const charactersIn = (bytes: number): number =>
    new TextDecoder(encoding, { ignoreBOM: true }).decode(content.subarray(0, bytes), {
      stream: bytes < content.length,
    }).length;
  const isByteForByte = content.length === text.length;
  const byteOrderMarks = isByteForByte ? 0 : charactersIn(content.length) - text.length;
  const byteAt = (offset: number): number =>
    isByteForByte
      ? offset
      : leastWhere(content.length, (bytes) => charactersIn(bytes) >= offset + byteOrderMarks);

  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const splice of splices) {
    pieces.push(content.subarray(copied, byteAt(splice.start)), encode(splice.text, encoding));
    copied = byteAt(splice.end);
  }
  const changed = concatenate([...pieces, content.subarray(copied)]);
  return decode(changed).text === spliceText(text, splices) ? changed : undefined;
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
