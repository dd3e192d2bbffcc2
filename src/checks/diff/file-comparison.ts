import { originOf } from "../../formats/bpmn/inline.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { nodesIn, scopesIn } from "../../formats/bpmn/structure.js";
import { isTimedNet } from "../../formats/tapaal/index.js";
import type { CheckContext } from "../../model/check.js";
import { quote } from "../../model/draft.js";
import type { ModelFile } from "../../model/format.js";
import type { FileReport } from "../../model/report.js";
import type { SourceElement } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import type { Calls } from "./bpmn/calls.js";
import { migrationBlockers } from "./bpmn/migration.js";
import { changedMessages, pairCollaborations } from "./collaborations.js";
import { compareModels, loneModel } from "./compare-models.js";
import { changedRefusals } from "./deployment.js";
import { DifferenceBuilder, type FileDifference } from "./difference.js";
import { changedFileSettings, changedParts } from "./file-settings.js";
import { matchModels } from "./matching.js";
import { doubt, UNCHANGED, type Outcome } from "./outcome.js";
import { pairBy } from "./pairing.js";
import { restOfFile } from "./rest-of-file.js";
import type { Change } from "./rules/behavior-change.js";
import { verdictOutcome } from "./verdicts.js";
import { versionOf, withEvents, type ComparedModel, type Version } from "./version.js";

/** Where the nets are the same, only what they leave out can change a verdict, and a quick check shows that. */
const QUICK_CHECK_STATES = 10_000;

/** A model whose verdict is to be compared, by its id in each version. */
interface Judged {
  readonly ids: Pair<string | undefined>;
  readonly at: SourceElement;
  /** Without a verdict there is still no doubt to tell. */
  readonly isSettled: boolean;
  readonly ifUnsound?: () => Outcome;
}

/** Compares two readable files, model by model. */
export class FileComparison {
  private readonly builder: DifferenceBuilder;
  private readonly root: SourceElement;
  /** Processes whose steps were compared as part of their caller. */
  private readonly inlined = new Set<Scope | undefined>();
  private readonly twins = new Map<string, FlowNode>();

  constructor(
    private readonly files: Pair<ModelFile>,
    private readonly context: CheckContext,
    private readonly check: (maxStates: number) => Pair<FileReport>,
    /** Of two BPMN files. */
    private readonly calls: Calls | undefined,
  ) {
    this.builder = new DifferenceBuilder(files);
    const { start, end } = files[1].document.root;
    this.root = { id: "", start, end };
  }

  run(): FileDifference {
    const { files, builder } = this;
    const versions = both(files, (file, side) => versionOf(file, files[1 - side]));
    const [before, after] = both(versions, ({ models }) => models);
    const formats = both(files, ({ format }) => format.id);
    const hasFlow = files.some(({ models }) => models.some((model) => model.behaviour ?? isTimedNet(model)));
    if (!hasFlow) builder.marker.addRules(files);
    else if (!this.calls) builder.marker.addSketches(files);
    if (!before || !after) this.compareTimedNets();
    else if (hasFlow) this.compareFlows([before, after], versions);

    const isSameFormat = formats[0] === formats[1];
    if (!hasFlow && isSameFormat) this.addChanges(changedParts(files, this.root));
    else if (this.calls) this.addChanges(changedFileSettings(files, this.root));
    else if (
      !formats.every((id) => id === "bpmn" || id === "pnml") &&
      builder.difference.changes.length === 0
    )
      builder.add(restOfFile(files));
    return builder.build(hasFlow);
  }

