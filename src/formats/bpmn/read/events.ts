import type { XmlElement } from "../../../xml/document.js";
import { labelOf } from "../../../xml/elements.js";
import type { EventDefinition, EventKind } from "../model.js";
import { localPart, ownChildren, resolve } from "./references.js";

/** The children of `<definitions>` by id: errors, escalations and shared event definitions. */
export type RootElements = ReadonlyMap<string, XmlElement>;

const EVENT_KINDS = new Map<string, EventKind>([
  ["messageEventDefinition", "message"],
  ["timerEventDefinition", "timer"],
  ["signalEventDefinition", "signal"],
  ["conditionalEventDefinition", "conditional"],
  ["errorEventDefinition", "error"],
  ["escalationEventDefinition", "escalation"],
  ["cancelEventDefinition", "cancel"],
  ["compensateEventDefinition", "compensate"],
  ["linkEventDefinition", "link"],
  ["terminateEventDefinition", "terminate"],
]);

const TIMER_KINDS = new Map<string, "date" | "duration" | "cycle">([
  ["timeDate", "date"],
  ["timeDuration", "duration"],
  ["timeCycle", "cycle"],
]);

/** The definition that a child of an event is, or refers to. */
export function definitionIn(child: XmlElement, roots: RootElements): XmlElement | undefined {
  return child.name === "eventDefinitionRef" ? resolve(roots, child.text) : child;
}

export function eventsOf(event: XmlElement, roots: RootElements): EventDefinition[] {
  const events: EventDefinition[] = [];
  for (const child of ownChildren(event)) {
    const xml = definitionIn(child, roots);
    const kind = xml && EVENT_KINDS.get(xml.name);
    if (!xml || !kind) continue;
    if (kind === "error" || kind === "escalation") events.push({ kind, code: codeOf(xml, kind, roots) });
    else if (kind === "timer")
      events.push({ kind, timer: xml === child ? timerOf(xml) : sharedTimerOf(xml) });
    else if (kind !== "link") events.push({ kind });
    else events.push({ kind, code: labelOf(xml.attributes.name) ?? labelOf(event.attributes.name) });
  }
  return events;
}

/** Flowable and Activiti take a reference to no `<error>` as the code itself. */
function codeOf(xml: XmlElement, kind: "error" | "escalation", roots: RootElements): string | undefined {
  const reference = xml.attributes[`${kind}Ref`]?.trim();
  if (!reference) return undefined;
  const declared = resolve(roots, reference);
  if (declared?.name !== kind) return reference;
  return declared.attributes[`${kind}Code`]?.trim() || localPart(reference);
}

/** Any number of events may share a definition, which is read once. */
const sharedTimers = new WeakMap<XmlElement, EventDefinition["timer"]>();

function sharedTimerOf(xml: XmlElement): EventDefinition["timer"] {
  if (!sharedTimers.has(xml)) sharedTimers.set(xml, timerOf(xml));
  return sharedTimers.get(xml);
}

function timerOf(xml: XmlElement): EventDefinition["timer"] {
  const timers = ownChildren(xml).flatMap(({ name, text }) => {
    const kind = TIMER_KINDS.get(name);
    return kind ? [{ kind, expression: text.trim() }] : [];
  });
  return timers.find(({ expression }) => expression !== "") ?? timers.at(0);
}
