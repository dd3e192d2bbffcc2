export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Most lists of a large net hold one item, and a first `push` makes room for seventeen. */
export function addToList<Item>(lists: Item[][], index: number, item: Item): void {
  if (lists[index].length === 0) lists[index] = [item];
  else lists[index].push(item);
}

interface Cache<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under this key, which is made and stored if there is none yet. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = make();
  cache.set(key, value);
  return value;
}

/** Its constructor returns the given object, so that a subclass adds its private fields to that one. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/**
 * What is known about an object, kept in a private field of it. In a `WeakMap` it would outlive every
 * collection of young objects, and with it the whole file that it refers to.
 */
class Memos extends Given {
  /** Each function is followed by its result. */
  readonly #entries: unknown[] = [];

  static of(object: object): unknown[] {
    return (#entries in object ? object : new Memos(object)).#entries;
  }
}

/** A function of one object that computes each result once, and keeps it as long as the object lives. */
export function memoized<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    const entries = Memos.of(key);
    for (let at = 0; at < entries.length; at += 2) if (entries[at] === make) return entries[at + 1] as Value;
    const value = make(key);
    entries.push(make, value);
    return value;
  };
}

/** A copy that does not keep alive the large piece of text from which it was cut. */
export function detached(text: string): string {
  // V8 copies a shorter slice itself.
  return text.length < 13 ? text : (JSON.parse(JSON.stringify(text)) as string);
}

const MOST_TEXTS = 2000;
const LONGEST_TEXT = 4000;

/** The cached value for a short text. For the conditions and scripts that the models of a repository repeat. */
export function remembered<Value>(
  cache: Map<string, Value>,
  text: string,
  make: (text: string) => Value,
): Value {
  const known = cache.get(text);
  if (known !== undefined) return known;
  if (text.length > LONGEST_TEXT) return make(text);
  if (cache.size === MOST_TEXTS) cache.clear();
  const own = detached(text);
  return cached(cache, own, () => make(own));
}

/** All but the empty one. */
export function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: 2 ** items.length - 1 }, (_, n) =>
    items.filter((_item, bit) => (n + 1) & (1 << bit)),
  );
}
