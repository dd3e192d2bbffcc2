import { isExecutable } from "../../formats/bpmn/executable.js";
import { isProcess } from "../../formats/bpmn/index.js";
import type { Scope } from "../../formats/bpmn/model.js";
import { hasConditions, hasEvent, nodesIn } from "../../formats/bpmn/structure.js";
import type { Check } from "../../model/check.js";
import { childNamed } from "../../xml/elements.js";
import * as variables from "./check-variables.js";
import { AMBIGUOUS_MESSAGE } from "./rules/ambiguous-message.js";
import { DATA_RACE } from "./rules/data-race.js";
import { UNSET_VARIABLE } from "./rules/unset-variable.js";

/** Who reads and writes each variable, and which steps can be active together. */
export const VARIABLES_CHECK: Check = {
  rules: [UNSET_VARIABLE, DATA_RACE, AMBIGUOUS_MESSAGE],

  run(checking) {
    for (const model of checking.file.models.filter(isProcess)) {
      const isDeclared = checking.context.settings.tasks.length > 0;
      if (
        isDeclared ||
        (isExecutable(model.process) && !isDrawing(model.process) && mayUseData(model.process))
      )
        variables.checkVariables(model, checking);
    }
  },
};

/** A modeler marks every new diagram executable, also one that is only drawn. */
function isDrawing({ engine }: Scope): boolean {
  return engine.name === "standard" && engine.vendor !== undefined;
}

function mayUseData(process: Scope): boolean {
  return (
    hasConditions(process) ||
    nodesIn(process).some(
      (node) =>
        hasEvent(node, "message") ||
        /^(?:receiveTask|scriptTask|callActivity)$/.test(node.xml.name) ||
        childNamed(node.xml, "extensionElements") !== undefined ||
        Object.keys(node.xml.attributes).some((key) => key.includes("resultVariable")),
    )
  );
}
