/** What is below a folder. Paths start there, with "/". It is plain data, so that a thread can be given it. */
export interface Listing {
  /** Git also lists a file that was deleted and not yet committed. */
  readonly files: readonly string[];
  /** Git repositories, whose files are not among `files`. */
  readonly repositories: readonly string[];
  readonly unreadable: readonly { readonly folder: string; readonly cause: string }[];
  /** Files outside a sparse checkout, and, with a closing "/", submodules that are not checked out. */
  readonly absent: readonly string[];
}

/** Whether the path is, or lies in, a folder that is never searched. */
export function isSkipped(path: string): boolean {
  return /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/.test(path);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
