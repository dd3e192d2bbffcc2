import { expect, it } from "vitest";
import { dmnXml } from "../checks/decisions/table.js";
import { CHROMIUM, openReport } from "../support/browser.js";

it.skipIf(!CHROMIUM)(
  "the HTML report draws a table as text, with the rules of a finding marked",
  async () => {
    const rules = [
      ["< 0", '"<img src=x>"'],
      ["[0..5]", '"b"'],
      [">= 5", '"c"'],
    ];
    const page = await openReport({ "m.dmn": dmnXml({ inputs: ["x: number"], rules }) });
    expect(await page.locator(".decisions tr.at > th").allTextContents()).toEqual(["3"]);
    expect(await page.locator(".decisions tr.related > th").allTextContents()).toEqual(["2"]);
    expect(await page.locator(".decisions tbody tr").first().textContent()).toContain('"<img src=x>"');
  },
);
