import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as levenshtein from "fastest-levenshtein";
import type { FileLists } from "../files/file-lists.js";
import { isInside, relativePath } from "../io/paths.js";

/** The second spelling is read too, as passing over it would leave its policies unchecked without a word. */
export const CONFIG_NAMES = [".flowproof.yml", ".flowproof.yaml"];

/** Without a leading dot, `flowproof.json` is more likely a report. */
const OTHER_SPELLING =
  /^(\.flowproof(rc|\.config)?(\.(ya?ml|json5?|toml))?|_?flowproof(rc|\.config)?\.ya?ml)(\.txt|\.ya?ml)?$/i;

/** Notes on files that look like a config for these models, and are not read. */
export function nearMisses(files: readonly string[], lists: FileLists): string[] {
  const seen = new Set<string>();
  const notes: string[] = [];
  for (const start of new Set([lists.cwd, ...files.map(dirname)])) {
    const root = lists.rootOf(start);
    for (let folder = start; isInside(root, folder) && !seen.has(folder); folder = dirname(folder)) {
      seen.add(folder);
      const names = namesIn(folder);
      const config = CONFIG_NAMES.find((name) => names.includes(name));
      const cause = config ? `${config} beside it is the config` : `the config is named ${CONFIG_NAMES[0]}`;
      for (const name of names)
        if (name !== config && looksLikeConfig(name))
          notes.push(`${relativePath(lists.cwd, join(folder, name))} is not read: ${cause}.`);
      if (config) break;
    }
  }
  return notes;
}

function looksLikeConfig(name: string): boolean {
  if (OTHER_SPELLING.test(name)) return true;
  // A backup, such as ".flowproof.yml~", is meant to lie unread.
  const mayBeTypo = /^\..*[a-z]$|\.ya?ml$/i.test(name);
  return (
    mayBeTypo &&
    CONFIG_NAMES.some(
      (right) =>
        Math.abs(name.length - right.length) <= 2 && levenshtein.distance(name.toLowerCase(), right) <= 2,
    )
  );
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((each) =>
      each.isDirectory() ? [] : each.name,
    );
  } catch {
    return [];
  }
}
