import type { XmlElement } from "../../../xml/document.js";

/** Namespaces that hold only layout, simulation data or a modeller's own bookkeeping. */
const MODELLERS = new RegExp(
  [
    String.raw`w3\.org/(2001/XMLSchema-instance|XML/1998|2000/xmlns)`,
    String.raw`omg\.org/(XMI|spec/(DD/|BPMN/(\d+/DI|non-normative)|DMN/\d+/(DMNDI|DI|DC)))`,
    String.raw`bpmn\.io/schema/(bpmn|dmn)/(biocolor|biodi)`,
    String.raw`(camunda|operaton|cibseven)\.org/schema/(modeler|conversion)`,
    String.raw`(flowable|activiti)\.(org|com)/(design|modeler)`,
    String.raw`signavio\.com|bpsim\.org|trisotech\.com|bizagi\.com|boc-group\.com|itp-commerce\.com`,
    String.raw`yaoqiang|bpmn\.sourceforge\.net|softwareag\.com/aris|w4\.eu/spec/.*(GRAPH|Diagram)`,
  ].join("|"),
);

const ENGINES: readonly (readonly [RegExp, string])[] = [
  [/camunda\.org\/schema\/zeebe/, "zeebe"],
  [/(camunda|operaton|cibseven)\.org\/schema\/1\.0/, "camunda"],
  [/flowable\.org\/(bpmn|dmn)/, "flowable"],
  [/activiti\.org\/bpmn/, "activiti"],
  [/jboss\.org\/drools/, "drools"],
];

export function isModellers(namespace: string): boolean {
  return MODELLERS.test(namespace);
}

/** The usual prefix of an engine's namespace. */
export function engineVendorOf(namespace: string): string | undefined {
  return ENGINES.find(([pattern]) => pattern.test(namespace))?.[1];
}

/** What each prefix stands for, wherever in the file it is declared. The first declaration counts. */
export function namespacesOf(elements: readonly XmlElement[]): Map<string, string> {
  const namespaces = new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]);
  for (const { attributes } of elements)
    for (const key in attributes)
      if (key.startsWith("xmlns:") && !namespaces.has(key.slice(6)))
        namespaces.set(key.slice(6), attributes[key] ?? "");
  return namespaces;
}

/** The engines whose extensions the elements use, in the order of their first use. */
export function vendorsIn(
  elements: readonly XmlElement[],
  namespaces: ReadonlyMap<string, string>,
): Set<string> {
  const used = new Set<string>();
  for (const { namespace, attributes } of elements) {
    used.add(namespace);
    for (const key in attributes) if (key.includes(":")) used.add(namespaces.get(key.split(":")[0]) ?? "");
  }
  return new Set([...used].flatMap((namespace) => engineVendorOf(namespace) ?? []));
}
