import { hasSeparateParts } from "../../formats/bpmn/ad-hoc.js";
import type { BpmnFile, ProcessModel } from "../../formats/bpmn/index.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { elementOf, ownChildren } from "../../formats/bpmn/read/references.js";
import { hasEvent, isAdHoc, nodesIn } from "../../formats/bpmn/structure.js";
import type { CoverageNote } from "../../model/check.js";
import { quote, type Draft } from "../../model/draft.js";
import { flagOf } from "../../xml/elements.js";
import type { SourceElement } from "../../xml/document.js";
import { INCONCLUSIVE } from "./rules/inconclusive.js";

/** A notice for each choreography, and for a file that has nothing else to check either. */
export function uncheckedParts({ document: { root }, definitions }: BpmnFile): Draft[] {
  const notice = { rule: INCONCLUSIVE, severity: "notice", subject: "nothing to check" } as const;
  const choreographies = ownChildren(root, "choreography").map(elementOf);
  if (choreographies.length > 0)
    return choreographies.map((at) => ({
      ...notice,
      at,
      summary: `${quote(at)} is a choreography, which is not checked.`,
      why: "Only processes and the messages between their pools are.",
    }));
  if (definitions.processes.some(({ nodes, broken }) => nodes.length + broken.length > 0)) return [];
  const summary = "This file has no process with anything in it, so nothing is checked.";
  return [{ ...notice, at: elementOf(root), summary }];
}

/** What the verdict of a process leaves out. */
export function assumptionsOf(model: ProcessModel): CoverageNote[] {
  const { process } = model;
  const note = (at: SourceElement, text: string): CoverageNote => ({ model, kind: "notChecked", at, text });
  const notes = nodesIn(process).flatMap((node) => {
    if (endsOuterLoop(node))
      return note(
        node,
        `${quote(node)} is read as ending its own scope, not a multi-instance activity further out.`,
      );
    const scatters = node.outgoing.filter(({ condition }) => condition !== undefined).length > 1;
    return scatters && (node.quantities?.completion ?? 1) > 1
      ? note(node, `The completionQuantity of ${quote(node)} is not applied to its conditional flows.`)
      : [];
  });
  if (!isAdHoc(process)) return notes;
  const reading = hasSeparateParts(process)
    ? "each part that can be started by name is checked on its own"
    : "its parts wait for each other, and their flows are not checked";
  return [...notes, note(process.element, `${quote(process.element)} is an ad-hoc process: ${reading}.`)];
}

/** Flowable's `terminateMultiInstance`, where it reaches past the event's own scope. */
function endsOuterLoop(node: FlowNode): boolean {
  return (
    hasEvent(node, "terminate") &&
    !node.parent.owner?.repeats &&
    node.xml.children.some(({ attributes }) =>
      Object.entries(attributes).some(
        ([name, value]) => name.endsWith(":terminateMultiInstance") && flagOf(value),
      ),
    )
  );
}

/** Such an event in a sub-process of this scope, if the scope lies in the activity that the event ends. */
export function eventThatCutsShort(scope: Scope): FlowNode | undefined {
  const loopAround = ({ owner }: Scope): FlowNode | undefined =>
    !owner || owner.repeats ? owner : loopAround(owner.parent);
  const loop = loopAround(scope);
  return (
    loop &&
    nodesIn(scope).find(
      (node) => node.parent !== scope && endsOuterLoop(node) && loopAround(node.parent) === loop,
    )
  );
}
