import { reachable } from "../../net/graph.js";
import { flagOf } from "../../xml/elements.js";
import type { EventKind, FlowNode, Scope, SequenceFlow } from "./model.js";

export function hasEvent(node: FlowNode, kind: EventKind): boolean {
  return node.events.some((event) => event.kind === kind);
}

export function isActivity(node: FlowNode): boolean {
  return node.kind === "task" || node.kind === "subProcess" || node.kind === "callActivity";
}

const GATEWAYS = new Set(["exclusive", "eventBased", "parallel", "inclusive", "complex"]);

export function isGateway(node: FlowNode): boolean {
  return GATEWAYS.has(node.kind);
}

/** A gateway that waits for several of its incoming flows. */
export function isJoin({ kind, incoming }: FlowNode): boolean {
  return incoming.length > 1 && (kind === "parallel" || kind === "inclusive" || kind === "complex");
}

/** Whether running the node does anything besides moving its token. */
export function isWork(node: FlowNode): boolean {
  if (node.kind !== "end" && node.kind !== "throw") return !isGateway(node);
  return (["message", "signal", "escalation", "compensate", "link"] as const).some((kind) =>
    hasEvent(node, kind),
  );
}

export function isAdHoc(scope: Scope): boolean {
  return scope.owner ? scope.owner.xml.name === "adHocSubProcess" : startedByName(scope).length > 0;
}

/** The nodes without an incoming flow in a process that jBPM's `adHoc` attribute marks. */
function startedByName(scope: Scope): FlowNode[] {
  const isMarked = Object.entries(scope.element.xml.attributes).some(
    ([name, value]) => name.endsWith(":adHoc") && flagOf(value),
  );
  const isLoose = (node: FlowNode): boolean =>
    node.kind !== "start" && node.incoming.length === 0 && !isTriggered(node);
  return isMarked ? scope.nodes.filter(isLoose) : [];
}

/** Whether all that the file says about the scope was understood. Otherwise it is not judged. */
export function isWhole({ broken, unsupported, isIncomplete }: Scope): boolean {
  return broken.length + unsupported.length === 0 && !isIncomplete;
}

/** Runs only to undo finished work, outside the flow of the case. */
export function isCompensation(node: FlowNode): boolean {
  if (node.isEventSubProcess) return triggersOf(node).some((start) => hasEvent(start, "compensate"));
  if (node.kind === "boundary") return hasEvent(node, "compensate");
  return node.isCompensationHandler && node.incoming.length === 0;
}

/** The start events of an event sub-process. */
export function triggersOf(eventSubProcess: FlowNode): FlowNode[] {
  return eventSubProcess.body?.nodes.filter((node) => node.kind === "start") ?? [];
}

/** Whether a non-interrupting event fires at most once while its host is active. */
export function firesOnce(event: FlowNode): boolean {
  return (
    event.events.length > 0 &&
    event.events.every(
      ({ kind, timer }) =>
        kind === "timer" && (timer?.kind !== "cycle" || /^R1\//.test(timer.expression.trim())),
    )
  );
}

const CYCLE_COUNT = /^(?:[=$#{\s"']*R(\d+)\/|=\s*cycle\(\s*(\d+)\s*,)/;
const MAX_ROUNDS = 1000;

/** How often a non-interrupting event can fire while its host is active. */
export function roundsOf(event: FlowNode): number {
  if (firesOnce(event)) return 1;
  const timer = event.events.length === 1 ? event.events[0].timer : undefined;
  const match = timer && CYCLE_COUNT.exec(timer.expression);
  const rounds = Number(match?.at(1) ?? match?.at(2));
  return rounds >= 1 && rounds <= MAX_ROUNDS ? rounds : Infinity;
}

/** The ways to start a scope: alternatives, each a list of nodes that start together. */
export function startsOf(scope: Scope): FlowNode[][] {
  const unfed = scope.nodes.filter((node) => node.kind === "start" || node.incoming.length === 0);
  const explicit = unfed.filter(
    (node) => node.kind === "start" || node.xml.attributes.instantiate === "true",
  );
  const named = startedByName(scope);
  if (named.length > 0 || explicit.some((node) => node.kind === "start"))
    return [...new Set([...explicit, ...named])].map((node) => [node]);
  return [unfed.filter((node) => !isTriggered(node))];
}

function isTriggered(node: FlowNode): boolean {
  return (
    node.kind === "boundary" ||
    node.isEventSubProcess ||
    isCompensation(node) ||
    (node.kind === "catch" && hasEvent(node, "link"))
  );
}

/** Where a token can go from a node: along its flows, over a link, or to a boundary event. */
export function successorsOf(node: FlowNode): FlowNode[] {
  return [...node.outgoing.map((flow) => flow.target), ...node.linkTargets, ...node.boundaries];
}

/** The nodes that a token can reach without a non-interrupting event. */
export function mainNodesOf(scope: Scope): Set<FlowNode> {
  return reachable(startsOf(scope).flat(), (node) =>
    successorsOf(node).filter((next) => next.kind !== "boundary" || next.interrupting),
  );
}

/** An end event that clears its whole scope, so that no second token can follow the first. */
export function clearsScope(node: FlowNode): boolean {
  return (
    node.kind === "end" &&
    (hasEvent(node, "terminate") || hasEvent(node, "error") || hasEvent(node, "cancel"))
  );
}

/** The flows that lead through exclusive merges alone to an end event that clears the scope, or to an activity that needs several tokens. */
export function funnelsOf(scope: Scope): Set<SequenceFlow> {
  const last = scope.nodes
    .filter((node) => clearsScope(node) || (node.quantities?.start ?? 1) > 1)
    .flatMap((node) => node.incoming);
  return reachable(last, ({ source }) =>
    source.kind === "exclusive" && source.outgoing.length === 1 ? source.incoming : [],
  );
}

/** A scope and all scopes inside it, each before those it contains. */
export function scopesIn(scope: Scope): Scope[] {
  const scopes = [scope];
  for (const { nodes } of scopes) for (const { body } of nodes) if (body) scopes.push(body);
  return scopes;
}

export function nodesIn(scope: Scope): FlowNode[] {
  // Every check asks this, and `flatMap` takes several times as long.
  const all = scope.nodes.slice();
  for (const { body } of all) if (body) for (const node of body.nodes) all.push(node);
  return all;
}

export function processOf(scope: Scope): Scope {
  let top = scope;
  while (top.owner) top = top.owner.parent;
  return top;
}

export function hasConditions(process: Scope): boolean {
  return scopesIn(process).some(({ flows }) => flows.some(({ condition }) => condition));
}
