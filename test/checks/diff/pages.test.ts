import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, runCli, tempFolder, writeFiles } from "../../support/cli.js";
import { commitAll } from "../../support/git.js";

const EXAMPLES = join(ROOT, "fixtures", "rules", "behavior-change");

it("the manual shows what its commands print", () => {
  const page = readFileSync(join(ROOT, "docs", "diff.md"), "utf8");
  const examples = [...page.matchAll(/^```console\n\$ flowproof (.+)\n([^]*?)^```/gm)];
  expect(examples).toHaveLength(4);
  for (const [, command, stdout] of examples) {
    const status = stdout.includes("unchanged") ? 0 : 1;
    expect(runCli(command.split(" "), { cwd: EXAMPLES })).toEqual({ status, stdout, stderr: "" });
  }
});

it("the page of behavior-change shows what its models print", () => {
  const cwd = commitAll(tempFolder({ "order.bpmn": readFileSync(join(EXAMPLES, "old.bpmn")) }));
  writeFiles(cwd, { "order.bpmn": readFileSync(join(EXAMPLES, "new.bpmn")) });
  const page = readFileSync(join(ROOT, "docs", "rules", "behavior-change.md"), "utf8");
  expect(page).toContain(`\`\`\`text\n${runCli(["--base", "HEAD"], { cwd }).stdout}\`\`\``);
});
