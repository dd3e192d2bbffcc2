import type { ConfigValue, Setting, VariableDomain } from "../../model/settings.js";
import { variableDeclarations } from "./declared-variables.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly variables: ReadonlyMap<string, VariableDomain>;
  }
}

const DOMAIN = {
  anyOf: [
    { type: "array", minItems: 1, items: { type: ["string", "number", "boolean"] } },
    {
      type: "object",
      additionalProperties: false,
      required: ["type"],
      properties: { type: { const: "integer" }, min: { type: "integer" }, max: { type: "integer" } },
    },
    {
      type: "object",
      additionalProperties: false,
      required: ["type"],
      properties: { type: { const: "number" }, min: { type: "number" }, max: { type: "number" } },
    },
    {
      type: "object",
      additionalProperties: false,
      required: ["type"],
      properties: { type: { enum: ["boolean", "string"] } },
    },
  ],
};

/** For each variable, the last entry wins. */
export const VARIABLES: Setting<"variables"> = {
  key: "variables",
  schema: {
    description: "The values that each variable can take.",
    type: ["object", "null"],
    additionalProperties: DOMAIN,
  },
  declarations: variableDeclarations,
  read: (value) => new Map(value.entries().map(([name, domain]) => [name.string(), domainOf(domain)])),
  merge: (values) => new Map(values.flatMap((variables) => [...variables])),
};

function domainOf(domain: ConfigValue): VariableDomain {
  if (domain.isList) {
    const values = domain.list().map((value) => value.scalar());
    return values.length > 0 ? { type: "enum", values } : domain.fail("A list of values must not be empty.");
  }
  const fields = domain.fields(["type", "min", "max"]);
  const type =
    fields.type?.oneOf(["integer", "number", "boolean", "string"], "type") ??
    domain.fail(`A variable needs a "type", or a list of its values.`);
  if (type === "boolean" || type === "string") {
    (fields.min ?? fields.max)?.fail(`A ${type} has no "min" or "max".`);
    return { type };
  }
  const [min, max] = [fields.min, fields.max].map((bound) =>
    type === "integer" ? bound?.integer() : bound?.number(),
  );
  if (min !== undefined && max !== undefined && min > max) domain.fail(`"min" is greater than "max".`);
  return { type, min, max };
}
