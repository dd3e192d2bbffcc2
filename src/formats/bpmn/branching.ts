import { profileOf } from "./engine.js";
import type { FlowNode, NodeKind, SequenceFlow } from "./model.js";
import type { Profile } from "./profiles.js";

/** One way for a token to leave a node: by all of `always` and a non-empty subset of `some`, if it has any. */
export interface Exit {
  readonly always: readonly SequenceFlow[];
  readonly some: readonly SequenceFlow[];
}

/** The ways to leave a node when it is read as `kind`. An exit with no flows ends the token. */
export function exitsOf(node: FlowNode, kind: NodeKind = node.kind, profile = profileOf(node)): Exit[] {
  const flows = node.outgoing;
  if (kind === "end") return [exit([])];
  if (kind === "parallel" || flows.length <= 1) return [exit(flows)];
  if (kind === "eventBased") return flows.map((flow) => exit([flow]));
  if (kind === "exclusive") return choicesOf(node, profile).map((flow) => exit([flow]));

  const defaults = flows.filter((flow) => flow.isDefault);
  const bare = flows.filter((flow) => isBare(flow, profile));
  const conditional = flows.filter((flow) => !flow.isDefault && !isBare(flow, profile));
  const some = conditional.length > 0 ? [exit(bare, conditional)] : [];
  if (bare.length > 0 && !profile.defaultBesideBareFlow) return [...some, exit(bare)];
  if (kind !== "inclusive" && kind !== "complex")
    return bare.length + defaults.length > 0 ? [...some, exit([...bare, ...defaults])] : some;

  const byDefault = defaults.length > 0 ? [exit(defaults)] : [];
  if (profile.bareInclusiveFlow === "never" && conditional.length + defaults.length > 0)
    return [...(conditional.length > 0 ? [exit([], conditional)] : []), ...byDefault];
  if (conditional.some((flow) => flow.condition))
    return [...some, ...(bare.length > 0 ? [exit(bare)] : []), ...byDefault];
  const open = flows.filter((flow) => !flow.isDefault);
  return [exit([], open), ...byDefault];
}

/** The flows that an exclusive gateway can choose. */
export function choicesOf({ outgoing }: FlowNode, profile: Profile): readonly SequenceFlow[] {
  const rule = profile.bareExclusiveFlow;
  if (rule === "open" || rule === "refused") return outgoing;
  const bare = outgoing.filter((flow) => isBare(flow, profile));
  if (bare.length === 0) return outgoing;
  if (rule === "never")
    return bare.length < outgoing.length ? outgoing.filter((flow) => !bare.includes(flow)) : outgoing;
  // What the engine refuses has a finding of its own, and no behaviour.
  if (profile.refusesRivalBareFlows && (bare.length > 1 || outgoing.some((flow) => flow.isDefault)))
    return outgoing;
  return outgoing.slice(0, outgoing.indexOf(bare[0]) + 1).filter((flow) => !flow.isDefault);
}

/** Neither the default nor subject to a condition. */
export function isBare({ isDefault, condition }: SequenceFlow, profile: Profile): boolean {
  return !isDefault && (condition === undefined || (condition === "" && profile.emptyConditionHolds));
}

function exit(always: readonly SequenceFlow[], some: readonly SequenceFlow[] = []): Exit {
  return some.length === 1 ? { always: [...always, ...some], some: [] } : { always, some };
}
