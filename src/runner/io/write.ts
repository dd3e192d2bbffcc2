import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { causeOf, UsageError } from "../../util/errors.js";

/** Leaves the old content or the new one, never a part. Keeps the file's mode and owner, and a link to it. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  try {
    const descriptor = descriptorOf(file);
    // Opening it again would empty a log that the shell appends to.
    if (descriptor !== undefined) return writeFileSync(descriptor, content);
    const old = statSync(file, { throwIfNoEntry: false });
    if (!old) {
      mkdirSync(dirname(file), { recursive: true });
      replace(file, content);
    } else if (old.isFile()) {
      accessSync(file, constants.W_OK);
      replace(realpathSync(file), content, old);
    } else {
      // A device or pipe must not be replaced.
      writeFileSync(file, content);
    }
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}

/** The open file that a name such as /dev/stdout stands for. */
export function descriptorOf(file: string): number | undefined {
  const match = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(resolve(file));
  if (!match) return undefined;
  return match[1] ? { out: 1, err: 2 }[match[1]] : Number(match[2]);
}

function replace(file: string, content: string | Uint8Array, old?: Stats): void {
  const draft = join(dirname(file), `.flowproof-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", flush: true, mode: old?.mode });
    if (old && !giveTo(old, draft)) return overwrite(file, content, draft);
    // After the owner, since a change of owner clears some bits.
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Only root can give a file to another user. */
function giveTo({ uid, gid }: Stats, draft: string): boolean {
  const now = statSync(draft);
  try {
    if (now.uid !== uid || now.gid !== gid) chownSync(draft, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** The one way to keep another user as the owner. If it fails midway, a whole file matters more. */
function overwrite(file: string, content: string | Uint8Array, draft: string): void {
  try {
    writeFileSync(file, content, { flush: true });
  } catch {
    renameSync(draft, file);
  }
}
