import type { ModelSettings } from "../../model/settings.js";
import type { XmlElement } from "../../xml/document.js";

/** The first that matches the root's attributes decides. Camunda's modeler also draws for other engines. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/spiffworkflow/i, "standard"],
  [/executionPlatform=Camunda Cloud|camunda\.org\/schema\/zeebe/, "camunda8"],
  [/executionPlatform=Camunda Platform|xmlns:\w+=http:\/\/camunda\.org\/schema\/1\.0\/dmn/, "camunda7"],
  [/(?:flowable|activiti)\.org/, "flowable"],
  [/drools\.org|kiegroup\.org|kie\.(?:apache\.)?org/, "jbpm"],
];

/** The engine that the config names, or else the file; "standard" for none. */
export function engineOfDecisions({ attributes }: XmlElement, { engine }: Partial<ModelSettings>): string {
  if (engine && engine !== "auto") return engine.name;
  const text = Object.entries(attributes)
    .map(([name, value]) => `${name}=${value}`)
    .join("\n");
  return SIGNS.find(([sign]) => sign.test(text))?.[1] ?? "standard";
}
