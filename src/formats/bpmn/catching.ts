import { memoized } from "../../util/collections.js";
import { profileOf } from "./engine.js";
import type { EventDefinition, FlowNode, Scope } from "./model.js";
import { triggersOf } from "./structure.js";

/**
 * An error, escalation or cancel on its way out. So is a signal that interrupts the scope of its own
 * thrower, and a terminate event that ends more than its scope.
 */
export interface Thrown {
  readonly event: FlowNode;
  readonly definition: EventDefinition;
  /** The last call activity that it came out of. */
  readonly call?: FlowNode;
}

export function thrownBy(event: FlowNode): Thrown | undefined {
  if (event.kind !== "end" && event.kind !== "throw") return undefined;
  const definition = event.events.find((each) => {
    const { kind, ends } = each;
    if (kind === "signal") return sendsSignal(event) && signalCatcherOf(each, event) !== undefined;
    const isFinal = kind === "error" || kind === "cancel" || ends !== undefined;
    return kind === "escalation" || (event.kind === "end" && isFinal);
  });
  return definition && { event, definition };
}

/** For a node with a signal event definition. */
export function sendsSignal(node: FlowNode): boolean {
  return node.kind === "throw" || (node.kind === "end" && profileOf(node).signalEndSends);
}

/**
 * The nearest boundary event, or start event of an event sub-process, that catches what comes out of
 * a node. The search ends at the top of the node's process.
 */
export function catcherOf({ definition }: Thrown, from: FlowNode): FlowNode | undefined {
  if (definition.kind === "signal") return signalCatcherOf(definition, from);
  if (definition.kind === "terminate") return undefined;
  for (let node: FlowNode | undefined = from; node; node = node.parent.owner) {
    const catcher = bestMatch(definition, node.boundaries) ?? bestMatch(definition, triggersBeside(node));
    if (catcher) return catcher;
  }
  return undefined;
}

/** A signal goes to all who listen, so the outermost event that interrupts decides. */
function signalCatcherOf({ code }: EventDefinition, from: FlowNode): FlowNode | undefined {
  if (code === undefined) return undefined;
  const listens = ({ interrupting, events }: FlowNode): boolean =>
    interrupting && events.some((event) => event.kind === "signal" && event.code === code);
  let catcher: FlowNode | undefined;
  for (let node: FlowNode | undefined = from; node; node = node.parent.owner)
    catcher = triggersBeside(node).find(listens) ?? node.boundaries.find(listens) ?? catcher;
  return catcher;
}

/** What an event sub-process throws leaves its scope: its siblings do not see it. */
function triggersBeside(node: FlowNode): readonly FlowNode[] {
  return node.isEventSubProcess ? [] : triggersIn(node.parent);
}

/** The start events of a scope's own event sub-processes. */
export const triggersIn = memoized((scope: Scope) =>
  scope.nodes.filter((node) => node.isEventSubProcess).flatMap(triggersOf),
);

/** A code that the engine computes at run time may turn out to be any code. */
const EXPRESSION = /^\s*=|[$#]\{/;

function bestMatch(thrown: EventDefinition, catchers: readonly FlowNode[]): FlowNode | undefined {
  const catching = (matches: (caught: EventDefinition, catcher: FlowNode) => boolean): FlowNode | undefined =>
    catchers.find((node) => node.events.some((event) => event.kind === thrown.kind && matches(event, node)));
  const sharesId = (caught: EventDefinition, catcher: FlowNode): boolean =>
    caught.id !== undefined && caught.id === thrown.id && profileOf(catcher).catchesErrorById;
  return (
    catching((caught) => codeOf(caught, thrown) === codeOf(thrown, caught)) ??
    catching(
      (caught, catcher) =>
        caught.code === undefined ||
        sharesId(caught, catcher) ||
        isUnknown(caught, thrown) ||
        isUnknown(thrown, caught),
    )
  );
}

/** The code of an imported error is known when the file of the other event declares it. */
function codeOf({ code, id = "", isImported }: EventDefinition, other: EventDefinition): string | undefined {
  return isImported ? (other.declared?.(id) ?? id) : code;
}

function isUnknown({ code = "", id = "", isImported }: EventDefinition, other: EventDefinition): boolean {
  const isUnread = isImported && !other.isImported && other.code !== undefined && !other.declared?.(id);
  return isUnread || EXPRESSION.test(code);
}

/** Whether it ends the scopes that it leaves, with this catcher or with none in its process. */
export function interrupts(
  { event, definition, call }: Thrown,
  catcher: FlowNode | undefined,
  profile = profileOf(event),
): boolean {
  if (definition.kind === "error") return catcher !== undefined || profile.uncaughtError !== "ends token";
  if (definition.kind === "terminate") return !call || definition.ends === "callers";
  if (definition.kind === "signal") return catcher !== undefined;
  if (definition.kind !== "escalation") return true;
  const leavesForEventSubProcess = catcher?.kind === "start" && catcher.parent.owner?.parent !== event.parent;
  if (event.kind === "end" && !call && leavesForEventSubProcess && !profile.escalationEndInterrupts)
    return false;
  return catcher?.interrupting ?? false;
}
