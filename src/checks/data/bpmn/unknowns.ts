import { isUnknown } from "../../../expr/guard.js";
import { OUTSIDE } from "../../../expr/meaning.js";
import type { FlowNode, SequenceFlow } from "../../../formats/bpmn/model.js";
import { rootOf } from "../../../formats/bpmn/variables/model.js";
import type { Conditions } from "./conditions.js";
import { writerOf } from "./variables.js";

/** Whether an element declares a write to a variable, or to one that an unknown value is computed from. */
export function changerOf(
  element: FlowNode | SequenceFlow,
  { unknowns, usage }: Conditions,
): (name: string) => boolean {
  const writes = writerOf(element, usage);
  return (name) => (unknowns.get(name) ?? [name]).some((source) => source === OUTSIDE || writes(source));
}

/**
 * Whether any mix of values for these names can occur. `x.isEmpty()` and `x.size()` are two unknowns, but
 * not every pair of values for them is real, so no example may rest on both.
 */
export function areIndependent(names: readonly string[], { unknowns }: Conditions): boolean {
  const paths = new Set(names.filter((name) => !isUnknown(name)));
  const used = new Set([...paths].map(rootOf));
  for (const name of new Set(names)) {
    const sources = unknowns.get(name) ?? [];
    if (sources.some((source) => used.has(source))) return false;
    for (const source of sources) used.add(source);
  }
  return [...paths].every((path) => path === rootOf(path) || !paths.has(rootOf(path)));
}
