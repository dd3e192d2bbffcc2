import type { BpmnDefinitions } from "../../formats/bpmn/model.js";
import { localPart } from "../../formats/bpmn/read/references.js";
import type { Finding } from "../../model/report.js";
import type { XmlElement } from "../../xml/document.js";
import { escapeXml } from "../../xml/escape.js";
import { sketchBpmn } from "../../formats/bpmn/sketch.js";
import type { Sketch } from "../../model/sketch.js";
import type { BpmnDrawing } from "./page-data.js";

const OPENING_TAG =
  '<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"' +
  ' xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"' +
  ' xmlns:dc="http://www.omg.org/spec/DD/20100524/DC" xmlns:di="http://www.omg.org/spec/DD/20100524/DI">';

const DIAGRAM_PREFIXES = new Map([
  ...["BPMNDiagram", "BPMNPlane", "BPMNShape", "BPMNEdge", "BPMNLabel"].map(
    (name) => [name, "bpmndi:"] as const,
  ),
  ["Bounds", "dc:"],
  ["waypoint", "di:"],
]);
const UNSEEN = new Set(["extensionElements", "documentation", "script", "import", "incoming", "outgoing"]);
const REFERENCE =
  /^(bpmnElement|default|(source|target|attachedTo|process|message|dataObject|categoryValue|flowNode|eventDefinition)Ref)$/;
const VISIBLE =
  /^(name|value|x|y|width|height|is[A-Z]\w+|cancelActivity|triggeredByEvent|parallelMultiple|instantiate|eventGatewayType|associationDirection|messageVisibleKind)$/;

/** Findings call what has no name by its id. In the user's own layout only boxes have room to show it. */
const BOXES = /(process|transaction|task|callActivity)$/i;
const NODES = /(process|transaction|task|callActivity|gateway|event)$/i;

/**
 * Writes the model again for bpmn-js, which drops ids that are not plain ASCII names. Scripts,
 * conditions, documentation and extensions are left out: they are not drawn, and the page gets passed around.
 */
export function drawBpmn(
  root: XmlElement,
  definitions: BpmnDefinitions,
  findings: readonly Finding[],
): BpmnDrawing {
  const sketch = sketchBpmn(definitions);
  const ids = new SafeIds(root);
  const hasLayout = showsFindings(root, ids, sketch, findings);
  const parts = root.children.filter(
    ({ name }) => hasLayout || (name !== "BPMNDiagram" && name !== "collaboration"),
  );
  let body = write(parts, root.namespace, ids, hasLayout ? BOXES : NODES);
  let unplaced: BpmnDrawing["unplaced"];
  if (!hasLayout) {
    const hasPools = sketch.nodes.some((node) => node.shape === "pool");
    if (hasPools) body += writePools(definitions, sketch, ids);
    unplaced = { sketch, root: hasPools ? "pools" : ids.of(definitions.processes.at(0)?.element.id ?? "") };
  }
  return { kind: "bpmn", xml: `${OPENING_TAG}${body}</definitions>`, ids: [...ids.byOriginal], unplaced };
}

class SafeIds {
  readonly byOriginal = new Map<string, string>();
  private readonly declared = new Set<string>();

  constructor(root: XmlElement) {
    for (const { attributes } of descendants(root)) if (attributes.id) this.of(attributes.id.trim());
  }

  of(id: string): string {
    if (!this.byOriginal.has(id)) this.byOriginal.set(id, `e${this.byOriginal.size}`);
    return this.byOriginal.get(id)!;
  }

  /** Only the first element with an id gets it. */
  declare(id: string): string | undefined {
    if (this.declared.has(id)) return undefined;
    this.declared.add(id);
    return this.of(id);
  }

  /** A reference may carry a namespace prefix. */
  resolve(reference: string): string {
    const id = reference.trim();
    return this.byOriginal.get(id) ?? this.of(localPart(id));
  }
}

function descendants(root: XmlElement): XmlElement[] {
  const elements = [root];
  for (const { children } of elements) for (const child of children) elements.push(child);
  return elements;
}

/** A layout is of no use when it lacks a node at fault, as for a collapsed sub-process with no page of its own. */
function showsFindings(
  root: XmlElement,
  ids: SafeIds,
  sketch: Sketch,
  findings: readonly Finding[],
): boolean {
  const shapes = descendants(root).filter(
    ({ name, children }) => name === "BPMNShape" && children.some((child) => child.name === "Bounds"),
  );
  const drawn = new Set(shapes.map(({ attributes }) => ids.resolve(attributes.bpmnElement ?? "")));
  const blamed = new Set(findings.map((finding) => finding.element));
  const nodes = sketch.nodes.filter((node) => node.shape !== "pool");
  const isDrawn = ({ id }: { id: string }): boolean => drawn.has(ids.of(id));
  return nodes.some(isDrawn) && nodes.filter(({ id }) => blamed.has(id)).every(isDrawn);
}

function write(
  elements: readonly XmlElement[],
  modelNamespace: string,
  ids: SafeIds,
  namedById: RegExp,
): string {
  let xml = "";
  const pending: (XmlElement | string)[] = elements.toReversed();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      xml += next;
      continue;
    }
    const { name, namespace, text, children } = next;
    const prefix = DIAGRAM_PREFIXES.get(name) ?? "";
    if (!prefix && (namespace !== modelNamespace || UNSEEN.has(name))) continue;
    const content = REFERENCE.test(name) ? ids.resolve(text) : name === "text" ? shown(text) : "";
    xml += `<${prefix}${name}${attributesOf(next, ids, namedById)}>${content}`;
    pending.push(`</${prefix}${name}>`);
    for (const child of children.toReversed()) pending.push(child);
  }
  return xml;
}

function attributesOf({ name, attributes }: XmlElement, ids: SafeIds, namedById: RegExp): string {
  let text = "";
  const label = attributes.name?.trim() ? attributes.name : namedById.test(name) ? attributes.id : undefined;
  for (const [key, value] of Object.entries({ ...attributes, name: label })) {
    if (!value) continue;
    let written: string | undefined;
    if (key === "id") written = ids.declare(value.trim());
    else if (REFERENCE.test(key)) written = ids.resolve(value);
    else if (VISIBLE.test(key)) written = shown(value);
    if (written) text += ` ${key}="${written}"`;
  }
  return text;
}

/** One collaboration that holds every process of the file. */
function writePools({ processes, collaborations }: BpmnDefinitions, sketch: Sketch, ids: SafeIds): string {
  const processOf = new Map(processes.map(({ element }) => [element.id, element.id]));
  for (const { id, process } of collaborations.flatMap((each) => each.participants))
    if (process && processOf.delete(process.element.id)) processOf.set(id, process.element.id);

  let xml = "";
  for (const { id, label } of sketch.nodes.filter((node) => node.shape === "pool")) {
    const process = processOf.get(id);
    const reference = process === undefined ? "" : ` processRef="${ids.of(process)}"`;
    // A process without a pool lends its id in the sketch to the pool that is made up for it.
    if (process === id) ids.byOriginal.set(id, `${ids.of(id)}_pool`);
    xml += `<participant id="${ids.of(id)}" name="${shown(label)}"${reference}/>`;
  }
  for (const { id = "", from, to } of sketch.edges.filter((edge) => edge.kind === "message"))
    xml += `<messageFlow id="${ids.of(id)}" sourceRef="${ids.of(from)}" targetRef="${ids.of(to)}"/>`;
  return `<collaboration id="pools">${xml}</collaboration>`;
}

const LONGEST_TEXT = 2000;

function shown(text: string): string {
  return escapeXml(text.slice(0, LONGEST_TEXT), "attribute");
}
