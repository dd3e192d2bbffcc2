import type { Budget } from "../../analysis/budget.js";
import { all, any, atomsOf, FALSE, namesOf, not, TRUE, type Guard } from "../../expr/guard.js";
import type { FlowNode, SequenceFlow } from "../../formats/bpmn/model.js";
import { offeredAt, type Offer } from "../../formats/bpmn/variables/domains.js";
import type { Draft } from "../../model/draft.js";
import type { VariableDomain } from "../../model/settings.js";
import { BranchChecker, type Gap } from "./analysis/branches.js";
import {
  isOrderDisputed,
  needsATrueCondition,
  parsedConditionOf,
  rankingOf,
  type Conditions,
} from "./bpmn/conditions.js";
import { areIndependent } from "./bpmn/unknowns.js";
import { inferVariables } from "../../expr/types.js";
import { nodesOf } from "../../expr/tree.js";
import { deadBranch, deadDefault, switchedOff } from "./rules/dead-branch.js";
import { overlappingConditions } from "./rules/overlapping-conditions.js";

/** What the conditions of one node show by themselves. */
export class SplitChecker {
  private readonly checker: BranchChecker;
  /** The values that forms and decisions bring here. */
  private readonly offers = new Map<string, Offer>();
  /** Those with a guard, in the order in which they are tried. */
  private readonly flows: readonly SequenceFlow[];

  constructor(
    private readonly node: FlowNode,
    private readonly conditions: Conditions,
    private readonly configured: ReadonlyMap<string, VariableDomain>,
    private readonly budget: Budget,
  ) {
    this.flows = rankingOf(node).filter((flow) => conditions.guards.has(flow));
    const guards = this.flows.map(this.guardOf);
    for (const name of new Set(guards.flatMap((guard) => namesOf(guard)))) {
      const offer = configured.has(name) ? undefined : offeredAt(conditions.usage, node, name);
      if (offer) this.offers.set(name, offer);
    }
    // Values of another type than the conditions expect say nothing about them.
    const domains = new Map([...this.offers].map(([name, { domain }]) => [name, domain]));
    if (domains.size > 0)
      for (const name of inferVariables(guards, domains).clashing) this.offers.delete(name);
    this.checker = this.checkerWith(({ isComplete }) => isComplete);
  }

  /** The variables that these offers give values have no others. */
  private checkerWith(counts: (offer: Offer) => boolean): BranchChecker {
    const { variables, declared } = this.conditions;
    const offered = new Map([...this.offers].filter(([, offer]) => counts(offer)));
    const own = this.flows
      .flatMap((flow) => namesOf(this.guardOf(flow)).flatMap((name) => variables.get(name) ?? []))
      .map(
        (each) => [each.name, { ...each, domain: offered.get(each.name)?.domain ?? each.domain }] as const,
      );
    return new BranchChecker(new Map(own), (name) => offered.has(name) || declared.has(name), this.budget);
  }

  private readonly guardOf = (flow: SequenceFlow): Guard => this.conditions.guards.get(flow) as Guard;

  /** Branches that are never taken, and the first two that are open at once. */
  drafts(): Draft[] {
    const dead = this.deadBranches();
    const live = this.flows.filter((flow) => !dead.some(({ at }) => at === flow));
    return [...dead, ...this.deadDefault(), ...(this.node.kind === "exclusive" ? this.overlap(live) : [])];
  }

  /** A default flow, a flow without a condition and one that is not understood all let a case go on. */
  gap(): Gap | undefined {
    if (!needsATrueCondition(this.node) || this.flows.length < this.node.outgoing.length) return undefined;
    const guards = this.flows.map(this.guardOf);
    // In a gap every variable has a value, so a test for that ties nothing together.
    const compared = guards.flatMap((guard) => atomsOf(guard)).filter(({ kind }) => kind === "compare");
    if (!areIndependent(namesOf(all(compared)), this.conditions)) return undefined;
    const isPartlyOffered = [...this.offers.values()].some(({ isComplete }) => !isComplete);
    return (
      this.checker.gap(guards) ?? (isPartlyOffered ? this.checkerWith(() => true).gap(guards) : undefined)
    );
  }

