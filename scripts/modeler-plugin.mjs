// Writes the plug-in for Camunda Modeler into the given folder, by default build/flowproof.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { bundleForBrowser } from "./bundle/editor.mjs";
import { ROOT, write } from "./bundle/files.mjs";
import { licencesOf } from "./bundle/licences.mjs";

const folder = resolve(process.argv[2] ?? join(ROOT, "build", "flowproof"));
const { code, modules } = await bundleForBrowser("src/editor/modeler.ts", "iife");
write(join(folder, "client.js"), code);
write(join(folder, "index.js"), 'module.exports = { name: "flowproof", script: "./client.js" };\n');
write(join(folder, "package.json"), '{ "type": "commonjs" }\n');
write(join(folder, "licenses.txt"), `${readFileSync(join(ROOT, "LICENSE"), "utf8")}\n${licencesOf(modules)}`);
console.log(`Copy ${folder} into the folder resources/plugins of Camunda Modeler, and restart it.`);
