import { formatCount } from "../../xml/limits.js";
import { LogError } from "./model.js";

/** A log after unpacking. */
export const MAX_LOG_BYTES = 1024 * 1024 * 1024;

/** Characters in a row, a JSON object or an XML tag. */
export const MAX_RECORD_LENGTH = 1_000_000;

/** XML elements inside each other. */
export const MAX_LOG_DEPTH = 1000;

/** The events of the cases that are open at one point of the file. */
export const MAX_OPEN_EVENTS = 3_000_000;

/** A variant keeps each activity in one UTF-16 unit. */
export const MAX_ACTIVITIES = 50_000;

export const MAX_VARIANTS = 1_000_000;

export function pastLogLimit(limit: number, what: string, line?: number): LogError {
  return new LogError(`it is past the limit of ${formatCount(limit)} ${what}.`, line);
}
