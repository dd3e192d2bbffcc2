import { bind, LARGEST_NUMBER } from "../../../expr/evaluate.js";
import { approximate } from "../../../expr/fraction.js";
import {
  atomsOf,
  constantsOf,
  hasArithmetic,
  isOrdering,
  isRelation,
  namesOf,
  TRUE,
  type Atom,
  type Guard,
  type Value,
  type Variable,
} from "../../../expr/guard.js";
import { crossingOf, isLinear } from "../../../expr/linear.js";
import { clustersOf } from "../../../expr/types.js";
import { numbersAround, Scale } from "./scale.js";

/** A group with more valuations than this is not gone through one by one. */
const MOST_VALUATIONS = 200_000;

export interface Precision {
  /**
   * Lets integers that are compared with each other take fractions too, wherever the constants leave
   * room for an integer. That only adds runs.
   */
  readonly relaxed?: boolean;
  /** Tries a few values even in a small declared range. */
  readonly sampled?: boolean;
}

/**
 * Variables that are compared with each other, and how their values are searched.
 *
 * `order types`: valuations that agree on all comparisons are one state. That is a bisimulation where
 * a write can always find a value between two others (reals), or never needs one (equality only, or
 * a variable that meets nothing but constants). `every value` goes through finite domains. `samples`
 * tries some real values, so its runs are real but others may be missing.
 */
export class Group {
  readonly scale: Scale;
  readonly method: "order types" | "every value" | "samples";
  /** Why order types do not do: an atom with arithmetic, or one that relates an integer to another variable. */
  readonly obstacle?: Atom;
  /** Whether elimination can take the place of `every value` or `samples`. */
  readonly isLinear: boolean;
  private readonly ordered: boolean;
  private readonly whole: boolean;
  private readonly arithmetic: readonly Atom[];
  private readonly cells = new Map<Variable, Value[]>();

  constructor(
    readonly variables: readonly Variable[],
    atoms: readonly Atom[],
    precision: Precision,
  ) {
    this.arithmetic = atoms.filter(hasArithmetic);
    const thresholds = atoms.filter((atom) => !hasArithmetic(atom)).flatMap(constantsOf);
    this.scale = new Scale([...thresholds, ...variables.flatMap(landmarksOf)]);
    const relations = atoms.filter(isRelation);
    const has = (type: string): boolean => variables.some(({ domain }) => domain.type === type);
    const ordering = relations.find(isOrdering);
    const discrete = has("integer") ? (ordering ?? (has("number") ? relations[0] : undefined)) : undefined;
    this.ordered = ordering !== undefined;
    this.whole = has("integer") && !(discrete && precision.relaxed);
    const isWhole = (name: string): boolean =>
      variables.some((variable) => variable.name === name && variable.domain.type === "integer");
    const nonlinear = this.arithmetic.find((atom) => !isLinear(atom, isWhole));
    // What computes a new value from an old one is the likeliest to make the values endless.
    const feedback = this.arithmetic.find(
      (atom) => namesOf(atom, "written").length * namesOf(atom, "read").length > 0,
    );
    this.obstacle =
      nonlinear ?? feedback ?? this.arithmetic.at(0) ?? (precision.relaxed ? undefined : discrete);
    this.isLinear =
      this.obstacle !== undefined &&
      !nonlinear &&
      variables.every(isNumeric) &&
      thresholds.every((value) => typeof value === "number");
    const valuations = variables.reduce((product, variable) => product * sizeOf(variable), 1);
    if (!this.obstacle) this.method = "order types";
    else this.method = valuations <= MOST_VALUATIONS && !precision.sampled ? "every value" : "samples";
  }

  /** One value from each cell that a write can put the variable in. */
  cellValues(variable: Variable): readonly Value[] {
    let values = this.cells.get(variable);
    if (!values)
      this.cells.set(variable, (values = this.around(variable, [], variable.domain.type === "integer")));
    return values;
  }

