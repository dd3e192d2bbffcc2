import type { Location, Repository } from "../model/repository.js";
import { cached, groupBy, memoized } from "../util/collections.js";
import { distanceBetween, foldersAbove } from "../util/paths.js";
import { DMN } from "./dmn/index.js";
import { FORM_NAME } from "./form/name.js";
import { SCANNERS, type IdKind, type Scanner } from "./id-scanners.js";

export type { IdKind };

/** What a file defines under an id. */
export interface Definition<Value> {
  readonly path: string;
  readonly value: Value;
}

/** The files whose text may have this id in this role. Only reading a file tells for sure. */
export function filesMentioning(repository: Repository, kind: IdKind, id: string): readonly string[] {
  return mentionsOf(repository, kind).get(id) ?? [];
}

export function idsOfKind(repository: Repository, kind: IdKind): string[] {
  return [...mentionsOf(repository, kind).keys()];
}

export function hasIdsOfKind(repository: Repository, kind: IdKind): boolean {
  return mentionsOf(repository, kind).size > 0;
}

/**
 * The other files that may use a process, decision or form that this file defines, or that its `earlier`
 * content defined.
 */
export function filesThatUse({ repository, path }: Location, earlier?: Uint8Array): string[] {
  const kind = FORM_NAME.test(path) ? "form" : DMN.fileNames.test(path) ? "decision" : "process";
  const users = [repository.read(path), earlier]
    .flatMap((content) => (content ? SCANNERS[kind].idsIn(content) : []))
    .flatMap(([found, ids]) => (found === kind ? ids : []))
    .flatMap((id) => filesMentioning(repository, kind === "process" ? "call" : "use", id));
  return [...new Set(users)].filter((user) => user !== path);
}

const scans = memoized((repository: Repository) => memoized((scanner: Scanner) => scan(repository, scanner)));

function mentionsOf(repository: Repository, kind: IdKind): ReadonlyMap<string, readonly string[]> {
  return scans(repository)(SCANNERS[kind]).get(kind) ?? new Map();
}

function scan(repository: Repository, scanner: Scanner): Map<IdKind, Map<string, string[]>> {
  const mentions = new Map<IdKind, Map<string, string[]>>();
  for (const path of new Set(scanner.files(repository))) {
    const content = repository.read(path);
    for (const [kind, ids] of content ? scanner.idsIn(content) : []) {
      const files = cached(mentions, kind, () => new Map());
      for (const id of ids) {
        const paths = files.get(id);
        if (!paths) files.set(id, [path]);
        else if (paths.at(-1) !== path) paths.push(path);
      }
    }
  }
  return mentions;
}

const TEST_FOLDER = /(?:^|\/)src\/test\//;

/**
 * Makes the lookup for one kind of id. It gives the nearest definitions, by the folders to go up and then the
 * folders to go down: none, one, or several that are equally near. Files that find the same definitions get
 * the same list. A stub under src/test comes last for a file outside, and so does, among equally near
 * definitions, one that is not deployed.
 */
export function nearestDefinitions<Value>(
  kind: IdKind,
  definitionIn: (file: Location, id: string) => Value | undefined,
  isDeployed: (value: Value) => boolean = () => true,
): (from: Location, id: string) => readonly Definition<Value>[] {
  type Finder = (from: string) => readonly Definition<Value>[];

  const finderAmong = (files: readonly string[], repository: Repository, id: string): Finder => {
    const below = new Map<string, string[]>();
    for (const path of files)
      for (const folder of foldersAbove(path)) cached(below, folder, () => []).push(path);
    const found = new Map<string, readonly Definition<Value>[]>();
    const findBelow = (folder: string): readonly Definition<Value>[] =>
      cached(found, folder, () => {
        for (const paths of byDepth(below.get(folder) ?? [])) {
          const definitions = paths.flatMap((path) => {
            const value = definitionIn({ repository, path }, id);
            return value === undefined ? [] : { path, value };
          });
          const deployed = definitions.filter(({ value }) => isDeployed(value));
          if (definitions.length > 0) return deployed.length > 0 ? deployed : definitions;
        }
        return [];
      });
    return (from) => findBelow(foldersAbove(from).find((folder) => findBelow(folder).length > 0) ?? "");
  };

  const finders = memoized<Repository, Map<string, Record<"main" | "all", Finder>>>(() => new Map());
  return ({ repository, path }, id) => {
    const { main, all } = cached(finders(repository), id, () => {
      const files = filesMentioning(repository, kind, id);
      const outsideTests = files.filter((file) => !TEST_FOLDER.test(file));
      return { main: finderAmong(outsideTests, repository, id), all: finderAmong(files, repository, id) };
    });
    const found = TEST_FOLDER.test(path) ? [] : main(path);
    return found.length > 0 ? found : all(path);
  };
}

/** The one definition that a lookup found, or undefined if there is none or it would be a guess. */
export function soleDefinition<Value>(
  repository: Repository,
  definitions: readonly Definition<Value>[],
): Value | undefined {
  return isAmbiguous(repository, definitions) ? undefined : definitions.at(0)?.value;
}

const ambiguous = new WeakMap<object, boolean>();

/** Copies of one file leave no doubt about what runs. */
export function isAmbiguous(repository: Repository, definitions: readonly Definition<unknown>[]): boolean {
  if (definitions.length < 2) return false;
  return cached(ambiguous, definitions, () => {
    const first = repository.read(definitions[0].path);
    return definitions.slice(1).some(({ path }) => {
      const other = repository.read(path);
      return !first || other?.length !== first.length || other.some((byte, index) => byte !== first[index]);
    });
  });
}

/** Files outside the root come last. */
function byDepth(paths: readonly string[]): string[][] {
  const sorted = paths
    .toSorted()
    .map((path) => ({ path, ...distanceBetween("", path) }))
    .sort((a, b) => a.up - b.up || a.down - b.down);
  const groups = groupBy(sorted, ({ up, down }) => `${up} ${down}`);
  return [...groups.values()].map((group) => group.map(({ path }) => path));
}
