import { reduce } from "../analysis/reduce/reduce.js";
import { settingsWith } from "../checks/file-context.js";
import type { Net } from "../net/net.js";
import { writePnml } from "../formats/pnml/write.js";
import { UnreadableError } from "../xml/document.js";
import { isBpmn } from "../formats/bpmn/index.js";
import { readModelFile } from "../formats/index.js";
import { netFromBpmn } from "./from-bpmn.js";
import { netFromModels } from "./from-net.js";
import { readXml } from "../xml/read.js";
import { writeDot } from "./dot.js";
import { layOut } from "./layout.js";
import { writeLola } from "./lola.js";
import { nameNet } from "./names.js";
import { ConvertError, type SourceNet } from "./source.js";
import { isChain } from "../formats/epc/index.js";
import { netFromChains } from "./from-epc.js";

export { ConvertError };

export interface ConvertOptions {
  to: "pnml" | "dot" | "lola";
  reduced: boolean;
  /** The id or name of a process or net. By default the first that is not empty. */
  model?: string;
  maxStates: number;
  /** As in `CheckOptions`. */
  engine?: string;
}

/** The net of one model of a file, and notes for the user. Throws a `ConvertError` on bad input. */
export function convert(
  content: Uint8Array | string,
  options: ConvertOptions,
): { text: string; notes: string[] } {
  const source = read(content, options);
  const net = options.reduced ? reduce(source.net).net : source.net;
  const notes = [...source.notes];
  const arcs = specialArcsOf(net);
  if (arcs) {
    const reason = `The net needs ${arcs}${source.special ? ` for ${source.special}` : ""}`;
    if (options.to === "lola")
      throw new ConvertError(`${reason}, and LoLA cannot express them. Use --to pnml or --to dot.`);
    if (options.to === "pnml") notes.push(`${reason}. ProM and pm4py read them; WoPeD does not.`);
  }
  const named = nameNet(net, source.element, source.silent);
  if (options.to === "pnml") return { text: writePnml(named, layOut(named)), notes };
  return { text: options.to === "dot" ? writeDot(named) : writeLola(named), notes };
}

function read(content: Uint8Array | string, { model, maxStates, engine }: ConvertOptions): SourceNet {
  try {
    const file = readModelFile(readXml(content), settingsWith({ engine }));
    if (isBpmn(file)) return netFromBpmn(file, maxStates, model);
    return file.models.some(isChain) ? netFromChains(file, maxStates, model) : netFromModels(file, model);
  } catch (error) {
    throw error instanceof UnreadableError
      ? new ConvertError(`Line ${error.position.line}: ${error.message}`)
      : error;
  }
}

function specialArcsOf({ transitions }: Net): string | undefined {
  const kinds = [
    ...(transitions.some(({ inhibit }) => inhibit?.length) ? ["inhibitor"] : []),
    ...(transitions.some(({ reset }) => reset?.length) ? ["reset"] : []),
  ];
  return kinds.length > 0 ? `${kinds.join(" and ")} arcs` : undefined;
}
