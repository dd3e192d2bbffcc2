import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHROMIUM, openReport } from "../support/browser.js";
import { ROOT, runCli, tempFolder } from "../support/cli.js";

test.skipIf(!CHROMIUM)("a gateway that a fix adds is drawn by bpmn-js", async () => {
  const cwd = tempFolder({ "claim.bpmn": readFileSync(join(ROOT, "fixtures/fixes/claim.bpmn")) });
  expect(runCli(["--fix"], { cwd }).status).toBe(0);
  const page = await openReport({ "claim.bpmn": readFileSync(join(cwd, "claim.bpmn")) });
  expect(await page.textContent(".caption")).toBe("");
  expect(await page.locator(".djs-connection").count()).toBe(7);
});
