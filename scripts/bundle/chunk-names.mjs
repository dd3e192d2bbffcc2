import { isAbsolute } from "node:path";
import { projectPath } from "./files.mjs";

/**
 * The file in dist/ that is named after a module or a package: "src/fix/suggest.ts" gives "fix.suggest.js",
 * and "yaml" gives "npm.yaml.js". No file lies deeper, so `import.meta.dirname` finds the assets from any.
 */
export function fileNameOf(id) {
  const path = isAbsolute(id) ? projectPath(id) : id;
  const name = path.startsWith("src/") ? path.slice(4) : `npm/${path.replace(/^(.*node_modules\/)?@?/, "")}`;
  return `${name.replace(/(\/index)?\.[cm]?[jt]s$/, "").replaceAll("/", ".")}.js`;
}

/** A chunk is named after the module that it is loaded for, or else after the last that it holds. */
export function chunkFileName({ name, facadeModuleId, moduleIds }) {
  const id = facadeModuleId ?? moduleIds.findLast((each) => isAbsolute(each));
  if (name === "core" || id === undefined) return "[name].js";
  return facadeModuleId ? fileNameOf(id) : fileNameOf(id).replace(/\.js$/, ".shared.js");
}
