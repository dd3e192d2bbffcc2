import { isNet } from "../formats/pnml/index.js";
import { isTimedNet } from "../formats/tapaal/index.js";
import type { ModelFile } from "../model/format.js";
import { choose, ConvertError, refusalOf, type SourceNet } from "./source.js";

/** For every format whose models are nets with plain, inhibitor and reset arcs. */
export function netFromModels({ format, models, document }: ModelFile, wanted?: string): SourceNet {
  if (format.id === "dmn") throw new ConvertError("The file holds decisions, which have no net to convert.");
  if (models.some(isTimedNet))
    throw new ConvertError("This is a timed-arc net, and none of the formats can hold its times.");
  const nets = models.flatMap((model) =>
    model.behaviour ? { ...model.behaviour(), element: model.element, model } : [],
  );
  const { model: chosen, notes } = choose(nets, "net", ({ net }) => net.transitions.length === 0, wanted);
  const { net, element, steps, obstacle, model } = chosen;
  if (obstacle) throw refusalOf(obstacle, document);
  if (isNet(model) && model.pnml.hasData)
    notes.push("Guards and variables are left out, so the net can do more than the model.");
  const silent = net.transitions.flatMap(({ source }, index) => (source && !steps[index] ? source : []));
  return { net, element, silent: new Set(silent), notes };
}
