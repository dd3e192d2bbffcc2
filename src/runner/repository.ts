import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { readModelFile } from "../formats/index.js";
import type { ModelFile } from "../model/format.js";
import type { Location, Repository } from "../model/repository.js";
import type { ModelSettings } from "../model/settings.js";
import { cached } from "../util/collections.js";
import { UnreadableError } from "../xml/document.js";
import { readXml } from "../xml/read.js";
import { isInside, relativePath, repositoryOf } from "./io/paths.js";
import { contentAt } from "./model-file.js";
import { walkFiles } from "./walk.js";

/** What the repositories of one run share. Paths are absolute. */
export interface RunFiles {
  readonly cwd: string;
  readonly named: readonly string[];
  settingsOf(file: string): ModelSettings;
}

/** Gives each file its repository, which is one object for all files under one root. */
export function locator(run: RunFiles): (file: string) => Location {
  const roots = new Map<string, string>();
  const repositories = new Map<string, Repository>();
  return (file) => {
    const root = cached(roots, dirname(file), () => rootOf(dirname(file), run.cwd));
    const repository = cached(repositories, root, () => new FolderRepository(root, run));
    return { repository, path: relativePath(root, file) };
  };
}

/** Outside git the current folder stands for the repository, unless it is far too wide to be one. */
function rootOf(folder: string, cwd: string): string {
  const isProject = isInside(cwd, folder) && cwd !== homedir() && dirname(cwd) !== cwd;
  return repositoryOf(folder) ?? (isProject ? cwd : folder);
}

class FolderRepository implements Repository {
  private readonly listed = new Map<RegExp, readonly string[]>();
  private readonly opened = new Map<string, ModelFile | undefined>();

  constructor(
    private readonly root: string,
    private readonly run: RunFiles,
  ) {}

  get named(): readonly string[] {
    return this.run.named.map((file) => relativePath(this.root, file));
  }

  files(name: RegExp): readonly string[] {
    const { root, run } = this;
    return cached(this.listed, name, () =>
      walkFiles(root, run.cwd, name).flatMap(({ file, error }) => (error ? [] : relativePath(root, file))),
    );
  }

  read(path: string): Uint8Array | undefined {
    return contentAt(resolve(this.root, path));
  }

  open(path: string): ModelFile | undefined {
    return cached(this.opened, path, () => {
      const content = this.read(path);
      try {
        return content && readModelFile(readXml(content), this.run.settingsOf(resolve(this.root, path)));
      } catch (error) {
        if (error instanceof UnreadableError) return undefined;
        throw error;
      }
    });
  }
}
