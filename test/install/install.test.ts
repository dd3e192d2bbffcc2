import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, run, tempFolder, writeFiles } from "../support/cli.js";
import { commitAll, git } from "../support/git.js";
import { DEADLOCK, SOUND } from "../support/models.js";

/** The working tree as a repository of its own, without node_modules, as a user would fetch it. */
function published() {
  const folder = tempFolder();
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !/^(\.git|node_modules)$/.test(basename(path)) });
  return commitAll(folder);
}

/** Installs offline, which shows that the package needs nothing else, and uses all that it ships. */
function installAndUse(...spec: string[]) {
  const cwd = tempFolder({ "package.json": `{ "type": "module" }`, "order.bpmn": DEADLOCK });
  const install = run("npm", ["install", "--offline", "--no-audit", "--no-fund", ...spec], { cwd });
  expect(install.status, install.stderr).toBe(0);
  expect(readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "flowproof",
  ]);

  const flowproof = (...args: string[]) => run(join(cwd, "node_modules/.bin/flowproof"), args, { cwd });
  expect(flowproof()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^order\.bpmn:8:5 +error/) });
  expect(flowproof("explain", "unused-ignore").stdout).toContain("How to fix it");
  expect(flowproof("--format", "html").stdout).toMatch(/^<!doctype html>/);
  return cwd;
}

test("from npm pack: the command, the library with its types, the schema and the licences", () => {
  const packs = tempFolder();
  expect(run("npm", ["pack", "--pack-destination", packs]).status).toBe(0);
  const cwd = installAndUse(join(packs, readdirSync(packs)[0]));

  writeFiles(cwd, {
    "use.ts": `import { lint, type Verdict } from "flowproof";
      const verdict: Verdict = (await lint("order.bpmn")).files[0].models[0].verdict;
      // @ts-expect-error The options are typed.
      export const wrong = () => lint([], { maxStates: "many" });
      console.log(verdict);`,
  });
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.ts"];
  expect(run(process.execPath, tsc, { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(run(process.execPath, ["use.js"], { cwd }).stdout).toBe("unsound\n");

  const shipped = (path: string) => readFileSync(join(cwd, "node_modules/flowproof", path), "utf8");
  expect(JSON.parse(shipped("flowproof.schema.json")).title).toBe(".flowproof.yml");
  for (const name of ["bpmn-js", "globby", "yaml", "@actions/core"])
    expect(shipped("dist/licenses.txt")).toMatch(new RegExp(`^${name} \\d`, "m"));
});

test("from a git URL", () => {
  installAndUse("--allow-git=root", `git+${pathToFileURL(published())}`);
});

test("through pre-commit try-repo", () => {
  const cwd = tempFolder({ "-good one.BPMN": SOUND, "models/order.bpmn": DEADLOCK, "notes.xml": "<notes/>" });
  git(cwd, "init", "--quiet");
  git(cwd, "add", "--all");
  const source = published();
  const tryRepo = () =>
    run("pre-commit", ["try-repo", source], { cwd, env: { PRE_COMMIT_HOME: tempFolder() } });

  const failed = tryRepo();
  expect(failed.stdout).toContain("models/order.bpmn:8:5  error  deadlock");
  expect(failed.stdout).toContain("1 error in 2 files");
  expect(failed.status).toBe(1);

  writeFiles(cwd, { "models/order.bpmn": SOUND });
  git(cwd, "add", "--all");
  expect(tryRepo()).toMatchObject({ status: 0, stdout: expect.stringContaining("No findings in 2 files") });

  commitAll(cwd);
  writeFiles(cwd, { ".flowproof.yml": "models: [{ files: oder.bpmn }]" });
  git(cwd, "add", "--all");
  expect(tryRepo().stdout).toContain("1 warning in 3 files");
});
