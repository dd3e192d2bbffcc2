import type { EventKind, FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { hasEvent, triggersOf } from "../../../formats/bpmn/structure.js";
import { quote } from "../../../model/draft.js";
import { groupBy, memoized } from "../../../util/collections.js";
import { childNamed } from "../../../xml/elements.js";
import { definitionOf, referenceTo, startEventsOf, type DeclaredKind } from "../parts.js";
import { FROM_SOURCE, type Deployment, type Fault, type Refusal } from "../refusal.js";

/** Two events that wait for the same thing at the same place. */
export const CATCHER_REFUSALS: readonly Refusal<Scope>[] = [
  {
    id: "message-caught-twice",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find: (scope, deployment) =>
      deployment.engine === "flowable"
        ? [
            ...repeats(
              boundariesIn(scope),
              (node) => referenceTo("message", node, deployment.roots)?.id,
              (id) => `the message ${quote(id)}`,
            ),
            ...sameKey("message", scope.owner ? [] : [startEventsOf(scope)], deployment),
          ]
        : sameKey("message", rivalsIn(scope), deployment),
  },
  {
    id: "message-starts-two-processes",
    engines: { camunda7: FROM_SOURCE, flowable: FROM_SOURCE },
    find(scope, deployment) {
      if (scope.owner || deployment.file.definitions.processes.length < 2) return undefined;
      return startEventsOf(scope).flatMap((at) => {
        const name = referenceTo("message", at, deployment.roots)?.key;
        const first = name ? startsByMessage(deployment).get(name)?.[0] : undefined;
        if (!name || !first || first.parent === scope) return [];
        return {
          at,
          cause: `the message ${quote(name)} starts both ${quote(first.parent.element)} and ${quote(scope.element)}`,
          fix: "Give each process a message of its own, or start both by a signal.",
          related: [{ at: first, message: "This is the other." }],
        };
      });
    },
  },
  {
    id: "condition-starts-twice",
    engines: { camunda7: true },
    find: (scope, { roots }) =>
      repeats(
        scope.owner ? [] : [startEventsOf(scope)],
        (node) => childNamed(definitionOf(node, "conditional", roots), "condition")?.text.trim() || undefined,
        (text) => `the condition ${quote(text)}`,
      ),
  },
  {
    id: "signal-caught-twice",
    engines: { camunda7: true, camunda8: true },
    find: (scope, deployment) => sameKey("signal", rivalsIn(scope), deployment),
  },
  {
    id: "error-caught-twice",
    engines: { camunda8: true },
    find: (scope, deployment) => sameKey("error", rivalsIn(scope), deployment),
  },
  {
    id: "escalation-caught-twice",
    engines: { camunda7: true, camunda8: true },
    find: (scope, deployment) => sameKey("escalation", rivalsIn(scope), deployment),
  },
  {
    id: "escalation-beside-catch-all",
    engines: { camunda7: true },
    find: (scope, { roots }) =>
      rivalsIn(scope).flatMap((rivals) => {
        const catchers = rivals.filter((node) => hasEvent(node, "escalation"));
        const hasCode = (node: FlowNode): boolean => !!referenceTo("escalation", node, roots)?.key;
        const [some, all] = [catchers.find(hasCode), catchers.find((node) => !hasCode(node))];
        if (!some || !all) return [];
        return {
          at: all,
          cause: `${quote(all)} catches every escalation, also the one that ${quote(some)} waits for`,
          fix: "Give each its own escalation code.",
          related: [{ at: some, message: "This one has a code." }],
        };
      }),
  },
  {
    id: "cancel-caught-twice",
    engines: { camunda7: true, flowable: true },
    find: twiceOnOneActivity("cancel"),
  },
  {
    id: "compensated-twice",
    engines: { camunda7: true, flowable: true },
    find: twiceOnOneActivity("compensate"),
  },
];

const startsByMessage = memoized(({ file, engine, roots }: Deployment) =>
  groupBy(
    file.definitions.processes.filter((process) => process.engine.name === engine).flatMap(startEventsOf),
    (start) => referenceTo("message", start, roots)?.key,
  ),
);

function boundariesIn({ nodes }: Scope): (readonly FlowNode[])[] {
  return nodes.map(({ boundaries }) => boundaries).filter(({ length }) => length > 1);
}

/** The groups of events that wait together. A repeated receive task waits in a scope of its own. */
const rivalsIn = memoized((scope: Scope): (readonly FlowNode[])[] =>
  [
    scope.owner ? [] : startEventsOf(scope),
    scope.nodes.filter(({ isEventSubProcess }) => isEventSubProcess).flatMap(triggersOf),
    ...scope.nodes.map((node) => {
      if (node.kind === "eventBased")
        return [...new Set(node.outgoing.map(({ target }) => target))].filter(({ kind }) => kind === "catch");
      return node.xml.name === "receiveTask" && !node.repeats ? [node, ...node.boundaries] : node.boundaries;
    }),
  ].filter(({ length }) => length > 1),
);

function sameKey(
  kind: DeclaredKind,
  groups: readonly (readonly FlowNode[])[],
  { roots }: Deployment,
): Fault[] {
  const keyOf = (node: FlowNode): string | undefined => {
    const reference = referenceTo(kind, node, roots);
    if (reference?.key) return reference.key;
    return reference && !reference.id && (kind === "error" || kind === "escalation") ? "" : undefined;
  };
  return repeats(groups, keyOf, (key) => (key ? `the ${kind} ${quote(key)}` : `any ${kind}`));
}

function twiceOnOneActivity(kind: EventKind): (scope: Scope) => Fault[] {
  return (scope) =>
    repeats(
      boundariesIn(scope),
      (node) => (hasEvent(node, kind) ? kind : undefined),
      () => (kind === "cancel" ? "the cancellation" : "compensation"),
    );
}

function repeats(
  groups: readonly (readonly FlowNode[])[],
  keyOf: (node: FlowNode) => string | undefined,
  inWords: (key: string) => string,
): Fault[] {
  return groups.flatMap((group) =>
    [...groupBy(group, keyOf)].flatMap(([key, nodes]) =>
      key === undefined || nodes.length < 2
        ? []
        : {
            at: nodes[1],
            cause: `${quote(nodes[0])} and ${quote(nodes[1])} wait for ${inWords(key)} at the same time`,
            fix: "Keep one, and split the flow after it.",
            related: [{ at: nodes[0], message: "This is the other." }],
          },
    ),
  );
}
