import type { Arc } from "../../net/net.js";
import type { TimedArc, TimedPlace, TimedTransition } from "../../net/timed-arc-net.js";
import type { SourceElement, XmlElement } from "../../xml/document.js";
import { childrenNamed, flagOf, quote } from "../../xml/elements.js";
import { sourceOf, valueOf } from "../pnml/read/labels.js";
import type { Reading } from "./reading.js";

interface MarkedPlace extends TimedPlace {
  readonly tokens: number;
}

export interface OpenTransition extends TimedTransition {
  readonly consume: TimedArc[];
  readonly produce: Arc[];
  readonly inhibit: Arc[];
}

/** The nodes of one component by their ids. A place is its index in the whole net. */
export interface Component {
  readonly places: Map<string, number>;
  readonly transitions: Map<string, OpenTransition>;
}

/** An id is unique only within its component, so a later use is qualified, as in TAPAAL's queries. */
export function idInWholeNet(id: string, component: string, taken: { has(id: string): boolean }): string {
  return taken.has(id) ? `${component}.${id}` : id;
}

/** The places and transitions of all components. A shared node is one node, wherever it is drawn. */
export class Nodes {
  readonly places: MarkedPlace[] = [];
  readonly transitions: OpenTransition[] = [];
  private readonly declarations = new Map<string, XmlElement>();
  private readonly ids = new Set<string>();
  private readonly shared = new Map<XmlElement, number>();

  constructor(
    root: XmlElement,
    private readonly reading: Reading,
  ) {
    for (const xml of root.children) this.declarations.set(`${xml.name} ${xml.attributes.name}`, xml);
  }

  /** `prefix` tells apart the nodes of several components, which may have the same names. */
  addComponent(net: XmlElement, prefix: string): Component {
    const seen = new Map<string, SourceElement>();
    const read = <T>(
      kind: string,
      add: (xml: XmlElement, source: SourceElement) => number,
      get: (index: number) => T,
    ): Map<string, T> => {
      const nodes = new Map<string, T>();
      for (const xml of childrenNamed(net, kind)) {
        const named = sourceOf(xml);
        const name = named.label ?? named.id;
        const declaration = this.declarations.get(`shared-${kind} ${name}`);
        const source = { ...named, id: named.id || name, label: declaration ? name : prefix + name };
        this.checkUnique(source, seen);
        let index = declaration && this.shared.get(declaration);
        if (index === undefined) {
          const id = idInWholeNet(source.id, sourceOf(net).id, this.ids);
          this.ids.add(id);
          index = add(declaration ?? xml, { ...source, id });
        }
        if (declaration) this.shared.set(declaration, index);
        nodes.set(source.id, get(index));
      }
      return nodes;
    };
    return {
      places: read("place", this.addPlace, (index) => index),
      transitions: read("transition", this.addTransition, (index) => this.transitions[index]),
    };
  }

  private readonly addPlace = (xml: XmlElement, source: SourceElement): number => {
    const tokens = this.reading.number(valueOf(xml, "initialMarking") ?? "0", source);
    return this.places.push({ source, tokens, maxAge: this.reading.invariant(xml, source) }) - 1;
  };

  private readonly addTransition = (xml: XmlElement, source: SourceElement): number => {
    const urgent = flagOf(valueOf(xml, "urgent")) ?? false;
    return this.transitions.push({ source, urgent, consume: [], produce: [], inhibit: [] }) - 1;
  };

  private checkUnique(at: SourceElement, seen: Map<string, SourceElement>): void {
    const first = seen.get(at.id);
    seen.set(at.id, first ?? at);
    if (!first) return;
    const related = { at: first, message: "It is also used here." };
    this.reading.broken.push({ at, message: `The id ${quote(at.id)} is used twice.`, related });
  }
}
