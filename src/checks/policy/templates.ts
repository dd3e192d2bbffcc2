import { make, type Formula } from "./analysis/formula.js";
import type { Term } from "./syntax.js";

type F = Formula<Term>;

/** What each occurrence of one operand asks of the other. */
export interface Clause {
  readonly from: 0 | 1;
  asks(own: F, other: F): F;
}

export interface Template {
  readonly arity: 1 | 2;
  /** Whether a number may follow its name, as in `Existence2`. */
  readonly counts?: boolean;
  /** The operand that a `.decl` file's first condition is about. */
  readonly activation: 0 | 1;
  /** The operands of which one must happen for the constraint to demand anything. */
  readonly triggers: readonly (0 | 1)[];
  formula(a: F, b: F, count: number): F;
  /** How it reads when a time window or a condition links the two steps. Each clause must hold. */
  readonly clauses: readonly Clause[];
  /** Completes "The policy demands that …". */
  demand(a: string, b: string, count: number): string;
}

const not = (a: F): F => make("not", a);
const whenever = (a: F, b: F): F => make("G", make("implies", a, b));
const never = (a: F): F => make("G", not(a));
const ever = (a: F): F => make("or", make("O", a), make("F", a));
const times = (count: number): string => (count === 1 ? "once" : count === 2 ? "twice" : `${count} times`);

function atLeast(a: F, count: number): F {
  let formula = make("F", a);
  for (let n = 1; n < count; n++) formula = make("F", make("and", a, make("X", formula)));
  return formula;
}

function unary(formula: (a: F, count: number) => F, demand: (a: string, count: number) => string): Template {
  return {
    arity: 1,
    counts: formula.length > 1,
    activation: 0,
    triggers: [],
    clauses: [],
    formula: (a, _, count) => formula(a, count),
    demand: (a, _, count) => demand(a, count),
  };
}

function binary(
  triggers: Template["triggers"],
  formula: Template["formula"],
  demand: Template["demand"],
  ...clauses: Clause[]
): Template {
  return { arity: 2, activation: triggers[0] ?? 0, triggers, formula, demand, clauses };
}

function both(first: Template, second: Template): Template {
  return binary(
    [0, 1],
    (a, b) => make("and", first.formula(a, b, 1), second.formula(a, b, 1)),
    (a, b) => `${first.demand(a, b, 1)}, and that ${second.demand(a, b, 1)}`,
    ...first.clauses,
    ...second.clauses,
  );
}

const response = binary(
  [0],
  (a, b) => whenever(a, make("F", b)),
  (a, b) => `${a} is followed by ${b}`,
  { from: 0, asks: (_, b) => make("F", b) },
);
const alternateResponse = binary(
  [0],
  (a, b) => whenever(a, make("X", make("U", not(a), b))),
  (a, b) => `${a} is followed by ${b} before it happens again`,
  { from: 0, asks: (a, b) => make("X", make("U", not(a), b)) },
);
const chainResponse = binary(
  [0],
  (a, b) => whenever(a, make("X", b)),
  (a, b) => `the next step after ${a} is ${b}`,
  { from: 0, asks: (_, b) => make("X", b) },
);
const precedence = binary(
  [1],
  (a, b) => make("W", not(b), a),
  (a, b) => `${b} happens only after ${a}`,
  { from: 1, asks: (_, a) => make("O", a) },
);
const alternatePrecedence = binary(
  [1],
  (a, b) => make("and", make("W", not(b), a), whenever(b, make("WX", make("W", not(b), a)))),
  (a, b) => `${b} has ${a} before it anew each time`,
  { from: 1, asks: (b, a) => make("or", a, make("Y", make("S", not(b), make("and", a, not(b))))) },
);
const chainPrecedence = binary(
  [1],
  (a, b) => make("and", not(b), whenever(make("X", b), a)),
  (a, b) => `the last step before ${b} is ${a}`,
  { from: 1, asks: (_, a) => make("Y", a) },
);
const notCoExistence = binary(
  [0, 1],
  (a, b) => make("or", never(a), never(b)),
  (a, b) => `no case has both ${a} and ${b}`,
  { from: 0, asks: (_, b) => not(ever(b)) },
);
const notSuccession = binary(
  [0, 1],
  (a, b) => whenever(a, make("WX", never(b))),
  (a, b) => `${b} never happens after ${a}`,
  { from: 0, asks: (_, b) => make("WX", never(b)) },
);
const notChainSuccession = binary(
  [0, 1],
  (a, b) => whenever(a, make("WX", not(b))),
  (a, b) => `the next step after ${a} is never ${b}`,
  { from: 0, asks: (_, b) => make("WX", not(b)) },
);

/** The standard templates, as van der Aalst and Pesic define them, on finite runs. */
export const TEMPLATES: ReadonlyMap<string, Template> = new Map(
  Object.entries({
    Existence: unary(atLeast, (a, count) => `${a} happens at least ${times(count)}`),
    Absence: unary(
      (a, count) => not(atLeast(a, count)),
      (a, count) => (count === 1 ? `${a} never happens` : `${a} happens at most ${times(count - 1)}`),
    ),
    Exactly: unary(
      (a, count) => make("and", atLeast(a, count), not(atLeast(a, count + 1))),
      (a, count) => `${a} happens exactly ${times(count)}`,
    ),
    Init: unary(
      (a) => a,
      (a) => `${a} is the first step`,
    ),
    End: unary(
      (a) => make("F", make("and", a, make("WX", make("or")))),
      (a) => `${a} is the last step`,
    ),
    Choice: binary(
      [],
      (a, b) => make("F", make("or", a, b)),
      (a, b) => `${a} or ${b} happens`,
    ),
    ExclusiveChoice: binary(
      [],
      (a, b) => make("iff", make("F", a), never(b)),
      (a, b) => `${a} or ${b} happens, but not both`,
    ),
    RespondedExistence: binary(
      [0],
      (a, b) => make("implies", make("F", a), make("F", b)),
      (a, b) => `a case with ${a} also has ${b}`,
      { from: 0, asks: (_, b) => ever(b) },
    ),
    CoExistence: binary(
      [0, 1],
      (a, b) => make("iff", make("F", a), make("F", b)),
      (a, b) => `a case has both ${a} and ${b}, or neither`,
      { from: 0, asks: (_, b) => ever(b) },
      { from: 1, asks: (_, a) => ever(a) },
    ),
    Response: response,
    AlternateResponse: alternateResponse,
    ChainResponse: chainResponse,
    Precedence: precedence,
    AlternatePrecedence: alternatePrecedence,
    ChainPrecedence: chainPrecedence,
    Succession: both(response, precedence),
    AlternateSuccession: both(alternateResponse, alternatePrecedence),
    ChainSuccession: both(chainResponse, chainPrecedence),
    NotCoExistence: notCoExistence,
    NotRespondedExistence: { ...notCoExistence, triggers: [0] },
    NotSuccession: notSuccession,
    NotResponse: { ...notSuccession, triggers: [0] },
    NotPrecedence: { ...notSuccession, activation: 1, triggers: [1] },
    NotChainSuccession: notChainSuccession,
    NotChainResponse: { ...notChainSuccession, triggers: [0] },
    NotChainPrecedence: { ...notChainSuccession, activation: 1, triggers: [1] },
  } satisfies Record<string, Template>),
);
