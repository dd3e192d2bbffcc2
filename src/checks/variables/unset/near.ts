import { cached } from "../../../util/collections.js";
import { letterPattern } from "../../../util/letters.js";

/** Among shorter names, too many that mean different things are one edit apart. */
const SHORTEST_WITH_AN_EDIT = 5;
const LONGEST_WITH_AN_EDIT = 100;

const BETWEEN_WORDS = letterPattern(String.raw`[_-]|(?<=[\p{Ll}])(?=[\p{Lu}])`);

/** Finds the names that differ from one only in case, in separators or by one edit, and have the same digits. */
export class NearNames {
  /** Two names that are one edit apart are equal once at most one letter is dropped from each. */
  private readonly byKey = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of names) for (const key of keysOf(name)) cached(this.byKey, key, () => []).push(name);
  }

  /** Those without an edit come first. */
  to(name: string): string[] {
    const others = new Set([...keysOf(name)].flatMap((key) => this.byKey.get(key) ?? []));
    others.delete(name);
    const same = [...others].filter((other) => folded(other) === folded(name));
    const edited = [...others].filter(
      (other) => isOneEdit(folded(name), folded(other)) && !areInSeries(name, other),
    );
    return [...new Set([...same, ...edited])];
  }
}

function folded(name: string): string {
  return name.toLowerCase().replace(/[_\-\s$]/g, "");
}

function keysOf(name: string): Set<string> {
  const [letters, digits] = [folded(name), name.match(/\d+/g)?.join() ?? ""];
  const mayDrop = letters.length >= SHORTEST_WITH_AN_EDIT && letters.length <= LONGEST_WITH_AN_EDIT;
  const shorter = Array.from(
    { length: mayDrop ? letters.length : 0 },
    (_, at) => letters.slice(0, at) + letters.slice(at + 1),
  );
  return new Set([letters, ...shorter].map((key) => `${digits} ${key}`));
}

/** `optionA` and `optionB`, or `an_info` and `tn_info`, differ in a tag and not by a slip. */
function areInSeries(one: string, other: string): boolean {
  const [ours, theirs] = [one, other].map((name) => name.split(BETWEEN_WORDS(name)));
  const isTag = (part: string): boolean => part.length <= 2;
  return (
    ours.length === theirs.length &&
    ours.every((part, at) => part === theirs[at] || (isTag(part) && isTag(theirs[at])))
  );
}

/** One letter is added, dropped or replaced, or two neighbours are swapped. */
function isOneEdit(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false;
  const [long, short] = one.length < other.length ? [other, one] : [one, other];
  let at = 0;
  while (at < short.length && long[at] === short[at]) at++;
  if (long.length > short.length) return long.slice(at + 1) === short.slice(at);
  const isSwap = long[at] === short[at + 1] && long[at + 1] === short[at];
  return long.slice(at + (isSwap ? 2 : 1)) === short.slice(at + (isSwap ? 2 : 1));
}
