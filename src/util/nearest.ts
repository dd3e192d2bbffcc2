import { closest } from "fastest-levenshtein";

/** ` Did you mean "x"?` for the nearest valid name, or "" when there is none. */
export function didYouMean(name: string, valid: readonly string[]): string {
  return valid.length > 0 ? ` Did you mean "${closest(name, valid)}"?` : "";
}
