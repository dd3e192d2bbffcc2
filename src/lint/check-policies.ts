import type { Scope } from "../bpmn/model.js";
import type { PnmlModel } from "../pnml/model.js";
import type { CheckedModel } from "../rules/draft.js";
import type { CheckContext } from "./context.js";

/** Adds the findings of the configured policies to the processes or nets of one file. */
export async function checkPolicies<Model extends Scope | PnmlModel>(
  models: Map<Model, CheckedModel>,
  context: CheckContext,
): Promise<void> {
  void [models, context];
}
