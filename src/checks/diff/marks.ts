import { anchorOf } from "../../formats/bpmn/inline.js";
import { idOf } from "../../formats/bpmn/read/references.js";
import type { Mark, Marks } from "../../model/comparison.js";
import type { ModelFile } from "../../model/format.js";
import type { SourceElement } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import type { ElementPairs } from "./bpmn/elements.js";
import { pairBy } from "./pairing.js";
import { signatureOf } from "./properties/property.js";
import { readerOf } from "./properties/reader.js";

/** Collects what the pictures of the two versions mark. */
export class Marker {
  private readonly marks = both([0, 1], () => new Map<string, Mark>());

  get all(): Pair<Marks> {
    return both(this.marks, (marks) => [...marks]);
  }

  /** What happens in another file marks the call that leads there. */
  changed(element: SourceElement | undefined, side: 0 | 1): void {
    const id = element && anchorOf(element).id;
    if (id && !this.marks[side].has(id)) this.marks[side].set(id, "changed");
  }

  lone(element: SourceElement, side: 0 | 1): void {
    if (anchorOf(element).id === element.id)
      this.marks[side].set(element.id, side === 0 ? "removed" : "added");
    else this.changed(element, side);
  }

  addProcess(elements: ElementPairs): void {
    const { nodes, flows } = elements;
    for (const side of [0, 1] as const)
      for (const element of [...nodes.rest[side], ...flows.rest[side]]) this.lone(element, side);
    const edited = [
      ...nodes.pairs.filter(
        ([before, after]) => before.label !== after.label || before.xml.name !== after.xml.name,
      ),
      ...flows.pairs.filter(
        ([before, after]) =>
          before.condition !== after.condition ||
          before.isDefault !== after.isDefault ||
          elements.twinOf(before.source) !== after.source ||
          elements.twinOf(before.target) !== after.target,
      ),
    ];
    for (const pair of edited)
      both<SourceElement, void>(pair, (element, side) => this.changed(element, side));
  }

  /** The rules of decision tables that the other version does not have as they are. */
  addRules(files: Pair<ModelFile>): void {
    const rules = both(files, ({ document }) => {
      const reader = readerOf(document.root);
      return reader.elements
        .filter(({ name }) => name === "rule")
        .map((xml) => ({ id: idOf(xml), text: signatureOf(reader.whole(xml)) }));
    });
    const edited = pairBy(
      rules,
      ({ id, text }) => `${id} ${text}`,
      ({ text }) => text,
    ).rest;
    const { pairs, rest } = pairBy(edited, ({ id }) => id);
    for (const side of [0, 1] as const) {
      for (const [{ id }] of pairs) this.marks[side].set(id, "changed");
      for (const { id } of rest[side]) if (id) this.marks[side].set(id, side === 0 ? "removed" : "added");
    }
  }

  /** For any format: by the boxes and arrows of its picture. */
  addSketches(files: Pair<ModelFile>): void {
    const sketches = both(files, (file) => file.sketches().map(({ sketch }) => sketch));
    const nodes = pairBy(
      both(sketches, (list) => list.flatMap((sketch) => sketch.nodes)),
      ({ id }) => id,
      ({ shape, label }) => `${shape} ${label}`,
    );
    const newIds = new Map(nodes.pairs.map(([before, after]) => [before.id, after.id]));
    const edges = pairBy(
      both(sketches, (list, side) =>
        list.flatMap((sketch) =>
          sketch.edges.map((edge) => {
            const ends = [edge.from, edge.to].map((id) => (side === 0 ? newIds.get(id) : id));
            return { ...edge, key: JSON.stringify([ends, edge.kind]) };
          }),
        ),
      ),
      ({ key }) => key,
    );
    for (const side of [0, 1] as const) {
      for (const { id } of [...nodes.rest[side], ...edges.rest[side]])
        if (id) this.marks[side].set(id, side === 0 ? "removed" : "added");
      for (const pair of [...nodes.pairs, ...edges.pairs]) {
        const { id } = pair[side];
        if (id && pair[0].label !== pair[1].label) this.marks[side].set(id, "changed");
      }
    }
  }
}