  private deadBranches(): Draft[] {
    const { node, flows, checker } = this;
    const earlier: SequenceFlow[] = [];
    const tried: Guard[] = [];
    return flows.flatMap((flow, index) => {
      const guard = this.guardOf(flow);
      if (guard === FALSE) return switchedOff(flow);
      const cause = checker.deadBranch(guard, tried);
      const isInDoubt =
        cause?.kind === "shadowed" &&
        isOrderDisputed(node) &&
        !checker.deadBranch(guard, flows.slice(index + 1).map(this.guardOf));
      if (cause && !isInDoubt) return deadBranch(flow, cause, earlier);
      if (node.kind === "exclusive") {
        earlier.push(flow);
        tried.push(guard);
      }
      return [];
    });
  }

  /** A default flow is also there for a variable that has no value, unless the config says that it has one. */
  private deadDefault(): Draft[] {
    const flow = this.node.outgoing.find(({ isDefault }) => isDefault);
    if (!flow) return [];
    const guards = this.flows.map(this.guardOf);
    if (guards.includes(TRUE)) return [deadDefault(flow, [this.flows[guards.indexOf(TRUE)]], "switch")];
    const none = not(any(guards));
    const isNever = (domains: ReadonlyMap<string, VariableDomain>): boolean =>
      checkerForAnyValue(guards, this.budget, domains).isImpossible(
        all([none, ...this.flows.map(this.mustHaveValue)]),
      );
    if (isNever(new Map())) return [deadDefault(flow, this.flows, "conditions")];
    const isDeclared = namesOf(none).some((name) => this.configured.has(name));
    return isDeclared && isNever(this.configured) ? [deadDefault(flow, this.flows, "config")] : [];
  }

  /** JUEL throws on a condition that is null as a whole, so the default flow is not reached then. */
  private readonly mustHaveValue = (flow: SequenceFlow): Guard => {
    const parsed = parsedConditionOf(flow);
    const guard = this.guardOf(flow);
    const isBare =
      parsed.status === "valid" &&
      parsed.language === "juel" &&
      nodesOf(parsed.tree).every(({ kind }) => kind === "name" || kind === "property");
    return isBare && guard.kind === "compare" && guard.left.kind === "variable"
      ? { kind: "defined", variable: guard.left }
      : TRUE;
  };

  private overlap(flows: readonly SequenceFlow[]): Draft[] {
    const guards = flows.map(this.guardOf);
    const shares = (a: number, b: number): boolean =>
      [guards[a], guards[b]].includes(TRUE) ||
      namesOf(guards[a]).some((name) => namesOf(guards[b]).includes(name));
    const matters = (a: number, b: number): boolean =>
      flows[a].target !== flows[b].target &&
      // A plain `true` at the end is meant to take whatever is left.
      (guards[b] !== TRUE || isOrderDisputed(this.node)) &&
      areIndependent([...namesOf(guards[a]), ...namesOf(guards[b])], this.conditions);
    const found = this.checker.overlap(guards, matters);
    if (!found) return [];
    const { first, second, example } = shares(found.first, found.second)
      ? found
      : (this.checker.overlap(guards, (a, b) => shares(a, b) && matters(a, b)) ?? found);
    return [overlappingConditions(flows[first], flows[second], example, shares(first, second))];
  }
}

/** Gives each variable of the guards any value of its type, or none. Only `domains` narrow that. */
export function checkerForAnyValue(
  guards: readonly Guard[],
  budget: Budget,
  domains: ReadonlyMap<string, VariableDomain> = new Map(),
): BranchChecker {
  const { variables } = inferVariables(guards, domains);
  const open = variables.map(
    (each) => [each.name, { ...each, nullable: each.nullable === true || !domains.has(each.name) }] as const,
  );
  return new BranchChecker(new Map(open), (name) => domains.has(name), budget);
}
