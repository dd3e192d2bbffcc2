import { assign } from "../assign.js";
import { CaseTarget } from "../bpmn/target.js";
import { didYouMean } from "../../../util/nearest.js";
import type { CheckContext } from "../../../model/check.js";
import { nameOf } from "../../../model/draft.js";
import { ConfigError } from "../../../model/settings.js";
import type { PolicyChecker } from "../policy-checker.js";
import type { ForceSetting } from "../settings.js";
import type { Subjects } from "../subjects.js";
import { nameFrom, type Name, type Term } from "../syntax.js";
import { undecidedPolicy } from "../undecided-policy.js";
import { partsCalled } from "./party.js";
import { Forcing } from "./forcing.js";

/** Records the outcome with each process, net or set of pools that has all its names. Throws a `ConfigError`. */
export function checkForce(setting: ForceSetting, subjects: Subjects, context: CheckContext): void {
  const steps = setting.steps.map(nameFrom);
  const has = (checker: PolicyChecker, name: Name): boolean => partsCalled(checker, name).length > 0;
  const terms = [...setting.reach.map(nameFrom), ...setting.variables.map(variableTerm)];
  const unread = subjects.checkers.find(({ target }) => !target.isUnderstood);
  for (const name of steps)
    if (!name.optional && !subjects.checkers.some((checker) => has(checker, name))) {
      if (unread) return unread.record(setting, { verdict: "unknown" });
      throw unknownPart(name, subjects);
    }
  assign(terms, subjects);
  // A choice in one pool can leave another waiting, so pools that exchange messages are played together.
  const together = subjects.conversations.filter(
    ({ checker: { target } }) => target instanceof CaseTarget && target.subject.messages.length > 0,
  );
  const all = [
    ...subjects.checkers.filter((checker) => !together.some(({ pools }) => pools.includes(checker))),
    ...together.map(({ checker }) => checker),
  ];
  const found = (checker: PolicyChecker): boolean[] => [
    ...steps.map((name) => has(checker, name)),
    ...terms.map((term) => checker.names.has(term)),
  ];
  const isOptional = [...steps, ...terms].map((term) => term.kind === "name" && term.optional);
  const some = all.filter((checker) => found(checker).includes(true));
  const fitting = some.filter((checker) => found(checker).every((is, index) => is || isOptional[index]));
  for (const checker of fitting) checker.record(setting, new Forcing(setting, checker, context).outcome());
  const scattered = fitting.length === 0 ? some.at(0) : undefined;
  scattered?.record(setting, {
    verdict: "unknown",
    draft: undecidedPolicy(setting, scattered.target.element, "scattered"),
  });
}

function variableTerm({ text: name, at }: ForceSetting["variables"][number]): Term {
  return {
    kind: "condition",
    guard: { kind: "defined", variable: { kind: "variable", name, written: false } },
    at,
  };
}

function unknownPart({ name, at }: Name, { checkers }: Subjects): ConfigError {
  const valid = checkers.flatMap(({ target: { vocabulary } }) => [
    ...[...vocabulary.steps, ...vocabulary.routing].map(nameOf),
    ...(vocabulary.lanes?.() ?? []).map((lane) => lane.name),
  ]);
  return new ConfigError(
    `No task, event, gateway or lane is called "${name}".${didYouMean(name, valid)}`,
    at,
  );
}
