import type { XmlElement } from "../../xml/document.js";
import { quote } from "../../xml/elements.js";
import { hasEvent } from "../structure.js";
import { definitionIn, type RootElements } from "./events.js";
import type { OpenNode, OpenScope } from "./nodes.js";
import { idOf, ownChildren, resolve } from "./references.js";

/**
 * Joins each link throw to its catch: by the link's name as engines do, else by the `target` and
 * `source` references, else by the label that the diagram shows.
 */
export function joinLinks(scope: OpenScope, roots: RootElements): void {
  const links = scope.nodes.filter((node) => node.events.length > 0 && hasEvent(node, "link"));
  if (links.length === 0) return;
  const catches = links.filter(({ kind }) => kind === "catch" || kind === "start");
  const referencesOf = (node: OpenNode, name: string): string[] =>
    definitionsOf(node, roots).flatMap((xml) => [
      ...(xml.attributes[name]?.split(/\s+/) ?? []),
      ...ownChildren(xml, name).map(({ text }) => text.trim()),
    ]);
  const idsOf = (node: OpenNode): string[] => [node.id, ...definitionsOf(node, roots).map(idOf)];
  const byName = groupBy(catches, (node) => [nameOf(node)]);
  const byId = groupBy(catches, idsOf);
  const bySource = groupBy(catches, (node) => referencesOf(node, "source"));
  const byLabel = groupBy(catches, (node) => [node.label ?? ""]);

  const reported = new Set<string>();
  for (const link of links) {
    if (link.kind !== "throw" && link.kind !== "end") continue;
    const name = nameOf(link);
    const named = name === "" ? undefined : byName.get(name);
    const referenced = firstMatch(byId, referencesOf(link, "target")) ?? firstMatch(bySource, idsOf(link));
    const targets =
      (named?.length === 1 ? named : (referenced ?? named)) ??
      (link.label === undefined ? byName.get(name) : byLabel.get(link.label));
    if (targets) link.linkTargets = targets;
    else if (!reported.has(name)) {
      reported.add(name);
      const wanted = name === "" ? "" : ` named ${quote(name)}`;
      const where = scope.owner ? "sub-process" : "process";
      scope.broken.push({
        at: link,
        message: `The link ${quote(link)} leads nowhere: its ${where} has no link catch event${wanted}.`,
      });
    }
  }
}

function nameOf(link: OpenNode): string {
  return link.events.find(({ kind }) => kind === "link")?.code ?? "";
}

function definitionsOf(link: OpenNode, roots: RootElements): XmlElement[] {
  return ownChildren(link.xml)
    .flatMap((child) => definitionIn(child, roots) ?? [])
    .filter(({ name }) => name === "linkEventDefinition");
}

function firstMatch(groups: Map<string, OpenNode[]>, references: string[]): OpenNode[] | undefined {
  return references.map((reference) => resolve(groups, reference)).find((group) => group !== undefined);
}

function groupBy(nodes: OpenNode[], keysOf: (node: OpenNode) => string[]): Map<string, OpenNode[]> {
  const groups = new Map<string, OpenNode[]>();
  for (const node of nodes) {
    for (const key of new Set(keysOf(node))) {
      const group = groups.get(key);
      if (group) group.push(node);
      else groups.set(key, [node]);
    }
  }
  return groups;
}
