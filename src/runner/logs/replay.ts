import { resolve } from "node:path";
import { contextFor, validateOptions } from "../../checks/file-context.js";
import { casesBySubject, conformanceOf, type Conformance } from "../../checks/logs/conformance.js";
import { costsOf } from "../../checks/logs/costs.js";
import { policyDrafts, replayedPolicy } from "../../checks/logs/policy-words.js";
import { Recording } from "../../checks/logs/recording.js";
import { isUnrelated, omissionsOf, undecidedDrafts } from "../../checks/logs/remarks.js";
import type { LogOptions } from "../../checks/logs/settings.js";
import { subjectsIn, type Subject } from "../../checks/logs/subject.js";
import type { Variant } from "../../checks/logs/variants.js";
import { byFrequency, casesThat, deviationDrafts, listed } from "../../checks/logs/words.js";
import { readModelFile } from "../../formats/index.js";
import { DATE_ORDERS } from "../../formats/log/layout.js";
import { parseMoment } from "../../formats/log/times.js";
import type { CheckContext } from "../../model/check.js";
import { quote } from "../../model/draft.js";
import { findingOf } from "../../model/finding.js";
import type { ModelFile } from "../../model/format.js";
import type { ReplayDeviation, ReplayOptions, ReplayReport } from "../../model/replay-report.js";
import { UsageError } from "../../util/errors.js";
import { UnreadableError } from "../../xml/document.js";
import { readXml } from "../../xml/read.js";
import { settingsFor, type Config } from "../config/config.js";
import { Configs } from "../config/load.js";
import { FileLists } from "../files/file-lists.js";
import { nativePath, relativePath } from "../io/paths.js";
import { readNamedModel } from "../model-file.js";
import { locator } from "../repository.js";
import { logFiles } from "./files.js";
import { inPercent, record, subjectCalled, UnreadableLog, type OnProgress } from "./record.js";

export interface ReplayRunOptions extends ReplayOptions {
  /** Also counts how often each element ran. */
  countsPasses?: boolean;
  onProgress?: OnProgress;
}

export interface ReplayOutcome {
  readonly report: ReplayReport;
  readonly content: Uint8Array;
  /** By element id. */
  readonly passes: ReadonlyMap<string, number>;
}

/** `flowproof replay MODEL LOG...`. Bad input is a `UsageError`. */
export async function runReplay(
  model: string,
  logs: readonly string[],
  options: ReplayRunOptions,
): Promise<ReplayOutcome> {
  validateOptions(options);
  const cwd = resolve(options.cwd ?? ".");
  const [modelFile, ...given] = [model, ...logs].map((path) => resolve(cwd, nativePath(cwd, path)));
  const files = [...new Set(given)];
  if (files.length === 0) throw new UsageError("replay needs a log.");
  const path = relativePath(cwd, modelFile);
  const config = new Configs(cwd, options.config).of(modelFile);
  const lists = new FileLists(cwd);
  const context = contextAt(modelFile, config, lists, options);
  const { content, file } = opened(modelFile, path, context);
  const entry = context.settings.logs.find((each) => logFiles(each, config, lists).includes(files[0]));
  const logOptions = optionsFor(entry, options);
  const subjects = subjectsIn(file, context.maxStates);
  const chosen = chosenOf(subjects, logOptions.model, path);

  const recording = new Recording(file, context, subjects, logOptions);
  const notes: string[] = [];
  for (const each of files) {
    const remarks = await record(recording, each, cwd, options.onProgress).catch(asUsageError);
    notes.push(...remarks.map((text) => (files.length > 1 ? `${relativePath(cwd, each)}: ${text}` : text)));
  }
  const log = listed(recording.logs);
  const bySubject = casesBySubject(recording, chosen);
  const subject = chosen ?? [...bySubject].sort((a, b) => casesIn(b[1]) - casesIn(a[1])).at(0)?.[0];
  const variants = subject && bySubject.get(subject);
  if (!subject || !variants)
    throw new UsageError(
      `The log ${log} has no case${recording.total.foreign + bySubject.size > 0 ? ` of ${chosen ? quote(chosen.model.element) : `a process in ${path}`}` : ""}.`,
    );
  if (subject.obstacle)
    throw new UsageError(
      `Cannot replay on ${path}: the model ${subject.obstacle.reason}. ${subject.obstacle.message}`,
    );

  const conformance = conformanceOf(
    recording,
    subject,
    variants,
    undefined,
    inPercent("the cases", options.onProgress),
  );
  const { cost, unaligned, passes } = costsOf(
    conformance,
    recording.codes,
    options.countsPasses ?? false,
    inPercent("the alignments", options.onProgress),
  );
  notes.push(...omissionsOf(conformance, recording));
  for (const [other, own] of bySubject)
    if (other !== subject)
      notes.push(
        `Left out: ${casesThat(casesIn(own), "of", "of")} ${quote(other.model.element)}. --model chooses it.`,
      );
  if (isUnrelated(conformance))
    notes.push(
      "No activity of the log is in the model. Is it the right log, and the right column for the activity?",
    );

  const { cases, events, outcomes, open, departures, policies } = conformance;
  const { id } = subject.model.element;
  const drafts = [
    ...deviationDrafts(conformance, departures, log),
    ...undecidedDrafts(conformance, log),
    ...policyDrafts(conformance, log),
  ];
  const report: ReplayReport = {
    version: 1,
    path,
    model: id,
    logs: recording.logs,
    cases,
    events,
    variants: new Set(variants.map(({ codes }) => codes)).size,
    ...outcomes,
    open,
    cost,
    unaligned,
    deviations: deviationsOf(conformance),
    policies: policies.map((tally) => replayedPolicy(tally, cases)),
    findings: drafts.map((draft) => findingOf(draft, id, file)),
    notes,
  };
  return { report, content, passes };
}

