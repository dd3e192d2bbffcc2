import { ConfigError } from "./settings.js";

/** Reads a value, and shows an example if it has the wrong shape. */
export function withExample<Result>(example: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ConfigError) || !/must be a/.test(error.reason)) throw error;
    throw new ConfigError(`${error.reason} For example: ${example}`, error.at);
  }
}
