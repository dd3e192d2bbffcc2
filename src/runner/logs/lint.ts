import { UNREADABLE_FILE } from "../../checks/files/rules/unreadable-file.js";
import { UNUSED_CONFIG } from "../../checks/files/rules/unused-config.js";
import { bestMatch, casesBySubject, conformanceOf, type Conformance } from "../../checks/logs/conformance.js";
import { policiesInWords, policyDrafts } from "../../checks/logs/policy-words.js";
import { Recording } from "../../checks/logs/recording.js";
import {
  inconclusiveLog,
  isUnrelated,
  omissionsOf,
  outcomesInWords,
  undecidedDrafts,
} from "../../checks/logs/remarks.js";
import type { LogSetting } from "../../checks/logs/settings.js";
import { subjectsIn, type Subject } from "../../checks/logs/subject.js";
import { casesThat, deviationDrafts, listed } from "../../checks/logs/words.js";
import { openModelFile } from "../../formats/index.js";
import { counted } from "../../model/counts.js";
import { quote, type Draft } from "../../model/draft.js";
import { byPosition, findingOf } from "../../model/finding.js";
import type { Model, ModelFile } from "../../model/format.js";
import { ConfigError } from "../../model/settings.js";
import type { FileLists } from "../files/file-lists.js";
import { contentAt } from "../model-file.js";
import type { CheckedFile } from "../plan.js";
import { logFiles } from "./files.js";
import { inPercent, record, subjectCalled, UnreadableLog, type OnProgress } from "./record.js";

export interface LogRun {
  readonly lists: FileLists;
  /** For a file that differs from the base revision. */
  readonly base?: { readonly ref: string; readonly content: Uint8Array };
  readonly onProgress?: OnProgress;
}

/** Adds the findings of a checked file's logs to its report, and returns notes on them. */
export async function checkLogs(checked: CheckedFile, run: LogRun): Promise<string[]> {
  const { report, context } = checked;
  const file = openModelFile(contentAt(checked.file), context.settings);
  if (!file || file.models.length === 0 || file.format.id === "dmn") return [];
  const logs = new FileLogs(checked, file, run);
  // Two entries of the config may give a file the same log.
  const keyOf = (setting: LogSetting): string => JSON.stringify({ ...setting, files: patternsOf(setting) });
  for (const setting of new Map(context.settings.logs.map((each) => [keyOf(each), each])).values())
    await logs.check(setting);
  report.findings.sort(byPosition);
  return logs.notes;
}

class FileLogs {
  readonly notes: string[] = [];
  private readonly subjects: Subject[];
  private readonly earlier: Subject[];

  constructor(
    private readonly checked: CheckedFile,
    private readonly file: ModelFile,
    private readonly run: LogRun,
  ) {
    const { settings, maxStates } = checked.context;
    const old = openModelFile(run.base?.content, settings);
    this.subjects = subjectsIn(file, maxStates);
    this.earlier = old ? subjectsIn(old, maxStates).filter(({ obstacle }) => !obstacle) : [];
  }

  async check(setting: LogSetting): Promise<void> {
    const { checked, file, subjects, earlier, run } = this;
    const log = patternsOf(setting).join(", ");
    const chosen = this.chosenBy(setting);
    const model = (chosen ?? subjects.at(0))?.model ?? file.models[0];
    if (subjects.length === 0) return this.skip(model, log, "The model is a timed-arc net.");
    const files = logFiles(setting, checked.config, run.lists);
    if (files.length === 0) return this.add(model, [missingLog(model, setting, log)]);

    const recording = new Recording(file, checked.context, subjects, setting, earlier);
    for (const each of files) {
      try {
        const remarks = await record(recording, each, run.lists.cwd, run.onProgress);
        this.notes.push(...remarks.map((text) => `${recording.logs.at(-1)}: ${text}`));
      } catch (error) {
        if (!(error instanceof UnreadableLog)) throw error;
        this.add(model, [unreadableLog(model, error)]);
      }
    }
    if (recording.logs.length === 0) return;
    const bySubject = [...casesBySubject(recording, chosen)].filter(
      ([subject]) => !chosen || subject === chosen,
    );
    // One export of an engine may serve many models, of which some have not run yet.
    const severity = recording.total.foreign > 0 ? "notice" : undefined;
    if (bySubject.length === 0)
      return this.skip(model, log, `It has no case of ${quote(model.element)}.`, severity);
    for (const [subject, variants] of bySubject) {
      if (subject.obstacle) this.skip(subject.model, log, `The model ${subject.obstacle.reason}.`);
      else {
        const before = this.earlierOf(subject, recording);
        const onProgress = inPercent(`the cases of ${log}`, run.onProgress);
        this.report(conformanceOf(recording, subject, variants, before, onProgress), recording, setting, log);
        if (run.base && !before)
          this.notes.push(
            `${checked.path}: ${log} cannot be replayed on the model as it was at ${run.base.ref}.`,
          );
      }
    }
  }

