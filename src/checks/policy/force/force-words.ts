import type { FlowNode } from "../../../formats/bpmn/model.js";
import { quote, quoteAll, type Draft, type DraftStep } from "../../../model/draft.js";
import { runInWords } from "../../../model/run-words.js";
import type { SourceElement } from "../../../xml/document.js";
import { titleOf } from "../../../xml/elements.js";
import { quotePolicy, whereIs } from "../policy-words.js";
import { POLICY_VIOLATION, traceOf } from "../rules/policy-violation.js";
import type { ForceSetting } from "../settings.js";
import type { View } from "../target.js";
import type { GameAnswer, Play } from "./game.js";

const MOST_MISTAKES = 10;

type Answer<Verdict> = Extract<GameAnswer, { verdict: Verdict }>;

function chooserIn({ subject }: View, { run, choice }: Play): SourceElement | undefined {
  return choice < 0 ? undefined : subject.net.transitions[run[choice].transition].source;
}

export function cannotForce(
  policy: ForceSetting,
  model: SourceElement,
  view: View,
  { play, ending }: Answer<"violated">,
  goal: string | undefined,
): Draft {
  const finish = goal ? `finish with ${goal}` : "finish";
  const common = { rule: POLICY_VIOLATION, subject: policy.name };
  if (!play) {
    const summary = `No case of ${quote(model)} can ${finish}, which breaks the policy ${quotePolicy(policy)}.`;
    return {
      ...common,
      at: model,
      summary,
      fix: `Change the model, or correct the policy on ${whereIs(policy)}.`,
    };
  }
  const chooser = chooserIn(view, play);
  const where = chooser ? `at ${quote(chooser)}` : "with the values that a case starts with";
  return {
    ...common,
    at: chooser ?? model,
    summary: `The party of the policy ${quotePolicy(policy)} cannot make every case ${finish}.`,
    why: `Whatever it chooses, the others can prevent that. In this run they do so ${where}.`,
    fix: `Give the party a way out in the model. If this choice is its own, add the step or variable on ${whereIs(policy)}.`,
    trace: traceOf(view, { ...play, lostAt: play.choice }),
    ending,
  };
}

/** The run ends with the choice, so a branch without a label goes by where it leads. */
function withLastBranch(trace: readonly DraftStep[]): readonly DraftStep[] {
  const last = trace.at(-1);
  if (!last || last.note) return trace;
  const { outgoing = [] } = last.at as Partial<FlowNode>;
  const taken = outgoing.filter(({ id }) => last.put?.includes(id));
  if (taken.length === 0 || outgoing.length < 2) return trace;
  const note = `to ${taken.map(({ target }) => titleOf(target)).join(", ")}`;
  return trace.with(-1, { ...last, note, quiet: false });
}

/** Sentences that follow "The policy holds." */
export function strategyInWords(
  view: View,
  { mistakes, unused }: Answer<"holds">,
  parts: ReadonlySet<SourceElement>,
): string {
  if (mistakes.length === 0) return "No choice of the party can spoil a case.";
  const runs = mistakes.slice(0, MOST_MISTAKES).map((play) => {
    const words = runInWords(
      withLastBranch(traceOf(view, { ...play, lostAt: play.choice })),
      undefined,
      String,
    );
    const chooser = chooserIn(view, play);
    const start = [...(play.values.get(0) ?? [])].flatMap(([name, value]) =>
      value === null ? [] : `${name} = ${JSON.stringify(value)}`,
    );
    return chooser
      ? `At ${quote(chooser)} it must avoid: ${words}.`
      : `At the start it must avoid: ${start.join(", ")}.`;
  });
  const more = mistakes.length - runs.length;
  const { transitions } = view.subject.net;
  const idle = [...parts].filter((part) => {
    const own = [...transitions.keys()].filter((index) => transitions[index].source === part);
    return own.length > 0 && own.every((index) => unused.includes(index));
  });
  return [
    "The party has to choose with care.",
    ...runs,
    ...(more > 0 ? [`It must also take care in ${more} more ${more > 1 ? "places" : "place"}.`] : []),
    ...(idle.length > 0 ? [`Then ${quoteAll(idle)} never ${idle.length > 1 ? "happen" : "happens"}.`] : []),
  ].join(" ");
}
