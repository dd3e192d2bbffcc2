import type { Location } from "../../../model/repository.js";
import type { VariableDomain } from "../../../model/settings.js";
import { memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { childNamed, childrenNamed } from "../../../xml/elements.js";
import { constantOutputs, findDecision, type ConstantOutput } from "../../dmn/lookup.js";
import { isSingleHit } from "../../dmn/model.js";
import { decisionIdOf } from "../../dmn/reference.js";
import { findFormFiles, findForms, formIn } from "../../form/lookup.js";
import type { Form } from "../../form/read.js";
import { formReferenceOf } from "../../form/reference.js";
import { soleDefinition } from "../../ids.js";
import type { FlowNode } from "../model.js";
import { processOf } from "../structure.js";
import { attributeOf, isZeebe, partsNamed } from "./markup.js";
import { useOf, type Write } from "./model.js";

/** A node's writes, with those of its form and its decision. */
export function withOtherFiles(node: FlowNode, declared: readonly Write[], location?: Location): Write[] {
  const isLocal = partsNamed(node, "output").some(isZeebe);
  const fields = (formOf(node, location)?.fields ?? []).map(({ path, domain, hiddenIf }): Write => ({
    ...useOf(node, path),
    by: "form",
    domain,
    hiddenIf,
    isLocal,
  }));
  const writes = [...fields, ...(location ? withDecision(node, declared, location) : declared)];
  // An output mapping hands on the values of what it copies.
  return writes.flatMap((write) => {
    const { from } = write;
    if (from === undefined) return write;
    const sources = writes.filter((other) => other.domain && `${other.path}.`.startsWith(`${from}.`));
    const parts = sources.map(({ path, domain }) => ({
      ...write,
      path: write.path + path.slice(from.length),
      domain,
    }));
    return parts.some(({ path }) => path === write.path) ? parts : [write, ...parts];
  });
}

function withDecision(node: FlowNode, declared: readonly Write[], location: Location): readonly Write[] {
  const id = decisionIdOf(node);
  const table = id === undefined ? undefined : findDecision(location, id)?.table;
  if (!table || !isSingleHit(table)) return declared;
  const outputs = constantOutputs(table);
  const isCamunda8 = partsNamed(node, "calledDecision").length > 0;
  // Flowable makes a variable of each output.
  if (!isCamunda8 && attributeOf(node.xml, "decisionRef") === undefined)
    return [
      ...declared,
      ...outputs.flatMap((output): Write[] =>
        output.name
          ? [{ ...useOf(node, output.name), by: "result", isCertain: true, domain: domainOf(output) }]
          : [],
      ),
    ];
  const shape = isCamunda8
    ? outputs.length === 1
      ? "singleEntry"
      : "singleResult"
    : attributeOf(node.xml, "mapDecisionResult");
  return declared.flatMap((write) => {
    if (write.by !== "result") return write;
    if (shape === "singleEntry" && outputs.length === 1) return { ...write, domain: domainOf(outputs[0]) };
    if (shape !== "singleResult") return write;
    return [
      write,
      ...outputs.map((output) => ({
        ...write,
        path: `${write.path}.${output.name}`,
        domain: domainOf(output),
      })),
    ];
  });
}

function domainOf({ values = [] }: ConstantOutput): VariableDomain | undefined {
  const given = values.flatMap((value) => (typeof value === "object" ? [] : [value]));
  return given.length > 0 ? { type: "enum", values: given } : undefined;
}

/** The form that a step shows. Between equally near files it does not guess. */
function formOf(node: FlowNode, location: Location | undefined): Form | undefined {
  const reference = formReferenceOf(node);
  if (reference && "embedded" in reference) {
    const extensions = childNamed(processOf(node.parent).element.xml, "extensionElements");
    const copy = childrenNamed(extensions, "userTaskForm").find(
      ({ attributes }) => attributes.id === reference.embedded,
    );
    return copy && embeddedForm(copy);
  }
  if (!reference || !location) return undefined;
  const found =
    "id" in reference ? findForms(location, reference.id) : findFormFiles(location, reference.file);
  return soleDefinition(location.repository, found);
}

const embeddedForm = memoized(({ text }: XmlElement) => formIn(text));
