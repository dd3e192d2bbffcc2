import type { Refusal } from "../../../formats/pnml/model.js";
import type { SourceElement } from "../../../xml/document.js";
import { quote, type Draft } from "../../../model/draft.js";

/** A net that is not judged: it is no workflow net, or holds something that is not understood. */
export function refusedNet({ verdict, at, message, advice }: Refusal): Draft {
  return {
    rule: verdict === "skipped" ? "not-a-workflow-net" : "inconclusive",
    at,
    summary: message,
    fix: advice,
  };
}

export function strayNode(at: SourceElement, kind: "place" | "transition"): Draft {
  return {
    rule: "not-a-workflow-net",
    at,
    summary: `The ${kind} ${quote(at)} has no arcs, so it is not on the way from the start to the end.`,
    why: "The rest of the net was checked without it.",
    fix: "Connect it, or remove it.",
  };
}
