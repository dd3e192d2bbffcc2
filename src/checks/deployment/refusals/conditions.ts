import type { FlowNode, SequenceFlow } from "../../../formats/bpmn/model.js";
import type { EngineName } from "../../../formats/bpmn/profiles.js";
import { isWhole } from "../../../formats/bpmn/structure.js";
import { quoteAll } from "../../../model/draft.js";
import { childNamed } from "../../../xml/elements.js";
import { named } from "../parts.js";
import type { Fault, Refusal } from "../refusal.js";

/** Where a condition must stand, and where none may. What it says is left to `invalid-expression`. */
export const CONDITION_REFUSALS: readonly Refusal<FlowNode>[] = [
  {
    id: "missing-condition",
    engines: { camunda7: true, camunda8: true, jbpm: true },
    find(node, { engine }) {
      const isChoice = node.kind === "exclusive" || (node.kind === "inclusive" && engine !== "camunda7");
      if (!isChoice || node.outgoing.length < 2) return undefined;
      const bare = node.outgoing.filter((flow) => !flow.isDefault && !hasCondition(flow, engine));
      // Camunda 7 lets a single one stand in for the default.
      const allowed = engine === "camunda7" && !node.xml.attributes.default ? 1 : 0;
      return (
        bare.length > allowed &&
        aboutFlows(node, bare, "no condition", "Give a condition to every flow but the default.")
      );
    },
  },
  {
    id: "condition-on-only-flow",
    engines: { camunda7: true, flowable: true },
    find: (node, { engine }) =>
      node.kind === "exclusive" &&
      node.outgoing.length === 1 &&
      hasCondition(node.outgoing[0], engine) &&
      isWhole(node.parent) && {
        at: node,
        cause: `the only flow out of ${named(node)} has a condition`,
        fix: "Remove the condition, or add a flow for the other cases.",
      },
  },
  {
    id: "condition-on-default",
    engines: { camunda7: true, flowable: true },
    find: (node, { engine }) =>
      node.kind === "exclusive" &&
      node.outgoing.length > 1 &&
      node.outgoing.some((flow) => flow.isDefault && hasCondition(flow, engine)) && {
        at: node,
        cause: `the default flow of ${named(node)} has a condition`,
        fix: "Remove the condition, or make it an ordinary flow.",
      },
  },
  {
    id: "condition-without-choice",
    engines: { camunda8: true },
    find(node, { engine }) {
      if (node.kind === "exclusive" || node.kind === "inclusive") return undefined;
      const flows = node.outgoing.filter((flow) => hasCondition(flow, engine));
      const fix = "Only an exclusive or inclusive gateway may decide. Use one, or remove the conditions.";
      return flows.length > 0 && aboutFlows(node, flows, "a condition", fix);
    },
  },
  {
    id: "default-elsewhere",
    engines: { camunda8: true },
    find: (node) =>
      (node.kind === "exclusive" || node.kind === "inclusive") &&
      !!node.xml.attributes.default &&
      !node.outgoing.some(({ isDefault }) => isDefault) &&
      isWhole(node.parent) && {
        at: node,
        cause: `the default flow of ${named(node)} is not one of its own flows`,
        fix: "Choose the default flow again.",
      },
  },
];

/** Flowable takes an empty condition for none, and jBPM reads one in any namespace. */
function hasCondition({ xml }: SequenceFlow, engine: EngineName): boolean {
  const condition = childNamed(xml, "conditionExpression");
  return engine === "flowable" ? !!condition?.text.trim() : condition !== undefined;
}

function aboutFlows(node: FlowNode, flows: readonly SequenceFlow[], what: string, fix: string): Fault {
  const [subject, verb] = flows.length > 1 ? ["flows", "have"] : ["flow", "has"];
  const targets = quoteAll(flows.map(({ target }) => target));
  return {
    at: node,
    cause: `the ${subject} from ${named(node)} to ${targets} ${verb} ${what}`,
    fix,
    related: flows.map((at) => ({ at, message: `This flow has ${what}.` })),
  };
}
