import { isBpmn, isProcess } from "../../formats/bpmn/index.js";
import { isNet } from "../../formats/pnml/index.js";
import type { PnmlModel } from "../../formats/pnml/model.js";
import type { Check, CheckContext } from "../../model/check.js";
import * as nets from "./check-net.js";
import { processCheckerOf } from "./check-process.js";
import { BROKEN_REFERENCE } from "./rules/broken-reference.js";
import { CONCURRENT_CASES } from "./rules/concurrent-cases.js";
import { DEAD_ELEMENT } from "./rules/dead-element.js";
import { DEADLOCK } from "./rules/deadlock.js";
import { IMPROPER_COMPLETION } from "./rules/improper-completion.js";
import { INCONCLUSIVE } from "./rules/inconclusive.js";
import { LACK_OF_SYNCHRONIZATION } from "./rules/lack-of-synchronization.js";
import { LIVELOCK } from "./rules/livelock.js";
import { NOT_A_WORKFLOW_NET } from "./rules/not-a-workflow-net.js";
import { UNBOUNDED } from "./rules/unbounded.js";
import { UNCAUGHT_ERROR } from "./rules/uncaught-error.js";
import { ENGINE_SETTING } from "./settings.js";
import { assumptionsOf, uncheckedParts } from "./unchecked.js";

/** Whether every case of a process or a net can finish, by control flow alone. */
export const SOUNDNESS: Check = {
  rules: [
    DEADLOCK,
    LIVELOCK,
    LACK_OF_SYNCHRONIZATION,
    IMPROPER_COMPLETION,
    UNBOUNDED,
    DEAD_ELEMENT,
    BROKEN_REFERENCE,
    CONCURRENT_CASES,
    UNCAUGHT_ERROR,
    NOT_A_WORKFLOW_NET,
    INCONCLUSIVE,
  ],
  settings: [ENGINE_SETTING],

  run(checking) {
    const { file, context, results } = checking;
    for (const model of file.models) {
      if (isProcess(model)) results.set(model, processCheckerOf(checking).check(model.process));
      else if (isNet(model) && !isJudgedWithData(model.pnml, context))
        results.set(model, nets.checkNet(model.pnml, context));
    }
    if (!isBpmn(file)) return;
    checking.drafts.push(...uncheckedParts(file));
    checking.coverage.push(...file.models.filter(isProcess).flatMap(assumptionsOf));
  },
};

/** Such a net is left to the data check. */
export function isJudgedWithData({ hasData, broken, refusal }: PnmlModel, { data }: CheckContext): boolean {
  return data && hasData && broken.length === 0 && !refusal;
}
