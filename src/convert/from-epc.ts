import type { BpmnFile } from "../formats/bpmn/index.js";
import { beginningsOf } from "../formats/epc/behaviour.js";
import { isChain } from "../formats/epc/index.js";
import { isConnector, type Chain, type ChainNode, type StartSet } from "../formats/epc/model.js";
import { readModelFile } from "../formats/index.js";
import type { ModelFile } from "../model/format.js";
import { escapeXml } from "../xml/escape.js";
import { readXml } from "../xml/read.js";
import { netFromBpmn } from "./from-bpmn.js";
import { choose, refusalOf, type SourceNet } from "./source.js";

const TAGS: Record<ChainNode["kind"], string> = {
  event: "task",
  function: "task",
  and: "parallelGateway",
  or: "inclusiveGateway",
  xor: "exclusiveGateway",
};

/** A chain means what the same BPMN process means, and for BPMN there is a way to plain arcs and one end. */
export function netFromChains(
  { models, document }: ModelFile,
  maxStates: number,
  wanted?: string,
): SourceNet {
  const { model, notes } = choose(
    models.filter(isChain),
    "process",
    ({ chain }) => chain.arcs.length === 0,
    wanted,
  );
  const { sets, obstacle } = beginningsOf(model.chain);
  if (obstacle) throw refusalOf(obstacle, document);
  const net = netFromBpmn(readModelFile(readXml(asBpmn(model.chain, sets))) as BpmnFile, maxStates);
  return { ...net, element: model.element, notes: [...notes, ...net.notes] };
}

function asBpmn({ nodes, arcs }: Chain, sets: readonly StartSet[]): string {
  const connected = nodes.filter(({ incoming, outgoing }) => incoming.length + outgoing.length > 0);
  const ids = new Map(connected.map((node, index) => [node, `${node.kind}${index + 1}`]));
  const flows = [
    ...sets.flatMap((set, index) => [
      ["start", `starts${index + 1}`],
      ...set.map((node) => [`starts${index + 1}`, `before_${ids.get(node)}`]),
    ]),
    ...[...new Set(sets.flat())].map((node) => [`before_${ids.get(node)}`, ids.get(node)]),
    ...arcs.map(({ source, target }) => [ids.get(source), ids.get(target)]),
  ];
  const nameOf = (node: ChainNode): string =>
    isConnector(node) ? "" : escapeXml(node.label ?? node.id, "attribute");
  const elements = [
    `<startEvent id="begin"/><exclusiveGateway id="start"/><sequenceFlow id="flow0" sourceRef="begin" targetRef="start"/>`,
    ...sets.map((_, index) => `<parallelGateway id="starts${index + 1}"/>`),
    ...[...new Set(sets.flat())].map((node) => `<exclusiveGateway id="before_${ids.get(node)}"/>`),
    ...connected.map((node) => `<${TAGS[node.kind]} id="${ids.get(node)}" name="${nameOf(node)}"/>`),
    ...flows.map(
      ([from, to], index) => `<sequenceFlow id="flow${index + 1}" sourceRef="${from}" targetRef="${to}"/>`,
    ),
  ];
  return `<definitions><process id="chain">${elements.join("")}</process></definitions>`;
}
