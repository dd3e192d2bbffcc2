import * as os from "node:os";
import { dirname } from "node:path";
import { cached } from "../../util/collections.js";
import { isInside, realPathOf, relativePath, repositoryOf } from "../io/paths.js";
import * as git from "./git-files.js";
import { isSkipped, type Listing } from "./listing.js";
import * as walker from "./walk.js";

/** The one way to find files: git lists those of a repository, and globby all others. Each is asked once a run. */
export class FileLists {
  /** What the report should say about how files were found. */
  readonly notes: string[] = [];
  private readonly fromGit = new Map<string, Listing | undefined>();

  /** `known` has the listings so far, by folder. A thread starts with those of its run. */
  constructor(
    readonly cwd: string,
    readonly known = new Map<string, Listing>(),
  ) {}

  /** Outside git the current folder stands for the repository, unless it is far too wide to be one. */
  rootOf(folder: string, cwd = this.cwd): string {
    const isProject = (): boolean => isInside(cwd, folder) && cwd !== os.homedir() && dirname(cwd) !== cwd;
    return repositoryOf(folder) ?? (isProject() ? cwd : folder);
  }

  /** With the files of the repositories inside it. A folder that is asked for is listed even if git ignores it. */
  below(folder: string): Listing {
    const real = realPathOf(folder);
    return cached(this.known, real, () => {
      const own = this.withGit(real) ?? walker.walk(real, this.rootOf(real, realPathOf(this.cwd)));
      const nested = own.repositories.map((path) =>
        moved(this.below(`${real}/${path}`), (inner) => `${path}/${inner}`),
      );
      const all = [own, ...nested];
      return {
        files: all.flatMap(({ files }) => files),
        repositories: [],
        unreadable: all.flatMap(({ unreadable }) => unreadable),
        absent: all.flatMap(({ absent }) => absent),
      };
    });
  }

  private withGit(folder: string): Listing | undefined {
    const root = repositoryOf(folder);
    if (root === undefined) return undefined;
    const path = relativePath(root, folder);
    if (isSkipped(path) || (path !== "" && git.isIgnoredByGit(root, path))) return undefined;
    const whole = cached(this.fromGit, root, () => this.askGit(root));
    if (!whole || path === "") return whole;
    return moved(whole, (each) =>
      each === path || each.startsWith(`${path}/`) ? each.slice(path.length + 1) : undefined,
    );
  }

  private askGit(root: string): Listing | undefined {
    const answer = git.listWithGit(root);
    if (!("failure" in answer)) return answer;
    if (!answer.failure.startsWith("not a git repository"))
      this.notes.push(
        `Git could not list the files (${answer.failure}), so tracked files that a .gitignore names were not found.`,
      );
    return undefined;
  }
}

/** Each path as `move` gives it, without those for which it gives none. */
function moved(listing: Listing, move: (path: string) => string | undefined): Listing {
  const all = (paths: readonly string[]): string[] => paths.map(move).filter((path) => path !== undefined);
  return {
    files: all(listing.files),
    repositories: all(listing.repositories),
    unreadable: listing.unreadable.flatMap(({ folder, cause }) =>
      all([folder]).map((path) => ({ folder: path, cause })),
    ),
    absent: all(listing.absent),
  };
}
