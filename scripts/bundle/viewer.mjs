import { build } from "esbuild";
import { ROOT } from "./files.mjs";

/** Builds viewer.js and viewer.css, which the HTML report inlines, and returns the paths of their modules. */
export async function bundleViewer(outdir) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { viewer: "src/report/html/viewer/main.ts" },
    outdir,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    legalComments: "eof",
    preserveSymlinks: true,
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}
