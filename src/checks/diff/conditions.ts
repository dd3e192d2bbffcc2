import type { Budget } from "../../analysis/budget.js";
import { solve } from "../data/analysis/solve.js";
import { both, startingWith, type Pair } from "./analysis/labelled-net.js";
import { guardToTake, isHeeded, parsedConditionOf, readConditions } from "../data/bpmn/conditions.js";
import type { Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { nodesIn, scopesIn } from "../../formats/bpmn/structure.js";
import type { VariableDomain } from "../../model/settings.js";
import { evaluate } from "../../expr/evaluate.js";
import { all, any, isUnknown, namesOf, not, TRUE, type Guard } from "../../expr/guard.js";
import { printGuard } from "../../expr/print.js";
import { printTree } from "../../expr/tree.js";
import { cached } from "../../util/collections.js";
import { expectedMissing } from "./bpmn/missing-values.js";
import { inferVariables } from "../../expr/types.js";
import type { Change } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import { quote as quoteText } from "../../xml/elements.js";
import { changedForks, type Destination, type Fork } from "./forks.js";
import type { Numbering } from "./matching.js";
import { doubt, UNCHANGED, type Outcome } from "./outcome.js";
import { flowsOf, type Route } from "./routes.js";
import { valuesInWords } from "./values.js";

const MAX_CHANGES = 20;
const WORK_PER_CONDITION = 200;

/**
 * Finds the values that now take another way. `ifSameSequences` holds what a change of the sequences would
 * explain, and is in doubt only when there is none.
 */
export function compareConditions(
  processes: Pair<Scope>,
  letters: Numbering,
  configured: ReadonlyMap<string, VariableDomain>,
  budget: Budget,
): { outcome: Outcome; ifSameSequences: Outcome } {
  const read = processes.map((process) => readConditions(process, configured));
  const guards = new Map(read.flatMap((conditions) => [...conditions.guards]));
  const flows = processes.flatMap(scopesIn).flatMap((scope) => scope.flows.filter(heededConditionOf));
  const opaques = new Map<string, Guard>();
  for (const flow of flows)
    if (!guards.has(flow))
      guards.set(
        flow,
        cached(opaques, spellingOf(flow), () => opaque(flow.condition ?? "")),
      );
  // A form that only one version has says nothing about the values of the other.
  const [before, after] = read.map(({ declared }) => declared);
  const declared = [...after].filter(
    ([name, domain]) => JSON.stringify(before.get(name)) === JSON.stringify(domain),
  );
  const comparison = new ConditionComparison(
    processes[1],
    guards,
    new Map([...declared, ...configured]),
    new Set(flows.flatMap(expectedMissing)),
    budget,
  );

  const forks = changedForks(processes, letters, comparison.numberOf, budget);
  const name = quote(processes[1].element);
  if (!forks)
    return {
      outcome: doubt(
        `whether the conditions of ${name} changed: there are too many ways through its gateways`,
      ),
      ifSameSequences: UNCHANGED,
    };
  const moved = forks.flat().find((destination) => !isInBoth(destination));
  return {
    outcome: comparison.compare(forks.map(comparablePart)),
    ifSameSequences: moved
      ? doubt(
          `whether the same values lead to ${quote(moved.node)}: its conditions are tested at another point`,
        )
      : UNCHANGED,
  };
}

function isInBoth({ routes }: Destination): boolean {
  return routes.every(({ length }) => length > 0);
}

/** A decision that only one version has shows in the sequences, and is not told again. */
function comparablePart(fork: Fork): Fork {
  if (fork.every(isInBoth)) return fork;
  return fork.filter(({ routes }) => routes.every((list) => list.some(({ flow }) => flow)));
}

/** The condition of a flow, if its node evaluates one. */
export function heededConditionOf(flow: SequenceFlow): string | undefined {
  // A complex gateway does too, in a way that only the text can show.
  return ((isHeeded(flow) || flow.source.kind === "complex") && flow.condition) || undefined;
}

/** Equal for conditions that differ only in spaces and quotation marks. */
export function spellingOf(flow: SequenceFlow): string {
  const parsed = parsedConditionOf(flow);
  if (parsed.status === "valid") return `${parsed.language} ${printTree(parsed.tree)}`;
  return (flow.condition ?? "").replace(/("[^"]*"|'[^']*')|\s+/g, (_, quoted?: string) => quoted ?? " ");
}

/** A condition that is not understood is a truth value of its own, named by its text in quotes. */
function opaque(text: string): Guard {
  const left = { kind: "variable", name: `"${text}"`, written: false } as const;
  return { kind: "compare", relation: "==", left, right: { kind: "value", value: true } };
}

function isOpaque(name: string): boolean {
  return name.startsWith('"') || isUnknown(name);
}

class ConditionComparison {
  private readonly toTake = new Map<SequenceFlow, { guard: Guard; number?: number }>();
  private readonly numbers = new Map<string, number>();
  private readonly changes: Change[] = [];
  private readonly doubts = new Set<string>();
  private readonly assumptions = new Set<string>();
  /** The flows whose change has been told, as gaining and as losing values. */
  private readonly told = both([0, 1], () => new Set<SequenceFlow | Destination>());

  constructor(
    private readonly process: Scope,
    private readonly guards: ReadonlyMap<SequenceFlow, Guard>,
    private readonly declared: ReadonlyMap<string, VariableDomain>,
    /** The variables whose lack of a value counts as a value. */
    private readonly nullable: ReadonlySet<string>,
    private readonly budget: Budget,
  ) {}

  readonly numberOf = (flow: SequenceFlow): number | undefined => this.taking(flow).number;

  /** The task nearest to a changed condition speaks for all that lead to it. */
  compare(forks: readonly Fork[]): Outcome {
    const depthOf = ({ routes }: Destination): number => routes[0][0].length + routes[1][0].length;
    const destinations = forks
      .flatMap((fork) => fork.map((destination) => ({ fork, destination })))
      .sort((a, b) => depthOf(a.destination) - depthOf(b.destination));
    for (const side of [1, 0] as const) {
      for (const { fork, destination } of destinations) {
        if (this.changes.length === MAX_CHANGES) break;
        if (!this.told[side].has(this.newConditionTo(destination) ?? destination))
          this.examine(fork, destination, side);
        if (!this.budget.exhausted) continue;
        this.doubts.add("whether more conditions changed: there are too many to compare");
        break;
      }
    }
    return { changes: this.changes, doubts: [...this.doubts], assumptions: [...this.assumptions] };
  }

  /** Looks for values that lead to the destination in one version only. */
  private examine(fork: Fork, destination: Destination, side: 0 | 1): void {
    const changed = this.newConditionTo(destination);
    const at = changed?.source ?? this.formerGateway(destination);
    const only = this.onlyIn(side, destination);
    const solution = this.solve(only, (name) => this.nullable.has(name));
    if (solution?.verdict === "unsatisfiable") return this.noteMissingValues(only, at);

    const texts = both(this.guardsTo(destination), (guard) => new Set(namesOf(guard).filter(isOpaque)));
    const unread = [...texts[1], ...texts[0]].find((text) => !texts.every((set) => set.has(text)));
    if (unread !== undefined || solution?.verdict !== "satisfiable") {
      const why = unread
        ? `the condition ${quoteText(unread.slice(1, -1))} is not understood`
        : "its conditions are too hard to compare";
      this.told.forEach((told) => told.add(changed ?? destination));
      return void this.doubts.add(`whether ${quote(at)} sends the same values the same way: ${why}`);
    }

    const opposite = side === 1 ? 0 : 1;
    const instead = fork.find((other) => {
      const guard = this.onlyIn(opposite, other);
      return namesOf(guard).every((name) => solution.values.has(name)) && evaluate(guard, solution.values);
    });
    this.told[side].add(changed ?? destination);
    if (instead) this.told[opposite].add(this.newConditionTo(instead) ?? instead);
    const [lost, gained] = startingWith([destination.node, instead?.node], side);
    const moved = instead ? all([only, this.onlyIn(opposite, instead)]) : only;
    this.changes.push({
      kind: "route",
      at,
      was: this.formerSplit(destination),
      values: valuesInWords(moved, solution.values),
      gained,
      lost,
    });
  }

  private solve(guard: Guard, mayBeNull: (name: string) => boolean): ReturnType<typeof solve> | undefined {
    const { variables, clashing } = inferVariables([guard], this.declared);
    if (clashing.size > 0) return undefined;
    const widened = variables.map((each) => ({ ...each, nullable: each.nullable || mayBeNull(each.name) }));
    return solve(guard, widened, this.budget.share(this.budget.states / 16));
  }

  /** `x > 1` and `!(x <= 1)` count as the same, though an engine tells them apart when x is null. */
  private noteMissingValues(difference: Guard, at: SourceElement): void {
    if (this.process.engine.name === "standard") return;
    const solution = this.solve(difference, (name) => !isOpaque(name));
    if (solution?.verdict !== "satisfiable") return;
    const names = [...solution.values].flatMap(([name, value]) => (value === null ? name : []));
    this.assumptions.add(
      `${names.join(" or ")} has a value at ${quote(at)}. Without one, a case can now go another way`,
    );
  }

  private onlyIn(side: 0 | 1, destination: Destination): Guard {
    const [ours, theirs] = startingWith(this.guardsTo(destination), side);
    return all([ours, not(theirs)]);
  }

  /** The first flow of the new version with a condition that was not on the way before. */
  private newConditionTo({ routes }: Destination): SequenceFlow | undefined {
    const [before, after] = both(routes, (list) => list.flatMap(flowsOf));
    this.budget.work(before.length + after.length);
    const known = new Set(before.map(this.numberOf));
    return after.find((flow) => !known.has(this.numberOf(flow))) ?? after.at(0);
  }

  private formerSplit({ routes }: Destination): SourceElement | undefined {
    return routes[0].find(({ flow }) => flow)?.flow?.source;
  }

  /** Where the conditions were, in a new version that has none left on the way. */
  private formerGateway(destination: Destination): SourceElement {
    const id = this.formerSplit(destination)?.id;
    return nodesIn(this.process).find((node) => node.id === id) ?? this.process.element;
  }

  private guardsTo({ routes }: Destination): Pair<Guard> {
    const along = (route: Route): Guard => {
      this.budget.work(WORK_PER_CONDITION * route.length);
      return all(flowsOf(route).map((flow) => this.taking(flow).guard));
    };
    return both(routes, (list) => any(list.map(along)));
  }

  private taking(flow: SequenceFlow): { guard: Guard; number?: number } {
    let taking = this.toTake.get(flow);
    if (!taking) {
      const guard = guardToTake(flow, this.guards);
      const text = printGuard(guard);
      if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
      this.toTake.set(
        flow,
        (taking = { guard, number: guard === TRUE ? undefined : this.numbers.get(text) }),
      );
    }
    return taking;
  }
}
