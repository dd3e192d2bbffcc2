import { UnreadableError } from "./document.js";

interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

const LENIENT_UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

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
  const wide = wideEncodingOf(content);
  const { text, encoding } = wide ? decodeAs(wide, content) : decodeNarrow(content);
  return { text: withoutMarks(text), encoding };
}

function withoutMarks(text: string): string {
  return text.replace(/^\uFEFF+/, "");
}

function decodeAs(encoding: string, bytes: Uint8Array): DecodedText {
  const text =
    encoding === "windows-1252" ? decodeWindows1252(bytes) : new TextDecoder(encoding).decode(bytes);
  return { text, encoding };
}

function decodeWindows1252(bytes: Uint8Array): string {
  const body = bytes.subarray(hasUtf8Mark(bytes) ? 3 : 0);
  const text = new TextDecoder("windows-1252").decode(body);
  if (!/[\x80-\x9F]/.test(text)) return text;
  const wide = new DataView(new ArrayBuffer(2 * body.length));
  for (let i = 0; i < body.length; i++) {
    const byte = body[i];
    wide.setUint16(
      2 * i,
      byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252_HIGH.charCodeAt(byte - 0x80) : byte,
      true,
    );
  }
  return new TextDecoder("utf-16le").decode(wide.buffer);
}

/** XML starts with an ASCII character, so zero bytes tell UTF-16 even without a byte-order mark. */
function wideEncodingOf([a, b, c, d]: Uint8Array): string | undefined {
  const isLittle = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b > 0);
  if ((isLittle && c === 0 && d === 0) || (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d > 0)))) {
    throw new UnreadableError("The file is saved as UTF-32, which is not supported. Save it as UTF-8.");
  }
  if (isLittle) return "utf-16le";
  return isBig ? "utf-16be" : undefined;
}

function decodeNarrow(bytes: Uint8Array): DecodedText {
  // Nearly every file is UTF-8, so it is decoded as that first, and then only once.
  const utf8 = { text: LENIENT_UTF8.decode(bytes), encoding: "utf-8" };
  const isUtf8 = !utf8.text.includes("\uFFFD") || isValidUtf8(bytes);
  // A byte-order mark wins over the declaration.
  const head = hasUtf8Mark(bytes) ? "" : utf8.text.slice(0, 1024);
  const declared = DECLARED_ENCODING.exec(head)?.[1].trim().toLowerCase();
  if (declared === undefined || /^(utf|ucs|unicode)/.test(declared)) {
    return isUtf8 || isMostlyUtf8(withoutMarks(utf8.text)) ? utf8 : decodeAs("windows-1252", bytes);
  }
  const known = encodingNamed(declared);
  // ASCII alone says nothing against the declaration, and ISO-2022-JP is all ASCII bytes.
  const isAscii = utf8.text.length === bytes.length;
  if (isUtf8 && (known === undefined || !isAscii)) return utf8;
  if (known !== undefined) return decodeAs(known, bytes);
  throw new UnreadableError(
    `The file declares the encoding "${declared}", which is not supported. Save it as UTF-8.`,
  );
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A few damaged characters in UTF-8 should not garble all the others. */
function isMostlyUtf8(text: string): boolean {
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
