import { isBpmn } from "../../formats/bpmn/index.js";
import type { Check } from "../../model/check.js";
import * as deployment from "./check-deployment.js";
import { UNDEPLOYABLE } from "./rules/undeployable.js";

/** What the engine refuses to deploy. */
export const DEPLOYMENT_CHECK: Check = {
  rules: [UNDEPLOYABLE],

  run(checking) {
    const { file, context } = checking;
    if (!isBpmn(file)) return;
    if (
      context.settings.engine ||
      file.definitions.processes.some(({ engine }) => engine.name !== "standard")
    )
      deployment.checkDeployment(file, checking);
  },
};
