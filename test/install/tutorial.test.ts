import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, tempFolder } from "../support/cli.js";
import { followPage } from "../support/follow-page.js";
import { git } from "../support/git.js";

test("the tutorial works word for word with the packed package", () => {
  const [cwd, remote, packs] = [tempFolder(), tempFolder(), tempFolder()];
  git(remote, "init", "--quiet", "--bare");
  expect(run("npm", ["pack", "--pack-destination", packs]).status).toBe(0);
  const tarball = join(packs, readdirSync(packs)[0]);

  const exitCodes = followPage("tutorial.md", cwd, (command) =>
    command.replace("FLOWPROOF", `--offline "${tarball}"`).replace("URL", `"${remote}"`),
  );
  expect(exitCodes).toEqual([1, 1, 0, 1, 0, 0]);
});
