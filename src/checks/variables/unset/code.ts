import { BPMN } from "../../../formats/bpmn/index.js";
import { attributeOf, isScriptPart, partsOf } from "../../../formats/bpmn/variables/markup.js";
import type { User } from "../../../formats/bpmn/variables/model.js";
import { wordsOf } from "../../../formats/bpmn/variables/scripts.js";
import { DMN } from "../../../formats/dmn/index.js";
import { FORM_NAME } from "../../../formats/form/name.js";
import { containsWord, sourcesOf, type Sources } from "../../../formats/source/index.js";
import type { Location, Repository } from "../../../model/repository.js";
import { cached, groupBy, memoized } from "../../../util/collections.js";
import { NearNames } from "./near.js";

const MODELS_AND_FORMS = new RegExp(
  [BPMN.fileNames, DMN.fileNames, FORM_NAME].map(({ source }) => source).join("|"),
  "i",
);

/** The source files that hold the code of a step, and the classes whose constants that code uses. */
export function codeFilesOf(user: User, repository: Repository): string[] {
  const sources = sourcesOf(repository);
  const called = (stems: readonly (string | undefined)[]): string[] =>
    [...new Set(stems)].flatMap((stem) => (stem ? sources.filesCalled(stem) : []));
  const files = partsOf(user).flatMap((xml) => {
    const className = attributeOf(xml, "class")?.split("$")[0].split(".").at(-1);
    const script = attributeOf(xml, "resource")?.split("/").at(-1)?.split(".")[0];
    const expression = attributeOf(xml, "delegateExpression") ?? attributeOf(xml, "expression") ?? "";
    const bean = /^[$#]\{\s*(?!execution\b|task\b)(\w+)/.exec(expression)?.[1];
    const classes = isScriptPart(xml)
      ? [...xml.text.matchAll(/\bnew\s+(?:\w+\.)*(\w+)|\b([A-Z]\w+)\.\w+\(/g)]
      : [];
    const own = called([className, script, ...classes.map((match) => match[1] ?? match[2])]);
    if (!bean) return own;
    const byClass = called([bean[0].toUpperCase() + bean.slice(1)]);
    return [
      ...own,
      ...(byClass.length > 0 ? byClass : (namedBeans(sources).get(bean) ?? []).map(({ path }) => path)),
    ];
  });
  const constants = files.flatMap((path) => [...(sources.textOf(path) ?? "").matchAll(CONSTANT)]);
  return [...files, ...called(constants.map((match) => match[1]))];
}

/** `setVariable(Names.IN_STOCK`, or a static import from `Names`. */
const CONSTANT = /(?:Variable(?:Local)?\(\s*|import static [a-z0-9_.]+)([A-Z]\w*)\.[A-Z*]/g;
const NAMED_BEAN = /@(?:Component|Service|Named)\(\s*(?:value\s*=\s*)?"(\w+)"/g;

const namedBeans = memoized((sources: Sources) => {
  const beans = sources.paths
    .filter((path) => /\.(?:java|groovy|kt)$/.test(path))
    .flatMap((path) =>
      [...(sources.textOf(path) ?? "").matchAll(NAMED_BEAN)].map(([, name]) => ({ name, path })),
    );
  return groupBy(beans, ({ name }) => name);
});

/** The quoted words of a text: the names by which code gets at variables. */
function quotedWords(text: string): string[] {
  return [...text.matchAll(/(["'])([\p{L}_][\p{L}\p{N}_-]*)\1/gu)].map((match) => match[2]);
}

const quotedByFile = memoized<Sources, Map<string, NearNames>>(() => new Map());

export function quotedWordsIn(repository: Repository, path: string): NearNames {
  const sources = sourcesOf(repository);
  return cached(
    quotedByFile(sources),
    path,
    () => new NearNames(new Set(quotedWords(sources.textOf(path) ?? ""))),
  );
}

const modelsWith = memoized<Repository, Map<string, string[]>>(() => new Map());

/** Whether another file has the name as a word, or may build it from parts. */
export function isNamedElsewhere({ repository, path }: Location, name: string): boolean {
  const sources = sourcesOf(repository);
  if (
    !/^[\p{L}\p{N}_]+$/u.test(name)
      ? wordsOf(name).every((word) => sources.hasWord(word))
      : sources.hasWord(name)
  )
    return true;
  const models = cached(modelsWith(repository), name, () => {
    const decoder = new TextDecoder();
    return repository
      .files(MODELS_AND_FORMS)
      .filter((file) => containsWord(decoder.decode(repository.read(file)), name));
  });
  return (
    models.some((file) => file !== path) ||
    sources.paths.some((file) => isBuiltIn(sources.textOf(file) ?? "", name))
  );
}

/** As in `prefix + "Id"`, `"step" + number` or `"${prefix}Id"`, with the other part quoted in the same text. */
export function isBuiltIn(text: string, name: string): boolean {
  const isQuoted = (part: string): boolean =>
    /^\d+$/.test(part) || text.includes(`"${part}"`) || text.includes(`'${part}'`);
  for (const { index } of name.matchAll(
    /(?<=[_\p{Ll}\d])\p{Lu}|(?<=\p{Lu})\p{Lu}\p{Ll}|(?<=.)_|(?<=_).|(?<=\D)\d/gu,
  )) {
    const [head, tail] = [name.slice(0, index), name.slice(index)];
    if (!text.includes(head)) continue;
    const [start, end] = [head, tail].map((part) => part.replace(/[^\p{L}\p{N}_]/gu, "."));
    if (isQuoted(head) && new RegExp(`\\+\\s*["']${end}["']|\\}${end}["'\`]`, "u").test(text)) return true;
    if (isQuoted(tail) && new RegExp(`["'\`]${start}(?:["']\\s*\\+|\\$|\\{|%[sd])`, "u").test(text))
      return true;
  }
  return false;
}
