import type { Check } from "../../model/check.js";
import { TASKS } from "../data/tasks.js";
import * as policies from "./check-policies.js";
import { POLICIES } from "./settings.js";
import { CONFLICTING_POLICIES } from "./rules/conflicting-policies.js";
import { POLICY_VIOLATION } from "./rules/policy-violation.js";
import { VACUOUS_POLICY } from "./rules/vacuous-policy.js";

/** The policies of the config, and what its `tasks` require. */
export const POLICY: Check = {
  rules: [POLICY_VIOLATION, VACUOUS_POLICY, CONFLICTING_POLICIES],
  settings: [POLICIES, TASKS],

  run(checking) {
    const { settings } = checking.context;
    if (settings.policies.length > 0 || settings.tasks.length > 0) policies.checkPolicies(checking);
  },
};
