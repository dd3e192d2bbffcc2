import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, UsageError } from "../../util/errors.js";

/** Leaves the old content or the new one, never a part. Keeps the file's mode, and a link to it. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    if (!old) {
      mkdirSync(dirname(file), { recursive: true });
      replace(file, content);
    } else if (old.isFile()) {
      accessSync(file, constants.W_OK);
      replace(realpathSync(file), content, old.mode);
    } else {
      // A device or pipe, such as /dev/stdout, must not be replaced.
      writeFileSync(file, content);
    }
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}

function replace(file: string, content: string | Uint8Array, mode?: number): void {
  const draft = join(dirname(file), `.flowproof-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", flush: true, mode });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
