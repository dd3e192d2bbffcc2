import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { isAdHoc, isCompensation } from "../../formats/bpmn/structure.js";
import { reachable } from "../../net/graph.js";
import type { Draft, DraftPlace } from "./draft.js";

/**
 * An event outside a scope does not excuse a fault inside it, but in a net it would be a way to finish. So
 * each run of a faulty scope may choose that no such event comes. Returns whether there was any.
 */
export function allowNoInterruption(draft: Draft, scope: Scope): boolean {
  const ready = draft.find(scope, "ready");
  const starts = [...draft.regionOf(scope)].filter(
    (place) =>
      place === ready ||
      (place.scope === scope && place.spot?.kind === "before" && place.spot.node.kind === "start"),
  );
  if (!ready) return false;
  const clearing = draft.remainingTransitions().filter((step) => step.aborts || step.reset.has(ready));
  const outside = clearing.filter(({ move }) => move && !runsIn(move.node, scope));
  if (outside.length === 0) return false;

  const calm = draft.addPlace({
    id: `${scope.element.id}_undisturbed`,
    scope,
    holds: "single",
    passive: true,
  });
  for (const start of starts) draft.add({ take: [start], put: [start, calm], inhibit: new Map([[calm, 1]]) });
  for (const step of outside) draft.change(step, { inhibit: new Map(step.inhibit).set(calm, 1) });
  const finishing = [...ready.watchers].filter(({ inhibit }) => inhibit.has(ready));
  for (const step of new Set([...finishing, ...clearing])) {
    if (!step.inhibit.has(calm)) draft.change(step, { reset: new Set(step.reset).add(calm) });
  }
  return true;
}

/** Whether the node is part of the scope's own flow, at any depth, and not of one of its event sub-processes. */
function runsIn(node: FlowNode, scope: Scope): boolean {
  let outermost: FlowNode | undefined = node;
  while (outermost && outermost.parent !== scope) outermost = outermost.parent.owner;
  return outermost !== undefined && !outermost.isEventSubProcess;
}

/** Two tokens on a flow are a fault of the diagram. Inhibitor and reset arcs would let the net finish anyway. */
export function stopAtTwoTokens(draft: Draft, place: DraftPlace): void {
  const reset = new Set(draft.remainingPlaces());
  const stuck = draft.addPlace({
    id: `${place.id}_twice`,
    label: "two tokens",
    scope: draft.process,
    holds: "single",
  });
  draft.add({ take: [place, place], put: [stuck], reset });
}

/** A node that nothing leads to has no step in the translation. It gets one that can never fire. */
export function addUnreachedNodes(draft: Draft, sink: DraftPlace): void {
  const translated = new Set(draft.remainingTransitions().map(({ move }) => move?.node));
  const flows = new Map(
    draft.remainingPlaces().map((place) => [place.spot?.kind === "flow" && place.spot.flow, place]),
  );
  const inFlow = (scope?: Scope): FlowNode[] => scope?.nodes.filter((node) => !isCompensation(node)) ?? [];
  for (const node of reachable(inFlow(draft.process), ({ body }) => inFlow(body))) {
    if (translated.has(node) || isAdHoc(node.parent)) continue;
    const before = draft.addPlace({ id: `${node.id}_unreached`, scope: node.parent, holds: "single" });
    const put = node.outgoing.flatMap((flow) => flows.get(flow) ?? []);
    draft.add({ move: { node, phase: "complete" }, take: [before], put: put.length > 0 ? put : [sink] });
  }
}
