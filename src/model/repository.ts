import type { ModelFile } from "./format.js";
import type { ModelSettings } from "./settings.js";

/**
 * The files around the one that is checked. Nothing is listed or read until a check asks. One object serves
 * a whole run, so an index that is `memoized` on it is built once. Paths start at its root, with "/".
 */
export interface Repository {
  /** The files whose name, without its folders, matches. Sorted. In git, these are the files that git lists. */
  files(name: RegExp): readonly string[];
  /** Whether such files may be out of sight, as in a sparse checkout. Then nothing is known to be missing. */
  lacks(name: RegExp): boolean;
  /** The files that the run was given, though git ignore them or they lie outside the root. */
  readonly named: readonly string[];
  /** Undefined for a file that cannot be read, is binary or too large, or lies outside the repository. */
  read(path: string): Uint8Array | undefined;
  /** Undefined for a file that is no readable model; it gets its own finding when it is checked. */
  open(path: string): ModelFile | undefined;
  /** What the config says about a file. */
  settingsOf(path: string): ModelSettings;
}

/** Where the checked file lies. */
export interface Location {
  readonly repository: Repository;
  readonly path: string;
}
