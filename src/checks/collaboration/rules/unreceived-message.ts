import type { FlowNode } from "../../../formats/bpmn/model.js";
import { causedBy } from "../../soundness/cause.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const UNRECEIVED_MESSAGE: Rule = {
  id: "unreceived-message",
  severity: "notice",
  summary: "A message can be sent and never taken.",
  description: "In some run of the collaboration, every pool finishes while a message is still undelivered.",
};

export function unreceivedMessage(sender: FlowNode, receiver: FlowNode): Draft {
  return {
    rule: UNRECEIVED_MESSAGE,
    at: sender,
    subject: receiver.id,
    summary: `${quote(sender)} can send a message that is never taken.`,
    ...causedBy(
      receiver,
      "would take it, but its pool can finish without doing so.",
      "The message is meant for this.",
    ),
    ending: "message left over",
  };
}
