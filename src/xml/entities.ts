const REFERENCE = /&(?:#(\d{1,12})|#x([\da-fA-F]{1,12})|(amp|lt|gt|quot|apos));/g;

/** `replace` holds all its matches at once, so a long text is decoded in pieces. */
const PIECE = 65_536;

const STANDARD: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * Decodes the five standard entities and character references; any other stays as written. The
 * decoder of saxen cuts characters beyond U+FFFF, and that of fast-xml-parser expands declared entities.
 */
export function decodeEntities(raw: string): string {
  if (!raw.includes("&")) return raw;
  let decoded = "";
  for (let start = 0, end; start < raw.length; start = end) {
    end = raw.indexOf("&", start + PIECE);
    if (end < 0) end = raw.length;
    decoded += raw.slice(start, end).replace(REFERENCE, characterOf);
  }
  return decoded;
}

function characterOf(reference: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return STANDARD[name];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}
