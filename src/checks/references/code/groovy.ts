import { declarationOf, JVM_FILES, withoutComments, type Classes } from "./classes.js";

/** What a script is likely to make from the packages that Groovy imports by itself. */
const BUILT_IN = new RegExp(
  "(?:Exception|Error|Reader|Writer|Stream|Map|List|Set|Builder|StringBuffer|Queue|Deque|Calendar|Slurper|Parser|Socket|Range)$|" +
    "^(?:Object|String|StringTokenizer|StringJoiner|Integer|Long|Short|Byte|Double|Float|Boolean|Character|BigDecimal|BigInteger|" +
    "Date|Random|Locale|UUID|Vector|Stack|Hashtable|Properties|Scanner|Formatter|Timer|TimerTask|Thread|Runnable|Comparator|" +
    "Throwable|File|URL|URI|Proxy|InetSocketAddress|Expando|Binding|GroovyShell|GroovyClassLoader|ConfigObject|Node|Tuple\\d*)$",
);

/** The classes that a script makes and no source file names, when all its imports are of this repository. */
export function missingInScript(classes: Classes, script: string): { name: string; packages: string[] }[] {
  const code = withoutComments(script).replace(
    /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.){0,2000}"|'[^'\n]*'/g,
    '""',
  );
  const imports = [
    ...code.matchAll(/\bimport\s+(?:static\s+)?([\w.]+?)\.(?:\*|[A-Z]\w*)(?:\s+as\s+(\w+))?/g),
  ];
  const packages = imports.map((match) => match[1]);
  if (packages.length === 0 || packages.some((name) => classes.filesIn(name).length === 0)) return [];
  const made = new Set([...code.matchAll(/\bnew\s+([A-Z]\w*)\s*\(/g)].map((match) => match[1]));
  return [...made]
    .filter((name) => classes.filesCalled(name).length === 0 && !BUILT_IN.test(name))
    .filter((name) => !declarationOf(code, name) && !imports.some((match) => match[2] === name))
    .filter((name) => !classes.sources.hasWord(name, JVM_FILES))
    .map((name) => ({ name, packages }));
}
