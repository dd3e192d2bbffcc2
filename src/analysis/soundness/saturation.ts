import { borderPlacesOf } from "../../net/borders.js";
import { adjacencyOf, placesBefore } from "../../net/graph.js";
import { inputsOf, type Firing, type Net, type Run } from "../../net/net.js";
import { Simulation, type TokenGame } from "../../net/token-game.js";
import { placeClassesOf } from "../../net/place-classes.js";

/**
 * The `many` places whose tokens never meet another token again, nor an inhibitor or reset arc. Whether
 * such tokens can all end does not depend on how many share a place, so one may stand for any number.
 */
export function saturablePlaces(net: Net): Set<number> {
  if (!net.places.some((place) => place.holds === "many")) return new Set();
  const { consumers } = adjacencyOf(net);
  const classes = placeClassesOf(net);
  const borders = borderPlacesOf(net);
  const movesAlone = (index: number): boolean => {
    const transition = net.transitions[index];
    const isFree = !transition.inhibit?.length && !transition.reset?.length;
    return isFree && inputsOf(transition).length === 1 && transition.consume[0]?.weight === 1;
  };
  const places = [...net.places.keys()];
  const counting = places.filter(
    (place) =>
      net.places[place].holds !== "many" ||
      classes[place] !== 0 ||
      borders.has(place) ||
      !consumers[place].every(movesAlone),
  );
  const excluded = placesBefore(net, counting);
  return new Set(places.filter((place) => !excluded.has(place)));
}

/** The real run behind one with saturated places: where one token stood for several, all of them move. */
export function unsaturate(game: TokenGame, saturated: ReadonlySet<number>, run: Run): Run {
  if (saturated.size === 0) return run;
  const simulation = new Simulation(game);
  const real: Firing[] = [];
  for (const firing of run) {
    const input = game.net.transitions[firing.transition].consume[0]?.place;
    const times = saturated.has(input) ? simulation.tokensOn(input) : 1;
    for (let n = 0; n < times && simulation.fire(firing); n++) real.push(firing);
  }
  return real;
}
