import { nodesOf, type Call, type Language, type Tree } from "./tree.js";
import { accessOf } from "./uses.js";

/** Code cannot be seen, so a method counts as a query by how Java, Groovy and Spin name theirs. */
const QUERY =
  /^(?:get|is|has|can|should|needs|was|xPath|number|string|contains|equals|compare|starts|ends|matches|exists|size|length|len|count|name|ordinal|index|last|sub|char|trim|split|to|as|parse|value|prop|elements?|attr|before|after|plus|minus|greater|less|between|abs|min|max|round|floor|ceil|lower|upper|now|date|current|[a-z]+Value|S|JSON|XML|Number|String|Boolean|int|float|str|bool)(?![a-z])|^substring$/;
const CHANGES = /random|uuid|next|AndIncrement|AndDecrement|AndAdd|AndSet|AndRemove/i;

function isQuery(call: Call, language: Language): boolean {
  const access = accessOf(call);
  if (access) return !/^(?:set|remove)/.test(access.method);
  return !CHANGES.test(call.name) && (language === "feel" || QUERY.test(call.name));
}

/** The first call that may change something, or answer differently when it is asked again at once. */
export function impureCallIn(tree: Tree, language: Language): Call | undefined {
  return nodesOf(tree).find((node): node is Call => node.kind === "call" && !isQuery(node, language));
}

/** Methods of strings, lists, enums and JSON, whose answer lies in the variable itself. */
const OF_VALUES =
  /^(?:size|length|isEmpty|isBlank|contains(?:Key)?|equals(?:IgnoreCase)?|startsWith|endsWith|matches|trim|name|get|to[A-Z]\w*|(?:has)?[pP]rop|elements|\w*[vV]alue|S)$/;
const CLOCK = /\b(?:now|today)\s*\(/;

/** Whether the value can change while all variables stay as they are. */
export function looksOutside(tree: Tree, language: Language): boolean {
  return nodesOf(tree).some((node) => {
    if (node.kind === "other") return CLOCK.test(node.text);
    if (node.kind !== "call" || accessOf(node)) return false;
    return language === "feel" ? CLOCK.test(`${node.name}(`) : !OF_VALUES.test(node.name);
  });
}
