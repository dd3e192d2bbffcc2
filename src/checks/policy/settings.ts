import { withExample } from "../../model/config-example.js";
import * as optional from "./optional-names.js";
import type { Severity } from "../../model/report.js";
import type { ConfigFiles, ConfigPosition, ConfigText, ConfigValue, Setting } from "../../model/settings.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly policies: readonly PolicySetting[];
  }
}

interface Heading {
  readonly name: string;
  readonly severity?: Severity;
}

export interface FormulaSetting extends Heading {
  /** `decl` is a whole `.decl` file: `formula` holds its content and points into that file. */
  readonly language: "declare" | "decl" | "ltl" | "ctl";
  readonly formula: ConfigText;
}

/** Nobody may be able to do two of these steps. */
export interface SeparationSetting extends Heading {
  readonly language: "separate";
  readonly steps: readonly ConfigText[];
  readonly at: ConfigPosition;
}

/** The party that decides on these steps and variables must be able to bring every case to a good end. */
export interface ForceSetting extends Heading {
  readonly language: "force";
  readonly steps: readonly ConfigText[];
  readonly variables: readonly ConfigText[];
  /** If there are any, an end is good only after one of these steps. */
  readonly reach: readonly ConfigText[];
  readonly at: ConfigPosition;
}

export type PolicySetting = FormulaSetting | SeparationSetting | ForceSetting;

/** One way to write a policy. The name that `read` gives is used when the policy has none. */
interface Kind {
  readonly schema: object;
  read(body: ConfigValue, files: ConfigFiles): PolicySetting;
}

function formulaKind(language: FormulaSetting["language"], description: string): Kind {
  return {
    schema: { description, type: "string", minLength: 1 },
    read: (body, files) => ({
      name: body.string().trim(),
      language,
      formula: language === "decl" ? files.textOf(body) : body.text(),
    }),
  };
}

const FORCE_EXAMPLE = "force: { steps: [Verify, Make proposal], variables: [granted] }";

function namesSchema(description: string): object {
  const name = { type: ["string", "number"], minLength: 1 };
  return { description, anyOf: [name, { type: "array", items: name }] };
}

const KINDS: Record<PolicySetting["language"], Kind> = {
  declare: formulaKind("declare", "A Declare constraint, such as Precedence[Approve, Ship]."),
  decl: formulaKind("decl", "The path of a .decl file, relative to this file."),
  ltl: formulaKind("ltl", "An LTL formula over completed runs."),
  ctl: formulaKind("ctl", "A CTL formula."),
  separate: {
    schema: {
      description: "Steps of which no lane, assignee or candidate group may cover two.",
      type: "array",
      minItems: 2,
      items: { type: ["string", "number"], minLength: 1 },
    },
    read(body) {
      const steps = body.isList ? body.list().map((step) => step.text()) : [];
      const names = steps.map(({ text }) => text);
      if (names.length < 2 || new Set(names).size < names.length)
        body.fail(`"separate" takes two or more different steps, as in separate: [Request, Approve].`);
      return { name: `separate ${names.join(", ")}`, language: "separate", steps, at: body.at };
    },
  },
  force: {
    schema: {
      description: "A party that must be able to bring every case to a good end, whatever the others do.",
      type: "object",
      additionalProperties: false,
      minProperties: 1,
      properties: {
        steps: namesSchema("The tasks, events, gateways and lanes in which the party decides."),
        variables: namesSchema("The variables whose values the party picks."),
        reach: namesSchema("An end is good only after one of these steps. By default every end is."),
      },
    },
    read(body) {
      withExample(FORCE_EXAMPLE, () => body.entries());
      const fields = body.fields(["steps", "variables", "reach"]);
      const [steps, variables, reach] = [fields.steps, fields.variables, fields.reach].map((value) =>
        (value?.isList ? value.list() : value ? [value] : []).map((each) => each.text()),
      );
      const party = [...steps, ...variables].map(({ text }) => text);
      if (party.length === 0)
        body.fail(`"force" needs the steps or variables of a party, as in ${FORCE_EXAMPLE}.`);
      return { name: `force ${party.join(", ")}`, language: "force", steps, variables, reach, at: body.at };
    },
  },
};

const LANGUAGES = Object.keys(KINDS) as (keyof typeof KINDS)[];
const SEVERITIES = ["notice", "warning", "error"] as const;
const EXAMPLE = `{ name: approve first, declare: "Precedence[Approve, Ship]" }`;

const POLICY = {
  type: "object",
  additionalProperties: false,
  oneOf: LANGUAGES.map((language) => ({ required: [language] })),
  properties: {
    name: { type: ["string", "number"], minLength: 1 },
    severity: { description: "How grave it is to break this policy.", enum: SEVERITIES },
    ...Object.fromEntries(LANGUAGES.map((language) => [language, KINDS[language].schema])),
  },
};

/** The policies of all entries add up. */
export const POLICIES: Setting<"policies"> = {
  key: "policies",
  schema: { type: ["array", "null"], items: POLICY },
  example: `policies: [${EXAMPLE}]`,
  read: (value, files) =>
    withExample(`- ${EXAMPLE}`, () => value.list()).map((policy) => policyOf(policy, files)),
  declarations: (policies, written) =>
    written.list().map(({ at }, index) => ({
      what: `policy "${policies[index].name}"`,
      at,
      isUsedIn: (file, settings, location) =>
        !JSON.stringify(policies[index]).includes("?") ||
        optional.mayApply(policies[index], file, { settings, location }),
    })),
  merge: (values) => values.flat(),
};

function policyOf(policy: ConfigValue, files: ConfigFiles): PolicySetting {
  withExample(`- ${EXAMPLE}`, () => policy.entries());
  const fields = policy.fields(["name", "severity", ...LANGUAGES]);
  const [language, second] = LANGUAGES.filter((key) => fields[key]);
  const body = fields[language];
  if (!body || second)
    policy.fail(
      `A policy needs exactly one of ${LANGUAGES.map((key) => `"${key}"`).join(", ")}, as in ${EXAMPLE}.`,
    );
  const setting = KINDS[language].read(body, files);
  const written = fields.severity?.string().toLowerCase();
  const severity =
    SEVERITIES.find((each) => each === written) ?? fields.severity?.oneOf(SEVERITIES, "severity");
  return { ...setting, name: fields.name?.string().trim() ?? setting.name, ...(severity && { severity }) };
}
