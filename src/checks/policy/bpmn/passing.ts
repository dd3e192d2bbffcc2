import type { FlowNode } from "../../../formats/bpmn/model.js";
import { copiesAllBack } from "../../../formats/bpmn/variables/effects.js";
import { attributeOf, partsNamed } from "../../../formats/bpmn/variables/markup.js";
import { rootOf } from "../../../formats/bpmn/variables/model.js";
import type { XmlElement } from "../../../xml/document.js";
import { flagOf } from "../../../xml/elements.js";

/** Whether a called process starts with the caller's value of a variable, under the same name. */
export function passesIn(call: FlowNode, name: string): boolean {
  const mapped = mappingOf(call, name, "in", "input");
  if (mapped) return keepsName(mapped, name);
  const zeebe = partsNamed(call, "calledElement").at(0);
  return (
    isDrawn(call) ||
    (zeebe !== undefined && flagOf(zeebe.attributes.propagateAllParentVariables) !== false) ||
    flagOf(attributeOf(call.xml, "inheritVariables")) === true ||
    partsNamed(call, "in").some(({ attributes }) => attributes.variables === "all")
  );
}

/** Whether the caller goes on with the called process's value of a variable, under the same name. */
export function passesOut(call: FlowNode, name: string): boolean {
  const mapped = mappingOf(call, name, "out", "output");
  return mapped ? keepsName(mapped, name) : isDrawn(call) || copiesAllBack(call);
}

function mappingOf(call: FlowNode, name: string, ...tags: string[]): XmlElement | undefined {
  return partsNamed(call, ...tags).findLast(({ attributes }) => attributes.target === rootOf(name));
}

function keepsName({ attributes: { source, sourceExpression } }: XmlElement, name: string): boolean {
  return (source ?? sourceExpression)?.replace(/^=|^[$#]\{|\}$|\s/g, "") === rootOf(name);
}

/** A drawing for no engine has no mappings, and means one thing by one name. */
function isDrawn(call: FlowNode): boolean {
  const { name, vendor } = call.parent.engine;
  return name === "standard" && !vendor && partsNamed(call, "ioSpecification").length === 0;
}
