import type { Value } from "../../expr/guard.js";
import type { ModelFile } from "../../model/format.js";
import type { Location } from "../../model/repository.js";
import { memoized } from "../../util/collections.js";
import { nearestDefinitions, soleDefinition } from "../ids.js";
import { readConstant } from "./entries.js";
import { isDecision } from "./index.js";
import type { Decision, DecisionTable } from "./model.js";

/** The nearest decisions with this id. */
export const findDecisions = nearestDefinitions("decision", ({ repository, path }, id) => {
  const file = repository.open(path);
  return file && decisionsOf(file).get(id);
});

/** The decision with this id in the nearest file. Between equally near files it does not guess. */
export function findDecision(location: Location, decisionId: string): Decision | undefined {
  return soleDefinition(location.repository, findDecisions(location, decisionId));
}

const decisionsOf = memoized(
  ({ models }: ModelFile) =>
    new Map(models.filter(isDecision).map(({ decision }) => [decision.id, decision])),
);

export interface ConstantOutput {
  readonly name: string;
  /** What its rules and its default give. Undefined when one of them is computed, or is a date or duration. */
  readonly values?: readonly Value[];
}

/** One for each output column. That no rule may match, which gives null, is not among the values. */
export function constantOutputs({ outputs, rules, aggregation, obstacle }: DecisionTable): ConstantOutput[] {
  return outputs.map(({ expression: name, fallback }, column) => {
    const entries = [...rules.map((rule) => rule.outputs[column]), ...(fallback ? [fallback] : [])];
    const values = entries.flatMap((entry) => {
      const constant = readConstant(entry);
      return constant && ["number", "string", "boolean", "null"].includes(constant.kind)
        ? [constant.value]
        : [];
    });
    const isKnown = values.length === entries.length && values.length > 0 && !aggregation && !obstacle;
    return { name, values: isKnown ? [...new Set(values)] : undefined };
  });
}
