import { Budget } from "../../analysis/budget.js";
import { finishesWithAnyBacklog } from "../../analysis/soundness/backlog.js";
import { Decider } from "../../analysis/soundness/decide.js";
import type { Witness } from "../../analysis/soundness/outcome.js";
import { isExact, messagesOf } from "./messages.js";
import type { Collaboration, FlowNode, Scope } from "../../formats/bpmn/model.js";
import { processOf } from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import { canBeLost, isNeverSent } from "../../formats/bpmn/translate/losses.js";
import { translatePools, type Message } from "../../formats/bpmn/translate/pools.js";
import type { Spot, TranslateOptions, Translation } from "../../formats/bpmn/translate/translation.js";
import { markedPlaces } from "../../net/marking.js";
import type { Run } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";
import { brokenReference } from "../soundness/rules/broken-reference.js";
import type { CheckedModel, Draft } from "../../model/draft.js";
import { needsSeveralInstances, undecided } from "../soundness/rules/inconclusive.js";
import { blockedPools, missedMessage } from "./rules/message-deadlock.js";
import { decisionInWords } from "../soundness/method.js";
import type { Verdict } from "../../model/report.js";
import { unreceivedMessage } from "./rules/unreceived-message.js";
import { processCheckerOf } from "../soundness/check-process.js";
import { reportOf, type Checking } from "../../model/check.js";

interface Result {
  readonly verdict: Verdict;
  readonly drafts: readonly Draft[];
  readonly method: string;
}

/** Checks the pools that exchange messages together, after each was checked alone. */
export function checkCollaboration(collaboration: Collaboration, checking: Checking): CheckedModel {
  const { context, results } = checking;
  const isSound = (process: Scope): boolean =>
    [...results].some(
      ([model, { report }]) => model.element === process.element && report.verdict === "sound",
    );
  const { options } = processCheckerOf(checking);
  const { verdict, drafts, method } = checkReadings(
    collaboration,
    isSound,
    options,
    new Budget(context.maxStates),
  );
  const report = reportOf(collaboration, "collaboration", verdict);
  return { report: context.verbose ? { ...report, method: [method] } : report, drafts };
}

/** A deadlock is reported only if it shows however the sketched message flows are read. */
function checkReadings(
  collaboration: Collaboration,
  isSound: (process: Scope) => boolean,
  options: TranslateOptions,
  budget: Budget,
): Result {
  const { broken } = collaboration;
  if (broken.length > 0)
    return {
      verdict: "unknown",
      drafts: broken.map(brokenReference),
      method: "not checked: a message flow is broken",
    };
  const counted = messagesOf(collaboration, "once");
  if (!poolsOf(counted).every(isSound))
    return { verdict: "skipped", drafts: [], method: "not checked: a pool is not known to be sound alone" };
  const certain = messagesOf(collaboration, "always");
  const lenient = checkMessages(collaboration, certain, options, budget);
  const early = lenient.verdict === "sound" ? earlyMessages(certain, options, budget) : [];
  if (early.length > 0) return { ...lenient, verdict: "unsound", drafts: early };
  if (lenient.verdict === "sound" || counted.length === certain.length) return lenient;
  const strict = checkMessages(collaboration, counted, options, budget);
  return strict.verdict === "unsound" ? lenient : strict;
}

/** Receivers that wait forever only because the engine does not keep what is sent too early. */
export function earlyMessages(
  messages: readonly Message[],
  options: TranslateOptions,
  budget: Budget,
): Draft[] {
  if (!messages.some((message) => canBeLost(message) || isNeverSent(message))) return [];
  const faultsWith = (losesMessages: boolean): Draft[] => {
    const translation = translatePools(poolsOf(messages), messages, new Set(), { ...options, losesMessages });
    const outcome = new Decider(translation.net, budget).thoroughly();
    return outcome.verdict === "faulty" ? deadlockDrafts(translation, messages, outcome.faults) : [];
  };
  const faults = faultsWith(true);
  const anyway = new Set(faults.length > 0 ? faultsWith(false).map(({ at }) => at) : []);
  return faults.flatMap((draft) => {
    const ran = new Set(draft.trace?.map(({ at }) => at));
    const missed = messages.find(
      (message) =>
        (message.target === draft.at || message.target.incoming.some(({ source }) => source === draft.at)) &&
        ran.has(message.source) &&
        (canBeLost(message) || isNeverSent(message)),
    );
    return missed && !anyway.has(draft.at) ? { ...draft, ...missedMessage(missed) } : [];
  });
}

