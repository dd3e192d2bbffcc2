// Messages and signals that are sent while nobody waits for them, on an engine that does not keep them.
import { reachable } from "../../../net/graph.js";
import { sendsSignal } from "../catching.js";
import { profileOf } from "../engine.js";
import type { FlowNode } from "../model.js";
import { hasEvent } from "../structure.js";
import { isWaitState } from "../wait-states.js";
import type { Message } from "./pools.js";

export function isNeverSent({ source, target }: Message): boolean {
  return hasEvent(target, "signal") && !sendsSignal(source);
}

/** A sender outside the engine may try again, so only one on the same engine counts. */
export function canBeLost({ source, target }: Message): boolean {
  const profile = profileOf(target);
  const isKept = hasEvent(target, "signal") ? profile.keepsSignals : profile.keepsMessages;
  return !isKept && profileOf(source) === profile;
}

/**
 * The last wait states on the way to a receiver: what is sent before one of them completes comes too early.
 * Those that take part in the exchange are left out, since the engine runs them in step with it.
 */
export function lastWaitsBefore(receiver: FlowNode, messages: readonly Message[]): FlowNode[] {
  const before = ({ host, kind, incoming, parent: { owner } }: FlowNode): FlowNode[] => {
    if (kind === "start") return owner && !owner.isEventSubProcess ? before(owner) : [];
    return host ? before(host) : incoming.map(({ source }) => source);
  };
  const waits = (node: FlowNode): boolean =>
    node.kind === "boundary" || (node.kind !== "eventBased" && isWaitState(node));
  const isRival = (node: FlowNode): boolean =>
    node === receiver.host ||
    node.host === (receiver.host ?? receiver) ||
    before(node).some((other) => other.kind === "eventBased" && before(receiver).includes(other));
  const exchanges = new Set(messages.flatMap(({ source, target }) => [source, target]));
  const way = reachable(before(receiver), (node) => (waits(node) ? [] : before(node)));
  return [...way].filter((node) => waits(node) && !node.body && !exchanges.has(node) && !isRival(node));
}
