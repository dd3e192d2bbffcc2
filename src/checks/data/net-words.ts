import type { DataSoundness } from "./analysis/check.js";
import type { DataNet, DataRun } from "./analysis/data-net.js";
import type { DataFault } from "./analysis/fault-search.js";
import { Diagnoser } from "../../analysis/explain/diagnose.js";
import { namesOf, TRUE, type Guard } from "../../expr/guard.js";
import { clustersOf } from "../../expr/types.js";
import type { DataProblem, NetData } from "./pnml/data.js";
import { netTrace, transitionOf } from "../../formats/pnml/trace.js";
import type { SourceElement } from "../../xml/document.js";
import { codeOf, listed, valuesInWords } from "./data-words.js";
import { quote, quoteAll, type Draft, type DraftStep } from "../../model/draft.js";
import { netFault } from "../soundness/faults.js";
import { DEAD_ELEMENT } from "../soundness/rules/dead-element.js";
import { DEADLOCK } from "../soundness/rules/deadlock.js";
import { IMPROPER_COMPLETION } from "../soundness/rules/improper-completion.js";
import { INCONCLUSIVE } from "../soundness/rules/inconclusive.js";

/** A net with its guards as the file has them. */
export type GuardedNet = Pick<DataNet, "net"> & Pick<NetData, "variables" | "actions">;

const MAX_RELATED = 8;

/** The findings for one fault: in the words for plain nets, with the guards and values that cause it. */
export function dataFault(dataNet: GuardedNet, fault: DataFault, model: SourceElement): Draft[] {
  const { net } = dataNet;
  const { kind, blocked, run } = fault;
  const cut = run.steps.length - fault.loop;
  const faults = new Diagnoser(net).diagnose({
    kind,
    run: run.steps.slice(0, cut),
    loop: run.steps.slice(cut),
  });
  const trace = dataTrace(dataNet, run);
  const drafts = faults.map((plain) => ({ ...netFault(net, plain, model), trace }));
  if (blocked.length === 0 || (faults[0].kind === "livelock" && !faults[0].hasExit)) return drafts;
  return [
    {
      ...drafts[0],
      ...(kind === "deadlock" ? stuckAtGuards(dataNet, fault, drafts[0]) : closedExits(dataNet, fault)),
    },
  ];
}

/** A fault that is proved, though no run to it was found in short decimals. */
export function faultWithoutValues(at: SourceElement): Draft {
  return {
    rule: DEADLOCK,
    at,
    summary: `Some case of ${quote(at)} cannot finish.`,
    why: "That is proved, but no run was found that can be shown: it may need a number such as 1/3, or numbers that lie too close together.",
  };
}

function stuckAtGuards(dataNet: GuardedNet, fault: DataFault, plain: Draft): Partial<Draft> {
  const { blocked, values } = fault;
  const transitions = blocked.map((index) => transitionOf(dataNet.net, index));
  const names = blocked.flatMap((index) => namesOf(guardOf(dataNet, index), "read"));
  const when = names.length > 0 ? ` when ${valuesInWords(values, names)}` : "";
  const fails = blocked.length > 1 ? "None of that can be met" : "That cannot be met";
  const cause = {
    why: `${needs(dataNet, blocked)}. ${fails}, and nothing else can fire.`,
    fix: "Widen a guard, add a transition for these values, or rule them out where they are written.",
    related: [...settersOf(dataNet, fault, names), ...guardRemarks(transitions.slice(1))],
  };
  if (plain.rule === IMPROPER_COMPLETION) return { ...cause, why: `It stays there${when}: ${cause.why}` };
  return {
    ...cause,
    at: transitions[0],
    summary: `A case can get stuck before ${quoteAll(transitions)}${when}.`,
  };
}

function closedExits(dataNet: GuardedNet, fault: DataFault): Partial<Draft> {
  const { blocked, values } = fault;
  const read = new Set(blocked.flatMap((index) => namesOf(guardOf(dataNet, index), "read")));
  const clusters = clustersOf(dataNet.actions.map((action) => action?.guard ?? TRUE));
  const names = clusters.flatMap((cluster) =>
    cluster.names.some((name) => read.has(name)) ? cluster.names : [],
  );
  const never = names.length > 0 ? `never holds again once ${valuesInWords(values, names)}` : "never holds";
  return {
    why: `To leave the loop, ${needs(dataNet, blocked)}. That ${never}.`,
    fix: "Add a way out for these values, or rule them out where they are written.",
    related: [
      ...guardRemarks(blocked.map((index) => transitionOf(dataNet.net, index))),
      ...settersOf(dataNet, fault, names),
    ],
  };
}

