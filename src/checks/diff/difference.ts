import { anchorOf, anchorTrace } from "../../formats/bpmn/inline.js";
import { changeKey, type MarkedChanges } from "../../model/comparison.js";
import { findingOf } from "../../model/finding.js";
import type { ModelFile } from "../../model/format.js";
import type { Finding } from "../../model/report.js";
import type { UnreadableError } from "../../xml/document.js";
import type { Pair } from "./analysis/labelled-net.js";
import { Marker } from "./marks.js";
import type { Outcome } from "./outcome.js";
import { behaviorChange, type Change } from "./rules/behavior-change.js";

/** The behaviour is proved the same when there is no change and no doubt. */
export interface FileDifference {
  /** Each finding lies in the new version. */
  readonly changes: { readonly change: Change; readonly finding: Finding }[];
  /** Sentences. */
  readonly doubts: string[];
  /** Sentences about tasks that count as the same under another label. */
  readonly renames: string[];
  /** Sentences about ids that change no behaviour, but keep running instances from migrating. */
  readonly migration: string[];
  /** Sentences about what was taken for granted where conditions count as the same. */
  readonly assumptions: string[];
  /** Only settings differ. Unknown when that was not decided, or the file has no flow. */
  readonly isSameFlow?: boolean;
  readonly unreadable?: "old" | "new";
  readonly marked: MarkedChanges;
}

export function noDifference(): FileDifference {
  return {
    changes: [],
    doubts: [],
    renames: [],
    migration: [],
    assumptions: [],
    marked: { marks: [[], []], inOld: {} },
  };
}

export function unreadableVersion(
  version: "old" | "new",
  { position, message }: UnreadableError,
): FileDifference {
  const doubt = `Cannot tell what changed: the ${version} version is unreadable at line ${position.line}. ${message}`;
  return { ...noDifference(), doubts: [doubt], unreadable: version };
}

/** Settings that decide the way of a case. */
const FLOW_SETTINGS = /^(condition|gateway|activity$)/;
/** These mark their element; the others show in what was added or removed. */
const EDITS = new Set<Change["kind"]>(["setting", "label", "route", "guard", "writes"]);

/** Turns outcomes into findings, in both versions. */
export class DifferenceBuilder {
  readonly marker = new Marker();
  readonly difference = noDifference();
  private readonly inOld: Record<string, Finding> = {};
  private readonly told = new Set<string>();

  constructor(private readonly files: Pair<ModelFile>) {}

  /** `models` has the ids of the model that the outcome is about. */
  add({ changes, doubts, assumptions = [] }: Outcome, models: Pair<string | null> = [null, null]): void {
    for (const change of changes) {
      const draft = behaviorChange(change);
      const trace = draft.trace && anchorTrace(draft.trace);
      const finding = findingOf({ ...draft, at: anchorOf(change.at), trace }, models[1], this.files[1]);
      // A called process that is drawn out twice has each change twice.
      if (this.told.has(finding.summary + changeKey(finding))) continue;
      this.told.add(finding.summary + changeKey(finding));
      this.difference.changes.push({ change, finding });
      if (change.was) {
        const lost = change.kind === "removed" ? anchorTrace(change.trace ?? []) : [];
        const old = { ...draft, at: anchorOf(change.was), trace: lost };
        this.inOld[changeKey(finding)] = findingOf(old, models[0], this.files[0]);
      }
      if (!EDITS.has(change.kind)) continue;
      this.marker.changed(change.was, 0);
      this.marker.changed(change.at, 1);
    }
    for (const text of doubts) this.difference.doubts.push(`Cannot tell ${text}.`);
    for (const text of assumptions) this.difference.assumptions.push(`Assumed: ${text}.`);
  }

  build(hasFlow: boolean): FileDifference {
    const { changes, doubts } = this.difference;
    const changesFlow = changes.some(
      ({ change }) => change.kind !== "setting" || FLOW_SETTINGS.test(change.name),
    );
    const isSameFlow = hasFlow && (changesFlow || doubts.length === 0) ? !changesFlow : undefined;
    // They qualify "unchanged", and beside a change they would only distract.
    const assumptions = changes.length > 0 ? [] : this.difference.assumptions;
    return {
      ...this.difference,
      assumptions,
      isSameFlow,
      marked: { marks: this.marker.all, inOld: this.inOld },
    };
  }
}

export const SAME_FLOW = "The flow itself is the same: only settings changed.";
