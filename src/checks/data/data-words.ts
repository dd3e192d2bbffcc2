import type { Valuation, Value } from "../../expr/guard.js";
import { printValue } from "../../expr/print.js";
import type { SequenceFlow } from "../../formats/bpmn/model.js";
import { quote } from "../../model/draft.js";
import { listInWords } from "../../model/counts.js";

const LONGEST_TEXT = 100;
const LONGEST_LIST = 5;

/** A guard or condition as the file has it, on one line. */
export function codeOf(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return `\`${line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT - 1).toWellFormed()}…` : line}\``;
}

/** What follows "the branch": its label, or where it leads. */
export function branchInWords(flow: SequenceFlow): string {
  return flow.label === undefined ? `to ${quote(flow.target)}` : quote(flow);
}

/** `a, b and c`; a long list ends in "and 7 more". */
export function listed(phrases: readonly string[]): string {
  return listInWords(phrases, LONGEST_LIST);
}

/** `amount = 100 and tier = "gold"`. */
export function valuesInWords(values: Valuation, names: Iterable<string> = values.keys()): string {
  const inWords = (name: string, value: Value): string =>
    value === null
      ? `${name} has no value`
      : value === ""
        ? `${name} is empty`
        : `${name} = ${printValue(value)}`;
  return listed([...new Set(names)].map((name) => inWords(name, values.get(name) ?? null)));
}
