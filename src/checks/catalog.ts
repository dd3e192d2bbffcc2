import type { RuleId, Severity } from "../model/rule.js";

export interface RuleInfo {
  /** The severity when the config sets none. */
  readonly severity: Severity;
  /** One line, for lists. */
  readonly summary: string;
  readonly description: string;
}

export const RULES: Record<RuleId, RuleInfo> = {
  deadlock: {
    severity: "error",
    summary: "A case can get stuck for good.",
    description:
      "Some run reaches a point where the case has not finished and nothing can happen any more, most often because a join waits for a branch that was never started.",
  },
  livelock: {
    severity: "error",
    summary: "A case can enter a loop that it can never leave.",
    description:
      "Some run reaches a part of the model where steps keep happening, but no choice of them leads to the end.",
  },
  "lack-of-synchronization": {
    severity: "error",
    summary: "Parallel branches merge without waiting, so what follows runs twice.",
    description:
      "Branches of a BPMN process that run at the same time meet at an element that lets each of them through on its own.",
  },
  "improper-completion": {
    severity: "error",
    summary: "A net reaches its end with tokens left over.",
    description:
      "Some run marks the end of the net while work on the same case is still waiting or going on.",
  },
  unbounded: {
    severity: "error",
    summary: "Tokens pile up in a net without limit.",
    description: "A sequence of transitions can repeat forever and leaves more tokens behind each time.",
  },
  "dead-element": {
    severity: "error",
    summary: "An element can never run.",
    description: "No run from the start of the model reaches this task, event, gateway or transition.",
  },
  "broken-reference": {
    severity: "error",
    summary: "A flow, arc or link leads nowhere, or an id is used twice.",
    description:
      "The file refers to an element that is not there, or gives two elements one id, so that tools cannot agree on what the model means.",
  },
  "unreadable-file": {
    severity: "error",
    summary: "The file cannot be read as BPMN or PNML.",
    description:
      "The file cannot be opened, is not well-formed XML, holds another format, or is past a stated limit. Nothing in it was checked.",
  },
  "concurrent-cases": {
    severity: "warning",
    summary: "One case of a net finishes, but several at once may not.",
    description:
      "The net is not generalized sound: when several cases share it, they can take each other's tokens so that some never finish.",
  },
  "uncaught-error": {
    severity: "warning",
    summary: "An error leaves a sub-process or called process and nothing catches it.",
    description:
      "An error end event can be reached, and no boundary event or event sub-process around it handles that error, so the whole case ends there.",
  },
  "message-deadlock": {
    severity: "warning",
    summary: "Pools that are sound alone can block each other.",
    description: "In some run of the collaboration, a pool waits for a message that will never be sent.",
  },
  "unreceived-message": {
    severity: "notice",
    summary: "A message can be sent and never taken.",
    description:
      "In some run of the collaboration, every pool finishes while a message is still undelivered.",
  },
  "not-a-workflow-net": {
    severity: "warning",
    summary: "The net has no clear start or end, or is coloured.",
    description:
      "Soundness is a question about cases that start and finish. This net does not say where they do, or is of a kind that is not checked, so it was skipped.",
  },
  inconclusive: {
    severity: "warning",
    summary: "The check reached no verdict.",
    description:
      "The model was neither proved sound nor shown to be faulty. The finding says why, and what to change to get an answer.",
  },
  "condition-gap": {
    severity: "warning",
    summary: "For some value no branch of a gateway is open.",
    description:
      "The conditions after a gateway leave a value uncovered and there is no default flow, so an engine stops the case with an error.",
  },
  "dead-branch": {
    severity: "warning",
    summary: "A condition can never be the one taken.",
    description:
      "The condition contradicts itself, or every value that meets it is already taken by an earlier condition.",
  },
  "dead-timer": {
    severity: "warning",
    summary: "Time rules this out: another timer always wins.",
    description:
      "The element could run if time did not matter, but something else always happens before its time has come.",
  },
  deadline: {
    severity: "error",
    summary: "A case can take longer than the configured deadline.",
    description:
      "With the model's timers and the task durations from the config, some run ends after the deadline.",
  },
  "policy-violation": {
    severity: "error",
    summary: "A run breaks a configured policy.",
    description:
      "The model allows a run that a Declare, LTL or CTL policy from the config forbids. The finding sits on the step at which the policy is lost.",
  },
  "vacuous-policy": {
    severity: "warning",
    summary: "A policy holds only because its premise never occurs.",
    description:
      "No run triggers the policy, so it protects nothing. The policy or the model is likely wrong.",
  },
  "conflicting-policies": {
    severity: "error",
    summary: "No run at all can meet these policies together.",
    description: "The policies contradict each other, so no change to the model can satisfy all of them.",
  },
  "behavior-change": {
    severity: "notice",
    summary: "A task sequence became possible or impossible.",
    description:
      "Compared with its version at the base revision, the model allows other sequences of tasks, has a moved threshold or has another verdict.",
  },
  "unused-ignore": {
    severity: "warning",
    summary: "An ignore in the config matches no finding.",
    description:
      "The finding that this ignore was written for is gone, or the ignore has a typo. Left in place, it would hide the next such fault.",
  },
};

export const RULE_IDS = Object.keys(RULES) as RuleId[];

export function isRuleId(name: string): name is RuleId {
  return Object.hasOwn(RULES, name);
}

/** Higher is more severe. */
export const SEVERITY_RANK: Record<Severity, number> = { notice: 0, warning: 1, error: 2 };
