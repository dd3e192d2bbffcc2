import type { EventDefinition, FlowNode, Scope } from "./model.js";
import { triggersOf } from "./structure.js";

/** An error, escalation or cancel on its way out. */
export interface Thrown {
  readonly event: FlowNode;
  readonly definition: EventDefinition;
  /** The last call activity that it came out of. */
  readonly call?: FlowNode;
}

export function thrownBy(event: FlowNode): Thrown | undefined {
  if (event.kind !== "end" && event.kind !== "throw") return undefined;
  const definition = event.events.find(
    ({ kind }) => kind === "escalation" || (event.kind === "end" && (kind === "error" || kind === "cancel")),
  );
  return definition && { event, definition };
}

/**
 * The nearest boundary event, or start event of an event sub-process, that catches what comes out of
 * a node. The search ends at the top of the node's process.
 */
export function catcherOf({ definition }: Thrown, from: FlowNode): FlowNode | undefined {
  for (let node: FlowNode | undefined = from; node; node = node.parent.owner) {
    // What an event sub-process throws leaves its scope: its siblings do not see it.
    const catcher =
      bestMatch(definition, node.boundaries) ??
      (node.isEventSubProcess ? undefined : bestMatch(definition, triggersIn(node.parent)));
    if (catcher) return catcher;
  }
  return undefined;
}

const triggerLists = new WeakMap<Scope, FlowNode[]>();

/** The start events of a scope's own event sub-processes. */
export function triggersIn(scope: Scope): FlowNode[] {
  let triggers = triggerLists.get(scope);
  if (!triggers) {
    triggers = scope.nodes.filter((node) => node.isEventSubProcess).flatMap(triggersOf);
    triggerLists.set(scope, triggers);
  }
  return triggers;
}

/** A code that the engine computes at run time may turn out to be any code. */
const EXPRESSION = /^\s*=|[$#]\{/;

function bestMatch({ kind, code }: EventDefinition, catchers: readonly FlowNode[]): FlowNode | undefined {
  const catching = (matches: (caught: string | undefined) => boolean): FlowNode | undefined =>
    catchers.find(({ events }) => events.some((event) => event.kind === kind && matches(event.code)));
  return (
    catching((caught) => caught === code) ??
    catching((caught) => caught === undefined || EXPRESSION.test(caught) || EXPRESSION.test(code ?? ""))
  );
}

/** Whether catching it ends the scopes that it leaves. Only an escalation can let them go on. */
export function interrupts(thrown: Thrown, catcher: FlowNode | undefined): boolean {
  return thrown.definition.kind !== "escalation" || (catcher?.interrupting ?? false);
}
