import type { Check } from "../../model/check.js";

/** Who reads and writes each variable. */
export const VARIABLES_CHECK: Check = { rules: [] };
