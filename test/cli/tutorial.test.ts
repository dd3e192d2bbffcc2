import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { runAction } from "../support/action.js";
import { CLI, ROOT, tempFolder } from "../support/cli.js";
import { followPage } from "../support/follow-page.js";
import { git } from "../support/git.js";

// npm is slow to start, so a link stands in for the install here. test/install follows the page with the real npm.
test("the tutorial leads from an empty folder to a green pull request", () => {
  const [cwd, remote, checkout] = [tempFolder(), tempFolder(), tempFolder()];
  git(remote, "init", "--quiet", "--bare", "--initial-branch=main");

  const exitCodes = followPage("tutorial.md", cwd, (command) =>
    command
      .replace("npm init --yes", "mkdir node_modules")
      .replace(/npm install .*FLOWPROOF/, `ln -s "${ROOT}" node_modules/flowproof`)
      .replace("npx flowproof", `"${process.execPath}" "${CLI}"`)
      .replace("URL", `"${remote}"`),
  );
  expect(exitCodes).toEqual([1, 1, 0, 1, 0, 0]);

  git(checkout, "clone", "--quiet", "--branch=mend-order", remote, ".");
  const workflow = parse(readFileSync(join(checkout, ".github/workflows/models.yml"), "utf8"));
  const action = runAction(checkout, workflow.jobs.flowproof.steps.at(-1).with);
  expect(action).toMatchObject({ status: 0, outputs: { errors: "0", warnings: "0" } });
  expect(action.summary).toMatch(/Verdict changed[^]*Now possible/);
});
