import { ConfigError, type ConfigText, type Setting } from "../../model/settings.js";
import { didYouMean } from "../../util/nearest.js";
import { labelOf } from "../../xml/elements.js";
import { startsOf, type Chain, type ChainNode } from "./model.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    readonly starts: readonly (readonly ConfigText[])[];
  }
}

export const STARTS: Setting<"starts"> = {
  key: "starts",
  example: "starts: [[Order received, Stock known], [Return received]]",
  schema: {
    description: "For an EPC: the sets of start events that occur together, by id or name.",
    type: ["array", "null"],
    items: { type: "array", minItems: 1, items: { type: ["string", "number"], minLength: 1 } },
  },
  read: (value) =>
    value.list().map((set) => {
      if (!set.isList || set.list().length === 0)
        set.fail(`Each entry is a list of start events, as in ${STARTS.example}.`);
      return set.list().map((name) => name.text());
    }),
  merge: (values) => values.flat(),
};

/** A set goes to each chain that has all its names as start events. */
export function withStartSets(
  chains: readonly Chain[],
  sets: readonly (readonly ConfigText[])[],
): readonly Chain[] {
  const named = (chain: Chain, { text }: ConfigText): ChainNode[] =>
    startsOf(chain).filter(({ id, label }) => id === text || label === labelOf(text));
  const fits = (chain: Chain, set: readonly ConfigText[]): boolean =>
    set.every((name) => named(chain, name).length > 0);
  for (const set of sets) {
    // The missing name may be in the part that could not be read, and that is a finding already.
    if (chains.some((chain) => chain.broken.length > 0 || fits(chain, set))) continue;
    const unknown = set.find((name) => chains.every((chain) => named(chain, name).length === 0));
    if (!unknown) throw new ConfigError("No one chain has all of these start events.", set[0].at);
    const known = chains.flatMap(startsOf).map(({ id, label }) => label ?? id);
    throw new ConfigError(
      `Unknown start event "${unknown.text}".${didYouMean(unknown.text, known)}`,
      unknown.at,
    );
  }
  return chains.map((chain) => {
    const own = sets
      .filter((set) => fits(chain, set))
      .map((set) => [...new Set(set.flatMap((name) => named(chain, name)))]);
    return own.length > 0 ? { ...chain, startSets: own } : chain;
  });
}
