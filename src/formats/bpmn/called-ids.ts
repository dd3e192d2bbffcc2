import type { ModelSettings } from "../../model/settings.js";
import type { FlowNode } from "./model.js";

/** The ids that a call activity may call: its own, or those under `calls` in the config. Empty if unknown. */
export function calledIdsOf(call: FlowNode, { calls = [] }: Partial<ModelSettings>): readonly string[] {
  if (call.calledElement !== undefined) return [call.calledElement];
  if (call.kind !== "callActivity") return [];
  const under = (name: string | undefined): readonly string[] | undefined =>
    calls.find(({ activity }) => activity.text === name)?.candidates;
  return under(call.id) ?? under(call.label) ?? [];
}
