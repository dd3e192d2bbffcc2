import "./decision-tables.css";
import type { Finding } from "../../../model/report.js";
import type { DecisionDrawing, DrawnRule, DrawnTable } from "../decision-data.js";
import { html } from "./dom.js";

/** Shows the tables of the finding's decision with its rules marked, or all tables of the file. */
export function showTables(surface: HTMLElement, { tables }: DecisionDrawing, finding?: Finding): void {
  const own = tables.filter(({ model }) => model === finding?.model);
  const shown = (own.length > 0 ? own : tables).map((table) => tableOf(table, finding));
  const sheet = html("div", { class: "decisions", tabindex: 0 }, shown);
  if (shown.length === 0) sheet.append(html("p", {}, ["This file has no decision table."]));
  surface.replaceChildren(sheet);
  const marked = sheet.querySelector("tr.at");
  if (marked)
    sheet.scrollTop =
      marked.getBoundingClientRect().top - sheet.getBoundingClientRect().top - sheet.clientHeight / 2;
}

function tableOf({ title, hitPolicy, inputs, outputs, rules }: DrawnTable, finding?: Finding): HTMLElement {
  const classOf = (column: number): string | undefined =>
    column === inputs.length ? "first-output" : undefined;
  const heads = [...inputs, ...outputs].map((name, column) =>
    html("th", { scope: "col", class: classOf(column) }, [name]),
  );
  const rows = rules.map((rule, index) => {
    const mark = finding && markOf(rule, finding);
    return html("tr", { class: mark?.kind }, [
      html("th", { scope: "row" }, [String(index + 1)]),
      ...rule.entries.map((entry, column) => html("td", { class: classOf(column) }, [entry])),
      html("td", { class: "remark" }, [mark?.remark]),
    ]);
  });
  return html("table", { "data-severity": finding?.severity }, [
    html("caption", {}, [title, html("span", {}, [`hit policy ${hitPolicy}`])]),
    html("thead", {}, [
      html("tr", {}, [html("th", { scope: "col" }, ["Rule"]), ...heads, html("td", { class: "remark" })]),
    ]),
    html("tbody", {}, rows),
  ]);
}

function markOf(rule: DrawnRule, finding: Finding): { kind: "at" | "related"; remark: string } | undefined {
  const isHere = ({ line, column }: Pick<Finding, "line" | "column">): boolean =>
    line === rule.line && column === rule.column;
  if (isHere(finding)) return { kind: "at", remark: finding.summary };
  const related = finding.related.find(isHere);
  return related && { kind: "related", remark: related.message };
}
