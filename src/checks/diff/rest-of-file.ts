import type { ModelFile } from "../../model/format.js";
import type { Sketch, SketchNode } from "../../model/sketch.js";
import { reachable } from "../../net/graph.js";
import { markingOf } from "../../net/marking.js";
import { groupBy } from "../../util/collections.js";
import type { XmlElement } from "../../xml/document.js";
import { both, type LabelledNet, type Pair } from "./analysis/labelled-net.js";
import { haveSameShape } from "./analysis/same-shape.js";
import { movedLabels } from "./matching.js";
import { doubt, UNCHANGED, type Outcome } from "./outcome.js";
import { pairBy } from "./pairing.js";

/** Layout, prose, and what the sketch already shows. */
const UNREAD = /^(graphics|graphicsDefault|coordinates|description|documentation|toolInfo|name|flow)$/;
const IDENTITY = /^(xmlns|xsi:|(epc|def)?id$|name$|defRef$)/i;

/**
 * For a format of which only the sequences of tasks are compared, such as an EPC with its events: the rest is
 * unchanged if the diagrams and all else that the files say are the same.
 */
export function restOfFile(files: Pair<ModelFile>): Outcome {
  const sketches = both(files, (file) => file.sketches().map(({ sketch }) => sketch));
  const { pairs } = pairBy(sketches, () => "next");
  const isSameDiagram = sketches[0].length === sketches[1].length && pairs.every(areSame);
  const [before, after] = both(files, ({ document }) => factsOf(document.root));
  if (isSameDiagram && before === after) return UNCHANGED;
  const what = isSameDiagram
    ? "the file differs in parts that are"
    : "the diagram differs in more than its tasks, which is";
  return doubt(`what else changed: ${what} not compared in this format`);
}

/** Up to new ids, or up to new labels that have not changed places. */
function areSame(sketches: Pair<Sketch>): boolean {
  const isSameBy = (keyOf: (node: SketchNode) => string): boolean => {
    const letters = new Map<string, number>();
    const letterOf = (node: SketchNode): number => {
      const key = `${node.shape} ${node.sign} ${keyOf(node)}`;
      return letters.get(key) ?? letters.set(key, letters.size).size - 1;
    };
    return haveSameShape(both(sketches, (sketch) => asNet(sketch, letterOf)));
  };
  const elements = both(sketches, ({ nodes }) =>
    nodes.map(({ id, label }) => ({ id, label, start: 0, end: 0 })),
  );
  return (
    isSameBy(({ label }) => label) ||
    (isSameBy(({ id }) => id) && movedLabels(pairBy(elements, ({ id }) => id).pairs).length === 0)
  );
}

/** Each node is a transition, and each arrow a place. */
function asNet({ nodes, edges }: Sketch, letterOf: (node: SketchNode) => number): LabelledNet {
  const source = { id: "", start: 0, end: 0 };
  const arcs = edges.map((edge, place) => ({ ...edge, place, weight: 1 }));
  const [entering, leaving] = [groupBy(arcs, ({ to }) => to), groupBy(arcs, ({ from }) => from)];
  return {
    net: {
      places: edges.map(() => ({ source, holds: "many" })),
      transitions: nodes.map(({ id }) => ({
        consume: entering.get(id) ?? [],
        produce: leaving.get(id) ?? [],
      })),
      initial: markingOf([]),
      end: { kind: "markings", markings: [] },
    },
    letters: nodes.map(letterOf),
  };
}

function factsOf(root: XmlElement): string {
  const elements = reachable([root], ({ children }) => children.filter(({ name }) => !UNREAD.test(name)));
  const facts = [...elements].flatMap(({ name, attributes, text }) => {
    const said = Object.entries(attributes).filter(([key]) => !IDENTITY.test(key));
    return said.length > 0 || text.trim() ? JSON.stringify([name, said.sort(), text.trim()]) : [];
  });
  return facts.sort().join();
}
