import { memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { flagOf, labelOf } from "../../../xml/elements.js";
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
    if (kind === "error" || kind === "escalation") events.push(thrownIn(xml, kind, roots));
    else if (kind === "signal") events.push({ kind, code: signalOf(xml, roots) });
    else if (kind === "terminate") events.push({ kind, ends: reachOf(xml) });
    else if (kind === "timer")
      events.push({ kind, timer: xml === child ? timerOf(xml) : sharedTimerOf(xml) });
    else if (kind !== "link") events.push({ kind });
    else events.push({ kind, code: labelOf(xml.attributes.name) ?? labelOf(event.attributes.name) });
  }
  return events;
}

function thrownIn(xml: XmlElement, kind: "error" | "escalation", roots: RootElements): EventDefinition {
  const reference = xml.attributes[`${kind}Ref`]?.trim();
  if (!reference) return { kind };
  const declared = (id: string): string | undefined => {
    const element = resolve(roots, id);
    return element?.name === kind ? element.attributes[`${kind}Code`]?.trim() || localPart(id) : undefined;
  };
  const code = declared(reference);
  const isImported = code === undefined && importsModels(roots);
  // Flowable and Activiti take a reference to no `<error>` as the code itself.
  return { kind, code: code ?? reference, id: localPart(reference), isImported, declared };
}

const importsModels = memoized((roots: RootElements) =>
  [...roots.values()].some(
    ({ name, attributes }) => name === "import" && /BPMN/i.test(attributes.importType ?? ""),
  ),
);

function signalOf({ attributes }: XmlElement, roots: RootElements): string | undefined {
  const reference = attributes.signalRef?.trim();
  return resolve(roots, reference)?.attributes.name?.trim() || reference || undefined;
}

/** Flowable's `terminateAll`, and jBPM's `scope="process"`. */
function reachOf({ attributes }: XmlElement): EventDefinition["ends"] {
  if (Object.entries(attributes).some(([name, value]) => name.endsWith(":terminateAll") && flagOf(value)))
    return "callers";
  return attributes.scope?.trim().toLowerCase() === "process" ? "process" : undefined;
}

/** Any number of events may share a definition, which is read once. */
const sharedTimerOf = memoized(timerOf);

function timerOf(xml: XmlElement): EventDefinition["timer"] {
  const timers = ownChildren(xml).flatMap(({ name, text }) => {
    const kind = TIMER_KINDS.get(name);
    return kind ? [{ kind, expression: text.trim() }] : [];
  });
  return timers.find(({ expression }) => expression !== "") ?? timers.at(0);
}
