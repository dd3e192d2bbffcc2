import type { PnmlModel } from "../pnml/model.js";
import type { CheckedModel } from "../rules/draft.js";
import type { CheckContext } from "./context.js";

/** The data-aware verdict of a net with guards. */
export function checkDataNet(model: PnmlModel, context: CheckContext): CheckedModel {
  void context;
  return {
    report: { id: model.element.id, kind: "net", verdict: "unknown", generalized: null, duration: null },
    drafts: [{ rule: "inconclusive", at: model.element, summary: "Guards are not checked." }],
  };
}
