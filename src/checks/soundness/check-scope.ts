import type { Budget } from "../../analysis/budget.js";
import { checkSoundness, type Soundness } from "../../analysis/soundness/check.js";
import { catcherOf, thrownBy, triggersIn, type Thrown } from "../../formats/bpmn/catching.js";
import { deadRegionsIn, reachedNodesOf } from "../../formats/bpmn/dead.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { sequentialPaths, type TokenPaths } from "../../formats/bpmn/sequential.js";
import { hasEvent, isAdHoc, isCompensation, isWhole } from "../../formats/bpmn/structure.js";
import { hasSeparateParts } from "../../formats/bpmn/ad-hoc.js";
import { PROFILES } from "../../formats/bpmn/profiles.js";
import { endsScopes, thrownAt } from "../../formats/bpmn/translate/scope.js";
import { translate } from "../../formats/bpmn/translate/translate.js";
import type { Outcomes, TranslateOptions, Translation } from "../../formats/bpmn/translate/translation.js";
import { brokenReference } from "./rules/broken-reference.js";
import { DEADLOCK, withoutStart } from "./rules/deadlock.js";
import { deadNode } from "./rules/dead-element.js";
import { nameOf, distinctDrafts, quote, type Draft } from "../../model/draft.js";
import { engineFaultsIn } from "./engine-faults.js";
import { processFault, unexplained } from "./faults.js";
import {
  INCONCLUSIVE,
  dependsOnComplexGateway,
  dependsOnLoopEnd,
  undecided,
  unsupportedElement,
} from "./rules/inconclusive.js";
import { moreFaults } from "./many-faults.js";
import { methodInWords, sequenceInWords } from "./method.js";
import { LIVELOCK } from "./rules/livelock.js";
import type { Verdict } from "../../model/report.js";
import { isSecondToken, weighSecondTokens } from "./second-tokens.js";
import { eventThatCutsShort } from "./unchecked.js";
import { verdictOf } from "./verdict.js";

/** What checking the inside of one process or sub-process gives. Traces begin at the scope's own start. */
export interface CheckedScope {
  readonly verdict: Verdict;
  readonly drafts: readonly Draft[];
  readonly outcomes: Outcomes;
  readonly isOverBudget?: boolean;
  /** Absent for a scope that is not judged. */
  translation?(): Translation;
  method(): string[];
}

/** `options.outcomes` sums up the scopes inside this one, and the processes that it calls. */
export function checkScope(scope: Scope, options: TranslateOptions, budget: Budget): CheckedScope {
  if (!isWhole(scope)) {
    const drafts = [
      ...scope.broken.map(brokenReference),
      ...scope.unsupported.map((element) => unsupportedElement(element, element.xml.name)),
    ];
    return {
      verdict: "unknown",
      drafts,
      outcomes: { completes: true, throws: throwsOf(scope, scope.nodes, options) },
      method: () => [],
    };
  }
  let checked = checkReading(scope, options, budget);
  const profile = options.profile ?? scope.engine.profile;
  if (profile.failsWithoutStart && lacksStart(scope))
    return { ...checked, verdict: "unsound", drafts: [withoutStart(scope)] };
  if (profile !== PROFILES.standard && checked.drafts.some(isSecondToken)) {
    const withSecondTokens = checkReading(scope, { ...options, allowsSecondTokens: true }, budget);
    checked = {
      ...checked,
      drafts: withSecondTokens.isOverBudget
        ? checked.drafts
        : weighSecondTokens(scope, checked.drafts, withSecondTokens.drafts),
    };
  }
  if (checked.drafts.some(({ rule }) => rule === LIVELOCK) && canBeInterrupted(scope, options)) {
    return checkScope(scope, { ...options, escapes: true }, budget);
  }
  const faults = engineFaultsIn(scope, profile);
  if (faults.length > 0)
    checked = { ...checked, verdict: "unsound", drafts: distinctDrafts([...faults, ...checked.drafts]) };
  const loopEnd = checked.verdict === "unsound" ? eventThatCutsShort(scope) : undefined;
  if (loopEnd && checked.drafts.every(({ rule }) => rule === DEADLOCK || rule === LIVELOCK))
    return {
      ...checked,
      verdict: "unknown",
      drafts: checked.drafts.map((draft) => dependsOnLoopEnd(draft, loopEnd)),
    };
  const complex = scope.nodes.filter(
    (node) => node.kind === "complex" && node.incoming.length + node.outgoing.length > 2,
  );
  if (complex.length > 0 && checked.drafts.length > 0) {
    const readings = (["exclusive", "parallel"] as const).map(
      (complexAs) => checkReading(scope, { ...options, complexAs }, budget).drafts,
    );
    const drafts = checked.drafts.map((draft) => {
      const isCertain = readings.every((others) =>
        others.some(({ rule, at }) => rule === draft.rule && at === draft.at),
      );
      if (isCertain || draft.rule === INCONCLUSIVE) return draft;
      const blamed = [draft.at, ...(draft.related ?? []).map(({ at }) => at)];
      return dependsOnComplexGateway(
        draft,
        complex.find((gateway) => blamed.includes(gateway)) ?? complex[0],
      );
    });
    const isFaultLeft =
      checked.verdict === "unsound" &&
      checked.drafts.some((draft) => draft.rule.bearsOnVerdict && drafts.includes(draft));
    checked = { ...checked, verdict: isFaultLeft ? "unsound" : "unknown", drafts };
  }
  return checked;
}

