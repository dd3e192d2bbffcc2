import type { VariableDomain } from "../../../model/settings.js";
import { LARGEST_NUMBER } from "../../../expr/evaluate.js";
import type { Value } from "../../../expr/guard.js";
import { reachable } from "../../../net/graph.js";
import type { XmlElement } from "../../../xml/document.js";
import { childrenNamed, flagOf } from "../../../xml/elements.js";
import { valueOf } from "../../../formats/pnml/read/labels.js";

/** A `<variable>`. It has no domain when its type is missing or unknown. */
export interface Declaration {
  readonly type?: string;
  readonly domain?: VariableDomain;
  readonly initial?: string;
}

const TYPES = [
  [/^(integer|int|long|short|byte|biginteger|date)$/, "integer"],
  [/^(real|double|float|number|rational|bigdecimal)$/, "number"],
  [/^(boolean|bool)$/, "boolean"],
  [/^(string|literal)$/, "string"],
] as const;

/** The variables that a net, or a page of it, declares. */
export function declarationsOf(net: XmlElement): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (const page of reachable([net], (xml) => childrenNamed(xml, "page"))) {
    for (const xml of childrenNamed(page, "variables").flatMap((list) => childrenNamed(list, "variable"))) {
      const name = valueOf(xml, "name");
      const type = valueOf(xml, "type");
      if (name)
        declarations.set(name, { type, domain: domainOf(xml, type), initial: valueOf(xml, "initialValue") });
    }
  }
  return declarations;
}

function domainOf(xml: XmlElement, written = ""): VariableDomain | undefined {
  const plain = written.slice(written.lastIndexOf(".") + 1).toLowerCase();
  const type = TYPES.find(([pattern]) => pattern.test(plain))?.[1];
  if (type !== "integer" && type !== "number") return type && { type };
  // Tools write the limits of Java's types to say that there is no bound.
  const [min, max] = ["minValue", "maxValue"]
    .map((name) => Number(valueOf(xml, name)))
    .map((bound) => (Math.abs(bound) < LARGEST_NUMBER ? bound : undefined));
  return type === "integer"
    ? { type, min: min && Math.ceil(min), max: max && Math.floor(max) }
    : { type, min, max };
}

/** Undefined when the text is no value of the domain's type. */
export function initialValue(text: string, domain: VariableDomain): Value | undefined {
  const unquoted = text.replace(/^"(.*)"$/s, "$1");
  if (domain.type === "string") return unquoted;
  if (domain.type === "boolean") return flagOf(text);
  if (domain.type === "enum") return domain.values.find((value) => String(value) === unquoted);
  const number = Number(text);
  return (domain.type === "integer" ? Number.isInteger(number) : Number.isFinite(number))
    ? number
    : undefined;
}
