import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { PROFILES } from "../../../formats/bpmn/profiles.js";
import { hasEvent, nodesIn } from "../../../formats/bpmn/structure.js";
import { quote } from "../../../model/draft.js";
import type { SourceElement } from "../../../xml/document.js";
import { flagOf } from "../../../xml/elements.js";
import { both, startingWith, type Pair } from "../analysis/labelled-net.js";
import { shownName } from "../matching.js";
import type { Outcome } from "../outcome.js";
import { changedProperties, property, type Property } from "../properties/property.js";
import { inWords } from "../properties/vocabulary.js";
import type { Change } from "../rules/behavior-change.js";
import type { ElementPairs } from "./elements.js";
import { beyondExtraction, lostVariables, type FollowedCall } from "./extraction.js";
import { isStep, nodesAfter, nodesUpToSteps, stepsAfter } from "./steps.js";

type Element = FlowNode | SequenceFlow;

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
  const flags = executableFlagsOf(processes);
  // An engine starts and calls a process by its id.
  const isDeployed = processes.every(({ engine }) => engine.name !== "standard");
  add(
    now,
    old,
    quote(now),
    both(processes, (process, side) => [
      ...property("process id", isDeployed ? process.element.id : undefined),
      ...property(inWords("isExecutable"), flags?.[side]),
      ...properties[side].ofProcess(process).filter(({ name }) => name !== inWords("isExecutable")),
    ]),
  );

  const extracted: FollowedCall[] = [];
  const settingsOf = (element: Element, side: 0 | 1, twin?: Element): Property[] => {
    const own = properties[side].of(element);
    if (!isFollowed(element)) return own;
    const callee = properties[side].ofCallee(element);
    if (twin && isFollowed(twin)) return [...own, { name: "called process's", parts: callee }];
    extracted.push(element);
    return beyondExtraction(own, callee);
  };
  for (const pair of [...nodes.pairs, ...copies, ...flows.pairs] as Pair<Element>[]) {
    const lists = both(pair, (element, side) => settingsOf(element, side, pair[1 - side]));
    const isPlaced = lists.every(({ length }) => length > 0) && !isFollowed(pair[0]) && !isFollowed(pair[1]);
    const places = isPlaced ? [placesOf(pair, elements), restartsOf(pair, elements)] : [];
    add(
      pair[1],
      pair[0],
      described(pair[1]),
      both(lists, (list, side) => [...list, ...places.flatMap((place) => place[side])]),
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

function isFollowed(element: Element): element is FollowedCall {
  return "kind" in element && element.kind === "callActivity" && element.body !== undefined;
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
    return property("place", `${word} ${namesOf(list)}`);
  });
}

/** A timer, or a sub-process with its settings, starts afresh in each round only if the loop is around it. */
function restartsOf(pair: Pair<Element>, elements: ElementPairs): Pair<Property[]> {
  const steps = both(pair, (element) => {
    const scope = "kind" in element ? governedBy(element) : undefined;
    const inside = scope?.body?.nodes.length ? nodesIn(scope.body) : scope ? [scope] : [];
    return inside.filter((node) => isStep(node) && scope && nodesUpToSteps(nodesAfter(node)).has(scope));
  });
  if (elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return [[], []];
  if (!steps.flat().every((step) => elements.twinOf(step))) return [[], []];
  return both(steps, (list) => property("restart", list.length > 0 ? `after ${namesOf(list)}` : undefined));
}

function governedBy(node: FlowNode): FlowNode | undefined {
  if (node.body) return node;
  if (!hasEvent(node, "timer")) return undefined;
  const { owner } = node.parent;
  return node.kind === "start" && owner?.isEventSubProcess ? owner.parent.owner : node.host;
}

function namesOf(steps: readonly FlowNode[]): string {
  return steps.map(shownName).join(", ");
}

/** A flag that a modeller only writes out or leaves out counts if it decides whether an engine runs the process. */
function executableFlagsOf(processes: Pair<Scope>): Pair<string | undefined> | undefined {
  const written = both(processes, ({ element }) => flagOf(element.xml.attributes.isExecutable));
  const flags = both(processes, ({ engine: { vendor } }, side) =>
    (written[side] ?? (vendor && PROFILES[vendor].executableByDefault))?.toString(),
  );
  const [before, after] = both(processes, ({ engine }) => engine.name === "standard");
  if (written.every((flag) => flag === undefined)) return undefined;
  return !flags.includes(undefined) || before !== after ? flags : undefined;
}
