import { CsvError, parse } from "csv-parse/sync";
import { columnsOf, noHeader } from "../../formats/log/columns.js";
import type { CaseGrouper } from "../../formats/log/grouping.js";
import { LogError, type LogParser, type LogRequest } from "../../formats/log/model.js";
import { Table } from "../../formats/log/table.js";
import type { TimeReader } from "../../formats/log/times.js";
import { CsvRows, type Dialect } from "./csv-rows.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** The header is looked for in this much of the file. */
const HEAD_LENGTH = 32_000;
const HEAD_LINES = 100;

interface Body {
  readonly rows: CsvRows;
  readonly table: Table;
}

/** Reads a table whose delimiter, and the line of whose header, show in the names of its columns. */
export class CsvLogParser implements LogParser {
  private head = "";
  private body?: Body;

  constructor(
    private readonly request: LogRequest,
    private readonly times: TimeReader,
    private readonly cases: CaseGrouper,
  ) {}

  write(text: string): void {
    if (this.body) this.body.rows.write(text);
    else if ((this.head += text).length >= HEAD_LENGTH) this.body = this.begin();
  }

  async end(): Promise<string[]> {
    const { rows, table } = this.body ?? this.begin();
    await rows.end();
    return table.end();
  }

  private begin(): Body {
    const { head, request } = this;
    let widest: string[] = [];
    let offset = 0;
    for (const [index, line] of head.split(/(?<=\n|\r(?!\n))/, HEAD_LINES).entries()) {
      offset += line.length;
      for (const delimiter of DELIMITERS.filter((each) => line.includes(each))) {
        const dialect = { delimiter, isPadded: head.includes(`${delimiter} "`) };
        const cells = cellsOf(line, dialect);
        const columns = columnsOf(cells, request);
        if (cells.length > widest.length) widest = cells;
        if (!columns) continue;
        const table = new Table(columns, this.times, this.cases);
        const rows = new CsvRows(dialect, index + 1, (row, at) => table.add(row, at));
        rows.write(head.slice(offset));
        return { rows, table };
      }
    }
    if (widest.length > 0 && !head.includes("\0")) throw noHeader(widest, request);
    throw new LogError(
      "it is not XES, JSON, or a table with commas, semicolons, tabs or bars between its columns.",
    );
  }
}

function cellsOf(line: string, { delimiter, isPadded }: Dialect): string[] {
  try {
    return parse(line, { delimiter, ltrim: isPadded, relax_quotes: true }).at(0) ?? [];
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
}
