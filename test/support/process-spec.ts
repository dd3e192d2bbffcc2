/** A BPMN scope as plain data, for tests that build models. */
export interface ScopeSpec {
  nodes: NodeSpec[];
  flows: FlowSpec[];
}

export interface NodeSpec {
  id: string;
  /** The XML tag: `task`, `exclusiveGateway`, `boundaryEvent`… */
  tag: string;
  name?: string;
  /** `message`, `timer`, `error`, `terminate`, `link`… A timer fires once. */
  event?: string;
  /** The code of an error or escalation, or the name of a link. */
  code?: string;
  host?: string;
  /** False for a non-interrupting event. */
  interrupting?: boolean;
  body?: ScopeSpec;
  /** More attributes, such as `triggeredByEvent` or `calledElement`. */
  attributes?: Record<string, string>;
}

export interface FlowSpec {
  from: string;
  to: string;
  name?: string;
  condition?: string;
  isDefault?: boolean;
}

const TAGS: Record<string, string> = {
  start: "startEvent",
  end: "endEvent",
  xor: "exclusiveGateway",
  and: "parallelGateway",
  or: "inclusiveGateway",
  complex: "complexGateway",
  race: "eventBasedGateway",
  catch: "intermediateCatchEvent",
  throw: "intermediateThrowEvent",
  on: "boundaryEvent",
  sub: "subProcess",
  call: "callActivity",
  send: "sendTask",
  receive: "receiveTask",
};

/**
 * A scope from chains such as `"start > xor1 > a > end; xor1 > b > end"`. An id's leading word sets its type
 * (see TAGS); anything else is a task. `details` adds to the nodes, by id.
 */
export function scope(chains: string, details: Record<string, Partial<NodeSpec>> = {}): ScopeSpec {
  const paths = chains.split(";").map((chain) => chain.split(">").map((id) => id.trim()));
  const ids = [...new Set([...paths.flat(), ...Object.keys(details)])].filter(Boolean);
  return {
    nodes: ids.map((id) => ({ id, tag: TAGS[/^[a-z]*/.exec(id)![0]] ?? "task", ...details[id] })),
    flows: paths.flatMap((path) => path.slice(1).map((to, i) => ({ from: path[i], to }))),
  };
}

/** A BPMN file with one process for each entry, and a collaboration if there are message flows. */
export function bpmnXml(
  processes: Record<string, ScopeSpec>,
  messages: [from: string, to: string][] = [],
): string {
  const codes = new Set<string>();
  let flowCount = 0;
  const attributes = (values: Record<string, string | undefined>) =>
    Object.entries(values)
      .flatMap(([name, value]) => (value === undefined ? [] : ` ${name}="${escape(value)}"`))
      .join("");

  const definition = ({ event, code }: NodeSpec) => {
    if (!event) return "";
    if (event === "timer")
      return "<timerEventDefinition><timeDuration>${due}</timeDuration></timerEventDefinition>";
    if (event === "link") return `<linkEventDefinition name="${code}"/>`;
    if (code) codes.add(`<${event} id="${event}_${code}" ${event}Code="${code}"/>`);
    return `<${event}EventDefinition${attributes({ [`${event}Ref`]: code && `${event}_${code}` })}/>`;
  };
  const body = ({ nodes, flows }: ScopeSpec): string[] => {
    const ids = flows.map(() => `flow${flowCount++}`);
    const nodeLines = nodes.map((node) => {
      const { id, tag, name, host, interrupting } = node;
      const own = attributes({
        id,
        name,
        attachedToRef: host,
        [host ? "cancelActivity" : "isInterrupting"]: interrupting === false ? "false" : undefined,
        default: ids[flows.findIndex(({ from, isDefault }) => from === id && isDefault)],
        ...node.attributes,
      });
      return `<${tag}${own}>${definition(node)}${node.body ? `\n${body(node.body).join("\n")}\n` : ""}</${tag}>`;
    });
    const flowLines = flows.map(({ from, to, name, condition }, i) => {
      const expression =
        condition === undefined ? "" : `<conditionExpression>${escape(condition)}</conditionExpression>`;
      return `<sequenceFlow${attributes({ id: ids[i], name, sourceRef: from, targetRef: to })}>${expression}</sequenceFlow>`;
    });
    return [...nodeLines, ...flowLines];
  };

  const lines = Object.entries(processes).flatMap(([id, spec]) => [
    `<process id="${id}">`,
    ...body(spec),
    "</process>",
  ]);
  const collaboration = [
    '<collaboration id="collaboration">',
    ...Object.keys(processes).map((id) => `<participant id="pool_${id}" processRef="${id}"/>`),
    '<participant id="outside"/>',
    ...messages.map(
      ([from, to], i) => `<messageFlow id="message${i}" sourceRef="${from}" targetRef="${to}"/>`,
    ),
    "</collaboration>",
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="definitions" targetNamespace="urn:test">',
    ...codes,
    ...(messages.length > 0 ? collaboration : []),
    ...lines,
    "</definitions>\n",
  ].join("\n");
}

function escape(text: string) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}
