import { RULES } from "../checks/index.js";

const CATEGORIES = { error: "error", warning: "warn", notice: "info" } as const;

/** bpmnlint's config with each rule at its own severity. A rule that needs other files finds nothing. */
export const RECOMMENDED = {
  rules: Object.fromEntries(RULES.map(({ id, severity }) => [`flowproof/${id}`, CATEGORIES[severity]])),
};
