import { namesOf, type Comparison, type Guard, type Term } from "../../../expr/guard.js";
import type { Condition } from "../syntax.js";
import { Undecidable, type Position, type Values } from "./run.js";
import type { AttributeValue } from "./types.js";

type Reader<Result> = (current: Position, values: Values, stored?: Position) => Result;
export type Test = Reader<boolean>;

export interface Scope {
  readonly quantified: readonly string[];
  /** The variables of the model. */
  readonly lasting: ReadonlySet<string>;
}

/** Equal to nothing that a log can hold. */
const UNSEEN = "\0";
const NUMBER = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;
const NO_NUMBER = /^\s*(?:NA|N\/A|NaN|null|)\s*$/i;

const ORDERS: Record<Comparison["relation"], (a: number, b: number) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const OPERATIONS = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  "%": (a: number, b: number) => a % b,
};

/** A condition as a function of events. A CSV has only text, so the comparison says what is a number. */
export function testOf({ guard, relates }: Condition, { quantified, lasting }: Scope): Test {
  const isOfEvent = relates === true || namesOf(guard).some((name) => quantified.includes(name));

  function value(term: Term): Reader<AttributeValue | undefined> {
    if (term.kind === "arithmetic") return number(term);
    if (term.kind === "value") return () => term.value ?? undefined;
    const { name, written } = term;
    const index = quantified.indexOf(name);
    if (index >= 0) return (_, values) => values[index] ?? UNSEEN;
    if (relates && !written) return (_, __, stored) => stored?.attributes?.get(name);
    if (!isOfEvent && lasting.has(name)) return ({ variables }) => variables?.get(name);
    return ({ attributes }) => attributes?.get(name);
  }

  /** NaN if it has no value. */
  function number(term: Term): Reader<number> {
    if (term.kind === "arithmetic") {
      const [left, right, operation] = [number(term.left), number(term.right), OPERATIONS[term.operator]];
      return (...at) => {
        const result = operation(left(...at), right(...at));
        // So that 0.1 + 0.2 is 0.3.
        return Number.isFinite(result) ? Number(result.toPrecision(15)) : NaN;
      };
    }
    const read = value(term);
    return (current, values, stored) => {
      const found = read(current, values, stored) ?? NaN;
      if (typeof found === "number" || NUMBER.test(String(found))) return Number(found);
      if (NO_NUMBER.test(String(found))) return NaN;
      throw new Undecidable(`"${term.kind === "variable" ? term.name : found}" is no number there`);
    };
  }

  function comparison(atom: Comparison): Test {
    const { relation } = atom;
    const sides = [atom.left, atom.right];
    const has = (type: string): boolean =>
      sides.some((side) => side.kind === "value" && typeof side.value === type);
    const isQuantified = namesOf(atom).some((name) => quantified.includes(name));
    const isEquality = relation === "==" || relation === "!=";
    if (!isQuantified && (!isEquality || has("number") || sides.some(({ kind }) => kind === "arithmetic"))) {
      const [[left, right], holds] = [sides.map(number), ORDERS[relation]];
      return (current, values, stored) => {
        const a = left(current, values, stored);
        const b = right(current, values, stored);
        return !Number.isNaN(a) && !Number.isNaN(b) && holds(a, b);
      };
    }
    const [left, right] = sides.map(value);
    const text = has("boolean") && !isQuantified ? truthAsText : String;
    return (current, values, stored) => {
      const a = left(current, values, stored);
      const b = right(current, values, stored);
      return a !== undefined && b !== undefined && (text(a) === text(b)) === (relation === "==");
    };
  }

  function test(part: Guard): Test {
    if (part.kind === "compare") return comparison(part);
    if (part.kind === "defined") {
      const read = value(part.variable);
      return (...at) => read(...at) !== undefined;
    }
    if (part.kind === "not") {
      const operand = test(part.operand);
      return (...at) => !operand(...at);
    }
    const operands = part.operands.map(test);
    return part.kind === "all"
      ? (...at) => operands.every((operand) => operand(...at))
      : (...at) => operands.some((operand) => operand(...at));
  }

  return test(guard);
}

function truthAsText(value: AttributeValue): string {
  const text = String(value).toLowerCase();
  if (text === "true" || text === "1" || text === "yes") return "true";
  return text === "false" || text === "0" || text === "no" ? "false" : text;
}
