import type { Thrown } from "../../../formats/bpmn/catching.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { hasEvent } from "../../../formats/bpmn/structure.js";
import type { Outcomes } from "../../../formats/bpmn/translate/translation.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const UNCAUGHT_ERROR: Rule = {
  id: "uncaught-error",
  severity: "warning",
  summary: "An error is thrown and nothing catches it.",
  description:
    "An error end event can be reached, and no boundary event or event sub-process around it handles that error. What happens then depends on the engine.",
};

const CONSEQUENCES = {
  "ends token":
    "it is then a plain end event by default, and the rest of the case goes on as if all were well",
  fails: "the step fails, and the case stays where it is",
  "ends case": "the whole case is then aborted",
};

function consequenceAt(node: FlowNode): string {
  const { uncaughtError, title } = profileOf(node);
  if (uncaughtError === "unspecified") return "The engine ends the whole instance, or raises an incident.";
  return `On ${title}, ${CONSEQUENCES[uncaughtError]}.`;
}

/**
 * `activity` is the outermost one that the error leaves, if it leaves any. It takes the finding when the
 * throw is in another file.
 */
export function uncaughtError(
  { event, definition }: Thrown,
  activity: FlowNode | undefined,
  isThrowInFile: boolean,
): Draft {
  const error = definition.code === undefined ? "an error" : `the error ${quote(definition.code)}`;
  const draft = { rule: UNCAUGHT_ERROR, at: event, ending: "not caught" };
  if (!activity) {
    return {
      ...draft,
      summary: `${quote(event)} throws ${error}, and nothing catches it.`,
      why: `No process that was found calls this one. ${consequenceAt(event)}`,
      fix: "Use a plain or terminate end event, or catch the error in an event sub-process.",
    };
  }
  const hasOtherCatch = activity.boundaries.some((boundary) => hasEvent(boundary, "error"));
  return {
    ...draft,
    at: isThrowInFile ? event : activity,
    subject: isThrowInFile ? activity.id : event.id,
    summary: `${quote(event)} throws ${error} out of ${quote(activity)}, and nothing catches it.`,
    why: `${hasOtherCatch ? `The error events on ${quote(activity)} catch other codes. ` : ""}${consequenceAt(activity)}`,
    fix: `Attach an error boundary event with this code, or with none, to ${quote(activity)}.`,
    related: isThrowInFile ? [{ at: activity, message: "The error leaves this activity." }] : [],
  };
}

/** Those of a process's errors that deserve a finding if no caller catches them: one for each call and code. */
export function escapingErrors(
  process: Scope,
  { throws }: Outcomes,
): { thrown: Thrown; activity?: FlowNode }[] {
  const failsAtTop = process.engine.profile.uncaughtError === "fails";
  const seen = new Set<string>();
  return throws.flatMap((thrown) => {
    const { event, definition, call } = thrown;
    const key = `${(call ?? event).start} ${definition.code}`;
    if (definition.kind !== "error" || seen.has(key)) return [];
    seen.add(key);
    const activity = call ?? enclosingActivity(event);
    return activity || failsAtTop ? { thrown, activity } : [];
  });
}

/** The outermost sub-process around a node. An event sub-process acts for its scope, so it does not count. */
function enclosingActivity(node: FlowNode): FlowNode | undefined {
  let outermost: FlowNode | undefined;
  for (let { owner } = node.parent; owner; owner = owner.parent.owner)
    if (!owner.isEventSubProcess) outermost = owner;
  return outermost;
}
