import type { SourceElement } from "../../xml/document.js";
import { quote } from "../../xml/elements.js";
import type { FlowNode, Scope, SequenceFlow } from "./model.js";
import { scopesIn } from "./structure.js";

/** What modellers make up: Gateway_1mfoqdt, sid-4F2A…, _8E1B, usertask3. An id that a person chose says more than a description. */
const GENERATED_ID = /\d.*[_-]|[_-].*\d|[\da-f]{12}|(?:gateway|task|event|activity|process|flow)\d+$/i;
/** A label with more nodes in between is of no help in finding the element. */
const ORDINALS = ["", "second ", "third ", "fourth ", "fifth "];
/** The search for a label stops at wide gateways, where it would take long for each of the branches. */
const MOST_NEIGHBOURS = 100;

/** Lets messages describe each element that has neither a label nor a telling id. */
export function describeUnlabelled(processes: readonly Scope[]): void {
  const needs = ({ label, id }: SourceElement): boolean => label === undefined && GENERATED_ID.test(id);
  for (const { nodes, flows } of processes.flatMap(scopesIn)) {
    for (const node of nodes) if (needs(node)) Object.assign(node, { describe: once(describeNode, node) });
    for (const flow of flows) if (needs(flow)) Object.assign(flow, { describe: () => describeFlow(flow) });
  }
}

/** Each step of each run asks for the description. */
function once(describe: (node: FlowNode) => string, node: FlowNode): () => string {
  let text: string | undefined;
  return () => (text ??= describe(node));
}

function describeFlow({ source, target }: SequenceFlow): string {
  return target.describe && !source.describe
    ? `flow from ${quote(source)} to the ${kindOf(target)}`
    : `flow to ${quote(target)}`;
}

function describeNode(node: FlowNode): string {
  const kind = kindOf(node);
  if (node.host) return `${kind} on ${quote(node.host)}`;
  const after = nearestLabelled(node, (each) =>
    each.host ? [each.host] : each.incoming.slice(0, MOST_NEIGHBOURS).map(({ source }) => source),
  );
  const before = nearestLabelled(node, ({ outgoing }) =>
    outgoing.slice(0, MOST_NEIGHBOURS).map(({ target }) => target),
  );
  // A join comes after several elements, so what follows it tells more.
  const isJoin = node.incoming.length > 1;
  const isBefore = before && (!after || (isJoin && before.between.length <= after.between.length));
  const near = isBefore ? before : after;
  if (!near) return `${kind} ${quote(node.id)}`;
  const rank = ORDINALS[near.between.filter((other) => kindOf(other) === kind).length];
  return `${rank}${kind} ${isBefore ? "before" : "after"} ${quote(near.node)}`;
}

/** The nearest node that a reader can find by its name, and the nodes on the way there. */
function nearestLabelled(
  from: FlowNode,
  next: (node: FlowNode) => FlowNode[],
): { node: FlowNode; between: FlowNode[] } | undefined {
  const ways = new Map<FlowNode, FlowNode[]>([[from, []]]);
  for (const [node, between] of ways) {
    if (!node.describe) return { node, between };
    const longer = node === from ? [] : [...between, node];
    if (longer.length < ORDINALS.length && ways.size <= MOST_NEIGHBOURS)
      for (const other of next(node)) if (!ways.has(other)) ways.set(other, longer);
  }
  return undefined;
}

/** "parallel gateway", "user task", "timer boundary event". */
export function kindOf({ xml, events, isEventSubProcess }: FlowNode): string {
  if (isEventSubProcess) return "event sub-process";
  const words = xml.name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace("sub process", "sub-process")
    .replace("event based", "event-based")
    .replace("intermediate ", "");
  return events.length === 1 ? `${events[0].kind} ${words}` : words;
}