  private report(conformance: Conformance, recording: Recording, { minFit }: LogSetting, log: string): void {
    const { subject, departures, outcomes, open, cases, gained, notCompared } = conformance;
    const ref = this.run.base?.ref;
    const isEnough = minFit !== undefined && (outcomes.fit + open) / cases >= minFit;
    const lost = departures.filter(({ isNew }) => isNew);
    const others = isEnough ? [] : departures.filter(({ isNew }) => !isNew);
    this.add(subject.model, [
      ...deviationDrafts(conformance, lost, log, ref),
      ...deviationDrafts(conformance, others, log),
      ...(isEnough ? [] : undecidedDrafts(conformance, log)),
      ...policyDrafts(conformance, log),
    ]);

    const logs =
      recording.logs.length === 1 ? recording.logs[0] : `${log} (${counted(recording.logs.length, "file")})`;
    const sentences = [
      `in ${logs}, ${outcomesInWords(conformance)}.`,
      minFit === undefined ? "" : `That ${isEnough ? "meets" : "is below"} the \`minFit\` of ${minFit}.`,
      policiesInWords(conformance),
      gained > 0 ? `${casesThat(gained, "fits", "fit")} now and did not at ${ref}.` : "",
      notCompared > 0 ? `Whether ${casesThat(notCompared, "fitted", "fitted")} at ${ref} is not known.` : "",
      isUnrelated(conformance) ? "No activity of the log is in the model." : "",
      ...omissionsOf(conformance, recording),
    ];
    this.notes.push(`${this.checked.path}: ${sentences.filter(Boolean).join(" ")}`);
  }

  private chosenBy({ model, files }: LogSetting): Subject | undefined {
    const { subjects, checked } = this;
    const chosen = model === undefined ? undefined : subjectCalled(model, subjects);
    if (model === undefined || chosen || subjects.length === 0) return chosen;
    const ids = listed(subjects.map((subject) => quote(subject.model.element.id)));
    throw new ConfigError(`${checked.path} has no process or net "${model}". It has ${ids}.`, files[0].at);
  }

  private earlierOf({ model }: Subject, recording: Recording): Subject | undefined {
    const { earlier } = this;
    return (
      subjectCalled(model.element.id, earlier) ??
      (earlier.length > 0 ? bestMatch(earlier, recording) : undefined)
    );
  }

  private skip(model: Model, log: string, why: string, severity?: Draft["severity"]): void {
    this.add(model, [
      { ...inconclusiveLog({ model }, log), summary: `The log ${log} is not replayed.`, why, severity },
    ]);
  }

  private add({ element }: Model, drafts: readonly Draft[]): void {
    for (const draft of drafts) this.checked.report.findings.push(findingOf(draft, element.id, this.file));
  }
}

function patternsOf({ files }: LogSetting): string[] {
  return files.map(({ text }) => text);
}

function missingLog({ element }: Model, { files: [{ at }] }: LogSetting, log: string): Draft {
  return {
    rule: UNUSED_CONFIG,
    at: element,
    subject: `log ${log}`,
    summary: `No file in the repository matches the log "${log}".`,
    why: `So no recorded case is checked against ${quote(element)}.`,
    fix: `Correct or remove it on line ${at.line} of ${at.file}. Patterns start at the config's folder.`,
  };
}

function unreadableLog({ element }: Model, { path, message, fault }: UnreadableLog): Draft {
  return {
    rule: UNREADABLE_FILE,
    at: element,
    subject: `log ${path}`,
    summary: message,
    fix: fault.evidence && "`flowproof replay` with the model and this log shows what the log has there.",
  };
}
