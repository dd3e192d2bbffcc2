import { markingOf } from "../../../net/marking.js";
import { cached } from "../../../util/collections.js";
import type { FlowNode, Scope } from "../model.js";
import { hasEvent, nodesIn, startsOf, triggersOf } from "../structure.js";
import { NetBuilder } from "./builder.js";
import * as losses from "./losses.js";
import { translateFrames, wrapInInstance } from "./translate.js";
import type { Mailboxes, TranslateOptions, Translation } from "./translation.js";

/** A message flow that counts: the source sends one message each time it runs, and the target waits for one. */
export interface Message {
  readonly source: FlowNode;
  readonly target: FlowNode;
}

/**
 * One net for several processes. Each receiving node has a mailbox, and the net has finished when nothing
 * can happen and only mailboxes, and pools that have not started, hold tokens. The pools in `restarting`
 * start again for each start message, one instance at a time.
 */
export function translatePools(
  pools: readonly Scope[],
  messages: readonly Message[],
  restarting: ReadonlySet<Scope>,
  options: TranslateOptions,
): Translation {
  const builder = new NetBuilder();
  const boxes = new Map<FlowNode, number>();
  const sent = new Map<FlowNode, number[]>();
  const lost = new Map<FlowNode, number[]>();
  for (const message of messages) {
    const { source, target } = message;
    const box = boxes.get(target) ?? builder.place({ kind: "message", target }, "many", true);
    boxes.set(target, box);
    if (options.losesMessages && losses.isNeverSent(message)) continue;
    if (options.losesMessages && losses.canBeLost(message))
      for (const node of losses.lastWaitsBefore(target, messages)) cached(lost, node, () => []).push(box);
    sent.set(source, [...new Set(sent.get(source)).add(box)]);
  }
  const mailboxes: Mailboxes = {
    sentBy: (node) => sent.get(node) ?? [],
    lostAt: (node) => lost.get(node) ?? [],
    awaitedBy: (node) => (boxes.has(node) ? [boxes.get(node) as number] : []),
  };
  const inlined = subProcessesToInline(pools, messages);
  const surroundings = {
    builder,
    mailboxes,
    options: {
      ...options,
      inline: (node: FlowNode) => inlined.has(node) || (options.inline?.(node) ?? false),
    },
  };
  const starts = pools.map((pool) => {
    const top = translateFrames(pool, surroundings);
    const triggers = startsOf(pool).map((nodes) => (nodes.length === 1 ? mailboxes.awaitedBy(nodes[0]) : []));
    const waitsToStart = triggers.every((awaited) => awaited.length > 0);
    const restarts = waitsToStart && restarting.has(pool);
    const needsWrapping =
      restarts ||
      top.listening !== undefined ||
      (waitsToStart && startsOf(pool).some(([node]) => node.kind !== "start"));
    return needsWrapping
      ? wrapInInstance(builder, top, restarts, waitsToStart ? triggers.flat() : [])
      : top.ready;
  });
  return builder.build(markingOf(starts.map((place) => ({ place, weight: 1 }))), {
    kind: "leftovers",
    places: [...boxes.values(), ...starts],
  });
}

/** Those with a message inside, and the event sub-processes that can end a wait for one. */
function subProcessesToInline(pools: readonly Scope[], messages: readonly Message[]): Set<FlowNode> {
  const inlined = new Set<FlowNode>();
  for (const node of messages.flatMap(({ source, target }) => [source, target])) {
    for (let { owner } = node.parent; owner && !inlined.has(owner); owner = owner.parent.owner)
      inlined.add(owner);
  }
  for (const node of pools.flatMap(nodesIn)) {
    if (
      node.isEventSubProcess &&
      triggersOf(node).some((trigger) => trigger.interrupting && !hasEvent(trigger, "error"))
    )
      inlined.add(node);
  }
  return inlined;
}
