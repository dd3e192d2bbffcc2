import { join } from "node:path";
import { build } from "rolldown";
import { DIST, projectPath, ROOT, write } from "./files.mjs";

/** One file with all that `input` imports, for a browser. Returns its code and the paths of its modules. */
export async function bundleForBrowser(input, format) {
  const { output } = await build({
    cwd: ROOT,
    input,
    platform: "browser",
    resolve: { symlinks: false },
    transform: { target: "es2022" },
    onLog: (level, log, report) => report(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
    write: false,
    output: { format, strict: true, topLevelVar: true, comments: false, externalLiveBindings: false },
  });
  return { code: output[0].code, modules: output[0].moduleIds.map(projectPath) };
}

/** The export `./browser`. It is CommonJS, since bpmnlint loads rules with `require`. */
export async function bundleEditor() {
  const { code, modules } = await bundleForBrowser("src/editor/index.ts", "cjs");
  write(join(DIST, "browser.js"), code);
  return modules;
}

/** bpmnlint looks for each rule and each config in a file of its own. */
export function writeBpmnlintPlugin(ruleIds, recommended) {
  for (const id of ruleIds)
    write(
      join(DIST, "bpmnlint", "rules", `${id}.js`),
      `module.exports = require("../../browser.js").bpmnlintRule("${id}");\n`,
    );
  write(
    join(DIST, "bpmnlint", "recommended.js"),
    `module.exports = ${JSON.stringify(recommended, null, 2)};\n`,
  );
}
