import { isProcess } from "../../../formats/bpmn/index.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";
import { childrenNamed } from "../../../xml/elements.js";
import { sitesIn } from "../sites.js";
import * as faults from "../faults.js";

export const INVALID_EXPRESSION: Rule = {
  id: "invalid-expression",
  severity: "error",
  summary: "A condition, timer, mapping or script cannot work as written.",
  description:
    "The text has a syntax error, is in the wrong language, or is no date or duration, so the engine refuses the file or fails when a case gets there. A warning for a model without an engine.",

  find(model, { file }) {
    if (!isProcess(model)) return [];
    const { process } = model;
    return sitesIn(process, childrenNamed(file.document.root, "message")).flatMap((site): Draft[] => {
      const fault = faults.faultOf(site, process);
      if (!fault) return [];
      const { at, what } = site;
      const place =
        "source" in at ? `on the flow from ${quote(at.source)} to ${quote(at.target)}` : `of ${quote(at)}`;
      return [
        {
          rule: INVALID_EXPRESSION,
          at,
          subject: what,
          severity: process.engine.name === "standard" || fault.isInDoubt ? "warning" : undefined,
          summary: `The ${what} ${place} ${fault.problem}.`,
          why: fault.why,
          fix: fault.fix,
        },
      ];
    });
  },
};
