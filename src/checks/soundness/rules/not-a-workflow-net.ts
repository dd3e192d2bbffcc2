import type { Refusal } from "../../../formats/pnml/model.js";
import type { SourceElement } from "../../../xml/document.js";
import { quote, type Draft } from "../../../model/draft.js";
import { INCONCLUSIVE } from "./inconclusive.js";
import type { Rule } from "../../../model/rule.js";

export const NOT_A_WORKFLOW_NET: Rule = {
  id: "not-a-workflow-net",
  severity: "warning",
  summary: "The net has no clear start or end, or is coloured.",
  description:
    "Soundness is a question about cases that start and finish. This net does not say where they do, or is of a kind that is not checked, so it was skipped.",
};

/** A net that is not judged: it is no workflow net, or holds something that is not understood. */
export function refusedNet({ verdict, at, message, advice }: Refusal): Draft {
  return {
    rule: verdict === "skipped" ? NOT_A_WORKFLOW_NET : INCONCLUSIVE,
    at,
    summary: message,
    fix: advice,
  };
}

export function strayNode(at: SourceElement, kind: "place" | "transition"): Draft {
  return {
    rule: NOT_A_WORKFLOW_NET,
    at,
    summary: `The ${kind} ${quote(at)} has no arcs, so it is not on the way from the start to the end.`,
    why: "The rest of the net was checked without it.",
    fix: "Connect it, or remove it.",
  };
}
