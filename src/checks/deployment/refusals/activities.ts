import type { FlowNode } from "../../../formats/bpmn/model.js";
import { attributeOf } from "../../../formats/bpmn/variables/markup.js";
import { quote } from "../../../model/draft.js";
import type { XmlElement } from "../../../xml/document.js";
import { childNamed } from "../../../xml/elements.js";
import { extensionsOf, hasVendorAttribute, mayBeForActiviti, named } from "../parts.js";
import { FROM_SOURCE, type Refusal } from "../refusal.js";

const IMPLEMENTATION = /^(class|expression|delegateExpression|type|decisionRef|operation)$/;

export const NO_IMPLEMENTATION: Refusal<FlowNode> = {
  id: "no-implementation",
  engines: { camunda7: true, flowable: true },
  find(node, deployment) {
    const { engine } = deployment;
    const { name, attributes } = node.xml;
    const needsOne =
      name === "serviceTask" || name === "sendTask" || (name === "businessRuleTask" && engine === "camunda7");
    if (!needsOne || hasVendorAttribute(node.xml, IMPLEMENTATION)) return undefined;
    const { implementation = "" } = attributes;
    const isConnector = /^[^#\s]/.test(implementation) && mayBeForActiviti(deployment);
    const hasOther =
      (engine === "flowable" && (implementation === "##WebService" || isConnector)) ||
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
    id: "no-script",
    engines: { camunda7: FROM_SOURCE, flowable: true },
    find(node, { engine }) {
      const script = node.xml.name === "scriptTask" && childNamed(node.xml, "script");
      const lacksOne = engine === "flowable" ? script !== false && !script?.text : script === undefined;
      return (
        lacksOne &&
        !hasVendorAttribute(node.xml, /^resource$/) && {
          at: node,
          cause: `${named(node)} has no script`,
          fix: "Write one, or make it a plain task.",
        }
      );
    },
  },
  {
    id: "result-of-delegate",
    engines: { camunda7: true, flowable: true },
    find: (node) =>
      node.xml.name === "serviceTask" &&
      hasVendorAttribute(node.xml, /^resultVariable(Name)?$/) &&
      hasVendorAttribute(node.xml, /^(class|delegateExpression)$/) &&
      !hasVendorAttribute(node.xml, /^(type|expression)$/) && {
        at: node,
        cause: `${named(node)} has a result variable, though a delegate gives no result`,
        fix: "Remove the result variable, and set the variable in the delegate.",
      },
  },
  {
    id: "form-named-twice",
    engines: { camunda7: true },
    find: (node) =>
      hasVendorAttribute(node.xml, /^formRef$/) &&
      hasVendorAttribute(node.xml, /^formKey$/) && {
        at: node,
        cause: `${named(node)} has both a form key and a form reference`,
        fix: "Keep one.",
      },
  },
  {
    id: "form-without-binding",
    engines: { camunda7: true },
    find: (node) =>
      hasVendorAttribute(node.xml, /^formRef$/) &&
      !/^(latest|deployment|version)$/.test(attributeOf(node.xml, "formRefBinding") ?? "") && {
        at: node,
        cause: `the form of ${named(node)} has no valid binding`,
        fix: "Set its binding to latest, deployment or version.",
      },
  },
  {
    id: "binding-without-version",
    engines: { camunda7: FROM_SOURCE },
    find(node) {
      if (node.kind !== "callActivity" && node.xml.name !== "businessRuleTask") return undefined;
      const prefix = node.kind === "callActivity" ? "calledElement" : "decisionRef";
      const binding = attributeOf(node.xml, `${prefix}Binding`);
      const needed = binding === "version" ? "Version" : binding === "versionTag" ? "VersionTag" : undefined;
      return (
        !!needed &&
        !Object.keys(node.xml.attributes).some((key) => key.endsWith(`:${prefix}${needed}`)) && {
          at: node,
          cause: `${named(node)} has the binding ${quote(binding ?? "")}, and does not say which`,
          fix: "Say which, or set the binding to latest.",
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
    id: "mapping-without-source",
    engines: { camunda7: "It does unless the engine's option disableStrictCallActivityValidation is set." },
    find: (node) =>
      node.kind === "callActivity" &&
      mappingsOf(node).some(
        ({ source, sourceExpression, target }) =>
          source === "" || !(source ?? sourceExpression) || target === "",
      ) && {
        at: node,
        cause: `a mapping of ${named(node)} lacks its source or its target`,
        fix: "Fill in both, or remove the mapping.",
      },
  },
  {
    id: "mapping-without-target",
    engines: { camunda7: true },
    find(node) {
      if (node.kind !== "callActivity") return undefined;
      const source = mappingsOf(node)
        .filter(({ target }) => target === undefined)
        .map(({ source, sourceExpression }) => source || sourceExpression)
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

/** The attributes of each of a call's mappings that passes one variable. */
function mappingsOf({ xml }: FlowNode): XmlElement["attributes"][] {
  return [...extensionsOf(xml, "in"), ...extensionsOf(xml, "out")]
    .map(({ attributes }) => attributes)
    .filter(({ variables, businessKey }) => variables !== "all" && !businessKey);
}
