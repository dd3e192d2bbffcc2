import { catcherOf, thrownBy } from "../../../formats/bpmn/catching.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { translatePools } from "../../../formats/bpmn/translate/pools.js";
import { translate } from "../../../formats/bpmn/translate/translate.js";
import type { Outcomes, TranslateOptions, Translation } from "../../../formats/bpmn/translate/translation.js";
import { originOf } from "../../../formats/bpmn/inline.js";
import type { Arc, Net } from "../../../net/net.js";
import { insideOf, restartedPools, withOwners, type Case } from "./case.js";
import { withBoundedRounds } from "./cycles.js";

/** The net of a case. `isSound` speaks of the checked file: of a called process that is not known here. */
export function netOf(subject: Case, isSound: boolean, chosen: TranslateOptions): Translation {
  const { pools, messages } = subject;
  const options = { ...chosen, repeats: true, outcomes: outcomesOf };
  const translation =
    pools.length === 1
      ? translate(pools[0], options)
      : withLastingSketches(translatePools(pools, messages, restartedPools(subject), options), subject);
  // An engine carries on when a flow gets a second token, and what it then does can break a policy.
  const places = translation.net.places.map((place): Net["places"][number] =>
    isSound && !(place.source && originOf(place.source)?.call) ? place : { ...place, holds: "many" },
  );
  const roomy = { ...translation, net: { ...translation.net, places } };
  return chosen.countsCycles ? withBoundedRounds(roomy, subject.nodes) : roomy;
}

/** What leaves a sub-process or called process that is not drawn out. */
function outcomesOf(activity: FlowNode): Outcomes {
  const throws = insideOf(activity).flatMap((node) => {
    const thrown = thrownBy(node);
    const catcher = thrown && catcherOf(thrown, node);
    const isCaughtInside = catcher && withOwners(catcher).includes(activity);
    return thrown && !isCaughtInside ? thrown : [];
  });
  const endsNormally = (node: FlowNode): boolean => {
    if (node.outgoing.length + node.linkTargets.length > 0) return false;
    const thrown = thrownBy(node);
    return (
      thrown?.definition.kind !== "error" ||
      !throws.some(({ event }) => event === node) ||
      !catcherOf(thrown, node)
    );
  };
  const nodes = activity.body?.nodes ?? [];
  return { completes: throws.length === 0 || nodes.some(endsNormally), throws };
}

/** A sketched message stays in its mailbox, unless it starts a pool. */
function withLastingSketches(translation: Translation, { messages }: Case): Translation {
  const { net, spots } = translation;
  const lasting = new Set(
    messages.flatMap(({ target, isSketch }) =>
      isSketch && (target.parent.owner || target.kind !== "start") ? target : [],
    ),
  );
  const transitions = net.transitions.map((transition) => {
    const isUsedUp = ({ place }: Arc): boolean => {
      const spot = spots[place];
      return (
        spot.kind === "message" &&
        lasting.has(spot.target) &&
        !transition.produce.some((arc) => arc.place === place)
      );
    };
    return { ...transition, produce: [...transition.produce, ...transition.consume.filter(isUsedUp)] };
  });
  return { ...translation, net: { ...net, transitions } };
}
