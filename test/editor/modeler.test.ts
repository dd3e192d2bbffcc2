import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT, run, tempFolder } from "../support/cli.js";
import { DEADLOCK } from "../support/models.js";

test("the Modeler plug-in reports through Camunda's linter, for Camunda 7 and 8", async () => {
  const folder = tempFolder();
  expect(run(process.execPath, ["scripts/modeler-plugin.mjs", folder]).status).toBe(0);
  const require = createRequire(import.meta.url);
  const window = { TextDecoder, TextEncoder, structuredClone, queueMicrotask, plugins: undefined };
  runInNewContext(readFileSync(join(folder, require(folder).script), "utf8"), window);

  // Camunda's linter is published for bundlers only.
  const outfile = join(folder, "linting.cjs");
  await build({
    entryPoints: ["@camunda/linting"],
    absWorkingDir: ROOT,
    bundle: true,
    format: "cjs",
    outfile,
  });
  const { Linter } = require(outfile);

  for (const [tab, type, platform, version] of [
    ["bpmn", "platform", "Camunda Platform", "7.22.0"],
    ["cloud-bpmn", "cloud", "Camunda Cloud", "8.6.0"],
  ]) {
    const plugins = window.plugins
      .filter(({ type }) => type === `lintRules.${tab}`)
      .map(({ plugin }) => plugin);
    const diagram = DEADLOCK.replace(
      ` id="Definitions"`,
      `$& xmlns:modeler="http://camunda.org/schema/modeler/1.0" modeler:executionPlatform="${platform}" modeler:executionPlatformVersion="${version}"`,
    );
    const reports = await new Linter({ modeler: "desktop", type, plugins }).lint(diagram);
    expect(reports.filter(({ rule }) => rule.includes("flowproof"))).toMatchObject([
      {
        id: "Join",
        category: "error",
        rule: "flowproof/deadlock",
        message: expect.stringContaining("wait forever"),
      },
    ]);
  }
});
