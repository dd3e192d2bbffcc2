import { createHash } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { runAction } from "../../support/action.js";
import { lintJson, runCli, tempFolder, writeFiles } from "../../support/cli.js";
import { commitAll, git } from "../../support/git.js";
import { bpmn } from "./support.js";

const ORDER = bpmn("start > Take > Approve > Ship > end");
const SKIPPING = bpmn("start > Take > xor1 > Approve > xor2 > Ship > end; xor1 > xor2");
const NOW_POSSIBLE = "Now possible: Take → Ship, without Approve.";
const GATE = { ".flowproof.yml": "rules: { behavior-change: error }" };

it("compares in a checkout below the workspace, and draws both versions in the job summary", () => {
  const workspace = tempFolder({ "models/order.bpmn": ORDER });
  commitAll(join(workspace, "models"));
  writeFiles(workspace, { "models/order.bpmn": SKIPPING });
  const { summary } = runAction(workspace, { base: "HEAD" });
  expect(summary).toMatch(
    /What changed in models\/order.bpmn[^]*\*\*Before\*\*[^]*\*\*After\*\*[^]*:::added/,
  );
  expect(summary).toMatch(/The new run, step by step[^]*2\. <span>Take/);
});

it("says what to do in a partial clone, fetches nothing, and fails a gate until that is done", () => {
  const origin = commitAll(tempFolder({ "order.bpmn": ORDER, ...GATE }));
  writeFiles(origin, { "order.bpmn": SKIPPING });
  git(commitAll(origin), "config", "uploadpack.allowFilter", "true");
  const cwd = tempFolder();
  git(cwd, "clone", "--quiet", "--filter=blob:none", pathToFileURL(origin).href, ".");
  const { status, stdout } = runCli(["--base", "HEAD^1"], { cwd });
  expect(status).toBe(1);
  const [, advice] = /partial clone.*first run git (diff --stat \w+)/.exec(stdout.replace(/\s+/g, " "))!;
  git(cwd, ...advice.split(" "));
  expect(runCli(["--base", "HEAD^1"], { cwd }).stdout).toContain(NOW_POSSIBLE);
});

it("reads an old version from Git LFS, or says how to fetch it", () => {
  const oid = createHash("sha256").update(ORDER).digest("hex");
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${ORDER.length}\n`;
  const cwd = commitAll(tempFolder({ "order.bpmn": pointer }));
  writeFiles(cwd, { "order.bpmn": SKIPPING });
  expect(lintJson(["--base", "HEAD"], { cwd }).notes).toEqual([
    expect.stringMatching(/not compared.*git lfs fetch origin/),
  ]);
  writeFiles(cwd, { [`.git/lfs/objects/${oid.slice(0, 2)}/${oid.slice(2, 4)}/${oid}`]: ORDER });
  expect(runCli(["--base", "HEAD"], { cwd }).stdout).toContain(NOW_POSSIBLE);
});

it("fails a gate for a base that git does not know, and for an unreadable old version", () => {
  const cwd = commitAll(tempFolder({ "order.bpmn": "<broken", ...GATE }));
  writeFiles(cwd, { "order.bpmn": ORDER });
  expect(runCli(["--base", "gone"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no such commit"),
  });
  expect(runCli(["--base", "HEAD"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("unreadable"),
  });
});

it("follows each version's own called process", () => {
  const caller = (chains: string) =>
    bpmn(chains)
      .replace(/<task id="Finish"/, '<callActivity calledElement="Q" id="Finish"')
      .replace(/(<callActivity.*?)<\/task>/, "$1</callActivity>");
  const callee = (chains: string) => bpmn(chains).replace('id="P"', 'id="Q"');
  const cwd = commitAll(
    tempFolder({
      "order.bpmn": caller("start > Take > Approve > Finish > end"),
      "q.bpmn": callee("start > Ship > end"),
    }),
  );
  const compared = () => lintJson(["--base", "HEAD", "order.bpmn"], { cwd });
  writeFiles(cwd, { "q.bpmn": callee("start > Approve > Ship > end") });
  expect(compared().notes).toEqual([expect.stringContaining("Not compared: 1 changed model file")]);
  writeFiles(cwd, { "order.bpmn": caller("start > Take > Finish > end") });
  expect(compared().notes).toEqual([
    "order.bpmn: behaviour unchanged since HEAD.",
    expect.stringContaining('Moved: "Approve"'),
  ]);
  writeFiles(cwd, { "q.bpmn": callee("start > Ship > Approve > end") });
  expect(compared().files[0].findings[0]).toMatchObject({
    element: "Finish",
    summary: "Now possible: Take → Ship → Approve, with Ship before Approve.",
  });
});

it("fails a gate when it cannot tell", () => {
  const cwd = commitAll(
    tempFolder({ "order.bpmn": ORDER.replace('targetRef="Ship"', 'targetRef="Gone"'), ...GATE }),
  );
  writeFiles(cwd, { "order.bpmn": ORDER });
  expect(lintJson(["--base", "HEAD"], { cwd }).files[0].findings).toMatchObject([
    { rule: "behavior-change", severity: "error", summary: expect.stringMatching(/^Cannot tell/) },
  ]);
});

it("sees an edit that git is told to overlook", () => {
  const cwd = commitAll(tempFolder({ "a.bpmn": ORDER, "b.bpmn": ORDER, "c.bpmn": ORDER }));
  git(cwd, "update-index", "--assume-unchanged", "a.bpmn", "c.bpmn");
  git(cwd, "update-index", "--skip-worktree", "b.bpmn");
  writeFiles(cwd, { "a.bpmn": SKIPPING, "b.bpmn": SKIPPING });
  const { files, notes = [] } = lintJson(["--base", "HEAD"], { cwd });
  expect([files.map(({ findings }) => findings.length), notes]).toEqual([[1, 1, 0], []]);
});

it("compares from a subfolder in the hook of a linked worktree, where git sets GIT_DIR", () => {
  const root = commitAll(tempFolder({ "models/order.bpmn": ORDER }));
  writeFiles(root, { "models/order.bpmn": SKIPPING });
  const options = { cwd: join(root, "models"), env: { GIT_DIR: join(root, ".git") } };
  expect(lintJson(["--base", "HEAD"], options).files[0].findings).toMatchObject([{ summary: NOW_POSSIBLE }]);
});
