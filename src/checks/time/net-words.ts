import type { Blockage } from "./analysis/arcs/blockage.js";
import type { TimedFault, TimedOutcome } from "./analysis/arcs/decide.js";
import type { Edge } from "../../analysis/search/state-space.js";
import type { TimedArcNet } from "../../net/timed-arc-net.js";
import { timedTrace } from "../../formats/tapaal/trace.js";
import type { SourceElement } from "../../xml/document.js";
import { counted } from "../../model/counts.js";
import { quote, quoteAll, type Draft } from "../../model/draft.js";
import { runInWords } from "../../model/run-words.js";
import { DEADLOCK } from "../soundness/rules/deadlock.js";
import { IMPROPER_COMPLETION } from "../soundness/rules/improper-completion.js";
import { INCONCLUSIVE } from "../soundness/rules/inconclusive.js";
import { LIVELOCK } from "../soundness/rules/livelock.js";
import { UNBOUNDED } from "../soundness/rules/unbounded.js";

type Wording = Omit<Draft, "trace" | "ending"> & { readonly ending: string };

/** A fault of a timed-arc net, under the rule that it has in a plain net. */
export function timedFault(net: TimedArcNet, fault: TimedFault): Draft {
  const wording = wordingOf(net, fault);
  const { trace, rest } = timedTrace(net, "loop" in fault ? [...fault.path, ...fault.loop] : fault.path);
  // A run without a firing is not shown.
  if (trace.length === 0 && rest > 0)
    return { ...wording, why: `${wording.why} It is enough to wait ${rest} at the start.` };
  return { ...wording, trace, ending: rest > 0 ? `wait ${rest} → ${wording.ending}` : wording.ending };
}

function wordingOf(net: TimedArcNet, fault: TimedFault): Wording {
  const at = net.places[fault.place].source;
  if (fault.kind === "deadlock")
    return { rule: DEADLOCK, at, ending: "stuck", ...blocked(net, fault.blockage) };
  if (fault.kind === "lost") {
    const { source } = net.transitions[fault.path[fault.path.length - 1].step];
    const summary = `A case can stop short of the end, because ${quote(source)} takes its last token and puts out none.`;
    return { rule: DEADLOCK, at: source, summary, ending: "stuck" };
  }
  if (fault.kind === "leftover") {
    const summary =
      fault.place === net.end
        ? `One case can reach the end ${quote(at)} more than once.`
        : `A case can reach the end with a token left on ${quote(at)}.`;
    const why = "In a timed workflow net, every other token must be gone when the first reaches the end.";
    return { rule: IMPROPER_COMPLETION, at, summary, why, ending: "token left over" };
  }
  const loop = timedTrace(net, fault.loop).trace.map((step) => step.at);
  if (fault.kind === "livelock") {
    const summary = `A case can repeat ${quoteAll(loop)} forever, with no way to the end.`;
    return { rule: LIVELOCK, at: loop[0], summary, ending: "and so on forever" };
  }
  return {
    rule: UNBOUNDED,
    at,
    summary: `Tokens can pile up on ${quote(at)} without limit.`,
    why: `${quoteAll(loop)} can fire again and again, and each round adds to them.`,
    ending: "and again",
  };
}

function blocked(net: TimedArcNet, blockage: Blockage): Pick<Draft, "summary" | "why" | "fix" | "related"> {
  const place = quote(net.places[blockage.place].source);
  const { source } = net.transitions[blockage.transition];
  const transition = `${quote(source)} (line {line})`;
  const related = [{ at: source, message: "This cannot fire." }];
  if (blockage.kind === "too old") {
    return {
      summary: `A case can get stuck because the token on ${place} grows too old.`,
      why: `${transition} takes it only up to the age ${blockage.oldest}, and nothing else can fire.`,
      fix: `Add a transition that takes older tokens from ${place}, or make sure with an invariant that the token leaves in time.`,
      related,
    };
  }
  const by = net.places[blockage.by];
  if (blockage.kind === "too young") {
    return {
      summary: `A case can get stuck because time stops before the token on ${place} is old enough.`,
      why: `${transition} takes it from the age ${blockage.youngest}, but no token on ${quote(by.source)} may get older than ${by.maxAge}, and none can leave.`,
      fix: `Widen the interval of that arc, or the invariant of ${quote(by.source)}.`,
      related: [...related, { at: by.source, message: "Its invariant stops time." }],
    };
  }
  const lack =
    blockage.kind === "missing" ? "needs more tokens than ever come to" : "is held back by the tokens on";
  return {
    summary: `A case can get stuck with a token on ${place}.`,
    why: `${transition} ${lack} ${quote(by.source)}.`,
    related,
  };
}

export function timedUndecided(
  at: SourceElement,
  net: TimedArcNet,
  reason: "budget" | "token bound",
  maxStates: number,
): Draft {
  const summary = `Whether every case of ${quote(at)} can finish is not known.`;
  if (reason === "token bound") {
    return {
      rule: INCONCLUSIVE,
      at,
      summary,
      why: `A case can hold more than the ${counted(net.maxTokens, "token")} that the file's bound allows, and no fault shows within the bound.`,
      fix: `Raise the number of extra tokens in TAPAAL, which is saved as <k-bound bound="${net.maxTokens - 1}"/>.`,
    };
  }
  return {
    rule: INCONCLUSIVE,
    at,
    summary,
    why: `The search in whole time units used up its budget of ${counted(maxStates, "state")} without a proof or a fault.`,
    fix: "Raise --max-states or `limits.states`, or count time in a larger unit.",
  };
}

/** How the verdict was reached, with a shortest and a longest case. */
export function timedMethod(net: TimedArcNet, outcome: TimedOutcome): string[] {
  const size = `${counted(net.places.length, "place")} and ${counted(net.transitions.length, "transition")}`;
  const search = `${size}; a search of ${counted(outcome.states, "state")}, in whole time units`;
  if (outcome.verdict !== "sound") return [search];
  const inWords = (path: readonly Edge[]): string => {
    const { trace, rest } = timedTrace(net, path);
    return [runInWords(trace, undefined, String) ?? [], rest > 0 ? `wait ${rest}` : []].flat().join(" → ");
  };
  const { shortest, longest } = outcome;
  return [
    search,
    `shortest case, ${shortest.time}: ${inWords(shortest.path)}`,
    "loop" in longest
      ? `not strongly sound: after ${inWords(longest.path) || "the start"}, this can repeat forever: ${inWords(longest.loop)}`
      : `strongly sound; longest case, ${longest.time}: ${inWords(longest.path)}`,
  ];
}
