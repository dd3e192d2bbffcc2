import { borderPlacesOf } from "../../net/borders.js";
import { MutableNet, type MutablePlace, type MutableTransition, type Side } from "../../net/mutable-net.js";
import type { Arc, Net, Place, Transition } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import { placeClassesOf } from "../../net/place-classes.js";
import { mix } from "../../util/hash.js";
import type { Chains } from "./chains.js";
import { inSeries, type Recipe } from "./recipe.js";

export interface WorkPlace extends MutablePlace<WorkTransition> {
  readonly original: Place;
  holds: Place["holds"];
  /** Equal for places that no inhibitor or reset arc tells apart; 0 if they have none. */
  readonly placeClass: number;
  /** It is marked at the start, or may be at the end. */
  readonly isBorder: boolean;
  /** An inclusive join may wait for a token here. */
  feedsJoin: boolean;
  /** A sum over its arcs, equal for places with equal arcs. */
  hash: number;
  waiting: boolean;
}

export interface WorkTransition extends MutableTransition<WorkPlace> {
  /** Where its inhibitor and reset arcs come from, if it has any. */
  guard?: Transition;
  aborts: boolean;
  recipe: Recipe;
  hash: number;
  waiting: boolean;
}

/** A net under reduction. It queues the nodes whose arcs change, and keeps a hash of each node's arcs. */
export class WorkNet extends MutableNet<WorkPlace, WorkTransition> {
  readonly touchedPlaces = new WorkList<WorkPlace>();
  readonly touchedTransitions = new WorkList<WorkTransition>();

  /** Without `chains`, each transition has the index that it has in the net. */
  constructor(net: Net, chains?: Chains) {
    super();
    const classes = placeClassesOf(net);
    const borders = borderPlacesOf(net);
    const noArcs = new Map<WorkTransition, number>();
    net.places.forEach((original, index) => {
      const removed = chains?.dropped[index] === 1;
      this.places.push({
        index,
        original,
        holds: original.holds,
        placeClass: classes[index],
        isBorder: borders.has(index),
        feedsJoin: false,
        producers: removed ? noArcs : new Map(),
        consumers: removed ? noArcs : new Map(),
        hash: 0,
        waiting: false,
        removed,
      });
    });
    // Working from the start forwards keeps long chains linear.
    traverse(net).places.forEach(
      (place) => this.places[place].removed || this.touchedPlaces.add(this.places[place]),
    );
    if (chains) chains.members.forEach((members) => members && this.addChain(net, members));
    else net.transitions.forEach((original, index) => this.addOriginal(original, index));
  }

  private addOriginal(original: Transition, transition: number): void {
    const added = this.addTransition({ kind: "original", transition, length: 1 });
    added.aborts = original.aborts ?? false;
    if (original.inhibit?.length || original.reset?.length) added.guard = original;
    this.connectLike(added, original);
  }

  private addChain({ transitions }: Net, members: readonly number[]): void {
    const recipes = members.map((transition): Recipe => ({ kind: "original", transition, length: 1 }));
    const added = this.addTransition(recipes.reduce((first, then) => inSeries(first, then, 1)));
    const { places } = this;
    transitions[members[0]].consume.forEach(
      ({ place }) => places[place].removed || this.setInput(added, places[place], 1),
    );
    const addOutput = ({ place }: Arc): void => {
      if (!places[place].removed) this.addOutput(added, places[place], 1);
    };
    members.forEach((member) => transitions[member].produce.forEach(addOutput));
  }

  addTransition(recipe: Recipe): WorkTransition {
    const transition: WorkTransition = {
      index: this.transitions.length,
      consume: new Map(),
      produce: new Map(),
      guard: undefined,
      aborts: false,
      optionalInputs: 0,
      optionalOutputs: 0,
      recipe,
      hash: 0,
      waiting: false,
      removed: false,
    };
    this.transitions.push(transition);
    this.touchedTransitions.add(transition);
    return transition;
  }

  protected override arcChanged(
    transition: WorkTransition,
    place: WorkPlace,
    side: Side,
    change: number,
  ): void {
    if (!transition.removed) {
      transition.hash = (transition.hash + Math.imul(change, arcHash(place.index, side))) | 0;
      this.touchedTransitions.add(transition);
    }
    if (!place.removed) {
      place.hash = (place.hash + Math.imul(change, arcHash(transition.index, side))) | 0;
      this.touchedPlaces.add(place);
    }
  }
}

function arcHash(node: number, side: Side): number {
  return mix(2 * node + (side === "input" ? 1 : 2));
}

/** Without inhibitor, reset or optional arcs. It may abort. */
export function isSimple(transition: WorkTransition): boolean {
  return !transition.guard && transition.optionalInputs === 0 && transition.optionalOutputs === 0;
}

/** Nodes that wait for a visit, first come first served. A node waits at most once. */
class WorkList<Node extends { waiting: boolean }> {
  private readonly nodes: Node[] = [];
  private next = 0;

  get size(): number {
    return this.nodes.length - this.next;
  }

  add(node: Node): void {
    if (node.waiting) return;
    node.waiting = true;
    this.nodes.push(node);
  }

  take(): Node | undefined {
    if (this.next === this.nodes.length) return undefined;
    const node = this.nodes[this.next++];
    node.waiting = false;
    return node;
  }
}
