import { exitsOf } from "../branching.js";
import { catcherOf, interrupts, thrownBy, type Thrown } from "../catching.js";
import { profileOf } from "../engine.js";
import * as inclusive from "../inclusive-joins.js";
import { PROFILES, type Profile } from "../profiles.js";
import type { FlowNode, NodeKind, SequenceFlow } from "../model.js";
import { hasEvent, isActivity, isCompensation, isGateway, isWork, startsOf } from "../structure.js";
import { translateActivity, translateEventSubProcess } from "./activity.js";
import { combine, copiesOf, type NetBuilder, type Step } from "./builder.js";
import type { Frame } from "./frame.js";
import * as joins from "./joins.js";
import type { Mailboxes, Move, TranslateOptions } from "./translation.js";

/** What the translators of all scopes in one net share. */
export interface Surroundings {
  readonly builder: NetBuilder;
  readonly options: TranslateOptions;
  readonly mailboxes?: Mailboxes;
}

/** One way for a token to come into a node. */
export interface Entry extends Step {
  readonly from?: SequenceFlow;
}

/** What a node throws, or lets out if it is not inlined. */
export function thrownAt(node: FlowNode, options: TranslateOptions): readonly Thrown[] {
  const own = thrownBy(node);
  return own ? [own] : (options.outcomes?.(node)?.throws ?? []);
}

/** Whether what comes out of a node interrupts, with the callers of its process taken into account. */
export function endsScopes(thrown: Thrown, from: FlowNode, options: TranslateOptions): boolean {
  const catcher = catcherOf(thrown, from);
  return (
    interrupts(thrown, catcher, options.profile) ||
    (!catcher && (options.interruptedByCaller?.(thrown) ?? false))
  );
}

/** Adds the transitions of one scope's nodes. The frames of its inlined sub-processes exist already. */
export class ScopeTranslator {
  readonly profile: Profile;
  /** To be connected when all scopes are translated. */
  readonly inclusiveJoins: joins.InclusiveJoin[] = [];
  private readonly unfed = new Set<FlowNode>();

  constructor(
    readonly frame: Frame,
    readonly surroundings: Surroundings,
  ) {
    this.profile = surroundings.options.profile ?? profileOf(frame.scope);
  }

  translate(): void {
    this.start();
    for (const node of this.frame.scope.nodes) for (const target of node.linkTargets) this.unfed.add(target);
    for (const node of this.frame.scope.nodes) {
      if (node.kind === "boundary" || isCompensation(node)) continue;
      if (node.isEventSubProcess && node.incoming.length === 0) translateEventSubProcess(this, node);
      else if (isActivity(node)) translateActivity(this, node);
      else this.pass(node);
    }
  }

  add(move: Move | undefined, ...steps: Step[]): void {
    this.surroundings.builder.transition(move, steps.length === 1 ? steps[0] : combine(...steps));
  }

  /** A node that holds no token of its own, unless it has to choose between several ways in and out. */
  pass(node: FlowNode): void {
    const entries = this.entries(node);
    const sends = this.sends(node);
    const waits = this.receipts(node);
    const thrown = this.interruptingThrow(node);
    const exits = thrown ? [this.raise(thrown, node)] : this.exits(node);
    const branches = exits.length > 1 || exits[0].scatter !== undefined;
    const hasInsidePlace =
      (entries.length > 1 && (branches || waits.length > 1)) ||
      (entries.some((entry) => entry.gather) && branches) ||
      // Work that is started by two flows is started twice.
      (entries.length > 1 && this.frame.allowsSecondTokens && isWork(node)) ||
      (sends.length > 0 && waits.length > 0) ||
      this.surroundings.options.hasInsidePlace?.(node);
    if (hasInsidePlace) {
      const inside = this.frame.at("inside", node);
      for (const entry of entries)
        this.add({ node, phase: "enter", from: entry.from }, entry, { put: [inside] }, ...sends);
      this.complete(node, { take: [inside] }, exits, thrown);
    } else {
      for (const entry of entries)
        this.complete(
          node,
          sends.length > 0 ? { ...combine(entry, ...sends), from: entry.from } : entry,
          exits,
          thrown,
        );
    }
    if (!isGateway(node) && node.kind !== "end") this.escape(node, entries);
  }

  /** The node happens: it takes its message, if it waits for one, and leaves by one of the exits. */
  complete(node: FlowNode, entry: Entry, exits: Step[] = this.exits(node), thrown?: Thrown): void {
    const receipts = this.receipts(node);
    const move: Move = { node, phase: "complete", from: entry.from, thrown };
    const lost = this.surroundings.mailboxes?.lostAt(node) ?? [];
    for (const exit of lost.length > 0 ? exits.map((each) => combine(each, { clears: [lost] })) : exits) {
      if (receipts.length === 0) this.add(move, entry, exit);
      for (const receipt of receipts) this.add(move, entry, receipt, exit);
    }
  }

  escape(node: FlowNode, waiting: Step[]): void {
    if (!this.surroundings.options.escapes) return;
    for (const { take } of waiting) this.add({ node, phase: "escape" }, { take, aborts: true });
  }

