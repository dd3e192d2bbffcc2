import type { Location } from "../../../model/repository.js";
import type { VariableDomain } from "../../../model/settings.js";
import { constantOutputs, findDecision, type ConstantOutput } from "../../dmn/lookup.js";
import { isSingleHit } from "../../dmn/model.js";
import { decisionIdOf } from "../../dmn/reference.js";
import { formOf } from "../../form/lookup.js";
import type { FlowNode } from "../model.js";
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
