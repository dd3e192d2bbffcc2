import { caseOf, conversationsOf, messagesAmong } from "./bpmn/case.js";
import { CaseTarget } from "./bpmn/target.js";
import { isBpmn, isCollaboration, isProcess } from "../../formats/bpmn/index.js";
import { calleeFinder } from "../../formats/bpmn/inline-callees.js";
import { inlineCalls, type InlinedProcess } from "../../formats/bpmn/inline.js";
import type { Scope } from "../../formats/bpmn/model.js";
import type { CheckContext } from "../../model/check.js";
import type { Model, ModelFile } from "../../model/format.js";
import { netTarget } from "./net-target.js";
import { PolicyChecker } from "./policy-checker.js";

/** Pools that exchange messages, checked as one. */
export interface Conversation {
  readonly checker: PolicyChecker;
  readonly pools: readonly PolicyChecker[];
}

/** What the policies of one file can be checked on. */
export interface Subjects {
  /** One for each process or net. */
  readonly checkers: readonly PolicyChecker[];
  readonly conversations: readonly Conversation[];
}

export function subjectsOf(
  file: ModelFile,
  context: CheckContext,
  isSound: (model: Model) => boolean,
): Subjects {
  if (!isBpmn(file)) {
    const checkers = file.models.flatMap((model) => {
      const behaviour = model.behaviour?.();
      const target = behaviour && netTarget(model, behaviour, context.settings.variables, context.data);
      return target ? new PolicyChecker(model, target, isSound(model), context) : [];
    });
    return { checkers, conversations: [] };
  }
  const find = calleeFinder(file.definitions.processes, context);
  const inlined = new Map(file.definitions.processes.map((process) => [process, inlineCalls(process, find)]));
  const checkers = new Map(
    file.models.filter(isProcess).map((model) => {
      const subject = caseOf(model.element, [inlined.get(model.process) as InlinedProcess], context);
      const target = new CaseTarget(subject, isSound(model), context);
      return [model.process, new PolicyChecker(model, target, isSound(model), context)];
    }),
  );
  const conversations = file.models.filter(isCollaboration).flatMap((model) =>
    conversationsOf(model.collaboration).map((scopes: readonly Scope[]): Conversation => {
      const copies = new Map([...inlined].filter(([process]) => scopes.includes(process)));
      const pools = scopes.flatMap((scope) => checkers.get(scope) ?? []);
      const subject = caseOf(
        model.element,
        [...copies.values()],
        context,
        messagesAmong(model.collaboration, copies),
      );
      const areSound = pools.every((pool) => pool.isSound);
      const target = new CaseTarget(subject, areSound, context);
      return { checker: new PolicyChecker(model, target, areSound && isSound(model), context), pools };
    }),
  );
  return { checkers: [...checkers.values()], conversations };
}
