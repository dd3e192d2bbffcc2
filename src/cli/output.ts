import { fstatSync, statSync, writeSync } from "node:fs";
import { ConfigError } from "../model/settings.js";
import { causeOf, codeOf, UsageError } from "../util/errors.js";
import * as files from "../runner/io/write.js";
import { inertLine, inertLines } from "../util/inert.js";

const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** To a file, or else to standard output. A reader that has gone, as `head` does, is no failure. */
export async function emit(text: string, file?: string): Promise<void> {
  if (file !== undefined && files.descriptorOf(file) !== STANDARD_OUTPUT)
    return files.writeAtomically(file, text);
  const error = await writeOut(text);
  if (error && codeOf(error) !== "EPIPE" && codeOf(error) !== "ECONNRESET")
    throw new UsageError(`Cannot write the output: ${causeOf(error)}.`);
}

/** To standard error. */
export async function tell(lines: readonly string[]): Promise<void> {
  if (lines.length > 0) await write(process.stderr, `${lines.map(inertLines).join("\n")}\n`);
}

/** Setting up `process.stdout` takes a tenth of a small run, so a pipe or file is written to directly. */
async function writeOut(text: string): Promise<unknown> {
  if (isTerminal(STANDARD_OUTPUT)) return write(process.stdout, text);
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STANDARD_OUTPUT, bytes, written);
    return undefined;
  } catch (error) {
    // A pipe that does not block is full; the stream knows how to wait.
    return codeOf(error) === "EAGAIN" ? write(process.stdout, bytes.subarray(written)) : error;
  }
}

export function isTerminal(descriptor: typeof STANDARD_OUTPUT | typeof STANDARD_ERROR): boolean {
  if (process.platform !== "win32" && !isTerminalLike(descriptor)) return false;
  return (descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).isTTY === true;
}

/** A device other than /dev/null. */
function isTerminalLike(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

function write(stream: NodeJS.WriteStream, text: string | Uint8Array): Promise<Error | null | undefined> {
  return new Promise((resolve) => {
    stream.once("error", resolve);
    stream.write(text, resolve);
  });
}

export function showsProgress(): boolean {
  return isTerminal(STANDARD_ERROR) && process.env.TERM !== "dumb";
}

/** Undefined when the output goes to no terminal. */
export function terminalWidth(): number | undefined {
  return (isTerminal(STANDARD_OUTPUT) && process.stdout.columns) || undefined;
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal(STANDARD_OUTPUT) && TERM !== "dumb";
}

/** One line for a mistake of the user's, and the stack for one of ours. */
export function describeError(error: unknown, path?: string): string {
  if (error instanceof UsageError || error instanceof ConfigError) return inertLine(error.message);
  const details = error instanceof Error ? error.stack : String(error);
  return `Internal failure${path === undefined ? "" : ` on ${inertLine(path)}`}: ${details}`;
}
