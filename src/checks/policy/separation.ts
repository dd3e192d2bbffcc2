import { commonLane, laneOf, performersOf, type Performer } from "./bpmn/performers.js";
import { originalOf } from "../../formats/bpmn/inline.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { processOf } from "../../formats/bpmn/structure.js";
import { quote, type Draft } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import type { Outcome } from "./policy-checker.js";
import { quotePolicy, whereIs } from "./policy-words.js";
import { POLICY_VIOLATION } from "./rules/policy-violation.js";
import type { SeparationSetting } from "./settings.js";
import { undecidedPolicy } from "./undecided-policy.js";

/** `steps` has the nodes of each name. */
export function checkSeparation(
  policy: SeparationSetting,
  model: SourceElement,
  steps: readonly (readonly FlowNode[])[],
): Outcome {
  const pairs = steps.flatMap((own, index) =>
    steps
      .slice(index + 1)
      .flat()
      .flatMap((second) => own.map((first) => [first, second] as const)),
  );
  for (const [first, second] of pairs) {
    const shared = sharedBy(first, second);
    if (shared) return { verdict: "violated", draft: sameRole(policy, first, second, shared) };
  }
  const assumptions = new Set<string>();
  for (const pair of pairs) {
    const performers = pair.flatMap(performersOf);
    const computed = performers.find(({ isComputed }) => isComputed);
    const inLanes = !inOnePool(...pair) || pair.every(laneOf);
    const unknown = inLanes
      ? undefined
      : pair.find((node) => !laneOf(node) && performersOf(node).length === 0);
    if (unknown) {
      const why = `${quote(unknown)} has no lane, assignee or candidate group, so anyone may do it.`;
      const fix = "Put both steps in lanes, or give them candidate groups.";
      return { verdict: "unknown", draft: { ...undecidedPolicy(policy, model, { why, fix }), at: unknown } };
    }
    if (computed && !inLanes) {
      const why = `Who does a step is computed by ${computed.name}, which may give the same for both.`;
      const fix = "Put the steps in different lanes, or give them fixed candidate groups.";
      return { verdict: "unknown", draft: { ...undecidedPolicy(policy, model, { why, fix }), at: pair[1] } };
    }
    if (computed) assumptions.add(`${computed.name} gives nobody who may do the other step`);
    else if (new Set(performers.map(({ kind }) => kind)).size > 1)
      assumptions.add("no user of one step belongs to a group of the other");
  }
  return { verdict: "holds", assumptions: [...assumptions] };
}

function inOnePool(a: FlowNode, b: FlowNode): boolean {
  return processOf(a.parent) === processOf(b.parent);
}

/** Completes "Both …". */
function sharedBy(a: FlowNode, b: FlowNode): string | undefined {
  if (originalOf(a) === originalOf(b)) return "names mean the same step";
  const [first, second] = [laneOf(a), laneOf(b)];
  const lane = first && second && inOnePool(a, b) ? commonLane(first, second) : undefined;
  if (lane) return `lie in the lane "${lane.name}"`;
  const isShared = (own: Performer): boolean =>
    performersOf(b).some(({ kind, name }) => kind === own.kind && name === own.name);
  const performer = performersOf(a).find(isShared);
  return performer && `are open to the ${performer.kind} "${performer.name}"`;
}

function sameRole(policy: SeparationSetting, first: FlowNode, second: FlowNode, shared: string): Draft {
  return {
    rule: POLICY_VIOLATION,
    at: second,
    subject: policy.name,
    summary: `One person can do both ${quote(first)} and ${quote(second)}, which breaks the policy ${quotePolicy(policy)}.`,
    why: `Both ${shared}.`,
    fix: `Give one of them to someone else, or correct the policy on ${whereIs(policy)}.`,
    related: [{ at: first, message: "This is the other step." }],
  };
}
