import type { Check } from "../../model/check.js";

/** Conditions, timers, mappings and scripts that cannot work as written. */
export const EXPRESSIONS_CHECK: Check = { rules: [] };
