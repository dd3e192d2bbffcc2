import { join } from "node:path";
import { build } from "rolldown";
import { chunkFileName } from "./chunk-names.mjs";
import { DIST, projectPath, ROOT, write } from "./files.mjs";
import { lazyImports } from "./lazy-imports.mjs";
import { forQuickStart } from "./quick-start.mjs";
import { ruleDeclarations } from "./rule-declarations.mjs";

const ENTRIES = {
  action: "src/action/main.ts",
  cli: "src/cli/bin.ts",
  index: "src/index.ts",
  "check-worker": "src/runner/check-worker.ts",
  "progress-worker": "src/cli/progress-worker.ts",
};

/** All that this imports is one chunk. Split by who else shares it, it would be dozens, and start slowly. */
const CORE = "src/cli/main.ts";

/**
 * Writes the code of dist/, and returns the paths of the modules in it. It is CommonJS, which Node starts
 * about 20 ms sooner than ES modules and can load synchronously. Nothing is minified, and Rolldown renames
 * only top-level names that clash, so that a small change to the sources is a small change here.
 */
export async function bundleCode() {
  const { output } = await build({
    cwd: ROOT,
    input: ENTRIES,
    platform: "node",
    preserveEntrySignatures: "allow-extension",
    // A linked node_modules must give the same paths as a real one.
    resolve: { symlinks: false, mainFields: ["module", "main"] },
    transform: { target: "node20.12" },
    plugins: [ruleDeclarations(), lazyImports()],
    onLog: (level, log, report) => report(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
    write: false,
    output: {
      format: "cjs",
      strict: true,
      // V8 checks at each use of a top-level `const` that it has been set.
      topLevelVar: true,
      exports: "named",
      comments: false,
      dynamicImportInCjs: false,
      externalLiveBindings: false,
      minifyInternalExports: false,
      chunkFileNames: chunkFileName,
      codeSplitting: { groups: [{ name: "core", test: (id) => projectPath(id) === CORE }] },
    },
  });
  for (const { fileName, code } of output) write(join(DIST, fileName), forQuickStart(code));
  write(join(DIST, "package.json"), '{ "type": "commonjs" }\n');
  return output.flatMap(({ moduleIds }) => moduleIds.map(projectPath));
}
