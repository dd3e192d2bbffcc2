// Writes dist/. The output depends on the sources and the lock file alone, so CI can check that it is current.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import ts from "typescript";
import { bundleViewer } from "./bundle-viewer.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

function write(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

const CORE = "src/cli/main.ts";
const ENTRIES = {
  action: "src/action/main.ts",
  index: "src/index.ts",
  "check-worker": "src/runner/check-worker.ts",
};

/**
 * esbuild makes a chunk for each set of entry points that share code, which would scatter what every run
 * needs over dozens of files and slow the start. Here each entry point, lazy ones
 * included, is wrapped in a module that imports all of that core, so that it stays one chunk.
 */
const keepCoreWhole = {
  name: "keep-core-whole",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.|^src\// }, ({ kind, path, resolveDir }) => {
      const source = relative(root, join(resolveDir, path)).replaceAll(sep, "/").replace(/\.js$/, ".ts");
      const isLazy = kind === "dynamic-import" && source.startsWith("src/");
      const isEntry = kind === "entry-point" && Object.values(ENTRIES).includes(source);
      return isLazy || isEntry ? { path: source, namespace: "entry" } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: "entry" }, ({ path }) => ({
      contents: `import "./${CORE}"; export * from "./${path}";`,
      resolveDir: root,
    }));
  },
};

/** Every chunk lies directly in dist/, so that `import.meta.dirname` finds the assets from any of them. */
async function bundleCode() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: {
      ...ENTRIES,
      cli: "src/cli/bin.ts",
      "progress-worker": "src/cli/progress-worker.ts",
    },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.12",
    mainFields: ["module", "main"],
    // A linked node_modules must give the same paths, and so the same hashes, as a real one.
    preserveSymlinks: true,
    plugins: [keepCoreWhole],
    legalComments: "none",
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles)
    write(path, await asCommonJs(text), text.startsWith("#!") ? 0o755 : 0o644);
  write(join(dist, "package.json"), '{ "type": "commonjs" }\n');
  return metafile;
}

/**
 * esbuild splits only ES modules, but Node starts CommonJS about 20 ms sooner: it needs no module loader,
 * and does not load all that its built-in modules could export.
 */
async function asCommonJs(module) {
  const { code } = await transform(module, {
    format: "cjs",
    platform: "node",
    target: "node20.12",
    supported: { "dynamic-import": false },
    define: { "import.meta.dirname": "__dirname" },
    // Less text parses sooner. Names and line breaks stay, for the stack of an internal failure.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  return code.replace(/^(#!.*\n)?/, '$1"use strict";');
}

/** The declarations of the library entry and of the files that they import. */
function writeTypes() {
  const modules = new Set(["index"]);
  for (const module of modules) {
    const fileName = join(root, "src", `${module}.ts`);
    const { outputText } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), {
      fileName,
      compilerOptions: { newLine: ts.NewLineKind.LineFeed },
    });
    write(join(dist, "types", `${module}.d.ts`), outputText);
    for (const imported of ts.preProcessFile(outputText).importedFiles)
      modules.add(join(dirname(module), imported.fileName.replace(/\.js$/, "")));
  }
}

function writeRulePages() {
  const folder = join(root, "docs", "rules");
  const pages = (existsSync(folder) ? readdirSync(folder) : [])
    .sort()
    .map((name) => [basename(name, ".md"), readFileSync(join(folder, name), "utf8")]);
  write(join(dist, "rule-pages.json"), `${JSON.stringify(Object.fromEntries(pages), null, 2)}\n`);
}

function writeLicences(metafiles) {
  const folders = new Set(
    metafiles
      .flatMap((metafile) => Object.values(metafile.outputs))
      .flatMap((output) => Object.keys(output.inputs))
      .flatMap((input) => input.match(/node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/) ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    const texts = readdirSync(join(root, folder))
      .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
      .sort()
      .map((file) =>
        readFileSync(join(root, folder, file), "utf8")
          .replaceAll("\r\n", "\n")
          .trim(),
      );
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  write(join(dist, "licenses.txt"), `${[...new Set(notices)].sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}

rmSync(dist, { recursive: true, force: true });
writeLicences([await bundleCode(), await bundleViewer(dist)]);
writeTypes();
writeRulePages();
