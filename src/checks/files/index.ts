import type { Check } from "../../model/check.js";
import { UNREADABLE_FILE } from "./rules/unreadable-file.js";
import { UNUSED_CONFIG } from "./rules/unused-config.js";
import { UNUSED_IGNORE } from "./rules/unused-ignore.js";

/** What the runner finds about a file or a config as a whole. */
export const FILES: Check = {
  rules: [UNREADABLE_FILE, UNUSED_IGNORE, UNUSED_CONFIG],
};
