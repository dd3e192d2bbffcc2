import type { Check } from "../../model/check.js";
import { CALLS_SETTING, EXTERNAL_SETTING } from "./settings.js";

/** What a process names in other files: processes, decisions, forms and code. */
export const REFERENCES_CHECK: Check = { rules: [], settings: [EXTERNAL_SETTING, CALLS_SETTING] };
