import { understandAll } from "../../../expr/condition.js";
import { parseExpression } from "../../../expr/expression.js";
import { all, any, FALSE, namesOf, not, TRUE, type Guard, type Variable } from "../../../expr/guard.js";
import type { Parsed } from "../../../expr/tree.js";
import { inferVariables } from "../../../expr/types.js";
import { isBare } from "../../../formats/bpmn/branching.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { isGateway, scopesIn } from "../../../formats/bpmn/structure.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import type { VariableDomain } from "../../../model/settings.js";
import { memoized } from "../../../util/collections.js";
import { childNamed } from "../../../xml/elements.js";
import { formDomainsOf, usageOf } from "./variables.js";

/** The conditions of a process and its sub-processes. */
export interface Conditions {
  /** Those that are understood and that their node heeds. Any other is a free choice. */
  readonly guards: ReadonlyMap<SequenceFlow, Guard>;
  /** Why each of the others that its node heeds is not understood. */
  readonly unread: ReadonlyMap<SequenceFlow, string>;
  /** All that the guards and the observed ones mention. None has an initial value. */
  readonly variables: ReadonlyMap<string, Variable>;
  /** The variables that each unknown value, such as `count(items)`, is computed from. */
  readonly unknowns: ReadonlyMap<string, readonly string[]>;
  /** The domains that the config or a form field gives; the others are guessed from the conditions. */
  readonly declared: ReadonlyMap<string, VariableDomain>;
  readonly usage: Usage;
}

function languageOf(flow: SequenceFlow): string | undefined {
  return childNamed(flow.xml, "conditionExpression")?.attributes.language;
}

export const parsedConditionOf = memoized((flow: SequenceFlow): Parsed => {
  const named = languageOf(flow);
  const parsed = parseExpression(flow.condition ?? "", named);
  const { language, title } = profileOf(flow.source);
  const isForeign = !named && language && parsed.language && parsed.language !== language;
  return isForeign ? { status: "unknown", cause: `${title} does not read its language here` } : parsed;
});

/** `observed` guards, such as those of a policy, help to tell the variables' types. */
export function readConditions(
  process: Scope,
  configured: ReadonlyMap<string, VariableDomain>,
  observed: readonly Guard[] = [],
  usage: Usage = usageOf(process),
): Conditions {
  const flows = scopesIn(process).flatMap((scope) =>
    scope.flows.filter((flow) => flow.condition && isHeeded(flow)),
  );
  const parsed = new Map(flows.map((flow) => [flow, parsedConditionOf(flow)]));
  const isAnyRead = observed.length > 0 || flows.some((flow) => parsedConditionOf(flow).status === "valid");
  const declared = new Map(isAnyRead ? [...formDomainsOf(process, usage), ...configured] : []);
  const guards = new Map<SequenceFlow, Guard>();
  const unread = new Map<SequenceFlow, string>();
  const unknowns = new Map<string, readonly string[]>();
  for (const [flow, meaning] of understandAll(parsed, declared, observed)) {
    if (meaning.guard) {
      guards.set(flow, meaning.guard);
      for (const [name, sources] of meaning.unknowns) unknowns.set(name, sources);
    } else unread.set(flow, meaning.cause);
  }
  const { variables, clashing } = inferVariables([...guards.values(), ...observed], declared);
  for (const [flow, guard] of guards) {
    const name = namesOf(guard).find((each) => clashing.has(each));
    if (name === undefined) continue;
    guards.delete(flow);
    unread.set(flow, `${name} is used as two types`);
  }
  const byName = new Map(variables.map((variable) => [variable.name, asCount(variable)]));
  return { guards, unread, variables: byName, unknowns, declared, usage };
}

/** An unknown that is one call which counts: `count(items)`, `order.lines.size()`. */
const COUNT = /^`(?:(?:count|string length|len)\([^()]*\)|[\w.]+\.(?:size|length)\(\))`$/;

