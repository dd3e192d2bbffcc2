import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";

const MEBIBYTE = 1024 * 1024;
const MAX_TEXT_BYTES = 64 * MEBIBYTE;

/** The bytes of a file or pipe. Throws without reading on when there are more than `limit`. */
export function readBytes(file: string, limit: number): Buffer {
  const stats = statSync(file);
  if (stats.size > limit) throw tooLarge(limit);
  return stats.isFile() ? readFileSync(file) : readStream(file, limit);
}

/** A config, policy or baseline file: UTF-8, or UTF-16 as Windows tools save it. */
export function readText(file: string): string {
  const bytes = readBytes(file, MAX_TEXT_BYTES);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

function readStream(file: string, limit: number): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(limit + 1);
    let length = 0;
    while (length <= limit) {
      const read = readSync(descriptor, bytes, length, bytes.length - length, null);
      if (read === 0) return bytes.subarray(0, length);
      length += read;
    }
    throw tooLarge(limit);
  } finally {
    closeSync(descriptor);
  }
}

function tooLarge(limit: number): Error {
  return new Error(`it is larger than the limit of ${limit / MEBIBYTE} MB`);
}
