import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { hasEvent, nodesIn, processOf } from "../../../formats/bpmn/structure.js";
import { quote } from "../../../model/draft.js";
import { cached, groupBy, memoized } from "../../../util/collections.js";
import { definitionOf } from "../parts.js";
import type { Deployment, Refusal } from "../refusal.js";
import { quoteAs } from "../../../xml/elements.js";

/** Engines match links by the exact name of their definitions, whatever the labels say. */
export const LINK_REFUSALS: readonly Refusal<FlowNode>[] = [
  {
    id: "link-caught-twice",
    engines: { camunda7: true, camunda8: true, jbpm: true },
    find(node, deployment) {
      const name = node.kind === "catch" ? linkNameOf(node, deployment) : undefined;
      if (name === undefined || (name === "" && deployment.engine !== "camunda7")) return undefined;
      const [first] = catchesNamed(name, node, deployment);
      return (
        first !== node && {
          at: node,
          cause: `two link catch events ${name ? `have the link name ${quote(name)}` : "have no link name"}`,
          fix: "Give each pair of links a name of its own, also across sub-processes.",
          related: [{ at: first, message: "This is the other." }],
        }
      );
    },
  },
  {
    id: "link-without-name",
    engines: { camunda8: true },
    find: (node, deployment) =>
      hasEvent(node, "link") &&
      !linkNameOf(node, deployment) && {
        at: node,
        cause: `${quoteAs("link", node)} has no link name`,
        fix: "Set the name in its properties; the label does not count.",
      },
  },
  {
    id: "link-names-differ",
    engines: { camunda7: true, camunda8: true },
    find(node, deployment) {
      // A link with no likely catch at all is a broken reference.
      const name = node.linkTargets.length > 0 && node.incoming.length > 0 && linkNameOf(node, deployment);
      return (
        !!name &&
        catchesNamed(name, node, deployment).length === 0 && {
          at: node,
          cause: `no link catch event has exactly the link name ${quote(name)}`,
          fix: `Give ${quote(node.linkTargets[0])} the same name, letter for letter and space for space.`,
          related: [{ at: node.linkTargets[0], message: "This one seems to be meant." }],
        }
      );
    },
  },
];

function linkNameOf(node: FlowNode, { roots }: Deployment): string | undefined {
  return definitionOf(node, "link", roots)?.attributes.name;
}

const catchesOf = memoized<Deployment, Map<Scope | undefined, Map<string | undefined, FlowNode[]>>>(
  () => new Map(),
);

/** A link name holds in the whole file in Camunda 7, in a process in Camunda 8, and in one scope in jBPM. */
function catchesNamed(name: string, { parent }: FlowNode, deployment: Deployment): FlowNode[] {
  const { engine, file } = deployment;
  const scope = engine === "camunda7" ? undefined : engine === "camunda8" ? processOf(parent) : parent;
  const byName = cached(catchesOf(deployment), scope, () => {
    const tops = scope ? [scope] : file.definitions.processes.filter((each) => each.engine.name === engine);
    const nodes = engine === "jbpm" ? parent.nodes : tops.flatMap(nodesIn);
    return groupBy(
      nodes.filter(({ kind }) => kind === "catch"),
      (node) => linkNameOf(node, deployment),
    );
  });
  return byName.get(name) ?? [];
}
