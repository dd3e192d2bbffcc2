import { lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";

type Compile = (this: NodeJS.Module, source: string, file: string) => unknown;

/** A chunk's name holds a hash of its content, so a cache entry is never used for other code. */
const HASHED_NAME = /-[A-Z0-9]{8}\.js$/;

/**
 * Keeps the compiled form of our own code for the next run, which halves the time to check a small file.
 * Nothing from a model is stored. Node does this itself from version 22 on; before that, this does the same
 * in the same kind of place. Returns the function that saves what this run has compiled.
 */
export function enableCompileCache(): () => void {
  const builtIn = (Module as { enableCompileCache?: () => void }).enableCompileCache;
  builtIn?.();
  const folder = builtIn || process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateFolder();
  if (folder === undefined) return () => {};

  const stampAtStart = stampOfFlags();
  const scripts = new Map<string, Script>();
  let isStale = false;
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const compile = prototype._compile;
  prototype._compile = function (source, file) {
    if (dirname(file) !== import.meta.dirname || !HASHED_NAME.test(file))
      return compile.call(this, source, file);
    const entry = join(folder, `${basename(file)}-${source.length}`);
    const cachedData = orNothing(() => readFileSync(entry));
    const script = new Script(`(function(exports,require,module,__dirname){${source}\n})`, {
      filename: file,
      cachedData,
    });
    isStale ||= script.cachedDataRejected !== false;
    scripts.set(entry, script);
    return script.runInThisContext()(this.exports, (id: string) => this.require(id), this, dirname(file));
  };

  // A run that needs a new chunk also compiles more of the others, so all are saved again.
  return () => {
    if (!isStale || !stampOfFlags().equals(stampAtStart)) return;
    for (const [entry, script] of scripts) {
      orNothing(() => {
        writeFileSync(`${entry}.${process.pid}`, script.createCachedData());
        renameSync(`${entry}.${process.pid}`, entry);
      });
    }
  };
}

/** Code that is saved after a V8 flag has changed is of no use to a new process. */
function stampOfFlags(): Buffer {
  return new Script("").createCachedData();
}

/** Code is loaded from it, so it must be a real folder that only this user can write to. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  if (user === undefined) return undefined;
  const folder = join(process.env.TMPDIR || "/tmp", `flowproof-${user}-${process.version}-${process.arch}`);
  return orNothing(() => {
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { mode: 0o700 });
    const stats = lstatSync(folder);
    return stats.isDirectory() && stats.uid === user && (stats.mode & 0o077) === 0 ? folder : undefined;
  });
}

/** The cache is only a help: a run goes on without it. */
function orNothing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
