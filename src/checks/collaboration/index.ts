import { isCollaboration, isProcess } from "../../formats/bpmn/index.js";
import type { Scope } from "../../formats/bpmn/model.js";
import { hasEvent, nodesIn } from "../../formats/bpmn/structure.js";
import { addDrafts, type Check } from "../../model/check.js";
import * as pools from "./check-collaboration.js";
import { MESSAGE_DEADLOCK } from "./rules/message-deadlock.js";
import { UNRECEIVED_MESSAGE } from "./rules/unreceived-message.js";
import * as signals from "./signals.js";

/** Whether pools that are sound alone can block each other. */
export const COLLABORATION: Check = {
  rules: [MESSAGE_DEADLOCK, UNRECEIVED_MESSAGE],

  run(checking) {
    for (const model of checking.file.models.filter(isCollaboration))
      checking.results.set(model, pools.checkCollaboration(model.collaboration, checking));
    for (const model of checking.file.models.filter(isProcess))
      if (canMissSignal(model.process)) addDrafts(checking, model, signals.missedSignals(model, checking));
  },
};

function canMissSignal(process: Scope): boolean {
  return (
    !process.engine.profile.keepsSignals &&
    nodesIn(process).some((node) => node.kind === "catch" && hasEvent(node, "signal"))
  );
}
