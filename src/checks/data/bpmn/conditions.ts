import type { VariableDomain } from "../../../model/settings.js";
import { readCondition } from "../../../expr/condition.js";
import { all, namesOf, not, TRUE, type Guard, type Variable } from "../../../expr/guard.js";
import { inferVariables } from "../../../expr/types.js";
import { childNamed } from "../../../xml/elements.js";
import { formDomainsOf } from "./variables.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { scopesIn } from "../../../formats/bpmn/structure.js";

/** The conditions of a process and its sub-processes. */
export interface Conditions {
  /** Those that are understood and that their node heeds. Any other is a free choice. */
  readonly guards: ReadonlyMap<SequenceFlow, Guard>;
  /** All that the guards and the observed ones mention. None has an initial value. */
  readonly variables: ReadonlyMap<string, Variable>;
  /** The domains that the config or a form field gives; the others are guessed from the conditions. */
  readonly declared: ReadonlyMap<string, VariableDomain>;
}

/** `observed` guards, such as those of a policy, help to tell the variables' types. */
export function readConditions(
  process: Scope,
  configured: ReadonlyMap<string, VariableDomain>,
  observed: readonly Guard[] = [],
): Conditions {
  const guards = new Map<SequenceFlow, Guard>();
  for (const flow of scopesIn(process).flatMap((scope) => scope.flows)) {
    if (!flow.condition || flow.isDefault || !heedsConditions(flow.source)) continue;
    const guard = readCondition(
      flow.condition,
      childNamed(flow.xml, "conditionExpression")?.attributes.language,
    );
    if (guard) guards.set(flow, guard);
  }
  const declared = new Map(
    guards.size > 0 || observed.length > 0 ? [...formDomainsOf(process), ...configured] : [],
  );
  const { variables, clashing } = inferVariables([...guards.values(), ...observed], declared);
  // Engines convert between types in ways of their own.
  for (const [flow, guard] of guards)
    if (namesOf(guard).some((name) => clashing.has(name))) guards.delete(flow);
  return { guards, variables: new Map(variables.map((variable) => [variable.name, variable])), declared };
}

function heedsConditions({ kind }: FlowNode): boolean {
  return kind !== "parallel" && kind !== "eventBased" && kind !== "complex" && kind !== "end";
}

/**
 * What must hold for a flow to get a token. An exclusive gateway takes the first true condition in
 * document order, and any node takes its default flow only when no condition is true.
 */
export function guardToTake(flow: SequenceFlow, guards: Conditions["guards"]): Guard {
  const { kind, outgoing } = flow.source;
  const isRanked = kind === "exclusive" && flow.condition;
  const rivals = flow.isDefault ? outgoing : isRanked ? outgoing.slice(0, outgoing.indexOf(flow)) : [];
  return all([guards.get(flow) ?? TRUE, ...rivals.flatMap((rival) => guards.get(rival) ?? []).map(not)]);
}
