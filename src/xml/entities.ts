const REFERENCE = /&(?:#(\d{1,12})|#x([\da-fA-F]{1,12})|(amp|lt|gt|quot|apos));/g;

const STANDARD: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * Decodes the five standard entities and character references; any other stays as written. The
 * parser's own decoder is not used, as it cuts characters beyond U+FFFF.
 */
export function decodeEntities(raw: string): string {
  return raw.includes("&") ? raw.replace(REFERENCE, characterOf) : raw;
}

function characterOf(reference: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return STANDARD[name];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}
