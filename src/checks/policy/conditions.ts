import type { Formula } from "./analysis/formula.js";
import type { Guard, Reference } from "../../expr/guard.js";
import { parseGuard } from "../../expr/parse.js";
import { GuardSyntaxError } from "../../expr/syntax.js";
import type { Scanner, Term } from "./syntax.js";

const PLAIN = String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$.]*`;
/** A name of a log's attribute that a guard cannot spell: `org:resource`, or any text in backticks. */
export const ATTRIBUTE = String.raw`(?:[AT]\.)?\x60[^\x60]+\x60|${PLAIN}(?::${PLAIN})+`;
export const NAME = `(?:${ATTRIBUTE}|${PLAIN})`;

const TEXT = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const PREFIX = /^[AT]\./;

/** A condition on variables, whose text stands at an offset. In Declare, a name may begin with `A.` or `T.`. */
export function conditionAt(
  scanner: Scanner,
  offset: number,
  text: string,
  isDeclare = false,
): Formula<Term> {
  const guard = guardAt(scanner, offset, text, (name) => ({
    kind: "variable",
    name: isDeclare ? name.replace(PREFIX, "") : name,
    written: false,
  }));
  return { op: "atom", atom: { kind: "condition", guard, at: scanner.positionAt(offset) } };
}

/** A condition on the activation, `A.`, and the target. The activation is the stored event unless it `isReversed`. */
export function relationAt(
  scanner: Scanner,
  offset: number,
  text: string,
  isReversed: boolean,
): Formula<Term> {
  const guard = guardAt(scanner, offset, text, (name) => ({
    kind: "variable",
    name: name.replace(PREFIX, ""),
    written: name.startsWith("A.") === isReversed,
  }));
  return { op: "atom", atom: { kind: "condition", guard, relates: true, at: scanner.positionAt(offset) } };
}

function guardAt(
  scanner: Scanner,
  offset: number,
  text: string,
  resolve: (name: string) => Reference,
): Guard {
  const names = new Map<string, string>();
  const plain = text.replace(new RegExp(`${TEXT}|(${ATTRIBUTE})|${PLAIN}`, "gu"), (match, name?: string) => {
    if (!name) return match;
    const substitute = `$${names.size}`.padEnd(name.length, "$");
    names.set(substitute, name.replaceAll("`", ""));
    return substitute;
  });
  try {
    return parseGuard(plain, (name) => resolve(names.get(name) ?? name));
  } catch (error) {
    if (!(error instanceof GuardSyntaxError)) throw error;
    const at = Math.min(offset + error.offset, scanner.text.length);
    scanner.fail(`This comparison cannot be read: ${error.message}.`, at);
  }
}

const SAME = String.raw`(?<![^\s(!]|\bis\s+(?:not\s+)?)(same|different)\s+(${NAME})`;

/** Whether the first or second condition of a Declare constraint speaks of the other step too. */
export function relatesSteps(condition: string, slot: number): boolean {
  const code = condition.replace(new RegExp(TEXT, "g"), '""');
  return new RegExp(String.raw`(?<![\p{L}\p{N}_.])${slot === 0 ? "T" : "A"}\.|${SAME}`, "u").test(code);
}

/** `A.grade > 2 and A.kind is not gold and same invoice`, in the language of guards. */
export function asGuard(condition: string): string {
  const literal = (value: string): string => {
    if (/^(?:true|false)$/i.test(value)) return value.toLowerCase();
    const isAsWritten = new RegExp(String.raw`^(?:-?\d+(?:\.\d+)?|${TEXT}|(?=[AT]\.)${NAME})$`, "u");
    return isAsWritten.test(value) ? value : JSON.stringify(value);
  };
  const outsideTexts = (text: string, pattern: string, rewrite: (...groups: string[]) => string): string =>
    text.replace(new RegExp(`(${TEXT})|${pattern}`, "gu"), (match, quoted?: string, ...groups: string[]) =>
      quoted ? match : rewrite(...groups),
    );
  const related = outsideTexts(
    condition,
    SAME,
    (kind, name) => `A.${name} ${kind === "same" ? "==" : "!="} T.${name}`,
  );
  const listed = outsideTexts(
    related,
    String.raw`(?<![\p{L}\p{N}_.:])(${NAME})\s+(not\s+)?in\s*\(([^()]*)\)`,
    (name, not, list) => {
      const tests = list.split(",").map((value) => `${name} == ${literal(value.trim())}`);
      return `${not ? "!" : ""}(${tests.join(" || ")})`;
    },
  );
  return outsideTexts(
    listed,
    String.raw`(?<=\s)is\s+(not\s+)?(${TEXT}|[^\s()]+(?: (?!(?:and|or|AND|OR|&&)[\s(])[^\s()]+)*)`,
    (not, value) => `${not ? "!=" : "=="} ${literal(value)}`,
  );
}
