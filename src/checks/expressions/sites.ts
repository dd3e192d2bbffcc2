import type { Scope } from "../../formats/bpmn/model.js";
import { scopesIn } from "../../formats/bpmn/structure.js";
import { isPlain } from "../../formats/bpmn/variables/markup.js";
import type { User } from "../../formats/bpmn/variables/model.js";
import type { XmlElement } from "../../xml/document.js";

/** A text that an engine evaluates. */
export interface Site {
  readonly at: User;
  readonly xml: XmlElement;
  /** A "value" may be plain text, and a "formula" must be FEEL. A "delegate" or "call" must be JUEL. */
  readonly kind:
    "condition" | "timer" | "value" | "formula" | "delegate" | "call" | "class" | "variable name" | "script";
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
const ZEEBE_ATTRIBUTES = /^(?:source|type|retries|processId|decisionId)$/;
/** By element and attribute, where Camunda 8 takes no plain text. */
const ZEEBE_FORMULAS = new Map([
  ["output source", "output"],
  ["loopCharacteristics inputCollection", "input collection"],
  ["loopCharacteristics outputElement", "output element"],
  ["subscription correlationKey", "correlation key"],
  ["script expression", "expression"],
]);
const RUNS_CODE = /Task$|Listener$|^messageEventDefinition$/;
const CODE = new Map<string, Pick<Site, "kind" | "what">>([
  ["class", { kind: "class", what: "class" }],
  ["delegateExpression", { kind: "delegate", what: "delegate expression" }],
  ["expression", { kind: "call", what: "expression" }],
]);

const IS_EXPRESSION = /^=|[$#]\{/;
/** The attributes whose plain text can be a fault. */
const MAY_BE_PLAIN = /(?:source|[eE]xpression|inputCollection|outputElement|correlationKey)$/;

/** A message belongs to the file. Its texts count for the first element that refers to it. */
export function sitesIn(process: Scope, messages: readonly XmlElement[]): Site[] {
  const unvisited = new Map(messages.map((xml) => [xml.attributes.id, xml]));
  const sites: Site[] = [];
  const visit = (at: User, body?: Scope): void => {
    const inner = body && new Set([...body.nodes, ...body.flows].map(({ xml }) => xml));
    const pending = [at.xml];
    for (const xml of pending) {
      addSites(sites, at, xml);
      for (const child of xml.children) if (!inner?.has(child) && isRead(child, xml)) pending.push(child);
      const message = xml.attributes.messageRef ? unvisited.get(xml.attributes.messageRef) : undefined;
      if (message && unvisited.delete(message.attributes.id)) pending.push(message);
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
  else if (text && xml.children.length === 0 && VALUES.test(name))
    sites.push({ at, xml, kind: "value", what: named(xml), text });
  const script =
    name === "scriptTask" ? xml.children.find((child) => child.name === "script")?.text.trim() : undefined;
  if (script) sites.push({ at, xml, kind: "script", what: "script", text: script });
  for (const key in attributes) {
    const value = attributes[key] ?? "";
    const site = value && (IS_EXPRESSION.test(value) || MAY_BE_PLAIN.test(key)) && siteOf(xml, key, value);
    if (site) sites.push({ ...site, at, xml, text: value });
  }
}

function siteOf(xml: XmlElement, key: string, value: string): Pick<Site, "kind" | "what"> | undefined {
  const { name } = xml;
  const local = key.slice(key.indexOf(":") + 1);
  const what = /^(?:in|out)(?:put)?$/.test(name) ? named(xml) : local;
  if (local === "source" && (name === "in" || name === "out")) return { kind: "variable name", what };
  const formula = isZeebe(xml) && ZEEBE_FORMULAS.get(`${name} ${local}`);
  if (formula) return { kind: "formula", what: name === "output" ? what : formula };
  if (CODE.has(local) && RUNS_CODE.test(name) && !isZeebe(xml)) return CODE.get(local);
  const mayBeExpression = ATTRIBUTES.test(local) || (isZeebe(xml) && ZEEBE_ATTRIBUTES.test(local));
  return mayBeExpression && IS_EXPRESSION.test(value) ? { kind: "value", what } : undefined;
}

function named({ name, attributes }: XmlElement): string {
  const target = attributes.target ?? attributes.name;
  if (!/^(?:in|out)/.test(name)) return name === "loopCardinality" ? "loop cardinality" : "value";
  return `${name.startsWith("in") ? "input" : "output"}${target ? ` ${JSON.stringify(target)}` : ""}`;
}
