import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { causeOf, codeOf, UsageError } from "../../util/errors.js";

/** A lock is held for milliseconds, so one this old was left by a run that was killed. */
const STALE_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 20;

/** Does the work while no other run does any on this file. */
export async function withLock(file: string, work: () => void): Promise<void> {
  const lock = `${file}.lock`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    while (!take(lock)) await setTimeout(RETRY_MILLISECONDS);
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function take(lock: string): boolean {
  try {
    writeFileSync(lock, "", { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > STALE_MILLISECONDS) rmSync(lock, { force: true });
    return false;
  }
}
