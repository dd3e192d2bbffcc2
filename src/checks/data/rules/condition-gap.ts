import type { FlowNode } from "../../../formats/bpmn/model.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import { isGateway } from "../../../formats/bpmn/structure.js";
import type { Write } from "../../../formats/bpmn/variables/model.js";
import type { Valuation } from "../../../expr/guard.js";
import { codeOf, listed, valuesInWords } from "../data-words.js";
import { quote, type Draft, type DraftStep } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const CONDITION_GAP: Rule = {
  id: "condition-gap",
  severity: "warning",
  summary: "For some value no branch of a gateway is open.",
  description:
    "The conditions after a gateway leave a value uncovered and there is no default flow, so an engine stops the case with an error.",
};

const MAX_RELATED = 8;

/** `trace` ends at the node. */
export function conditionGap(
  node: FlowNode,
  values: Valuation,
  givers: readonly Write[],
  trace?: readonly DraftStep[],
): Draft {
  const conditions = listed(node.outgoing.map(({ condition = "" }) => codeOf(condition)));
  const fail = ["is", "are both", "are all"][Math.min(node.outgoing.length, 3) - 1];
  const isLone = node.outgoing.length === 1;
  const engine =
    isLone && !isGateway(node)
      ? ` ${profileOf(node).title} tests the condition of a step's only flow too.`
      : "";
  const given = givers.map(
    ({ at, by, path }) =>
      ` The ${by === "form" ? "form" : "decision"} of ${quote(at)} can give ${path} this value.`,
  );
  return {
    rule: CONDITION_GAP,
    at: node,
    summary: `No branch of ${quote(node)} is ${values.size > 0 ? `open when ${valuesInWords(values)}` : "ever open"}.`,
    why: `${conditions} ${fail} false${values.size > 0 ? " then" : ""}, and there is no default flow, so the case cannot go on.${engine}${given.join("")}`,
    fix: isLone
      ? "Remove the condition, or add a default flow."
      : "Widen a condition, or add a default flow.",
    related: node.outgoing.slice(0, MAX_RELATED).map((at) => ({ at, message: "This condition is false." })),
    trace,
    ending: "stuck",
  };
}
