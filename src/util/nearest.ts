import * as levenshtein from "fastest-levenshtein";

/** ` Did you mean "x"?` for the nearest valid name, or "" when there is none. */
export function didYouMean(name: string, valid: readonly string[]): string {
  return valid.length > 0 ? ` Did you mean "${levenshtein.closest(name, valid)}"?` : "";
}

/** The name that a misspelling most likely stands for; undefined when none is alike. */
export function nearestName(name: string, names: Iterable<string>): string | undefined {
  const wanted = name.trim().toLowerCase();
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(wanted.length / 3));
  for (const other of names) {
    if (other === name || Math.abs(other.length - wanted.length) > limit) continue;
    const edits = levenshtein.distance(wanted, other.toLowerCase());
    if (edits > limit) continue;
    best = other;
    limit = edits - 1;
  }
  return best;
}
