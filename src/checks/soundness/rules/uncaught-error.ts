import type { Thrown } from "../../../formats/bpmn/catching.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const UNCAUGHT_ERROR: Rule = {
  id: "uncaught-error",
  severity: "warning",
  summary: "An error leaves a sub-process or called process and nothing catches it.",
  description:
    "An error end event can be reached, and no boundary event or event sub-process around it handles that error, so the whole case ends there.",
};

/** `activity` is the outermost one that the error leaves. It takes the finding when the throw is in another file. */
export function uncaughtError(
  { event, definition }: Thrown,
  activity: FlowNode,
  isThrowInFile: boolean,
): Draft {
  const error = definition.code === undefined ? "an error" : `the error "${definition.code}"`;
  const hasOtherCatch = activity.boundaries.some(({ events }) => events.some(({ kind }) => kind === "error"));
  return {
    rule: UNCAUGHT_ERROR,
    at: isThrowInFile ? event : activity,
    subject: isThrowInFile ? activity.id : event.id,
    summary: `${quote(event)} throws ${error} out of ${quote(activity)}, and nothing catches it.`,
    why: `${hasOtherCatch ? `The error events on ${quote(activity)} catch other codes. ` : ""}The engine ends the whole instance, or raises an incident.`,
    fix: `Attach an error boundary event with this code, or with none, to ${quote(activity)}.`,
    related: isThrowInFile ? [{ at: activity, message: "The error leaves this activity." }] : [],
    ending: "not caught",
  };
}
