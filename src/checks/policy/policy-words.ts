import type { Formula } from "./analysis/formula.js";
import { printGuard } from "../../expr/print.js";
import { quoteAll } from "../../model/draft.js";
import type { Names } from "./names.js";
import type { Policy, Term } from "./syntax.js";

const JOINTS = new Map([
  ["and", " and "],
  ["or", " or "],
  ["implies", " -> "],
  ["iff", " <-> "],
]);

/** A part of a policy, with the labels from the diagram. */
export function inWords(formula: Formula<Term>, names: Names): string {
  if (formula.op === "atom") {
    const term = formula.atom;
    if (term.kind === "condition") return printGuard(term.guard);
    return quoteAll(names.elementsOf(term), "or") || `"${term.name}"`;
  }
  const { op, args } = formula;
  if (args.length === 0) return op === "and" ? "true" : "false";
  if (args.length === 1 && JOINTS.has(op)) return inWords(args[0], names);
  const parts = args.map((arg) => {
    const needsBrackets = arg.op !== "atom" && arg.op !== op && arg.args.length > 1;
    return needsBrackets ? `(${inWords(arg, names)})` : inWords(arg, names);
  });
  return parts.length === 1 ? `${op} ${parts[0]}` : parts.join(JOINTS.get(op) ?? ` ${op} `);
}

const LONGEST_TEXT = 160;

export function quotePolicy({ name }: Pick<Policy, "name">): string {
  return `"${shortened(name)}"`;
}

/** Completes "The policy demands …". */
export function demandOf(policy: Policy, names: Names): string {
  return policy.demand ? `that ${policy.demand((part) => inWords(part, names))}` : shortened(policy.text);
}

/** "line 5 of .flowproof.yml". */
export function whereIs({ at }: Pick<Policy, "at">): string {
  return `line ${at.line} of ${at.file}`;
}

function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1).toWellFormed()}…` : text;
}
