import type { FlowNode } from "../../../formats/bpmn/model.js";
import { causedBy } from "../../soundness/cause.js";
import { quote, type Draft } from "../../../model/draft.js";

export function unreceivedMessage(sender: FlowNode, receiver: FlowNode): Draft {
  return {
    rule: "unreceived-message",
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
