import { finished } from "node:stream/promises";
import { CsvError, Parser } from "csv-parse";
import { MAX_RECORD_LENGTH, pastLogLimit } from "../../formats/log/limits.js";
import { LogError } from "../../formats/log/model.js";

export interface Dialect {
  readonly delimiter: string;
  /** Spaces may stand before a quote. */
  readonly isPadded: boolean;
}

/** `line` is the one on which the row ends. */
export type OnRow = (cells: string[], line: number) => void;

/**
 * Cuts text into rows and cells. Up to the first quote that is plain splitting, which is several times as fast as
 * csv-parse. From there on, csv-parse does it.
 */
export class CsvRows {
  private rest = "";
  private quoted?: QuotedRows;

  constructor(
    private readonly dialect: Dialect,
    private lines: number,
    private readonly onRow: OnRow,
  ) {}

  write(piece: string): void {
    if (this.quoted) return this.quoted.feed(piece);
    const text = this.rest + piece;
    if (piece.includes('"') || /\r[^\n]/.test(text))
      return (this.quoted = new QuotedRows(this.dialect, this.lines, this.onRow)).feed(text);
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      this.lines++;
      const last = text[end - 1] === "\r" ? end - 1 : end;
      if (last > start) this.onRow(text.slice(start, last).split(this.dialect.delimiter), this.lines);
    }
    this.rest = text.slice(start);
    if (this.rest.length > MAX_RECORD_LENGTH)
      throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one row", this.lines + 1);
  }

  async end(): Promise<void> {
    if (!this.quoted) return this.write("\n");
    await finished(this.quoted.end().resume()).catch(() => {});
    this.quoted.rethrow();
  }
}

/** Hands on each row as soon as it is parsed, so that none waits in the stream's buffer. */
class QuotedRows extends Parser {
  private failure: unknown;
  private lastLine: number;
  /** About how many characters have come since the last row. */
  private unparsed = 0;

  constructor(
    { delimiter, isPadded }: Dialect,
    private readonly linesAbove: number,
    private readonly onRow: OnRow,
  ) {
    super({
      delimiter,
      ltrim: isPadded,
      record_delimiter: ["\n", "\r\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
    });
    this.lastLine = linesAbove;
    this.on("error", () => {});
  }

  feed(text: string): void {
    this.unparsed += text.length;
    this.write(text);
    this.rethrow();
    // The parser's own limit costs time at each character, and does not count empty cells.
    if (this.unparsed > MAX_RECORD_LENGTH)
      throw pastLogLimit(
        MAX_RECORD_LENGTH,
        "characters in one row; a quote may be left open",
        this.lastLine + 1,
      );
  }

  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    this.unparsed = 0;
    if (this.failure) return true;
    try {
      this.onRow(cells, (this.lastLine = this.linesAbove + this.info.lines));
    } catch (error) {
      this.failure = error;
    }
    return true;
  }

  rethrow(): void {
    const error: unknown = this.failure ?? this.errored;
    if (!error) return;
    throw error instanceof CsvError
      ? new LogError("a quote is opened and not closed.", this.lastLine + 1)
      : (error as Error);
  }
}
