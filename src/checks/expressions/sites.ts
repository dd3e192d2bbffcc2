import type { Scope } from "../../formats/bpmn/model.js";
import { scopesIn } from "../../formats/bpmn/structure.js";
import { isPlain } from "../../formats/bpmn/variables/markup.js";
import type { User } from "../../formats/bpmn/variables/model.js";
import type { XmlElement } from "../../xml/document.js";

/** A text that an engine evaluates. */
export interface Site {
  readonly at: User;
  readonly xml: XmlElement;
  readonly kind: "condition" | "timer" | "value" | "variable name" | "script";
  /** What a message calls it. */
  readonly what: string;
  readonly text: string;
}

const CONDITIONS = new Map([
  ["conditionExpression", "condition"],
  ["condition", "condition"],
  ["completionCondition", "completion condition"],
]);

/** Elements whose text may be an expression. */
const VALUES = /^(?:(?:in|out)putParameter|loopCardinality|expression|entry|value)$/;

/** Attributes that may hold an expression. Properties and headers are left out: anything may stand in them. */
const ATTRIBUTES =
  /^(?:expression|(?:delegate|source|skip)Expression|collection|assignee|candidate(?:Users|Groups)|(?:due|followUp)Date|calledElement|decisionRef|businessKey|topic)$/;
const ZEEBE_ATTRIBUTES = /^(?:source|type|retries|processId|decisionId|inputCollection|outputElement)$/;

const IS_EXPRESSION = /^=|[$#]\{/;

export function sitesIn(process: Scope): Site[] {
  const sites: Site[] = [];
  const visit = (at: User, body?: Scope): void => {
    const inner = body && new Set([...body.nodes, ...body.flows].map(({ xml }) => xml));
    const pending = [at.xml];
    for (const xml of pending) {
      addSites(sites, at, xml);
      for (const child of xml.children) if (!inner?.has(child) && isRead(child, xml)) pending.push(child);
    }
  };
  visit(process.element, process);
  for (const { nodes, flows } of scopesIn(process)) {
    for (const node of nodes) if (!isPlain(node)) visit(node, node.body);
    for (const flow of flows) if (!isPlain(flow)) visit(flow);
  }
  return sites;
}

const isZeebe = ({ namespace }: XmlElement): boolean => namespace.includes("/zeebe/");

const UNREAD = new Set(["incoming", "outgoing", "formData", "formProperty", "properties"]);

/** Other tools keep their own texts in extension elements. */
function isRead(child: XmlElement, parent: XmlElement): boolean {
  if (UNREAD.has(child.name)) return false;
  return (
    child.namespace === parent.namespace ||
    /camunda\.org|activiti\.org\/bpmn|flowable\.org\/bpmn/.test(child.namespace)
  );
}

function addSites(sites: Site[], at: User, xml: XmlElement): void {
  const { name, attributes } = xml;
  const text = xml.text.trim();
  const condition = CONDITIONS.get(name);
  if (condition) sites.push({ at, xml, kind: "condition", what: condition, text });
  else if (/^time(?:Date|Duration|Cycle)$/.test(name))
    sites.push({ at, xml, kind: "timer", what: "timer", text });
  else if (text && VALUES.test(name)) sites.push({ at, xml, kind: "value", what: named(xml), text });
  const script =
    name === "scriptTask" ? xml.children.find((child) => child.name === "script")?.text.trim() : undefined;
  if (script) sites.push({ at, xml, kind: "script", what: "script", text: script });
  for (const key in attributes) {
    const value = attributes[key] ?? "";
    if (!key.endsWith("source") && !IS_EXPRESSION.test(value)) continue;
    const local = key.slice(key.indexOf(":") + 1);
    const what = /^(?:in|out)(?:put)?$/.test(name) ? named(xml) : local;
    if (local === "source" && (name === "in" || name === "out"))
      sites.push({ at, xml, kind: "variable name", what, text: value });
    else if (ATTRIBUTES.test(local) || (isZeebe(xml) && ZEEBE_ATTRIBUTES.test(local)))
      if (IS_EXPRESSION.test(value)) sites.push({ at, xml, kind: "value", what, text: value });
  }
}

function named({ name, attributes }: XmlElement): string {
  const target = attributes.target ?? attributes.name;
  if (!/^(?:in|out)/.test(name)) return name === "loopCardinality" ? "loop cardinality" : "value";
  return `${name.startsWith("in") ? "input" : "output"}${target ? ` ${JSON.stringify(target)}` : ""}`;
}
