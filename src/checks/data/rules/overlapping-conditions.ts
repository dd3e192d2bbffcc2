import type { Valuation } from "../../../expr/guard.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";
import { branchInWords, codeOf, valuesInWords } from "../data-words.js";

export const OVERLAPPING_CONDITIONS: Rule = {
  id: "overlapping-conditions",
  severity: "warning",
  summary: "Two branches of an exclusive gateway are open at once.",
  description:
    "For some value two conditions are true, so their order in the file decides, which the diagram does not show. A warning on Camunda 8, where that order is in doubt, and a notice elsewhere.",
};

/** `winner` is tried before `loser`. Conditions on different variables may well exclude each other in practice. */
export function overlappingConditions(
  winner: SequenceFlow,
  loser: SequenceFlow,
  values: Valuation,
  sharesVariable: boolean,
): Draft {
  const { conditionOrder } = profileOf(winner.source);
  const flows = [winner, loser].sort((a, b) => a.start - b.start);
  const [first, second] = flows.map(({ condition = "" }) => codeOf(condition));
  const outcome =
    conditionOrder === "last"
      ? "Their order in the file decides: Camunda 8's manual says that the first wins, but its code has taken the last."
      : `The branch ${branchInWords(winner)} wins only ${conditionOrder === "priority" ? "by its priority" : "because it comes first in the file"}, which the diagram does not show.`;
  return {
    rule: OVERLAPPING_CONDITIONS,
    at: winner.source,
    severity: conditionOrder === "last" && sharesVariable ? undefined : "notice",
    summary: `Two branches of ${quote(winner.source)} are open${values.size > 0 ? ` when ${valuesInWords(values)}` : " at once"}.`,
    why: `${first} and ${second} are both true. ${outcome}`,
    fix: "Make the conditions exclude each other.",
    related: flows.map((at) => ({ at, message: "This condition is true." })),
  };
}
