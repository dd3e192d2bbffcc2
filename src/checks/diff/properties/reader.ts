import { localPart, resolve } from "../../../formats/bpmn/read/references.js";
import { NODE_KINDS } from "../../../formats/bpmn/read/nodes.js";
import { cached, memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { flagOf } from "../../../xml/elements.js";
import { property, type Property } from "./property.js";
import { engineVendorOf, isModellers, namespacesOf, vendorsIn } from "./vendors.js";
import * as known from "./vocabulary.js";

/** Deeper XML is compared as it is written. */
const MAX_DEPTH = 40;
/** An event refers to its message, and that to its type. Longer chains could multiply the text without end. */
const LONGEST_CHAIN = 3;
const REFERENCE = /Refs?$/;
/** What the flow and the label already say of a node or a sequence flow. */
const STRUCTURE = new Set(["name", "sourceRef", "targetRef", "attachedToRef", "default", "processRef"]);

export const readerOf = memoized((root: XmlElement) => new PropertyReader(root));

/** A name of XML, with the vendor whose it is. That of the format itself has none. */
interface Name {
  readonly local: string;
  readonly vendor?: string;
  readonly isKnown: boolean;
}

/** Reads the settings of the elements of one file. Whatever is not known to be without effect counts. */
export class PropertyReader {
  readonly elements: XmlElement[];
  /** Camunda 7 or Flowable, if the file uses the extensions of one. Each also reads those of Activiti. */
  readonly successor?: string;
  /** No process is meant to run, and nothing is set for an engine. */
  readonly isDrawing: boolean;
  private readonly byId = new Map<string, XmlElement>();
  private readonly namespaces: Map<string, string>;
  private readonly referenced = new Map<XmlElement, Property[]>();
  private chain = 0;

  constructor(private readonly root: XmlElement) {
    this.elements = [root];
    for (const { children } of this.elements) for (const child of children) this.elements.push(child);
    for (const element of this.elements)
      if (element.attributes.id && element.namespace === root.namespace)
        cached(this.byId, element.attributes.id.trim(), () => element);
    this.namespaces = namespacesOf(this.elements);
    const vendors = vendorsIn(this.elements, this.namespaces);
    this.successor = [...vendors].find((vendor) => vendor === "camunda" || vendor === "flowable");
    const processes = root.children.filter(({ name }) => name === "process");
    this.isDrawing =
      processes.length > 0 &&
      !processes.some(({ attributes }) => flagOf(attributes.isExecutable)) &&
      vendors.size === 0;
  }

  /** The settings of an element of the diagram, without those of the nodes inside it. */
  own(xml: XmlElement, skips: (child: XmlElement) => boolean = () => false): Property[] {
    const children = xml.children.filter((child) => !this.isNode(child) && !skips(child));
    return [...this.attributes(xml, STRUCTURE, 0), ...this.children(xml, children, 0)];
  }

  /** With its name, by which the expressions of a decision refer to it. */
  whole(xml: XmlElement): Property[] {
    return this.content(xml, NONE, 0);
  }

  private isNode({ name, namespace }: XmlElement): boolean {
    return namespace === this.root.namespace && NODE_KINDS.has(name);
  }

  private nameOf(local: string, namespace: string): Name | undefined {
    if (namespace === this.root.namespace) return { local, isKnown: true };
    if (isModellers(namespace)) return undefined;
    const written = engineVendorOf(namespace);
    const vendor = written !== undefined && written === this.successor ? "activiti" : written;
    return { local, vendor: vendor ?? namespace.replaceAll(":", ""), isKnown: vendor !== undefined };
  }

  private attributes(xml: XmlElement, skipped: ReadonlySet<string | undefined>, depth: number): Property[] {
    const isStandard = xml.namespace === this.root.namespace;
    return Object.entries(xml.attributes).flatMap(([key, value]): Property[] => {
      if (!value || skipped.has(key) || /^xmlns(:|$)/.test(key)) return [];
      const [prefix, local] = key.includes(":") ? key.split(":") : [undefined, key];
      const name = this.nameOf(local, prefix ? (this.namespaces.get(prefix) ?? prefix) : xml.namespace);
      if (!name) return [];
      if (!name.isKnown) return [{ name: local, vendor: name.vendor, value, parts: [] }];
      const isUnread = known.UNREAD_ATTRIBUTES.has(name.vendor ? `${name.vendor}:${local}` : local);
      if (isUnread || known.DEFAULTS.get(local)?.test(value)) return [];
      // Camunda 7 has error definitions of its own on external tasks.
      if (local === "errorRef" || (isStandard && !prefix && REFERENCE.test(local)))
        return this.reference(local, value, depth, xml.name.endsWith("EventDefinition"));
      return [{ name: known.inWords(local), vendor: name.vendor, value: unixLines(value), parts: [] }];
    });
  }

  /** A message, an error or the like counts by what it says, not by its id. */
  private reference(name: string, id: string, depth: number, isOfEvent = false): Property[] {
    const target = resolve(this.byId, id);
    const words = known.inWords(name.replace(/Refs?$/, ""));
    if (!target || this.chain >= LONGEST_CHAIN) return property(words, id.trim());
    if (this.isNode(target)) return [{ name: words, value: localPart(id), isReference: true, parts: [] }];
    if (!this.referenced.has(target)) {
      // References may form a circle.
      this.referenced.set(target, []);
      const { errorCode, escalationCode, name: label } = target.attributes;
      const isCoded = Boolean(errorCode || escalationCode);
      // Without a name or a code, engines go by the id: so does jBPM for a variable.
      const isNamed = isCoded || label || /^(message|itemDefinition|\w+EventDefinition)$/.test(target.name);
      this.chain++;
      const content = this.content(target, new Set(isCoded ? ["name"] : []), depth + 1);
      content.push(...this.interfaceOf(target, depth + 1));
      this.chain--;
      this.referenced.set(target, [...content, ...property("id", isNamed ? undefined : localPart(id))]);
    }
    const parts = this.referenced.get(target) ?? [];
    // The definition of an event already says that it is about a message, an error or the like.
    if (isOfEvent && /^(message|signal|error|escalation)Ref$/.test(name)) return parts;
    return [{ name: name === "eventDefinitionRef" ? known.inWords(target.name) : words, parts }];
  }

  /** On jBPM an operation is a method, and the interface around it names the class. */
  private interfaceOf(operation: XmlElement, depth: number): Property[] {
    const owner =
      operation.name === "operation" &&
      this.root.children.find(({ children }) => children.includes(operation));
    return owner ? [{ name: "interface", parts: this.attributes(owner, NONE, depth) }] : [];
  }

  private content(xml: XmlElement, skipped: ReadonlySet<string | undefined>, depth: number): Property[] {
    return [...this.attributes(xml, skipped, depth), ...this.children(xml, xml.children, depth)];
  }

  private children(parent: XmlElement, children: readonly XmlElement[], depth: number): Property[] {
    const mapped = new Set<string>();
    return children.flatMap((xml): Property[] => {
      const name = this.nameOf(xml.name, xml.namespace);
      if (!name) return [];
      const { local, vendor, isKnown } = name;
      const text = unixLines(xml.text).trim() || undefined;
      if (depth > MAX_DEPTH) return property(local, flatText(xml));
      if (!isKnown) return [{ name: local, vendor, value: text, parts: this.content(xml, NONE, depth + 1) }];
      if (!vendor && (known.UNREAD_ELEMENTS.has(local) || this.isDrawnData(xml))) return [];
      if (!vendor && text && REFERENCE.test(local)) return this.reference(local, text, depth);
      // The ends of an assignment name the task's inputs and outputs by id.
      const isParameter = text && /^data(In|Out)put$/.test(this.byId.get(text)?.name ?? "");
      if (!vendor && isParameter) return this.reference(local, text, depth);

      const keyName = known.KEYS.get(`${vendor}:${local}`) ?? known.KEYS.get(local);
      const key = keyName && xml.attributes[keyName];
      if (key && known.UNREAD_KEYS.test(key)) return [];
      const parts = this.content(xml, new Set([keyName]), depth + 1);
      if (known.WRAPPERS.has(local)) return [...parts, ...property("text", text)];
      if (local === "property" && !key && parts.length === 0) return [];
      if ((local === "dataObject" || (!text && known.BLANK_IF_EMPTY.has(local))) && parts.length === 0)
        return [];
      parts.push(...property("place", placeAmongMappings(xml, name, key, mapped)));
      const isUnordered =
        known.UNORDERED.has(local) ||
        (!key && PASSES.test(local)) ||
        (local === "rule" && /^(UNIQUE|ANY|PRIORITY)$/.test(parent.attributes.hitPolicy ?? "UNIQUE"));
      const words = known.inWords(local, vendor) + (key ? ` "${key}"` : "");
      // What only has a value, or a source, is that value.
      const plains = text === undefined ? parts.filter((part) => PLAIN.has(part.name) && isLeaf(part)) : [];
      const plain = plains.length === 1 ? plains[0] : undefined;
      const rest = parts.filter((part) => part !== plain);
      return [{ name: words, vendor, value: text ?? plain?.value, isUnordered, parts: rest }];
    });
  }

  /** An arrow to or from a data object in the diagram, which maps nothing. */
  private isDrawnData({ name, children }: XmlElement): boolean {
    if (this.isDrawing) return known.DATA_ELEMENTS.has(name);
    if (name !== "dataInputAssociation" && name !== "dataOutputAssociation") return false;
    return children.every((child) => {
      if (child.name === "extensionElements" || child.name === "documentation") return true;
      const end = resolve(this.byId, child.text);
      if (end?.name === "property") return known.UNREAD_KEYS.test(end.attributes.name ?? "");
      // Early versions of bpmn.io name the activity itself as one end.
      return (
        (end && this.isNode(end)) || end?.name === "dataObjectReference" || end?.name === "dataStoreReference"
      );
    });
  }
}

const NONE: ReadonlySet<string> = new Set();
const PLAIN = new Set(["value", "source", "text"]);

const PASSES = /^(in|out)$/;

/** The earlier mappings that one reads or overrides, since only then its place counts. It adds itself to `mapped`. */
function placeAmongMappings(
  xml: XmlElement,
  { local, vendor }: Name,
  key: string | undefined,
  mapped: Set<string>,
): string | undefined {
  if (PASSES.test(local)) {
    if (xml.attributes.variables === "all") mapped.add(local);
    return key && key !== xml.attributes.source && mapped.has(local) ? "after all variables" : undefined;
  }
  if (!key || !(known.MAPPINGS.has(local) || known.MAPPINGS.has(`${vendor}:${local}`))) return undefined;
  const [root] = key.split(".");
  const earlier = [...new Set(flatText(xml).match(/[\p{L}\w]+/gu))].filter(
    (word) => word !== root && mapped.has(`${local} ${word}`),
  );
  mapped.add(`${local} ${root}`);
  return earlier.length > 0 ? `after ${earlier.sort().join(", ")}` : undefined;
}

function isLeaf({ value, parts }: Property): boolean {
  return value !== undefined && parts.length === 0;
}

function unixLines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function flatText(xml: XmlElement): string {
  const elements = [xml];
  for (const { children } of elements) for (const child of children) elements.push(child);
  return elements.flatMap(({ attributes, text }) => [...Object.values(attributes), text.trim()]).join(" ");
}
