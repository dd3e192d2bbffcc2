import { dirname, resolve } from "node:path";
import { filesThatUse } from "../formats/ids.js";
import { counted } from "../model/counts.js";
import { groupBy } from "../util/collections.js";
import type { Configs } from "./config/load.js";
import { modelsIn, targetsOf, type Discovery, type Found } from "./discover.js";
import type { FileLists } from "./files/file-lists.js";
import { committedContents } from "./files/git-files.js";
import { isRepository } from "./io/paths.js";
import type { LocatorFor } from "./plan.js";
import type { Locator } from "./repository.js";

/**
 * Puts the models that a config applies to in the place of that config, or of a `.decl` file.
 * With `locatorFor` it also adds the models that use a named file, directly or through others.
 */
export function withAffected(
  { targets, notes }: Discovery,
  configs: Configs,
  lists: FileLists,
  locatorFor: LocatorFor | undefined,
): Discovery {
  const named = targets.filter(({ file }) => !configs.isPart(file));
  const parts = targets
    .filter(({ file }) => configs.isPart(file) && !configs.main().excludes(file))
    .map(({ file }) => file);
  const added: Found[] = [...new Set(parts.map((file) => configs.fileOf(file)))].flatMap((config) =>
    config === undefined ? [] : governedBy(config, configs, lists),
  );
  if (locatorFor)
    for (const file of usersOf(named, lists, locatorFor([...named, ...added]))) added.push({ file });

  const given = new Set(named.map(({ file }) => file));
  const extra = added.filter(({ file }) => !given.has(file)).map((found) => ({ ...found, isAffected: true }));
  const all = targetsOf([...named, ...extra], lists.cwd);
  const count = all.filter(({ file, isAffected }) => isAffected && !configs.excludes(file)).length;
  const note = `Also checked: ${counted(count, "file")} that ${count === 1 ? "depends" : "depend"} on those named.`;
  return {
    targets: all,
    notes: count > 0 && named.length > 0 ? [...notes, note] : notes,
    configFiles: parts,
  };
}

function governedBy(config: string, configs: Configs, lists: FileLists): Found[] {
  const folder = configs.isNamed ? lists.cwd : dirname(config);
  return modelsIn(folder, lists).filter(({ file }) => configs.fileOf(file) === config);
}

function usersOf(named: readonly Found[], lists: FileLists, locate: Locator): string[] {
  const given = new Set(named.map(({ file }) => file));
  const rootOf = (file: string): string => lists.rootOf(dirname(file));
  // When an id was renamed, the callers of the old one are those that break.
  const committed = new Map<string, Map<string, Uint8Array>>();
  for (const [root, files] of groupBy(given, rootOf))
    if (isRepository(root))
      committed.set(
        root,
        committedContents(
          root,
          files.map((file) => locate(file).path),
        ),
      );

  const reached = new Set(given);
  for (const file of reached) {
    const [location, root] = [locate(file), rootOf(file)];
    for (const user of filesThatUse(location, committed.get(root)?.get(location.path)))
      reached.add(resolve(root, user));
  }
  return [...reached].filter((file) => !given.has(file));
}
