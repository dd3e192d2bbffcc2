import type { Budget } from "../../../analysis/budget.js";
import { all, namesOf, not, type Guard } from "../../../expr/guard.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { reachable } from "../../../net/graph.js";
import type { Run } from "../../../net/net.js";
import { cached, groupBy, memoized } from "../../../util/collections.js";
import { solve } from "../../data/analysis/solve.js";
import type { Conditions } from "../../data/bpmn/conditions.js";
import { decisionsOf, type Decision } from "../../data/bpmn/guarded-net.js";

const negationOf = memoized(not);
const variablesOf = memoized((guard: Guard) => namesOf(guard));

/** What the conditions demand of a run. It spares a search with data for most runs. */
export class Demands {
  private readonly decisions: readonly (Decision | undefined)[];
  private readonly satisfiable = new Map<Guard, boolean>();

  constructor(
    translation: Translation,
    private readonly conditions: Conditions,
  ) {
    this.decisions = decisionsOf(translation, conditions.guards);
  }

  /** Whether one set of values takes a case along this very run. */
  allow(run: Run, budget: Budget): boolean {
    const demands = run.flatMap(({ transition, chosen = [] }): Guard[] => {
      const { guard, branches = [] } = this.decisions[transition] ?? {};
      return guard
        ? [guard, ...[...branches].map(([place, open]) => (chosen.includes(place) ? open : negationOf(open)))]
        : [];
    });
    budget.work(10 * demands.length);
    return independentParts(demands).every((guard) =>
      cached(this.satisfiable, guard, () => {
        const variables = variablesOf(guard).flatMap((name) => this.conditions.variables.get(name) ?? []);
        return solve(guard, variables, budget).verdict === "satisfiable";
      }),
    );
  }
}

/** The conjunctions of those guards that share variables. */
function independentParts(guards: readonly Guard[]): Guard[] {
  const uses = guards.flatMap((guard) => variablesOf(guard).map((name) => ({ guard, name })));
  const byName = groupBy(uses, ({ name }) => name);
  const done = new Set<Guard>();
  return guards.flatMap((first) => {
    if (done.has(first)) return [];
    const part = reachable([first], (guard) =>
      variablesOf(guard).flatMap(
        (name) =>
          byName
            .get(name)
            ?.splice(0)
            .map((use) => use.guard) ?? [],
      ),
    );
    for (const guard of part) done.add(guard);
    return part.size === 1 ? first : all([...part]);
  });
}
