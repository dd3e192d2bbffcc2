import { profileOf } from "../../../formats/bpmn/engine.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent, processOf } from "../../../formats/bpmn/structure.js";
import type { Message } from "../../../formats/bpmn/translate/pools.js";
import type { Spot } from "../../../formats/bpmn/translate/translation.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const MESSAGE_DEADLOCK: Rule = {
  id: "message-deadlock",
  severity: "warning",
  summary: "Pools that are sound alone can block each other.",
  description: "In some run of the collaboration, a pool waits for a message that will never be sent.",
};

/** A node that holds a token and needs a message from one of the senders. */
interface Waiting {
  readonly node: FlowNode;
  readonly senders: readonly FlowNode[];
}

/** The finding for pools that cannot finish with their tokens at these spots. `looping` lists what still goes round. */
export function blockedPools(
  tokens: readonly Spot[],
  messages: readonly Message[],
  looping: readonly FlowNode[],
): Draft {
  const holders = tokens.flatMap((spot) =>
    spot.kind === "flow"
      ? spot.flow.target
      : spot.kind === "inside" || spot.kind === "before"
        ? spot.node
        : [],
  );
  const waiting = [...holders, ...looping]
    .map((node): Waiting => ({ node, senders: sendersTo(node, messages) }))
    .filter(({ senders }) => senders.length > 0)
    .sort((a, b) => a.node.start - b.node.start);
  const blockerOf = ({ senders }: Waiting): Waiting | undefined =>
    waiting.find(({ node }) => senders.some((sender) => processOf(sender.parent) === processOf(node.parent)));
  // A pool that waits for one that has finished is the cause; others may only be waiting for it.
  const first = waiting.find((each) => !blockerOf(each)) ?? waiting.at(0);
  if (!first) return looping.length > 0 ? endlessLoop(looping[0]) : stuckPool(holders[0]);
  const blocker = blockerOf(first)?.node;
  const cause = blocker ?? first.senders[0];
  return {
    rule: MESSAGE_DEADLOCK,
    at: first.node,
    summary: `${quote(first.node)} can wait forever for a message from ${quoteAll(first.senders, "or")}.`,
    why: blocker
      ? `That pool is itself waiting for a message, at ${quote(cause)} (line {line}).`
      : `The other pool can finish, or never start, without sending it from ${quote(cause)} (line {line}).`,
    related: [{ at: cause, message: blocker ? "This waits for a message too." : "The message is not sent." }],
    ending: looping.length > 0 ? "and round again" : "stuck",
  };
}

/** For a receiver whose message or signal the engine has dropped. */
export function missedMessage({
  source,
  target,
}: Message): Pick<Draft, "at" | "summary" | "why" | "fix" | "related"> {
  const { title, signalEndSends } = profileOf(target);
  const what = hasEvent(target, "signal") ? "signal" : "message";
  const draft = {
    at: target,
    summary: `${quote(target)} can wait forever for the ${what} from ${quote(source)}.`,
    related: [{ at: source, message: `The ${what} comes from here.` }],
  };
  if (what === "signal" && source.kind === "end" && !signalEndSends)
    return {
      ...draft,
      why: `On ${title}, a signal end event such as ${quote(source)} (line {line}) sends nothing.`,
      fix: "Throw the signal from an intermediate event before the end.",
    };
  const effect = what === "signal" ? "is lost" : "is refused, and its sender gets an exception";
  return {
    ...draft,
    why: `${quote(source)} (line {line}) can send it before this waits. On ${title}, a ${what} that nobody waits for ${effect}.`,
    fix: "Start to wait before it can be sent, for example on a parallel branch.",
  };
}

function sendersTo(node: FlowNode, messages: readonly Message[]): FlowNode[] {
  const receivers = node.kind === "eventBased" ? node.outgoing.map(({ target }) => target) : [node];
  return messages.filter(({ target }) => receivers.includes(target)).map(({ source }) => source);
}

function endlessLoop(at: FlowNode): Draft {
  return {
    rule: MESSAGE_DEADLOCK,
    at,
    summary: `The pools can go round the loop at ${quote(at)} forever and never finish.`,
    why: "Every way out of it needs a message that no pool will send any more.",
    ending: "and round again",
  };
}

/** Alone, the pool would be freed by an event whose message does not come here. */
function stuckPool(at: FlowNode): Draft {
  return {
    rule: MESSAGE_DEADLOCK,
    at,
    summary: `${quote(at)} can wait forever once the pools run together.`,
    why: "Only a message could free it, and no pool will send one any more.",
    ending: "stuck",
  };
}
