import { openModelFile } from "../../formats/index.js";
import type { ModelFile } from "../../model/format.js";
import type { Repository } from "../../model/repository.js";
import { cached } from "../../util/collections.js";
import { compareText } from "../../util/paths.js";

/** The files around one version: those of a repository, with some left out and some read from elsewhere. */
export function repositoryWith(
  repository: Repository,
  isLeftOut: (path: string) => boolean,
  replaced: ReadonlyMap<string, () => Uint8Array> = new Map(),
): Repository {
  const listed = new Map<string, readonly string[]>();
  const opened = new Map<string, ModelFile | undefined>();
  const openReplaced = (path: string, content: Uint8Array): ModelFile | undefined =>
    openModelFile(content, repository.settingsOf(path));
  return {
    named: repository.named.filter((path) => !isLeftOut(path)),
    lacks: (name) => repository.lacks?.(name) ?? false,
    settingsOf: (path) => repository.settingsOf(path),
    files: (name) =>
      cached(listed, String(name), () => {
        const others = [...replaced.keys()].filter((path) =>
          name.test(path.slice(path.lastIndexOf("/") + 1)),
        );
        return [...new Set([...repository.files(name).filter((path) => !isLeftOut(path)), ...others])].sort(
          compareText,
        );
      }),
    read: (path) => replaced.get(path)?.() ?? (isLeftOut(path) ? undefined : repository.read(path)),
    open(path) {
      const content = replaced.get(path);
      if (content) return cached(opened, path, () => openReplaced(path, content()));
      return isLeftOut(path) ? undefined : repository.open(path);
    },
  };
}
