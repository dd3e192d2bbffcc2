import type { DeadBranch } from "../analysis/branches.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import { codeOf, listed, valuesInWords } from "../data-words.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const DEAD_BRANCH: Rule = {
  id: "dead-branch",
  severity: "warning",
  summary: "A condition can never be the one taken.",
  description:
    "The condition contradicts itself, or every value that meets it is already taken by an earlier condition.",
};

const MAX_RELATED = 8;

/** `earlier` are the flows that `cause.by` counts. */
export function deadBranch(flow: SequenceFlow, cause: DeadBranch, earlier: readonly SequenceFlow[]): Draft {
  const way = flow.label === undefined ? `to ${quote(flow.target)}` : quote(flow);
  const condition = codeOf(flow.condition ?? "");
  const draft = {
    rule: DEAD_BRANCH,
    at: flow,
    summary: `${quote(flow.source)} never takes the branch ${way}.`,
  } as const;
  const fix = "Correct the condition, or remove the branch.";
  if (cause.kind === "contradictory")
    return { ...draft, why: `Its condition ${condition} is false for every value.`, fix };
  if (cause.kind === "out of range")
    return {
      ...draft,
      why: `Its condition ${condition} is false for every value that the config or the form allows.`,
      fix,
    };
  const winners = cause.by.map((index) => earlier[index]);
  const texts = listed(winners.map((winner) => codeOf(winner.condition ?? "")));
  const example = cause.example.size > 0 ? `, as for ${valuesInWords(cause.example)}` : "";
  return {
    ...draft,
    why: `The gateway takes the first true condition in the file. Whenever ${condition} is true${example}, so is ${winners.length > 1 ? "one of " : ""}the earlier ${texts} (line {line}).`,
    fix: "Make the conditions exclude each other, or put this flow first.",
    related: winners.slice(0, MAX_RELATED).map((at) => ({ at, message: "This condition is tried first." })),
  };
}
