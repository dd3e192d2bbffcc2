import { NO_SETTINGS } from "../../src/checks/settings.js";
import type { EngineName } from "../../src/formats/bpmn/profiles.js";
import { checkText } from "./check.js";
import { definitions, flows } from "./models.js";

export function flow(from: string, to: string, condition: string) {
  const text = condition.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<sequenceFlow id="${from}_${to}" sourceRef="${from}" targetRef="${to}"><conditionExpression>${text}</conditionExpression></sequenceFlow>`;
}

export const nodes = (tag: string, ids: string) => ids.split(" ").map((id) => `<${tag} id="${id}"/>`);

/** One split with a branch for each condition. */
export function split(conditions: string[], { tag = "exclusiveGateway", extensions = "" } = {}) {
  const fallback = conditions.indexOf("default");
  return definitions("P", [
    `<startEvent id="S"><extensionElements>${extensions}</extensionElements></startEvent>`,
    `<${tag} id="G"${fallback < 0 ? "" : ` default="G_E${fallback}"`}/>`,
    ...flows("S G"),
    ...conditions.flatMap((condition, i) => [
      `<endEvent id="E${i}"/>`,
      i === fallback || !condition ? flows(`G E${i}`)[0] : flow("G", `E${i}`, condition),
    ]),
  ]);
}

const VENDORS = `xmlns:camunda="http://camunda.org/schema/1.0/bpmn" xmlns:zeebe="http://camunda.org/schema/zeebe/1.0" xmlns:drools="http://www.jboss.org/drools"`;

/** The findings on a model of `definitions`, made executable and read as on an engine. */
export function findingsOn(engine: EngineName, text: string, settings = {}) {
  const executable = text.replace("<process ", `<process ${VENDORS} isExecutable="true" `);
  return checkText(executable, { settings: { ...NO_SETTINGS, engine: { name: engine }, ...settings } })
    .findings;
}
