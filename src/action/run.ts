import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { setOutput } from "@actions/core";
import { annotate, render } from "../cli/formats.js";
import { describeError, emit } from "../cli/output.js";
import { causeOf } from "../util/errors.js";
import { writeAtomically } from "../runner/io/write.js";
import { exitCodeOf, type ExitCode } from "../runner/gate.js";
import { runLint, type Outcome } from "../runner/run.js";
import { inertLines } from "../util/inert.js";
import { renderSummary } from "../report/summary.js";
import { renderText } from "../report/text.js";
import { countFindings } from "../model/counts.js";
import { readInputs } from "./inputs.js";

/** Fails by its exit code alone: `setFailed` would spend one of the ten error annotations. */
export async function runAction(): Promise<ExitCode> {
  const { paths, options, failOn, sarifFile, htmlFile } = readInputs();
  const outcome = await runLint(paths, { ...options, threads: true });

  await emit(log(outcome) + (await annotate(outcome)));
  const { error, warning } = countFindings(outcome.report);
  setOutput("errors", error);
  setOutput("warnings", warning);
  if (sarifFile) writeAtomically(sarifFile, await render(outcome, "sarif"));
  setOutput("sarif-file", sarifFile ?? "");
  if (htmlFile) writeAtomically(htmlFile, await render(outcome, "html"));
  await writeSummary(outcome);
  return exitCodeOf(outcome, failOn);
}

/** The verdict does not depend on the summary, so a runner that cannot take one does not fail the step. */
async function writeSummary({ report, contentOf, comparisons }: Outcome): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const summary = renderSummary(report, contentOf, comparisons);
  try {
    appendFileSync(file, summary);
  } catch (error) {
    await emit(`Cannot write the job summary: ${inertLines(causeOf(error))}.\n`);
  }
}

/** The whole report, between markers that make the runner take nothing in it for a command. */
function log({ report, failures }: Outcome): string {
  const stacks = failures.map(({ path, error }) => `${inertLines(describeError(error, path))}\n`);
  const token = randomUUID();
  return `::stop-commands::${token}\n${renderText(report)}${stacks.join("")}::${token}::\n`;
}
