import { allows } from "./bpmn/data.js";
import { CaseTarget } from "./bpmn/target.js";
import type { Checking } from "../../model/check.js";
import { ConfigError } from "../../model/settings.js";
import type { PolicyChecker } from "./policy-checker.js";

/** A task that sets a value which its variable cannot have could never complete, and would prove any policy. */
export function checkDeclarations({ context }: Checking, checkers: readonly PolicyChecker[]): void {
  const { tasks, variables } = context.settings;
  const cases = checkers.flatMap(({ target }) => (target instanceof CaseTarget ? target.subject : []));
  const types = new Map<string, string>();
  for (const setting of new Set([...tasks, ...cases.flatMap((subject) => subject.tasks)])) {
    const { task, sets } = setting;
    for (const [name, value] of sets) {
      const domain = variables.get(name);
      const start = `"${task.text}" sets "${name}" to ${JSON.stringify(value)}`;
      if (domain && !allows(domain, value))
        throw new ConfigError(`${start}, which is not among its values under "variables".`, task.at);
      const type = types.get(name) ?? typeof value;
      if (type !== typeof value)
        throw new ConfigError(`${start}, and another task sets it to a ${type}.`, task.at);
      types.set(name, type);
    }
  }
}
