import type { Formula } from "./analysis/formula.js";
import type { Subject } from "./analysis/subject.js";
import type { Guard } from "../../expr/guard.js";
import type { Run } from "../../net/net.js";
import type { DraftStep } from "../../net/trace.js";
import type { SourceElement } from "../../xml/document.js";
import type { Vocabulary } from "./names.js";
import type { Policy } from "./syntax.js";
import type { Undecided } from "./undecided-policy.js";

/** A formula about one model. */
export interface Question {
  readonly logic: Policy["logic"];
  readonly formula: Formula;
  readonly comparisons: readonly Guard[];
  /** Steps and gateways that must be in the net, besides those that the formula names. */
  readonly about?: readonly SourceElement[];
}

/** A model as a net to check, with the way back to the file. */
export interface View {
  readonly subject: Subject;
  /** The question's formula, where this net numbers its places otherwise than the vocabulary. */
  readonly formula?: Formula;
  /** What `needsCauses` changes about this net. Each completes "It is assumed that …". */
  readonly causes?: readonly string[];
  /** What a run rests on that `omitsGuesses` would leave out, in the same form. */
  readonly guessesOf?: (run: Run) => string[];
  /** It leaves out conditions that `allConditions` would follow. */
  readonly omitsConditions?: boolean;
  /** A cycle timer or a loop repeats here whatever its count says. */
  readonly omitsCounts?: boolean;
  /** The steps that one step of the net stands for. */
  readonly insideOf?: (step: SourceElement) => readonly SourceElement[];
  /** The transitions that whoever does these steps and gateways decides on. By default those that stand for them. */
  readonly ownedBy?: (parts: ReadonlySet<SourceElement>) => ReadonlySet<number>;
  traceOf(run: Run): DraftStep[];
}

/** How to read what a process leaves open. */
export interface Reading {
  /** Otherwise only the conditions on the question's variables are followed. */
  readonly allConditions?: boolean;
  readonly countsCycles?: boolean;
  /** Errors, escalations and timers fire only when they can. */
  readonly needsCauses?: boolean;
  readonly omitsGuesses?: boolean;
  /** The steps that can give a variable any value, though nothing says so. */
  readonly writers?: (step: SourceElement, variable: string) => boolean;
  /** A case may also start with a value for a variable that the model sets later. */
  readonly isUnassuming?: boolean;
}

/**
 * What a step may do to a variable without saying so. `unseen`: a person or code acts there. `drawn`: it is a plain
 * task, which an engine passes through. `declared`: the config says which steps write the variable, and this is none.
 */
export type SilentWrite = "unseen" | "drawn" | "declared";

/** A process, pools that exchange messages, or a net, that policies are checked on. */
export interface Target {
  readonly element: SourceElement;
  readonly vocabulary: Vocabulary;
  /** The steps that count only for a policy that names them. */
  readonly border: ReadonlySet<number>;
  /** False when the file is not fully understood, so that its runs are not known. */
  readonly isUnderstood: boolean;
  /** The variables that the comparisons use as another type than the model does. */
  mistyped(comparisons: readonly Guard[]): ReadonlySet<string>;
  view(question: Question, reading?: Reading): View;
  /** Smaller, for a formula that ignores unnamed steps: what it does not mention inside is one step. */
  coarseView?(question: Question): View | undefined;
  /** Absent where the model shows every write. */
  silentWrite?(step: SourceElement, variable: string): SilentWrite | undefined;
  /** Whether the model or the config says that this step, or else any step, sets the variable. */
  showsWrite?(variable: string, step?: SourceElement): boolean;
  obstacleTo?(question: Question): Undecided | undefined;
  /** What a proof rests on. Each completes "It is assumed that …". */
  assumptionsOf?(question: Question): string[];
  /** What a run that breaks a policy rests on, in the same form. */
  doubtsAbout?(question: Question, trace: readonly DraftStep[]): string[];
}
