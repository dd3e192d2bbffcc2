import { isDecision } from "../../formats/dmn/index.js";
import type { Check } from "../../model/check.js";
import * as tables from "./check-decision.js";
import { DEAD_RULE } from "./rules/dead-rule.js";
import { DECISION_GAP } from "./rules/decision-gap.js";
import { DECISION_OVERLAP } from "./rules/decision-overlap.js";

/** Whether each DMN table has one clear answer for every input. */
export const DECISIONS_CHECK: Check = {
  rules: [DECISION_GAP, DECISION_OVERLAP, DEAD_RULE],

  run(checking) {
    for (const model of checking.file.models.filter(isDecision))
      checking.results.set(model, tables.checkDecision(model, checking));
  },
};
