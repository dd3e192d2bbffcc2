import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { MODEL_NAME } from "../../src/formats/index.js";
import { lintJson, ROOT, runCli, tempFolder, writeFiles } from "../support/cli.js";
import { commitAll, git } from "../support/git.js";
import { DEADLOCK, definitions, flows, SOUND } from "../support/models.js";

const sound = (...paths) => Object.fromEntries(paths.map((path) => [path, SOUND]));
const pathsOf = (report) => report.files.map(({ path }) => path);
const found = (cwd, ...args) => pathsOf(lintJson(args, { cwd }));

const calling = (id, callee) =>
  definitions(id, [
    `<startEvent id="Start"/><callActivity id="Call" calledElement="${callee}"/><endEvent id="End"/>`,
    ...flows("Start Call End"),
  ]);
const failing = (id) =>
  definitions(id, [
    `<startEvent id="Start"/><exclusiveGateway id="Paid"/><endEvent id="End"/>`,
    `<endEvent id="Failed"><errorEventDefinition/></endEvent>`,
    ...flows("Start Paid End", "Paid Failed"),
  ]);

describe("in a git repository", () => {
  test("the files are those that git lists", () => {
    const cwd = commitAll(tempFolder(sound("gen/tracked.bpmn", "deleted.bpmn")));
    rmSync(join(cwd, "deleted.bpmn"));
    writeFiles(cwd, {
      ".gitignore": "gen/\nv[!a].bpmn\nbuild\n",
      "m/.gitignore": "!build\n",
      ...sound("gen/new.bpmn", "va.bpmn", "vb.bpmn", "m/build/é\nx.bpmn", "node_modules/n.bpmn"),
    });
    const listed = ["gen/tracked.bpmn", "m/build/é\nx.bpmn", "va.bpmn"];
    expect(found(cwd)).toEqual(listed);
    expect(found(cwd, "**/*a*.bpmn", "m")).toEqual(listed);
    expect(found(cwd, "gen")).toEqual(["gen/new.bpmn", "gen/tracked.bpmn"]);
  });

  test("submodules are searched, and what the checkout lacks is named and keeps its baseline", () => {
    const cwd = tempFolder({ "a/a.bpmn": DEADLOCK, "b/b.bpmn": DEADLOCK, "a/sub/s.bpmn": DEADLOCK });
    commitAll(join(cwd, "a/sub"));
    commitAll(cwd);
    const update = ["--baseline", "baseline.json", "--update-baseline"];
    // A hook runs with the index of the outer repository named in its environment.
    const env = { GIT_INDEX_FILE: join(cwd, ".git/index"), GIT_DIR: join(cwd, ".git") };
    expect(pathsOf(lintJson(update, { cwd, env }))).toEqual(["a/a.bpmn", "a/sub/s.bpmn", "b/b.bpmn"]);
    const baseline = readFileSync(join(cwd, "baseline.json"), "utf8");

    git(cwd, "sparse-checkout", "set", "a");
    rmSync(join(cwd, "a/sub"), { recursive: true });
    mkdirSync(join(cwd, "a/sub"));
    writeFiles(cwd, { ".flowproof.yml": "models: [{ files: [b/b.bpmn, a/sub/s.bpmn] }]" });
    const report = lintJson(update, { cwd });
    expect(pathsOf(report)).toEqual(["a/a.bpmn"]);
    expect(report.notes.slice(0, 2)).toEqual([
      "Not checked: 1 file outside the sparse checkout.",
      "a/sub: not checked, since this submodule is not checked out.",
    ]);
    expect(readFileSync(join(cwd, "baseline.json"), "utf8")).toBe(baseline);
  });

  test("a folder is searched without git when there is none, and one file needs none", () => {
    const cwd = commitAll(tempFolder(sound("a.bpmn")));
    const options = { cwd, env: { PATH: "" } };
    expect(lintJson([], options)).toMatchObject({
      files: [{ path: "a.bpmn" }],
      notes: [expect.stringContaining("Git could not list the files (git is not installed)")],
    });
    expect(lintJson(["a.bpmn"], options).notes).toBeUndefined();
  });

  test("a link that leaves it is neither checked nor looked into", () => {
    const outer = tempFolder({ "pay.bpmn": failing("Pay"), "repo/order.bpmn": calling("Order", "Pay") });
    const cwd = join(outer, "repo");
    symlinkSync("../pay.bpmn", join(cwd, "link.bpmn"));
    const report = lintJson([], { cwd: commitAll(cwd) });
    expect(pathsOf(report)).toEqual(["order.bpmn"]);
    expect(report.files[0].findings.map(({ rule }) => rule)).not.toContain("uncaught-error");
    expect(report.notes).toEqual(["link.bpmn: not checked, since it is a link that leaves the repository."]);
  });

  test("SARIF, GitLab and GitHub paths start at its root", () => {
    const workspace = tempFolder({ "checkout/models/a.bpmn": DEADLOCK });
    commitAll(join(workspace, "checkout"));
    const output = (format, cwd) =>
      runCli(["--format", format], { cwd: join(workspace, cwd), env: { GITHUB_WORKSPACE: workspace } })
        .stdout;
    expect(output("sarif", "checkout/models")).toContain(`"uri": "models/a.bpmn"`);
    expect(JSON.parse(output("gitlab", "checkout/models"))[0].location.path).toBe("models/a.bpmn");
    expect(output("github", ".")).toContain("file=models/a.bpmn,");
  });
});

