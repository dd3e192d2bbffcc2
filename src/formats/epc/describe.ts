import { reachable } from "../../net/graph.js";
import { quote } from "../../xml/elements.js";
import { isConnector, sourcesOf, targetsOf, type ChainNode } from "./model.js";

/** What tools write as the name of every connector of a kind: "x", "∧", "OR", "XOR-Regel". */
const KIND_AS_NAME =
  /^(?:[^\p{L}\p{N}]+|[xv]|(?:x?or|and|und|oder)(?:[- ]?(?:regel|rule|connector|split|join))?)$/iu;

/** Lets messages name each connector that has no name of its own by the step next to it. */
export function describeConnectors(nodes: Iterable<ChainNode>): void {
  for (const node of nodes) {
    if (!isConnector(node)) continue;
    const label = node.label && !KIND_AS_NAME.test(node.label) ? node.label : undefined;
    Object.assign(node, { label, describe: label ? undefined : () => describe(node) });
  }
}

function describe(node: ChainNode): string {
  const kind = `${node.kind.toUpperCase()} connector`;
  const [side, next] =
    node.incoming.length > 1 ? (["before", targetsOf] as const) : (["after", sourcesOf] as const);
  const near = reachable([node], (each) => (isConnector(each) ? next(each) : []));
  const step = [...near].find((each) => !isConnector(each));
  return step ? `${kind} ${side} ${quote(step)}` : `${kind} ${quote(node.id)}`;
}
