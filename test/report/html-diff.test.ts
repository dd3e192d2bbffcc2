import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { bpmn, pnml } from "../checks/diff/support.js";
import { CHROMIUM, drawn, openPage } from "../support/browser.js";
import { runCli, tempFolder, writeFiles } from "../support/cli.js";
import { commitAll } from "../support/git.js";

async function marked(page: Page, version: "old" | "new", kind: string) {
  await drawn(page);
  const marks = page.locator(`[data-version="${version}"] :is(rect, polygon).mark.${kind}`);
  return marks.evaluateAll((all) => all.map(({ dataset }) => dataset.id));
}

describe.skipIf(!CHROMIUM)("a comparison in a browser", () => {
  test("marks both versions, and steps through the new run in one and the lost run in the other", async () => {
    const cwd = tempFolder({
      "old.bpmn": bpmn("start > Take > Approve > Ship > end"),
      "new.bpmn": bpmn("start > Take > Ship > Bill > end").replace(
        'id="Take"',
        'id="Take" owner="&lt;img src=x&gt;"',
      ),
    });
    expect(
      runCli(["diff", "old.bpmn", "new.bpmn", "--format", "html", "--output", "diff.html"], { cwd }).status,
    ).toBe(1);
    const page = await openPage(join(cwd, "diff.html"));
    expect(await page.textContent("header")).toContain("behaviour changed");
    expect(await marked(page, "old", "removed")).toEqual(["Approve"]);
    expect(await marked(page, "new", "added")).toEqual(["Bill"]);
    expect(await marked(page, "new", "changed")).toEqual(["Take"]);

    const stepThrice = async () => {
      for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
      return [await marked(page, "old", "current"), await marked(page, "new", "current")];
    };
    expect(await stepThrice()).toEqual([[], ["Ship"]]);
    await page.keyboard.press("ArrowDown");
    expect(await page.textContent(".player")).toContain("Lost run");
    expect(await stepThrice()).toEqual([["Approve"], []]);
    await page.keyboard.press("ArrowDown");
    expect(await page.textContent("h2")).toBe('Setting added: owner of "Take" is `<img src=x>`.');
  });

  test("under --base shows both versions of a changed net, and one of a model with its coverage", async () => {
    const cwd = commitAll(
      tempFolder({
        "a.pnml": pnml(["A: i > p", "B: p > o"]),
        "b.bpmn": bpmn("start > Take > Ship > end"),
        ".flowproof.yml":
          "models: [{ files: b.bpmn, policies: [{ name: in order, declare: 'Precedence[Take, Ship]' }] }]",
      }),
    );
    writeFiles(cwd, { "a.pnml": pnml(["A: i > p", "B: p > o", "C: p > o"]) });
    runCli(["--base", "HEAD", "--format", "html", "--output", "report.html"], { cwd });
    const page = await openPage(join(cwd, "report.html"));
    expect(await marked(page, "new", "added")).toEqual(["C"]);
    expect(await page.locator(".stage").count()).toBe(2);
    await page.keyboard.press("ArrowDown");
    await drawn(page);
    expect(await page.locator(".stage").count()).toBe(1);
    expect(await page.textContent(".coverage")).toMatch(/1 policy holds.*in order/);
  });
});
