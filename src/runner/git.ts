import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { cached } from "../util/collections.js";
import { causeOf, codeOf } from "../util/errors.js";
import { isChecked } from "./files/listing.js";
import { failureOf, MAX_GIT_OUTPUT_BYTES, runGit } from "./io/git.js";
import { readBytes } from "./io/read.js";

const SYMBOLIC_LINK = "120000";
const LFS_POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:([0-9a-f]{64})\b/;
const LONGEST_LFS_POINTER = 1024;

/** The message says what is the matter, and what to do. */
export class GitError extends Error {}

/** One commit of a repository, seen from its working tree. Paths are from the root, with "/". */
export class Revision {
  readonly root: string;
  /** The paths that git tracks and that differ from the commit, uncommitted changes included. */
  readonly touched: ReadonlySet<string>;
  private readonly blobs = new Map<string, string>();
  private readonly contents = new Map<string, Buffer>();
  private readonly commit: string;

  constructor(ref: string, cwd: string) {
    this.root = realpathSync(
      git(cwd, "rev-parse", "--show-toplevel")
        .toString()
        .replace(/\r?\n$/, ""),
    );
    // From here on git sees only object names that it gave itself.
    const commit = (this.commit = this.commitOf(ref));
    for (const entry of this.list("ls-tree", "-r", "-z", commit)) {
      const [mode, type, name] = entry.slice(0, entry.indexOf("\t")).split(" ");
      if (type === "blob" && mode !== SYMBOLIC_LINK)
        this.blobs.set(entry.slice(entry.indexOf("\t") + 1), name);
    }
    const options = ["--name-only", "-z", "--no-renames", "--no-ext-diff", "--ignore-submodules"];
    this.touched = new Set([...this.list("diff", ...options, commit, "--"), ...this.editedUnseen()]);
  }

  /** Git does not look at a file that is marked assume-unchanged or skip-worktree. */
  private editedUnseen(): string[] {
    return this.list("ls-files", "-v", "-z").flatMap((entry) => {
      const path = entry.slice(2);
      const isUnseen = /^[a-zS]/.test(entry) && isChecked(path) && this.has(path);
      return isUnseen &&
        existsSync(join(this.root, path)) &&
        this.line("hash-object", "--", path) !== this.blobs.get(path)
        ? path
        : [];
    });
  }

  has(path: string): boolean {
    return this.blobs.has(path);
  }

  /** What the file held at the commit, also when Git LFS keeps it. Throws a `GitError`. */
  contentOf(path: string): Buffer {
    return cached(this.contents, path, () => {
      const blob = this.read("cat-file", "blob", this.blobs.get(path) as string);
      const oid = blob.length <= LONGEST_LFS_POINTER ? LFS_POINTER.exec(blob.toString())?.[1] : undefined;
      return oid ? this.lfsObject(oid) : blob;
    });
  }

  /** Read from the store, since `git lfs smudge` would fetch what is missing. */
  private lfsObject(oid: string): Buffer {
    const gitFolder = resolve(this.root, this.line("rev-parse", "--git-common-dir"));
    const store = resolve(gitFolder, this.line("config", "--default", "lfs", "lfs.storage"));
    try {
      return readBytes(join(store, "objects", oid.slice(0, 2), oid.slice(2, 4), oid), MAX_GIT_OUTPUT_BYTES);
    } catch (error) {
      throw new GitError(
        codeOf(error) === "ENOENT"
          ? `the old version is in Git LFS and was not fetched. First run git lfs fetch origin ${this.commit}`
          : `the old version in Git LFS cannot be read: ${causeOf(error)}`,
      );
    }
  }

  /** A partial clone leaves old files and folders on the server. */
  private read(...args: string[]): Buffer {
    try {
      return git(this.root, ...args);
    } catch (error) {
      const settings = git(this.root, "config", "--list").toString();
      if (!/^(remote\..*\.promisor=true|extensions\.partialclone=)/m.test(settings)) throw error;
      throw new GitError(
        `this partial clone does not hold the old files. For actions/checkout, leave out filter and sparse-checkout; or first run git diff --stat ${this.commit}, which fetches them`,
      );
    }
  }

  private line(...args: string[]): string {
    return git(this.root, ...args)
      .toString()
      .trim();
  }

  private commitOf(ref: string): string {
    const objectOf = (name: string): string => this.line("rev-parse", "--verify", "--quiet", name);
    try {
      const object = /^[-^]|\0/.test(ref) ? "" : objectOf(ref);
      if (/^[0-9a-f]+$/.test(object)) return objectOf(`${object}^{commit}`);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
    }
    const isShallow = this.line("rev-parse", "--is-shallow-repository") === "true";
    throw new GitError(
      isShallow
        ? "this checkout is shallow and does not hold it. For actions/checkout, set fetch-depth: 0 (2 is enough for HEAD^1); elsewhere, run git fetch --unshallow"
        : "git knows no such commit. Check the name, or fetch it first",
    );
  }

  private list(...args: string[]): string[] {
    return this.read(...args)
      .toString()
      .split("\0")
      .slice(0, -1);
  }
}

function git(cwd: string, ...args: string[]): Buffer {
  const result = runGit(cwd, args);
  if (result.error) throw new GitError(failureOf(result));
  if (result.status === 0) return result.stdout;
  const complaint = failureOf(result);
  throw new GitError(
    /^not a git repository/.test(complaint)
      ? "this folder is not in a git repository"
      : `git says "${complaint}"`,
  );
}
