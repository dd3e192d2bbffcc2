import { join } from "node:path";
import { expect, test } from "vitest";
import { CHROMIUM, marked, openPage } from "../../support/browser.js";
import { runCli, tempFolder } from "../../support/cli.js";

test.skipIf(!CHROMIUM)(
  "the page of a replay shows how often each element ran, and where cases leave",
  async () => {
    const file = join(tempFolder(), "replay.html");
    runCli([
      "replay",
      "examples/onboarding.bpmn",
      "examples/onboarding.csv",
      "--format",
      "html",
      "--output",
      file,
    ]);
    const page = await openPage(file);
    const counts = async (kind) =>
      Object.fromEntries(
        await page
          .locator(`.pill.${kind}`)
          .evaluateAll((pills) => pills.map(({ dataset }) => [dataset.id, +dataset.count])),
      );
    expect(await counts("passes")).toMatchObject({ Start: 5, Laptop: 5, Account: 4, Welcome: 4 });
    expect(await counts("leaving")).toEqual({ Account: 1, Laptop: 1 });
    expect(await marked(page, ".fault")).toEqual(["Account"]);
    expect(await page.locator("header .count").allTextContents()).toEqual([
      "3 fit",
      "1 unfinished",
      "1 deviating",
    ]);
  },
);
