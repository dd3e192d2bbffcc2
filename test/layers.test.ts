import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

const SOURCE = join(ROOT, "src");
const page = readFileSync(join(ROOT, "docs", "development.md"), "utf8").split("## Layers")[1];
const LAYERS = ["version", ...[...page.matchAll(/^\| `(\w+)`/gm)].map((match) => match[1]), "index"];
const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0].replace(/\.[jt]s$/, ""));

test("imports point one way, as the manual lists the layers", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith(".ts"));
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const backwards = files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(SOURCE, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => join(dirname(file), fileName))
      .filter((imported) => layerOf(imported) > layerOf(file))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(backwards).toEqual([]);
});
