import { withExample } from "../../model/config-example.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import * as callees from "../../formats/bpmn/inline-callees.js";
import { isBpmn } from "../../formats/bpmn/index.js";
import { isGateway, nodesIn } from "../../formats/bpmn/structure.js";
import type { ConfigText, ConfigValue, Setting } from "../../model/settings.js";
import { labelOf } from "../../xml/elements.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly tasks: readonly TaskSetting[];
  }
}

type Constant = string | number | boolean;

/** What the config says that a step does to the variables, and what it needs of them. */
export interface TaskDeclaration {
  /** The values that these variables have once it completes. */
  readonly sets: ReadonlyMap<string, Constant>;
  /** These can have any value once it completes. */
  readonly writes: readonly string[];
  /** Conditions that must be true whenever a case reaches it. */
  readonly requires: readonly ConfigText[];
  /** It has `sets` or `writes`, even an empty one: it writes nothing besides these and what the model shows. */
  readonly listsWrites: boolean;
}

export interface TaskSetting extends TaskDeclaration {
  /** An id, or the label of any number of steps. */
  readonly task: ConfigText;
}

const EXAMPLE = "{ sets: { approved: true }, writes: [amount], requires: checked }";
const NAME = { type: "string", minLength: 1 };
const NAMES = { anyOf: [NAME, { type: "array", items: NAME }] };

/** For each task, the last entry wins. */
export const TASKS: Setting<"tasks"> = {
  key: "tasks",
  schema: {
    description: "What each task does to the variables, and what it needs of them, by id or label.",
    type: ["object", "null"],
    additionalProperties: {
      type: "object",
      additionalProperties: false,
      minProperties: 1,
      properties: {
        sets: {
          description: "The values that variables have once the task completes.",
          type: "object",
          additionalProperties: { type: ["string", "number", "boolean"] },
        },
        writes: { description: "Variables that the task can give any value.", ...NAMES },
        requires: { description: "A condition that must be true when a case reaches the task.", ...NAMES },
      },
    },
  },
  example: "tasks: { Approve: { sets: { approved: true } } }",
  read: (value) =>
    withExample(`Approve: ${EXAMPLE}`, () =>
      value.entries().map(([task, declaration]) => taskOf(task, declaration)),
    ),
  declarations: (tasks) =>
    tasks.map(({ task: { text, at } }) => ({
      what: `task "${text}"`,
      at,
      isUsedIn: (file, settings, location) => {
        const processes = isBpmn(file) ? file.definitions.processes : [];
        if (stepsNamed(text, processes.flatMap(nodesIn)).length > 0) return true;
        return stepsNamed(text, callees.nodesWithCalls(processes, { settings, location })).length > 0;
      },
    })),
  merge: (values) => [...new Map(values.flat().map((each) => [each.task.text, each])).values()],
};

function taskOf(task: ConfigValue, declaration: ConfigValue): TaskSetting {
  const fields = declaration.fields(["sets", "writes", "requires"]);
  if (Object.keys(fields).length === 0)
    declaration.fail(`A task needs "sets", "writes" or "requires", as in ${EXAMPLE}.`);
  if (fields.sets?.isList)
    fields.sets.fail(`"sets" gives values, as in { approved: true }. For any value, use "writes".`);
  const sets = new Map(fields.sets?.entries().map(([name, value]) => [name.string(), value.scalar()]));
  const writes = oneOrMore(fields.writes).map((name) =>
    sets.has(name.string())
      ? name.fail(`"${name.string()}" is under both "sets" and "writes".`)
      : name.string(),
  );
  const requires = oneOrMore(fields.requires).map((condition) => condition.text());
  return { task: task.text(), sets, writes, requires, listsWrites: !!(fields.sets ?? fields.writes) };
}

function oneOrMore(value: ConfigValue | undefined): ConfigValue[] {
  return value?.isList ? value.list() : value ? [value] : [];
}

/** The activities and events that a name stands for: the one with this id, or else all with this label. */
export function stepsNamed(name: string, nodes: readonly FlowNode[]): FlowNode[] {
  const steps = nodes.filter((node) => !isGateway(node));
  const label = labelOf(name);
  const [identified, labelled] = [
    steps.filter((node) => node.id === name),
    steps.filter((node) => label !== undefined && node.label === label),
  ];
  return identified.every((node) => labelled.includes(node)) ? labelled : identified;
}

/** The declarations by node. A name that none of the nodes has is passed over: another process may have it. */
export function declarationsOf(
  settings: readonly TaskSetting[],
  nodes: readonly FlowNode[],
): ReadonlyMap<FlowNode, TaskDeclaration> {
  return new Map(
    settings.flatMap((setting) =>
      stepsNamed(setting.task.text, nodes).map((node) => [node, setting] as const),
    ),
  );
}

/** The variables that are only ever set to true or false. Each is false until something writes it. */
export function flagsOf(settings: readonly TaskSetting[]): Set<string> {
  const given = settings.flatMap(({ sets }) => [...sets]);
  const others = new Set(given.filter(([, value]) => typeof value !== "boolean").map(([name]) => name));
  return new Set(given.map(([name]) => name).filter((name) => !others.has(name)));
}