function contextAt(file: string, config: Config, lists: FileLists, options: ReplayOptions): CheckContext {
  const settingsOf = (each: string): CheckContext["settings"] =>
    contextFor(options, { settings: settingsFor(config, each) }).settings;
  const location = locator({ lists, named: new Set([file]), settingsOf })(file);
  const settings = settingsOf(file);
  // The policies ask whether there is a log.
  const logs = settings.logs.length > 0 ? settings.logs : [{ files: [] }];
  return contextFor(options, { maxStates: config.maxStates, settings: { ...settings, logs }, location });
}

function opened(
  file: string,
  path: string,
  { settings }: CheckContext,
): { content: Uint8Array; file: ModelFile } {
  const content = readNamedModel(file, path);
  try {
    return { content, file: readModelFile(readXml(content), settings) };
  } catch (error) {
    throw error instanceof UnreadableError
      ? new UsageError(`Cannot read the model ${path}: ${error.message}`)
      : error;
  }
}

/** An option wins over the entry of the config that names the log. */
function optionsFor(entry: LogOptions | undefined, options: ReplayOptions): LogOptions {
  if (options.dates !== undefined && !DATE_ORDERS.includes(options.dates))
    throw new UsageError(`dates must be one of ${DATE_ORDERS.join(", ")}, not "${options.dates}".`);
  const now = options.now === undefined ? entry?.now : parseMoment(options.now);
  if (options.now !== undefined && now === undefined)
    throw new UsageError(`now must be a time such as 2026-01-31T00:00:00Z, not "${options.now}".`);
  return {
    case: options.case ?? entry?.case,
    activity: options.activity ?? entry?.activity,
    time: options.time ?? entry?.time,
    dates: options.dates ?? entry?.dates,
    open: options.open ?? entry?.open,
    model: options.model ?? entry?.model,
    ignore: entry?.ignore,
    now,
  };
}

function chosenOf(subjects: readonly Subject[], name: string | undefined, path: string): Subject | undefined {
  if (subjects.length === 0)
    throw new UsageError(`${path} has no process or untimed net to replay a log on.`);
  const chosen = name === undefined ? undefined : subjectCalled(name, subjects);
  if (name !== undefined && !chosen)
    throw new UsageError(
      `${path} has no process or net "${name}". It has ${listed(subjects.map(({ model }) => quote(model.element.id)))}.`,
    );
  return chosen;
}

function asUsageError(error: unknown): never {
  if (!(error instanceof UnreadableLog)) throw error;
  const text = [
    error.message.replace(/(?<=Set |and )"(case|activity|time|dates)"/g, "--$1"),
    error.fault.evidence,
  ];
  throw new UsageError(text.filter(Boolean).join(" "));
}

function casesIn(variants: readonly Variant[]): number {
  return variants.reduce((sum, { cases }) => sum + cases, 0);
}

function deviationsOf({ departures }: Conformance): ReplayDeviation[] {
  return departures.map((departure) => {
    const { kind, after, cases, example } = departure;
    return {
      kind,
      after: after?.id ?? null,
      cases,
      came: byFrequency(departure).map(([activity, count]) => ({ activity, cases: count })),
      example: { case: example.name.id, log: example.name.log, activities: [...example.activities] },
    };
  });
}
