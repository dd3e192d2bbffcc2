import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { CHROMIUM, newPage } from "../support/browser.js";
import { ROOT, tempFolder, writeFiles } from "../support/cli.js";

const require = createRequire(import.meta.url);

/** A modeller with bpmnlint's markers, whose rules are packed as bpmnlint's own loaders pack them. */
async function modellerScript() {
  const cwd = tempFolder({ "package.json": `{ "name": "modeller" }` });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/bpmnlint-plugin-flowproof"), "junction");
  const NodeResolver = require("bpmnlint/lib/resolver/node-resolver");
  const resolver = new NodeResolver({ require: createRequire(join(cwd, "package.json")) });
  const compileConfig = require("bpmnlint/lib/support/compile-config");
  writeFiles(cwd, {
    "config.js": await compileConfig({ extends: "plugin:flowproof/recommended" }, resolver),
    "main.js": `
      import Modeler from "bpmn-js/lib/Modeler";
      import linting from "bpmn-js-bpmnlint";
      import bpmnlint from "./config.js";
      window.modeler = new Modeler({
        container: document.body,
        linting: { bpmnlint, active: true },
        additionalModules: [linting],
      });`,
  });
  const { outputFiles } = await build({
    entryPoints: [join(cwd, "main.js")],
    nodePaths: [join(ROOT, "node_modules")],
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

test.skipIf(!CHROMIUM)("on a bpmn-js canvas, an edit makes the marker go and come", async () => {
  const page = await newPage();
  await page.setContent(`<body style="height: 700px"></body>`);
  await page.addScriptTag({ content: await modellerScript() });
  const diagram = readFileSync(join(ROOT, "fixtures/rules/deadlock/broken.bpmn"), "utf8");
  await page.evaluate((xml) => window.modeler.importXML(xml).then(() => {}), diagram);

  const marker = page.locator(".bjsl-overlay");
  await marker.waitFor({ state: "attached" });
  expect(await marker.textContent()).toContain("can wait forever");
  const id = await page.locator(".djs-overlays:has(.bjsl-overlay)").getAttribute("data-container-id");

  await page.evaluate((id) => {
    const join = window.modeler.get("elementRegistry").get(id);
    window.modeler.get("bpmnReplace").replaceElement(join, { type: "bpmn:ExclusiveGateway" });
  }, id);
  await marker.waitFor({ state: "detached" });

  await page.evaluate(() => window.modeler.get("commandStack").undo());
  await marker.waitFor({ state: "attached" });
  expect(await page.locator(".djs-overlays:has(.bjsl-overlay)").getAttribute("data-container-id")).toBe(id);
});
