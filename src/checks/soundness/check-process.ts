import { Budget } from "../../analysis/budget.js";
import { runThatEnables } from "../../analysis/search/run-to.js";
import type { Exit } from "../../formats/bpmn/branching.js";
import { thrownBy, type Thrown } from "../../formats/bpmn/catching.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { isWhole, processOf, scopesIn } from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import type { Outcomes, TranslateOptions } from "../../formats/bpmn/translate/translation.js";
import { reachable } from "../../net/graph.js";
import type { CheckedModel, Draft, DraftStep } from "../../model/draft.js";
import type { Verdict } from "../../model/report.js";
import { uncaughtError } from "./rules/uncaught-error.js";
import { Calls } from "./calls.js";
import { checkScope, type CheckedScope } from "./check-scope.js";
import { isProcess } from "../../formats/bpmn/index.js";
import { memoized } from "../../util/collections.js";
import { reportOf, type CheckContext, type Checking } from "../../model/check.js";

const STATES_TO_REACH_A_NODE = 20_000;

/** The outcomes of other files' processes, kept for the run. Those of a recursion depend on where it starts. */
const sharedOutcomes = new WeakMap<Scope, Outcomes>();

/** Later checks share what this one has found out about each scope. */
export const processCheckerOf = memoized(({ file, context }: Checking) => {
  const processes = file.models.filter(isProcess).map(({ process }) => process);
  return new ProcessChecker(new Set(processes), new Calls(processes, context), context);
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
  ) {
    this.options = {
      outcomes: (activity) => this.outcomesOf(activity),
      exits: (node) => this.exits.get(node),
      interruptedByCaller: (thrown) => calls.isInterruptedByCaller(thrown),
    };
  }

  check(process: Scope): CheckedModel {
    this.checkInnermostFirst(process);
    const scopes = scopesIn(process);
    const drafts = scopes.flatMap((scope) =>
      this.resultOf(scope).drafts.map((draft) => this.fromTheStart(draft, scope)),
    );
    const isAllJudged = scopes.every(isWhole);
    const report = reportOf(
      process.element,
      "process",
      worstOf(scopes.map((scope) => this.resultOf(scope).verdict)),
    );
    if (this.context.verbose) report.method = scopes.flatMap((scope) => this.resultOf(scope).method());
    return { report, drafts: isAllJudged ? [...drafts, ...this.uncaughtErrors(process)] : drafts };
  }

  /** Leaves these nodes only these ways out, from the next `check` of the process on. */
  narrow(process: Scope, exits: ReadonlyMap<FlowNode, readonly Exit[]>): void {
    for (const [node, ways] of exits) this.exits.set(node, ways);
    for (const scope of scopesIn(process)) this.checked.delete(scope);
    this.budgets.delete(process);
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
      else if (!scope.owner && !this.local.has(scope)) sharedOutcomes.set(scope, checked.outcomes);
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
    return { completes: all.some((each) => each?.completes ?? true), throws: [...onePerEvent.values()] };
  }

  /** Errors that leave an activity and then the process, unless a caller has to answer for them. */
  private uncaughtErrors(process: Scope): Draft[] {
    const escaping = this.resultOf(process).outcomes.throws.flatMap((thrown) => {
      const activity =
        thrown.definition.kind === "error" ? (thrown.call ?? enclosingActivity(thrown.event)) : undefined;
      return activity ? { thrown, activity } : [];
    });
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
      trace: this.stepsToThrow(thrown),
    }));
  }

  private stepsToThrow({ event, call }: Thrown): DraftStep[] {
    const last = call ?? event;
    return [...this.stepsInto(last.parent), ...this.stepsTo(last)];
  }

  private fromTheStart(draft: Draft, scope: Scope): Draft {
    return draft.trace && scope.owner
      ? { ...draft, trace: [...this.stepsInto(scope), ...draft.trace] }
      : draft;
  }

  /** From the start of the process until this scope has been entered. */
  private stepsInto(scope: Scope): DraftStep[] {
    const owners: FlowNode[] = [];
    for (let { owner } = scope; owner; owner = owner.parent.owner) owners.push(owner);
    return owners.reverse().flatMap((owner) => this.stepsTo(owner));
  }

  /** From the start of a node's scope into the node. */
  private stepsTo(node: FlowNode): DraftStep[] {
    const translation = this.resultOf(node.parent).translation?.();
    if (!translation) return [{ at: node }];
    const { net, moves } = translation;
    const goals = [...moves.keys()].filter((index) => moves[index]?.node === node);
    // An event sub-process or a compensation handler has no move; it needs its scope to have started.
    const start = moves.findIndex((move) => move?.node.kind === "start");
    const fallback = goals.length === 0 && start >= 0 ? [{ transition: start }] : [];
    const run = goals.length > 0 ? runThatEnables(net, goals, new Budget(STATES_TO_REACH_A_NODE)) : undefined;
    const steps = bpmnTrace(
      translation,
      run ?? fallback.filter(({ transition }) => !net.transitions[transition].scatter),
    );
    const arrival = steps
      .flatMap(({ put = [] }) => put)
      .findLast((id) => node.incoming.some((flow) => flow.id === id));
    return [
      ...steps,
      { at: node, take: arrival === undefined ? [] : [arrival], put: node.kind === "end" ? [] : [node.id] },
    ];
  }
}

/** The outermost sub-process around a node. An event sub-process acts for its scope, so it does not count. */
function enclosingActivity(node: FlowNode): FlowNode | undefined {
  let outermost: FlowNode | undefined;
  for (let { owner } = node.parent; owner; owner = owner.parent.owner)
    if (!owner.isEventSubProcess) outermost = owner;
  return outermost;
}

function worstOf(verdicts: readonly Verdict[]): Verdict {
  return (["unsound", "unknown"] as const).find((verdict) => verdicts.includes(verdict)) ?? "sound";
}
