import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { ROOT } from "./files.mjs";

/** The rules, bpmnlint's config and our config's JSON Schema, as the sources define them. */
export async function loadFromSources() {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        export { RULES } from "./src/checks/index.ts";
        export { RECOMMENDED } from "./src/editor/recommended.ts";
        export { configSchema } from "./src/runner/config/schema.ts";`,
      resolveDir: ROOT,
    },
    bundle: true,
    format: "cjs",
    platform: "node",
    write: false,
  });
  const module = {};
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports;
}
