import type { Check } from "../../model/check.js";

/** What a model names in other files. */
export const REFERENCES_CHECK: Check = { rules: [] };
