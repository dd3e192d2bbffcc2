import type { Check } from "../../model/check.js";
import { BEHAVIOR_CHANGE } from "./rules/behavior-change.js";

/** It takes two versions of a file, so the runner calls `compareFiles` itself. */
export const DIFF: Check = {
  rules: [BEHAVIOR_CHANGE],
};
