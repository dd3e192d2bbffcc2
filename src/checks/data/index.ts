import { isProcess } from "../../formats/bpmn/index.js";
import { hasConditions } from "../../formats/bpmn/structure.js";
import { isNet } from "../../formats/pnml/index.js";
import type { Check } from "../../model/check.js";
import { isJudgedWithData } from "../soundness/index.js";
import * as conditions from "./check-conditions.js";
import * as dataNets from "./check-data-net.js";
import { VARIABLES } from "./settings.js";
import { CONDITION_GAP } from "./rules/condition-gap.js";
import { DEAD_BRANCH } from "./rules/dead-branch.js";
import { OVERLAPPING_CONDITIONS } from "./rules/overlapping-conditions.js";

/** The conditions of a process, and the guards of a net. */
export const DATA: Check = {
  rules: [CONDITION_GAP, DEAD_BRANCH, OVERLAPPING_CONDITIONS],
  settings: [VARIABLES],

  run(checking) {
    const { context, results } = checking;
    for (const model of results.keys()) {
      if (isNet(model) && isJudgedWithData(model.pnml, context))
        results.set(model, dataNets.checkDataNet(model.pnml, context));
      else if (isProcess(model) && context.data && hasConditions(model.process))
        results.set(model, conditions.checkConditions(model, checking));
    }
  },
};
