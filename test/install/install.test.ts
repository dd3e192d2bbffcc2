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

function packed() {
  const packs = tempFolder();
  expect(run("npm", ["pack", "--pack-destination", packs]).status).toBe(0);
  return join(packs, readdirSync(packs)[0]);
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
  const cwd = installAndUse(packed());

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

test.each([
  ["a tarball", () => `file:${packed()}`],
  ["a git URL", () => `git+${pathToFileURL(published())}`],
])("as a bpmnlint plugin from %s, as the editor page says", (_, source) => {
  const page = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
  const cwd = tempFolder({
    "package.json": "{}",
    ".bpmnlintrc": /```json\n([^`]*)```/.exec(page)[1],
    "order.bpmn": readFileSync(join(ROOT, "examples/order.bpmn")),
    "use.ts": `import { lintSource, type Report } from "bpmnlint-plugin-flowproof/browser";
      export const report: Report = lintSource({ $type: "bpmn:Definitions" });`,
  });
  const spec = `bpmnlint-plugin-flowproof@${source()}`;
  const install = run("npm", ["install", "--offline", "--no-audit", "--no-fund", "--allow-git=root", spec], {
    cwd,
  });
  expect(install.status, install.stderr).toBe(0);
  const bpmnlint = run(
    process.execPath,
    [join(ROOT, "node_modules/bpmnlint/bin/bpmnlint.js"), "order.bpmn"],
    { cwd },
  );
  expect(bpmnlint).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Join +error .* flowproof\/deadlock/),
  });
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "use.ts",
  ];
  expect(run(process.execPath, tsc, { cwd })).toMatchObject({ status: 0, stdout: "" });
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
