import { counted, countFindings } from "../../../model/counts.js";
import type { FileReport, Finding, ModelReport, Report } from "../../../model/report.js";
import { html, type Child } from "./dom.js";

export function pageHeader(report: Report): HTMLElement {
  const { files, notes = [] } = report;
  const counts = Object.entries(countFindings(report)).map(([severity, count]) =>
    count > 0 ? html("span", { class: `count ${severity}` }, [counted(count, severity)]) : undefined,
  );
  const sound = files.flatMap((file) => file.models).filter((model) => model.verdict === "sound");
  return html("header", {}, [
    html("h1", {}, ["flowproof"]),
    ...counts,
    html("span", { class: "count sound" }, [counted(sound.length, "sound model")]),
    html("span", { class: "muted" }, [`in ${counted(files.length, "file")}`]),
    html("span", { class: "keys muted" }, ["↑ ↓ findings · ← → steps · P play · / filter"]),
    notes.length > 0
      ? html("details", { class: "notes" }, [
          html("summary", {}, [counted(notes.length, "note")]),
          ...notes.map((note) => html("p", {}, [note])),
        ])
      : undefined,
  ]);
}

export function describeFinding(file: FileReport, finding: Finding): Child[] {
  const { severity, rule, line, summary, why, fix, fixes = [], run, trace, related } = finding;
  const others = fixes.slice(1).map((other) => other.description);
  return [
    html("p", { class: "where" }, [
      html("span", { class: `count ${severity}` }, [`${severity}: ${rule}`]),
      `${file.path}, line ${line}`,
    ]),
    html("h2", {}, [summary]),
    html("dl", {}, [
      ...term("Why", [why]),
      ...term("Run", [trace.length > 0 ? undefined : run]),
      ...term("Related", why ? [] : related.map((each) => `${each.message} (line ${each.line})`)),
      ...term("Fix", [fix]),
      ...term("Or", others),
    ]),
  ];
}

export function describeFile({ path, models }: FileReport): Child[] {
  return [
    html("p", { class: "where" }, [path]),
    html("h2", {}, ["No findings."]),
    html(
      "dl",
      {},
      models.flatMap((model) => term(model.kind, [`${model.id}: ${verdictOf(model)}`])),
    ),
  ];
}

export function legend(): HTMLElement {
  const keys = { fault: "at fault", related: "related", taken: "run so far", token: "token" };
  return html(
    "ul",
    { class: "legend" },
    Object.entries(keys).map(([kind, text]) => html("li", { class: `key-${kind}` }, [text])),
  );
}

function verdictOf({ verdict, generalized, duration }: ModelReport): string {
  const cases = generalized ? `; ${generalized} for any number of cases` : "";
  const time = duration ? `; takes from ${duration.shortest} to ${duration.longest ?? "any time"}` : "";
  return verdict + cases + time;
}

function term(name: string, texts: readonly (string | undefined)[]): HTMLElement[] {
  const given = texts.filter((text) => text !== undefined);
  return given.length > 0 ? [html("dt", {}, [name]), html("dd", {}, [given.join(" ")])] : [];
}
