import { atomsOf } from "./analysis/formula.js";
import type { Breach } from "./analysis/subject.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import type { Judgement } from "./judge.js";
import type { Question, Reading, SilentWrite, Target, View } from "./target.js";

/** How many writes of a run are tried alone, to find one that is enough to break the policy. */
const MOST_SUSPECTS = 12;

type Writers = NonNullable<Reading["writers"]>;

/** A step, and a variable that it changes without saying so. */
export interface SuspectWrite {
  readonly step: SourceElement;
  readonly variable: string;
}

type Look = (question: Question, reading: Reading) => Judgement;

/** Tries a proof again while steps write what the model does not show. `lookAgain` has a smaller budget than `look`. */
export class UnseenWriters {
  constructor(
    private readonly target: Target,
    private readonly look: Look,
    private readonly lookAgain: Look,
  ) {}

  /** A policy on data holds only if it does whatever people and code write unseen. */
  despiteWriters(
    question: Question,
    proof: Judgement,
    given: Reading,
    spared: readonly SourceElement[] = [],
  ): Judgement {
    if (!this.target.silentWrite) return proof;
    const unseen = this.writers("unseen");
    const writers: Writers = (step, variable) => !spared.includes(step) && unseen(step, variable);
    let reading: Reading = { ...given, writers };
    let open = this.look(question, reading);
    if (open.answer.verdict === "violated" && open.view.omitsConditions) {
      const strict = this.lookAgain(question, { ...reading, allConditions: true });
      if (strict.answer.verdict !== "unknown")
        [open, reading] = [strict, { ...reading, allConditions: true }];
    }
    const { answer, view } = open;
    if (answer.verdict === "unknown") return open;
    if (answer.verdict === "holds") return this.withAssumptions(question, proof, reading, spared);
    // G(Pay -> approved) asks what Pay finds, though it is read as Pay completes.
    const last = namedLastStep(question, view, answer.breach);
    if (last && suspectsIn(view, answer.breach, writers).some(({ step }) => step === last))
      return this.despiteWriters(question, proof, given, [...spared, last]);
    return this.blame(question, open, suspectsIn(view, answer.breach, writers), reading);
  }

  /** Finds out whether a proof needs plain tasks, undeclared tasks or the start to leave the variables alone. */
  withAssumptions(
    question: Question,
    proof: Judgement,
    given: Reading,
    spared: readonly SourceElement[] = [],
  ): Judgement {
    const look = (isUnassuming: boolean, ...kinds: SilentWrite[]): Judgement => {
      const silent = this.writers(...kinds);
      const writers: Writers = (step, variable) => !spared.includes(step) && silent(step, variable);
      return this.lookAgain(question, { ...given, writers, isUnassuming });
    };
    const assumptions = spared.map(
      (step) => `${quote(step)} does not itself change the variables that the policy asks about`,
    );
    if (look(true, "unseen", "drawn", "declared").answer.verdict === "holds")
      return { ...proof, assumptions };
    const { answer, view } = look(false, "unseen", "drawn", "declared");
    if (answer.verdict !== "holds") {
      const suspects =
        answer.verdict === "violated"
          ? suspectsIn(view, answer.breach, this.writers("drawn", "declared"))
          : [];
      const suspect = this.blame(question, { answer, view }, suspects, given).suspects?.at(-1);
      const change = suspect
        ? `such as ${quote(suspect.step)} changes "${suspect.variable}"`
        : "changes a variable";
      assumptions.push(`a task ${change} only where the model or the config says so`);
    }
    if (answer.verdict === "holds" || look(true, "unseen").answer.verdict !== "holds")
      assumptions.push("a case starts without the variables that the model sets later");
    return { ...proof, assumptions };
  }

  private blame(
    question: Question,
    open: Judgement,
    suspects: readonly SuspectWrite[],
    reading: Reading,
  ): Judgement {
    for (const suspect of suspects.toReversed().slice(0, MOST_SUSPECTS)) {
      const writers = (step: SourceElement, variable: string): boolean =>
        step === suspect.step && variable === suspect.variable;
      const alone = this.lookAgain(question, { ...reading, writers });
      if (alone.answer.verdict === "violated") return { ...alone, suspects: [suspect] };
    }
    return { ...open, suspects };
  }

  writers(...kinds: SilentWrite[]): Writers {
    return (step, variable) => kinds.includes(this.target.silentWrite?.(step, variable) as SilentWrite);
  }
}

/** The step with which a run breaks the formula, if the formula names it. */
function namedLastStep(
  { formula }: Question,
  { subject }: View,
  { kind, run }: Breach,
): SourceElement | undefined {
  const last = kind === "unmet" ? undefined : run.at(-1)?.transition;
  if (last === undefined) return undefined;
  const isNamed = atomsOf(formula).some(
    (atom) => atom.kind === "step" && atom.steps.has(subject.steps[last]),
  );
  return isNamed ? subject.net.transitions[last].source : undefined;
}

/** The writes of a run that nothing declares. One in a call that is not drawn out is put down to the step that makes it. */
function suspectsIn({ subject, insideOf }: View, { run }: Breach, writes: Writers): SuspectWrite[] {
  return [...new Set(run.map(({ transition }) => transition))].flatMap((transition) => {
    const { source } = subject.net.transitions[transition];
    const steps = source ? [source, ...(insideOf?.(source) ?? [])] : [];
    return (subject.data?.actions[transition]?.writes ?? []).flatMap((variable) => {
      const step = steps.find((each) => writes(each, variable));
      return step ? { step, variable } : [];
    });
  });
}
