import { Budget } from "../../analysis/budget.js";
import * as avoidance from "../../formats/bpmn/avoidance.js";
import type { Exit } from "../../formats/bpmn/branching.js";
import { catcherOf, interrupts, thrownBy, type Thrown } from "../../formats/bpmn/catching.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { hasEvent, isWhole, processOf, scopesIn } from "../../formats/bpmn/structure.js";
import { PROFILES, type Profile } from "../../formats/bpmn/profiles.js";
import type { Outcomes, TranslateOptions } from "../../formats/bpmn/translate/translation.js";
import { reachable } from "../../net/graph.js";
import type { CheckedModel, Draft, DraftStep } from "../../model/draft.js";
import type { Verdict } from "../../model/report.js";
import { escapingErrors, uncaughtError } from "./rules/uncaught-error.js";
import { endlessCall } from "./rules/livelock.js";
import * as causes from "./engine-causes.js";
import * as hidden from "./hidden-flows.js";
import { stepsInto } from "./lead-in.js";
import * as recursion from "./recursion.js";
import type { XmlDocument } from "../../xml/document.js";
import { Calls } from "./calls.js";
import { checkScope, type CheckedScope } from "./check-scope.js";
import { isProcess } from "../../formats/bpmn/index.js";
import { memoized } from "../../util/collections.js";
import { reportOf, type CheckContext, type Checking } from "../../model/check.js";

/** The outcomes of other files' processes, kept for the run. Those of a recursion depend on where it starts. */
const sharedOutcomes = new WeakMap<Scope, Outcomes>();

/** Later checks share what this one has found out about each scope. */
export const processCheckerOf = memoized(({ file, context }: Checking) => {
  const processes = file.models.filter(isProcess).map(({ process }) => process);
  return new ProcessChecker(new Set(processes), new Calls(processes, context), context, file.document);
});

/**
 * Checks processes one scope at a time, innermost first. Each scope is then one step of the scope around
 * it, with its outcomes (Oanea, "Verification of soundness and other properties of business processes").
 */
export class ProcessChecker {
  readonly options: TranslateOptions;
  private readonly checked = new Map<Scope, CheckedScope>();
  private readonly exits = new Map<FlowNode, readonly Exit[]>();
  /** The scopes from which a recursive call can be reached. */
  private readonly recursive = new Set<Scope>();
  private readonly budgets = new Map<Scope, Budget>();

  constructor(
    private readonly local: ReadonlySet<Scope>,
    readonly calls: Calls,
    private readonly context: CheckContext,
    private readonly document: XmlDocument,
    /** In place of each process's own. */
    profile?: Profile,
  ) {
    this.options = {
      outcomes: (activity) => this.outcomesOf(activity),
      profile,
      calleeOf: (call) => calls.bodyOf(call),
      exits: (node) => this.exits.get(node),
      interruptedByCaller: (thrown) => calls.isInterruptedByCaller(thrown),
    };
  }

  check(process: Scope): CheckedModel {
    const scopes = scopesIn(process);
    const drafts = this.withCauses(process, this.faultsOf(process));
    const endless = this.endlessCalls(process);
    const verdict =
      endless.length > 0 ? "unsound" : worstOf(scopes.map((scope) => this.resultOf(scope).verdict));
    const report = reportOf(process.element, "process", verdict);
    if (this.context.verbose) report.method = scopes.flatMap((scope) => this.resultOf(scope).method());
    const uncaught = scopes.every(isWhole) ? this.uncaughtErrors(process) : [];
    return { report, drafts: [...drafts, ...endless, ...uncaught] };
  }

  /** Leaves these nodes only these ways out, from the next `check` of the process on. */
  narrow(process: Scope, exits: ReadonlyMap<FlowNode, readonly Exit[]>): void {
    for (const [node, ways] of exits) this.exits.set(node, ways);
    for (const scope of scopesIn(process)) this.checked.delete(scope);
    this.budgets.delete(process);
  }

  private faultsOf(process: Scope): Draft[] {
    this.checkInnermostFirst(process);
    return scopesIn(process).flatMap((scope) =>
      this.resultOf(scope).drafts.map((draft) => this.fromTheStart(draft, scope)),
    );
  }

  private withCauses(process: Scope, faults: readonly Draft[]): readonly Draft[] {
    if (!faults.some(({ rule }) => rule.bearsOnVerdict)) return faults;
    const byStandard = (): Draft[] =>
      new ProcessChecker(this.local, this.calls, this.context, this.document, PROFILES.standard).faultsOf(
        process,
      );
    const drafts =
      process.engine.name === "standard"
        ? faults
        : causes.withEngineCauses(process, faults, this.options, byStandard);
    return hidden.withHiddenFlows(process, drafts, this.document);
  }

