import { readBytes } from "./io/read.js";
import { MAX_FILE_BYTES } from "../xml/limits.js";

export function readModel(file: string): Buffer {
  return readBytes(file, MAX_FILE_BYTES);
}

/** For a second look at a file, where a failure to read it is not worth a finding. */
export function contentAt(file: string): Buffer | undefined {
  try {
    return readModel(file);
  } catch {
    return undefined;
  }
}
