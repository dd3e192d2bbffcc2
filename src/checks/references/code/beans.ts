import { containsWord } from "../../../formats/source/index.js";
import { reachable } from "../../../net/graph.js";
import { cached, memoized } from "../../../util/collections.js";
import { declarationOf, type Classes } from "./classes.js";
import { letterPattern } from "../../../util/letters.js";

const MAY_DEFINE_BEANS = /\.(?:java|groovy|gvy|kts?|scala|clj|xml|properties|ya?ml)$/i;
const ANNOTATION = /@(?:Component|Service|Named)\b(?:\s*\(\s*(?:value\s*=\s*)?("[^"\n]*"|[^\s)]+))?/g;
/** Accessors may be generated, and every object has the others. */
const NEEDS_NO_SOURCE = letterPattern(String.raw`^(?:(?:get|set|is)[\p{Lu}]|(?:toString|equals|hashCode)$)`);
const CLASS_OF_FILE = letterPattern(String.raw`([\p{L}\p{N}_]+)\.\w+$`);
const MAKES_METHODS = /@Delegate\b|\bmethodMissing\b|\binvokeMethod\b|\bby\s+\w/;

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Whether a source or configuration file has the name, in either case of its first letter. */
export function isBeanNamed(classes: Classes, name: string): boolean {
  const spellings = [name, capitalized(name), name.charAt(0).toLowerCase() + name.slice(1)];
  return (
    classes.filesCalled(spellings[1]).length > 0 ||
    spellings.some((each) => classes.sources.hasWord(each, MAY_DEFINE_BEANS))
  );
}

/** The files of the bean's class and its supertypes, if it is certain that none has the method. */
export function filesLacking(
  classes: Classes,
  bean: string,
  method: string,
  isRun: boolean,
): string[] | undefined {
  if (NEEDS_NO_SOURCE(method).test(method)) return undefined;
  const byFileName = classes.filesCalled(capitalized(bean)).filter((path) => {
    const names = [...classes.codeOf(path).matchAll(ANNOTATION)].map((match) => match.at(1));
    return names.some((name) => name === undefined || name === `"${bean}"`);
  });
  const lacking = (own: readonly string[]): string[] | undefined => {
    let isAllSeen = true;
    const files = [
      ...reachable(own, (path) => {
        const supertypes = supertypesOf(classes, path);
        isAllSeen &&= supertypes !== undefined;
        return supertypes ?? [];
      }),
    ];
    const mayHaveIt = (code: string): boolean => containsWord(code, method) || MAKES_METHODS.test(code);
    return isAllSeen && !files.some((path) => mayHaveIt(classes.codeOf(path))) ? files : undefined;
  };
  // All files are read only when the class of the same name does not settle it.
  if (byFileName.length > 0 ? !lacking(byFileName) : !isRun) return undefined;
  const candidates = [...byFileName, ...(beansByName(classes).get(`"${bean}"`) ?? [])];
  const files = candidates.length > 0 ? lacking(candidates) : undefined;
  return files && !isAlsoConfigured(classes, bean) ? files : undefined;
}

/** A factory method or an XML file may give the name to an object of any class. */
function isAlsoConfigured({ sources }: Classes, bean: string): boolean {
  const name = bean.replaceAll("$", "\\$");
  const definition = new RegExp(
    String.raw`@Bean\b[^{;=]{0,300}\b${name}\s*\(|@Bean\s*\([^)]{0,300}"${name}"|<(?:bean|entry)\s[^>]{0,300}\b(?:id|name|key)="${name}"`,
  );
  return sources.paths.some((path) => {
    const text = MAY_DEFINE_BEANS.test(path) ? sources.textOf(path) : undefined;
    return text?.includes(bean) && definition.test(text);
  });
}

/** The files whose class is annotated with a name, by that name in its quotes. */
const beansByName = memoized((classes: Classes) => {
  const files = new Map<string, string[]>();
  for (const path of classes.paths) {
    const text = classes.sources.textOf(path) ?? "";
    for (const { 1: name, index } of text.matchAll(ANNOTATION))
      // On a parameter or a factory method, @Named does not name the class around it.
      if (name && !/^[ \t]*(?:\w+ )*(?:class|interface|object) /m.test(text.slice(0, index)))
        cached(files, name, () => []).push(path);
  }
  return files;
});

/** Undefined when the superclass is not in the repository. A library's interface adds no method of its own. */
function supertypesOf(classes: Classes, path: string): string[] | undefined {
  const name = CLASS_OF_FILE(path).exec(path)?.[1];
  const code = classes.codeOf(path);
  let header = name && declarationOf(code, name)?.header;
  if (header === undefined) return undefined;
  for (let before = ""; before !== header;)
    [before, header] = [
      header,
      header.replace(/<[^<>]*>|\([^()]*\)/g, (part) => (part.startsWith("(") ? "!" : "")),
    ];
  const filesOf = (type: string): string[] => {
    const simple = type.slice(type.lastIndexOf(".") + 1);
    const full =
      type === simple ? new RegExp(String.raw`import\s+([\w.]+\.${simple})\b`).exec(code)?.[1] : type;
    return classes
      .filesCalled(simple)
      .filter((file) => !full || `${classes.packageOf(file)}.${simple}` === full);
  };
  // Kotlin marks the superclass by calling its constructor, which is now a "!".
  const superclass = /\bextends\s+([\w.]+)|[:,]\s*([\w.]+)!/.exec(header);
  if (superclass && filesOf(superclass[1] || superclass[2]).length === 0) return undefined;
  return (header.match(/\w[\w.]*/g) ?? []).flatMap(filesOf);
}
