import { existsSync, readdirSync, type Dirent } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { convertPathToPattern, globbySync, isIgnoredByIgnoreFilesSync, type Options } from "globby";
import { causeOf } from "../../util/errors.js";
import { foldersUpToRepository, isInside, relativePath } from "../io/paths.js";
import { isSkipped, type Listing } from "./listing.js";

/**
 * Lists a folder without git. Each `.gitignore` from `top` downwards counts, unless it names the folder itself.
 * Like git, this does not enter a link to a folder, so no loop can form.
 */
export function walk(folder: string, top: string): Listing {
  const repositories = new Set<string>();
  const unreadable = new Map<string, string>();
  const ignoreFiles: string[] = [];
  // globby can only pass over all errors or stop at the first, and it knows nothing of nested repositories.
  const entriesOf = (path: string): Dirent[] => {
    const below = relativePath(folder, path);
    if (isSkipped(below)) return [];
    try {
      const entries = readdirSync(path, { withFileTypes: true });
      if (below !== "" && entries.some(({ name }) => name === ".git")) {
        repositories.add(below);
        return [];
      }
      if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) ignoreFiles.push(path);
      return entries;
    } catch (error) {
      unreadable.set(below, causeOf(error));
      return [];
    }
  };
  // "**" alone would miss a name with a line break.
  const entries = globbySync("**/*", {
    cwd: folder,
    dot: true,
    onlyFiles: false,
    objectMode: true,
    expandDirectories: false,
    followSymbolicLinks: false,
    fs: { readdirSync: entriesOf } as unknown as Options["fs"],
  });

  const above = foldersUpToRepository(dirname(folder)).filter(
    (each) => isInside(top, each) && existsSync(join(each, ".gitignore")),
  );
  const inherited = above.filter((each) => !ignoreTest([each], top)(`${folder}/`));
  const isIgnored = ignoreTest([...inherited.reverse(), ...ignoreFiles], top);
  const keeps = (path: string): boolean => !isSkipped(path) && !isIgnored(join(folder, path));
  return {
    files: entries.flatMap(({ path, dirent }) => (!dirent.isDirectory() && keeps(path) ? path : [])),
    repositories: [...repositories].filter((path) => keeps(`${path}/`)),
    unreadable: [...unreadable].flatMap(([path, cause]) =>
      keeps(`${path}/`) ? { folder: path, cause } : [],
    ),
    absent: [],
  };
}

/** By the `.gitignore` of each of these folders. The path of a folder ends with "/". */
function ignoreTest(folders: readonly string[], top: string): (path: string) => boolean {
  if (folders.length === 0) return () => false;
  const files = folders.map((folder) =>
    convertPathToPattern(relativePath(top, resolve(folder, ".gitignore"))),
  );
  return isIgnoredByIgnoreFilesSync(files, { cwd: top, suppressErrors: true });
}
