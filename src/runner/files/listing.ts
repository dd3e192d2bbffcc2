import { FORM_NAME } from "../../formats/form/name.js";
import { isModelName } from "../../formats/index.js";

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

/** What a folder stands for: models and forms. */
export function isChecked(path: string): boolean {
  return isModelName(path) || FORM_NAME.test(path);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