function asCount(variable: Variable): Variable {
  const isCount = variable.domain.type === "number" && COUNT.test(variable.name);
  return isCount ? { ...variable, domain: { type: "integer", min: 0 } } : variable;
}

/** Whether a condition on this flow would be evaluated. */
export function isHeeded({ isDefault, source: { kind } }: SequenceFlow): boolean {
  return !isDefault && kind !== "parallel" && kind !== "eventBased" && kind !== "complex" && kind !== "end";
}

/** Whether a case stops at this node when none of its conditions is true. */
export function needsATrueCondition(node: FlowNode): boolean {
  return isGateway(node) || node.outgoing.length > 1 || profileOf(node).taskConditions === "always";
}

/** The flows but the default one, in the order in which an exclusive gateway tries them. */
export const rankingOf = memoized((node: FlowNode): readonly SequenceFlow[] => {
  const flows = node.outgoing.filter((flow) => !flow.isDefault);
  const { conditionOrder } = profileOf(node);
  if (conditionOrder === "priority") return flows.sort((a, b) => priorityOf(a) - priorityOf(b));
  return conditionOrder === "last" ? flows.reverse() : flows;
});

function priorityOf({ xml }: SequenceFlow): number {
  return Number(Object.entries(xml.attributes).find(([name]) => name.endsWith(":priority"))?.[1]) || 0;
}

/** Camunda 8's code takes the last true condition in the file, and its manual says the first. */
export function isOrderDisputed(node: FlowNode): boolean {
  return profileOf(node).conditionOrder === "last";
}

/** A flow's condition, or what the engine makes of its having none. Undefined for a free choice. */
export function conditionOf(flow: SequenceFlow, guards: Conditions["guards"]): Guard | undefined {
  if (!isBare(flow, profileOf(flow.source)) || !isHeeded(flow)) return guards.get(flow);
  const { kind, outgoing } = flow.source;
  const { bareExclusiveFlow, bareInclusiveFlow, defaultBesideBareFlow } = profileOf(flow.source);
  if (kind !== "exclusive" && kind !== "inclusive") return defaultBesideBareFlow ? undefined : TRUE;
  // What the engine refuses has a finding of its own.
  if (kind === "exclusive" && hasRivalBareFlows(flow.source)) return undefined;
  const reading = kind === "exclusive" ? bareExclusiveFlow : bareInclusiveFlow;
  return reading === "true" ? TRUE : reading === "never" && outgoing.length > 1 ? FALSE : undefined;
}

const hasRivalBareFlows = memoized((node: FlowNode): boolean => {
  const profile = profileOf(node);
  return (
    profile.refusesRivalBareFlows &&
    node.outgoing.filter((flow) => flow.isDefault || isBare(flow, profile)).length > 1
  );
});

/**
 * What must hold for a flow to get a token. An exclusive gateway takes the first true condition in its
 * engine's order, and any node takes its default flow only when no condition is true.
 */
export function guardToTake(flow: SequenceFlow, guards: Conditions["guards"]): Guard {
  return guardIn(rankingOf(flow.source), flow, guards);
}

/** The same, but where the order is disputed, either order will do. */
export function guardToTakeInAnyReading(flow: SequenceFlow, guards: Conditions["guards"]): Guard {
  const { source } = flow;
  const guard = guardToTake(flow, guards);
  if (!isOrderDisputed(source) || source.kind !== "exclusive" || flow.isDefault) return guard;
  return any([guard, guardIn(rankingOf(source).toReversed(), flow, guards)]);
}

function guardIn(ranking: readonly SequenceFlow[], flow: SequenceFlow, guards: Conditions["guards"]): Guard {
  const own = conditionOf(flow, guards);
  const isRanked = flow.source.kind === "exclusive" && (own !== undefined || flow.condition);
  const rivals = flow.isDefault ? ranking : isRanked ? ranking.slice(0, ranking.indexOf(flow)) : [];
  return all([own ?? TRUE, ...rivals.flatMap((rival) => conditionOf(rival, guards) ?? []).map(not)]);
}
