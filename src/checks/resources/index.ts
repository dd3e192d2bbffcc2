import { isNet } from "../../formats/pnml/index.js";
import type { Check } from "../../model/check.js";
import type { Model } from "../../model/format.js";
import { markedPlaces } from "../../net/marking.js";
import * as resources from "./check-resources.js";
import { RESOURCE_DEADLOCK } from "./rules/resource-deadlock.js";
import { RESOURCES } from "./settings.js";

/** Whether any number of cases can lock each other out of what they share. */
export const RESOURCES_CHECK: Check = {
  rules: [RESOURCE_DEADLOCK],
  settings: [RESOURCES],

  run(checking) {
    const { file, context } = checking;
    if (context.settings.resources.length > 0 || file.models.some(mayHaveResources))
      resources.checkResources(checking);
  },
};

function mayHaveResources(model: Model): boolean {
  return isNet(model) && markedPlaces(model.pnml.net.initial).length > 1;
}
