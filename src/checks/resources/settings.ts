import { withExample } from "../../model/config-example.js";
import type { ConfigText, ConfigValue, Setting } from "../../model/settings.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly resources: readonly ResourceSetting[];
  }
}

/** A step that is listed twice takes or gives two units. */
export interface ResourceSetting {
  readonly name: ConfigText;
  readonly count: number;
  readonly take: readonly ConfigText[];
  readonly give: readonly ConfigText[];
}

const MOST_UNITS = 1_000_000;
const EXAMPLE = "bay: { count: 2, take: [Admit], give: [Release] }";
const STEP = { type: ["string", "number"], minLength: 1 };
const STEPS = { anyOf: [STEP, { type: "array", minItems: 1, items: STEP }] };

/** For each resource, the last entry wins. */
export const RESOURCES: Setting<"resources"> = {
  key: "resources",
  example: `resources: { ${EXAMPLE} }`,
  schema: {
    description: "What all cases of a process share, and the steps that take and give back one unit of it.",
    type: ["object", "null"],
    additionalProperties: {
      type: "object",
      additionalProperties: false,
      required: ["count", "take", "give"],
      properties: { count: { type: "integer", minimum: 1, maximum: MOST_UNITS }, take: STEPS, give: STEPS },
    },
  },
  read: (value) =>
    withExample(EXAMPLE, () => value.entries().map(([name, resource]) => resourceOf(name, resource))),
  declarations: (resources) =>
    resources.map(({ name: { text, at } }) => ({
      what: `resource "${text}"`,
      at,
      isUsedIn: ({ format }) => format.id === "bpmn",
    })),
  merge: (values) => [...new Map(values.flat().map((resource) => [resource.name.text, resource])).values()],
};

function resourceOf(name: ConfigValue, resource: ConfigValue): ResourceSetting {
  const { count, take, give } = resource.fields(["count", "take", "give"]);
  const [takers, givers] = [take, give].map((steps) =>
    (steps?.isList ? steps.list() : steps ? [steps] : []).map((step) => step.text()),
  );
  if (!count || takers.length === 0 || givers.length === 0)
    resource.fail(`A resource needs "count", "take" and "give", as in ${EXAMPLE}.`);
  if (count.integer() < 1 || count.integer() > MOST_UNITS)
    count.fail(`"count" must be from 1 to ${MOST_UNITS}.`);
  return { name: name.text(), count: count.integer(), take: takers, give: givers };
}
