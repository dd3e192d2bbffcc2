import { formatCount } from "../../xml/limits.js";
import type { Columns } from "./columns.js";
import type { CaseGrouper, OpenCase, Row } from "./grouping.js";
import { LogError } from "./model.js";
import { Activities, completes } from "./names.js";
import type { TimeReader } from "./times.js";
import { detached } from "../../util/collections.js";

/** The value of Camunda's ACT_INST_STATE_ for an activity that was cut short. */
const CANCELLED_STATE = "2";
const MOST_SHARED = 10_000;
const NOTHING = /^(|f|false|0|null|\\N)$/i;

/** Turns the rows of a CSV or JSON log into cases. */
export class Table {
  private readonly activities = new Activities();
  private readonly shared = new Map<string, Row["attributes"]>();
  private incomplete = 0;

  constructor(
    readonly columns: Columns,
    private readonly times: TimeReader,
    private readonly cases: CaseGrouper,
  ) {}

  add(cells: readonly string[], line: number): void {
    const { columns, cases } = this;
    const width = columns.names.length;
    if (cells.length > width && cells.slice(width).some((cell) => cell.trim() !== ""))
      throw new LogError(
        "a row has more cells than the header. Put quotes around a cell with a delimiter.",
        line,
      );
    const id = cellOf(cells, columns.case).trim();
    const activity = this.activities.of(cellOf(cells, columns.activity));
    if (id === "" || activity === "") {
      if (cells.every((cell) => cell.trim() === "")) return;
      const name = columns.names[id === "" ? columns.case : columns.activity];
      throw new LogError(`a row has nothing under "${name}". Fill it in, or remove the row.`, line);
    }
    // Exports that were joined repeat their header.
    if (id === columns.names[columns.case] && activity === columns.names[columns.activity]) return;

    const own = cases.caseOf(id);
    const time = this.timeOf(cells, line);
    const isRunning = time === undefined && !NOTHING.test(cellOf(cells, columns.start).trim());
    if (isRunning) own.isRunning = true;
    if (columns.history) this.noteHistory(own, cells);
    // Camunda records a frame around the instances of a multi-instance activity.
    if (columns.history && activity.endsWith("#multiInstanceBody")) return;
    if (isRunning || !this.isCompleted(cells)) this.incomplete++;
    else
      cases.add(own, {
        activity,
        time,
        attributes: this.attributesOf(cells),
        rank: this.rankOf(cells, line),
      });
  }

  /** May throw `ReadAgain`. */
  end(): string[] {
    this.times.finish();
    this.cases.end();
    return [
      ...(this.columns.time < 0
        ? [
            'No column has a usual name for the time, so events count in the order of the file. Set "time" to name one.',
          ]
        : []),
      ...incompleteNote(this.incomplete),
    ];
  }

  private timeOf(cells: readonly string[], line: number): number | undefined {
    const { time, date } = this.columns;
    if (time < 0) return undefined;
    const text = cellOf(cells, time);
    const isHour = date >= 0 && /^\s*(\d\d?:|$)/.test(text);
    return this.times.read(isHour ? `${cellOf(cells, date)} ${text}` : text, line);
  }

  private isCompleted(cells: readonly string[]): boolean {
    const { lifecycle, history } = this.columns;
    if (lifecycle >= 0 && !completes(cellOf(cells, lifecycle))) return false;
    if (!history) return true;
    return cellOf(cells, history.state) !== CANCELLED_STATE && NOTHING.test(cellOf(cells, history.cancelled));
  }

  private noteHistory(own: OpenCase, cells: readonly string[]): void {
    const { history, names } = this.columns;
    own.hasLooseTies = true;
    if (own.process !== undefined || !history || history.process < 0) return;
    // The id of a definition is "key:version:id", unless that would be too long.
    const text = cellOf(cells, history.process).trim();
    own.process = (/key/i.test(names[history.process]) ? text : /^(.+):\d+:/.exec(text)?.[1]) || undefined;
  }

  private rankOf(cells: readonly string[], line: number): number {
    const { history, start } = this.columns;
    if (!history) return 0;
    if (history.sequence >= 0) return Number(cellOf(cells, history.sequence)) || 0;
    return this.times.read(cellOf(cells, start), line) ?? 0;
  }

  /** Events with the same values share one map, since open cases keep theirs. */
  private attributesOf(cells: readonly string[]): Row["attributes"] {
    const { attributes } = this.columns;
    if (attributes.length === 0) return undefined;
    let key = cellOf(cells, attributes[0][1]);
    for (let i = 1; i < attributes.length; i++) key += `\0${key.length}\0${cellOf(cells, attributes[i][1])}`;
    let shared = this.shared.get(key);
    if (!shared) {
      if (this.shared.size >= MOST_SHARED) this.shared.clear();
      const values = attributes.map(
        ([name, column]) => [name, detached(cellOf(cells, column).trim())] as const,
      );
      this.shared.set(detached(key), (shared = new Map(values.filter(([, value]) => value !== ""))));
    }
    return shared;
  }
}

export function incompleteNote(count: number): string[] {
  const events = `${formatCount(count)} ${count === 1 ? "event that does" : "events that do"}`;
  return count > 0
    ? [`Left out: ${events} not complete an activity, such as a start or a cancellation.`]
    : [];
}

function cellOf(cells: readonly string[], column: number): string {
  return column >= 0 && column < cells.length ? cells[column] : "";
}