function checkMessages(
  collaboration: Collaboration,
  messages: readonly Message[],
  options: TranslateOptions,
  budget: Budget,
  restarting = new Set<Scope>(),
): Result {
  if (messages.length === 0)
    return { verdict: "sound", drafts: [], method: "no pool has to wait for another" };
  const translation = translatePools(poolsOf(messages), messages, restarting, options);
  const decider = new Decider(translation.net, budget);
  const outcome = decider.thoroughly();
  const method = `all pools: ${decisionInWords(outcome.decision)}`;
  const faults = outcome.verdict === "faulty" ? outcome.faults : [];
  const ends = decider.runsToEndPlaces();

  // A start message that is left over would have started another instance.
  const restarted = (run: Run): Scope[] =>
    unreadAfter(translation, run)
      .filter(startsPool)
      .map(({ parent }) => parent);
  const more = [...faults.map(({ run }) => run), ...ends]
    .flatMap(restarted)
    .filter((pool) => !restarting.has(pool));
  if (more.length > 0)
    return checkMessages(collaboration, messages, options, budget, new Set([...restarting, ...more]));

  const real = faults.filter(({ run }) => restarted(run).length === 0);
  if (real.length > 0)
    return { verdict: "unsound", drafts: deadlockDrafts(translation, messages, real), method };
  if (faults.length > 0)
    return {
      verdict: "unknown",
      drafts: [needsSeveralInstances(collaboration, restarted(faults[0].run)[0].element)],
      method,
    };
  const drafts = unreceivedDrafts(
    translation,
    messages.filter((message) => isExact(message, collaboration)),
    ends,
  );
  if (outcome.verdict !== "unknown") return { verdict: "sound", drafts, method };
  if (outcome.reason === "pile-up" && finishesWithAnyBacklog(translation.net, budget)) {
    return {
      verdict: "sound",
      drafts,
      method: `${method}; can always finish, by counting messages as none, one or more`,
    };
  }
  return { verdict: "unknown", drafts: [undecided(collaboration, outcome.reason, budget.states)], method };
}

function deadlockDrafts(
  translation: Translation,
  messages: readonly Message[],
  faults: readonly Witness[],
): Draft[] {
  const blamed = new Set<unknown>();
  return faults.flatMap((witness) => {
    const loop = "loop" in witness ? witness.loop : [];
    const looping = loop.flatMap(({ transition }) => translation.moves[transition]?.node ?? []);
    const draft = blockedPools(spotsAfter(translation, witness.run), messages, looping);
    const involved = [draft.at, ...(draft.related ?? []).map(({ at }) => at)];
    if (blamed.has(draft.at)) return [];
    for (const element of involved) blamed.add(element);
    return { ...draft, trace: bpmnTrace(translation, [...witness.run, ...loop]) };
  });
}

function unreceivedDrafts(
  translation: Translation,
  messages: readonly Message[],
  ends: readonly Run[],
): Draft[] {
  const reported = new Set<Message>();
  return ends.flatMap((run) => {
    const senders = run.map(({ transition }) => translation.moves[transition]?.node);
    return unreadAfter(translation, run).flatMap((receiver) => {
      const message = messages.find(({ source, target }) => target === receiver && senders.includes(source));
      if (!message || reported.has(message)) return [];
      reported.add(message);
      return { ...unreceivedMessage(message.source, receiver), trace: bpmnTrace(translation, run) };
    });
  });
}

function poolsOf(messages: readonly Message[]): Scope[] {
  return [
    ...new Set(
      messages.flatMap(({ source, target }) => [processOf(source.parent), processOf(target.parent)]),
    ),
  ];
}

function spotsAfter({ net, spots }: Translation, run: Run): Spot[] {
  return markedPlaces(new TokenGame(net).replay(run) ?? []).map((place) => spots[place]);
}

/** The nodes whose mailbox is not empty. */
function unreadAfter(translation: Translation, run: Run): FlowNode[] {
  return spotsAfter(translation, run).flatMap((spot) => (spot.kind === "message" ? spot.target : []));
}

function startsPool(node: FlowNode): boolean {
  return !node.parent.owner && node.kind !== "boundary" && node.incoming.length === 0;
}
