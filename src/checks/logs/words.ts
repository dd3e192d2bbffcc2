import { listInWords, counted } from "../../model/counts.js";
import { quote, quoteAll, type Draft, type DraftStep } from "../../model/draft.js";
import { nearestName } from "../../util/nearest.js";
import { titleOf } from "../../xml/elements.js";
import { formatCount } from "../../xml/limits.js";
import { shorten } from "../../xml/refusals.js";
import type { Letter } from "./analysis/moves.js";
import type { Conformance, Departure } from "./conformance.js";
import { LOG_DEVIATION } from "./rules/log-deviation.js";
import type { Subject } from "./subject.js";
import type { CaseName } from "./variants.js";

/** More places than this are summed up in one finding. */
const MOST_PLACES = 10;
const MOST_NAMED = 3;
/** A longer example comes without its run. */
export const LONGEST_RUN = 1000;

/** "1 recorded case leaves", "1,200 recorded cases leave". */
export function casesThat(count: number, one: string, many: string): string {
  return `${formatCount(count)} recorded ${count === 1 ? `case ${one}` : `cases ${many}`}`;
}

export function caseInWords({ id, log }: CaseName): string {
  return `case ${quote(id)} of ${log}`;
}

/** `"A", "B" and 7 more`. */
export function listed(texts: readonly string[]): string {
  return listInWords(texts, MOST_NAMED + 1);
}

/** `log` names the log in a baseline. `base` is the revision at which the cases of these departures were no fault. */
export function deviationDrafts(
  { subject }: Conformance,
  departures: readonly Departure[],
  log: string,
  base?: string,
): Draft[] {
  const rest = departures.length > MOST_PLACES + 1 ? departures.slice(MOST_PLACES) : [];
  const since = base === undefined ? "" : " since the base";
  const drafts = departures.slice(0, departures.length - rest.length).map((departure) => {
    const { kind, example } = departure;
    const what = kind === "unknown" ? `unknown ${example.activities.at(-1)}` : kind;
    return { ...departureDraft(subject, departure, base), subject: `${log}: ${what}${since}` };
  });
  if (rest.length === 0) return drafts;
  const cases = rest.reduce((sum, departure) => sum + departure.cases, 0);
  const verb =
    base === undefined
      ? casesThat(cases, "does not fit", "do not fit")
      : casesThat(cases, "no longer fits", "no longer fit");
  return [
    ...drafts,
    {
      rule: LOG_DEVIATION,
      at: subject.model.element,
      subject: `${log}: other places${since}`,
      summary: `Another ${verb}, at ${counted(rest.length, "more place")}.`,
      fix: "`flowproof replay --format json` lists every place.",
    },
  ];
}

function departureDraft(subject: Subject, departure: Departure, base: string | undefined): Draft {
  const { kind, after, cases, example } = departure;
  const prefix = subject.wordOf(example.activities.slice(0, example.followed));
  const next = example.activities.at(example.followed);
  const place = after ? `after ${quote(after)}` : "at the start";
  const deed = {
    deviating: casesThat(cases, "leaves", "leave") + ` the model ${place}`,
    unknown: casesThat(cases, "comes", "come") + ` to ${quote(next ?? "")}, which the model does not have`,
    unfinished: casesThat(cases, "stops", "stop") + ` ${place}, before the end of the model`,
  }[kind];
  const lost = `This change makes ${formatCount(cases)} recorded ${cases === 1 ? "case" : "cases"} impossible`;
  const culprit = next === undefined ? undefined : subject.elementOf(next);
  return {
    rule: LOG_DEVIATION,
    // An unknown activity may turn up in many places, and a baseline knows a finding by its element.
    at: (kind === "unknown" ? undefined : after) ?? subject.model.element,
    summary:
      base === undefined
        ? `${deed}.`
        : `${lost}${kind === "unknown" ? `: the model has no ${quote(next ?? "")}` : ` ${place}`}.`,
    why: [
      base === undefined ? "" : `${cases === 1 ? "It" : "They"} fitted at ${base}.`,
      kind === "deviating" && departure.came.size > 1
        ? `They go on with ${cameInWords(subject, departure)}.`
        : "",
      exampleInWords(subject, departure),
    ]
      .filter(Boolean)
      .join(" "),
    fix:
      base === undefined
        ? fixOf(subject, departure)
        : "Undo the change, unless such cases are meant to be ruled out.",
    related: culprit && culprit !== after ? [{ at: culprit, message: "This came next." }] : [],
    trace: traceOf(subject, prefix),
    ending: next === undefined ? "stops" : `${culprit ? titleOf(culprit) : shorten(next)} (not allowed)`,
  };
}

/** In words, the run has only what the log recorded. */
function traceOf({ replayer, replayable }: Subject, prefix: readonly Letter[]): DraftStep[] {
  const run = prefix.length <= LONGEST_RUN ? replayer.runOf(prefix) : undefined;
  const recorded = new Set(prefix.flatMap((letter) => [...letter].map((index) => replayable.steps[index])));
  return run
    ? replayable.traceOf(run).map((step) => (recorded.has(step.at) ? step : { ...step, quiet: true }))
    : [];
}

export function byFrequency({ came }: Departure): [activity: string, cases: number][] {
  return [...came].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}

function cameInWords(subject: Subject, departure: Departure): string {
  return listed(
    byFrequency(departure).map(
      ([activity, cases]) => `${quote(subject.elementOf(activity) ?? activity)} (${formatCount(cases)})`,
    ),
  );
}

function exampleInWords(subject: Subject, { cases, example }: Departure): string {
  const { name, activities, followed } = example;
  const tasks = subject.tasksAfter(subject.wordOf(activities.slice(0, followed)));
  const next = activities.at(followed);
  const who = cases === 1 ? `The ${caseInWords(name)}` : `The shortest, ${caseInWords(name)},`;
  const deed =
    next === undefined
      ? "ends there"
      : `${followed === 0 ? "begins" : "goes on"} with ${quote(subject.elementOf(next) ?? next)}`;
  if (!tasks) return `${who} ${deed}.`;
  return `${who} ${deed}, where the model ${tasks.length > 0 ? `expects ${quoteAll(tasks, "or")}` : "has no further task"}.`;
}

function fixOf(subject: Subject, { kind, example }: Departure): string {
  if (kind === "deviating") return "Draw this path if it is allowed. If it is not, the work went wrong.";
  if (kind === "unfinished")
    return "If these cases are still running, say that the log is `open`. If they may end there, draw that end.";
  const labels = subject.replayable.tasks.flatMap(({ label }) => label ?? []);
  const nearest = nearestName(example.activities.at(-1) ?? "", labels);
  return `${nearest === undefined ? "Add the step to the model" : `If it is ${quote(nearest)}, spell both alike`}, or list it under \`ignore\` of the log in the config.`;
}
