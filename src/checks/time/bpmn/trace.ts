import { formatCount } from "../../../xml/limits.js";
import type { Visit } from "../analysis/durations.js";
import { traceOf, type DraftStep } from "../../../net/trace.js";
import type { SourceElement } from "../../../xml/document.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { clearsScope, isGateway } from "../../../formats/bpmn/structure.js";

export interface TimedStep extends DraftStep {
  readonly at: FlowNode;
  /** In seconds from the start of the case. */
  readonly time: number;
}

function isNode(element: SourceElement): element is FlowNode {
  return "kind" in element;
}

export function nodesAmong(visits: readonly Visit[]): FlowNode[] {
  return visits.map(({ at }) => at).filter(isNode);
}

/** The nodes of a case as they complete, with the seconds before each. `unit` is in milliseconds. */
export function timedSteps(visits: readonly Visit[], unit: number): TimedStep[] {
  const seconds = (time: number): number => (time * unit) / 1000;
  const marked = new Set<SequenceFlow>();
  const latest = new Map<FlowNode, SequenceFlow[]>();
  let skippedRounds = 0;
  const passages = visits.flatMap(({ at, time, skipped = 0 }) => {
    skippedRounds += skipped;
    if (isNode(at)) {
      const taken = flowsTakenBy(at, marked);
      for (const flow of taken) marked.delete(flow);
      const put: SequenceFlow[] = [];
      latest.set(at, put);
      // The note on left-out rounds belongs to the next step that is no gateway, since that one waited.
      const rounds = isGateway(at) ? 0 : skippedRounds;
      skippedRounds -= rounds;
      return { at, time, skipped: rounds, taken, put };
    }
    const flow = at as SequenceFlow;
    marked.add(flow);
    latest.get(flow.source)?.push(flow);
    return [];
  });
  return traceOf(passages, {
    idsOf: (flows: readonly SequenceFlow[]) => flows.map(({ id }) => id),
    stepOf: ({ at, time, skipped, put }, nth) => {
      const branch =
        put.length < at.outgoing.length ? put.flatMap(({ label }) => label ?? []).join(", ") : "";
      const note = skipped ? `after ${formatCount(skipped)} more rounds` : branch || undefined;
      const delay = seconds(time - (passages[nth - 1]?.time ?? 0));
      return { at, time: seconds(time), delay, note, quiet: isGateway(at) && !note };
    },
  });
}

/** A token is shown on the flow into a node until the node completes or is interrupted. */
function flowsTakenBy(node: FlowNode, marked: ReadonlySet<SequenceFlow>): SequenceFlow[] {
  const host = node.interrupting ? node.host : undefined;
  const { owner } = node.parent;
  const interruptsScope = node.kind === "start" && node.interrupting && owner?.isEventSubProcess;
  const cleared = clearsScope(node) ? node.parent : interruptsScope ? owner.parent : host?.body;
  const arrived = (host ?? node).incoming.filter((flow) => marked.has(flow));
  const joins = isGateway(node) && node.kind !== "exclusive" && node.kind !== "eventBased";
  const inside = cleared ? [...marked].filter((flow) => liesIn(flow, cleared)) : [];
  return [...new Set([...(joins ? arrived : arrived.slice(0, 1)), ...inside])];
}

function liesIn(flow: SequenceFlow, scope: Scope): boolean {
  let around: Scope | undefined = flow.source.parent;
  while (around && around !== scope) around = around.owner?.parent;
  return around === scope;
}
