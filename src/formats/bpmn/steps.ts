import type { FlowNode, Scope } from "./model.js";
import { hasEvent, isGateway } from "./structure.js";
import { translate } from "./translate/translate.js";
import type { TranslateOptions, Translation } from "./translate/translation.js";

/** A process as one flat net. */
export interface SteppedProcess extends Translation {
  /** By transition: the activity or event that it completes. Gateways are no steps. */
  readonly steps: readonly (FlowNode | undefined)[];
}

/** By default every sub-process is drawn out, and an activity with a loop marker can repeat. */
export function stepsOfProcess(process: Scope, options: TranslateOptions = {}): SteppedProcess {
  const translation = translate(process, { inline: () => true, repeats: true, ...options });
  const steps = translation.moves.map((move) =>
    move?.phase === "complete" && !isGateway(move.node) ? move.node : undefined,
  );
  return { ...translation, steps };
}

/** A step that only marks where a scope or a page of the diagram begins or ends. */
export function isBorder(node: FlowNode): boolean {
  return node.kind === "start" || node.kind === "end" || hasEvent(node, "link") || hasContent(node);
}

function hasContent({ body }: FlowNode): boolean {
  return body !== undefined && body.nodes.length > 0;
}
