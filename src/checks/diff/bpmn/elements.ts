import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { isGateway, nodesIn, scopesIn } from "../../../formats/bpmn/structure.js";
import { groupBy } from "../../../util/collections.js";
import { both, type Pair } from "../analysis/labelled-net.js";
import type { Matching } from "../matching.js";
import { pairBy, type Pairing } from "../pairing.js";
import { signatureOf } from "../properties/property.js";
import type { NodeProperties } from "./node-properties.js";
import { isStep } from "./steps.js";

/** Which nodes and flows of two versions of a process are the same. */
export class ElementPairs {
  readonly nodes: Pairing<FlowNode>;
  readonly flows: Pairing<SequenceFlow>;
  /** A step that only one version has twice, with its original in the other. */
  readonly copies: Pair<FlowNode>[] = [];
  private readonly twins = new Map<FlowNode, FlowNode>();
  private readonly numbers = new Map<FlowNode, number>();
  private readonly pairs: Pair<FlowNode>[] = [];

  constructor(
    processes: Pair<Scope>,
    readonly matching: Matching,
    readonly properties: Pair<NodeProperties>,
  ) {
    const nodes = both(processes, nodesIn);
    const isOld = new Set(nodes[0]);
    const settingsOf = (node: FlowNode): string => signatureOf(properties[isOld.has(node) ? 0 : 1].of(node));
    const pairRest = (
      wanted: (node: FlowNode) => boolean,
      key: (node: FlowNode) => string | undefined,
    ): void => {
      const left = both(nodes, (list) => list.filter((node) => wanted(node) && !this.twins.has(node)));
      const keyOf = (node: FlowNode): string | undefined => key(node) && `${this.sortOf(node)} ${key(node)}`;
      for (const pair of pairBy(left, keyOf).pairs) this.join(pair);
    };
    const isOther = (node: FlowNode): boolean => !isStep(node);
    pairRest(isStep, ({ id }) => id);
    pairRest(isStep, settingsOf);
    pairRest(isStep, () => "any");
    if (!matching.hasNewIds) pairRest(isOther, ({ id, label }) => JSON.stringify([id, label]));
    if (!matching.hasNewIds) pairRest(isOther, ({ id }) => id);
    pairRest(isOther, ({ label }) => label);
    pairRest(isOther, settingsOf);
    this.pairNeighbours();
    pairRest(isOther, ({ id }) => id);

    const rest = both(nodes, (list) => list.filter((node) => !this.twins.has(node)));
    const originals = groupBy(this.pairs, ([node]) => matching.letters.get(node));
    rest.forEach((list, side) => {
      for (const node of list.filter(isStep)) {
        const original = originals.get(matching.letters.get(node))?.[0][1 - side];
        if (original) this.copies.push(side === 0 ? [node, original] : [original, node]);
      }
    });
    this.nodes = { pairs: this.pairs, rest };
    const ends = ({ source, target }: SequenceFlow): string | undefined =>
      this.twins.has(source) && this.twins.has(target)
        ? `${this.numbers.get(source)} ${this.numbers.get(target)}`
        : undefined;
    this.flows = pairBy(
      both(processes, (process) => scopesIn(process).flatMap(({ flows }) => flows)),
      (flow) => ends(flow) && `${ends(flow)} ${flow.id}`,
      ends,
      ({ id }) => id,
    );
  }

  twinOf(node: FlowNode): FlowNode | undefined {
    return this.twins.get(node);
  }

  /** Equal for lists of the same steps, in either version. All ends count as one. */
  keyOf(steps: readonly FlowNode[]): string {
    return String([...new Set(steps.map((step) => this.matching.letters.get(step) ?? -1))].sort());
  }

  /** Only nodes of one sort can be the same. */
  private sortOf(node: FlowNode): string {
    if (isStep(node)) return `step ${this.matching.letters.get(node)}`;
    return isGateway(node) ? "gateway" : node.body ? "scope" : node.kind;
  }

  private join([before, after]: Pair<FlowNode>): void {
    this.twins.set(before, after).set(after, before);
    this.numbers.set(before, this.pairs.length).set(after, this.pairs.length);
    this.pairs.push([before, after]);
  }

  /** A node with a new id and no label is known by its place beside one that is paired. */
  private pairNeighbours(): void {
    const directions = [
      (node: FlowNode) => node.outgoing.map(({ target }) => target),
      (node: FlowNode) => node.incoming.map(({ source }) => source),
      ({ parent: { owner } }: FlowNode) => (owner ? [owner] : []),
    ];
    for (const pair of this.pairs)
      for (const neighboursOf of directions) {
        const [before, after] = both(pair, (node) =>
          groupBy(new Set(neighboursOf(node).filter((each) => !this.twins.has(each))), (each) =>
            this.sortOf(each),
          ),
        );
        for (const [sort, ours] of before)
          if (ours.length === 1 && after.get(sort)?.length === 1) this.join([ours[0], after.get(sort)![0]]);
      }
  }
}
