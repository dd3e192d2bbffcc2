import { arcsOf } from "../net/marking.js";
import type { Arc } from "../net/net.js";
import type { NamedNet, NamedNode } from "../formats/pnml/write.js";

/** A plain net in LoLA's format. A prefix keeps ids apart from its keywords; names and the end are comments. */
export function writeLola({ net, name, places, transitions }: NamedNet): string {
  const placeId = (place: number): string => `p_${places[place].id}`;
  const list = (arcs: readonly Arc[]): string =>
    arcs.map(({ place, weight }) => `${placeId(place)}: ${weight}`).join(", ");
  const ends =
    net.end.kind === "markings"
      ? net.end.markings.map((marking) => `{ final marking: ${list(arcsOf(marking))} }`)
      : [`{ sinks: ${net.end.places.map(placeId).join(", ")} }`];
  return [
    comment(name),
    ...ends,
    "",
    "PLACE",
    ...places.map(
      (place, index) => `  ${placeId(index)}${index + 1 < places.length ? "," : ";"}${remark(place)}`,
    ),
    "",
    `MARKING ${list(arcsOf(net.initial))};`,
    ...net.transitions.flatMap(({ consume, produce }, index) => [
      "",
      `TRANSITION t_${transitions[index].id}${remark(transitions[index])}`,
      `  CONSUME ${list(consume)};`,
      `  PRODUCE ${list(produce)};`,
    ]),
    "",
  ].join("\n");
}

function remark({ id, name }: NamedNode): string {
  return name === id ? "" : ` ${comment(name)}`;
}

/** A comment ends at the first closing brace. */
function comment(text: string): string {
  return `{ ${text.replaceAll("{", "(").replaceAll("}", ")")} }`;
}
