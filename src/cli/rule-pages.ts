import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RulePages } from "../report/rule-page.js";

/** The pages of docs/rules/, which the bundle script packs beside this code. */
export function loadRulePages(): RulePages {
  const pages = JSON.parse(readFileSync(join(import.meta.dirname, "rule-pages.json"), "utf8"));
  return (rule) => pages[rule] ?? "";
}
