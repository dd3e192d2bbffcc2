import { memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { childNamed, flagOf } from "../../../xml/elements.js";
import type { FlowNode, Scope } from "../model.js";
import { hasEvent, isGateway, processOf, scopesIn } from "../structure.js";
import { fieldWrite } from "./form-fields.js";
import { attributeOf, isListener, isPlain, isScriptPart, isZeebe, partsNamed, partsOf } from "./markup.js";
import {
  isNode,
  useOf,
  type Constant,
  type Effects,
  type UnseenWriter,
  type User,
  type Write,
} from "./model.js";
import { constantOf, usesOfScript, wordsOf } from "./scripts.js";
import { letterPattern } from "../../../util/letters.js";

const RESULT = /(?:^|:)resultVariable(?:Name)?$/;
const CAUGHT = /(?:^|:)(?:error|escalation)(?:Code|Message)Variable$/;
const SHORTEST_KEY = "a:initiator".length;
const COUNTERS = [
  ...["loopCounter", "nrOfInstances", "nrOfActiveInstances", "nrOfCompletedInstances"],
  ...[
    "numberOfInstances",
    "numberOfActiveInstances",
    "numberOfCompletedInstances",
    "numberOfTerminatedInstances",
  ],
];
/** On these engines a line to a data object sets nothing. */
const ONLY_DRAW_DATA = ["camunda7", "camunda8"];
const COPY = letterPattern(String.raw`^\s*(?:=|[$#]\{)\s*([\p{L}_][\p{L}\p{N}_.]*)\s*\}?\s*$`);
const ROOT_OF_PATH = letterPattern(String.raw`^=\s*([\p{L}\p{N}_]+)[\p{L}\p{N}_.]*\s*$`);

const HAS_EXPRESSION = /[$#]\{/;
const NO_EFFECTS: Effects = { writes: [], mentions: new Set() };

/** What the file itself says that an element writes. */
export function effectsOf(at: User): Effects {
  // Half of all elements are such flows and gateways, and are not worth an entry in the cache.
  return isPlain(at) && !(isNode(at) && !isGateway(at)) ? NO_EFFECTS : ownEffectsOf(at);
}

const ownEffectsOf = memoized((at: User): Effects => {
  const writes: Write[] = [];
  const mentions = new Set<string>();
  let [isOpen, isMapped, hasOpenListener] = [false, false, false];
  const run = (text: string, isScript: boolean): void => {
    const uses = usesOfScript(text);
    isOpen ||= uses.isOpen && (isScript || text.includes("("));
    for (const { name, isLocal, ...write } of uses.writes)
      writes.push({
        ...useOf(at, name),
        ...write,
        by: "script",
        isLocal: isLocal && hasOwnScope(at),
        staysInBranch: isLocal,
      });
    if (isScript) for (const word of wordsOf(text)) mentions.add(word);
  };
  for (const xml of partsOf(at)) {
    const { name, attributes, text } = xml;
    for (const write of declaredBy(at, xml)) writes.push(write);
    // A connector's result expression is a FEEL context whose keys become variables.
    if (name === "header" && attributes.key === "resultExpression")
      for (const word of wordsOf(attributes.value ?? "")) mentions.add(word);
    isMapped ||= name === "output" && isZeebe(xml);
    hasOpenListener ||= isOpenListener(xml);
    if (isScriptPart(xml)) {
      if (attributes.resource) isOpen = true;
      if (text) run(text, true);
      continue;
    }
    if (text.includes("{") && HAS_EXPRESSION.test(text)) run(text, false);
    for (const key in attributes) {
      const value = attributes[key] as string;
      if (value.includes("{") && HAS_EXPRESSION.test(value)) run(value, false);
    }
  }
  // Flowable and jBPM make a variable of each data object and property of the process.
  if (!isNode(at))
    for (const { name, attributes } of at.xml.children)
      if (name === "dataObject" || name === "property")
        for (const path of [attributes.name ?? attributes.id ?? []].flat())
          writes.push({ ...useOf(at, path), by: "data" });
  const unseen =
    (isNode(at) && !isMapped ? workOf(at) : undefined) ??
    (hasOpenListener ? "listener" : isOpen ? "script" : undefined);
  // With an output mapping, Camunda 8 keeps all else that a step gives back inside the step.
  const kept = (write: Write): Write =>
    write.by === "result" || write.by === "form" ? { ...write, isLocal: true } : write;
  return { writes: isMapped ? writes.map(kept) : writes, unseen, mentions };
});

/** Without mappings, a step's "local" variables are those of the branch that runs it. */
function hasOwnScope(at: User): boolean {
  return (
    isNode(at) &&
    (at.body !== undefined || at.repeats !== undefined || partsNamed(at, "inputOutput").length > 0)
  );
}

function declaredBy(at: User, xml: XmlElement): Write[] {
  const writes: Write[] = [];
  const add = (path: string | undefined, by: Write["by"], more?: Partial<Write>): void => {
    if (path?.trim()) writes.push({ ...useOf(at, path.trim()), by, isCertain: true, ...more });
  };
  const { name, attributes } = xml;
  for (const key in attributes) {
    if (key.length < SHORTEST_KEY) continue;
    if (RESULT.test(key))
      add(attributes[key], "result", {
        value: resultOf(xml),
        staysInBranch: flagOf(attributeOf(xml, "useLocalScopeForResultVariable")),
      });
    else if (CAUGHT.test(key)) add(attributes[key], "event");
    else if (key.endsWith(":initiator") && isNode(at) && !at.parent.owner) add(attributes[key], "event");
  }
  if (name === "formField" || name === "formProperty") return [fieldWrite(at, xml) ?? []].flat();
  if (name === "inputParameter" && !isInConnector(at, xml))
    add(attributes.name, "input", { isLocal: true, value: parameterOf(xml) });
  else if (name === "outputParameter")
    add(attributes.name, "output", { value: parameterOf(xml), from: nameIn(xml.text, COPY) });
  else if (name === "input" && isZeebe(xml))
    add(attributes.target, "input", { isLocal: true, value: sourceOf(attributes.source) });
  else if (name === "output")
    add(attributes.target, "output", {
      value: sourceOf(attributes.source),
      from: nameIn(attributes.source, COPY),
    });
  else if (name === "out")
    add(attributes.target, "call", {
      isLocal: flagOf(attributes.local),
      value: juelOf(attributes.sourceExpression),
    });
  else if (name === "header" && attributes.key === "resultVariable") add(attributes.value, "result");
  else if (name === "dataOutput") add(attributes.name, "data", { isCertain: false, staysInBranch: true });
  else if (name === "dataOutputAssociation" && isNode(at))
    add(dataObjectName(xml, at.parent), isOfLoop(xml, at) ? "collection" : "data", {
      isCertain: false,
      staysInBranch: ONLY_DRAW_DATA.includes(at.parent.engine.name),
    });
  else if (name === "multiInstanceLoopCharacteristics") {
    const item = childNamed(xml, "inputDataItem")?.attributes;
    const named = [attributeOf(xml, "elementVariable"), attributeOf(xml, "elementIndexVariable"), item?.name];
    for (const each of [...named, ...COUNTERS]) add(each, "loop", { isLocal: true });
  } else if (name === "loopCharacteristics") {
    add(attributes.inputElement, "loop", { isLocal: true });
    add(nameIn(attributes.outputElement, ROOT_OF_PATH), "loop", {
      isLocal: true,
    });
    add(attributes.outputCollection, "collection");
  } else if (name === "variableAggregation") add(attributes.target, "collection");
  else if (name === "variable" && isNode(at) && at.repeats) add(attributes.source, "loop", { isLocal: true });
  return writes;
}

function nameIn(text: string | undefined, pattern: typeof COPY): string | undefined {
  return text ? pattern(text).exec(text)?.[1] : undefined;
}

/** Whether it carries the list of all instances' results. */
function isOfLoop(association: XmlElement, { xml }: FlowNode): boolean {
  const list = childNamed(
    childNamed(xml, "multiInstanceLoopCharacteristics"),
    "loopDataOutputRef",
  )?.text.trim();
  return !!list && childNamed(association, "sourceRef")?.text.trim() === list;
}

/** A connector's inputs are its arguments, and no variables. */
function isInConnector(at: User, parameter: XmlElement): boolean {
  return partsNamed(at, "connector").some((connector) =>
    childNamed(connector, "inputOutput")?.children.includes(parameter),
  );
}

function resultOf(xml: XmlElement): Constant | undefined {
  const expression = attributeOf(xml, "expression");
  if (expression) return isZeebe(xml) ? sourceOf(expression) : juelOf(expression);
  return constantOf(childNamed(xml, "script")?.text);
}

/** An empty parameter is null. */
function parameterOf({ children, text }: XmlElement): Constant | undefined {
  if (children.length > 0) return undefined;
  return text.trim() === "" ? null : juelOf(text);
}

/** Text without an expression is a string. */
function juelOf(text: string | undefined): Constant | undefined {
  if (text === undefined) return undefined;
  return /[$#]\{/.test(text) ? constantOf(/^\s*[$#]\{(.*)\}\s*$/s.exec(text)?.[1]) : text.trim();
}

function sourceOf(source: string | undefined): Constant | undefined {
  return source?.startsWith("=") ? constantOf(source.slice(1)) : undefined;
}

/** Who does a step's work, if that is outside the model. Engines pass straight through a plain or manual task. */
export function workOf(node: FlowNode): UnseenWriter | undefined {
  const { xml, kind } = node;
  const has = (name: string): boolean => partsOf(node).some((part) => attributeOf(part, name) !== undefined);
  if (kind === "callActivity") return copiesAllBack(node) ? "call" : undefined;
  if (xml.name === "userTask") return "user";
  if (partsNamed(node, "taskDefinition").length > 0 || has("topic") || attributeOf(xml, "taskName"))
    return "worker";
  const definition = childNamed(xml, "messageEventDefinition") ?? xml;
  if (attributeOf(definition, "class") ?? attributeOf(definition, "delegateExpression")) return "code";
  const expression = attributeOf(definition, "expression");
  if (expression)
    return /\(/.test(expression.replace(/\bexecution\s*\.\s*\w+\s*\(/g, "")) ? "code" : undefined;
  if (xml.name === "businessRuleTask") return has("resultVariable") ? undefined : "worker";
  if (xml.name === "serviceTask" || xml.name === "sendTask") return "worker";
  if (xml.name === "scriptTask") {
    const isInline = partsNamed(node, "script").some(
      (script) => isZeebe(script) || script.text.trim() !== "",
    );
    return isInline && !attributeOf(xml, "resource") ? undefined : "script";
  }
  // What starts a case gives it its first values, and changes none.
  const catches =
    kind === "catch" || kind === "boundary" || (kind === "start" && node.parent.owner !== undefined);
  const carries = (["message", "signal", "error"] as const).some((event) => hasEvent(node, event));
  return xml.name === "receiveTask" || (catches && carries) ? "message" : undefined;
}

/** Whether all variables of the called process become the caller's. Camunda 8 does so by default. */
export function copiesAllBack(call: User): boolean {
  const parts = partsOf(call);
  return parts.some(
    (xml) =>
      (xml.name === "out" && xml.attributes.variables === "all") ||
      (attributeOf(xml, "variableMappingClass") ?? attributeOf(xml, "variableMappingDelegateExpression")) !==
        undefined ||
      (xml.name === "calledElement" &&
        flagOf(xml.attributes.propagateAllChildVariables) !== false &&
        !parts.some(({ name }) => name === "output")),
  );
}

/** A listener whose code is not in the file. */
function isOpenListener(xml: XmlElement): boolean {
  if (!isListener(xml) || childNamed(xml, "script")) return false;
  const { expression } = xml.attributes;
  return !expression || /\(/.test(expression.replace(/\b(?:execution|task)\s*\.\s*\w+\s*\(/g, ""));
}

const namesById = memoized((process: Scope) => {
  const elements = scopesIn(process).flatMap(({ element }) => element.xml.children);
  return new Map(elements.map(({ attributes }) => [attributes.id, attributes.name]));
});

function dataObjectName(association: XmlElement, scope: Scope): string | undefined {
  const id = childNamed(association, "targetRef")?.text.trim();
  return namesById(processOf(scope)).get(id) ?? id;
}
