import type { VariableDomain } from "../model/settings.js";
import { parseExpression, TEMPLATE } from "./expression.js";
import { cached, memoized } from "../util/collections.js";
import type { Guard } from "./guard.js";
import { Meaning, type TypeOf } from "./meaning.js";
import { impureCallIn } from "./purity.js";
import { typesByName } from "./types.js";
import { nodesOf, type Parsed, type Tree } from "./tree.js";

/** Each `? :` can double the size of the guard. */
const MOST_CHOICES = 8;

export type Understanding =
  /** `unknowns` has the variables that each unknown value is computed from. */
  | { readonly guard: Guard; readonly unknowns: ReadonlyMap<string, readonly string[]> }
  | { readonly guard?: undefined; readonly cause: string };

/** What conditions mean, or why that is not known. Together they tell the types, on which `empty` and `==` depend. */
export function understandAll<Key>(
  conditions: ReadonlyMap<Key, Parsed>,
  declared: ReadonlyMap<string, VariableDomain>,
  observed: readonly Guard[] = [],
): Map<Key, Understanding> {
  const untyped = [...new Set(conditions.values())].flatMap(
    (parsed) => readingsOf(parsed).untyped.guard ?? [],
  );
  const types = typesByName([...untyped, ...observed], declared);
  const typeOf: TypeOf = (name) => {
    const domain = declared.get(name);
    const isListed = domain?.type === "enum" && domain.values.every((value) => typeof value === "string");
    return isListed && types.get(name) === "string" ? "listed string" : types.get(name);
  };
  const understood = new Map<Key, Understanding>();
  conditions.forEach((parsed, key) => {
    const { asked, byTypes } = readingsOf(parsed);
    const signature = asked.map(typeOf);
    understood.set(
      key,
      cached(byTypes, signature.join(), () => understand(parsed, typeOf)),
    );
  });
  return understood;
}

/** Equal texts share one `Parsed`, so a condition that many models repeat is read once for each typing. */
const readingsOf = memoized((parsed: Parsed) => {
  const asked: string[] = [];
  const untyped = understand(parsed, (name) => void asked.push(name));
  return { untyped, asked, byTypes: new Map<string, Understanding>() };
});

function understand(parsed: Parsed, typeOf: TypeOf): Understanding {
  if (parsed.status !== "valid") return { cause: parsed.cause };
  const { tree, language } = parsed;
  if (isNeverBoolean(tree)) return { cause: "it gives neither true nor false" };
  const call = impureCallIn(tree, language);
  if (call) return { cause: `${call.name}() may answer differently each time` };
  if (nodesOf(tree).filter(({ kind }) => kind === "choice").length > MOST_CHOICES)
    return { cause: "it has too many cases" };
  const meaning = new Meaning(language, typeOf);
  return { guard: meaning.gives(tree, true), unknowns: meaning.unknowns };
}

/** Text, a number or null, whatever the variables hold. */
export function isNeverBoolean(tree: Tree): boolean {
  if (tree.kind === "literal") return typeof tree.value !== "boolean";
  if (tree.kind === "choice") return isNeverBoolean(tree.yes) && isNeverBoolean(tree.no);
  if (tree.kind === "call") return tree.name === TEMPLATE;
  return (tree.kind === "binary" || tree.kind === "unary") && /^[-+*/%]$/.test(tree.operator);
}

/** The guard of one condition by itself, or undefined if it is not understood. */
export function readCondition(text: string, language = ""): Guard | undefined {
  const parsed = parseExpression(text, language);
  return understandAll(new Map([[text, parsed]]), new Map()).get(text)?.guard;
}
