import { readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { runAction } from "../../support/action.js";
import { lintJson, runCli, tempFolder, writeFiles } from "../../support/cli.js";
import { commitAll, git } from "../../support/git.js";
import { bpmn } from "./support.js";

const ORDER = bpmn("start > Take > Approve > Ship > end");
const SKIPPING = bpmn("start > Take > xor1 > Approve > xor2 > Ship > end; xor1 > xor2");
const CLAIM = bpmn("start > Assess > Pay > end");
const HIRING = bpmn("start > Interview > Hire > end");
const NOW_POSSIBLE = "Now possible: Take → Ship, without Approve.";

function compared(cwd: string, ref = "HEAD", ...args: string[]) {
  const { files, notes = [] } = lintJson([`--base=${ref}`, ...args], { cwd });
  const findings = files.flatMap(({ path, findings }) =>
    findings.map(({ summary }) => `${path}: ${summary}`),
  );
  return { findings, notes };
}

it("compares committed, staged and unsaved edits, from any folder, and skips the rest", () => {
  const names = ["a/committed.bpmn", "a/geprüft *[1].bpmn", "a/-staged.bpmn"];
  const cwd = commitAll(
    tempFolder(Object.fromEntries([...names, "a/same.bpmn"].map((name) => [name, ORDER]))),
  );
  expect(compared(cwd)).toEqual({
    findings: [],
    notes: ["No model file differs from HEAD: behaviour unchanged."],
  });
  writeFiles(cwd, { [names[0]]: SKIPPING });
  commitAll(cwd);
  writeFiles(cwd, { [names[2]]: SKIPPING });
  git(cwd, "add", "--all");
  writeFiles(cwd, { [names[1]]: SKIPPING });
  const expected = (prefix: string) =>
    names.map((name) => `${name.replace("a/", prefix)}: ${NOW_POSSIBLE}`).sort();
  expect(compared(cwd, "HEAD^1")).toEqual({ findings: expected("a/"), notes: [] });
  expect(compared(join(cwd, "a"), "HEAD^1")).toEqual({ findings: expected(""), notes: [] });
});

it("tells of new, deleted, renamed, tidied and mended files", () => {
  const cwd = commitAll(
    tempFolder({
      "claim.bpmn": CLAIM,
      "order.bpmn": ORDER,
      "tidy.bpmn": ORDER,
      "mended.bpmn": "",
      "gone.bpmn": HIRING,
    }),
  );
  renameSync(join(cwd, "claim.bpmn"), join(cwd, "claims.bpmn"));
  for (const name of ["order.bpmn", "gone.bpmn"]) rmSync(join(cwd, name));
  writeFiles(cwd, {
    "shop/order.bpmn": SKIPPING,
    "tidy.bpmn": bpmn("start > Take > catch1 > Approve > Ship > end").replaceAll("\n", "\r\n"),
    "mended.bpmn": CLAIM,
    "new.bpmn": bpmn("start > Plan > Build > end"),
  });
  const expected = {
    findings: [`shop/order.bpmn: ${NOW_POSSIBLE}`],
    notes: [
      "claims.bpmn: renamed from claim.bpmn.",
      "claims.bpmn: behaviour unchanged since HEAD.",
      "gone.bpmn: deleted since HEAD.",
      expect.stringMatching(/^mended.bpmn: Cannot tell what changed: the old version is unreadable/),
      "new.bpmn: new since HEAD, so there is no behaviour to compare it with.",
      "shop/order.bpmn: renamed from order.bpmn.",
      "tidy.bpmn: behaviour unchanged since HEAD.",
    ],
  };
  expect(compared(cwd)).toEqual(expected);
  git(cwd, "add", "--all");
  expect(compared(cwd)).toEqual(expected);
  expect(compared(cwd, "HEAD", "new.bpmn").notes).toEqual([expected.notes[2], expected.notes[4]]);
});

it("says what to set in a shallow checkout, and still lints", () => {
  const origin = commitAll(tempFolder({ "order.bpmn": ORDER }));
  writeFiles(origin, { "order.bpmn": SKIPPING });
  commitAll(origin);
  const [shallow, deeper] = ["1", "2"].map((depth) => {
    const folder = tempFolder();
    git(folder, "clone", "--quiet", "--depth", depth, pathToFileURL(origin).href, ".");
    return folder;
  });
  expect(runCli(["--base", "HEAD^1"], { cwd: shallow })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/is shallow.*fetch-depth: 0[^]*1 model sound/),
  });

  const { status, commands, summary } = runAction(deeper, { base: "HEAD^1" });
  expect(status).toBe(0);
  expect(commands).toEqual([expect.stringMatching(/^::notice .*file=order.bpmn.*Now possible: Take → Ship/)]);
  expect(summary).toContain("Take → Ship, without Approve");
  expect(runAction(shallow, { base: "HEAD^1" }).summary).toContain("shallow");
});

it.each([
  "--output=made",
  "-h",
  "HEAD; touch made",
  "$(touch made)",
  "HEAD..HEAD",
  "^HEAD",
  "HEAD:order.bpmn",
  "0".repeat(40),
])("takes the ref %s as a name that git does not know", (ref) => {
  const cwd = commitAll(tempFolder({ "order.bpmn": ORDER }));
  expect(compared(cwd, ref).notes).toEqual([expect.stringContaining(`"${ref}": git knows no such commit`)]);
  expect(readdirSync(cwd).sort()).toEqual([".git", "order.bpmn"]);
});

it("says so outside a repository, and for a file in another one", () => {
  expect(compared(tempFolder({ "order.bpmn": ORDER })).notes).toEqual([
    'No model was compared with the base "HEAD": this folder is not in a git repository.',
  ]);
  const cwd = commitAll(tempFolder({ "order.bpmn": ORDER }));
  writeFiles(cwd, { "vendor/claim.bpmn": CLAIM });
  commitAll(join(cwd, "vendor"));
  expect(compared(cwd, "HEAD", "vendor/claim.bpmn").notes).toEqual([
    "vendor/claim.bpmn: not compared, since it is not in this git repository. Run flowproof from the file's own repository.",
  ]);
});

it("does not hold the old version to policies about tasks that it lacks", () => {
  const cwd = commitAll(tempFolder({ "order.bpmn": bpmn("start > Take > Ship > end") }));
  const policy = "{ name: approve first, declare: 'Precedence[Approve, Ship]' }";
  writeFiles(cwd, {
    "order.bpmn": ORDER,
    ".flowproof.yml": `models: [{ files: order.bpmn, policies: [${policy}] }]`,
  });
  expect(compared(cwd).findings).toEqual([
    "order.bpmn: Now possible: Take → Approve → Ship, with Approve.",
    "order.bpmn: No longer possible: Take → Ship, without Approve.",
  ]);
});
