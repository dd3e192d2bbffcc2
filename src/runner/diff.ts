import { resolve } from "node:path";
import { both, type Pair } from "../checks/diff/analysis/labelled-net.js";
import { compareFiles } from "../checks/diff/compare-files.js";
import type { FileDifference } from "../checks/diff/difference.js";
import { repositoryWith } from "../checks/diff/other-files.js";
import { contextFor, settingsWith } from "../checks/file-context.js";
import type { CheckOptions } from "../model/options.js";
import type { ModelSettings } from "../model/settings.js";
import { settingsFor } from "./config/config.js";
import { Configs } from "./config/load.js";
import { FileLists } from "./files/file-lists.js";
import { readNamedModel } from "./model-file.js";
import { locator } from "./repository.js";

export interface DiffOutcome {
  readonly paths: Pair<string>;
  readonly contents: Pair<Uint8Array>;
  readonly difference: FileDifference;
  /** 0 for the same behaviour, 1 for another, 2 if that is not known. */
  readonly exitCode: 0 | 1 | 2;
}

/** `flowproof diff OLD NEW`. Both are read by the config of the new one; each finds its calls from where it lies. */
export function runDiff(paths: Pair<string>, options: CheckOptions): DiffOutcome {
  const contents = both(paths, (path) => readNamedModel(path));
  const files = both(paths, (path) => resolve(path));
  const lists = new FileLists(resolve("."));
  const config = new Configs(lists.cwd).of(files[1]);
  const settingsOf = (file: string): ModelSettings => settingsWith(options, settingsFor(config, file));
  const found = both(files, locator({ lists, named: new Set(), settingsOf }));
  // Neither version is to find a process in the other.
  const [oldLocation, location] = both(found, ({ repository, path }, side) => {
    const other = found[1 - side];
    const isOther = (each: string): boolean => repository === other.repository && each === other.path;
    return { repository: repositoryWith(repository, isOther), path };
  });
  const context = contextFor(options, {
    settings: settingsOf(files[1]),
    maxStates: config.maxStates,
    location,
  });
  const difference = compareFiles(contents, context, { oldLocation });
  const exitCode = difference.changes.length > 0 ? 1 : difference.doubts.length > 0 ? 2 : 0;
  return { paths, contents, difference, exitCode };
}
