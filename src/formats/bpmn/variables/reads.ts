import { parseExpression, parseFeel, parseJuel } from "../../../expr/expression.js";
import { childrenOf, nodesOf, type Parsed, type Tree } from "../../../expr/tree.js";
import { accessOf, usesOf } from "../../../expr/uses.js";
import { memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { isPlain, isScriptPart, isZeebe, partsOf } from "./markup.js";
import { useOf, type Read, type User } from "./model.js";
import { freeNamesOf, usesOfScript } from "./scripts.js";

const KINDS: Readonly<Record<string, Read["by"] | undefined>> = {
  conditionExpression: "condition",
  inputParameter: "input",
  input: "input",
  outputParameter: "output",
  output: "output",
  in: "call",
  multiInstanceLoopCharacteristics: "loop",
  loopCharacteristics: "loop",
  loopCardinality: "loop",
  loopCondition: "loop",
  completionCondition: "completion",
  condition: "event",
  timeDate: "event",
  timeDuration: "event",
  timeCycle: "event",
};
/** These name a bean, or are read in another process. */
const NOT_VARIABLES = /^(?:name|id|label)$|(?:^|:)(?:delegateExpression|variableMappingDelegateExpression)$/;

/** What the file says that an element reads, without the elements inside it. */
export function readsOf(at: User): readonly Read[] {
  return isPlain(at) ? [] : ownReadsOf(at);
}

const ownReadsOf = memoized((at: User): readonly Read[] => {
  const reads: Read[] = [];
  for (const xml of partsOf(at)) for (const read of readsIn(at, xml)) reads.push(read);
  return reads;
});

function readsIn(at: User, xml: XmlElement): Read[] {
  const { name, attributes, text } = xml;
  if (name === "out") return [];
  const by = (Object.hasOwn(KINDS, name) ? KINDS[name] : undefined) ?? "attribute";
  const reads: Read[] = [];
  const isFeel = isZeebe(xml);
  for (const key in attributes) {
    const value = attributes[key] as string;
    if (isFeel ? value.startsWith("=") && name !== "header" : value.includes("{") && /[$#]\{/.test(value)) {
      if (!NOT_VARIABLES.test(key))
        reads.push(...readsOfExpression(at, by, isFeel ? parseFeel(value) : parseJuel(value)));
    } else if (
      value &&
      !isFeel &&
      ((name === "in" && key === "source") || (by === "loop" && key.endsWith(":collection")))
    )
      reads.push({ ...useOf(at, value.trim()), by, throws: by === "loop" ? "always" : "never" });
  }
  if (text.trim() === "" || name === "userTaskForm") return reads;
  const isTest = /condition/i.test(name);
  const mayBeFeel = isTest || by === "event";
  const parsed =
    isScriptPart(xml) || !(mayBeFeel || /[$#]\{/.test(text))
      ? undefined
      : mayBeFeel
        ? parseExpression(text, attributes.language)
        : parseJuel(text);
  if (parsed?.status === "valid") return [...reads, ...readsOfExpression(at, by, parsed)];
  if (!isTest && !isScriptPart(xml)) return reads;
  const named = usesOfScript(text).reads;
  for (const each of freeNamesOf(text)) reads.push({ ...useOf(at, each), by: "name" });
  return [
    ...reads,
    ...named.map((each): Read => ({ ...useOf(at, each), by: isTest ? by : "script", isGuarded: true })),
  ];
}

export function readsOfExpression(at: User, by: Read["by"], parsed: Parsed): Read[] {
  return parsed.status === "valid" ? readsInTree(parsed).map((read) => ({ at, by, ...read })) : [];
}

const readsInTree = memoized((parsed: Extract<Parsed, { status: "valid" }>): Omit<Read, "at" | "by">[] => {
  const { reads, methods } = usesOf(parsed);
  const paths = pathsIn(parsed.tree);
  const guarded = new Set([
    ...reads.flatMap(({ name, isTest }) => (isTest ? name : [])),
    ...nullTests(parsed.tree),
  ]);
  return reads.map(({ name, throws, mayBeBean }) => ({
    name,
    path: paths.get(name) ?? name,
    isCalled: methods.some(({ bean }) => bean === name) || undefined,
    throws,
    mayBeBean,
    isGuarded: guarded.has(name),
  }));
});

/** The variables that an expression compares with null, or tests with `empty`. */
function nullTests(tree: Tree): string[] {
  const isNull = (part: Tree): boolean => part.kind === "literal" && part.value === null;
  const variableOf = (part: Tree): string | undefined =>
    part.kind === "name"
      ? part.name
      : part.kind === "call"
        ? accessOf(part)?.variable
        : part.kind === "property"
          ? variableOf(part.of)
          : undefined;
  return nodesOf(tree).flatMap((node) => {
    if (node.kind === "unary" && node.operator === "empty") return variableOf(node.operand) ?? [];
    if (node.kind !== "binary" || !(isNull(node.left) || isNull(node.right))) return [];
    return variableOf(isNull(node.left) ? node.right : node.left) ?? [];
  });
}

/** For each variable, the longest path that holds all that the expression reads of it. */
function pathsIn(tree: Tree): Map<string, string> {
  const paths = new Map<string, string[]>();
  const visit = (part: Tree, fields: readonly string[]): void => {
    if (part.kind === "property") return visit(part.of, [part.name, ...fields]);
    for (const child of childrenOf(part)) visit(child, []);
    if (part.kind !== "name") return;
    const earlier = paths.get(part.name) ?? fields;
    const differs = earlier.findIndex((field, at) => field !== fields[at]);
    paths.set(part.name, earlier.slice(0, differs < 0 ? undefined : differs));
  };
  visit(tree, []);
  return new Map([...paths].map(([name, fields]) => [name, [name, ...fields].join(".")]));
}
