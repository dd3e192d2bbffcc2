import { exactNumber, fractionOf, gcd, type Fraction } from "../../../../expr/fraction.js";
import {
  namesOf,
  type Atom,
  type Guard,
  type Relation,
  type Term,
  type Value,
  type Variable,
} from "../../../../expr/guard.js";
import {
  asWritten,
  columnOf,
  combine,
  constraintOf,
  negative,
  plus,
  type Column,
  type Sum,
} from "./constraint.js";
import { ZERO, type Point } from "./point.js";
import type { Formula } from "./regions.js";

const OPPOSITE: Readonly<Record<Relation, Relation>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/** A term is `sum / divisor` wherever `when` holds. A remainder has one of these for each of its values. */
interface Quotient {
  readonly sum: Sum;
  /** Positive. */
  readonly divisor: bigint;
  readonly when: readonly Formula[];
}

interface Entry {
  readonly variable: Variable;
  readonly value: Column;
  /** For a variable that can be `null`: positive where it is not. */
  readonly flag?: Column;
}

export function every(parts: readonly Formula[]): Formula {
  return parts.length === 1 ? parts[0] : { kind: "all", parts };
}

export function some(parts: readonly Formula[]): Formula {
  return parts.length === 1 ? parts[0] : { kind: "any", parts };
}

/** Guards on some numeric variables as formulas on columns, and points as their values. The atoms must be linear. */
export class Encoding {
  private readonly entries = new Map<string, Entry>();

