import { Budget } from "../analysis/budget.js";
import { compareLanguages } from "../analysis/diff/compare.js";
import { both, type Pair } from "../analysis/diff/labelled-net.js";
import { haveSameShape } from "../analysis/diff/same-shape.js";
import { scopesIn } from "../bpmn/structure.js";
import { NO_SETTINGS } from "../config/settings.js";
import { checkFile } from "../lint/check-file.js";
import type { CheckContext } from "../lint/context.js";
import { findingOf } from "../lint/finding.js";
import { behaviorChange, type Change } from "../rules/behavior-change.js";
import { quote } from "../rules/draft.js";
import type { FileReport, Finding } from "../rules/result.js";
import { UnreadableError, type SourceElement, type XmlDocument } from "../xml/document.js";
import { formatOf } from "../xml/format.js";
import { readXml } from "../xml/read.js";
import { differOnlyInLayout } from "./layout.js";
import { labelledNet, matchModels, matchTasks, numberElements, pairBy, renamesOf } from "./matching.js";
import { doubt, isUnchanged, merged, UNCHANGED, type Outcome } from "./outcome.js";
import { sequenceOutcome } from "./sequences.js";
import { verdictOutcome } from "./verdicts.js";
import { readVersion, type Model, type Version } from "./version.js";

/** The behaviour is proved the same when there is no change and no doubt. */
export interface FileDifference {
  /** Each finding lies in the new version. */
  readonly changes: { readonly change: Change; readonly finding: Finding }[];
  /** Sentences. */
  readonly doubts: string[];
  /** Sentences about tasks that count as the same under another label. */
  readonly renames: string[];
}

const SIDES = ["old", "new"] as const;

/** How the behaviour of two files differs. `checked` is the report of the new one, if there is one already. */
export async function compareFiles(
  contents: Pair<Uint8Array | string>,
  context: CheckContext,
  checked?: FileReport,
): Promise<FileDifference> {
  const difference: FileDifference = { changes: [], doubts: [], renames: [] };
  let reading: 0 | 1 = 0;
  try {
    const documents = both(contents, (content, side) => ((reading = side), readModelXml(content)));
    if (differOnlyInLayout(both(documents, ({ root }) => root))) return difference;
    const versions = both(documents, (document, side) => ((reading = side), readVersion(document)));
    // Policies and durations name the tasks of the new version, and change no verdict.
    const plain = { ...context, settings: { ...NO_SETTINGS, variables: context.settings.variables } };
    const reports = [
      await checkFile("", contents[0], plain),
      checked ?? (await checkFile("", contents[1], plain)),
    ] as const;
    await new FileComparison(versions, documents[1], reports, context, difference).run();
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    difference.doubts.push(
      `Cannot tell what changed: the ${SIDES[reading]} version is unreadable at line ${error.position.line}. ${error.message}`,
    );
  }
  return difference;
}

function readModelXml(content: Uint8Array | string): XmlDocument {
  const document = readXml(content);
  formatOf(document);
  return document;
}

/** A model in which no case ever finishes. */
const NO_RUNS: Omit<Model, "element"> = {
  net: { places: [], transitions: [], initial: [], end: { kind: "markings", markings: [] } },
  steps: [],
  tasks: [],
  traceOf: () => [],
};

class FileComparison {
  private readonly root: SourceElement;

  constructor(
    private readonly versions: Pair<Version>,
    private readonly document: XmlDocument,
    private readonly reports: Pair<FileReport>,
    private readonly context: CheckContext,
    private readonly difference: FileDifference,
  ) {
    this.root = { id: "", start: document.root.start, end: document.root.end };
  }

  async run(): Promise<void> {
    const [before, after] = both(this.versions, ({ models }) => models);
    if (!before || !after) return this.compareTimedNets();
    const { pairs, rest } = matchModels([before, after]);
    let isSame = rest.flat().length === 0;
    for (const models of pairs) {
      const outcome = await this.compareModels(models);
      isSame &&= isUnchanged(outcome);
      this.add(outcome, models[1].element.id);
    }
    both(rest, (models, side) => models.forEach((model) => this.addLoneModel(model, side)));
    this.compareCollaborations(isSame);
  }

