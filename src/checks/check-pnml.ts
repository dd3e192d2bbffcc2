import type { PnmlModel } from "../formats/pnml/model.js";
import { readPnml } from "../formats/pnml/read.js";
import { isTapaal } from "../formats/tapaal/detect.js";
import type { CheckedModel } from "../model/draft.js";
import type { XmlDocument } from "../xml/document.js";
import { checkNet } from "./soundness/check-net.js";
import type { CheckContext } from "../model/check.js";
import { features } from "./features.js";

/** Checks each net of a file. A feature loads only when the file needs it. */
export async function checkPnml(document: XmlDocument, context: CheckContext): Promise<CheckedModel[]> {
  if (isTapaal(document.root)) return (await features.timedNets()).checkTimedNets(document, context);
  const checked = new Map<PnmlModel, CheckedModel>();
  for (const model of readPnml(document)) checked.set(model, await checkNet(model, context));
  if (context.settings.policies.length > 0) await (await features.policies()).checkPolicies(checked, context);
  return [...checked.values()];
}
