import { Budget } from "../../analysis/budget.js";
import type { ProcessModel } from "../../formats/bpmn/index.js";
import { hasEvent, nodesIn } from "../../formats/bpmn/structure.js";
import { addDrafts, resultOf, type Checking } from "../../model/check.js";
import { quote, type Draft } from "../../model/draft.js";
import { usageOf } from "../data/bpmn/variables.js";
import { canFork } from "../../formats/bpmn/variables/forks.js";
import * as together from "./together/index.js";
import { alwaysNull } from "./unset/always-null.js";
import * as hidden from "./unset/hidden-field.js";
import * as fields from "./unset/misspelt-field.js";
import { misspelt } from "./unset/misspelt.js";
import * as calls from "./unset/not-passed.js";

/** These findings leave the verdict alone, so they get only a part of the budget. */
const SHARE_OF_BUDGET = 0.25;

export function checkVariables(model: ProcessModel, checking: Checking): void {
  const { context, file, coverage } = checking;
  const { process } = model;
  const usage = usageOf(process, context);
  const budget = new Budget(SHARE_OF_BUDGET * context.maxStates);
  const drafts: Draft[][] = [];
  if (context.data) {
    const writes = [...usage.writes.values()].flat();
    drafts.push(misspelt(usage, checking), alwaysNull(usage));
    if (writes.some(({ by, name, path }) => by === "form" && path !== name))
      drafts.push(fields.misspeltFields(usage, context));
    if (writes.some(({ hiddenIf }) => hiddenIf?.length))
      drafts.push(hidden.hiddenFields(usage, context, budget.fraction(0.2)));
    if (usage.users.some(({ xml }) => xml.name === "callActivity"))
      drafts.push(calls.notPassed(usage, checking));
  }
  // A boundary event or event sub-process waits beside the one token that a case has.
  const receivers = nodesIn(process).filter(
    (node) => hasEvent(node, "message") || node.xml.name === "receiveTask",
  );
  if (canFork(process) || receivers.length > 1) {
    const found = together.checkTogether(
      usage,
      file.document.root,
      context,
      resultOf(checking, model).drafts,
      budget,
    );
    drafts.push(found.drafts);
    if (!found.isComplete) {
      const text = `Not all steps of ${quote(process.element)} were checked for races and ambiguous messages, since the search ran out of states.`;
      coverage.push({ model, kind: "notChecked", at: process.element, text });
    }
  }
  addDrafts(checking, model, drafts.flat());
}