  private async compareModels(models: Pair<Model>): Promise<Outcome> {
    const { element } = models[1];
    const verdict = verdictOutcome(
      this.reports,
      both(models, (model) => model.element.id),
      element,
    );
    const blocked = models.findIndex(({ obstacle }) => obstacle);
    if (blocked >= 0) {
      const reason = `the ${SIDES[blocked]} version ${models[blocked].obstacle}`;
      return {
        ...doubt(`which sequences of ${quote(element)} changed: ${reason}`),
        changes: verdict.changes,
      };
    }
    const letters = matchTasks(models);
    for (const [before, after] of renamesOf(both(models, ({ tasks }) => tasks)))
      if (letters.has(before) && letters.get(before) === letters.get(after))
        this.difference.renames.push(`Renamed: ${quote(before)} is now ${quote(after)}.`);

    const { data, maxStates, settings } = this.context;
    const nets = both(models, (model) => labelledNet(model, letters));
    const outcomes: Outcome[] = [];
    if (data && models.some(({ pnml }) => pnml?.hasData)) {
      const { compareDataNets } = await import("./data-nets.js");
      outcomes.push(compareDataNets(models, letters, settings.variables, new Budget(maxStates)));
    } else {
      const surplus = compareLanguages(nets, new Budget(maxStates));
      outcomes.push(sequenceOutcome(models, letters, surplus, new Budget(maxStates)));
    }
    const [before, after] = both(models, ({ process }) => process);
    if (data && before && after && models.some(hasConditions)) {
      const { compareConditions } = await import("./conditions.js");
      const found = await compareConditions(
        [before, after],
        letters,
        settings.variables,
        new Budget(maxStates),
      );
      outcomes.push(
        isUnchanged(outcomes[0]) ? merged([found.outcome, found.ifSameSequences]) : found.outcome,
      );
    }
    // The same net has the same verdict, even where that is not known.
    const needsVerdict = verdict.doubts.length === 0 || !outcomes.every(isUnchanged) || !haveSameShape(nets);
    return merged([...outcomes, needsVerdict ? verdict : UNCHANGED]);
  }

  private addLoneModel(model: Model, side: 0 | 1): void {
    const at = side === 1 ? model.element : this.root;
    const models = both([0, 1], (each) => (each === side ? model : { ...NO_RUNS, element: at }));
    const letters = numberElements([model.tasks, []]);
    const budget = new Budget(this.context.maxStates);
    const nets = both(models, (each) => labelledNet(each, letters));
    const canRun = !model.obstacle && !(this.context.data && model.pnml?.hasData);
    const sequences = canRun
      ? sequenceOutcome(models, letters, compareLanguages(nets, budget), budget).changes
      : [];
    const changes: Change[] = [
      { kind: "model", at, model: model.element, isNew: side === 1 },
      ...sequences.map((change) => ({ ...change, contrast: undefined })),
    ];
    this.add({ changes, doubts: [] }, side === 1 ? model.element.id : null);
  }

  private compareCollaborations(poolsAreSame: boolean): void {
    const { pairs, rest } = pairBy(
      both(this.versions, ({ collaborations }) => collaborations),
      ({ id }) => id,
      () => "any",
    );
    const isSound = ({ models }: FileReport): boolean =>
      models.every(({ kind, verdict }) => kind === "collaboration" || verdict === "sound");
    // Pools are checked together only when each is sound alone, and their own verdicts are compared already.
    if (!this.reports.every(isSound)) return;
    for (const [before, after] of [...pairs, ...rest[1].map((added) => [undefined, added] as const)]) {
      const outcome = verdictOutcome(this.reports, [before?.id, after.id], after);
      const hasSameMessages = poolsAreSame && messagesOf(before) === messagesOf(after);
      this.add(hasSameMessages ? { ...outcome, doubts: [] } : outcome, after.id);
    }
  }

  private compareTimedNets(): void {
    const { pairs } = pairBy(
      both(this.reports, ({ models }) => models.map(({ id }) => ({ id }))),
      ({ id }) => id,
      () => "any",
    );
    for (const [before, { id }] of pairs)
      this.add({ ...verdictOutcome(this.reports, [before.id, id], { ...this.root, id }), doubts: [] }, id);
    this.add(doubt("which sequences changed: those of timed nets are not compared"), null);
  }

  private add({ changes, doubts }: Outcome, model: string | null): void {
    for (const change of changes)
      this.difference.changes.push({
        change,
        finding: findingOf(behaviorChange(change), model, this.document),
      });
    for (const text of doubts) this.difference.doubts.push(`Cannot tell ${text}.`);
  }
}

function hasConditions({ process }: Model): boolean {
  return (
    process !== undefined && scopesIn(process).some(({ flows }) => flows.some(({ condition }) => condition))
  );
}

function messagesOf(collaboration?: Version["collaborations"][number]): string {
  const flows = collaboration?.messageFlows.map(({ source, target }) =>
    JSON.stringify([source?.id, target?.id]),
  );
  return String(flows?.sort());
}
