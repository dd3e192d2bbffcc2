import type { FileReport, Finding, Verdict } from "../../../model/report.js";
import { VERDICT_WORDS } from "../../verdict-words.js";
import { button, html } from "./dom.js";

/** A line of the list: a finding, or a file that has none. */
export interface Entry {
  readonly fileIndex: number;
  readonly file: FileReport;
  readonly finding?: Finding;
  /** Names the entry in the page's address. */
  readonly anchor: string;
}

const SEVERITIES = ["error", "warning", "notice"];
const VERDICTS: readonly Verdict[] = ["unsound", "unknown", "sound", "skipped"];

/** The files, worst first, each with its findings, and a box that filters them. */
export class Sidebar {
  readonly element: HTMLElement;
  private readonly filter = html("input", {
    type: "search",
    placeholder: "Filter by file, rule or label",
    "aria-label": "Filter",
  });
  private readonly rows = new Map<Entry, HTMLElement>();
  private readonly groups: HTMLElement[] = [];
  private selected?: Entry;

  constructor(
    files: readonly FileReport[],
    private readonly onSelect: (entry: Entry) => void,
    /** Of a comparison of two files, which get no verdict. */
    private readonly result?: string,
  ) {
    const ranked = files.map((file, fileIndex) => ({ file, fileIndex, rank: rankOf(file) }));
    for (const { file, fileIndex } of ranked.sort((a, b) => a.rank - b.rank)) this.addFile(file, fileIndex);
    this.filter.addEventListener("input", () => this.applyFilter());
    this.element = html("nav", { "aria-label": "Files and findings" }, [
      this.filter,
      html("ul", {}, this.groups),
    ]);
  }

  /** Selects the entry with this anchor, or else the first. */
  open(anchor: string): void {
    const entries = [...this.rows.keys()];
    const entry = entries.find((each) => each.anchor === anchor) ?? entries.at(0);
    if (entry && entry !== this.selected) this.select(entry);
  }

  move(by: number): void {
    const shown = [...this.rows].filter(([, row]) => !row.hidden);
    const position = shown.findIndex(([entry]) => entry === this.selected);
    const next = shown[position < 0 ? 0 : position + by] as [Entry, HTMLElement] | undefined;
    if (!next) return;
    this.select(next[0]);
    next[1].focus();
  }

  focusFilter(): void {
    this.filter.focus();
  }

  private addFile(file: FileReport, fileIndex: number): void {
    const [word, tone] = standingOf(file);
    const nameStart = file.path.lastIndexOf("/") + 1;
    const title = [
      html("span", { class: "path" }, [
        file.path.slice(nameStart),
        html("small", {}, [file.path.slice(0, nameStart)]),
      ]),
      html("span", { class: `verdict ${tone}` }, [this.result ? undefined : word]),
    ];
    const addRow = (
      finding: Finding | undefined,
      index: number,
      className: string,
      content: HTMLElement[],
    ): HTMLElement => {
      const entry = { file, fileIndex, finding, anchor: `${encodeURI(file.path)}:${index + 1}` };
      const row = button({ class: `row ${className}`, tabindex: -1 }, content, () => this.select(entry));
      this.rows.set(entry, row);
      return row;
    };
    const rows = file.findings.map((finding, index) =>
      addRow(finding, index, finding.severity, [
        html("span", { class: "rule" }, [finding.rule]),
        html("span", { class: "summary" }, [finding.summary]),
      ]),
    );
    const heading =
      rows.length > 0 ? html("div", { class: "file" }, title) : addRow(undefined, 0, "file", title);
    this.groups.push(html("li", {}, [heading, ...rows]));
  }

  private select(entry: Entry): void {
    const before = this.selected && this.rows.get(this.selected);
    if (before) Object.assign(before, { ariaCurrent: null, tabIndex: -1 });
    Object.assign(this.rows.get(entry)!, { ariaCurrent: "true", tabIndex: 0 }).scrollIntoView({
      block: "nearest",
    });
    this.selected = entry;
    this.onSelect(entry);
  }

  private applyFilter(): void {
    const words = this.filter.value.toLowerCase().split(/\s+/);
    for (const [{ file, finding }, row] of this.rows) {
      const text = `${file.path} ${finding?.severity ?? ""} ${row.textContent}`.toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
    for (const group of this.groups) group.hidden = !group.querySelector(".row:not([hidden])");
  }
}

/** The worst verdict of a file and its colour. A green "sound" beside an error would read as "nothing to do". */
function standingOf(file: FileReport): [word: string, tone: string] {
  const verdict = VERDICTS.find((each) => file.models.some((model) => model.verdict === each));
  const worst = SEVERITIES[rankOf(file)];
  if (!verdict) return file.format ? ["no model", "skipped"] : ["unreadable", "error"];
  if (verdict !== "sound") return [VERDICT_WORDS[verdict], verdict];
  return worst === "error" ? ["has errors", worst] : [verdict, worst === "warning" ? worst : verdict];
}

function rankOf({ findings }: FileReport): number {
  const rank = SEVERITIES.findIndex((severity) => findings.some((finding) => finding.severity === severity));
  return rank < 0 ? SEVERITIES.length : rank;
}