  /**
   * The values worth trying for a variable, beside those that the group holds. `known` gives the values
   * of the group's variables, and `guard` is what is left of the writing step's guard.
   */
  candidates(
    variable: Variable,
    held: readonly Value[],
    guard: Guard,
    known: (name: string) => Value | undefined,
  ): Iterable<Value> {
    const { domain, name } = variable;
    const whole = this.whole && domain.type === "integer";
    if (this.method === "order types") return this.around(variable, held, whole);
    if (this.method === "every value") return everyValue(variable, guard);
    const others = this.arithmetic.map((atom) =>
      bind(atom, (other) => (other.name === name ? undefined : known(other.name))),
    );
    const turningPoints = [guard, ...others]
      .flatMap((each) => atomsOf(each))
      .flatMap((atom) => {
        const crossing = atom.kind === "compare" ? crossingOf(atom) : undefined;
        return crossing?.variable && crossing.variable.name === name ? [approximate(crossing.at)] : [];
      });
    const points = [0, 1, ...held, ...turningPoints].filter(
      (point) => typeof point !== "number" || Math.abs(point) < LARGEST_NUMBER,
    );
    // An integer just below a point leaves no room in between, which the one just above the last point does not show.
    const below = whole
      ? [...points, ...this.scale.numbers].flatMap((point) =>
          typeof point === "number" ? Math.ceil(point) - 1 : [],
        )
      : [];
    return this.around(variable, [...points, ...below], whole);
  }

  canonical(values: readonly Value[]): readonly Value[] {
    return this.method === "order types" ? this.scale.canonical(values, this.ordered, this.whole) : values;
  }

  private around({ domain, nullable }: Variable, held: readonly Value[], whole: boolean): Value[] {
    const { scale } = this;
    let values: readonly Value[];
    if (domain.type === "integer" || domain.type === "number") {
      const { min = -Infinity, max = Infinity } = domain;
      const points = [...scale.numbers, ...held.filter((value) => typeof value === "number")];
      values = numbersAround(points, whole).filter((value) => min <= value && value <= max);
    } else if (domain.type === "string")
      values = [
        ...scale.strings,
        ...held.filter((value) => typeof value === "string"),
        scale.freshString(0, held),
      ];
    else values = domain.type === "enum" ? domain.values : [false, true];
    return [...new Set(nullable ? [...values, null] : values)];
  }
}

/** The group of each variable, by its name. */
export function groupsOf(
  variables: readonly Variable[],
  guards: readonly Guard[],
  precision: Precision,
): Map<string, Group> {
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  const groups = new Map<string, Group>();
  for (const { names, atoms } of clustersOf(guards, byName.keys())) {
    const members = names.map((name) => byName.get(name) ?? undeclared(name));
    const group = new Group(members, atoms, precision);
    for (const name of names) groups.set(name, group);
  }
  return groups;
}

/** The variables that elimination decides and order types do not. */
export function linearVariablesOf(groups: ReadonlyMap<string, Group>): Variable[] {
  return [...new Set(groups.values())].flatMap(({ isLinear, variables }) => (isLinear ? variables : []));
}

function isNumeric({ domain, initial }: Variable): boolean {
  const values = [initial ?? 0, ...(domain.type === "enum" ? domain.values : [])];
  const fits = domain.type === "integer" ? Number.isInteger : Number.isFinite;
  return domain.type !== "string" && domain.type !== "boolean" && values.every((value) => fits(value));
}

function undeclared(name: string): never {
  throw new Error(`A guard mentions "${name}", which is not among the variables.`);
}

function landmarksOf({ domain, initial = null }: Variable): Value[] {
  if (domain.type === "enum") return [initial, ...domain.values];
  const bounds = domain.type === "integer" || domain.type === "number" ? [domain.min, domain.max] : [];
  return [
    initial,
    ...bounds.filter((bound): bound is number => Math.abs(bound ?? Infinity) < LARGEST_NUMBER),
  ];
}

function sizeOf({ domain }: Variable): number {
  if (domain.type === "enum") return domain.values.length;
  return domain.type === "integer" ? (domain.max ?? Infinity) - (domain.min ?? -Infinity) + 1 : Infinity;
}

/** All of a finite domain, less what the bounds that the guard sets outright rule out. */
function* everyValue({ name, domain, nullable }: Variable, guard: Guard = TRUE): Generator<Value> {
  if (domain.type === "enum") yield* domain.values;
  if (domain.type === "integer") {
    let { min = 0, max = 0 } = domain;
    for (const part of guard.kind === "all" ? guard.operands : [guard]) {
      if (part.kind !== "compare" || part.left.kind !== "variable" || part.left.name !== name) continue;
      if (part.right.kind !== "value" || typeof part.right.value !== "number") continue;
      if (/^(==|>)/.test(part.relation)) min = Math.max(min, Math.ceil(part.right.value));
      if (/^(==|<)/.test(part.relation)) max = Math.min(max, Math.floor(part.right.value));
    }
    for (let value = min; value <= max; value++) yield value + 0;
  }
  if (nullable) yield null;
}
