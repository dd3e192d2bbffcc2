import { remembered } from "../../../util/collections.js";
import type { Constant } from "./model.js";
import { letterPattern } from "../../../util/letters.js";

/** What the text of a script or expression shows of its use of variables. */
export interface ScriptUses {
  readonly writes: readonly { name: string; isLocal: boolean; isCertain: boolean; value?: Constant }[];
  readonly reads: readonly string[];
  /** It hands the execution to other code, or computes a variable's name. */
  readonly isOpen: boolean;
}

const LITERAL = String.raw`true|false|null|-?\d{1,14}(?:\.\d+)?|"[^"\\$\n]*"|'[^'\\\n]*'`;
const ACCESS = new RegExp(
  String.raw`(?:\b\w+\s*\.\s*)?\b(get|has|set|remove)(?:Transient)?Variable(Local)?(?:Typed)?\s*\(\s*(["'])([^"'$\\\n]+)\3\s*(?:\)|,\s*(?:(${LITERAL})\s*\))?)`,
  "g",
);
const COMMENT_OR_STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;
/** A getter of the execution is harmless, unless it gives something that can write. */
const OPEN =
  /\b(?:execution|task|kcontext|connector)\b(?!\s*\.\s*(?:get|has|is)(?!ProcessEngine|Execution\b|Parent\b|Super|ProcessInstance\b))|\b(?:set|remove)(?:Transient)?Variables?(?:Local)?\b|[rR]untimeService|\b(?:eval|evaluate|load)\s*\(/;
const BRANCHES = /\b(?:if|for|while|switch|try|return|function|def \w+\s*\()|[?]|&&|\|\||[^$#]\{/;

/** A longer script is not read, and may write anything. */
const LONGEST_SCRIPT = 200_000;

const knownUses = new Map<string, ScriptUses>();

export function usesOfScript(text: string): ScriptUses {
  return remembered(knownUses, text, scan);
}

function scan(text: string): ScriptUses {
  if (text.length > LONGEST_SCRIPT) return { writes: [], reads: [], isOpen: true };
  const code = text.replace(COMMENT_OR_STRING, (found) => (found.startsWith("/") ? " " : found));
  const isCertain = !BRANCHES.test(code);
  const writes: ScriptUses["writes"][number][] = [];
  const reads: string[] = [];
  for (const [, verb, local, , name, literal] of code.matchAll(ACCESS)) {
    if (verb === "get" || verb === "has") reads.push(name);
    else writes.push({ name, isLocal: local !== undefined, isCertain, value: constantOf(literal) });
  }
  return { writes, reads, isOpen: OPEN.test(code.replace(ACCESS, " ").replace(COMMENT_OR_STRING, " ")) };
}

const WHOLE_LITERAL = new RegExp(`^(?:${LITERAL})$`);

/** The value of a literal, which JUEL, FEEL and the script languages write alike. */
export function constantOf(text: string | undefined): Constant | undefined {
  const literal = text?.trim() ?? "";
  if (literal.length > LONGEST_SCRIPT || !WHOLE_LITERAL.test(literal)) return undefined;
  if (/^["']/.test(literal)) return literal.slice(1, -1);
  return literal === "null" ? null : /^[tf]/.test(literal) ? literal === "true" : Number(literal);
}

/** The names that a script uses and neither declares nor assigns. Engines look them up among the variables. */
export function freeNamesOf(text: string): string[] {
  if (text.length > LONGEST_SCRIPT) return [];
  const code = text.replace(COMMENT_OR_STRING, " ");
  const names = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map((match) => match[1]);
  const own = new Set([
    ...names(/\b(\w+)\s*(?:=(?!=)|->|=>|\bin\b)/g),
    ...names(/\b(?:def|var|let|const|[A-Z]\w*)[ \t]+(\w+)/g),
  ]);
  return [...new Set(names(/(?<![\w.])([A-Za-z_]\w*)\b(?![ \t]*[(:])/g))].filter((name) => !own.has(name));
}

const WORD = letterPattern(String.raw`[\p{L}\p{N}_$]+`, "g");

export function wordsOf(text: string): string[] {
  return text.match(WORD(text)) ?? [];
}
