import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { causeOf, codeOf } from "../util/errors.js";

const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
const SYMBOLIC_LINK = "120000";

/** The message says what is the matter, and what to do. */
export class GitError extends Error {}

/** One commit of a repository, seen from its working tree. Paths are from the root, with "/". */
export class Revision {
  readonly root: string;
  /** The paths that git tracks and that differ from the commit, uncommitted changes included. */
  readonly touched: ReadonlySet<string>;
  private readonly blobs = new Map<string, string>();

  constructor(ref: string, cwd: string) {
    this.root = realpathSync(
      git(cwd, "rev-parse", "--show-toplevel")
        .toString()
        .replace(/\r?\n$/, ""),
    );
    // From here on git sees only object names that it gave itself.
    const commit = this.commitOf(ref);
    for (const entry of this.list("ls-tree", "-r", "-z", commit)) {
      const [mode, type, name] = entry.slice(0, entry.indexOf("\t")).split(" ");
      if (type === "blob" && mode !== SYMBOLIC_LINK)
        this.blobs.set(entry.slice(entry.indexOf("\t") + 1), name);
    }
    const options = ["--name-only", "-z", "--no-renames", "--no-ext-diff", "--ignore-submodules"];
    this.touched = new Set(this.list("diff", ...options, commit, "--"));
  }

  has(path: string): boolean {
    return this.blobs.has(path);
  }

  contentOf(path: string): Buffer {
    return git(this.root, "cat-file", "blob", this.blobs.get(path) as string);
  }

  private commitOf(ref: string): string {
    const resolve = (name: string): string =>
      git(this.root, "rev-parse", "--verify", "--quiet", name).toString().trim();
    try {
      const object = /^[-^]|\0/.test(ref) ? "" : resolve(ref);
      if (/^[0-9a-f]+$/.test(object)) return resolve(`${object}^{commit}`);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
    }
    const isShallow = git(this.root, "rev-parse", "--is-shallow-repository").toString().trim() === "true";
    throw new GitError(
      isShallow
        ? "this checkout is shallow and does not hold it. For actions/checkout, set fetch-depth: 0 (2 is enough for HEAD^1); elsewhere, run git fetch --unshallow"
        : "git knows no such commit. Check the name, or fetch it first",
    );
  }

  private list(...args: string[]): string[] {
    return git(this.root, ...args)
      .toString()
      .split("\0")
      .slice(0, -1);
  }
}

function git(cwd: string, ...args: string[]): Buffer {
  // Git is to write nothing and fetch nothing.
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: "0", GIT_NO_LAZY_FETCH: "1", LC_ALL: "C" };
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd, env, maxBuffer: MAX_OUTPUT_BYTES });
  if (error) throw new GitError(codeOf(error) === "ENOENT" ? "git is not installed" : causeOf(error));
  if (status === 0) return stdout;
  const [complaint] = stderr
    .toString()
    .replace(/^fatal: /, "")
    .split("\n", 1);
  throw new GitError(
    /^not a git repository/.test(complaint)
      ? "this folder is not in a git repository"
      : `git says "${complaint}"`,
  );
}
