import type { Net, Run } from "../../../net/net.js";

/** The letter of a transition that is no task. */
export const SILENT = -1;

/** A sequence of letters. */
export type Word = readonly number[];

/** A net whose language is the words of its runs from the initial marking to a final one. */
export interface LabelledNet {
  readonly net: Net;
  /** By transition. Two nets that are compared give the same task the same letter. */
  readonly letters: readonly number[];
}

export type Pair<T> = readonly [T, T];

export function both<T, U>([first, second]: Pair<T>, map: (item: T, side: 0 | 1) => U): Pair<U> {
  return [map(first, 0), map(second, 1)];
}

export function startingWith<T>(pair: Pair<T>, side: 0 | 1): Pair<T> {
  return [pair[side], pair[1 - side]];
}

export function wordOf({ letters }: LabelledNet, run: Run): Word {
  return run.map(({ transition }) => letters[transition]).filter((letter) => letter !== SILENT);
}

/** Adds an item to the list under a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
