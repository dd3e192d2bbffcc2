import { isBpmn, isProcess, type ProcessModel } from "../../formats/bpmn/index.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { isTimedNet } from "../../formats/tapaal/index.js";
import type { Check } from "../../model/check.js";
import * as time from "./check-time.js";
import * as timedNets from "./check-timed-net.js";
import { DEADLINE_SETTING, DURATIONS_SETTING } from "./settings.js";
import { DEAD_TIMER } from "./rules/dead-timer.js";
import { DEADLINE } from "./rules/deadline.js";

/** Timers, durations and deadlines of a process, and the verdict of a timed-arc net. */
export const TIME: Check = {
  rules: [DEAD_TIMER, DEADLINE],
  settings: [DURATIONS_SETTING, DEADLINE_SETTING],

  run(checking) {
    const { file, context, results } = checking;
    for (const model of file.models.filter(isTimedNet))
      results.set(model, timedNets.checkTimedNet(model.tapaal, context));
    const { durations, deadline } = context.settings;
    const processes = file.models.filter(isProcess);
    if (isBpmn(file) && (durations.length > 0 || deadline || processes.some(hasRivalTimers)))
      time.checkTime(processes, checking);
  },
};

/** With no durations configured, it takes two timers for one to be dead. */
function hasRivalTimers({ process }: ProcessModel): boolean {
  return nodesIn(process).flatMap(({ events }) => events.filter(({ timer }) => timer?.expression)).length > 1;
}
