import type { XmlElement } from "../../../xml/document.js";
import { labelOf, quote } from "../../../xml/elements.js";
import { hasEvent } from "../structure.js";
import { definitionIn, type RootElements } from "./events.js";
import type { OpenNode, OpenScope } from "./nodes.js";
import { idOf, localPart, ownChildren, resolve } from "./references.js";

interface Link {
  readonly node: OpenNode;
  /** The definition's name, or else the event's. */
  readonly name: string;
  readonly isNamedByDefinition: boolean;
  /** The ids of the event and of its definition: references use either. */
  readonly ids: readonly string[];
  readonly sources: readonly string[];
  readonly targets: readonly string[];
}

/**
 * Joins each link throw to its catch: by name as engines do, else by the references between them.
 * `seen` holds the definitions read so far: the references in one belong to the first event that uses it.
 */
export function joinLinks(scope: OpenScope, roots: RootElements, seen: Set<XmlElement>): void {
  const links = scope.nodes.filter((node) => hasEvent(node, "link")).map((node) => linkOf(node, roots, seen));
  if (links.length === 0) return;
  const catches = links.filter(({ node }) => node.kind === "catch" || node.kind === "start");
  const throws = links.filter(({ node }) => node.kind === "throw" || node.kind === "end");
  const byName = groupBy(catches, ({ name }) => [name]);
  const byId = groupBy(catches, ({ ids }) => ids);
  const bySource = groupBy(catches, ({ sources }) => sources);
  const joined = new Set<OpenNode[]>();
  for (const { node, name, ids, targets } of throws) {
    const named = byName.get(name);
    const isClear = name !== "" && named?.length === 1;
    const found = isClear ? named : (firstMatch(byId, targets) ?? firstMatch(bySource, ids) ?? named);
    if (found) joined.add((node.linkTargets = found));
  }

  const lost = throws.filter(({ node }) => node.linkTargets.length === 0);
  const taken = new Set([...joined].flat());
  const spare = catches.filter(({ node }) => !taken.has(node));
  // bpmn.io leaves the definitions unnamed, and equal empty names match whatever the labels say.
  if (
    lost.length === 1 &&
    spare.length === 1 &&
    !lost[0].isNamedByDefinition &&
    !spare[0].isNamedByDefinition
  ) {
    lost[0].node.linkTargets = [spare[0].node];
    return;
  }
  for (const [name, [at]] of groupBy(lost, (link) => [link.name])) {
    const wanted = name === "" ? "without a name" : `named ${quote(name)}`;
    const where = scope.owner ? "sub-process" : "process";
    const message = `The link ${quote(at)} leads nowhere: its ${where} has no link catch event ${wanted}.`;
    scope.broken.push({ at, message });
  }
}

function linkOf(node: OpenNode, roots: RootElements, seen: Set<XmlElement>): Link {
  const [definition] = ownChildren(node.xml)
    .flatMap((child) => definitionIn(child, roots) ?? [])
    .filter(({ name }) => name === "linkEventDefinition");
  const isFirstUse = !seen.has(definition);
  seen.add(definition);
  return {
    node,
    name: node.events.find(({ kind }) => kind === "link")?.code ?? "",
    isNamedByDefinition: labelOf(definition.attributes.name) !== undefined,
    ids: [node.id, idOf(definition)],
    sources: isFirstUse ? referencesIn(definition, "source") : [],
    targets: isFirstUse ? referencesIn(definition, "target") : [],
  };
}

function referencesIn(xml: XmlElement, name: string): string[] {
  const inAttribute = xml.attributes[name]?.split(/\s+/) ?? [];
  return inAttribute
    .concat(ownChildren(xml, name).map(({ text }) => text))
    .flatMap((id) => [id, localPart(id)]);
}

function firstMatch(groups: Map<string, OpenNode[]>, references: readonly string[]): OpenNode[] | undefined {
  return references.map((reference) => resolve(groups, reference)).find((group) => group !== undefined);
}

function groupBy(links: readonly Link[], keysOf: (link: Link) => readonly string[]): Map<string, OpenNode[]> {
  const groups = new Map<string, OpenNode[]>();
  for (const link of links) {
    for (const key of new Set(keysOf(link))) {
      const group = groups.get(key);
      if (group) group.push(link.node);
      else groups.set(key, [link.node]);
    }
  }
  return groups;
}
