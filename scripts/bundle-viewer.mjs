import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Builds viewer.js and viewer.css, which the HTML report inlines, and returns esbuild's metafile. */
export async function bundleViewer(outdir) {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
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
  return metafile;
}
