import type { BrokenReference, XmlElement } from "../../../xml/document.js";
import type { ModelSize } from "../../../xml/limits.js";
import type { MissingIds } from "../../../xml/missing.js";
import type { Collaboration, MessageFlow, Participant, Scope } from "../model.js";
import type { FileIndex } from "./file-index.js";
import { flowPhrase } from "./flows.js";
import { elementOf, ownChildren, referenceOf, resolve } from "./references.js";

export function readCollaboration(
  xml: XmlElement,
  processes: ReadonlyMap<string, Scope>,
  index: FileIndex,
  missing: MissingIds,
  size: ModelSize,
): Collaboration {
  size.addScope(xml);
  for (const child of xml.children) size.addElement(child);
  const participants = ownChildren(xml, "participant").map((pool) => readParticipant(pool, processes));
  const pools = new Map(participants.map((pool) => [pool.id, pool]));
  // A node that is not in this file may be in a process that is not in it either.
  const isWhole = participants.every(({ process, xml }) => process ?? !xml.attributes.processRef);
  const isKnown = (reference: string): boolean =>
    !isWhole || (resolve(pools, reference) ?? resolve(index.elements(), reference)) !== undefined;

  const messageFlows: MessageFlow[] = [];
  const broken: BrokenReference[] = [];
  for (const flow of ownChildren(xml, "messageFlow")) {
    const at = elementOf(flow);
    const sourceRef = referenceOf(flow, "sourceRef");
    const targetRef = referenceOf(flow, "targetRef");
    const source = resolve(index.nodes, sourceRef);
    const target = resolve(index.nodes, targetRef);
    const phrase = (): string => flowPhrase("message flow", at, source, target);
    if (!sourceRef || !targetRef) {
      broken.push({ at, message: `${phrase()} has no ${sourceRef ? "target" : "source"}.` });
    } else if (!source && !isKnown(sourceRef))
      missing.report(broken, at, `${phrase()} comes from`, sourceRef);
    else if (!target && !isKnown(targetRef)) missing.report(broken, at, `${phrase()} leads to`, targetRef);
    else messageFlows.push(Object.assign(at, { source, target }));
  }
  return Object.assign(elementOf(xml), { participants, messageFlows, broken });
}

function readParticipant(xml: XmlElement, processes: ReadonlyMap<string, Scope>): Participant {
  const process = resolve(processes, xml.attributes.processRef);
  // The modeller of bpmn.io marks a multi-instance pool with a bare element, without a maximum.
  const isMultiInstance = ownChildren(xml, "participantMultiplicity").some(
    ({ attributes }) => attributes.maximum?.trim() !== "1",
  );
  return Object.assign(elementOf(xml), { process, isMultiInstance });
}
