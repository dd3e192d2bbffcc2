import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join, posix, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

const SOURCE = join(ROOT, "src");
const VIEWER = "report/html/viewer/";
const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll(sep, "/"));
const textOf = (file) => readFileSync(join(SOURCE, file), "utf8");
const importsOf = (file) => ts.preProcessFile(textOf(file)).importedFiles.map(({ fileName }) => fileName);

const BASE = ["version", "util", "xml", "net", "model"];
const FORMATS = ["formats", "formats/*"];
const ANALYSIS = [...BASE, "expr", "analysis", ...FORMATS];
const CORE = [...ANALYSIS, "checks", "checks/*", "fix", "convert", "report"];

/** What each folder may import besides itself. "checks" alone is the files directly in that folder. */
const MAY_IMPORT = {
  version: [],
  util: [],
  xml: ["util"],
  net: ["util", "xml"],
  model: BASE,
  expr: BASE,
  analysis: ["util", "net"],
  formats: [...BASE, "formats/*"],
  "formats/*": [...BASE, "expr", "formats"],
  "formats/bpmn": [...BASE, "expr", "formats", "formats/dmn", "formats/form"],
  "formats/epc": [...BASE, "analysis"],
  "formats/tapaal": [...BASE, "formats/pnml"],
  fix: [...BASE, "formats/bpmn"],
  checks: [...ANALYSIS, "checks/*", "fix"],
  "checks/soundness": ANALYSIS,
  "checks/*": [...ANALYSIS, "checks/soundness"],
  "checks/policy": [...ANALYSIS, "checks/soundness", "checks/data", "checks/collaboration"],
  "checks/resources": [...ANALYSIS, "checks/soundness", "checks/data"],
  "checks/logs": [...ANALYSIS, "checks/soundness", "checks/policy", "checks/diff"],
  "checks/time": [...ANALYSIS, "checks/soundness", "checks/data"],
  "checks/variables": [...ANALYSIS, "checks/soundness", "checks/data"],
  "checks/expressions": [...ANALYSIS, "checks/soundness", "checks/data"],
  "checks/diff": [...ANALYSIS, "checks/soundness", "checks/data", "checks"],
  convert: [...ANALYSIS, "checks/soundness", "checks"],
  report: [...BASE, ...FORMATS, "checks", "checks/logs"],
  editor: [...BASE, "checks"],
  runner: CORE,
  cli: [...CORE, "runner"],
  action: [...BASE, "report", "runner", "cli"],
  index: [...CORE, "runner"],
};
const USES_NODE = ["runner", "cli", "action", "index"];

function folderOf(file) {
  const [top, second, third] = file.replace(/\.[jt]s$/, "").split("/");
  return ["formats", "checks"].includes(top) && third ? `${top}/${second}` : top;
}

const kindOf = (folder) => folder.replace(/\/.*/, "/*");

test("each folder imports only what it may", () => {
  const forbidden = files.flatMap((file) => {
    const folder = folderOf(file);
    const allowed = [folder, ...(MAY_IMPORT[folder] ?? MAY_IMPORT[kindOf(folder)])];
    return importsOf(file)
      .filter((name) => name.startsWith("."))
      .map((name) => folderOf(posix.join(posix.dirname(file), name)))
      .filter((other) => !allowed.includes(other) && !allowed.includes(kindOf(other)))
      .map((other) => `${file} imports ${other}`);
  });
  expect(forbidden).toEqual([]);
});

const core = files.filter((file) => !USES_NODE.includes(folderOf(file)));

function nodesOf(file) {
  const nodes = [ts.createSourceFile(file, textOf(file), ts.ScriptTarget.Latest)];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

test("the core uses nothing of Node", () => {
  const isNode = (name) => name.startsWith("node:") || builtinModules.includes(name);
  expect(core.filter((file) => importsOf(file).some(isNode))).toEqual([]);
  const globals = /\bBuffer[.(]|: Buffer\b|\bprocess\.(env|cwd|argv|std|exit|platform)|import\.meta/;
  expect(core.filter((file) => globals.test(textOf(file)))).toEqual([]);
});

test("the core is synchronous", () => {
  const { AsyncKeyword, AwaitExpression, ImportKeyword } = ts.SyntaxKind;
  const waits = (file) =>
    nodesOf(file).some(({ kind }) => [AsyncKeyword, AwaitExpression, ImportKeyword].includes(kind));
  // The viewer is the script of the HTML page, and waits for the browser.
  expect(core.filter((file) => !file.startsWith(VIEWER) && waits(file))).toEqual([]);
});
