import { CaseTarget } from "./bpmn/target.js";
import { namesOf } from "../../expr/guard.js";
import { quoteAll } from "../../model/draft.js";
import { unknownTerm } from "./names.js";
import type { PolicyChecker } from "./policy-checker.js";
import type { Subjects } from "./subjects.js";
import type { Term } from "./syntax.js";

/** Where a policy is checked. `scattered` has one of its names, if nothing has them all. */
export interface Assignment {
  readonly checkers: readonly PolicyChecker[];
  readonly scattered?: PolicyChecker;
}

/**
 * A policy goes to each process or net that has all the names which it requires, and at least one name. If it is
 * spread over pools that exchange messages, it goes to those together. Throws a `ConfigError` for an unknown name.
 */
export function assign(terms: readonly Term[], { checkers, conversations }: Subjects): Assignment {
  const required = terms.filter((term) => term.kind !== "name" || !term.optional);
  const unknown = required
    .filter((term) => !checkers.some(({ names }) => names.has(term)))
    .sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
  if (unknown.length > 0) {
    // What is missing may be in the part that could not be read, and that is a finding already.
    const unread = checkers.find(({ target }) => !target.isUnderstood);
    if (unread) return { checkers: [unread] };
    const where = quoteAll(
      checkers.map(({ target }) => target.element),
      "or",
    );
    throw unknownTerm(
      unknown[0],
      checkers.map(({ names }) => names.vocabulary),
      where,
    );
  }
  const applies = ({ names }: PolicyChecker): boolean =>
    required.every((term) => names.has(term)) &&
    (terms.length === 0 || terms.some((term) => names.has(term)));
  const joint = conversations.filter(({ checker, pools }) => {
    const whole = partsIn(checker, terms);
    const parts = pools.map((pool) => partsIn(pool, terms));
    return applies(checker) && !pools.some((pool, index) => applies(pool) && parts[index] === whole);
  });
  const alone = checkers.filter(
    (checker) => applies(checker) && !joint.some(({ pools }) => pools.includes(checker)),
  );
  const assigned = [...alone, ...joint.map(({ checker }) => checker)];
  if (assigned.length > 0 || required.length === 0) return { checkers: assigned };
  return { checkers: [], scattered: checkers.find(({ names }) => names.has(required[0])) };
}

/** How many of the policy's names, and of the tasks declared to write its variables, a model has. */
function partsIn(checker: PolicyChecker, terms: readonly Term[]): number {
  return terms.filter((term) => checker.names.has(term)).length - missingWriters(checker, terms).length;
}

/** The names under `tasks` that write a variable of the terms, and that the model does not have. */
export function missingWriters({ target, names }: PolicyChecker, terms: readonly Term[]): string[] {
  if (!(target instanceof CaseTarget)) return [];
  const variables = terms.flatMap((term) =>
    term.kind === "condition" ? namesOf(term.guard) : names.elementsOf(term).length > 0 ? [] : term.name,
  );
  const present = new Set(target.subject.declarations.values());
  return target.subject.tasks
    .filter(
      (task) =>
        !present.has(task) && variables.some((name) => task.sets.has(name) || task.writes.includes(name)),
    )
    .map(({ task }) => task.text);
}
