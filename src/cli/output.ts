import { ConfigError } from "../config/settings.js";
import { causeOf, codeOf, UsageError } from "../io/errors.js";
import { writeAtomically } from "../io/write.js";
import { inertLine, inertLines } from "../report/inert.js";

/** To a file, or else to standard output. A reader that has gone, as `head` does, is no failure. */
export async function emit(text: string, file?: string): Promise<void> {
  if (file !== undefined) return writeAtomically(file, text);
  const error = await write(process.stdout, text);
  if (error && codeOf(error) !== "EPIPE" && codeOf(error) !== "ECONNRESET")
    throw new UsageError(`Cannot write the output: ${causeOf(error)}.`);
}

/** To standard error. */
export async function tell(lines: readonly string[]): Promise<void> {
  if (lines.length > 0) await write(process.stderr, `${lines.map(inertLines).join("\n")}\n`);
}

function write(stream: NodeJS.WriteStream, text: string): Promise<Error | null | undefined> {
  return new Promise((resolve) => {
    stream.once("error", resolve);
    stream.write(text, resolve);
  });
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return process.stdout.isTTY === true && TERM !== "dumb";
}

/** One line for a mistake of the user's, and the stack for one of ours. */
export function describeError(error: unknown, path?: string): string {
  if (error instanceof UsageError || error instanceof ConfigError) return inertLine(error.message);
  const details = error instanceof Error ? error.stack : String(error);
  return `Internal failure${path === undefined ? "" : ` on ${inertLine(path)}`}: ${details}`;
}
