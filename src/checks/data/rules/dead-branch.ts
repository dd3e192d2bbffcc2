import type { DeadBranch } from "../analysis/branches.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import { branchInWords, codeOf, listed, valuesInWords } from "../data-words.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const DEAD_BRANCH: Rule = {
  id: "dead-branch",
  severity: "warning",
  summary: "A condition can never be the one taken.",
  description:
    "The condition contradicts itself, or every value that meets it is already taken by an earlier condition, or the conditions leave no value for the default flow.",
};

const MAX_RELATED = 8;

function neverTaken(flow: SequenceFlow): Pick<Draft, "rule" | "at" | "summary"> {
  const kind = flow.isDefault ? "its default branch" : "the branch";
  return {
    rule: DEAD_BRANCH,
    at: flow,
    summary: `${quote(flow.source)} never takes ${kind} ${branchInWords(flow)}.`,
  };
}

const textsOf = (flows: readonly SequenceFlow[]): string =>
  listed(flows.map(({ condition = "" }) => codeOf(condition)));

const ORDER = {
  any: "The gateway takes the first true condition in the file.",
  first: "The gateway takes the first true condition in the file.",
  last: "It loses whether the gateway reads its conditions from the first or from the last.",
  priority: "jBPM takes the true condition with the lowest priority number.",
};

/** `earlier` are the flows that `cause.by` counts. */
export function deadBranch(flow: SequenceFlow, cause: DeadBranch, earlier: readonly SequenceFlow[]): Draft {
  const condition = codeOf(flow.condition ?? "");
  const draft = neverTaken(flow);
  const fix = "Correct the condition, or remove the branch.";
  if (cause.kind === "contradictory")
    return { ...draft, why: `Its condition ${condition} is false for every value.`, fix };
  if (cause.kind === "out of range")
    return {
      ...draft,
      why: `Its condition ${condition} is false for every value that the config, a decision or the form allows.`,
      fix,
    };
  const winners = cause.by.map((index) => earlier[index]);
  const example = cause.example.size > 0 ? `, as for ${valuesInWords(cause.example)}` : "";
  const { conditionOrder } = profileOf(flow.source);
  return {
    ...draft,
    why: `${ORDER[conditionOrder]} Whenever ${condition} is true${example}, so is ${winners.length > 1 ? "one of " : ""}${conditionOrder === "last" ? "" : "the earlier "}${textsOf(winners)} (line {line}).`,
    fix: `Make the conditions exclude each other${conditionOrder === "last" ? "" : ", or put this flow first"}.`,
    related: winners.slice(0, MAX_RELATED).map((at) => ({ at, message: "This condition is tried first." })),
  };
}

/** A condition without variables is a switch that someone has set on purpose. */
export function switchedOff(flow: SequenceFlow): Draft {
  return {
    ...neverTaken(flow),
    severity: "notice",
    why: `Its condition ${textsOf([flow])} switches it off.`,
    fix: "Remove the branch if it is off for good.",
  };
}

/** One of `rivals` is always true. A default that guards against undeclared values, or is switched off, is no slip. */
export function deadDefault(
  flow: SequenceFlow,
  rivals: readonly SequenceFlow[],
  cause: "conditions" | "switch" | "config",
): Draft {
  const values = cause === "config" ? "every value that the config allows" : "every value";
  return {
    ...neverTaken(flow),
    severity: cause === "conditions" ? undefined : "notice",
    why: `A default flow is taken only when no condition is true, and ${rivals.length > 1 ? "one of " : ""}${textsOf(rivals)} is true for ${values}.`,
    fix: "Narrow a condition, or remove the default flow.",
    related: rivals.slice(0, MAX_RELATED).map((at) => ({ at, message: "This condition is tried first." })),
  };
}
