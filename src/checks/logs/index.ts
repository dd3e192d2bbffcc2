import type { Check } from "../../model/check.js";
import { LOG_DEVIATION } from "./rules/log-deviation.js";
import { LOG_VIOLATION } from "./rules/log-violation.js";
import { LOGS } from "./settings.js";

/** The runner streams the logs, after the other checks. */
export const LOGS_CHECK: Check = { rules: [LOG_DEVIATION, LOG_VIOLATION], settings: [LOGS] };
