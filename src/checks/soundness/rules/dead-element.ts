import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent } from "../../../formats/bpmn/structure.js";
import { adjacencyOf } from "../../../net/graph.js";
import { tokensOn } from "../../../net/marking.js";
import type { Net } from "../../../net/net.js";
import { placeOf, transitionOf } from "../../../formats/pnml/trace.js";
import { causedBy } from "../cause.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const DEAD_ELEMENT: Rule = {
  id: "dead-element",
  severity: "error",
  summary: "An element can never run.",
  description: "No run from the start of the model reaches this task, event, gateway or transition.",
  bearsOnVerdict: true,
};

/** The first node of a dead region of a process. */
export function deadNode(node: FlowNode, isDead: (other: FlowNode) => boolean): Draft {
  const draft = { rule: DEAD_ELEMENT, at: node, summary: `${quote(node)} can never run.` } as const;
  if (node.incoming.length === 0) {
    if (hasEvent(node, "link"))
      return {
        ...draft,
        why: "No link event in its process or sub-process throws to it.",
        fix: "Add the throwing link, or remove this one.",
      };
    if (node.kind === "catch")
      return {
        ...draft,
        why: "No flow leads to it, and it is not attached to an activity.",
        fix: "Connect it, attach it as a boundary event, or remove it.",
      };
    return {
      ...draft,
      why: "No flow leads to it, and cases begin only at a start event.",
      fix: "Connect it, or remove it.",
    };
  }
  const before = node.incoming.map(({ source }) => source).find((source) => !isDead(source));
  if (!before)
    return {
      ...draft,
      why: "It is part of a loop that no flow leads into.",
      fix: "Connect the loop, or remove it.",
    };
  if (before.kind === "end")
    return {
      ...draft,
      ...causedBy(before, "is an end event, so nothing follows it.", "The case ends here."),
    };
  if (node.incoming.length > 1 && node.kind === "parallel")
    return { ...draft, why: "It waits for all its incoming flows, and no case brings them all." };
  return {
    ...draft,
    ...causedBy(
      before,
      "never finishes normally, so the flow that leaves it is never taken.",
      "This never finishes normally.",
    ),
  };
}

/** The first transition of a dead region of a net. */
export function deadTransition(net: Net, transition: number): Draft {
  const at = transitionOf(net, transition);
  const draft = { rule: DEAD_ELEMENT, at, summary: `${quote(at)} can never fire.` } as const;
  const { consume, inhibit } = net.transitions[transition];
  const unfed = consume.find(
    ({ place }) => adjacencyOf(net).producers[place].length === 0 && tokensOn(net.initial, place) === 0,
  );
  if (unfed)
    return {
      ...draft,
      ...causedBy(
        placeOf(net, unfed.place),
        "starts empty, and no arc leads to it.",
        "This place never gets a token.",
      ),
    };
  const inputs = quoteAll(consume.map(({ place }) => placeOf(net, place)));
  if (inhibit?.length)
    return {
      ...draft,
      why: "No case brings it its tokens at a time when its inhibitor arcs, and the capacities after it, allow it to fire.",
    };
  const needs = consume.some(({ weight }) => weight > 1) ? "enough tokens" : "a token";
  return {
    ...draft,
    why: `One case never has ${needs} on ${inputs}${consume.length > 1 ? " at the same time" : ""}.`,
  };
}
