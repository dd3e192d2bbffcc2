import { GuardSyntaxError } from "./syntax.js";

export interface Token {
  readonly kind: "number" | "name" | "string" | "symbol" | "end";
  /** A string's content; a name includes a closing prime. */
  readonly text: string;
  readonly offset: number;
}

const SPACE = /\s*/y;
const PATTERNS = [
  ["number", /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y],
  ["name", /[\p{L}_$][\p{L}\p{M}\p{N}_$.]*'?/uy],
  ["symbol", /&&|\|\||[=!<>]=|[-+*/%<>=!()]/y],
] as const;

/** The tokens of a C-like expression, closed by an `end` token. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; ;) {
    offset += matchAt(SPACE, text, offset)?.length ?? 0;
    if (offset === text.length) return tokens.concat({ kind: "end", text: "", offset });
    const [token, end] = tokenAt(text, offset);
    tokens.push(token);
    offset = end;
  }
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function tokenAt(text: string, offset: number): [token: Token, end: number] {
  if (text[offset] === '"' || text[offset] === "'") return stringAt(text, offset);
  for (const [kind, pattern] of PATTERNS) {
    const match = matchAt(pattern, text, offset);
    if (match) return [{ kind, text: match, offset }, offset + match.length];
  }
  throw new GuardSyntaxError(
    `"${String.fromCodePoint(text.codePointAt(offset) ?? 0)}" is not understood`,
    offset,
  );
}

function stringAt(text: string, offset: number): [token: Token, end: number] {
  let content = "";
  for (let at = offset + 1; at < text.length; at++) {
    if (text[at] === text[offset]) return [{ kind: "string", text: content, offset }, at + 1];
    if (text[at] === "\\" && !/["'\\]/.test(text.charAt(++at)))
      throw new GuardSyntaxError("the escape is not understood", at - 1);
    content += text[at];
  }
  throw new GuardSyntaxError("the text has no closing quote", offset);
}
