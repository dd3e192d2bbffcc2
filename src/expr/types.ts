import type { VariableDomain } from "../model/settings.js";
import { reachable } from "../net/graph.js";
import {
  atomsOf,
  constantsOf,
  hasArithmetic,
  isOrdering,
  namesOf,
  type Atom,
  type Guard,
  type Variable,
} from "./guard.js";

/** Variables that are compared with each other, directly or through others, and the atoms on them. */
export interface Cluster {
  readonly names: readonly string[];
  readonly atoms: readonly Atom[];
}

/** Each of `names` is in one cluster, even if no atom mentions it. */
export function clustersOf(guards: readonly Guard[], names: Iterable<string> = []): Cluster[] {
  const atomsOn = new Map<string, Atom[]>();
  for (const name of names) atomsOn.set(name, []);
  for (const atom of guards.flatMap((guard) => atomsOf(guard))) {
    for (const name of namesOf(atom)) {
      if (!atomsOn.has(name)) atomsOn.set(name, []);
      atomsOn.get(name)?.push(atom);
    }
  }
  const clusters: Cluster[] = [];
  const on = (name: string): Atom[] => atomsOn.get(name) ?? [];
  for (const first of atomsOn.keys()) {
    const members = [...reachable([first], (name) => on(name).flatMap((atom) => namesOf(atom)))];
    clusters.push({ names: members, atoms: [...new Set(members.flatMap(on))] });
    for (const name of members) atomsOn.delete(name);
  }
  return clusters;
}

interface Typing {
  /** Every variable that the guards mention. */
  readonly variables: Variable[];
  /** Those that are used as more than one of number, string and boolean: nothing is known of their guards. */
  readonly clashing: ReadonlySet<string>;
}

/**
 * A variable has its declared domain, or else the type of what it is compared with. It can be `null`
 * when a guard asks whether it is.
 */
export function inferVariables(
  guards: readonly Guard[],
  declared: ReadonlyMap<string, VariableDomain> = new Map(),
): Typing {
  const variables: Variable[] = [];
  const clashing = new Set<string>();
  for (const { names, atoms } of clustersOf(guards)) {
    const types = new Set([
      ...atoms.flatMap(typesIn),
      ...names.flatMap((name) => typesOf(declared.get(name))),
    ]);
    const type = (["string", "boolean"] as const).find((name) => types.has(name)) ?? "number";
    const asked = new Set(atoms.flatMap((atom) => (atom.kind === "defined" ? atom.variable.name : [])));
    for (const name of names) {
      variables.push({ name, domain: declared.get(name) ?? { type }, nullable: asked.has(name) });
      if (types.size > 1) clashing.add(name);
    }
  }
  return { variables, clashing };
}

/**
 * The one type to read each variable as, where an engine converts. Strings can stand for Booleans, and
 * digits for numbers. A variable of which nothing is known may be a string.
 */
export function typesByName(
  guards: readonly Guard[],
  declared: ReadonlyMap<string, VariableDomain>,
): Map<string, "boolean" | "number" | "string"> {
  return new Map(
    clustersOf(guards).flatMap(({ names, atoms }) => {
      const given = names.flatMap((name) => typesOf(declared.get(name)));
      const types = new Set(given.length > 0 ? given : atoms.flatMap(typesIn));
      const type = (["number", "string", "boolean"] as const).find((each) => types.has(each)) ?? "string";
      return names.map((name) => [name, type] as const);
    }),
  );
}

function typesIn(atom: Atom): string[] {
  const types = constantsOf(atom).map((value) => typeof value);
  return isOrdering(atom) || hasArithmetic(atom) ? [...types, "number"] : types;
}

function typesOf(domain: VariableDomain | undefined): string[] {
  if (domain?.type === "enum") return domain.values.map((value) => typeof value);
  return domain ? [domain.type === "integer" ? "number" : domain.type] : [];
}