  private endlessCalls(process: Scope): Draft[] {
    if (!this.recursive.has(process)) return [];
    const { calls } = this;
    const found = new recursion.Recursion((node) => {
      const candidates = calls.candidatesOf(node);
      return candidates.includes(undefined) ? [] : calls.bodiesOf(node).map((body) => calls.originalOf(body));
    });
    return found
      .endlessCallsIn(process)
      .map((call) => ({ ...endlessCall(call, found.isRecursive(call)), trace: this.stepsInto(call) }));
  }

  private checkInnermostFirst(top: Scope): void {
    const open = new Set<Scope>();
    const pending = [top];
    for (let scope = pending.at(-1); scope; scope = pending.at(-1)) {
      if (this.outcomesOfScope(scope)) {
        pending.pop();
        continue;
      }
      const bodies = scope.nodes.flatMap((node) => this.calls.bodiesOf(node));
      // A process that is entered and not yet checked is being called recursively: that call completes.
      const isOpen = (body: Scope): boolean => open.has(this.calls.originalOf(body));
      if (!isOpen(scope)) {
        open.add(this.calls.originalOf(scope));
        for (const body of bodies)
          if (!isOpen(body) && (body.owner || this.mayThrow(body))) pending.push(body);
        continue;
      }
      const checked = checkScope(scope, this.options, this.budgetOf(scope));
      this.checked.set(scope, checked);
      if (bodies.some((body) => isOpen(body) || this.recursive.has(body))) this.recursive.add(scope);
      else if (!scope.owner && !this.local.has(scope) && !this.options.profile)
        sharedOutcomes.set(scope, checked.outcomes);
      open.delete(this.calls.originalOf(scope));
    }
  }

  private outcomesOfScope(scope: Scope): Outcomes | undefined {
    return this.checked.get(scope)?.outcomes ?? sharedOutcomes.get(scope);
  }

  /** A called process that throws nothing and calls nothing just completes, whatever else it does. */
  private mayThrow(process: Scope): boolean {
    return scopesIn(process).some(({ nodes }) =>
      nodes.some((node) => thrownBy(node) ?? this.calls.bodiesOf(node).at(0)),
    );
  }

  /** All scopes of a process draw on one budget. */
  private budgetOf(scope: Scope): Budget {
    const process = processOf(scope);
    const budget = this.budgets.get(process) ?? new Budget(this.context.maxStates);
    this.budgets.set(process, budget);
    return budget;
  }

  private resultOf(scope: Scope): CheckedScope {
    return this.checked.get(scope) as CheckedScope;
  }

  private outcomesOf(activity: FlowNode): Outcomes | undefined {
    if (activity.body) return this.outcomesOfScope(activity.body);
    const all = this.calls.candidatesOf(activity).map((body) => body && this.outcomesOfScope(body));
    if (!all.some(Boolean)) return undefined;
    const onePerEvent = new Map(
      all
        .flatMap((each) => each?.throws ?? [])
        .map((thrown) => [thrown.event, { ...thrown, call: activity }]),
    );
    const throws = [...onePerEvent.values()];
    const completes = all.some((each) => each?.completes ?? true) && !this.alwaysEscalates(activity, throws);
    return { completes, throws };
  }

  /** A process of another file goes on after an escalation, whatever this caller does with it. */
  private alwaysEscalates(call: FlowNode, throws: readonly Thrown[]): boolean {
    const body = this.calls.bodyOf(call);
    const caught = throws
      .filter((thrown) => interrupts(thrown, catcherOf(thrown, call)))
      .map(({ event }) => event);
    return (
      body !== undefined &&
      caught.some((event) => hasEvent(event, "escalation")) &&
      !avoidance.canEndWithout(body, (node) => caught.includes(node))
    );
  }

  /** Errors that leave the process, unless a caller has to answer for them. */
  private uncaughtErrors(process: Scope): Draft[] {
    const escaping = escapingErrors(process, this.resultOf(process).outcomes);
    if (escaping.length === 0) return [];
    // Only in a recursion is a caller also a callee.
    const callees = reachable(this.recursive.has(process) ? [process] : [], (scope) =>
      scope.nodes.flatMap((node) => this.calls.bodiesOf(node)),
    );
    const isOwnCall = (call: FlowNode): boolean =>
      [...callees].some(({ element }) => element.id === processOf(call.parent).element.id);
    if (!this.calls.callersOf(process).every(isOwnCall)) return [];
    return escaping.map(({ thrown, activity }) => ({
      ...uncaughtError(thrown, activity, this.local.has(processOf(thrown.event.parent))),
      trace: this.stepsInto(thrown.call ?? thrown.event),
    }));
  }

  private stepsInto(node: FlowNode): DraftStep[] {
    return stepsInto(node, (scope) => this.resultOf(scope).translation?.());
  }

  private fromTheStart(draft: Draft, { owner }: Scope): Draft {
    return draft.trace && owner ? { ...draft, trace: [...this.stepsInto(owner), ...draft.trace] } : draft;
  }
}

function worstOf(verdicts: readonly Verdict[]): Verdict {
  return (["unsound", "unknown"] as const).find((verdict) => verdicts.includes(verdict)) ?? "sound";
}
