import { borderPlacesOf } from "../../../net/borders.js";
import { reachable } from "../../../net/graph.js";
import type { Net, Transition } from "../../../net/net.js";
import { zonesOf } from "../../../net/zones.js";
import type { Block } from "./block.js";
import type { LabelledNet } from "./labelled-net.js";

export interface BlockPlace {
  /** Its index in the original net. */
  readonly index: number;
  readonly producers: Set<BlockTransition>;
  readonly consumers: Set<BlockTransition>;
  /** The start or the end speaks of it. */
  readonly isBorder: boolean;
  /** Its tokens are bookkeeping, or an inhibitor arc counts them: no block starts or ends here. */
  readonly isFixed: boolean;
  /** Equal for places that no reset or inhibitor arc tells apart. */
  readonly zone: number;
  /** Equal for places that no inclusive join tells apart either. */
  district: number;
  removed: boolean;
  /** It only records that something runs, so no path of an inclusive join leads through it. */
  isPassive: boolean;
}

/** The weight that stands for a `gather` or `scatter` arc. */
export const OPTIONAL = 0;

export interface BlockTransition {
  /** Where its inhibitor and reset arcs are. */
  readonly original: Transition;
  readonly index: number;
  readonly inputs: Map<BlockPlace, number>;
  readonly outputs: Map<BlockPlace, number>;
  /** More than a step only if it has one input and at most one output. */
  block: Block;
}

/** A net under change, whose transitions stand for blocks. */
export class BlockNet {
  readonly original: Net;
  readonly places: readonly BlockPlace[];
  readonly transitions = new Set<BlockTransition>();

  constructor({ net, letters }: LabelledNet) {
    this.original = net;
    const zones = zonesOf(net);
    const borders = borderPlacesOf(net);
    const counted = new Set(
      net.transitions.flatMap(({ inhibit = [] }) =>
        inhibit.flatMap((arc) => (arc.weight > 1 ? arc.place : [])),
      ),
    );
    this.places = net.places.map(({ passive = false }, index) => ({
      index,
      producers: new Set(),
      consumers: new Set(),
      isBorder: borders.has(index),
      isFixed: passive || counted.has(index),
      zone: zones[index],
      district: zones[index],
      removed: false,
      isPassive: passive,
    }));
    net.transitions.forEach((original, index) => {
      const arcsTo = (
        plain: Transition["consume"],
        optional: readonly number[] = [],
      ): Map<BlockPlace, number> =>
        new Map([
          ...plain.map(({ place, weight }) => [this.places[place], weight] as const),
          ...optional.map((place) => [this.places[place], OPTIONAL] as const),
        ]);
      const inputs = arcsTo(original.consume, original.gather);
      const outputs = arcsTo(original.produce, original.scatter);
      this.add({ original, index, inputs, outputs, block: { kind: "step", letter: letters[index] } });
    });
  }

  add(transition: BlockTransition): void {
    this.transitions.add(transition);
    for (const place of transition.inputs.keys()) place.consumers.add(transition);
    for (const place of transition.outputs.keys()) place.producers.add(transition);
  }

  remove(transition: BlockTransition): void {
    this.transitions.delete(transition);
    for (const place of transition.inputs.keys()) place.consumers.delete(transition);
    for (const place of transition.outputs.keys()) place.producers.delete(transition);
  }

  removePlace(place: BlockPlace): void {
    place.removed = true;
    for (const producer of place.producers) producer.outputs.delete(place);
    for (const consumer of place.consumers) consumer.inputs.delete(place);
  }

  /** Splits the zones by which inputs of inclusive joins a place has a path to. Returns the work done. */
  drawDistricts(): number {
    let count = 0;
    for (const place of this.places) count = Math.max(count, (place.district = place.zone));
    let work = this.places.length;
    for (const join of this.transitions) {
      for (const [input, weight] of join.inputs) {
        if (weight !== OPTIONAL) continue;
        const successors = new Map<number, number>();
        const feeding = reachable([input], ({ producers }) =>
          [...producers]
            .flatMap((producer) => (producer === join ? [] : [...producer.inputs.keys()]))
            .filter(({ isPassive }) => !isPassive),
        );
        for (const place of feeding) {
          if (!successors.has(place.district)) successors.set(place.district, ++count);
          place.district = successors.get(place.district) as number;
        }
        work += feeding.size;
      }
    }
    return work;
  }
}

export function first<T>(items: Iterable<T>): T {
  const [item] = items;
  return item;
}

/** Only takes and puts tokens. */
export function isOrdinary({ original: { inhibit, reset, aborts } }: BlockTransition): boolean {
  return !inhibit?.length && !reset?.length && !aborts;
}

/** Moves one token within its district, or ends it. Nothing else in the net can tell how far it has got. */
export function isLink(transition: BlockTransition): boolean {
  const { inputs, outputs } = transition;
  if (inputs.size !== 1 || outputs.size > 1 || !isOrdinary(transition)) return false;
  const { district } = first(inputs.keys());
  return [...inputs, ...outputs].every(
    ([place, weight]) => weight === 1 && !place.isFixed && place.district === district,
  );
}

export function exitOf({ outputs }: BlockTransition): BlockPlace | undefined {
  return first(outputs.keys());
}