  entries(node: FlowNode): Entry[] {
    const { frame } = this;
    if (frame.isAdHoc) return isGateway(node) ? [] : [{ take: [frame.ready] }];
    if (node.kind === "start" && node.incoming.length === 0) return this.startEntries(node);
    const unfed = this.unfed.has(node) ? [{ take: [frame.at("before", node)] }] : [];
    const kind = this.kindOf(node);
    if (kind === "inclusive" && this.joinsAsEngine(node)) {
      const join = new joins.InclusiveJoin(this, node);
      this.inclusiveJoins.push(join);
      return [...join.entries, ...unfed];
    }
    const counts = kind === "parallel" && frame.allowsSecondTokens && this.profile.parallelJoin === "counts";
    if (
      !counts &&
      node.incoming.length > 1 &&
      (kind === "parallel" || kind === "inclusive" || kind === "complex")
    ) {
      const inputs = node.incoming.map((flow) => frame.flow(flow));
      return [kind === "parallel" ? { take: inputs } : { gather: inputs }, ...unfed];
    }
    const ways = [...node.incoming.map((from) => ({ take: [frame.flow(from)], from })), ...unfed];
    const needed = counts ? node.incoming.length : (node.quantities?.start ?? 1);
    return needed > 1 ? [joins.countingEntry(this, node, ways, needed)] : ways;
  }

  private joinsAsEngine(node: FlowNode): boolean {
    const { frame, profile } = this;
    // An engine that tests a gateway at every step also holds back tokens at one with a single way in.
    if (frame.allowsSecondTokens)
      return profile.inclusiveJoinTakesAll && node.incoming.length > (profile.inclusiveJoinWakes ? 0 : 1);
    return (
      node.incoming.length > 1 &&
      profile !== PROFILES.standard &&
      inclusive.departsFromStandard(node, profile)
    );
  }

  exits(node: FlowNode): Step[] {
    const { frame } = this;
    if (node.kind === "end" && hasEvent(node, "terminate")) return [this.terminate(frame)];
    if (frame.isAdHoc) return [node.kind === "boundary" && !node.interrupting ? {} : { put: [frame.ready] }];
    if (node.linkTargets.length > 0)
      return node.linkTargets.map((target) => ({ put: [frame.at("before", target)] }));
    const exits = this.surroundings.options.exits?.(node) ?? exitsOf(node, this.kindOf(node), this.profile);
    return exits.flatMap(({ always, some }): Step[] => {
      if (always.length + some.length === 0) return [this.ending()];
      const put = always.flatMap((flow) => copiesOf(frame.flow(flow), node.quantities?.completion ?? 1));
      if (some.length > 0) return [{ put, scatter: some.map((flow) => frame.flow(flow)) }];
      // An event-based gateway takes a branch only when its message is there, and leaves it to the branch.
      const awaited =
        node.kind === "eventBased" ? (this.surroundings.mailboxes?.awaitedBy(always[0].target) ?? []) : [];
      return awaited.length > 0 ? awaited.map((box) => ({ take: [box], put: [box, ...put] })) : [{ put }];
    });
  }

  sends(node: FlowNode): Step[] {
    const put = this.surroundings.mailboxes?.sentBy(node) ?? [];
    return put.length > 0 ? [{ put }] : [];
  }

  /** Clears the scopes between a node and the catcher of what it throws, and hands the token over. */
  raise(thrown: Thrown, from: FlowNode): Step {
    const catcher = catcherOf(thrown, from);
    const handler = catcher?.host ?? catcher?.parent.owner;
    let frame = this.frame;
    while (frame.parent && frame.scope !== handler?.parent) frame = frame.parent;
    const body = handler && frame.children.get(handler);
    if (!catcher || !body) return this.terminate(frame);
    const put = [(catcher.host ? frame : body).at("before", catcher)];
    if (catcher.host)
      return { put, clears: [body.region, [frame.at("inside", handler)], ...frame.remainsOf(handler)] };
    if (body.listening !== undefined) put.push(body.listening);
    return { put: [...put, frame.at("inside", handler)], clears: [frame.region, frame.bookkeeping] };
  }

  private interruptingThrow(node: FlowNode): Thrown | undefined {
    const thrown = thrownBy(node);
    return thrown && this.interrupts(thrown, node) ? thrown : undefined;
  }

  interrupts(thrown: Thrown, from: FlowNode): boolean {
    return endsScopes(thrown, from, this.surroundings.options);
  }

  private terminate(frame: Frame): Step {
    if (!frame.parent && !this.surroundings.mailboxes) return { aborts: true };
    const clears = [frame.region, frame.bookkeeping];
    return frame.done === undefined ? { clears } : { clears, put: [frame.done] };
  }

  private ending(): Step {
    return this.frame.done === undefined ? {} : { put: [this.frame.done] };
  }

  private receipts(node: FlowNode): Step[] {
    return (this.surroundings.mailboxes?.awaitedBy(node) ?? []).map((box) => ({ take: [box] }));
  }

  /** The start event of an inlined event sub-process gets its token from whatever triggers it. */
  private startEntries(node: FlowNode): Entry[] {
    const { frame } = this;
    const isTriggered = frame.parent !== undefined && frame.scope.owner?.isEventSubProcess;
    return [{ take: [isTriggered ? frame.at("before", node) : frame.ready] }];
  }

  private start(): void {
    const { frame } = this;
    if (frame.isAdHoc) return this.add(undefined, { take: [frame.ready] }, this.ending());
    for (const nodes of startsOf(frame.scope)) {
      if (nodes[0]?.kind === "start" && nodes[0].incoming.length === 0) continue;
      for (const node of nodes) this.unfed.add(node);
      const put = nodes.map((node) => frame.at("before", node));
      this.add(undefined, { take: [frame.ready] }, put.length > 0 ? { put } : this.ending());
    }
  }

  private kindOf(node: FlowNode): NodeKind {
    return node.kind === "complex" ? (this.surroundings.options.complexAs ?? "complex") : node.kind;
  }
}
