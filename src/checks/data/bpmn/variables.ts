import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { processOf } from "../../../formats/bpmn/structure.js";
import { isNode } from "../../../formats/bpmn/variables/model.js";
import { Usage, usersIn } from "../../../formats/bpmn/variables/usage.js";
import type { CheckContext } from "../../../model/check.js";
import type { VariableDomain } from "../../../model/settings.js";
import { cached, memoized } from "../../../util/collections.js";

export type Surroundings = Pick<CheckContext, "settings" | "location">;

const usages = memoized<object, WeakMap<Scope, Usage>>(() => new WeakMap());
const ALONE = {};

/** Who reads and writes each variable. With `context`, forms, decisions and the config count too. */
export function usageOf(scope: Scope, context?: Surroundings): Usage {
  const process = processOf(scope);
  return cached(usages(context ?? ALONE), process, () => new Usage(process));
}

/** The domains that form fields give. Fields of one name that differ give none. */
export function formDomainsOf(process: Scope, usage = usageOf(process)): Map<string, VariableDomain> {
  const domains = new Map<string, VariableDomain>();
  const disputed = new Set<string>();
  for (const { by, path, domain } of [...usage.writes.values()].flat()) {
    if (by !== "form") continue;
    if (!domain || JSON.stringify(domains.get(path) ?? domain) !== JSON.stringify(domain)) disputed.add(path);
    else domains.set(path, domain);
  }
  for (const name of disputed) domains.delete(name);
  return domains;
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