  private compareFlows(models: Pair<readonly ComparedModel[]>, versions: Pair<Version>): void {
    const { pairs, rest } = matchModels(models);
    const judged = pairs.map((pair) => this.comparePair(pair));
    for (const side of [0, 1] as const) for (const model of rest[side]) this.addLone(model, side);

    const poolsAreSame = judged.every(({ isSettled }) => isSettled);
    const lists = both(versions, ({ collaborations }) => collaborations);
    const collaborations = pairCollaborations(lists).map(({ before, after, hasSameMessages }): Judged => ({
      ids: [before?.id, after.id],
      at: after,
      isSettled: poolsAreSame && hasSameMessages,
    }));
    const { maxStates } = this.context;
    const isQuick = poolsAreSame && collaborations.every(({ isSettled }) => isSettled);
    const reports = this.check(isQuick ? Math.min(maxStates, QUICK_CHECK_STATES) : maxStates);
    // Pools are checked together only when each is sound alone.
    const poolsAreSound = reports.every((report) =>
      report.models.every(({ kind, verdict }) => kind === "collaboration" || verdict === "sound"),
    );
    for (const each of poolsAreSound ? [...judged, ...collaborations] : judged)
      this.addVerdict(reports, each);

    if (!this.calls) return;
    const messages = changedMessages(lists, ({ id }) => this.twins.get(id), this.root);
    for (const { at, was } of messages) this.builder.marker.lone(was ?? at, was ? 0 : 1);
    // Any other change of the flow says more than the arrow that comes with it.
    if (this.builder.difference.changes.every(({ change }) => change.kind === "setting"))
      this.addChanges(messages);
    if (this.builder.difference.changes.length === 0) this.addChanges(changedRefusals(reports, this.root));
  }

  private comparePair(pair: Pair<ComparedModel>): Judged {
    const { builder, calls } = this;
    const [{ process: old }, { process: now }] = pair;
    const processes = calls && old && now && calls.inlined([old, now]);
    const models = processes
      ? both(pair, (model, side) => withEvents(model, processes[side], this.context))
      : pair;
    const difference = compareModels(models, this.context);
    const { outcome, renames, elements } = difference;
    const ids = both(models, ({ element }) => element.id);
    if (elements) {
      builder.marker.addProcess(elements);
      builder.difference.migration.push(...migrationBlockers(elements));
      for (const [before, after] of elements.nodes.pairs) this.twins.set(before.id, after);
    }
    for (const node of processes?.flatMap(nodesIn) ?? [])
      if (originOf(node)?.call) this.inlined.add(originOf(node)?.process);
    builder.add(outcome, ids);
    for (const [before, after] of renames)
      builder.difference.renames.push(`Renamed: ${quote(before)} is now ${quote(after)}.`);
    return {
      ids,
      at: models[1].element,
      isSettled: difference.isSameNet,
      ifUnsound: () => difference.ifUnsound(),
    };
  }

  private addLone(model: ComparedModel, side: 0 | 1): void {
    const { process, element } = model;
    if (process) {
      for (const { nodes, flows } of scopesIn(process))
        for (const each of [...nodes, ...flows]) this.builder.marker.lone(each, side);
      // With a start event that waits, it also runs when nobody calls it.
      const startsItself = process.nodes.some(({ kind, events }) => kind === "start" && events.length > 0);
      if (this.inlined.has(process) && (!startsItself || this.calls?.hasMoved(process, side))) return;
    }
    const whole = process && this.calls ? withEvents(model, process, this.context) : model;
    const outcome = loneModel(whole, side, side === 1 ? element : this.root, this.context);
    this.builder.add(outcome, side === 1 ? [null, element.id] : [element.id, null]);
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
    this.builder.add(doubt("which sequences changed: those of timed nets are not compared"));
  }

  private addVerdict(reports: Pair<FileReport>, { ids, at, isSettled, ifUnsound }: Judged): void {
    const outcome = verdictOutcome(reports, ids, at);
    const models = [ids[0] ?? null, at.id] as const;
    this.builder.add({ changes: outcome.changes, doubts: isSettled ? [] : outcome.doubts }, models);
    const verdict = reports[1].models.find(({ id }) => id === ids[1])?.verdict;
    if (verdict !== "sound" && outcome.changes.length === 0)
      this.builder.add(ifUnsound?.() ?? UNCHANGED, models);
  }

  private addChanges(changes: readonly Change[]): void {
    this.builder.add({ changes, doubts: [] });
  }
}
