import type { Budget } from "../../analysis/budget.js";
import { addTo } from "./analysis/labelled-net.js";
import { catcherOf, interrupts, thrownBy } from "../../formats/bpmn/catching.js";
import type { FlowNode, Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { isAdHoc, startsOf } from "../../formats/bpmn/structure.js";

const WORK_PER_STEP = 60;

/** A way for a token to go, as the flows on it that depend on a condition, from the last one back. */
export interface Route {
  readonly flow?: SequenceFlow;
  readonly before?: Route;
  readonly length: number;
  /** Equal for routes with the same conditions, in either version. */
  readonly signature: number;
}

const UNCONDITIONAL: Route = { length: 0, signature: 0 };

/** From the first to the last. */
export function flowsOf(route: Route): SequenceFlow[] {
  const flows: SequenceFlow[] = [];
  for (let at: Route | undefined = route; at?.flow; at = at.before) flows.push(at.flow);
  return flows.reverse();
}

/** Follows tokens through gateways, events and the borders of sub-processes. */
export class RouteFinder {
  private readonly signatures = new Map<string, number>();

  constructor(
    /** A number that is equal for equal conditions; undefined for a flow that needs none. */
    private readonly conditionOf: (flow: SequenceFlow) => number | undefined,
    private readonly stopsAt: (node: FlowNode) => boolean,
    private readonly budget: Budget,
  ) {}

  /**
   * The routes to each next stop, and to each last node of the process, for a token that leaves the nodes or
   * enters the scope. Undefined when there are too many.
   */
  from(origin: readonly FlowNode[] | Scope): Map<FlowNode, Route[]> | undefined {
    const found = new Map<FlowNode, Route[]>();
    const leaving: [FlowNode, Route][] = [];
    const seen = new Map<FlowNode, Set<number>>();
    const leave = (node: FlowNode, route: Route): void => {
      const known = seen.get(node) ?? new Set();
      // A loop with no task in it only adds conditions to a route that is known.
      if (known.has(route.signature) || (known.size > 0 && this.passes(route, node))) return;
      seen.set(node, known.add(route.signature));
      leaving.push([node, route]);
    };
    const enter = (nodes: readonly FlowNode[], route: Route): void => {
      const entering = [...nodes];
      for (const node of entering) {
        if (this.stopsAt(node)) addTo(found, node, route);
        else if (!node.body?.nodes.length) leave(node, route);
        else {
          for (const start of firstNodesOf(node.body)) entering.push(start);
          if (isAdHoc(node.body)) leave(node, route);
        }
      }
    };
    if ("nodes" in origin) enter(firstNodesOf(origin), UNCONDITIONAL);
    else for (const node of origin) leave(node, UNCONDITIONAL);

    for (const [node, route] of leaving) {
      if (!this.budget.work(WORK_PER_STEP * (1 + node.outgoing.length))) return undefined;
      for (const flow of node.outgoing) enter([flow.target], this.extended(route, flow));
      enter(node.linkTargets, route);
      const thrown = thrownBy(node);
      const catcher = thrown && catcherOf(thrown, node);
      if (catcher) leave(catcher, route);
      if (node.outgoing.length + node.linkTargets.length > 0) continue;
      const { owner } = node.parent;
      if (!owner || node.kind === "end") addTo(found, node, route);
      if (owner && !(thrown && interrupts(thrown, catcher))) leave(owner, route);
    }
    return found;
  }

  private passes(route: Route, node: FlowNode): boolean {
    this.budget.work(route.length);
    return flowsOf(route).some(({ source }) => source === node);
  }

  private extended(before: Route, flow: SequenceFlow): Route {
    const condition = this.conditionOf(flow);
    if (condition === undefined) return before;
    const key = `${before.signature} ${condition}`;
    if (!this.signatures.has(key)) this.signatures.set(key, this.signatures.size + 1);
    return { flow, before, length: before.length + 1, signature: this.signatures.get(key) as number };
  }
}

function firstNodesOf(scope: Scope): readonly FlowNode[] {
  return isAdHoc(scope)
    ? scope.nodes.filter(({ incoming }) => incoming.length === 0)
    : startsOf(scope).flat();
}
