import type { Check } from "../../model/check.js";

/** DMN decision tables. */
export const DECISIONS_CHECK: Check = { rules: [] };
