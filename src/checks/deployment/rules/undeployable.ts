import type { Rule } from "../../../model/rule.js";

export const UNDEPLOYABLE: Rule = {
  id: "undeployable",
  severity: "error",
  summary: "The model's engine refuses to deploy it.",
  description:
    "Camunda 7, Camunda 8, Flowable and jBPM each refuse some flows, events and references that a modeller lets you draw. No case of the file can then be started.",
};
