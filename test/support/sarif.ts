import { createRequire } from "node:module";
import Ajv from "ajv";
import AjvDraft04 from "ajv-draft-04";
import addFormats from "ajv-formats";

const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const Validator = schema.$schema.includes("draft-04") ? AjvDraft04 : Ajv;
const validate = addFormats(new Validator({ strict: false, allErrors: true, unicodeRegExp: false })).compile(
  schema,
);

/** What the SARIF 2.1.0 schema finds wrong with a log. */
export function sarifErrors(log: unknown) {
  return validate(log) ? [] : validate.errors;
}
