import type { Budget } from "../../../analysis/budget.js";
import { readCondition } from "../../../expr/condition.js";
import { all, any, namesOf, not, type Guard } from "../../../expr/guard.js";
import type { FlowNode, SequenceFlow } from "../../../formats/bpmn/model.js";
import { isFlow, isNode, rootOf, type Write } from "../../../formats/bpmn/variables/model.js";
import { overlap } from "../../../formats/bpmn/variables/reaching.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import type { CheckContext } from "../../../model/check.js";
import { quote, type Draft } from "../../../model/draft.js";
import { solve } from "../../data/analysis/solve.js";
import { guardToTake, readConditions } from "../../data/bpmn/conditions.js";
import { codeOf } from "../../data/data-words.js";
import { UNSET_VARIABLE } from "../rules/unset-variable.js";

/** Longer ways from a form to a gateway are not followed. */
const LONGEST_WAY = 50;

/** The conditions that test a form field on a way that a case takes only while the field is hidden. */
export function hiddenFields(usage: Usage, context: CheckContext, budget: Budget): Draft[] {
  return [...usage.writes.values()].flatMap((writes) =>
    writes.flatMap((field) => {
      const isOnlyWrite = writes.every((other) => other === field || !overlap(other.path, field.path));
      const isTested = usage.reads.get(field.name)?.some(({ by }) => by === "condition");
      return field.hiddenIf?.length && isOnlyWrite && isTested
        ? testsWhileHidden(usage, field, context, budget)
        : [];
    }),
  );
}

function testsWhileHidden(usage: Usage, field: Write, context: CheckContext, budget: Budget): Draft[] {
  const texts = field.hiddenIf ?? [];
  const hidden = any(texts.flatMap((text) => readCondition(text) ?? []));
  const { guards, variables } = readConditions(usage.process, context.settings.variables, [hidden], usage);
  const isImpossible = (parts: Guard[]): boolean =>
    solve(all(parts), variables.values(), budget).verdict === "unsatisfiable";
  const isPossible = (parts: Guard[]): boolean =>
    solve(all(parts), variables.values(), budget).verdict === "satisfiable";
  const names = new Set([field.name, ...namesOf(hidden).map(rootOf)]);
  const found = new Map<FlowNode, Draft>();

  const follow = (node: FlowNode, way: readonly SequenceFlow[]): void => {
    if (way.length > LONGEST_WAY || !budget.spend(1)) return;
    const taken = way.map((flow) => guardToTake(flow, guards));
    for (const flow of node.outgoing) {
      const guard = guards.get(flow);
      const tests = usage
        .readsAt(flow)
        .some(({ at, path, isGuarded }) => isFlow(at) && !isGuarded && overlap(path, field.path));
      // The field must bear on the outcome: another part of the condition may decide it alone.
      if (
        guard &&
        tests &&
        !found.has(node) &&
        isImpossible([...taken, guardToTake(flow, guards), not(hidden)])
      )
        if (isPossible([...taken, guardToTake(flow, guards)]) && isPossible([...taken, not(guard)]))
          found.set(node, draftOf(flow, field, texts));
      const { target } = flow;
      const changes = [...names].some(
        (name) => usage.unseenAt(target, name) ?? usage.declaresWrite(target, name),
      );
      if (!changes && !target.body && !way.includes(flow)) follow(target, [...way, flow]);
    }
  };
  if (isNode(field.at) && namesOf(hidden).every((name) => variables.has(name))) follow(field.at, []);
  return [...found.values()];
}

function draftOf(flow: SequenceFlow, field: Write, hiddenIf: readonly string[]): Draft {
  return {
    rule: UNSET_VARIABLE,
    at: flow,
    subject: field.name,
    summary: `A condition of ${quote(flow.source)} tests ${quote(field.path)} on a way where its form field is always hidden.`,
    why: `The form of ${quote(field.at)} (line {line}) hides the field when ${hiddenIf.map(codeOf).join(" or ")}, and a hidden field is not submitted.`,
    fix: "Change when the form hides the field, or test it only where it was shown.",
    related: [{ at: field.at, message: "This form hides the field." }],
  };
}
