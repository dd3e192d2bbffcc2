import { readFileSync } from "node:fs";
import type { RulePages } from "../report/rule-page.js";
import { RULES } from "../rules/catalog.js";

/** The pages of docs/rules/, which the bundle script packs beside this code. */
export function loadRulePages(): RulePages {
  const pages = JSON.parse(readFileSync(new URL("rule-pages.json", import.meta.url), "utf8"));
  return (rule) => pages[rule] ?? `# ${rule}\n\n${RULES[rule].description}\n`;
}
