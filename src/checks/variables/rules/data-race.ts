import type { Rule } from "../../../model/rule.js";

export const DATA_RACE: Rule = {
  id: "data-race",
  severity: "warning",
  summary: "Steps that can be active together write a variable that the other uses.",
  description:
    "Two steps can be active at the same time, and one writes a variable that the other writes or reads, so the outcome depends on which is quicker.",
};
