import { isBuiltin } from "node:module";
import { fileNameOf } from "./chunk-names.mjs";

const NAMESPACE_IMPORT = /^import \* as ([\w$]+) from "([^"]+)";/gm;
const HELPER = "\0lazy-module";
const PACKAGE = "\0lazy-package:";

const HELPER_CODE = `
export function lazyModule(file, member) {
  let loaded;
  const load = () => (member ? require(file)[member] : require(file));
  return new Proxy({}, { get: (_, name) => (loaded ??= load())[name] });
}`;

/**
 * In src/, `import * as name from "…"` marks a module that is loaded when one of its members is first read.
 * The module becomes an entry of the same build, so what it shares with others still exists once.
 */
export function lazyImports() {
  const emitted = new Set();

  /** The arguments of `lazyModule` for one import. */
  async function target(context, specifier, importer) {
    if (isBuiltin(specifier)) return [specifier];
    const resolved = await context.resolve(specifier, importer);
    if (!resolved) context.error(`${importer} imports "${specifier}", which does not exist.`);
    const isPackage = !specifier.startsWith(".");
    const fileName = fileNameOf(isPackage ? specifier : resolved.id);
    if (!emitted.has(fileName)) {
      emitted.add(fileName);
      const id = isPackage ? PACKAGE + specifier : resolved.id;
      context.emitFile({ type: "chunk", id, fileName, preserveSignature: "allow-extension" });
    }
    return isPackage ? [`./${fileName}`, "namespace"] : [`./${fileName}`];
  }

  return {
    name: "lazy-imports",
    resolveId: { filter: { id: /^\0lazy-/ }, handler: (id) => id },
    load: {
      filter: { id: /^\0lazy-/ },
      // The wrapper gives a CommonJS package the `default` member that an import of it has.
      handler: (id) =>
        id === HELPER ? HELPER_CODE : `export * as namespace from "${id.slice(PACKAGE.length)}";`,
    },
    transform: {
      filter: { id: { include: /\.ts$/, exclude: /node_modules/ }, code: "import * as " },
      async handler(code, id) {
        let declarations = "";
        for (const [, name, specifier] of code.matchAll(NAMESPACE_IMPORT)) {
          const args = JSON.stringify(await target(this, specifier, id)).slice(1, -1);
          declarations += `const ${name} = /* @__PURE__ */ lazyModule(${args});`;
        }
        const helper = `import { lazyModule } from ${JSON.stringify(HELPER)};`;
        return helper + declarations + code.replace(NAMESPACE_IMPORT, "");
      },
    },
  };
}
