import type { Format, Model } from "../../model/format.js";
import * as behaviour from "./behaviour.js";
import type { Chain } from "./model.js";
import * as reader from "./read.js";
import * as sketch from "./sketch.js";
import { withStartSets } from "./starts.js";

export interface ChainModel extends Model {
  readonly chain: Chain;
}

export const EPC: Format = {
  id: "epc",
  fileNames: /\.epml$/i,
  detects: ({ name }) => name === "epml",

  read(document, { starts = [] }) {
    const chains = withStartSets(reader.readEpml(document), starts);
    return {
      format: EPC,
      document,
      models: chains.map((chain): ChainModel => ({
        element: chain.element,
        kind: "process",
        chain,
        behaviour: () => behaviour.behaviourOfChain(chain),
        signature: () => signatureOf(chain),
      })),
      sketches: () => chains.map((chain) => ({ id: chain.element.id, sketch: sketch.sketchChain(chain) })),
    };
  },
};

function signatureOf({ element, nodes, arcs, broken }: Chain): string {
  return JSON.stringify([
    [element.id, element.label, broken.map(({ message }) => message)],
    nodes.map(({ id, kind, label }) => [id, kind, label]),
    arcs.map(({ source, target }) => [source.id, target.id]),
  ]);
}

export function isChain(model: Model): model is ChainModel {
  return "chain" in model;
}
