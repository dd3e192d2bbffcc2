import { cached } from "../../util/collections.js";

const WORDS = /[\p{L}\p{N}]+/gu;

/**
 * Gives the items, in their order, with a pattern that may match a file. Each pattern is filed under the rarest
 * word that a path needs to match it, so a config with an entry for each file is not tried whole on every file.
 */
export function patternIndex<Item>(
  items: readonly Item[],
  patternsOf: (item: Item) => readonly string[],
): (file: string) => Item[] {
  if (items.length === 0) return () => [];
  const patterns = items.flatMap((item, index) =>
    patternsOf(item).map((pattern) => ({ index, words: wordsNeededBy(pattern) })),
  );
  const counts = new Map<string, number>();
  for (const word of patterns.flatMap(({ words }) => words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const byWord = new Map<string, number[]>();
  for (const { index, words } of patterns) {
    const [rarest = ""] = words.sort((a, b) => counts.get(a)! - counts.get(b)!);
    cached(byWord, rarest, () => []).push(index);
  }
  return (file) => {
    const indices = ["", ...(file.match(WORDS) ?? [])].flatMap((word) => byWord.get(word) ?? []);
    return [...new Set(indices)].sort((a, b) => a - b).map((index) => items[index]);
  };
}

/** A word beside a wildcard may be part of a longer one, and one in brackets or beside "|" may be left out. */
function wordsNeededBy(pattern: string): string[] {
  if (pattern.includes("|")) return [];
  const plain = pattern.replace(/^!/, "").replace(/[!@+]?[[({"][^]*/, "*");
  return (plain.match(/[\p{L}\p{N}*?]+/gu) ?? []).filter((word) => !/[*?]/.test(word));
}
