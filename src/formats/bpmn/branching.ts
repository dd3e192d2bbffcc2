import type { FlowNode, NodeKind, SequenceFlow } from "./model.js";

/** One way for a token to leave a node: by all of `always` and a non-empty subset of `some`, if it has any. */
export interface Exit {
  readonly always: readonly SequenceFlow[];
  readonly some: readonly SequenceFlow[];
}

/** The ways to leave a node when it is read as `kind`. An exit with no flows ends the token. */
export function exitsOf(node: FlowNode, kind: NodeKind = node.kind): Exit[] {
  const flows = node.outgoing;
  if (kind === "end") return [exit([])];
  if (kind === "parallel" || flows.length <= 1) return [exit(flows)];
  if (kind === "exclusive" || kind === "eventBased") return flows.map((flow) => exit([flow]));

  const defaults = flows.filter((flow) => flow.isDefault);
  const conditional = flows.filter((flow) => !flow.isDefault && flow.condition !== undefined);
  const unconditional = flows.filter((flow) => !flow.isDefault && flow.condition === undefined);
  if (kind === "inclusive" || kind === "complex") {
    const byDefault = defaults.length > 0 ? [exit(defaults)] : [];
    if (!conditional.some((flow) => flow.condition))
      return [
        exit(
          [],
          flows.filter((flow) => !flow.isDefault),
        ),
        ...byDefault,
      ];
    return [
      exit(unconditional, conditional),
      ...(unconditional.length > 0 ? [exit(unconditional)] : []),
      ...byDefault,
    ];
  }
  const noneTrue = [...unconditional, ...defaults];
  return [
    ...(conditional.length > 0 ? [exit(unconditional, conditional)] : []),
    ...(noneTrue.length > 0 ? [exit(noneTrue)] : []),
  ];
}

function exit(always: readonly SequenceFlow[], some: readonly SequenceFlow[] = []): Exit {
  return some.length === 1 ? { always: [...always, ...some], some: [] } : { always, some };
}
