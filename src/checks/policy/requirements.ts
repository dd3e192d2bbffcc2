import { make, type Formula } from "./analysis/formula.js";
import type { TaskDeclaration } from "../data/tasks.js";
import { readCondition } from "../../expr/condition.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { nameOf } from "../../model/draft.js";
import type { ConfigText } from "../../model/settings.js";
import { groupBy } from "../../util/collections.js";
import { Scanner, type Policy, type Term } from "./syntax.js";
import { conditionAt } from "./conditions.js";

/** Each `requires` as a policy. It is CTL, so that a case counts even if it gets stuck later. */
export function requirementsOf(declarations: ReadonlyMap<FlowNode, TaskDeclaration>): Policy[] {
  const tasks = groupBy(declarations.keys(), (node) => declarations.get(node) as TaskDeclaration);
  return [...tasks].flatMap(([{ requires }, reached]) =>
    requires.map((source): Policy => {
      const { at } = source;
      const [name, text] = [nameOf(reached[0]), source.text.replace(/\s+/g, " ").trim()];
      const task: Formula<Term> = { op: "atom", atom: { kind: "name", name, optional: false, reached, at } };
      const formula = make("AG", make("implies", task, conditionOf(source)));
      return { name: `${name} requires ${text}`, text, at, logic: "ctl", formula, premises: [] };
    }),
  );
}

/** Written as in a policy, or as on a sequence flow. */
function conditionOf(source: ConfigText): Formula<Term> {
  const guard = readCondition(source.text.trim());
  if (guard) return { op: "atom", atom: { kind: "condition", guard, at: source.at } };
  return conditionAt(new Scanner(source), 0, source.text);
}
