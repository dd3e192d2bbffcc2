import { borderPlacesOf } from "../../../net/borders.js";
import { reachable } from "../../../net/graph.js";
import {
  firstOf,
  MutableNet,
  optionalPlaces,
  type MutablePlace,
  type MutableTransition,
} from "../../../net/mutable-net.js";
import type { Net, Transition } from "../../../net/net.js";
import { placeClassesOf } from "../../../net/place-classes.js";
import type { Block } from "./block.js";
import type { LabelledNet } from "./labelled-net.js";

export interface BlockPlace extends MutablePlace<BlockTransition> {
  /** It is marked at the start, or may be at the end. */
  readonly isBorder: boolean;
  /** Its tokens are bookkeeping, or an inhibitor arc counts them: no block starts or ends here. */
  readonly isFixed: boolean;
  /** Equal for places that no reset or inhibitor arc tells apart. */
  readonly placeClass: number;
  /** Equal for places that no inclusive join tells apart either. */
  joinClass: number;
  /** It only records that something runs, so no path of an inclusive join leads through it. */
  isPassive: boolean;
}

export interface BlockTransition extends MutableTransition<BlockPlace> {
  /** Where its inhibitor and reset arcs are. */
  readonly original: Transition;
  /** More than a step only if it has one input and at most one output. */
  block: Block;
}

/** A net under change, whose transitions stand for blocks. */
export class BlockNet extends MutableNet<BlockPlace, BlockTransition> {
  readonly original: Net;

  constructor({ net, letters }: LabelledNet) {
    super();
    this.original = net;
    const classes = placeClassesOf(net);
    const borders = borderPlacesOf(net);
    const counted = new Set(
      net.transitions.flatMap(({ inhibit = [] }) =>
        inhibit.flatMap((arc) => (arc.weight > 1 ? arc.place : [])),
      ),
    );
    net.places.forEach(({ passive = false }, index) =>
      this.places.push({
        index,
        producers: new Map(),
        consumers: new Map(),
        isBorder: borders.has(index),
        isFixed: passive || counted.has(index),
        placeClass: classes[index],
        joinClass: classes[index],
        removed: false,
        isPassive: passive,
      }),
    );
    net.transitions.forEach((original, index) =>
      this.connectLike(this.addTransition(original, { kind: "step", letter: letters[index] }), original),
    );
  }

  /** It has no input or output arcs yet. */
  addTransition(original: Transition, block: Block): BlockTransition {
    const transition: BlockTransition = {
      index: this.transitions.length,
      consume: new Map(),
      produce: new Map(),
      optionalInputs: 0,
      optionalOutputs: 0,
      removed: false,
      original,
      block,
    };
    this.transitions.push(transition);
    return transition;
  }

  /** Sets `joinClass`: places share it if they have paths to the same inputs of inclusive joins. Returns the work done. */
  classifyByJoins(): number {
    let count = 0;
    for (const place of this.places) count = Math.max(count, (place.joinClass = place.placeClass));
    let work = this.places.length;
    for (const join of this.transitions) {
      for (const input of optionalPlaces(join.consume)) {
        const successors = new Map<number, number>();
        const feeding = reachable([input], ({ producers }) =>
          [...producers.keys()]
            .flatMap((producer) => (producer === join ? [] : [...producer.consume.keys()]))
            .filter(({ isPassive }) => !isPassive),
        );
        for (const place of feeding) {
          if (!successors.has(place.joinClass)) successors.set(place.joinClass, ++count);
          place.joinClass = successors.get(place.joinClass) as number;
        }
        work += feeding.size;
      }
    }
    return work;
  }
}

/** Only takes and puts tokens. */
export function isOrdinary({ original: { inhibit, reset, aborts } }: BlockTransition): boolean {
  return !inhibit?.length && !reset?.length && !aborts;
}

/** Moves one token within its `joinClass`, or ends it. Nothing else in the net can tell how far it has got. */
export function isLink(transition: BlockTransition): boolean {
  const { consume, produce } = transition;
  if (consume.size !== 1 || produce.size > 1 || !isOrdinary(transition)) return false;
  const { joinClass } = firstOf(consume);
  return [...consume, ...produce].every(
    ([place, weight]) => weight === 1 && !place.isFixed && place.joinClass === joinClass,
  );
}

export function exitOf({ produce }: BlockTransition): BlockPlace | undefined {
  return firstOf(produce);
}
