import type { XmlElement } from "../../../xml/document.js";
import { flagOf } from "../../../xml/elements.js";
import { STANDARD_ENGINE, type Engine, type EngineChoice } from "../engine.js";
import { PROFILES, type EngineName } from "../profiles.js";
import { cached } from "../../../util/collections.js";

const VENDORS: readonly (readonly [RegExp, EngineName])[] = [
  [/camunda\.org\/schema\/zeebe/, "camunda8"],
  [/(camunda|operaton|cibseven)\.org\/schema\/1\.0\/bpmn/, "camunda7"],
  [/(flowable|activiti)\.org\/bpmn/, "flowable"],
  [/jboss\.org\/drools/, "jbpm"],
];

const PLATFORMS: readonly (readonly [RegExp, EngineName])[] = [
  [/camunda cloud|zeebe|camunda (platform )?8/i, "camunda8"],
  [/camunda|operaton|cib ?seven/i, "camunda7"],
];

/** Standard elements whose text only an engine needs. */
const CODE = /^(conditionExpression|condition|script|timeDate|timeDuration|timeCycle|formalExpression)$/;
/** Vendor attributes and elements that give an implementation, an assignee, a form or a mapping. */
const TECHNICAL =
  /^(class|expression|delegateExpression|type|topic|resource|decisionRef|assignee|candidate(Users|Groups)|form(Key|Ref|Data|Property|Definition)|collection|in|out|inputOutput|connector|field|(execution|task)Listeners?|taskDefinition|ioMapping|called(Element|Decision)|script|assignmentDefinition|subscription|userTask|loopCharacteristics|taskName|ruleFlowGroup|on(Entry|Exit)-script)$/;

interface Evidence {
  /** How many attributes and elements of each vendor the file uses. */
  readonly uses: Map<EngineName, number>;
  /** The vendors whose implementations, forms or mappings it uses. */
  readonly implementers: Set<EngineName>;
  readonly isDrawing: boolean;
}

/** Tells the engine of each `<process>` of a file. A choice by the user holds for all executable ones. */
export function engineDetector(root: XmlElement, choice?: EngineChoice): (process: XmlElement) => Engine {
  const platform = platformOf(root);
  const evidence = choice ? undefined : evidenceIn(root);
  const name = choice?.name ?? vendorBy(evidence as Evidence, platform?.name);
  if (name === "standard") return () => STANDARD_ENGINE;
  const version = choice?.version ?? (platform?.name === name ? platform.version : undefined);
  const engine: Engine = { name, version, profile: PROFILES[name], vendor: name };
  const drawing: Engine = { ...STANDARD_ENGINE, vendor: name };
  return ({ attributes }) =>
    !evidence?.isDrawing && (flagOf(attributes.isExecutable) ?? engine.profile.executableByDefault)
      ? engine
      : drawing;
}

/** The platform that the file names, unless all its tasks are implemented for another. */
function vendorBy({ uses, implementers }: Evidence, platform?: EngineName): EngineName {
  const isPlausible = (name: EngineName): boolean => implementers.size === 0 || implementers.has(name);
  if (platform && isPlausible(platform)) return platform;
  // A file moves from Camunda 7 to 8, and may keep attributes of the older one.
  if (implementers.has("camunda8")) return "camunda8";
  const byUse = [...uses].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  return byUse.find(isPlausible) ?? "standard";
}

function platformOf({ attributes }: XmlElement): EngineChoice | undefined {
  const key = Object.keys(attributes).find((name) => name.endsWith(":executionPlatform"));
  const name = key && PLATFORMS.find(([pattern]) => pattern.test(attributes[key] ?? ""))?.[1];
  if (!name) return undefined;
  return { name, version: /^\d+(\.\d+)*/.exec(attributes[`${key}Version`]?.trim() ?? "")?.[0] };
}

function vendorOf(namespace: string, prefix = ""): EngineName | undefined {
  const vendor = VENDORS.find(([pattern]) => pattern.test(namespace))?.[1];
  // Camunda used Activiti's namespace up to version 7.3.
  return vendor === "flowable" && /^(camunda|fox)$/.test(prefix) ? "camunda7" : vendor;
}

function evidenceIn(root: XmlElement): Evidence {
  const uses = new Map<EngineName, number>();
  const prefixes = new Map<string, EngineName | undefined>();
  const namespaces = new Map<string, EngineName | undefined>();
  const implementers = new Set<EngineName>();
  let hasCode = false;
  const use = (vendor: EngineName | undefined, name: string): void => {
    if (!vendor) return;
    uses.set(vendor, (uses.get(vendor) ?? 0) + 1);
    if (!implementers.has(vendor) && TECHNICAL.test(name)) implementers.add(vendor);
  };
  const queue = [root];
  for (const { name, namespace, attributes, children, text } of queue) {
    if (name === "BPMNDiagram" || name === "incoming" || name === "outgoing") continue;
    if (namespace !== root.namespace)
      use(
        cached(namespaces, namespace, () => vendorOf(namespace)),
        name,
      );
    else hasCode ||= name === "assignment" || (CODE.test(name) && text.trim() !== "");
    // A prefix may be declared after its first use in the same tag.
    const prefixed: string[] = [];
    for (const key in attributes) {
      if (!key.includes(":")) continue;
      const value = attributes[key] ?? "";
      if (key.startsWith("xmlns:")) {
        const prefix = key.slice("xmlns:".length);
        const vendor = vendorOf(value, prefix);
        prefixes.set(prefix, vendor);
        namespaces.set(value, vendor);
      } else if (value) prefixed.push(key);
    }
    for (const key of prefixed) {
      const colon = key.indexOf(":");
      use(prefixes.get(key.slice(0, colon)), key.slice(colon + 1));
    }
    for (const child of children) queue.push(child);
  }
  return { uses, implementers, isDrawing: !hasCode && implementers.size === 0 };
}
