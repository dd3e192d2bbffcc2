import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { discover } from "../../src/runner/discover.js";
import { FileLists } from "../../src/runner/files/file-lists.js";
import { tempFolder } from "../support/cli.js";

const folderWith = (...paths: string[]) => tempFolder(Object.fromEntries(paths.map((path) => [path, ""])));
const found = async (cwd: string, ...paths: string[]) =>
  discover(paths, new FileLists(cwd)).targets.map(({ path }) => path);

test("a folder gives its models in any letter case, sorted, without node_modules", async () => {
  const models = [".a/b.tapn", "A.BPMN", "b.bpmn2", "c.bpmn20.xml", "d/e.Pnml", "f.pnmlx"];
  const cwd = folderWith(...models, "g.xml", "node_modules/h.bpmn", ".git/i.bpmn");
  expect(await found(cwd)).toEqual(models);
});

test("each .gitignore of the repository counts, above the folder and below it", async () => {
  const cwd = tempFolder({
    ".git/HEAD": "",
    ".gitignore": "build/\r\n*.old.bpmn\r\n",
    "m/.gitignore": "!keep.old.bpmn\n/here.bpmn",
    "m/keep.old.bpmn": "",
    "m/drop.old.bpmn": "",
    "m/here.bpmn": "",
    "m/sub/here.bpmn": "",
    "m/build/a.bpmn": "",
  });
  const kept = ["m/keep.old.bpmn", "m/sub/here.bpmn"];
  for (const path of [".", "m", "**/*.bpmn", "m/**", join(cwd, "m/**")])
    expect(await found(cwd, path), path).toEqual(kept);
  expect(await found(join(cwd, "m"))).toEqual(["keep.old.bpmn", "sub/here.bpmn"]);
  expect(await found(join(cwd, "m"), "*.bpmn")).toEqual(["keep.old.bpmn"]);
  expect(await found(cwd, "m/build", "m/here.bpmn")).toEqual(["m/build/a.bpmn", "m/here.bpmn"]);
  expect(await found(cwd, "m/build/*.bpmn")).toEqual(["m/build/a.bpmn"]);
});

test("a file named outright is taken whatever it is called, and once", async () => {
  const names = ["-a.bpmn", "[1] *(x).bpmn", "model.txt", "Änderung 1.bpmn"];
  const cwd = folderWith(...names, "1 y.bpmn");
  expect(await found(cwd, ...names, "./model.txt", join(cwd, "model.txt"))).toEqual(names);
});

test("a glob means models, unless it names another type", async () => {
  const cwd = folderWith("m/a.bpmn", "m/b.xml", "m/README.md", "m/sub/c.pnml");
  expect(await found(cwd, "m/*")).toEqual(["m/a.bpmn", "m/sub/c.pnml"]);
  expect(await found(cwd, "m/*.{xml,bpmn}")).toEqual(["m/a.bpmn", "m/b.xml"]);
  expect(await found(join(cwd, "m/sub"), "../*.xml")).toEqual(["../b.xml"]);
});

test("a glob may start in a folder with glob characters in its name", async () => {
  expect(await found(folderWith("v[1] (old)/a.bpmn"), "v[1] (old)/*.bpmn")).toEqual(["v[1] (old)/a.bpmn"]);
});

test("Windows separators are understood everywhere", async () => {
  const cwd = folderWith("m/sub/a.bpmn");
  for (const path of ["m\\sub\\a.bpmn", ".\\m\\", "m\\**\\*.bpmn"])
    expect(await found(cwd, path)).toEqual(["m/sub/a.bpmn"]);
});

test("links make no loop and no double", async () => {
  const cwd = folderWith("m/real.bpmn");
  symlinkSync("..", join(cwd, "m/up"));
  symlinkSync("m/real.bpmn", join(cwd, "alias.bpmn"));
  symlinkSync("m", join(cwd, "folder.bpmn"));
  expect(await found(cwd)).toEqual(["m/real.bpmn"]);
  expect(await found(cwd, "**/*.bpmn")).toEqual(["m/real.bpmn"]);
  expect(await found(cwd, "folder.bpmn")).toEqual(["folder.bpmn/real.bpmn"]);
});

test("nothing to check is an error", async () => {
  const cwd = folderWith("a.bpmn", "docs/a.md");
  await expect(found(cwd, "a.bpmn", "b.bpmn")).rejects.toThrow("b.bpmn: no such file or folder.");
  await expect(found(cwd, "a.bpmn", "b (1).bpmn")).rejects.toThrow("b (1).bpmn: no such file or folder.");
  await expect(found(cwd, "docs")).rejects.toThrow("No model file found in docs.");
  await expect(found(cwd, "*.pnml")).rejects.toThrow("No model file found in *.pnml.");
});
