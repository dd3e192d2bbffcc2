import { reachable } from "../../net/graph.js";
import {
  UnreadableError,
  type SourceElement,
  type XmlDocument,
  type XmlElement,
} from "../../xml/document.js";
import { childNamed, childrenNamed, labelOf, quote } from "../../xml/elements.js";
import { ModelSize, pastLimit } from "../../xml/limits.js";
import {
  HIT_POLICIES,
  type Column,
  type Decision,
  type DecisionTable,
  type Entry,
  type HitPolicy,
} from "./model.js";

/** In one table. Rules are compared in pairs. */
export const MAX_RULES = 10_000;
export const MAX_INPUTS = 200;

/** Throws an `UnreadableError`. */
export function readDecisions(document: XmlDocument, engine: string): Decision[] {
  const reader = new TableReader(document, engine === "flowable" ? "FIRST" : "UNIQUE");
  const size = new ModelSize(document);
  return document.root.children.flatMap((xml) => {
    const isDecision = /^decision$/i.test(xml.name);
    if (!isDecision && xml.name !== "businessKnowledgeModel") return [];
    size.addScope(xml);
    const found = [...reachable([xml], (each) => (isTable(each) ? [] : each.children))].filter(isTable);
    const tables = found.map((table) => reader.read(table));
    const table = found.length === 1 && xml.children.includes(found[0]) ? tables[0] : undefined;
    return isDecision || tables.length > 0 ? { ...elementOf(xml, xml.attributes.name), tables, table } : [];
  });
}

function isTable({ name }: XmlElement): boolean {
  return /^decisionTable$/i.test(name);
}

function elementOf({ attributes, start, end }: XmlElement, label?: string): SourceElement {
  return { id: (attributes.id ?? attributes.name ?? "").trim(), label: labelOf(label), start, end };
}

function textOf(xml: XmlElement | undefined): string {
  return childNamed(xml, "text")?.text.trim() ?? "";
}

class TableReader {
  private readonly types: ReadonlyMap<string | undefined, XmlElement>;

  constructor(
    private readonly document: XmlDocument,
    private readonly defaultPolicy: HitPolicy,
  ) {
    this.types = new Map(
      childrenNamed(document.root, "itemDefinition").map((xml) => [xml.attributes.name, xml]),
    );
  }

  read(xml: XmlElement): DecisionTable {
    const written = xml.attributes.hitPolicy?.trim() || this.defaultPolicy;
    const hitPolicy = HIT_POLICIES.find((policy) => policy === written.toUpperCase().replace("_", " "));
    if (!hitPolicy)
      this.refuse(xml, `The hit policy ${quote(written)} is none of ${HIT_POLICIES.join(", ")}.`);
    const inputs = childrenNamed(xml, "input").map((input) => {
      const expression = childNamed(input, "inputExpression");
      return this.column(input, textOf(expression), expression?.attributes.typeRef, "inputValues");
    });
    const outputs = childrenNamed(xml, "output").map((output) => {
      const fallback = this.entry(childNamed(output, "defaultOutputEntry"));
      return {
        ...this.column(output, output.attributes.name ?? "", output.attributes.typeRef, "outputValues"),
        fallback: fallback.text ? fallback : undefined,
      };
    });
    const table = { ...elementOf(xml), hitPolicy, aggregation: xml.attributes.aggregation, inputs, outputs };
    if (childNamed(xml, "clause")) return { ...table, rules: [], obstacle: "has the clauses of DMN 1.0" };

    const rows = childrenNamed(xml, "rule");
    if (rows.length > MAX_RULES) this.refuse(rows[MAX_RULES], pastLimit(MAX_RULES, "rules in a table"));
    if (inputs.length > MAX_INPUTS) this.refuse(xml, pastLimit(MAX_INPUTS, "inputs in a table"));
    const rules = rows.map((row, index) => {
      const entries = (side: string, columns: readonly Column[]): Entry[] => {
        const cells = childrenNamed(row, `${side}Entry`);
        if (cells.length !== columns.length)
          this.refuse(
            row,
            `Rule ${index + 1} does not have one entry for each ${side}: it has ${cells.length}, for ${columns.length}.`,
          );
        return cells.map((cell) => this.entry(cell));
      };
      return {
        ...elementOf(row, `Rule ${index + 1}`),
        number: index + 1,
        inputs: entries("input", inputs),
        outputs: entries("output", outputs),
      };
    });
    return { ...table, rules };
  }

  private entry(xml: XmlElement | undefined): Entry {
    const language = xml?.attributes.expressionLanguage ?? this.document.root.attributes.expressionLanguage;
    return { text: textOf(xml), isScript: Boolean(language) && !/feel/i.test(language ?? "") };
  }

  private column(xml: XmlElement, expression: string, typeRef: string | undefined, values: string): Column {
    let allowed = textOf(childNamed(xml, values));
    let type = typeRef ?? "";
    for (const seen = new Set<XmlElement>(); ;) {
      type = type.trim().replace(/^.*[:}]/, "");
      const item = this.types.get(type);
      if (!item || seen.has(item)) break;
      seen.add(item);
      if (item.attributes.isCollection === "true") {
        type = "list";
        break;
      }
      allowed ||= textOf(childNamed(item, "allowedValues") ?? childNamed(item, "typeConstraint"));
      type = childNamed(item, "typeRef")?.text ?? "";
    }
    const label = xml.attributes.label?.trim() || expression;
    return { ...elementOf(xml, label), expression, type: type.toLowerCase(), allowed: allowed || undefined };
  }

  private refuse(xml: XmlElement, message: string): never {
    throw new UnreadableError(message, this.document.positionAt(xml.start));
  }
}
