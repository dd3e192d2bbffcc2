import type { ConfigFiles, ConfigText, ConfigValue, Setting } from "../../model/settings.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly policies: readonly PolicySetting[];
  }
}

export interface PolicySetting {
  readonly name: string;
  /** `decl` is a whole `.decl` file: `formula` holds its content and points into that file. */
  readonly language: "declare" | "decl" | "ltl" | "ctl";
  readonly formula: ConfigText;
}

const LANGUAGES = ["declare", "decl", "ltl", "ctl"] as const;

const POLICY = {
  type: "object",
  additionalProperties: false,
  oneOf: [{ required: ["declare"] }, { required: ["decl"] }, { required: ["ltl"] }, { required: ["ctl"] }],
  properties: {
    name: { type: ["string", "number"], minLength: 1 },
    declare: {
      description: "A Declare constraint, such as Precedence[Approve, Ship].",
      type: "string",
      minLength: 1,
    },
    decl: { description: "The path of a .decl file, relative to this file.", type: "string", minLength: 1 },
    ltl: { description: "An LTL formula over completed runs.", type: "string", minLength: 1 },
    ctl: { description: "A CTL formula.", type: "string", minLength: 1 },
  },
};

/** The policies of all entries add up. */
export const POLICIES: Setting<"policies"> = {
  key: "policies",
  schema: { type: ["array", "null"], items: POLICY },
  read: (value, files) => value.list().map((policy) => policyOf(policy, files)),
  merge: (values) => values.flat(),
};

function policyOf(policy: ConfigValue, files: ConfigFiles): PolicySetting {
  const fields = policy.fields(["name", ...LANGUAGES]);
  const [language, second] = LANGUAGES.filter((key) => fields[key]);
  const body = fields[language];
  if (!body || second) policy.fail(`A policy needs exactly one of "declare", "decl", "ltl" and "ctl".`);
  const name = (fields.name ?? body).string().trim();
  return { name, language, formula: language === "decl" ? files.textOf(body) : body.text() };
}
