import { isAscii, isUtf8 } from "node:buffer";
import { UnreadableError } from "./document.js";

interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

const DECLARED_ENCODING = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"'<>]+)["']/;

/** Names that Java and Windows write and that `TextDecoder` knows under another. */
const ALIASES = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["ms936", "gbk"],
  ["cp949", "euc-kr"],
  ["ms949", "euc-kr"],
  ["cp950", "big5"],
  ["ms950", "big5"],
  ["macroman", "macintosh"],
  ["latin-1", "latin1"],
]);

/** Windows-1252 from 0x80 to 0x9F, where some versions of Node decode it as ISO-8859-1. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/**
 * The bytes are believed before the declaration, which editors leave as it was when they save in
 * another encoding. Text in a legacy code page is practically never valid UTF-8 by chance.
 */
export function decode(content: Uint8Array | string): DecodedText {
  if (typeof content === "string") return { text: withoutMarks(content), encoding: "utf-8" };
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const encoding = wideEncodingOf(bytes) ?? narrowEncodingOf(bytes);
  return { text: withoutMarks(decodeAs(encoding, bytes)), encoding };
}

function withoutMarks(text: string): string {
  return text.replace(/^\uFEFF+/, "");
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding === "utf-8") return bytes.toString("utf8");
  if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(bytes);
  const latin1 = bytes.toString("latin1", hasUtf8Mark(bytes) ? 3 : 0);
  if (!/[\x80-\x9F]/.test(latin1)) return latin1;
  const units = Uint16Array.from({ length: 256 }, (_, byte) =>
    byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252_HIGH.charCodeAt(byte - 0x80) : byte,
  );
  const wide = Buffer.allocUnsafe(2 * latin1.length);
  for (let i = 0; i < latin1.length; i++) wide.writeUInt16LE(units[latin1.charCodeAt(i)], 2 * i);
  return wide.toString("utf16le");
}

/** XML starts with an ASCII character, so zero bytes tell UTF-16 even without a byte-order mark. */
function wideEncodingOf([a, b, c, d]: Buffer): string | undefined {
  const isLittle = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b > 0);
  if ((isLittle && c === 0 && d === 0) || (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d > 0)))) {
    throw new UnreadableError("The file is saved as UTF-32, which is not supported. Save it as UTF-8.");
  }
  if (isLittle) return "utf-16le";
  return isBig ? "utf-16be" : undefined;
}

function narrowEncodingOf(bytes: Buffer): string {
  // After a byte-order mark the pattern does not match, so the mark wins over the declaration.
  const declared = DECLARED_ENCODING.exec(bytes.toString("latin1", 0, 1024))?.[1]
    .trim()
    .toLowerCase();
  if (declared === undefined || /^(utf|ucs|unicode)/.test(declared)) {
    return isUtf8(bytes) || isMostlyUtf8(bytes) ? "utf-8" : "windows-1252";
  }
  const known = encodingNamed(declared);
  // ASCII alone says nothing against the declaration, and ISO-2022-JP is all ASCII bytes.
  if (isUtf8(bytes) && (known === undefined || !isAscii(bytes))) return "utf-8";
  if (known !== undefined) return known;
  throw new UnreadableError(
    `The file declares the encoding "${declared}", which is not supported. Save it as UTF-8.`,
  );
}

function hasUtf8Mark(bytes: Buffer): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** A few damaged characters in UTF-8 should not garble all the others. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = withoutMarks(bytes.toString("utf8"));
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function encodingNamed(name: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.get(name) ?? name.replace(/^iso8859_/, "iso-8859-")).encoding;
  } catch {
    return undefined;
  }
}
