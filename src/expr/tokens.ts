import type { Dialect } from "./dialects.js";
import { BeyondLimits, GuardSyntaxError } from "./syntax.js";

export interface Token {
  readonly kind: "number" | "name" | "string" | "symbol" | "end";
  /** A string's content. */
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const CHARACTER = /./suy;

/** What a sticky pattern matches at an offset, or "". */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

/** The next token of a C-like expression. Any character that starts no other token is a symbol. */
export function tokenAt(source: string, from: number, { space, names, symbols }: Dialect): Token {
  const offset = from + matchAt(space, source, from).length;
  if (/["']/.test(source.charAt(offset))) return stringAt(source, offset);
  for (const [kind, pattern] of [
    ["number", NUMBER],
    ["name", namesAt(source, offset, names)],
    ["symbol", symbols],
    ["symbol", CHARACTER],
  ] as const) {
    const text = matchAt(pattern, source, offset);
    if (text) return { kind, text, offset, end: offset + text.length };
  }
  return { kind: "end", text: "", offset, end: offset };
}

/** Only the name and the character after it tell whether ASCII will do. The source may be long. */
function namesAt(source: string, offset: number, names: Dialect["names"]): RegExp {
  return names(source.charAt(offset + matchAt(names(""), source, offset).length));
}

function stringAt(source: string, offset: number): Token {
  let text = "";
  for (let at = offset + 1; at < source.length; at++) {
    if (source[at] === source[offset]) return { kind: "string", text, offset, end: at + 1 };
    if (source[at] === "\\" && !/["'\\]/.test(source.charAt(++at)))
      throw new BeyondLimits("the escape is not understood", at - 1);
    text += source[at];
  }
  throw new GuardSyntaxError("a text has no closing quote", offset);
}
