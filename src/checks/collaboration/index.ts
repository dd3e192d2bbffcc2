import { isCollaboration } from "../../formats/bpmn/index.js";
import type { Check } from "../../model/check.js";
import * as pools from "./check-collaboration.js";
import { MESSAGE_DEADLOCK } from "./rules/message-deadlock.js";
import { UNRECEIVED_MESSAGE } from "./rules/unreceived-message.js";

/** Whether pools that are sound alone can block each other. */
export const COLLABORATION: Check = {
  rules: [MESSAGE_DEADLOCK, UNRECEIVED_MESSAGE],

  run(checking) {
    for (const model of checking.file.models.filter(isCollaboration))
      checking.results.set(model, pools.checkCollaboration(model.collaboration, checking));
  },
};
