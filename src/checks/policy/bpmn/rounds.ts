import type { FlowNode } from "../../../formats/bpmn/model.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { childNamed } from "../../../xml/elements.js";
import { extended, withCounter, withVariants } from "./refine.js";

const MAX_ROUNDS = 100;

/** How often a loop or multi-instance activity runs, if the model gives a number. It may stop earlier unless `isExact`. */
export function roundsOfActivity({
  xml,
  repeats,
}: FlowNode): { count: number; isExact: boolean } | undefined {
  const instances = childNamed(xml, "multiInstanceLoopCharacteristics");
  const text =
    childNamed(instances, "loopCardinality")?.text ??
    childNamed(xml, "standardLoopCharacteristics")?.attributes.loopMaximum;
  const count = Number(/^\s*(?:=|[$#]\{)?\s*(\d+)\s*\}?\s*$/.exec(text ?? "")?.[1]);
  if (!repeats || !(count >= 1 && count <= MAX_ROUNDS)) return undefined;
  return {
    count,
    isExact: instances !== undefined && !childNamed(instances, "completionCondition")?.text.trim(),
  };
}

/** Whether the transition ends one round of an activity and begins the next. */
export function startsNextRound({ net, moves, spots }: Translation, index: number): boolean {
  const move = moves[index];
  if (move?.phase !== "complete" || !move.node.repeats) return false;
  return net.transitions[index].produce.some(({ place }) => {
    const spot = spots[place];
    return spot.kind === "scope"
      ? spot.scope === move.node.body
      : spot.kind === "inside" && spot.node === move.node;
  });
}

/** Counts down the rounds that an activity has left. */
export function withRounds(given: Translation, activity: FlowNode): Translation {
  const { net, moves } = given;
  const { count = 0, isExact } = roundsOfActivity(activity) ?? {};
  const again = [...moves.keys()].filter(
    (index) => moves[index]?.node === activity && startsNextRound(given, index),
  );
  if (count === 0 || again.length === 0) return given;
  const running = net.transitions[again[0]].consume[0].place;
  const left = { place: net.places.length, weight: 1 };
  return withVariants(withCounter(given, { kind: "armed", node: activity }), (transition, index) => {
    const phase = moves[index]?.node === activity ? moves[index].phase : undefined;
    if (phase === "enter")
      return [count > 1 ? extended(transition, { produce: [{ ...left, weight: count - 1 }] }) : transition];
    if (again.includes(index)) return [extended(transition, { consume: [left] })];
    if (phase === "complete" && isExact) return [extended(transition, { inhibit: [left] })];
    const [takes, puts] = [transition.consume, transition.produce].map((arcs) =>
      arcs.some(({ place }) => place === running),
    );
    const isLeft = !puts && (takes || transition.reset?.includes(running));
    return [isLeft ? extended(transition, { reset: [left.place] }) : transition];
  });
}
