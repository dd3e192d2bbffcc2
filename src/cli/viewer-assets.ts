import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ViewerAssets } from "../report/html/render.js";

/** They lie beside the bundles. */
export function viewerAssets(): ViewerAssets {
  const read = (name: string): string => readFileSync(join(import.meta.dirname, name), "utf8");
  return { script: read("viewer.js"), style: read("viewer.css") };
}
