import { atomsOf } from "./analysis/formula.js";
import { stepsNamed } from "../data/tasks.js";
import { isBpmn } from "../../formats/bpmn/index.js";
import { nodesWithCalls, type CallingFile } from "../../formats/bpmn/inline-callees.js";
import type { ModelFile } from "../../model/format.js";
import { parsePolicies } from "./parse.js";
import { nameFrom } from "./syntax.js";
import type { PolicySetting } from "./settings.js";

/** False if all names of the policy have a "?", and the file has none of them. It is then checked nowhere in it. */
export function mayApply(setting: PolicySetting, file: ModelFile, home: CallingFile): boolean {
  if (setting.language === "force") return true;
  const terms =
    setting.language === "separate"
      ? setting.steps.map(nameFrom)
      : parsePolicies(setting).flatMap(({ formula }) => atomsOf(formula));
  const names = terms.flatMap((term) => (term.kind === "name" && term.optional ? term.name : []));
  if (names.length === 0 || names.length < terms.length || !isBpmn(file)) return true;
  const { processes } = file.definitions;
  const nodes = nodesWithCalls(processes, home);
  const isFlow = (name: string): boolean =>
    nodes.some(({ outgoing }) => outgoing.some(({ id }) => id === name));
  return names.some(
    (name) => stepsNamed(name, nodes).length > 0 || isFlow(name) || home.settings.variables.has(name),
  );
}
