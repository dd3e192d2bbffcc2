import type { FlowNode } from "../../../formats/bpmn/model.js";
import { quote } from "../../../model/draft.js";
import { childNamed } from "../../../xml/elements.js";
import { extensionsOf, hasVendorAttribute, named } from "../parts.js";
import { FROM_SOURCE, type Refusal } from "../refusal.js";

const IMPLEMENTATION = /^(class|expression|delegateExpression|type|decisionRef|operation)$/;

export const NO_IMPLEMENTATION: Refusal<FlowNode> = {
  id: "no-implementation",
  engines: { camunda7: true, flowable: true },
  find(node, { engine }) {
    const { name, attributes } = node.xml;
    const needsOne =
      name === "serviceTask" || name === "sendTask" || (name === "businessRuleTask" && engine === "camunda7");
    if (!needsOne || hasVendorAttribute(node.xml, IMPLEMENTATION)) return undefined;
    const hasOther =
      (engine === "flowable" && attributes.implementation === "##WebService") ||
      extensionsOf(node.xml, "connector").length > 0;
    return (
      !hasOther && {
        at: node,
        cause: `${named(node)} has no implementation`,
        fix: "Say what it runs, or make it a plain task.",
      }
    );
  },
};

/** What an activity runs, repeats over and passes on. In Camunda 8 these are left to Camunda's linter. */
export const ACTIVITY_REFUSALS: readonly Refusal<FlowNode>[] = [
  NO_IMPLEMENTATION,
  {
    id: "no-topic",
    engines: { camunda7: true },
    find(node) {
      if (node.kind !== "task") return undefined;
      const attributes = Object.entries(node.xml.attributes);
      return (
        attributes.some(([key, value]) => key.endsWith(":type") && value === "external") &&
        !attributes.some(([key]) => key.endsWith(":topic")) && {
          at: node,
          cause: `${named(node)} is an external task without a topic`,
          fix: "Give it the topic that its worker subscribes to.",
        }
      );
    },
  },
  {
    id: "nothing-called",
    engines: { camunda7: FROM_SOURCE },
    find: (node) =>
      node.kind === "callActivity" &&
      node.xml.attributes.calledElement === undefined &&
      !hasVendorAttribute(node.xml, /^caseRef$/) && {
        at: node,
        cause: `${named(node)} names no process to call`,
        fix: "Set its called element.",
      },
  },
  {
    id: "no-collection",
    engines: { camunda7: true, flowable: true },
    find(node) {
      const loop = node.repeats && childNamed(node.xml, "multiInstanceLoopCharacteristics");
      return (
        loop &&
        !hasVendorAttribute(loop, /^collection/) &&
        extensionsOf(loop, "collection").length === 0 &&
        !["loopCardinality", "loopDataInputRef"].some((name) => childNamed(loop, name)?.text.trim()) && {
          at: node,
          cause: `${named(node)} has several instances, but neither a collection nor a number`,
          fix: "Give it a collection or a loop cardinality.",
        }
      );
    },
  },
  {
    id: "output-of-several-instances",
    engines: { camunda7: true },
    find: (node) =>
      (node.repeats === "parallel" || node.repeats === "sequential") &&
      extensionsOf(node.xml, "inputOutput").some((mapping) => childNamed(mapping, "outputParameter")) && {
        at: node,
        cause: `${named(node)} has several instances and an output parameter`,
        fix: "Remove the output parameter, or put the activity in a sub-process that has the instances.",
      },
  },
  {
    id: "mapping-out-of-place",
    engines: { camunda7: true },
    find(node) {
      const mapping = extensionsOf(node.xml, "inputOutput").at(0);
      if (!mapping) return undefined;
      const isRefused =
        node.kind === "end"
          ? childNamed(mapping, "outputParameter")
          : node.kind === "start" || node.kind === "boundary" || node.isEventSubProcess;
      const what = node.kind === "end" ? "output parameters" : "input or output parameters";
      return (
        isRefused && {
          at: node,
          cause: `${named(node)} cannot have ${what}`,
          fix: "Move them to a task, or use a listener.",
        }
      );
    },
  },
  {
    id: "mapping-without-target",
    engines: { camunda7: true },
    find(node) {
      if (node.kind !== "callActivity") return undefined;
      const source = [...extensionsOf(node.xml, "in"), ...extensionsOf(node.xml, "out")]
        .filter(
          ({ attributes }) =>
            attributes.target === undefined && attributes.variables !== "all" && !attributes.businessKey,
        )
        .map(({ attributes }) => attributes.source || attributes.sourceExpression)
        .find(Boolean);
      return (
        source !== undefined && {
          at: node,
          cause: `${named(node)} passes ${quote(source)} to no variable`,
          fix: "Give the mapping a target.",
        }
      );
    },
  },
];
