import { strongComponents } from "../../../analysis/search/components.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { nodesIn } from "../../../formats/bpmn/structure.js";
import { quoteAll } from "../../../model/draft.js";
import { groupBy, memoized } from "../../../util/collections.js";
import { startEventsOf } from "../parts.js";
import type { Deployment, Refusal } from "../refusal.js";

const IDLE_ACTIVITY = /^(task|manualTask|callActivity)$/;
const PASSED_AT_ONCE = /^((exclusive|inclusive|parallel)Gateway|startEvent|endEvent|subProcess)$/;

export const LOOP_WITHOUT_WAIT: Refusal<FlowNode> = {
  id: "loop-without-wait",
  engines: {
    camunda8:
      "It refuses such a loop, even one with an exit, unless a feature flag of the broker turns that test off.",
  },
  find(node, deployment) {
    const activities = idleLoopsOf(deployment).get(node);
    return (
      activities && {
        at: node,
        cause: `nothing waits in the loop through ${quoteAll(activities)}`,
        fix: "Put a service task, a user task or a timer in the loop.",
      }
    );
  },
};

/** The activities of each loop that the engine would run through without a pause, under the first of them. */
const idleLoopsOf = memoized(({ file, engine }: Deployment): Map<FlowNode, FlowNode[]> => {
  const processes = file.definitions.processes.filter((process) => process.engine.name === engine);
  const nodes = processes
    .flatMap(nodesIn)
    .filter(
      ({ xml, events }) =>
        IDLE_ACTIVITY.test(xml.name) || (PASSED_AT_ONCE.test(xml.name) && events.length === 0),
    );
  const numbers = new Map(nodes.map((node, index) => [node, index]));
  const starts = new Map(processes.map((process) => [process.element.id, startEventsOf(process)]));
  const next = (node: FlowNode): readonly FlowNode[] => {
    if (node.body) return startEventsOf(node.body);
    // The engine follows a call into a process of the same file, and never back out.
    if (node.kind === "callActivity") return starts.get(node.calledElement ?? "") ?? [];
    const flows = node.outgoing.length > 0 ? node.outgoing : (node.parent.owner?.outgoing ?? []);
    return flows.map(({ target }) => target);
  };
  const targets = nodes.map((node) => next(node).flatMap((other) => numbers.get(other) ?? []));
  const { of } = strongComponents({
    size: nodes.length,
    degree: (index) => targets[index].length,
    target: (index, nth) => targets[index][nth],
  });
  const looping = [...nodes.keys()].filter(
    (index) =>
      IDLE_ACTIVITY.test(nodes[index].xml.name) && targets[index].some((other) => of[other] === of[index]),
  );
  const loops = [...groupBy(looping, (index) => of[index]).values()];
  return new Map(loops.map((loop) => [nodes[loop[0]], loop.map((index) => nodes[index])]));
});
