import type { FileReport, Finding, ModelReport, Verdict } from "../../model/report.js";
import { VERDICT_WORDS } from "../verdict-words.js";
import { SEVERITIES, SEVERITY_SIGNS, tally, within } from "./blocks.js";
import { markdown } from "./text.js";

const VERDICT_SIGNS: Record<Verdict, string> = { unsound: "❌", unknown: "❔", skipped: "➖", sound: "✅" };
const WORST_FIRST = ["❌", "⚠️", "❔", "➖", "✅"];

interface Row {
  readonly file: FileReport;
  readonly model?: ModelReport;
  readonly findings: readonly Finding[];
}

/** A row for each model, worst first, in at most this many bytes. */
export function verdictTable(files: readonly FileReport[], bytes: number): string {
  const rankOf = (row: Row): number =>
    row.model ? WORST_FIRST.indexOf(signOf(row.model, row.findings)) : -1;
  const rows = files.flatMap(rowsOf).sort((a, b) => rankOf(a) - rankOf(b));
  if (rows.length === 0) return "";
  const lines = within(bytes, rows, "model", ({ file, model, findings }) => {
    const verdict = model
      ? verdictOf(model, findings)
      : findings.some(({ severity }) => severity === "error")
        ? "❌ not checked"
        : "➖ no model";
    return `| ${markdown(file.path)} | ${markdown(model?.name ?? model?.id ?? "")} | ${verdict} | ${tally(findings)} |`;
  });
  return ["| File | Model | Verdict | Findings |", "| --- | --- | --- | --- |", ...lines].join("\n");
}

/** A finding about the whole file is counted with its first model. */
function rowsOf(file: FileReport): Row[] {
  const rows = new Map(file.models.map((model) => [model.id, { file, model, findings: [] as Finding[] }]));
  if (rows.size === 0) return [{ file, findings: file.findings }];
  for (const finding of file.findings)
    (rows.get(finding.model ?? "") ?? rows.get(file.models[0].id)!).findings.push(finding);
  return [...rows.values()];
}

/** A green sign beside an error or a warning would read as "nothing to do". */
function signOf({ verdict }: ModelReport, findings: readonly Finding[]): string {
  const worst = SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity));
  return verdict === "sound" && worst && worst !== "notice" ? SEVERITY_SIGNS[worst] : VERDICT_SIGNS[verdict];
}

function verdictOf(model: ModelReport, findings: readonly Finding[]): string {
  const { verdict, generalized } = model;
  const sign = signOf(model, findings);
  if (verdict !== "sound") return `${sign} ${VERDICT_WORDS[verdict]}`;
  if (sign === SEVERITY_SIGNS.error) return `${sign} has errors, though its flow is sound`;
  return `${sign} sound${generalized === "unsound" ? " for one case at a time" : ""}`;
}
