// Writes models as text. Everything here is seeded, so each run measures the same files.

export function dice(seed) {
  let state = seed;
  return (sides) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * sides);
  };
}

/** A BPMN process under construction. */
export class Process {
  nodes = [];
  flows = [];

  constructor(id) {
    this.id = id;
  }

  add(tag, name = `Step ${this.nodes.length}`) {
    const id = `${this.id}_${this.nodes.length}`;
    this.nodes.push({ id, tag, name });
    return id;
  }

  chain(...ids) {
    for (let i = 1; i < ids.length; i++)
      this.flows.push([`${this.id}_flow${this.flows.length}`, ids[i - 1], ids[i]]);
  }

  /** Puts a start event before `first` and an end event after `last`. */
  enclose(first, last) {
    this.chain(this.add("startEvent"), first);
    this.chain(last, this.add("endEvent"));
    return this;
  }
}

/** With `drawn`, the file has what a modeller saves too: a diagram part, `<incoming>` and `<outgoing>`. */
export function bpmn(processes, { messages = [], drawn = false } = {}) {
  const sides = ({ flows }, id) =>
    flows.flatMap(([flow, from, to]) =>
      to === id ? `<incoming>${flow}</incoming>` : from === id ? `<outgoing>${flow}</outgoing>` : [],
    );
  const collaboration = [
    '<collaboration id="collaboration">',
    ...processes.map(({ id }) => `<participant id="pool_${id}" name="${id}" processRef="${id}"/>`),
    ...messages.map(
      ([from, to], i) => `<messageFlow id="message${i}" sourceRef="${from}" targetRef="${to}"/>`,
    ),
    "</collaboration>",
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI" xmlns:dc="http://www.omg.org/spec/DD/20100524/DC" xmlns:di="http://www.omg.org/spec/DD/20100524/DI" id="definitions" targetNamespace="urn:bench">',
    ...(messages.length > 0 ? collaboration : []),
    ...processes.flatMap((process) => [
      `<process id="${process.id}">`,
      ...process.nodes.map(
        ({ id, tag, name }) =>
          `<${tag} id="${id}" name="${name}">${drawn ? sides(process, id).join("") : ""}</${tag}>`,
      ),
      ...process.flows.map(
        ([id, from, to]) => `<sequenceFlow id="${id}" sourceRef="${from}" targetRef="${to}"/>`,
      ),
      "</process>",
    ]),
    ...(drawn ? diagram(processes[0]) : []),
    "</definitions>\n",
  ].join("\n");
}

function diagram({ id, nodes, flows }) {
  const xs = new Map(nodes.map((node, i) => [node.id, 150 * i]));
  return [
    `<bpmndi:BPMNDiagram id="diagram"><bpmndi:BPMNPlane id="plane" bpmnElement="${id}">`,
    ...nodes.map(
      (node) =>
        `<bpmndi:BPMNShape id="${node.id}_di" bpmnElement="${node.id}"><dc:Bounds x="${xs.get(node.id)}" y="0" width="100" height="80"/></bpmndi:BPMNShape>`,
    ),
    ...flows.map(
      ([flow, from, to]) =>
        `<bpmndi:BPMNEdge id="${flow}_di" bpmnElement="${flow}"><di:waypoint x="${xs.get(from) + 100}" y="40"/><di:waypoint x="${xs.get(to)}" y="40"/></bpmndi:BPMNEdge>`,
    ),
    "</bpmndi:BPMNPlane></bpmndi:BPMNDiagram>",
  ];
}

/** A net from `[inputs, outputs]` pairs of place numbers; place 0 is the source. Ids and order are shuffled. */
export function pnml(transitions, roll = dice(1)) {
  const count = transitions.flat(2).reduce((most, place) => Math.max(most, place + 1), 0);
  const names = shuffled([...Array(count).keys()], roll);
  const places = names.map(
    (name, place) =>
      `<place id="p${name}">${place === 0 ? "<initialMarking><text>1</text></initialMarking>" : ""}</place>`,
  );
  let arcCount = 0;
  const arc = (from, to, weight) => {
    const inscription = weight > 1 ? `><inscription><text>${weight}</text></inscription></arc>` : "/>";
    return `<arc id="a${arcCount++}" source="${from}" target="${to}"${inscription}`;
  };
  // A place that is listed several times gets one arc of that weight.
  const weighted = (places) =>
    [...new Set(places)].map((place) => [`p${names[place]}`, places.filter((each) => each === place).length]);
  const rest = shuffled(transitions, roll).flatMap(([inputs, outputs], t) => [
    `<transition id="t${t}"/>`,
    ...weighted(inputs).map(([place, weight]) => arc(place, `t${t}`, weight)),
    ...weighted(outputs).map(([place, weight]) => arc(`t${t}`, place, weight)),
  ]);
  return [
    '<pnml><net id="net" type="http://www.pnml.org/version-2009/grammar/ptnet"><page id="page">',
    ...shuffled(places, roll),
    ...rest,
    "</page></net></pnml>\n",
  ].join("\n");
}

function shuffled(items, roll) {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = roll(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
