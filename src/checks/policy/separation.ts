import { insideOf } from "./bpmn/case.js";
import { profileOf } from "../../formats/bpmn/engine.js";
import { PROFILES } from "../../formats/bpmn/profiles.js";
import {
  commonLane,
  hasAssigningListener,
  lanesAround,
  performersOf,
  type Performer,
} from "./bpmn/performers.js";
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
  const workers = steps.map((own) => own.flatMap(workIn));
  const pairs = workers.flatMap((own, index) =>
    workers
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
    const inLanes = !inOnePool(...pair) || pair.every(hasLane);
    const unknown = inLanes
      ? undefined
      : pair.find((node) => !hasLane(node) && performersOf(node).length === 0);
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
    const unassigned = pair.find((node) => performersOf(node).length === 0);
    if (unassigned && !inLanes)
      assumptions.add(`nobody in the lane of ${quote(unassigned)} may do the other step`);
    else if (unassigned?.xml.name === "userTask" && profileOf(unassigned) !== PROFILES.standard)
      assumptions.add(`only the people of its lane do ${quote(unassigned)}, though an engine ignores lanes`);
    for (const node of pair.filter(hasAssigningListener))
      assumptions.add(`no listener gives ${quote(node)} to someone else`);
  }
  return { verdict: "holds", assumptions: [...assumptions] };
}

/** A sub-process or call stands for the tasks inside it that people do, if it has any. */
function workIn(step: FlowNode): FlowNode[] {
  const tasks = insideOf(step).filter(({ xml }) => ["task", "userTask", "manualTask"].includes(xml.name));
  return tasks.length > 0 ? tasks : [step];
}

function hasLane(node: FlowNode): boolean {
  return lanesAround(node).length > 0;
}

function inOnePool(a: FlowNode, b: FlowNode): boolean {
  return processOf(a.parent) === processOf(b.parent);
}

/** Completes "Both …". */
function sharedBy(a: FlowNode, b: FlowNode): string | undefined {
  if (originalOf(a) === originalOf(b)) return "names mean the same step";
  const lane = (inOnePool(a, b) ? lanesAround(a) : [])
    .flatMap((first) => lanesAround(b).flatMap((second) => commonLane(first, second) ?? []))
    .at(0);
  if (lane) return `lie in the lane "${lane.name}"`;
  const isShared = (own: Performer): boolean =>
    performersOf(b).some(({ kind, name }) => kind === own.kind && name === own.name);
  const performer = performersOf(a).find(isShared) ?? namedLikeLane(a, b) ?? namedLikeLane(b, a);
  return performer && `are open to the ${performer.kind} "${performer.name}"`;
}

/** A group of one step that has the name of the lane which alone says who does the other. */
function namedLikeLane(step: FlowNode, other: FlowNode): Performer | undefined {
  const lanes =
    performersOf(other).length > 0 ? [] : lanesAround(other).map(({ name }) => name.toLowerCase());
  return performersOf(step).find(({ kind, name }) => kind === "group" && lanes.includes(name.toLowerCase()));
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
