import type { Check } from "../../model/check.js";
import { BUSY_LOOP } from "./rules/busy-loop.js";
import { INVALID_EXPRESSION } from "./rules/invalid-expression.js";

/** Conditions, timers, mappings and scripts that cannot work as written. */
export const EXPRESSIONS_CHECK: Check = { rules: [INVALID_EXPRESSION, BUSY_LOOP] };
