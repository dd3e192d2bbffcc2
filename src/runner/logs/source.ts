import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { MAX_LOG_BYTES } from "../../formats/log/limits.js";
import { LogError } from "../../formats/log/model.js";
import { codeOf } from "../../util/errors.js";
import { decode } from "../../xml/decode.js";
import { readBytes } from "../io/read.js";

const PIECE = 64 * 1024;
const MEBIBYTE = 1024 * 1024;
/** The most that deflate can shrink anything. */
const BEST_RATIO = 1032;
/** A pipe cannot be read twice, so it is kept in memory. */
const MAX_PIPED_BYTES = 256 * MEBIBYTE;

/** A log file as pieces of text, which can be read more than once. */
export class LogSource {
  private readonly piped?: Buffer;
  private readonly size: number;
  private readonly isPacked: boolean;
  private isMeasured = false;

  /** `limit` is for the bytes after unpacking. */
  constructor(
    private readonly file: string,
    private readonly limit = MAX_LOG_BYTES,
  ) {
    const stats = statSync(file);
    if (!stats.isFile()) this.piped = readBytes(file, MAX_PIPED_BYTES);
    this.size = this.piped?.length ?? stats.size;
    if (this.size > limit) throw this.tooLarge("");
    const start = (this.piped?.subarray(0, 4) ?? startOf(file)).toString("hex");
    if (start === "504b0304" || start === "d0cf11e0")
      throw new LogError("it is a spreadsheet or a ZIP archive. Save it as CSV, or unpack it.");
    this.isPacked = start.startsWith("1f8b");
  }

  /** `onProgress` gets the share of the file that has been read. */
  async *text(onProgress?: (share: number) => void): AsyncGenerator<string> {
    if (this.isPacked && !this.isMeasured && this.size * BEST_RATIO > this.limit) await this.measure();
    const decoder = new PieceDecoder();
    for await (const bytes of this.bytes(PIECE, onProgress)) yield decoder.write(bytes);
    yield decoder.end();
  }

  /** Unpacking alone is far quicker than parsing, and the size that gzip records cannot be trusted. */
  private async measure(): Promise<void> {
    let size = 0;
    for await (const { length } of this.bytes(MEBIBYTE))
      if ((size += length) > this.limit) throw this.tooLarge(" when unpacked");
    this.isMeasured = true;
  }

  private async *bytes(chunkSize: number, onProgress?: (share: number) => void): AsyncGenerator<Buffer> {
    const raw: Readable = this.piped
      ? Readable.from(piecesOf(this.piped))
      : createReadStream(this.file, { highWaterMark: PIECE, end: Math.max(this.size - 1, 0) });
    const gunzip = this.isPacked ? createGunzip({ chunkSize }) : undefined;
    if (gunzip) raw.on("error", (error: Error) => gunzip.destroy(error)).pipe(gunzip);
    let read = 0;
    try {
      for await (const bytes of (gunzip ?? raw) as AsyncIterable<Buffer>) {
        read = gunzip?.bytesWritten ?? read + bytes.length;
        onProgress?.(read / this.size);
        yield bytes;
      }
    } catch (error) {
      throw codeOf(error)?.startsWith("Z_") ? new LogError("its gzip data is damaged or cut off.") : error;
    } finally {
      raw.destroy();
    }
  }

  private tooLarge(when: string): LogError {
    return new LogError(`it is larger than the limit of ${this.limit / MEBIBYTE} MB${when}.`);
  }
}

function startOf(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.alloc(4);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

function* piecesOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
}

/** Decodes as for a model. Whether a file is UTF-8 or Windows-1252 may show only late, so each piece is asked anew. */
class PieceDecoder {
  private rest: Buffer = Buffer.alloc(0);
  private other?: InstanceType<typeof TextDecoder>;
  private isFirst = true;

  write(piece: Buffer): string {
    if (this.isFirst) {
      this.isFirst = false;
      const { encoding } = decode(piece);
      if (encoding !== "utf-8" && encoding !== "windows-1252") this.other = new TextDecoder(encoding);
    }
    if (this.other) return this.other.decode(piece, { stream: true });
    const bytes = Buffer.concat([this.rest, piece]);
    // A cut before an ASCII character, or else before the first byte of a longer one, splits none.
    let cut = bytes.findLastIndex((byte) => byte < 0x80);
    if (cut <= 0) cut = bytes.findLastIndex((byte) => byte >= 0xc0);
    if (cut <= 0) cut = bytes.length;
    this.rest = bytes.subarray(cut);
    return decode(bytes.subarray(0, cut)).text;
  }

  end(): string {
    return this.other ? this.other.decode() : decode(this.rest).text;
  }
}
