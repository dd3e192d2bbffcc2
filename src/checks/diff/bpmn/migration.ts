import { originOf } from "../../../formats/bpmn/inline.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent, isJoin } from "../../../formats/bpmn/structure.js";
import { quote } from "../../../model/draft.js";
import type { Property } from "../properties/property.js";
import type { ElementPairs } from "./elements.js";
import { described } from "./settings.js";

const AWAITED = ["message", "timer", "signal", "conditional"] as const;
/** With one of these the engine does the work at once, in the same transaction. */
const RUNS_AT_ONCE = /^(class|expression|delegate expression|script|decision)$/;

/** A sentence for each new id that keeps running instances from migrating by id. */
export function migrationBlockers({ nodes, flows, properties }: ElementPairs): string[] {
  const waiting = nodes.pairs.filter(([before]) => canWait(before, properties[0].of(before)));
  const changed = [...waiting, ...flows.pairs.filter(([{ target }]) => isJoin(target))].flatMap(
    ([before, after]) =>
      before.id === after.id
        ? []
        : `Id changed: ${described(after)} was ${before.id} and is now ${after.id}. Instances that wait there cannot migrate by id.`,
  );
  const moved = waiting.flatMap(([before, after]) => {
    const [from, to] = [before, after].map((node) => originOf(node)?.call && originOf(node)?.process.element);
    return Boolean(from) === Boolean(to)
      ? []
      : `Moved: ${quote(after)} is ${to ? "now" : "no longer"} in the called process ${quote((to ?? from)!)}. Instances that wait there cannot migrate by id.`;
  });
  return [...changed, ...moved];
}

function canWait(node: FlowNode, properties: readonly Property[]): boolean {
  if (properties.some(({ name }) => /^(async|job$)/.test(name)) || isJoin(node)) return true;
  switch (node.kind) {
    case "task":
      if (node.xml.name === "task" || node.xml.name === "manualTask")
        return node.parent.engine.name === "standard";
      return !properties.some(({ name }) => RUNS_AT_ONCE.test(name));
    case "start":
      return node.parent.owner?.isEventSubProcess === true && AWAITED.some((kind) => hasEvent(node, kind));
    case "catch":
    case "boundary":
      return AWAITED.some((kind) => hasEvent(node, kind));
    default:
      return node.kind === "subProcess" || node.kind === "callActivity" || node.kind === "eventBased";
  }
}
