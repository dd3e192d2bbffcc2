import { finished } from "node:stream/promises";
import { CsvError, Parser } from "csv-parse";
import { parse } from "csv-parse/sync";
import { columnsOf, noHeader } from "../../formats/log/columns.js";
import type { CaseGrouper } from "../../formats/log/grouping.js";
import { MAX_RECORD_LENGTH, pastLogLimit } from "../../formats/log/limits.js";
import { LogError, type LogParser, type LogRequest } from "../../formats/log/model.js";
import { Table } from "../../formats/log/table.js";
import type { TimeReader } from "../../formats/log/times.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** The header is looked for in this much of the file. */
const HEAD_LENGTH = 32_000;
const HEAD_LINES = 100;

/** Reads a table whose delimiter, and the line of whose header, show in the names of its columns. */
export class CsvLogParser implements LogParser {
  private head = "";
  private rows?: RowParser;

  constructor(
    private readonly request: LogRequest,
    private readonly times: TimeReader,
    private readonly cases: CaseGrouper,
  ) {}

  write(text: string): void {
    if (this.rows) this.rows.feed(text);
    else if ((this.head += text).length >= HEAD_LENGTH) this.begin();
  }

  async end(): Promise<string[]> {
    const rows = this.rows ?? this.begin();
    await finished(rows.end().resume()).catch(() => {});
    rows.rethrow();
    return rows.table.end();
  }

  private begin(): RowParser {
    const { head, request } = this;
    if (head.includes("\0")) throw new LogError("it is not XES, CSV or JSON.");
    let widest: string[] = [];
    let offset = 0;
    for (const [index, line] of head.split(/(?<=\n|\r(?!\n))/, HEAD_LINES).entries()) {
      for (const delimiter of DELIMITERS.filter((each) => line.includes(each))) {
        const cells = cellsOf(line, delimiter);
        const columns = columnsOf(cells, request);
        if (cells.length > widest.length) widest = cells;
        if (!columns) continue;
        this.rows = new RowParser(new Table(columns, this.times, this.cases), delimiter, index);
        this.rows.feed(head.slice(offset));
        return this.rows;
      }
      offset += line.length;
    }
    if (widest.length > 0) throw noHeader(widest, request);
    throw new LogError(
      "it is not XES, JSON, or a table with commas, semicolons, tabs or bars between its columns.",
    );
  }
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true }).at(0) ?? [];
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
}

/** Hands each row to the table as soon as it is parsed, so that none waits in the stream's buffer. */
class RowParser extends Parser {
  private failure: unknown;
  private lastLine = 0;

  constructor(
    readonly table: Table,
    delimiter: string,
    private readonly linesAbove: number,
  ) {
    super({
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      max_record_size: MAX_RECORD_LENGTH,
    });
    this.on("error", () => {});
  }

  feed(text: string): void {
    this.write(text);
    this.rethrow();
  }

  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    if (this.failure) return true;
    try {
      this.hand(cells, (this.lastLine = this.linesAbove + this.info.lines));
    } catch (error) {
      this.failure = error;
    }
    return true;
  }

  rethrow(): void {
    const error: unknown = this.failure ?? this.errored;
    if (!error) return;
    if (!(error instanceof CsvError)) throw error as Error;
    const line = this.lastLine + 1;
    if (error.code === "CSV_MAX_RECORD_SIZE")
      throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one row; a quote may be left open", line);
    throw new LogError("a quote is opened and not closed.", line);
  }

  private hand(cells: string[], line: number): void {
    const { length } = this.table.columns.names;
    if (cells.length > length && cells.slice(length).some((cell) => cell.trim() !== ""))
      throw new LogError(
        "a row has more cells than the header. Put quotes around a cell with a delimiter.",
        line,
      );
    this.table.add(cells, line);
  }
}
