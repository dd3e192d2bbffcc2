import type { FlowNode } from "../../../formats/bpmn/model.js";
import { localPart } from "../../../formats/bpmn/read/references.js";
import { processOf, scopesIn } from "../../../formats/bpmn/structure.js";
import { quote } from "../../../model/draft.js";
import { memoized } from "../../../util/collections.js";
import { definitionOf, hasVendorAttribute, named, referenceTo, type DeclaredKind } from "../parts.js";
import { FROM_SOURCE, type Deployment, type Fault, type Refusal } from "../refusal.js";

/** The messages, signals, errors, escalations and activities that events name. */
export const REFERENCE_REFUSALS: readonly Refusal<FlowNode>[] = [
  {
    id: "no-message",
    engines: { camunda7: FROM_SOURCE, camunda8: true, flowable: true },
    find: (node, deployment) =>
      !isThrow(node) &&
      (node.kind !== "task" || deployment.engine === "camunda8") &&
      undeclared("message", node, deployment),
  },
  {
    id: "message-without-name",
    engines: { camunda7: true, camunda8: true },
    find: (node, deployment) => !isThrow(node) && withoutKey("message", "name", node, deployment),
  },
  {
    id: "start-message-is-expression",
    engines: { camunda7: true },
    find: (node, { roots }) =>
      node.kind === "start" &&
      !node.parent.owner &&
      /(?<!\\)[$#]\{/.test(referenceTo("message", node, roots)?.key ?? "") && {
        at: node,
        cause: `the name of the message that starts ${quote(node)} is an expression`,
        fix: "Give it a fixed name: no case has variables yet.",
      },
  },
  {
    id: "no-signal",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find: (node, deployment) => undeclared("signal", node, deployment),
  },
  {
    id: "signal-without-name",
    engines: { camunda8: true },
    find: (node, deployment) => withoutKey("signal", "name", node, deployment),
  },
  {
    id: "no-error-code",
    engines: { camunda7: true, camunda8: true },
    find(node, deployment) {
      if (node.kind !== "end") return undefined;
      // Camunda 7 takes a reference to no declared error for the code itself.
      const isCode = deployment.engine === "camunda7" && referenceTo("error", node, deployment.roots)?.id;
      return (
        (!isCode && undeclared("error", node, deployment)) || withoutKey("error", "code", node, deployment)
      );
    },
  },
  {
    id: "no-escalation-code",
    engines: { camunda7: true, camunda8: true },
    find: (node, deployment) =>
      isThrow(node)
        ? (undeclared("escalation", node, deployment) ?? withoutKey("escalation", "code", node, deployment))
        : !!referenceTo("escalation", node, deployment.roots)?.id &&
          undeclared("escalation", node, deployment),
  },
  {
    id: "caught-code-is-expression",
    engines: { camunda8: true },
    find: (node, { roots }) =>
      !isThrow(node) &&
      (["error", "escalation"] as const).some((kind) =>
        referenceTo(kind, node, roots)?.key?.startsWith("="),
      ) && {
        at: node,
        cause: `the code that ${named(node)} catches is an expression`,
        fix: "Give it a fixed code, or none to catch all.",
      },
  },
  {
    id: "compensated-activity-elsewhere",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find(node, { roots, engine }) {
      const id = isThrow(node) && definitionOf(node, "compensate", roots)?.attributes.activityRef;
      if (!id) return undefined;
      const { owner } = node.parent;
      const near = owner?.isEventSubProcess ? [node.parent, owner.parent] : [node.parent];
      const scopes = engine === "flowable" ? scopesIn(processOf(node.parent)) : near;
      return (
        !scopes.some((scope) => idsIn(scope).has(localPart(id))) && {
          at: node,
          cause: `${named(node)} compensates ${quote(id)}, which is not in the same process or sub-process`,
          fix: "Choose an activity beside it, or none to compensate all.",
        }
      );
    },
  },
];

const idsIn = memoized(({ nodes }: FlowNode["parent"]) => new Set(nodes.map(({ id }) => id)));

function isThrow({ kind }: FlowNode): boolean {
  return kind === "throw" || kind === "end";
}

function undeclared(kind: DeclaredKind, node: FlowNode, { roots }: Deployment): Fault | undefined {
  const reference = referenceTo(kind, node, roots);
  if (!reference || reference.declared) return undefined;
  // Flowable can also name a message or signal by an expression, or directly.
  if (hasVendorAttribute(reference.definition, /^(message|signal)(Expression|Name)$/)) return undefined;
  const cause = reference.id
    ? `${named(node)} names the ${kind} ${quote(reference.id)}, which the file does not declare`
    : `${named(node)} names no ${kind}`;
  return { at: node, cause, fix: `Choose or create the ${kind} in its properties.` };
}

function withoutKey(
  kind: DeclaredKind,
  key: string,
  node: FlowNode,
  { roots }: Deployment,
): Fault | undefined {
  const reference = referenceTo(kind, node, roots);
  if (!reference?.declared || reference.key) return undefined;
  return { at: node, cause: `the ${kind} of ${named(node)} has no ${key}`, fix: "Give it one." };
}
