import type { BpmnDefinitions, FlowNode, SequenceFlow } from "../formats/bpmn/model.js";
import { isUndrawn, originalOf } from "../formats/bpmn/odd-flows.js";
import { nodesIn, scopesIn } from "../formats/bpmn/structure.js";
import type { XmlDocument } from "../xml/document.js";
import type { Deletion, Plan } from "./change.js";
import { isRuledOut, objectionTo } from "./evidence.js";
import { gatewayPlans } from "./plans.js";
import type { Blame } from "./verify.js";

export interface Candidate {
  readonly plan: Plan;
  /** What in the model speaks against it. */
  readonly objection?: string;
}

/** The changes to one file that may remove a finding. */
export class Candidates {
  private readonly nodes: ReadonlyMap<string, FlowNode>;
  private readonly flows: ReadonlyMap<string, SequenceFlow>;

  constructor(
    private readonly document: XmlDocument,
    { processes }: BpmnDefinitions,
  ) {
    this.nodes = new Map(processes.flatMap(nodesIn).map((node) => [node.id, node]));
    this.flows = new Map(
      processes.flatMap(scopesIn).flatMap(({ flows }) => flows.map((flow) => [flow.id, flow])),
    );
  }

  nodeOf({ element }: Blame): FlowNode | undefined {
    return this.nodes.get(element ?? "");
  }

  /** Those worth a check, best first. */
  for(finding: Blame): Candidate[] {
    const node = this.nodeOf(finding);
    if (!node) return [];
    const related = finding.related.flatMap(({ element }) => this.nodes.get(element) ?? []);
    const plans = gatewayPlans(finding.rule, node, related);
    if (!plans) return [];
    const split = finding.rule === "lack-of-synchronization" ? related.at(0) : undefined;
    const suspects = new Set([
      ...finding.related.flatMap(({ element }) => this.flows.get(element) ?? []),
      ...node.incoming,
      ...(related.at(0) ?? node).outgoing,
    ]);
    return [...this.deletions(suspects), ...plans]
      .filter((plan) => !isRuledOut(plan))
      .map((plan) => ({ plan, objection: objectionTo(plan, split, this.document) }))
      .sort((a, b) => Number(!!a.objection) - Number(!!b.objection));
  }

  /** All copies go together. Of two equal flows, the one that the diagram shows is kept. */
  private deletions(suspects: Iterable<SequenceFlow>): Plan[] {
    const isDrawn = (flow: SequenceFlow): boolean => !isUndrawn(flow, this.document);
    const copies = new Set<SequenceFlow>();
    const undrawn: SequenceFlow[] = [];
    for (const flow of suspects) {
      const original = originalOf(flow);
      if (original)
        copies.add(isDrawn(flow) && !isDrawn(original) && !copies.has(original) ? original : flow);
      // A flow without which the diagram would show a gap is needed, and only its line is missing.
      else if (!isDrawn(flow) && flow.source.outgoing.some(isDrawn) && flow.target.incoming.some(isDrawn))
        undrawn.push(flow);
    }
    const deletion =
      (oddity: Deletion["oddity"]) =>
      (flow: SequenceFlow): Deletion => ({ kind: "delete", node: flow.target, flow, oddity });
    return [
      [...copies].map(deletion("doubled")),
      ...undrawn.filter((flow) => !copies.has(flow)).map((flow) => [deletion("undrawn")(flow)]),
    ].filter((plan) => plan.length > 0);
  }
}
