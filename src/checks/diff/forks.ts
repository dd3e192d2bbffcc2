import type { Budget } from "../../analysis/budget.js";
import { addTo, both, type Pair } from "./analysis/labelled-net.js";
import type { FlowNode, Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { numberElements, type Numbering } from "./matching.js";
import { RouteFinder, type Route } from "./routes.js";
import { isTask } from "../../formats/bpmn/behaviour.js";
import { groupBy } from "../../util/collections.js";

/** What a token can come to next, and the routes to it in each version. */
export interface Destination {
  /** In the new version, if that has a route to it. */
  readonly node: FlowNode;
  readonly routes: Pair<readonly Route[]>;
}

/** The destinations from one task, or one way to start, whose routes differ in their conditions. */
export type Fork = readonly Destination[];

/**
 * Compares where tokens can go after each task that both versions have. Gateways need not match: they may
 * have new ids, or be split up. Undefined when there are too many routes.
 */
export function changedForks(
  processes: Pair<Scope>,
  letters: Numbering,
  conditionOf: (flow: SequenceFlow) => number | undefined,
  budget: Budget,
): Fork[] | undefined {
  const nodes = both(processes, nodesIn);
  const taskKey = sharedKeys(
    both(nodes, (all) => all.filter((node) => letters.has(node))),
    letters,
    "task",
  );
  const events = both(nodes, (all) =>
    all.filter(({ kind }) => kind === "start" || kind === "boundary" || kind === "end"),
  );
  const eventKey = sharedKeys(events, numberElements(events), "event");
  const originKey = (node: FlowNode): string | undefined => {
    const { kind, host, parent } = node;
    if (taskKey(node)) return taskKey(node);
    if (kind === "boundary") return eventKey(node) ?? `boundary ${host && taskKey(host)}`;
    if (kind !== "start") return undefined;
    return parent.owner?.isEventSubProcess
      ? (eventKey(node) ?? "trigger")
      : parent.owner
        ? undefined
        : eventKey(node);
  };
  const destinationKey = (node: FlowNode): string => taskKey(node) ?? eventKey(node) ?? "end";

  const origins = both(nodes, (all) => groupBy(all.filter(originKey), originKey));
  const keys = new Set(origins.flatMap((byKey) => [...byKey.keys()]));
  const finder = new RouteFinder(conditionOf, (node) => taskKey(node) !== undefined, budget);
  const forks: Fork[] = [];
  for (const pair of [...[...keys].map((key) => both(origins, (byKey) => byKey.get(key) ?? [])), processes]) {
    const [before, after] = pair.map((origin) => finder.from(origin));
    if (!before || !after) return undefined;
    const fork = destinationsOf([before, after], destinationKey).filter(
      ({ node, routes }) =>
        differ(routes) &&
        (isTask(node) || taskKey(node) !== undefined || routes.every(({ length }) => length > 0)),
    );
    if (fork.length > 0) forks.push(fork);
  }
  return forks;
}

/** Gives a key to the nodes that both versions have. */
function sharedKeys(
  nodes: Pair<FlowNode[]>,
  numbers: Numbering,
  kind: string,
): (node: FlowNode) => string | undefined {
  const present = both(nodes, (list) => new Set(list.map((node) => numbers.get(node))));
  return (node) =>
    present.every((set) => set.has(numbers.get(node))) ? `${kind} ${numbers.get(node)}` : undefined;
}

function destinationsOf(
  found: Pair<Map<FlowNode, Route[]>>,
  keyOf: (node: FlowNode) => string,
): Destination[] {
  const nodes = new Map<string, FlowNode>();
  const routes = both(found, (byNode) => {
    const byKey = new Map<string, Route[]>();
    for (const [node, list] of byNode) {
      nodes.set(keyOf(node), node);
      for (const route of list) addTo(byKey, keyOf(node), route);
    }
    return byKey;
  });
  return [...nodes].map(([key, node]) => ({ node, routes: both(routes, (byKey) => byKey.get(key) ?? []) }));
}

function differ(routes: Pair<readonly Route[]>): boolean {
  const [before, after] = both(routes, (list) =>
    String([...new Set(list.map(({ signature }) => signature))].sort()),
  );
  return before !== after && routes.flat().some(({ length }) => length > 0);
}
