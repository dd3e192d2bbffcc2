import { isExecutable } from "../../../formats/bpmn/executable.js";
import { isProcess } from "../../../formats/bpmn/index.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent, nodesIn } from "../../../formats/bpmn/structure.js";
import type { Mismatch } from "../message-names.js";
import * as names from "../message-names.js";
import { causedBy } from "../../soundness/cause.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const UNRECEIVED_MESSAGE: Rule = {
  id: "unreceived-message",
  severity: "notice",
  summary: "A message can be sent and never taken.",
  description:
    "In some run of the collaboration, every pool finishes while a message is still undelivered. Or nothing catches a message or signal, while a step waits for nearly the same name.",

  find(model, { file, context: { location } }) {
    if (!location || !isProcess(model) || !isExecutable(model.process)) return [];
    if (!nodesIn(model.process).some(mayThrowByName)) return [];
    return names.findMismatches(model, file, location).map(misnamedMessage);
  },
};

function mayThrowByName(node: FlowNode): boolean {
  if (node.xml.name === "sendTask") return "messageRef" in node.xml.attributes;
  return (
    (node.kind === "throw" || node.kind === "end") && (hasEvent(node, "message") || hasEvent(node, "signal"))
  );
}

function misnamedMessage({ thrown: { at, kind, name }, caught, path }: Mismatch): Draft {
  return {
    rule: UNRECEIVED_MESSAGE,
    at,
    subject: name,
    summary: `${quote(at)} sends the ${kind} ${quote(name)}, which no model catches.`,
    why: `${quote(caught.at)} in ${path} waits for ${quote(caught.name)}, which no model sends.`,
    fix: "Give both the same name.",
  };
}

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
