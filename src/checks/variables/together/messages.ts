import type { Budget } from "../../../analysis/budget.js";
import { parseExpression } from "../../../expr/expression.js";
import { printTree } from "../../../expr/tree.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { nodesIn } from "../../../formats/bpmn/structure.js";
import { readsOfExpression } from "../../../formats/bpmn/variables/reads.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import * as source from "../../../formats/source/index.js";
import type { Location } from "../../../model/repository.js";
import { quote, type Draft, type DraftStep } from "../../../model/draft.js";
import { groupBy } from "../../../util/collections.js";
import type { SourceElement, XmlElement } from "../../../xml/document.js";
import { childNamed, childrenNamed } from "../../../xml/elements.js";
import { AMBIGUOUS_MESSAGE } from "../rules/ambiguous-message.js";
import { quoteApart } from "../words.js";
import { aroundOf, parallelLoopOf } from "./instances.js";
import type { Overlaps, Waiting } from "./overlaps.js";

const WORK_PER_PAIR = 10;

interface Receiver {
  readonly node: FlowNode;
  readonly name: string;
  readonly key?: string;
  /** It waits while one of these holds a token. */
  readonly waitsAt: readonly Waiting[];
  /** Where the variables of its name and key live. */
  readonly holders: readonly (FlowNode | undefined)[];
  /** Equal for receivers that one message fits. */
  readonly address: string;
}

/** The receivers with one name and key, where there are several or one has several instances. */
export function rivalReceivers(
  usage: Usage,
  definitions: XmlElement,
  refused: ReadonlySet<SourceElement>,
): Receiver[][] {
  const messages = new Map(childrenNamed(definitions, "message").map((xml) => [xml.attributes.id, xml]));
  const receivers = nodesIn(usage.process).flatMap((node) => {
    const waitsAt = refused.has(node) ? [] : placesOfWaiting(node);
    const references =
      waitsAt.length > 0 ? [node.xml, ...childrenNamed(node.xml, "messageEventDefinition")] : [];
    return references.flatMap(({ attributes: { messageRef } }) => {
      const message = messageRef
        ? (messages.get(messageRef) ?? messages.get(messageRef.replace(/^.*:/, "")))
        : undefined;
      return message?.attributes.name ? receiverOf(usage, node, waitsAt, message) : [];
    });
  });
  return [...groupBy(receivers, ({ address }) => address).values()].filter(
    (group) => group.length > 1 || loopOf(group[0]),
  );
}

function placesOfWaiting(node: FlowNode): Waiting[] {
  if (node.host) return [node.host];
  if (node.kind === "start") return node.parent.owner?.isEventSubProcess ? [node.parent.owner.parent] : [];
  if (node.kind !== "catch" && node.xml.name !== "receiveTask") return [];
  return [node, ...node.incoming.flatMap(({ source }) => (source.kind === "eventBased" ? source : []))];
}

function receiverOf(usage: Usage, node: FlowNode, waitsAt: Waiting[], message: XmlElement): Receiver {
  const name = message.attributes.name ?? "";
  const key = childNamed(childNamed(message, "extensionElements"), "subscription")?.attributes.correlationKey;
  const expressions = [name, key ?? ""].map((text) => ({ text, parsed: parseExpression(text) }));
  const holders = expressions
    .flatMap(({ parsed }) => readsOfExpression(node, "event", parsed))
    .map((read) => usage.holderOf(read));
  // Without a key, the sender can still pick a receiver by its local variables.
  const hasInputs = (each: FlowNode): boolean => usage.writesAt(each).some(({ by }) => by === "input");
  if (key === undefined) holders.push(aroundOf(node).find(hasInputs));
  const texts = expressions.map(({ text, parsed }) =>
    parsed.status === "valid" ? printTree(parsed.tree) : JSON.stringify(text),
  );
  return {
    node,
    name,
    key,
    waitsAt,
    holders,
    address: JSON.stringify([texts, holders.map((holder) => holder?.id)]),
  };
}

function loopOf({ node, holders }: Receiver): FlowNode | undefined {
  return parallelLoopOf(node, holders);
}

/** Calls of Camunda 7 and Flowable that give a message to one chosen receiver, or to all. */
const PICKS_RECEIVER = /\b(?:messageEventReceived|localVariables?Equals?|correlateAll)/;

/** Whether code in the repository sends this message in a way that needs no key. */
export function isAddressedByCode({ name, key }: Receiver, location: Location | undefined): boolean {
  if (key !== undefined || !location) return false;
  const sources = source.sourcesOf(location.repository);
  return sources.paths.some((path) => {
    const text = sources.textOf(path) ?? "";
    return text.includes(`"${name}"`) && PICKS_RECEIVER.test(text);
  });
}

/** One finding for each set of receivers that can wait at once. */
export function ambiguousMessages(
  receivers: readonly Receiver[],
  overlaps: Overlaps,
  budget: Budget,
): Draft[] {
  const drafts: Draft[] = [];
  const reported = new Set<Receiver>();
  const pairsOf = (one: Receiver, other: Receiver): [Waiting, Waiting][] =>
    one.waitsAt.flatMap((first) => other.waitsAt.map((second): [Waiting, Waiting] => [first, second]));
  const runTo = (one: Receiver, other: Receiver): DraftStep[] | undefined => {
    let trace: DraftStep[] | undefined;
    for (const pair of pairsOf(one, other)) trace ??= overlaps.runTo(...pair);
    return trace;
  };
  for (const receiver of receivers) {
    if (reported.has(receiver) || !budget.work(WORK_PER_PAIR * receivers.length)) continue;
    const rivals = receivers.filter(
      (other) =>
        other.node !== receiver.node && pairsOf(receiver, other).some((pair) => overlaps.mayOverlap(...pair)),
    );
    const rival = rivals.find((other) => runTo(receiver, other));
    const loop = loopOf(receiver);
    const trace = rival ? runTo(receiver, rival) : loop && runTo(receiver, receiver);
    if (!trace) continue;
    drafts.push(draftOf(receiver, rival?.node, loop, trace));
    if (rival) for (const other of rivals) reported.add(other);
  }
  return drafts;
}

function draftOf(
  { node, name, key }: Receiver,
  rival: FlowNode | undefined,
  loop: FlowNode | undefined,
  trace: DraftStep[],
): Draft {
  const who = rival
    ? quoteApart(node, rival).join(" and ")
    : `The parallel instances of ${quote(loop ?? node)}`;
  const alike =
    key === undefined ? "Nothing tells them apart" : `They have the same correlation key, ${quote(key)}`;
  const own = rival
    ? "Give each a message name or correlation key of its own, or let them wait in turn."
    : "Correlate by a variable of the instance, such as its element, or run the instances one after another.";
  return {
    rule: AMBIGUOUS_MESSAGE,
    at: node,
    subject: name,
    summary: `${who} can wait for the message ${quote(name)} at the same time.`,
    why: `${alike}, so the engine refuses the message or gives it to one that may not be meant.`,
    fix: own,
    related: rival ? [{ at: rival, message: "This waits for the same message." }] : [],
    trace,
    ending: rival ? "both wait" : "several instances wait",
  };
}
