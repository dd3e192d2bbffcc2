import { readFileSync } from "node:fs";

const RULE_FILE = /[\\/]rules[\\/][\w-]+\.ts$/;
const SUFFIX = ".declaration.ts";
/** A rule with nothing but literals in it, and so without a `find`. */
const PLAIN_RULE =
  /^export const (\w+): Rule = \{\n(?: {2}\w+:\s+(?:"(?:[^"\\]|\\.)*"|'[^']*'|true|false),\n)+\};$/m;
const IMPORT_OF_ONE_NAME = /^import \{ ([A-Z_]+) \} from "([^"]*rules\/[\w-]+\.js)";/gm;

const declarationIn = (file) => PLAIN_RULE.exec(readFileSync(file, "utf8"));

/**
 * A rule's file also holds its wording. Every run needs the list of rules, and few need the wording of deadlines
 * or policies, so each declaration becomes a module of its own, and the wording loads with its check.
 */
export function ruleDeclarations() {
  return {
    name: "rule-declarations",
    resolveId: { filter: { id: /\.declaration\.ts$/ }, handler: (id) => id },
    load: {
      filter: { id: /\.declaration\.ts$/ },
      handler: (id) => declarationIn(id.slice(0, -SUFFIX.length))[0],
    },
    transform: {
      filter: { id: { include: /\.ts$/, exclude: /node_modules|\.declaration\.ts$/ } },
      async handler(code, id) {
        const importOf = (name, file) => `import { ${name} } from ${JSON.stringify(file + SUFFIX)};`;
        for (const [line, name, specifier] of code.matchAll(IMPORT_OF_ONE_NAME)) {
          const { id: file } = await this.resolve(specifier, id);
          if (declarationIn(file)?.[1] === name) code = code.replace(line, () => importOf(name, file));
        }
        if (!RULE_FILE.test(id)) return code;
        return code.replace(PLAIN_RULE, (_, name) => `${importOf(name, id)} export { ${name} };`);
      },
    },
  };
}
