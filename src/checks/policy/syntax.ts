import type { Formula, Premise } from "./analysis/formula.js";
import { ConfigError, type ConfigPosition, type ConfigText } from "../../model/settings.js";
import type { Severity } from "../../model/report.js";
import type { SourceElement } from "../../xml/document.js";
import type { Guard } from "../../expr/guard.js";

/** A task, event, place or true-or-false variable, by id or label. */
export interface Name {
  readonly kind: "name";
  readonly name: string;
  /** Written with `?`: a model may lack it, and then it never happens. */
  readonly optional: boolean;
  /** It stands for these steps alone, and is true as a case reaches one, not as that completes. */
  readonly reached?: readonly SourceElement[];
  readonly at: ConfigPosition;
}

export interface Condition {
  readonly kind: "condition";
  readonly guard: Guard;
  /** It compares two events: a variable is read from the stored one, or from the current one if it is `written`. */
  readonly relates?: boolean;
  readonly at: ConfigPosition;
}

/** An atom as it is written, before it is looked up in a model. */
export type Term = Name | Condition;

/** `forall variable in attribute`. */
export interface Quantifier {
  readonly kind: "forall" | "exists";
  readonly variable: string;
  readonly attribute: string;
  /** Where it ends in the text of the policy. */
  readonly end: number;
}

export interface Policy {
  readonly name: string;
  /** As written, on one line. */
  readonly text: string;
  readonly at: ConfigPosition;
  readonly logic: "ltl" | "ctl";
  readonly formula: Formula<Term>;
  readonly premises: readonly Premise<Term>[];
  readonly quantifiers?: readonly Quantifier[];
  /** Why only a log can judge it. Completes "It …". */
  readonly needsLog?: string;
  /** Absent: that of the rule. */
  readonly severity?: Severity;
  /** What a Declare constraint demands, given the words for a part of its formula. */
  readonly demand?: (words: (part: Formula<Term>) => string) => string;
}

/** A name in a list is taken as it stands, unless it is in quotes and followed by "?". */
export function nameFrom(written: ConfigText): Name {
  const optional = /^(["']).*\1\?$/s.test(written.text);
  const name = (optional ? new Scanner(written).quoted() : undefined) ?? written.text;
  return { kind: "name", name: name.replace(/\s+/g, " ").trim(), optional, at: written.at };
}

/** Reads a text from left to right, and knows where in the config each character stands. */
export class Scanner {
  offset = 0;
  readonly text: string;
  private readonly start: ConfigPosition;
  /** The last position asked for: they are mostly asked for in order. */
  private known = { offset: 0, line: 0, lineStart: 0 };

  constructor({ text, at }: ConfigText) {
    this.text = text;
    this.start = at;
  }

  get atEnd(): boolean {
    return this.skipSpace() === this.text.length;
  }

  /** Returns the offset of the next character that is not white space. */
  skipSpace(): number {
    while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
    return this.offset;
  }

  /** What a sticky pattern matches next. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.skipSpace();
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const match = this.peek(pattern);
    this.offset += match?.length ?? 0;
    return match;
  }

  expect(symbol: string): void {
    if (!this.text.startsWith(symbol, this.skipSpace())) this.failExpecting(`"${symbol}"`);
    this.offset += symbol.length;
  }

  /** The content of a text in quotes, if one comes next. A backslash protects the character after it. */
  quoted(): string | undefined {
    const start = this.skipSpace();
    const quote = this.text.charAt(start);
    if (quote !== '"' && quote !== "'") return undefined;
    let content = "";
    for (this.offset++; this.offset < this.text.length; this.offset++) {
      if (this.text[this.offset] === quote) return (this.offset++, content);
      if (this.text[this.offset] === "\\") this.offset++;
      content += this.text.charAt(this.offset);
    }
    this.fail("This name has no closing quote.", start);
  }

  /** The name that began at an offset and was just read, with the `?` that may follow it. */
  nameFrom(offset: number, written: string): Formula<Term> {
    const name = written.replace(/\s+/g, " ").trim();
    if (name === "") this.fail("A name must not be empty.", offset);
    const optional = this.take(/\?/y) !== undefined;
    return { op: "atom", atom: { kind: "name", name, optional, at: this.positionAt(offset) } };
  }

  /** Later lines of a YAML block are indented like its first. */
  positionAt(offset: number): ConfigPosition {
    if (offset < this.known.offset) this.known = { offset: 0, line: 0, lineStart: 0 };
    for (const { known } = this; known.offset < offset; known.offset++) {
      if (this.text[known.offset] !== "\n") continue;
      known.line++;
      known.lineStart = known.offset + 1;
    }
    const { file, line, column } = this.start;
    return { file, line: line + this.known.line, column: column + offset - this.known.lineStart };
  }

  failExpecting(expected: string): never {
    const found = this.peek(/[\p{L}\p{N}_]{1,40}|\S/uy);
    if (found !== undefined) this.fail(`Expected ${expected}, but found "${found}".`);
    this.fail(`Expected ${expected}, but the policy ends here.`, this.text.trimEnd().length);
  }

  fail(reason: string, offset = this.skipSpace()): never {
    throw new ConfigError(reason, this.positionAt(offset));
  }
}
