import { BpmnModdle } from "bpmn-moddle";
import { XMLParser } from "fast-xml-parser";
import { expect, it } from "vitest";
import { readBpmn } from "../../src/formats/bpmn/read.js";
import { scopesIn } from "../../src/formats/bpmn/structure.js";
import type { XmlElement } from "../../src/xml/document.js";
import { readXml } from "../../src/xml/read.js";
import { modelFixtures } from "../support/variants.js";

type Parsed = Record<string, unknown>;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
});

function ours({ name, attributes, text, children }: XmlElement): unknown {
  return { name, attributes: { ...attributes }, text, children: children.map(ours) };
}

function theirs(element: Parsed): unknown {
  const tag = Object.keys(element)[0];
  const content = element[tag] as Parsed[];
  return {
    name: tag.replace(/.*:/, ""),
    attributes: element[":@"] ?? {},
    text: content.map((item) => item["#text"] ?? "").join(""),
    children: content.filter((item) => !("#text" in item)).map(theirs),
  };
}

it.each(modelFixtures())("%s has the tree that fast-xml-parser gives", (_, text) => {
  const root = parser.parse(text).find((item: Parsed) => !("#text" in item));
  expect(ours(readXml(text, { diagram: true }).root)).toEqual(theirs(root));
});

const whole = modelFixtures().filter(
  ([path]) => path.endsWith(".bpmn") && !path.includes("broken-reference"),
);

it.each(whole)("%s has the graph that bpmn-moddle gives", async (_, text) => {
  const { elementsById } = await new BpmnModdle().fromXML(text);
  const expected = Object.keys(elementsById).flatMap((id) => {
    const element = elementsById[id];
    const { $parent, $type, sourceRef, targetRef, attachedToRef, eventDefinitions } = element;
    if (element.$instanceOf("bpmn:SequenceFlow")) {
      return [[id, $parent.id, sourceRef.id, targetRef.id, sourceRef.default === element]];
    }
    if (!element.$instanceOf("bpmn:FlowNode")) return [];
    return [[id, $parent.id, $type.toLowerCase(), attachedToRef?.id, eventDefinitions?.length ?? 0]];
  });
  const scopes = readBpmn(readXml(text)).processes.flatMap(scopesIn);
  const found = scopes.flatMap(({ element, nodes, flows }) => [
    ...flows.map(({ id, source, target, isDefault }) => [id, element.id, source.id, target.id, isDefault]),
    ...nodes.map(({ id, xml, host, events }) => [
      id,
      element.id,
      `bpmn:${xml.name.toLowerCase()}`,
      host?.id,
      events.length,
    ]),
  ]);
  expect(found.sort()).toEqual(expected.sort());
});
