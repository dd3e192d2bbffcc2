import { isProcess } from "../../formats/bpmn/index.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import type { ModelFile } from "../../model/format.js";
import type { ConfigText, ConfigValue, Setting } from "../../model/settings.js";
import * as references from "./references.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    /** Ids, in which "*" stands for any text. */
    readonly external: readonly string[];
    readonly calls: readonly CallSetting[];
  }
}

export interface CallSetting {
  /** The id or label of a call activity. */
  readonly activity: ConfigText;
  readonly candidates: readonly string[];
}

const IDS = {
  anyOf: [
    { type: "string", minLength: 1 },
    { type: "array", items: { type: "string", minLength: 1 } },
  ],
};

export const EXTERNAL_SETTING: Setting<"external"> = {
  key: "external",
  where: "top",
  schema: {
    description:
      "The ids of processes, decisions and forms that are deployed from elsewhere. * stands for any text.",
    ...IDS,
  },
  read: idsOf,
  declarations: (_, written) =>
    (written.isList ? written.list() : [written]).map((id) => ({
      what: `external id "${id.string()}"`,
      at: id.at,
      isUsedIn: (file, settings) =>
        nodesOf(file)
          .flatMap((node) => references.referencesOf(node, settings))
          .some((reference) => isExternal(reference.id.trim(), [id.string()])),
    })),
  merge: (values) => values.flat(),
};

/** For each activity, the last entry wins. */
export const CALLS_SETTING: Setting<"calls"> = {
  key: "calls",
  schema: {
    description:
      "For a call activity that calls by an expression, by id or label: the processes that it may call.",
    type: ["object", "null"],
    additionalProperties: IDS,
  },
  read: (value) =>
    value.entries().map(([activity, ids]) => {
      const candidates = idsOf(ids);
      if (candidates.length === 0) ids.fail("A call needs at least one process id.");
      return { activity: activity.text(), candidates };
    }),
  declarations: (calls) =>
    calls.map(({ activity: { text, at } }) => ({
      what: `call by expression "${text}"`,
      at,
      isUsedIn: (file) =>
        nodesOf(file).some(
          (node) =>
            node.kind === "callActivity" && !node.calledElement && [node.id, node.label].includes(text),
        ),
    })),
  merge: (values) => [...new Map(values.flat().map((call) => [call.activity.text, call])).values()],
};

function nodesOf({ models }: ModelFile): FlowNode[] {
  return models.filter(isProcess).flatMap(({ process }) => nodesIn(process));
}

function idsOf(value: ConfigValue): string[] {
  return (value.isList ? value.list() : [value]).map((id) => id.string());
}

export function isExternal(id: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => {
    const [first, ...parts] = pattern.split("*");
    const last = parts.pop();
    if (last === undefined) return id === first;
    let end = id.startsWith(first) ? first.length : Infinity;
    for (const part of parts) end = id.includes(part, end) ? id.indexOf(part, end) + part.length : Infinity;
    return id.endsWith(last) && end <= id.length - last.length;
  });
}
