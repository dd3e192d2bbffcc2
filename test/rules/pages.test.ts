import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { RULE_IDS } from "../../src/checks/index.js";
import { ROOT, runCli } from "../support/cli.js";
import { lint } from "../../src/index.js";

// A change in behaviour takes two versions and no broken model; test/checks/diff runs that page.
const RULES_OF_ONE_MODEL = RULE_IDS.filter((rule) => rule !== "behavior-change");

describe.each(RULES_OF_ONE_MODEL)("the page of %s", (rule) => {
  const cwd = join(ROOT, "fixtures", "rules", rule);
  const model = (name) => readdirSync(cwd).find((file) => file.startsWith(`${name}.`));

  it("shows what its broken model prints", () => {
    const page = readFileSync(join(ROOT, "docs", "rules", `${rule}.md`), "utf8");
    const { stdout } = runCli([model("broken")], { cwd });
    expect(stdout).toMatch(new RegExp(`(error|warning|notice)  ${rule}\n`));
    expect(page).toContain(`\`\`\`text\n${stdout}\`\`\``);
  });

  it("has a fixed model that is sound, clean and drawn", async () => {
    const [{ models, findings }] = (await lint(model("fixed"), { cwd })).files;
    expect(findings).toEqual([]);
    expect(new Set(models.map(({ verdict }) => verdict))).toEqual(new Set(["sound"]));
    expect(readFileSync(join(cwd, model("fixed")), "utf8")).toMatch(
      /BPMNShape|<position|positionX|<decisionTable/,
    );
  });
});
