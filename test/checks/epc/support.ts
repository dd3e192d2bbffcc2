import { seeded } from "../../support/random.js";

export type Arcs = [from: string, to: string][];

/** A node's kind is the start of its name: "and1", "or", "xor2", "f…" for a function, and any other for an event. */
export const kindOf = (name: string) =>
  /^(and|xor|or)/.exec(name)?.[1] ?? (name[0] === "f" ? "function" : "event");

/** From paths such as "a and f end; b and". */
export function arcsOf(paths: string): Arcs {
  return paths.split(";").flatMap((path) => {
    const names = path.trim().split(" ");
    return names.slice(1).map((name, i) => [names[i], name]);
  });
}

export function epc(arcs: Arcs, attributes = `epcId="1" name="Chain"`) {
  const nodes = [...new Set(arcs.flat())].map((name) =>
    /^(and|x?or)/.test(name)
      ? `<${kindOf(name)} id="${name}"/>`
      : `<${kindOf(name)} id="${name}"><name>${name}</name></${kindOf(name)}>`,
  );
  const flows = arcs.map(([from, to], i) => `<arc id="${i}"><flow source="${from}" target="${to}"/></arc>`);
  return [`<epc ${attributes}>`, ...nodes, ...flows, "</epc>"].join("\n");
}

export const epml = (...chains: string[]) =>
  `<epml>\n<directory>\n${chains.join("\n")}\n</directory>\n</epml>\n`;

/** Connectors in a row with arcs forwards, up to five start events, and now and then an arc backwards. */
export function randomChain(seed: number): Arcs {
  const random = seeded(seed);
  const connectors = Array.from(
    { length: 2 + random.below(4) },
    (_, i) => `${random.pick(["and", "or", "xor", "xor"])}${i}`,
  );
  const arcs: Arcs = [];
  let starts = 0;
  connectors.forEach((name, i) => {
    for (let n = i === 0 ? 1 + random.below(2) : 1 + Number(random.chance(0.7)); n > 0; n--)
      arcs.push([
        i === 0 || (starts < 5 && random.chance(0.45)) ? `s${starts++}` : connectors[random.below(i)],
        name,
      ]);
  });
  if (random.chance(0.25)) arcs.push([connectors.at(-1), "fBack"], ["fBack", random.pick(connectors)]);
  connectors.forEach((name, i) => {
    if (i === connectors.length - 1 || !arcs.some(([from]) => from === name)) arcs.push([name, `e${i}`]);
  });
  return arcs;
}

const subsets = (items) =>
  items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]).slice(1);

/** The good sets of start events, by trying every set in every order. It shares no code with the product. */
export function goodSets(written: Arcs): string[][] {
  // A connector that joins and splits is a join and then a split.
  const count = (side, name) => written.filter((arc) => arc[side] === name).length;
  const both = [...new Set(written.flat())].filter((name) => count(0, name) > 1 && count(1, name) > 1);
  const arcs = [
    ...written.map(([from, to]) => [both.includes(from) ? `${from}'` : from, to]),
    ...both.map((name) => [name, `${name}'`]),
  ];
  const names = [...new Set(arcs.flat())];
  const at = (side, name) => [...arcs.keys()].filter((arc) => arcs[arc][side] === name);
  const leadsTo = (arc, goals, join, seen = new Set()) =>
    goals.includes(arc) ||
    (arcs[arc][1] !== join &&
      !seen.has(arc) &&
      seen.add(arc) &&
      at(0, arcs[arc][1]).some((next) => leadsTo(next, goals, join, seen)));
  const movesFrom = (tokens) =>
    names.flatMap((name) => {
      const [inputs, outputs, kind] = [at(1, name), at(0, name), kindOf(name)];
      const filled = inputs.filter((arc) => tokens.includes(arc));
      const waits =
        kind === "and"
          ? filled.length < inputs.length
          : kind === "or" && tokens.some((arc) => leadsTo(arc, inputs, name) && !leadsTo(arc, filled, name));
      if (filled.length === 0 || waits) return [];
      const takes = kind === "and" || kind === "or" ? [filled] : filled.map((arc) => [arc]);
      const gives =
        kind === "xor" ? outputs.map((arc) => [arc]) : kind === "or" ? subsets(outputs) : [outputs];
      return takes.flatMap((take) =>
        gives.map((give) => [...tokens.filter((arc) => !take.includes(arc)), ...give].sort()),
      );
    });
  return subsets(names.filter((name) => at(1, name).length === 0)).filter((set) => {
    const first = set.flatMap((start) => at(0, start)).sort();
    const states = new Map([[String(first), first]]);
    const next = new Map();
    for (const [key, tokens] of states) {
      if (new Set(tokens).size < tokens.length) return false;
      next.set(
        key,
        movesFrom(tokens).map((after) => (states.set(String(after), after), String(after))),
      );
    }
    const finishing = new Set([""]);
    for (const goal of finishing)
      for (const [key, after] of next) if (after.includes(goal)) finishing.add(key);
    return [...next.keys()].every((key) => finishing.has(key));
  });
}
