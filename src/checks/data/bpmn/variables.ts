import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { nodesIn, processOf } from "../../../formats/bpmn/structure.js";
import * as domains from "../../../formats/bpmn/variables/domains.js";
import { isNode, useOf, type Read, type Write } from "../../../formats/bpmn/variables/model.js";
import * as otherFiles from "../../../formats/bpmn/variables/other-files.js";
import { wordsOf } from "../../../formats/bpmn/variables/scripts.js";
import { Usage, usersIn, type Additions } from "../../../formats/bpmn/variables/usage.js";
import type { CheckContext } from "../../../model/check.js";
import type { VariableDomain } from "../../../model/settings.js";
import { cached, memoized } from "../../../util/collections.js";
import { childNamed } from "../../../xml/elements.js";
import { declarationsOf } from "../tasks.js";

export type Surroundings = Pick<CheckContext, "settings" | "location">;

const usages = memoized<Scope, Map<Surroundings | undefined, Usage>>(() => new Map());

/** Who reads and writes each variable. With `context`, forms, decisions and the config count too. */
export function usageOf(scope: Scope, context?: Surroundings): Usage {
  const process = processOf(scope);
  return cached(usages(process), context, () => new Usage(process, additionsOf(process, context)));
}

function additionsOf(process: Scope, context: Surroundings | undefined): Additions {
  const tasks = declarationsOf(context?.settings.tasks ?? [], nodesIn(process));
  return {
    writes(node, declared) {
      const own = namesOtherFile(node)
        ? otherFiles.withOtherFiles(node, declared, context?.location)
        : declared;
      const task = tasks.get(node);
      if (!task) return own;
      const listed = [...task.sets, ...task.writes.map((path) => [path, undefined] as const)];
      return [
        // A value that the config gives is more exact than what the model says.
        ...own.filter(({ path, isLocal }) => isLocal ?? !task.sets.has(path)),
        ...listed.map(([path, value]): Write => ({
          ...useOf(node, path),
          by: "config",
          isCertain: true,
          value,
        })),
      ];
    },
    reads: (node) =>
      (tasks.get(node)?.requires ?? [])
        .flatMap(({ text }) => wordsOf(text.replace(/"[^"]*"|'[^']*'|\.\w+/g, " ")))
        .map((name): Read => ({ ...useOf(node, name), by: "config" })),
    listsWrites: (node) => tasks.get(node)?.listsWrites ?? false,
  };
}

/** A cheap test, so that most runs need not load the readers of forms and decisions. */
function namesOtherFile(node: FlowNode): boolean {
  const { attributes } = node.xml;
  for (const key in attributes) {
    const value = attributes[key] as string;
    if (key.endsWith(":formRef") || key.endsWith(":decisionRef")) return true;
    if (value === "dmn" || value.startsWith("camunda-forms:")) return true;
  }
  const extensions = childNamed(node.xml, "extensionElements");
  return (childNamed(extensions, "formDefinition") ?? childNamed(extensions, "calledDecision")) !== undefined;
}

/** The domains that forms and decisions give, where they hold at every condition on the variable. */
export function formDomainsOf(process: Scope, usage = usageOf(process)): Map<string, VariableDomain> {
  const givesAny = usage.users.some((user) => usage.writesAt(user).some(({ domain }) => domain));
  return givesAny ? domains.domainsOf(usage) : new Map<string, VariableDomain>();
}

/** Whether an element, or anything inside it, declares that it sets a variable. */
export function writerOf(
  element: FlowNode | SequenceFlow,
  usage = usageOf(isNode(element) ? element.parent : element.source.parent),
): (variable: string) => boolean {
  const inside = isNode(element) && element.body ? usersIn(element.body) : [];
  // A copy of a sub-process without its body stands for the sub-process alone.
  const users = [
    element,
    ...(inside.length > 0 && element.xml.children.includes(inside[0].xml) ? inside : []),
  ];
  return (variable) => users.some((user) => usage.declaresWrite(user, variable));
}
