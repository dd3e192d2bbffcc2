import { messagesOf } from "../../collaboration/messages.js";
import { declarationsOf, type TaskDeclaration, type TaskSetting } from "../../data/tasks.js";
import { fileOf, type CallingFile } from "../../../formats/bpmn/inline-callees.js";
import {
  callsAround,
  originOf,
  type InlinedProcess,
  type Origin,
  type UnfollowedCall,
} from "../../../formats/bpmn/inline.js";
import type { Collaboration, FlowNode, Scope } from "../../../formats/bpmn/model.js";
import {
  firesOnce,
  hasEvent,
  isActivity,
  isCompensation,
  nodesIn,
  processOf,
  successorsOf,
  triggersOf,
} from "../../../formats/bpmn/structure.js";
import type { Message } from "../../../formats/bpmn/translate/pools.js";
import { reachable } from "../../../net/graph.js";
import { groupBy } from "../../../util/collections.js";
import type { SourceElement } from "../../../xml/document.js";

export interface CaseMessage extends Message {
  /** Its sender is no send task or message event, or repeats: any number of messages may follow its start. */
  readonly isSketch: boolean;
}

/** All that runs for one case: a process, or pools that exchange messages, with the processes that they call. */
export interface Case {
  readonly element: SourceElement;
  /** Copies, with their calls inlined. */
  readonly pools: readonly Scope[];
  readonly nodes: readonly FlowNode[];
  readonly messages: readonly CaseMessage[];
  /** A message flow leads to these, and they do not wait for it. */
  readonly unheeding: readonly FlowNode[];
  readonly unfollowed: readonly UnfollowedCall[];
  /** The `tasks` of the checked file, after those of the files that it calls. */
  readonly tasks: readonly TaskSetting[];
  readonly declarations: ReadonlyMap<FlowNode, TaskDeclaration>;
}

export function caseOf(
  element: SourceElement,
  processes: readonly InlinedProcess[],
  home: CallingFile,
  { messages, unheeding }: Pick<Case, "messages" | "unheeding"> = { messages: [], unheeding: [] },
): Case {
  const pools = processes.map(({ process }) => process);
  const nodes = pools.flatMap(nodesIn);
  const foreign = nodes.filter((node) => originOf(node)?.file);
  const files = [...groupBy(foreign, (node) => originOf(node)?.file?.path).values()].map((own) => ({
    own,
    tasks: fileOf(originOf(own[0]) as Origin, home).settings.tasks,
  }));
  files.push({ own: nodes, tasks: home.settings.tasks });
  const declarations = new Map(files.flatMap(({ own, tasks }) => [...declarationsOf(tasks, own)]));
  for (const [node, declaration] of declarations)
    if (callsAround(node).some((call) => declarations.get(call) === declaration)) declarations.delete(node);
  const unfollowed = processes.flatMap((process) => process.unfollowed);
  return {
    element,
    pools,
    nodes,
    messages,
    unheeding,
    unfollowed,
    tasks: files.flatMap(({ tasks }) => tasks),
    declarations,
  };
}

/** The sets of two or more pools that message flows connect. */
export function conversationsOf({ messageFlows }: Collaboration): Scope[][] {
  const links = messageFlows.flatMap(({ source, target }) =>
    source && target ? [[processOf(source.parent), processOf(target.parent)]] : [],
  );
  const groups: Scope[][] = [];
  for (const [first] of links) {
    if (groups.some((group) => group.includes(first))) continue;
    groups.push([...reachable([first], (pool) => links.filter((link) => link.includes(pool)).flat())]);
  }
  return groups.filter((group) => group.length > 1);
}

/** The messages that these pools wait for, between the copies of their nodes. */
export function messagesAmong(
  collaboration: Collaboration,
  pools: ReadonlyMap<Scope, InlinedProcess>,
): Pick<Case, "messages" | "unheeding"> {
  const copyOf = (node?: FlowNode): FlowNode | undefined =>
    node && pools.get(processOf(node.parent))?.copyOf(node);
  const certain = new Set(messagesOf(collaboration, "always").map(({ target }) => target));
  const messages = messagesOf(collaboration, "once").flatMap((message) => {
    const [source, target] = [message.source, message.target].map(copyOf);
    return source && target ? { source, target, isSketch: !certain.has(message.target) } : [];
  });
  const unheeding = collaboration.messageFlows
    .flatMap(({ source, target }) => (source && copyOf(target)) ?? [])
    .filter((node) => isActivity(node) && !messages.some(({ target }) => target === node));
  return { messages, unheeding };
}

export function insideOf({ body }: FlowNode): FlowNode[] {
  return body ? nodesIn(body) : [];
}

/** A node and the sub-processes and calls around it, innermost first. */
export function withOwners(node: FlowNode): FlowNode[] {
  return [...reachable([node], ({ parent: { owner } }) => (owner ? [owner] : []))];
}

/** The pools that one case may start more than once. */
export function restartedPools({ messages }: Case): Set<Scope> {
  const starting = messages.filter(({ target }) => target.kind === "start" && !target.parent.owner);
  const isRepeated = (node: FlowNode): boolean =>
    node.repeats !== undefined || reachable(successorsOf(node), successorsOf).has(node) || isSpawned(node);
  const byPool = groupBy(starting, ({ target }) => target.parent);
  const often = [...byPool].flatMap(([pool, sent]) =>
    sent.length > 1 || withOwners(sent[0].source).some(isRepeated) ? pool : [],
  );
  return reachable(often, (pool) =>
    starting.flatMap(({ source, target }) => (processOf(source.parent) === pool ? target.parent : [])),
  );
}

/** Whether a non-interrupting event can start it, again while it still runs. */
export function isSpawned(node: FlowNode): boolean {
  const spawns = (event: FlowNode): boolean => !event.interrupting && !firesOnce(event);
  if (node.isEventSubProcess) return triggersOf(node).some(spawns);
  const before = reachable([node], ({ incoming }) => incoming.map(({ source }) => source));
  return [...before].some((other) => other.kind === "boundary" && spawns(other));
}

/** The compensation handlers that an event may run, with all that is inside them. */
export function handlersRunBy({ nodes }: Case, event: FlowNode): FlowNode[] {
  const throws = event.kind === "throw" || event.kind === "end";
  if (!throws || !(hasEvent(event, "compensate") || hasEvent(event, "cancel"))) return [];
  const pool = processOf(event.parent);
  return nodes.filter(
    (node) =>
      node.kind !== "boundary" && withOwners(node).some(isCompensation) && processOf(node.parent) === pool,
  );
}
