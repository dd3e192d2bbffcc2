import { quote, type Draft } from "../../model/draft.js";
import { formatCount } from "../../xml/limits.js";
import { INCONCLUSIVE } from "../soundness/rules/inconclusive.js";
import type { Conformance } from "./conformance.js";
import type { Recording } from "./recording.js";
import { UNKNOWN, type Meaning, type Subject } from "./subject.js";
import { casesThat, listed } from "./words.js";

/** What the replay left out, a sentence for each kind. */
export function omissionsOf({ subject, activities }: Conformance, { total }: Recording): string[] {
  const named = (meaning: Meaning): string =>
    listed([...activities.keys()].filter((each) => subject.meaningOf(each) === meaning).map(quote));
  const [outside, elsewhere] = [named("outside"), named("other process")];
  return [
    outside && `Left out, because compensation is not replayed: ${outside}.`,
    elsewhere && `Left out, as steps of another process than ${quote(subject.model.element)}: ${elsewhere}.`,
    total.foreign > 0 ? `Left out: ${casesThat(total.foreign, "of", "of")} processes in other files.` : "",
  ].filter(Boolean);
}

/** A log that shares no activity with its model is more likely the wrong one than wholly deviant. */
export function isUnrelated({ subject, activities }: Conformance): boolean {
  return activities.size > 0 && [...activities.keys()].every((each) => subject.meaningOf(each) === UNKNOWN);
}

/** "713 of 1,434 cases fit; 135 are unfinished and 586 deviate". */
export function outcomesInWords({ cases, outcomes, open }: Conformance): string {
  const { fit, unfinished, deviating, undecided } = outcomes;
  const are = (count: number, what: string): string[] =>
    count > 0 ? [`${formatCount(count)} ${count === 1 ? "is" : "are"} ${what}`] : [];
  const others = [
    ...are(open, "still open"),
    ...are(unfinished - open, "unfinished"),
    ...(deviating > 0 ? [`${formatCount(deviating)} ${deviating === 1 ? "deviates" : "deviate"}`] : []),
    ...are(undecided, "undecided"),
  ];
  const share = `${formatCount(fit)} of ${formatCount(cases)} ${cases === 1 ? "case fits" : "cases fit"}`;
  return others.length > 0 ? `${share}; ${listed(others)}` : share;
}

export function undecidedDrafts({ subject, outcomes }: Conformance, log: string): Draft[] {
  if (outcomes.undecided === 0) return [];
  return [
    {
      ...inconclusiveLog(subject, log),
      summary: `Whether ${casesThat(outcomes.undecided, "fits", "fit")} ${quote(subject.model.element)} is not known.`,
      why: `The replay of ${log} used up its budget on ${outcomes.undecided === 1 ? "it" : "them"}.`,
      fix: "Raise --max-states or `limits.states`.",
    },
  ];
}

export function inconclusiveLog(
  { model }: Pick<Subject, "model">,
  log: string,
): Pick<Draft, "rule" | "at" | "subject"> {
  return { rule: INCONCLUSIVE, at: model.element, subject: log };
}
