import { reachable } from "../../../net/graph.js";
import { memoized } from "../../../util/collections.js";
import type { Place } from "../../../net/net.js";
import { dominatorsOf } from "../dominators.js";
import { frequencyOf, type Frequency } from "../escalations.js";
import type { FlowNode, Scope, SequenceFlow } from "../model.js";
import {
  firesOnce,
  funnelsOf,
  isAdHoc,
  isCompensation,
  isGateway,
  isJoin,
  isWork,
  mainNodesOf,
  roundsOf,
  successorsOf,
} from "../structure.js";
import { copiesOf, type NetBuilder } from "./builder.js";
import type { Spot, TranslateOptions } from "./translation.js";

/** The nodes from which a token can come to work with no join on the way that could take in a second one. */
const beforeWorkIn = memoized(({ nodes, engine: { profile } }: Scope) => {
  const absorbs = (node: FlowNode): boolean =>
    isJoin(node) ||
    (node.kind === "inclusive" && profile.inclusiveJoinTakesAll && profile.inclusiveJoinWakes);
  return reachable(nodes.filter(isWork), ({ incoming }) =>
    incoming.map(({ source }) => source).filter((node) => !absorbs(node)),
  );
});

/** The places of one scope in the net. Each is made when it is first asked for. */
export class Frame {
  /** Every place inside the scope, at any depth. The scope is finished when all are empty. */
  readonly region: number[] = [];
  /** Marked when the scope starts. */
  readonly ready: number;
  /** Where a token goes when it ends, in a scope that only ever holds one. */
  done?: number;
  /** Marked while the scope's event sub-processes can start. It is not part of `region`. */
  listening?: number;
  /** `listening`, and the marks of event sub-processes that fire only once: emptied when the scope ends. */
  readonly bookkeeping: number[] = [];
  /** The frames of the sub-processes that are inlined here. */
  readonly children = new Map<FlowNode, Frame>();

  readonly isAdHoc: boolean;
  readonly allowsSecondTokens: boolean;

  private readonly main: Set<FlowNode>;
  private readonly funnels: Set<SequenceFlow>;
  private readonly flows = new Map<SequenceFlow, number>();
  private readonly nodePlaces = {
    inside: new Map<FlowNode, number>(),
    before: new Map<FlowNode, number>(),
    armed: new Map<FlowNode, number>(),
  };

  private readonly frequencyOf = memoized((event: FlowNode): Frequency =>
    frequencyOf(event, (activity) => activity.body ?? this.options.calleeOf?.(activity)),
  );

  constructor(
    private readonly builder: NetBuilder,
    readonly scope: Scope,
    private readonly options: TranslateOptions,
    readonly parent?: Frame,
  ) {
    this.isAdHoc = isAdHoc(scope) && !options.followsFlows;
    this.allowsSecondTokens = options.allowsSecondTokens ?? false;
    this.main = mainNodesOf(scope);
    this.funnels = funnelsOf(scope);
    this.ready = this.place({ kind: "scope", scope, state: "ready" }, "single");
  }

  place(spot: Spot, holds: Place["holds"]): number {
    return this.adopt(this.builder.place(spot, holds));
  }

  /** A place that belongs to the scope without keeping it from finishing. */
  bookkeepingPlace(spot: Spot, holds: Place["holds"] = "single"): number {
    const place = this.builder.place(spot, holds, true);
    this.bookkeeping.push(place);
    return this.parent?.adopt(place) ?? place;
  }

  flow(flow: SequenceFlow): number {
    let place = this.flows.get(flow);
    if (place === undefined) {
      place = this.place({ kind: "flow", flow }, this.capacityOf(flow));
      this.flows.set(flow, place);
    }
    return place;
  }

  at(kind: "inside" | "before" | "armed", node: FlowNode): number {
    let place = this.nodePlaces[kind].get(node);
    if (place === undefined) {
      // Two tokens in a node are a fault exactly when they can go on to one flow that allows only one.
      const exits = [node, ...node.boundaries].flatMap(({ outgoing }) => outgoing);
      const single = kind !== "armed" && (this.isAdHoc || exits.some((flow) => this.isSingle(flow)));
      place = this.place({ kind, node }, single ? this.capacityAt(node) : "many");
      this.nodePlaces[kind].set(node, place);
    }
    return place;
  }

  /** The places that let an activity's once-only boundary events fire. */
  armedPlaces(activity: FlowNode): number[] {
    return activity.boundaries
      .filter((event) => !event.interrupting && !isCompensation(event) && this.isArmed(event))
      .flatMap((event) => copiesOf(this.at("armed", event), this.roundsOf(event)));
  }

  /** Those that must be empty before the activity completes, since it always throws their escalation. */
  owedPlaces(activity: FlowNode): number[] {
    return activity.boundaries
      .filter((event) => !event.interrupting && this.frequencyOf(event).always && this.isArmed(event))
      .map((event) => this.at("armed", event));
  }

  /** How often the net lets a non-interrupting event fire in one run of its host. */
  roundsOf(event: FlowNode): number {
    if (this.frequencyOf(event).atMostOnce) return 1;
    if (this.options.countsCycles) return roundsOf(event);
    return firesOnce(event) ? 1 : Infinity;
  }

  /** Whether a non-interrupting boundary event needs an `armed` place. */
  isArmed(event: FlowNode): boolean {
    if (this.roundsOf(event) === Infinity) return false;
    if (!this.options.forgetsOnce) return true;
    const meetsOthers = (node: FlowNode): boolean =>
      node.kind !== "end" &&
      (!this.isSide(node) || (isGateway(node) && node.kind !== "exclusive" && node.incoming.length > 1));
    return [...reachable([event], successorsOf)].some(meetsOthers);
  }

  /** The places to empty when an activity is left, by its end or by an interruption. */
  remainsOf(activity: FlowNode): number[][] {
    return [this.armedPlaces(activity), this.children.get(activity)?.bookkeeping ?? []];
  }

  /** Whether only non-interrupting events lead here. */
  isSide(node: FlowNode): boolean {
    return !this.main.has(node);
  }

  /** Makes a place part of this scope and of those around it. */
  private adopt(place: number): number {
    this.region.push(place);
    for (let frame = this.parent; frame; frame = frame.parent) frame.region.push(place);
    return place;
  }

  private capacityOf(flow: SequenceFlow): Place["holds"] {
    return this.isSingle(flow) ? this.capacityAt(flow.target) : "many";
  }

  /** For a place before or in a node of the main flow. Only a loop can pile up tokens without limit. */
  private capacityAt(node: FlowNode): Place["holds"] {
    if (!this.allowsSecondTokens || beforeWorkIn(this.scope).has(node)) return "single";
    return dominatorsOf(this.scope).hasLoop ? "many" : undefined;
  }

  private isSingle(flow: SequenceFlow): boolean {
    return this.main.has(flow.source) && !this.funnels.has(flow);
  }
}