function lacksStart(scope: Scope): boolean {
  const { nodes, owner } = scope;
  const isStarted = !isAdHoc(scope) && !owner?.isEventSubProcess;
  return isStarted && nodes.length > 0 && !nodes.some(({ kind }) => kind === "start");
}

function checkReading(scope: Scope, given: TranslateOptions, budget: Budget): CheckedScope {
  const options = { ...given, followsFlows: hasSeparateParts(scope) };
  let translated: Translation | undefined;
  const translation = (): Translation => (translated ??= translate(scope, { ...options, forgetsOnce: true }));
  const sequential = sequentialPaths(
    scope,
    (node) => options.outcomes?.(node)?.completes ?? true,
    options.profile,
  );
  const soundness = sequential ? undefined : checkSoundness(translation().net, budget);
  const { live, withoutAbort } = sequential ?? pathsOf(scope, translation(), soundness as Soundness);

  const escalates = (node: FlowNode): boolean =>
    thrownAt(node, options).some(({ definition: { kind } }) => kind !== "error" && kind !== "cancel");
  const dead = deadRegionsIn(scope, live, escalates).map((node) =>
    deadNode(node, (other) => !live.has(other)),
  );
  const running = scope.nodes.filter(
    (node) => live.has(node) || (node.isEventSubProcess && !isCompensation(node)),
  );
  const throws = throwsOf(scope, running, options);
  const completesScope = (node: FlowNode): boolean => {
    const thrown = thrownBy(node);
    if (thrown) return node.kind === "end" && !endsScopes(thrown, node, options);
    return node.isEventSubProcess || hasEvent(node, "terminate");
  };
  const completes = withoutAbort || running.some(completesScope);
  const name = (): string => `${scope.owner ? "sub-process" : "process"} ${quote(nameOf(scope.element))}`;
  return {
    verdict: verdictOf(soundness?.outcome.verdict ?? "finishes", dead.length > 0),
    drafts: soundness ? [...dead, ...faultDrafts(scope, translation(), soundness, budget)] : dead,
    outcomes: { completes, throws },
    isOverBudget: soundness?.outcome.verdict === "unknown" && soundness.outcome.reason === "budget",
    translation,
    method: () =>
      soundness
        ? methodInWords(translation().net, soundness.log, name())
        : [sequenceInWords(translation().net, name())],
  };
}

/** Without a proof that cases finish, whatever a path reaches is taken to run, and the scope to complete. */
function pathsOf(scope: Scope, { moves }: Translation, { outcome }: Soundness): TokenPaths {
  if (isAdHoc(scope)) return { live: new Set(scope.nodes), withoutAbort: true };
  if (outcome.verdict !== "finishes") return { live: reachedNodesOf(scope), withoutAbort: true };
  const live = new Set([...outcome.live].flatMap((index) => moves[index]?.node ?? []));
  return { live, withoutAbort: outcome.withoutAbort };
}

function faultDrafts(
  { element }: Scope,
  translation: Translation,
  { outcome, unexamined }: Soundness,
  budget: Budget,
): Draft[] {
  if (outcome.verdict === "finishes") return [];
  if (outcome.verdict === "unknown") return [undecided(element, outcome.reason, budget.states)];
  const drafts = outcome.faults.map((fault) => processFault(translation, fault, element));
  const shown = drafts.length > 0 ? distinctDrafts(drafts) : [unexplained(element)];
  return unexamined ? [...shown, moreFaults(element, unexamined)] : shown;
}

/** What these nodes throw, or let out, and nothing in their scope catches. */
function throwsOf(scope: Scope, nodes: readonly FlowNode[], options: TranslateOptions): Thrown[] {
  return nodes.flatMap((node) =>
    thrownAt(node, options).filter((thrown) => {
      const catcher = catcherOf(thrown, node);
      return (catcher?.host ?? catcher?.parent.owner)?.parent !== scope;
    }),
  );
}

/** Whether an event sub-process can end the scope while a task in it runs, which is a way out of any loop. */
function canBeInterrupted(scope: Scope, options: TranslateOptions): boolean {
  const endsScope = (trigger: FlowNode): boolean =>
    trigger.interrupting ||
    trigger.parent.nodes.some(
      (node) => node.kind === "end" && (hasEvent(node, "error") || hasEvent(node, "terminate")),
    );
  return (
    !options.escapes &&
    triggersIn(scope).some((trigger) => !hasEvent(trigger, "compensate") && endsScope(trigger))
  );
}
