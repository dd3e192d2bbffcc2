import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { runCli, tempFolder } from "./cli.js";

export const CHROMIUM = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

export async function newPage() {
  browser ??= chromium.launch({ executablePath: CHROMIUM, args: FLAGS });
  return (await browser).newPage({ viewport: { width: 1280, height: 720 }, offline: true });
}

/**
 * Lints these files with the bundle and opens the report. The test fails if the page logs an error,
 * breaks its own policy, opens a dialog or asks for any other file.
 */
export async function openReport(files: Record<string, string | Uint8Array>) {
  const cwd = tempFolder(files);
  expect(
    runCli(["--format", "html", "--output", "report.html", "--fail-on", "never"], { cwd }),
  ).toMatchObject({ status: 0 });

  return openPage(join(cwd, "report.html"));
}

/** The same for a page that is already written. */
export async function openPage(file: string) {
  const page = await newPage();
  const url = pathToFileURL(file).href;
  const problems: string[] = [];
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("dialog", (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url().startsWith(url) || problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  await drawn(page);
  return page;
}

export async function drawn(page: Page) {
  await page.waitForSelector('.versions:not(:has(.stage[aria-busy="true"])) .stage[aria-busy="false"]');
}

/** The ids of the elements that carry a mark or a token, once for each token. */
export async function marked(page: Page, selector: ".fault" | ".related" | ".current" | ".token") {
  await drawn(page);
  return page
    .locator(`.marks ${selector}`)
    .evaluateAll((marks) =>
      marks.flatMap(({ dataset }) => Array(Number(dataset.count ?? 1)).fill(dataset.id)).sort(),
    );
}
