import { readBytes } from "./io/read.js";
import { MAX_FILE_BYTES } from "../xml/limits.js";
import { causeOf, UsageError } from "../util/errors.js";

export function readModel(file: string): Buffer {
  return readBytes(file, MAX_FILE_BYTES);
}

/** For a command that cannot go on without the file. `path` is what the message calls it. */
export function readNamedModel(file: string, path = file): Buffer {
  try {
    return readModel(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** For a second look at a file, where a failure to read it is not worth a finding. */
export function contentAt(file: string): Buffer | undefined {
  try {
    return readModel(file);
  } catch {
    return undefined;
  }
}
