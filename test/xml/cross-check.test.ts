import { BpmnModdle } from "bpmn-moddle";
import { expect, it } from "vitest";
import { readBpmn } from "../../src/formats/bpmn/read.js";
import { scopesIn } from "../../src/formats/bpmn/structure.js";
import { readXml } from "../../src/xml/read.js";
import { modelFixtures } from "../support/variants.js";

const whole = modelFixtures().filter(
  ([path]) => path.endsWith(".bpmn") && !/broken-reference|choreography/.test(path),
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