  constructor(readonly variables: readonly Variable[]) {
    variables.forEach((variable, index) => {
      const { name, domain, initial, nullable } = variable;
      const numbers = [initial ?? 0, ...(domain.type === "enum" ? domain.values : [])];
      const whole = domain.type !== "number" && numbers.every(Number.isInteger);
      const flag = nullable === true || initial === null ? columnOf(2 * index + 1, true) : undefined;
      this.entries.set(name, { variable, value: columnOf(2 * index, whole), flag });
    });
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Whether the atom is on these variables. None is on both these and others. */
  covers(atom: Atom): boolean {
    return namesOf(atom).some((name) => this.has(name));
  }

  columnsOf(name: string): Column[] {
    const { value, flag } = this.entryOf(name);
    return flag === undefined ? [value] : [value, flag];
  }

  /** Where the guard has this outcome. */
  formulaOf(guard: Guard, holds = true): Formula {
    if (guard.kind === "not") return this.formulaOf(guard.operand, !holds);
    if (guard.kind === "defined") return this.isDefined(guard.variable.name, guard.variable.written, holds);
    if (guard.kind !== "compare")
      return ((guard.kind === "all") === holds ? every : some)(
        guard.operands.map((operand) => this.formulaOf(operand, holds)),
      );
    const definedness = (expected: boolean): Formula[] =>
      (["read", "written"] as const).flatMap((role) =>
        namesOf(guard, role)
          .filter((name) => this.entryOf(name).flag !== undefined)
          .map((name) => this.isDefined(name, role === "written", expected)),
      );
    const relation = holds ? guard.relation : OPPOSITE[guard.relation];
    const difference = this.quotientsOf({
      kind: "arithmetic",
      operator: "-",
      left: guard.left,
      right: guard.right,
    });
    const compared = every([
      ...definedness(true),
      some(difference.map(({ sum, when }) => every([...when, comparedWithZero(sum, relation)]))),
    ]);
    return holds ? compared : some([compared, ...definedness(false)]);
  }

  /** The values that a write can give a variable. */
  domainOf(name: string, written: boolean): Formula {
    const { domain, nullable } = this.entryOf(name).variable;
    const { min, max }: { min?: number; max?: number; type: string } = domain;
    const inRange =
      domain.type === "enum"
        ? some(domain.values.map((value) => this.compare(name, written, "==", value)))
        : every([
            this.isDefined(name, written, true),
            min === undefined || !Number.isFinite(min) || this.compare(name, written, ">=", min),
            max === undefined || !Number.isFinite(max) || this.compare(name, written, "<=", max),
          ]);
    return nullable ? some([inRange, this.isDefined(name, written, false)]) : inRange;
  }

  /** The values that a variable can start with. */
  startOf(name: string): Formula {
    const { initial } = this.entryOf(name).variable;
    if (initial === undefined) return this.domainOf(name, false);
    return initial === null ? this.isDefined(name, false, false) : this.compare(name, false, "==", initial);
  }

  /** Undefined if one of the numbers has no short decimal form. */
  valuesAt(
    point: Point,
    written: boolean,
    names: Iterable<string> = this.entries.keys(),
  ): [string, Value][] | undefined {
    const at = (column: Column): Fraction => point.get(written ? asWritten(column) : column) ?? ZERO;
    const values: [string, Value][] = [];
    for (const name of names) {
      const { value, flag } = this.entryOf(name);
      const number = flag !== undefined && at(flag)[0] <= 0n ? null : exactNumber(at(value));
      if (number === undefined) return undefined;
      values.push([name, number]);
    }
    return values;
  }

  private compare(name: string, written: boolean, relation: Relation, value: Value): Formula {
    const left: Term = { kind: "variable", name, written };
    return this.formulaOf({ kind: "compare", relation, left, right: { kind: "value", value } });
  }

  private isDefined(name: string, written: boolean, expected: boolean): Formula {
    const { flag } = this.entryOf(name);
    if (flag === undefined) return expected;
    return comparedWithZero(single(written ? asWritten(flag) : flag), expected ? ">" : "<=");
  }

  private quotientsOf(term: Term): Quotient[] {
    if (term.kind === "variable") {
      const { value } = this.entryOf(term.name);
      return [{ sum: single(term.written ? asWritten(value) : value), divisor: 1n, when: [] }];
    }
    if (term.kind === "value") {
      const [constant, divisor] = fractionOf(term.value as number);
      return [{ sum: { terms: [], constant }, divisor, when: [] }];
    }
    const rights = this.quotientsOf(term.right);
    return this.quotientsOf(term.left).flatMap((a) =>
      rights.flatMap((b): Quotient[] => {
        const when = [...a.when, ...b.when];
        const divisor = a.divisor * b.divisor;
        if (term.operator === "%") return remaindersOf(a, b.sum.constant / b.divisor);
        if (term.operator === "+" || term.operator === "-") {
          const common = gcd(a.divisor, b.divisor);
          const factor = (term.operator === "+" ? a.divisor : -a.divisor) / common;
          return [
            { sum: combine(b.divisor / common, a.sum, factor, b.sum), divisor: divisor / common, when },
          ];
        }
        const [{ sum }, { constant }] = b.sum.terms.length === 0 ? [a, b.sum] : [b, a.sum];
        if (term.operator === "*") return [{ sum: combine(constant, sum, 0n, sum), divisor, when }];
        const sign = constant < 0n ? -1n : 1n;
        return [{ sum: combine(sign * b.divisor, sum, 0n, sum), divisor: sign * constant * a.divisor, when }];
      }),
    );
  }

  private entryOf(name: string): Entry {
    return this.entries.get(name) as Entry;
  }
}

function single(column: Column): Sum {
  return { terms: [[column, 1n]], constant: 0n };
}

function comparedWithZero(sum: Sum, relation: Relation): Formula {
  if (relation === "!=") return some([comparedWithZero(sum, ">"), comparedWithZero(sum, "<")]);
  if (relation === "<" || relation === "<=")
    return constraintOf(negative(sum), relation === "<" ? ">" : ">=");
  return constraintOf(sum, relation);
}

/** The dividend is a whole number, and the remainder has its sign. */
function remaindersOf({ sum, when }: Quotient, modulus: bigint): Quotient[] {
  const remainders: Quotient[] = [];
  for (let size = 0n; size < modulus; size++) {
    for (const rest of new Set([size, -size])) {
      const sign = rest === 0n || comparedWithZero(sum, rest > 0n ? ">" : "<");
      const fits = constraintOf(plus(sum, -rest), modulus);
      remainders.push({ sum: { terms: [], constant: rest }, divisor: 1n, when: [...when, sign, fits] });
    }
  }
  return remainders;
}
