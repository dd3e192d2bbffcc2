import { RULE_IDS } from "../../checks/index.js";
import { ENTRY_SETTINGS, TOP_SETTINGS } from "../../checks/settings.js";
import { FILES_SCHEMA, type Setting } from "../../model/settings.js";

const SEVERITIES = ["off", "notice", "warning", "error"];

/** What flowproof.schema.json holds. */
export function configSchema(): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: ".flowproof.yml",
    type: ["object", "null"],
    additionalProperties: false,
    properties: {
      version: { description: "The version of this format.", const: 1 },
      exclude: {
        description: "Files that are not checked, as patterns relative to this file.",
        type: ["array", "null"],
        items: { type: "string", minLength: 1 },
      },
      rules: {
        description: "The severity of each rule.",
        type: ["object", "null"],
        additionalProperties: false,
        properties: Object.fromEntries(RULE_IDS.map((id) => [id, { $ref: "#/definitions/severity" }])),
      },
      ignore: {
        description: "Findings to leave out. An entry matches when all of its keys do.",
        type: ["array", "null"],
        items: {
          type: "object",
          additionalProperties: false,
          anyOf: [{ required: ["files"] }, { required: ["rule"] }, { required: ["element"] }],
          properties: {
            files: FILES_SCHEMA,
            rule: { enum: RULE_IDS },
            element: { description: "The id of the element.", type: ["string", "number"], minLength: 1 },
            reason: {
              description: "Why, for whoever reads this later.",
              type: ["string", "number"],
              minLength: 1,
            },
          },
        },
      },
      limits: {
        type: ["object", "null"],
        additionalProperties: false,
        properties: {
          states: { description: "The search budget for each model.", type: "integer", minimum: 1 },
        },
      },
      models: {
        description: "What the files do not say themselves.",
        type: ["array", "null"],
        items: {
          type: "object",
          additionalProperties: false,
          required: ["files"],
          properties: { files: FILES_SCHEMA, ...schemasOf(ENTRY_SETTINGS) },
        },
      },
      ...schemasOf(TOP_SETTINGS),
    },
    // The list is for completion in an editor.
    definitions: {
      severity: { anyOf: [{ enum: SEVERITIES }, { type: "string", pattern: anyCase(SEVERITIES) }] },
    },
  };
}

/** A pattern in JSON Schema takes no flags. */
function anyCase(words: readonly string[]): string {
  return `^(${words.join("|").replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`)})$`;
}

function schemasOf(settings: readonly Setting[]): Record<string, object> {
  return Object.fromEntries(settings.map(({ key, schema }) => [key, schema]));
}
