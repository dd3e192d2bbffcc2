import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { DIST, ROOT, write } from "./files.mjs";

export function writeRulePages() {
  const folder = join(ROOT, "docs", "rules");
  const pages = (existsSync(folder) ? readdirSync(folder) : [])
    .sort()
    .map((name) => [basename(name, ".md"), readFileSync(join(folder, name), "utf8")]);
  write(join(DIST, "rule-pages.json"), `${JSON.stringify(Object.fromEntries(pages), null, 2)}\n`);
}