test("a glob that matches nothing is reported, and one with ! excludes", () => {
  const cwd = tempFolder(sound("m/a.bpmn", "m/old/b.bpmn", "m/old/c.bpmn"));
  const report = lintJson(["m", "!m/old/**", "m/old/c.bpmn", "modles/*.bpmn"], { cwd });
  expect(pathsOf(report)).toEqual(["m/a.bpmn", "m/old/c.bpmn"]);
  expect(report.notes).toEqual(["No model file found in modles/*.bpmn."]);
  expect(found(cwd, "!old")).toEqual(["m/a.bpmn"]);
});

test("a folder gives its broken forms, and not those of other tools", () => {
  const cwd = tempFolder({ ...sound("a.bpmn"), "cut.form": `{ "components": [`, "Dialog.form": "<form/>" });
  expect(lintJson([], { cwd }).files.slice(1)).toMatchObject([
    {
      path: "cut.form",
      findings: [{ rule: "unreadable-file", summary: expect.stringContaining("form is not valid JSON") }],
    },
  ]);
});

describe("the hook", () => {
  const [hook] = parse(readFileSync(join(ROOT, ".pre-commit-hooks.yaml"), "utf8"));
  const flags = hook.entry.split(" ").slice(1);

  test("takes each name of a model, and forms and the config", () => {
    const pattern = new RegExp(hook.files.replace("(?i)", ""), "i");
    // Every ending that the words of the two patterns can make.
    const words = `${MODEL_NAME.source} ${hook.files}`.replaceAll("\\d", "1").match(/\w+/g);
    const stems = words.flatMap((word) => [word, word.slice(0, -1), `${word}11`]);
    const names = stems.flatMap((stem) => [`a.${stem}`, `a.${stem}.xml`, `A.${stem.toUpperCase()}`]);
    const models = names.filter((name) => MODEL_NAME.test(name));
    expect(new Set(models).size).toBeGreaterThan(12);
    expect(models.filter((name) => !pattern.test(name))).toEqual([]);
    const others = names.filter((name) => pattern.test(name) && !MODEL_NAME.test(name));
    expect(others.filter((name) => !/\.(form|decl)$/i.test(name))).toEqual([]);
    for (const name of ["a.form", "a.epml", "a.decl", ".flowproof.yml", "m/.flowproof.yaml"])
      expect(name).toMatch(pattern);
  });

  test("checks the callers of a staged process as a full run does, also after its id changed", () => {
    const cwd = commitAll(
      tempFolder({
        "pay.bpmn": failing("Pay"),
        "a/order.bpmn": calling("Order1", "Pay"),
        "b/shop.bpmn": calling("Shop", "Order1"),
        ...sound("other.bpmn"),
      }),
    );
    const affected = ["a/order.bpmn", "b/shop.bpmn", "pay.bpmn"];
    const all = lintJson([], { cwd }).files.filter(({ path }) => affected.includes(path));
    expect(all.flatMap(({ findings }) => findings)).not.toEqual([]);
    expect(lintJson([...flags, "pay.bpmn"], { cwd }).files).toEqual(all);
    expect(lintJson(["b/shop.bpmn"], { cwd }).files).toEqual([all[1]]);
    writeFiles(cwd, { "pay.bpmn": failing("Payment"), ...sound("new.bpmn") });
    const staged = ["new.bpmn", "other.bpmn", "pay.bpmn"];
    expect(found(cwd, ...flags, ...staged)).toEqual(["a/order.bpmn", "b/shop.bpmn", ...staged]);
  });

  test("an id with an escape in it leads to its own callee, and to no other", () => {
    const cwd = tempFolder({
      "pay.bpmn": failing("Pr&#252;fung"),
      "order.bpmn": calling("Order1", "Pr&#xfc;fung"),
      "computed.bpmn": calling("Computed", "${next(&quot;a&quot;)}"),
      ...sound("other.bpmn"),
    });
    expect(found(cwd, ...flags, "pay.bpmn")).toEqual(["order.bpmn", "pay.bpmn"]);
    expect(found(cwd, ...flags, "other.bpmn")).toEqual(["other.bpmn"]);
  });

  test("checks the models of a staged config, and fixes none of them", () => {
    const cwd = tempFolder({
      ".flowproof.yml": "",
      "a.bpmn": DEADLOCK,
      "m/.flowproof.yml": "",
      "e/.flowproof.yml": "",
    });
    writeFiles(cwd, sound("m/b.bpmn"));
    expect(found(cwd, ...flags, "--fix", ".flowproof.yml")).toEqual(["a.bpmn"]);
    expect(readFileSync(join(cwd, "a.bpmn"), "utf8")).toBe(DEADLOCK);
    expect(runCli([...flags, "e/.flowproof.yml"], { cwd }).status).toBe(0);
    writeFiles(cwd, { "e/.flowproof.yml": "rulez:" });
    expect(runCli([...flags, "e/.flowproof.yml"], { cwd }).status).toBe(2);
  });
});