function guardOf({ actions }: GuardedNet, transition: number): Guard {
  return actions[transition]?.guard ?? TRUE;
}

function needs({ net, actions }: GuardedNet, transitions: readonly number[]): string {
  return listed(
    transitions.map(
      (index) =>
        `${quote(transitionOf(net, index))} needs ${codeOf(actions[index]?.text ?? "a value to write")}`,
    ),
  );
}

function guardRemarks(transitions: readonly SourceElement[]): NonNullable<Draft["related"]> {
  return transitions.slice(0, MAX_RELATED).map((at) => ({ at, message: "Its guard does not hold." }));
}

/** The steps that gave these variables their last values. */
function settersOf(
  { net }: GuardedNet,
  { run, values }: DataFault,
  names: readonly string[],
): NonNullable<Draft["related"]> {
  const setters = new Map<number, string[]>();
  for (const name of [...new Set(names)].slice(0, MAX_RELATED)) {
    const step = run.steps.findLast(({ written }) => written.has(name));
    if (step) setters.set(step.transition, [...(setters.get(step.transition) ?? []), name]);
  }
  return [...setters].map(([index, set]) => ({
    at: transitionOf(net, index),
    message: `This sets ${valuesInWords(values, set)}.`,
  }));
}

/** Each step shows what it writes, and what else its guard reads. */
function dataTrace(dataNet: GuardedNet, { initial, steps }: DataRun): DraftStep[] {
  const values = new Map(initial);
  return netTrace(dataNet.net, steps).map((step, index) => {
    const { transition, written } = steps[index];
    for (const [name, value] of written) values.set(name, value);
    const names = [...namesOf(guardOf(dataNet, transition), "read"), ...written.keys()];
    return names.length > 0
      ? { ...step, values: Object.fromEntries(names.map((name) => [name, values.get(name) ?? null])) }
      : step;
  });
}

/** A transition that its guard keeps from ever firing. */
export function deadGuard(dataNet: GuardedNet, transition: number, isContradictory: boolean): Draft {
  const at = transitionOf(dataNet.net, transition);
  const guard = `Its guard ${codeOf(dataNet.actions[transition]?.text ?? "")}`;
  const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
  const read = new Set(namesOf(guardOf(dataNet, transition), "read"));
  const fixed = new Map(
    dataNet.variables
      .filter(({ name }) => read.has(name) && !written.has(name))
      .map(({ name, initial }) => [name, initial ?? null]),
  );
  const unwritten =
    fixed.size > 0
      ? ` Nothing writes ${listed([...fixed.keys()])}, so ${valuesInWords(fixed)} throughout.`
      : "";
  return {
    rule: DEAD_ELEMENT,
    at,
    summary: `${quote(at)} can never fire.`,
    why: isContradictory
      ? `${guard} holds for no value at all.`
      : `${guard} never holds in a case that gets this far.${unwritten}`,
    fix: "Correct the guard, or remove the transition.",
  };
}

export function unreadGuard({ at, reason, advice }: DataProblem): Draft {
  return {
    rule: INCONCLUSIVE,
    at,
    summary: `The net has no verdict, because ${reason}.`,
    fix: `${advice} --no-data checks control flow alone.`,
  };
}

/** Names the guard that stood in the way of a verdict. */
export function undecidedGuard(dataNet: GuardedNet, obstacle: NonNullable<DataSoundness["obstacle"]>): Draft {
  const { transition, names, sampled, isLinear, isMixed } = obstacle;
  const at = transitionOf(dataNet.net, transition);
  const cause = !isLinear
    ? "Its arithmetic is not linear"
    : isMixed
      ? "It ties an integer to a real number"
      : "It leads to more different sets of values than the search could follow";
  return {
    rule: INCONCLUSIVE,
    at,
    summary: `Whether every case can finish depends on the guard ${codeOf(dataNet.actions[transition]?.text ?? "")} of ${quote(at)}, which could not be decided.`,
    why: `${cause}, and there are too many values of ${listed(names)} to try each. Sample values showed no fault.`,
    fix: sampled
      ? `Declare ${listed(names)} as ${names.length > 1 ? "integers" : "an integer"} with a small range, in the file or under \`variables\` in the config.`
      : "Narrow the ranges, or raise --max-states or `limits.states`.",
  };
}
