import { lstatSync, mkdirSync } from "node:fs";
import * as nodeModule from "node:module";
import { join } from "node:path";

/**
 * Lets Node keep the compiled form of our own code for the next run, which it can from version 22.8 on.
 * Nothing from a model is stored. Node checks each entry against a checksum, and replaces a damaged one.
 */
export function enableCompileCache(): void {
  const enable = (nodeModule as { enableCompileCache?: (folder?: string) => unknown }).enableCompileCache;
  if (!enable || process.env.NODE_DISABLE_COMPILE_CACHE) return;
  // On Windows, Node's default lies in the user's own temporary folder.
  if (!process.getuid) return void enable();
  const folder = privateFolder(process.getuid());
  if (folder !== undefined) enable(folder);
}

/** Code is loaded from it, so it must be a real folder that only this user can write to. */
function privateFolder(user: number): string | undefined {
  const folder = join(process.env.TMPDIR || "/tmp", `flowproof-cache-${user}`);
  try {
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { mode: 0o700 });
    const stats = lstatSync(folder);
    return stats.isDirectory() && stats.uid === user && (stats.mode & 0o077) === 0 ? folder : undefined;
  } catch {
    // The cache is only a help: a run goes on without it.
    return undefined;
  }
}
