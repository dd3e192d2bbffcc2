import { columnsOf, noHeader } from "./columns.js";
import type { CaseGrouper } from "./grouping.js";
import { MAX_RECORD_LENGTH, pastLogLimit } from "./limits.js";
import { LogError, type LogParser, type LogRequest } from "./model.js";
import { Table } from "./table.js";
import type { TimeReader } from "./times.js";

/** An export may leave out what is null, also in its first object. */
const HISTORY_KEYS = ["endTime", "canceled"];

const [NEWLINE, QUOTE, BACKSLASH, OPEN_BRACE, CLOSE_BRACE] = [...'\n"\\{}'].map((sign) => sign.charCodeAt(0));

/** Reads a list of flat objects, several lists in a row, or one object to a line. It cuts out each for `JSON.parse`. */
export class JsonLogParser implements LogParser {
  private table?: Table;
  private keys: string[] = [];
  /** The start of an object that the last piece did not finish. */
  private rest = "";
  private depth = 0;
  private lists = 0;
  private isInString = false;
  private isEscaped = false;
  private line = 1;
  private objectLine = 1;

  constructor(
    private readonly request: LogRequest,
    private readonly times: TimeReader,
    private readonly cases: CaseGrouper,
  ) {}

  write(text: string): void {
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.isInString) {
        this.isInString = this.isEscaped || code !== QUOTE;
        this.isEscaped = !this.isEscaped && code === BACKSLASH;
      } else if (code === NEWLINE) this.line++;
      else if (code === OPEN_BRACE) {
        if (this.depth++ === 0) [start, this.objectLine] = [at, this.line];
      } else if (this.depth === 0) this.between(text[at]);
      else if (code === QUOTE) this.isInString = true;
      else if (code === CLOSE_BRACE && --this.depth === 0) {
        this.add(this.rest + text.slice(start, at + 1));
        this.rest = "";
      }
    }
    if (this.depth > 0) this.rest += text.slice(start);
    if (this.rest.length > MAX_RECORD_LENGTH)
      throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one object", this.objectLine);
  }

  end(): string[] {
    if (this.depth > 0 || this.lists !== 0) throw new LogError("its JSON is cut off.", this.line);
    return this.table?.end() ?? [];
  }

  private between(sign: string): void {
    if (sign === "[") this.lists++;
    else if (sign === "]") this.lists--;
    else if (!" ,\r\t".includes(sign)) throw new LogError("its JSON is not a list of objects.", this.line);
  }

  private add(json: string): void {
    let object: Record<string, unknown>;
    try {
      object = JSON.parse(json) as typeof object;
    } catch {
      throw new LogError("an object is not valid JSON.", this.objectLine);
    }
    this.table ??= this.tableFor(Object.keys(object));
    const cells = this.keys.map((key) => (typeof object[key] === "object" ? "" : String(object[key] ?? "")));
    this.table.add(cells, this.objectLine);
  }

  private tableFor(keys: readonly string[]): Table {
    const { request } = this;
    const first = columnsOf(keys, request);
    if (!first) throw noHeader(keys, request);
    const missing = request.attributes.filter((name) => !first.attributes.some(([found]) => found === name));
    this.keys = [...new Set([...keys, ...(first.history ? HISTORY_KEYS : []), ...missing])];
    return new Table(columnsOf(this.keys, request) ?? first, this.times, this.cases);
  }
}
