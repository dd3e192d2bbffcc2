import { parseJuel } from "../../../expr/expression.js";
import { nodesOf, type Tree } from "../../../expr/tree.js";
import { isScope } from "../../../expr/uses.js";
import type { Scope } from "../../../formats/bpmn/model.js";
import { isPlain, isScriptPart, partsOf } from "../../../formats/bpmn/variables/markup.js";
import type { User } from "../../../formats/bpmn/variables/model.js";
import { usersIn } from "../../../formats/bpmn/variables/usage.js";
import type { XmlElement } from "../../../xml/document.js";
import { letterPattern } from "../../../util/letters.js";

/** A place where a model names code. */
export type Mention = { readonly at: User } & (
  | { readonly kind: "class"; readonly name: string }
  /** `isRun` is false where the name may as well be a variable, as in a condition. */
  | { readonly kind: "bean"; readonly name: string; readonly method?: string; readonly isRun: boolean }
  | { readonly kind: "groovy"; readonly script: string }
);

/** The elements that can run code of their own. */
const RUNS_CODE = /Task$|Listener$|^(?:messageEventDefinition|callActivity)$/;
const CLASS_NAME = letterPattern(String.raw`^[\p{L}_][\p{L}\p{N}_]*(?:[.$][\p{L}_][\p{L}\p{N}_]*)+$`);

export function usersOf(process: Scope): User[] {
  return [process.element, ...usersIn(process)];
}

export function mentionsOf(at: User): Mention[] {
  return isPlain(at) ? [] : partsOf(at).flatMap((xml) => mentionsIn(at, xml));
}

function mentionsIn(at: User, xml: XmlElement): Mention[] {
  const { name, attributes, text } = xml;
  if (isScriptPart(xml)) {
    const format = attributes.scriptFormat ?? at.xml.attributes.scriptFormat ?? "";
    return /groovy/i.test(format) ? [{ at, kind: "groovy", script: text }] : [];
  }
  if (name === "conditionExpression") return attributes.language ? [] : beansIn(at, text, "condition");
  if (!RUNS_CODE.test(name)) return [];
  return Object.entries(attributes).flatMap(([key, value = ""]): Mention[] => {
    const role = key.slice(key.indexOf(":") + 1);
    if (role === "class" || role === "variableMappingClass")
      return CLASS_NAME(value).test(value.trim()) ? [{ at, kind: "class", name: value.trim() }] : [];
    if (/^(?:d|variableMappingD)elegateExpression$/.test(role)) return beansIn(at, value, "delegate");
    return role === "expression" ? beansIn(at, value, "expression") : [];
  });
}

function beansIn(at: User, text: string, role: "delegate" | "expression" | "condition"): Mention[] {
  const parsed = role === "delegate" || text.includes("(") ? parseJuel(text) : undefined;
  if (parsed?.status !== "valid") return [];
  const { tree } = parsed;
  if (tree.kind === "name")
    return role === "delegate" ? [{ at, kind: "bean", name: tree.name, isRun: true }] : [];
  return nodesOf(tree).flatMap((node: Tree): Mention[] => {
    if (node.kind !== "call" || node.of?.kind !== "name" || isScope(node.of)) return [];
    // Nobody hands the execution to a variable.
    const isRun = (role !== "condition" && node === tree) || node.args.some(isScope);
    return [{ at, kind: "bean", name: node.of.name, method: node.name, isRun }];
  });
}
