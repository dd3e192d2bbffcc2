import type { Check } from "../../model/check.js";

/** What the engine refuses to deploy. */
export const DEPLOYMENT_CHECK: Check = { rules: [] };
