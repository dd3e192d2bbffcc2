import { isProcess } from "../../formats/bpmn/index.js";
import { isExecutable } from "../../formats/bpmn/executable.js";
import type { Check } from "../../model/check.js";
import * as code from "./check-code.js";
import * as references from "./check-references.js";
import { MISSING_CODE } from "./rules/missing-code.js";
import { UNRESOLVED_REFERENCE } from "./rules/unresolved-reference.js";
import { CALLS_SETTING, EXTERNAL_SETTING } from "./settings.js";

const NAMES_A_MODEL =
  /callActivity|decisionRef|calledDecision|decisionTableReferenceKey|formRef|formId|camunda-forms:/;
const NAMES_CODE = /[cC]lass\s*=|[eE]xpression\s*=\s*["']\s*[$#]|[$#]\{[^{}]{0,200}\(|groovy/;

/** What a process names in other files: processes, decisions, forms and code. */
export const REFERENCES_CHECK: Check = {
  rules: [UNRESOLVED_REFERENCE, MISSING_CODE],
  settings: [EXTERNAL_SETTING, CALLS_SETTING],

  run(checking) {
    const { file, context } = checking;
    const processes = file.models.filter(isProcess);
    if (processes.length === 0) return;
    if (NAMES_A_MODEL.test(file.document.text)) references.checkReferences(processes, checking);
    const onJava = processes.filter(
      ({ process }) => isExecutable(process) && process.engine.name !== "camunda8",
    );
    if (context.location && onJava.length > 0 && NAMES_CODE.test(file.document.text))
      code.checkCode(onJava, context.location.repository, checking);
  },
};
