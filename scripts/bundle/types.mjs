import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { DIST, ROOT, write } from "./files.mjs";

/** A module's declarations by name, the file and name behind each of its imports, and the names it exports. */
function readModule(fileName) {
  const { outputText } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), {
    fileName,
    compilerOptions: { newLine: ts.NewLineKind.LineFeed },
  });
  const module = { declared: new Map(), imported: new Map(), exported: [] };
  for (const statement of ts.createSourceFile(fileName, outputText, ts.ScriptTarget.Latest, true)
    .statements) {
    const { moduleSpecifier, importClause, exportClause, declarationList } = statement;
    const names = moduleSpecifier
      ? ((importClause?.namedBindings ?? exportClause)?.elements ?? [])
      : (declarationList?.declarations ?? [statement]);
    for (const { name, propertyName } of names.filter((each) => each.name)) {
      if (moduleSpecifier) {
        const file = join(dirname(fileName), moduleSpecifier.text.replace(/\.js$/, ".ts"));
        module.imported.set(name.text, { file, isRenamed: propertyName !== undefined });
      } else module.declared.set(name.text, [...(module.declared.get(name.text) ?? []), statement]);
      if (statement.getText().startsWith("export ")) module.exported.push(name.text);
    }
  }
  return module;
}

function namesUsedIn(node, names = []) {
  const reference =
    node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
  if (reference) names.push(reference.getText().split(".")[0]);
  node.forEachChild((child) => void namesUsedIn(child, names));
  return names;
}

/**
 * One file with what an entry exports and the types that this refers to, and nothing else of their modules.
 * In the sources a rule's id is any string; users get the union of the ids, so that a misspelt one is an error.
 */
export function writeTypes(source, name, ruleIds) {
  const modules = new Map();
  const moduleAt = (file) => modules.get(file) ?? modules.set(file, readModule(file)).get(file);
  const entry = join(ROOT, source);
  const { exported } = moduleAt(entry);
  const homes = new Map();
  const texts = [];

  function add(name, file) {
    const { declared, imported } = moduleAt(file);
    if (imported.get(name)?.isRenamed) throw new Error(`${file} renames the public type ${name}.`);
    if (imported.has(name)) return add(name, imported.get(name).file);
    if (!declared.has(name) || homes.get(name) === file) return;
    if (homes.has(name)) throw new Error(`${file} and ${homes.get(name)} both have a public ${name}.`);
    homes.set(name, file);
    if (name === "RuleId")
      return void texts.push(`export type RuleId =${ruleIds.map((id) => `\n    | "${id}"`).join("")};`);
    for (const statement of declared.get(name)) {
      const comment = statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).trimStart();
      texts.push(
        comment + statement.getText().replace(/^(export )?/, exported.includes(name) ? "export " : ""),
      );
      for (const used of namesUsedIn(statement)) add(used, file);
    }
  }

  for (const name of exported) add(name, entry);
  // Without the last line, TypeScript would export every declaration.
  write(join(DIST, "types", name), `${[...texts, "export {};"].join("\n\n")}\n`);
}
