import { isRelationSign, type Arithmetic, type Relation, type Value } from "./guard.js";

/** An expression of any of the languages that models use, with operators in their C-like spelling. */
export type Tree =
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "property"; readonly of: Tree; readonly name: string }
  | Call
  | { readonly kind: "unary"; readonly operator: "!" | "-" | "empty"; readonly operand: Tree }
  | Binary
  | { readonly kind: "junction"; readonly operator: "&&" | "||"; readonly operands: readonly Tree[] }
  | { readonly kind: "choice"; readonly test: Tree; readonly yes: Tree; readonly no: Tree }
  /** Any other construct, such as an index or a FEEL filter. `parts` are what it certainly reads from outside. */
  | { readonly kind: "other"; readonly text: string; readonly parts: readonly Tree[] };

/** A method of `of`, or else a function. */
export interface Call {
  readonly kind: "call";
  readonly of?: Tree;
  readonly name: string;
  readonly args: readonly Tree[];
}

export interface Binary {
  readonly kind: "binary";
  readonly operator: Relation | Arithmetic;
  readonly left: Tree;
  readonly right: Tree;
}

export type Language = "juel" | "feel" | "java" | "groovy" | "javascript" | "python";

/** Text is only "invalid" when that is certain. What is beyond the parser or its limits is "unknown". */
export type Parsed =
  | { readonly status: "valid"; readonly language: Language; readonly tree: Tree }
  | { readonly status: "invalid" | "unknown"; readonly language?: Language; readonly cause: string };

export function childrenOf(tree: Tree): readonly Tree[] {
  switch (tree.kind) {
    case "property":
      return [tree.of];
    case "call":
      return tree.of ? [tree.of, ...tree.args] : tree.args;
    case "unary":
      return [tree.operand];
    case "binary":
      return [tree.left, tree.right];
    case "junction":
      return tree.operands;
    case "choice":
      return [tree.test, tree.yes, tree.no];
    case "other":
      return tree.parts;
    default:
      return [];
  }
}

/** The tree and all its parts, outermost first. */
export function nodesOf(tree: Tree, nodes: Tree[] = []): Tree[] {
  nodes.push(tree);
  for (const child of childrenOf(tree)) nodesOf(child, nodes);
  return nodes;
}

/** Whether its operator makes it true or false, rather than a value. */
export function isTest(tree: Tree): boolean {
  if (tree.kind === "unary") return tree.operator !== "-";
  return tree.kind === "junction" || (tree.kind === "binary" && isRelationSign(tree.operator));
}

export function stringOf(tree: Tree | undefined): string | undefined {
  return tree?.kind === "literal" && typeof tree.value === "string" ? tree.value : undefined;
}

/** Equal texts mean equal trees, however the source was spaced or quoted. */
export function printTree(tree: Tree, nested = false): string {
  const inner = (part: Tree): string => printTree(part, true);
  const enclosed = (text: string): string => (nested ? `(${text})` : text);
  switch (tree.kind) {
    case "literal":
      return JSON.stringify(tree.value);
    case "name":
      return tree.name;
    case "property":
      return `${inner(tree.of)}.${tree.name}`;
    case "call":
      return `${tree.of ? `${inner(tree.of)}.` : ""}${tree.name}(${tree.args.map((arg) => printTree(arg)).join(", ")})`;
    case "unary":
      return enclosed(`${tree.operator === "empty" ? "empty " : tree.operator}${inner(tree.operand)}`);
    case "binary":
      return enclosed(`${inner(tree.left)} ${tree.operator} ${inner(tree.right)}`);
    case "junction":
      return enclosed(tree.operands.map(inner).join(` ${tree.operator} `));
    case "choice":
      return enclosed(`${inner(tree.test)} ? ${inner(tree.yes)} : ${inner(tree.no)}`);
    case "other":
      return tree.text;
  }
}
