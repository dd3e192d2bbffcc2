import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { DIST, ROOT, write } from "./files.mjs";

/** The declarations of the library entry and of the files that they import. */
export function writeTypes() {
  const modules = new Set(["index"]);
  for (const module of modules) {
    const fileName = join(ROOT, "src", `${module}.ts`);
    const { outputText } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), {
      fileName,
      compilerOptions: { newLine: ts.NewLineKind.LineFeed },
    });
    write(join(DIST, "types", `${module}.d.ts`), outputText);
    for (const imported of ts.preProcessFile(outputText).importedFiles)
      modules.add(join(dirname(module), imported.fileName.replace(/\.js$/, "")));
  }
}
