import { reachable } from "../../net/graph.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { successorsOf } from "../../formats/bpmn/structure.js";
import { distinctDrafts, quote, type Draft } from "../../model/draft.js";
import { cached } from "../../util/collections.js";
import type { SourceElement } from "../../xml/document.js";
import { DEADLOCK } from "./rules/deadlock.js";
import { LACK_OF_SYNCHRONIZATION, survivedByEngine } from "./rules/lack-of-synchronization.js";
import { INCONCLUSIVE } from "./rules/inconclusive.js";

export function isSecondToken({ rule }: Draft): boolean {
  return rule === LACK_OF_SYNCHRONIZATION;
}

/**
 * What second tokens come to on an engine. `strict` are the findings with one token a flow, which stop at
 * the second. `withSecondTokens` are those of the net that goes on as the engine does, until work is started twice.
 */
export function weighSecondTokens(
  scope: Scope,
  strict: readonly Draft[],
  withSecondTokens: readonly Draft[],
): Draft[] {
  const repeats = new Set(withSecondTokens.filter(isSecondToken).map(({ at }) => at));
  const repeatsWork = ({ at }: Draft): boolean =>
    [...reachable([at as FlowNode], successorsOf)].some((node) => repeats.has(node));
  const meetings = strict.filter(isSecondToken);
  const isExplained = meetings.some(repeatsWork);
  return distinctDrafts([
    ...meetings.map((draft) => (repeatsWork(draft) ? draft : survivedByEngine(draft, scope.engine.profile))),
    ...(repeats.size > 0 ? strict : []),
    ...withSecondTokens
      .filter((draft) => (isSecondToken(draft) ? !isExplained : draft.rule !== INCONCLUSIVE))
      .map(doubtSplitChoice),
  ]);
}

/** Two tokens of one case read the same variables, so they may always choose alike. */
function doubtSplitChoice(draft: Draft): Draft {
  const ways = new Map<SourceElement, string>();
  const twoWays = draft.trace?.find(({ at, put = [] }) => {
    const { kind, outgoing } = at as FlowNode;
    const taken = outgoing
      .filter(({ id }) => put.includes(id))
      .map(({ start }) => start)
      .join();
    return kind !== "eventBased" && taken !== "" && cached(ways, at, () => taken) !== taken;
  });
  if (draft.rule !== DEADLOCK || !twoWays) return draft;
  const doubt = `This needs the case to leave ${quote(twoWays.at)} twice, by different flows.`;
  return { ...draft, severity: "warning", why: `${draft.why ?? ""} ${doubt}`.trim() };
}
