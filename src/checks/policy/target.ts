import type { Formula } from "./analysis/formula.js";
import type { Subject } from "./analysis/subject.js";
import type { Guard } from "../../expr/guard.js";
import type { Run } from "../../net/net.js";
import type { DraftStep } from "../../net/trace.js";
import type { SourceElement } from "../../xml/document.js";
import type { Vocabulary } from "./names.js";

/** A model as a net to check, with the way back to the file. */
export interface View {
  readonly subject: Subject;
  traceOf(run: Run): DraftStep[];
}

/** A process or a net that policies are checked on. */
export interface Target {
  readonly element: SourceElement;
  readonly vocabulary: Vocabulary;
  /** The steps that count only for a policy that names them. */
  readonly border: ReadonlySet<number>;
  /** False when the file is not fully understood, so that its runs are not known. */
  readonly isUnderstood: boolean;
  /** Steps that an engine can run and that no run here has. */
  readonly outsideTheFlow: ReadonlySet<SourceElement>;
  /** The variables that the comparisons use as another type than the model does. */
  mistyped(comparisons: readonly Guard[]): ReadonlySet<string>;
  /** With the guards that the comparisons depend on. */
  view(comparisons: readonly Guard[]): View;
  /** With every condition, where `view` leaves some out. */
  strictView?(comparisons: readonly Guard[]): View | undefined;
  /** Smaller, for a formula that ignores unnamed steps: what it does not mention inside is one step. */
  coarseView?(formula: Formula, comparisons: readonly Guard[]): View | undefined;
}
