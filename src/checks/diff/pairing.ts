import { groupBy } from "../../util/collections.js";
import { addTo, both, type Pair } from "./analysis/labelled-net.js";

export interface Pairing<T> {
  readonly pairs: Pair<T>[];
  readonly rest: Pair<T[]>;
}

/** Pairs items whose first key is equal, then those of the rest whose second key is, and so on. */
export function pairBy<T>(
  items: Pair<readonly T[]>,
  ...keys: ((item: T) => string | undefined)[]
): Pairing<T> {
  const pairs: Pair<T>[] = [];
  let rest = both(items, (list) => [...list]);
  for (const keyOf of keys) {
    const candidates = groupBy(rest[1].toReversed(), keyOf);
    const paired = new Set<T>();
    for (const item of rest[0]) {
      const other = keyOf(item) ? candidates.get(keyOf(item))?.pop() : undefined;
      if (other === undefined) continue;
      pairs.push([item, other]);
      paired.add(item).add(other);
    }
    rest = both(rest, (list) => list.filter((item) => !paired.has(item)));
  }
  return { pairs, rest };
}

/** Pairs items of which at least half the names are shared, the most alike first. */
export function pairSimilar<T>(
  items: Pair<readonly T[]>,
  namesOf: (item: T) => readonly string[],
): Pairing<T> {
  const names = new Map(items.flat().map((item) => [item, new Set(namesOf(item))]));
  const sizeOf = (item: T): number => names.get(item)?.size ?? 0;
  const holders = new Map<string, T[]>();
  for (const item of items[1]) for (const name of names.get(item) ?? []) addTo(holders, name, item);
  const candidates = items[0].flatMap((item) => {
    const sharers = [...(names.get(item) ?? [])].flatMap((name) => holders.get(name) ?? []);
    return [...groupBy(sharers, (other) => other)]
      .map(([other, { length }]) => ({ item, other, share: length / Math.max(sizeOf(item), sizeOf(other)) }))
      .filter(({ share }) => share >= 0.5);
  });
  const pairs: Pair<T>[] = [];
  const paired = new Set<T>();
  for (const { item, other } of candidates.sort((a, b) => b.share - a.share)) {
    if (paired.has(item) || paired.has(other)) continue;
    pairs.push([item, other]);
    paired.add(item).add(other);
  }
  return { pairs, rest: both(items, (list) => list.filter((item) => !paired.has(item))) };
}
