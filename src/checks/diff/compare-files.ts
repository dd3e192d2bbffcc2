import { both, type Pair } from "./analysis/labelled-net.js";
import type { Collaboration } from "../../formats/bpmn/model.js";
import { checkFile } from "../check-file.js";
import type { CheckContext } from "../../model/check.js";
import { findingOf } from "../../model/finding.js";
import { behaviorChange, type Change } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { FileReport, Finding } from "../../model/report.js";
import { UnreadableError, type SourceElement, type XmlDocument } from "../../xml/document.js";
import { formatOf, readModelFile } from "../../formats/index.js";
import type { ModelFile } from "../../model/format.js";
import { readXml } from "../../xml/read.js";
import { compareModels, loneModel } from "./compare-models.js";
import { differOnlyInLayout } from "./layout.js";
import { matchModels, pairBy } from "./matching.js";
import { doubt, SIDES, type Outcome } from "./outcome.js";
import { verdictOutcome } from "./verdicts.js";
import { versionOf, type Version } from "./version.js";
import { NO_SETTINGS } from "../settings.js";

/** The behaviour is proved the same when there is no change and no doubt. */
export interface FileDifference {
  /** Each finding lies in the new version. */
  readonly changes: { readonly change: Change; readonly finding: Finding }[];
  /** Sentences. */
  readonly doubts: string[];
  /** Sentences about tasks that count as the same under another label. */
  readonly renames: string[];
}

/** Where the nets are the same, only what they leave out can change a verdict, and a quick check shows that. */
const QUICK_CHECK_STATES = 10_000;

/** The message says which version, and why. */
class UnreadableVersion extends Error {}

/** How the behaviour of two files differs. `checked` is the report of the new one, if there is one already. */
export function compareFiles(
  contents: Pair<Uint8Array | string>,
  context: CheckContext,
  checked?: FileReport,
): FileDifference {
  // Policies and durations name the tasks of the new version, and change no verdict.
  const settings = { ...NO_SETTINGS, variables: context.settings.variables };
  const check = (maxStates: number): Pair<FileReport> => [
    checkFile("", contents[0], { ...context, settings, maxStates }),
    checked ?? checkFile("", contents[1], { ...context, settings, maxStates }),
  ];
  try {
    const documents = readBoth(contents, readModelXml);
    if (differOnlyInLayout(both(documents, ({ root }) => root)))
      return { changes: [], doubts: [], renames: [] };
    const files = readBoth(documents, (document) => readModelFile(document, context.settings));
    const comparison = new FileComparison(files[1], context, check);
    comparison.run(both(files, versionOf));
    return comparison.difference;
  } catch (error) {
    if (!(error instanceof UnreadableVersion)) throw error;
    return { changes: [], doubts: [`Cannot tell what changed: ${error.message}`], renames: [] };
  }
}

function readBoth<Source, Result>(sources: Pair<Source>, read: (source: Source) => Result): Pair<Result> {
  return both(sources, (source, side) => {
    try {
      return read(source);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      const { position, message } = error;
      throw new UnreadableVersion(
        `the ${SIDES[side]} version is unreadable at line ${position.line}. ${message}`,
      );
    }
  });
}

/** Refuses XML that is no model. */
function readModelXml(content: Uint8Array | string): XmlDocument {
  const document = readXml(content);
  formatOf(document);
  return document;
}

/** A model whose verdict is to be compared, by its id in each version. */
interface Judged {
  readonly ids: Pair<string | undefined>;
  readonly at: SourceElement;
  /** Without a verdict there is still no doubt to tell. */
  readonly isSettled: boolean;
}

class FileComparison {
  readonly difference: FileDifference = { changes: [], doubts: [], renames: [] };
  private readonly root: SourceElement;

  constructor(
    private readonly file: ModelFile,
    private readonly context: CheckContext,
    private readonly check: (maxStates: number) => Pair<FileReport>,
  ) {
    this.root = { id: "", start: file.document.root.start, end: file.document.root.end };
  }

  run(versions: Pair<Version>): void {
    const [before, after] = both(versions, ({ models }) => models);
    if (!before || !after) return this.compareTimedNets();
    const { pairs, rest } = matchModels([before, after]);
    const judged: Judged[] = [];
    for (const models of pairs) {
      const { outcome, isSameNet, renames } = compareModels(models, this.context);
      const at = models[1].element;
      this.add(outcome, at.id);
      for (const [old, now] of renames)
        this.difference.renames.push(`Renamed: ${quote(old)} is now ${quote(now)}.`);
      judged.push({ ids: both(models, ({ element }) => element.id), at, isSettled: isSameNet });
    }
    for (const model of rest[0]) this.add(loneModel(model, 0, this.root, this.context), null);
    for (const model of rest[1]) this.add(loneModel(model, 1, model.element, this.context), model.element.id);

    const poolsAreSame = judged.every(({ isSettled }) => isSettled);
    const collaborations = collaborationsOf(versions, poolsAreSame);
    const { maxStates } = this.context;
    const isQuick = poolsAreSame && collaborations.every(({ isSettled }) => isSettled);
    const reports = this.check(isQuick ? Math.min(maxStates, QUICK_CHECK_STATES) : maxStates);
    // Pools are checked together only when each is sound alone.
    const poolsAreSound = reports.every(({ models }) =>
      models.every(({ kind, verdict }) => kind === "collaboration" || verdict === "sound"),
    );
    for (const each of poolsAreSound ? [...judged, ...collaborations] : judged)
      this.addVerdict(reports, each);
  }

  private compareTimedNets(): void {
    const reports = this.check(this.context.maxStates);
    const { pairs } = pairBy(
      both(reports, ({ models }) => models),
      ({ id }) => id,
      () => "any",
    );
    for (const [before, { id }] of pairs)
      this.addVerdict(reports, { ids: [before.id, id], at: { ...this.root, id }, isSettled: true });
    this.add(doubt("which sequences changed: those of timed nets are not compared"), null);
  }

  private addVerdict(reports: Pair<FileReport>, { ids, at, isSettled }: Judged): void {
    const { changes, doubts } = verdictOutcome(reports, ids, at);
    this.add({ changes, doubts: isSettled ? [] : doubts }, at.id);
  }

  private add({ changes, doubts }: Outcome, model: string | null): void {
    for (const change of changes)
      this.difference.changes.push({
        change,
        finding: findingOf(behaviorChange(change), model, this.file),
      });
    for (const text of doubts) this.difference.doubts.push(`Cannot tell ${text}.`);
  }
}

function collaborationsOf(versions: Pair<Version>, poolsAreSame: boolean): Judged[] {
  const { pairs, rest } = pairBy(
    both(versions, ({ collaborations }) => collaborations),
    ({ id }) => id,
    () => "any",
  );
  return [...pairs, ...rest[1].map((added) => [undefined, added] as const)].map(([before, after]) => ({
    ids: [before?.id, after.id],
    at: after,
    isSettled: poolsAreSame && hasSameMessages(before, after),
  }));
}

/** The ends of each message flow have kept either their ids or their labels. */
function hasSameMessages(before: Collaboration | undefined, after: Collaboration): boolean {
  const { rest } = pairBy(
    [before?.messageFlows ?? [], after.messageFlows],
    ({ source, target }) => JSON.stringify([source?.id, target?.id]),
    ({ source, target }) => JSON.stringify([source, target].map((end) => end && (end.label ?? end.id))),
  );
  return rest.every(({ length }) => length === 0);
}
