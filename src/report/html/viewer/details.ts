import { counted, countFindings } from "../../../model/counts.js";
import type { FileReport, Finding, ModelReport, Report, Verdict } from "../../../model/report.js";
import { coverageEntries, coverageInWords } from "../../coverage.js";
import { VERDICT_WORDS } from "../../verdict-words.js";
import { html, type Child } from "./dom.js";

const RESULT_TONES = new Map([
  ["behaviour unchanged", "sound"],
  ["behaviour changed", "notice"],
]);

const FOR_MANY_CASES: Record<Verdict, string> = {
  sound: " for any number of cases",
  unsound: " for one case at a time",
  unknown: " for one case; undecided for several",
  skipped: "",
};

/** `result` is that of a comparison of two files. */
export function pageHeader(report: Report, result: string | undefined): HTMLElement {
  const { notes = [] } = report;
  return html("header", {}, [
    html("h1", {}, ["flowproof"]),
    ...(result
      ? [html("span", { class: `count ${RESULT_TONES.get(result) ?? "unknown"}` }, [result])]
      : totals(report)),
    html("span", { class: "keys muted" }, ["↑ ↓ findings · ← → steps · P play · / filter"]),
    notes.length > 0
      ? html("details", { class: "notes", open: result && "" }, [
          html("summary", {}, [counted(notes.length, "note")]),
          ...notes.map((note) => html("p", {}, [note])),
        ])
      : undefined,
  ]);
}

function totals(report: Report): Child[] {
  const { files } = report;
  const counts = Object.entries(countFindings(report)).map(([severity, count]) =>
    count > 0 ? html("span", { class: `count ${severity}` }, [counted(count, severity)]) : undefined,
  );
  const sound = files.flatMap((file) => file.models).filter((model) => model.verdict === "sound");
  return [
    ...counts,
    html("span", { class: `count ${countFindings(report).error > 0 ? "skipped" : "sound"}` }, [
      counted(sound.length, "sound model"),
    ]),
    html("span", { class: "muted" }, [`in ${counted(files.length, "file")}. `, coverageInWords(report)]),
  ];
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

export function describeFile({ path, models }: FileReport, result: string | undefined): Child[] {
  return [
    html("p", { class: "where" }, [path]),
    html("h2", {}, [result ? `Result: ${result}.` : "No findings."]),
    html(
      "dl",
      {},
      models.flatMap((model) => term(model.kind, [`${model.name ?? model.id}: ${verdictOf(model)}`])),
    ),
  ];
}

/** What was proved besides the verdict, and what it does not cover: of the finding's model, or of the whole file. */
export function describeCoverage(file: FileReport, finding: Finding | undefined): HTMLElement | undefined {
  const models = file.models.filter(({ id }) => !finding?.model || id === finding.model);
  const counts = coverageInWords({ files: [{ ...file, models }] });
  if (!counts) return undefined;
  const entries = models.flatMap(({ coverage }) => coverageEntries(coverage));
  return html("details", { class: "coverage", open: finding ? undefined : "" }, [
    html("summary", {}, [counts]),
    html(
      "dl",
      {},
      entries.flatMap(({ title, text, line }) => term(title, [text, `(line ${line})`])),
    ),
  ]);
}

function verdictOf({ verdict, generalized, duration }: ModelReport): string {
  const cases = generalized && verdict === "sound" ? FOR_MANY_CASES[generalized] : "";
  const time = duration ? `; takes from ${duration.shortest} to ${duration.longest ?? "any time"}` : "";
  return VERDICT_WORDS[verdict] + cases + time;
}

function term(name: string, texts: readonly (string | undefined)[]): HTMLElement[] {
  const given = texts.filter((text) => text !== undefined);
  return given.length > 0 ? [html("dt", {}, [name]), html("dd", {}, withCode(given.join(" ")))] : [];
}

/** Messages put expressions in backticks. What is in quotes is a label, and stays as it is. */
function withCode(text: string): Child[] {
  return text
    .split(/("[^"]*"|`[^`]+`)/)
    .map((part, index) =>
      index % 2 === 1 && part[0] === "`" ? html("code", {}, [part.slice(1, -1)]) : part,
    );
}
