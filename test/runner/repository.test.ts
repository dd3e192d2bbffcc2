import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { NO_SETTINGS } from "../../src/checks/settings.js";
import { FileLists } from "../../src/runner/files/file-lists.js";
import { listWithGit } from "../../src/runner/files/git-files.js";
import { locator } from "../../src/runner/repository.js";
import { tempFolder } from "../support/cli.js";
import { commitAll } from "../support/git.js";

vi.mock("../../src/runner/files/git-files.js", { spy: true });

const repositoryAt = (root) =>
  locator({ lists: new FileLists(root), named: new Set(), settingsOf: () => NO_SETTINGS })(
    join(root, "a.bpmn"),
  ).repository;

test("git is asked once, and not before a check wants the files", () => {
  const repository = repositoryAt(commitAll(tempFolder({ "a.bpmn": "", "src/B.java": "" })));
  expect(listWithGit).toHaveBeenCalledTimes(0);
  expect([repository.files(/\.java$/), repository.files(/^a/)]).toEqual([["src/B.java"], ["a.bpmn"]]);
  expect(listWithGit).toHaveBeenCalledTimes(1);
});

test("only text inside the repository and within the limit is read", () => {
  const large = "x".repeat(5 * 1024 * 1024 + 1);
  const outer = tempFolder({
    "repo-other/A.java": "class A {}",
    "repo/B.java": "class B {}",
    "repo/wide.bpmn": Buffer.from("<definitions/>", "utf16le"),
    "repo/B.class": Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 61]),
    "repo/large.js": large,
    "repo/large.bpmn": large,
  });
  const root = join(outer, "repo");
  symlinkSync("../repo-other", join(root, "out"));
  symlinkSync("B.java", join(root, "In.java"));
  const readable = ["B.java", "In.java", "wide.bpmn", "large.bpmn"];
  const others = [
    "../repo-other/A.java",
    join(outer, "repo-other/A.java"),
    "out/A.java",
    "B.class",
    "large.js",
    ".",
  ];
  const repository = repositoryAt(root);
  expect([...readable, ...others].filter((path) => repository.read(path))).toEqual(readable);
});
