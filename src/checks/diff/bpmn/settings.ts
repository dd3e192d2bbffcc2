import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { hasConditions, nodesIn } from "../../../formats/bpmn/structure.js";
import { quote } from "../../../model/draft.js";
import type { SourceElement } from "../../../xml/document.js";
import { both, startingWith, type Pair } from "../analysis/labelled-net.js";
import type { Outcome } from "../outcome.js";
import { changedProperties, property, type Property } from "../properties/property.js";
import { inWords } from "../properties/vocabulary.js";
import type { Change } from "../rules/behavior-change.js";
import type { ElementPairs } from "./elements.js";
import { isStep, stepsAfter } from "./steps.js";

type Element = FlowNode | SequenceFlow;

/** What a call needs to behave like a sub-process: its target, and all variables in and out. */
const CALL_PLUMBING = /^(called process|called element (binding|type)|inherit (variables|business key))$/;
/** What a process needs to be deployed. */
const PROCESS_PLUMBING = /^(executable flag|history time to live|version tag|is startable in tasklist)$/;

/** Every setting that differs between two versions of a process. */
export function changedSettings(processes: Pair<Scope>, elements: ElementPairs): Outcome {
  const { nodes, flows, copies, properties } = elements;
  const newIds = new Map(nodes.pairs.map(([before, after]) => [before.id, after.id]));
  const changes: Change[] = [];
  const add = (
    at: SourceElement,
    was: SourceElement | undefined,
    of: string,
    lists: Pair<Property[]>,
  ): void => {
    for (const change of changedProperties(lists, (id) => newIds.get(id) ?? id))
      changes.push({ kind: "setting", at, was, of, ...change });
  };

  const [old, now] = both(processes, ({ element }) => element);
  // A flag that a modeller only writes out or leaves out counts if it decides whether an engine runs the process.
  const heedsFlag =
    processes.every(({ element }) => element.xml.attributes.isExecutable) ||
    (processes[0].engine.name === "standard") !== (processes[1].engine.name === "standard");
  // An engine starts and calls a process by its id.
  const isDeployed = processes.every(({ engine }) => engine.name !== "standard");
  add(
    now,
    old,
    quote(now),
    both(processes, (process, side) => [
      ...property("process id", isDeployed ? process.element.id : undefined),
      ...properties[side]
        .ofProcess(process)
        .filter(({ name }) => heedsFlag || name !== inWords("isExecutable")),
    ]),
  );

  const extracted: FlowNode[] = [];
  const settingsOf = (element: Element, side: 0 | 1, twin?: Element): Property[] => {
    const own = properties[side].of(element);
    if (!isFollowed(element)) return own;
    const callee = properties[side].ofCallee(element);
    if (twin && isFollowed(twin)) return [...own, { name: "called process's", parts: callee }];
    extracted.push(element);
    return [
      ...own.filter((each) => !isPlumbing(each)),
      ...callee.filter(({ name }) => !PROCESS_PLUMBING.test(name)),
    ];
  };
  for (const pair of [...nodes.pairs, ...copies, ...flows.pairs] as Pair<Element>[]) {
    const lists = both(pair, (element, side) => settingsOf(element, side, pair[1 - side]));
    const isPlaced = lists.every(({ length }) => length > 0) && !isFollowed(pair[0]) && !isFollowed(pair[1]);
    const places = isPlaced ? placesOf(pair, elements) : [[], []];
    add(
      pair[1],
      pair[0],
      described(pair[1]),
      both(lists, (list, side) => [...list, ...places[side]]),
    );
  }
  // A step that is added or removed shows in the sequences; a gateway or flow does not.
  for (const side of [0, 1] as const)
    for (const element of [...nodes.rest[side].filter((node) => !isStep(node)), ...flows.rest[side]]) {
      const lists = startingWith([settingsOf(element, side), []], side);
      add(side === 1 ? element : now, side === 0 ? element : undefined, described(element), lists);
    }
  return { changes, doubts: extracted.flatMap(lostVariables) };
}

export function described(element: Element): string {
  return "target" in element
    ? `the flow from ${quote(element.source)} to ${quote(element.target)}`
    : quote(element);
}

function isFollowed(element: Element): element is FlowNode & { body: Scope } {
  return "kind" in element && element.kind === "callActivity" && element.body !== undefined;
}

function isPlumbing({ name, parts }: Property): boolean {
  if (CALL_PLUMBING.test(name)) return parts.every(({ name, value }) => name === "id" || value === "true");
  const passesAll = ({ name, value }: Property): boolean => name === "business key" || value === "all";
  return (name === inWords("in") || name === inWords("out")) && parts.length > 0 && parts.every(passesAll);
}

/** A listener on a gateway, or a mapping on a sub-process, does something else in another place. */
function placesOf(pair: Pair<Element>, elements: ElementPairs): Pair<Property[]> {
  if ("kind" in pair[0] && isStep(pair[0])) return [[], []];
  const steps = both(pair, (element) =>
    "kind" in element && element.body ? nodesIn(element.body).filter(isStep) : stepsAfter(element),
  );
  const isShared = (step: FlowNode): boolean => !isStep(step) || elements.twinOf(step) !== undefined;
  if (!steps.flat().every(isShared) || elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return [[], []];
  return both(steps, (list, side) => {
    const word = "kind" in pair[side] && pair[side].body ? "around" : "before";
    return property("place", `${word} ${list.map((step) => step.label ?? step.id).join(", ")}`);
  });
}

/** These engines start a called process with no variables but those that the call passes. */
function lostVariables(call: FlowNode): string[] {
  const { xml, body, parent } = call;
  if (!body || !["camunda7", "flowable"].includes(parent.engine.name) || !hasConditions(body)) return [];
  const passesAll =
    Object.entries(xml.attributes).some(
      ([key, value]) => key.endsWith(":inheritVariables") && value === "true",
    ) ||
    xml.children.some(({ children }) =>
      children.some(({ name, attributes }) => name === "in" && attributes.variables === "all"),
    );
  return passesAll
    ? []
    : [
        `whether the conditions called by ${quote(call)} see the same values: the call does not pass all variables`,
      ];
}
