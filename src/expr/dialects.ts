import { letterPattern } from "../util/letters.js";

/** How a C-like language spells things. The patterns are sticky. */
export interface Dialect {
  readonly space: RegExp;
  readonly names: (text: string) => RegExp;
  /** Those of more than one character. */
  readonly symbols: RegExp;
  /** Other spellings of the operators. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly literals: ReadonlyMap<string, boolean | null>;
  /** Whether the literals may be written in any case. */
  readonly anyCase?: boolean;
  /** Whether `not a == b` negates the comparison, as in Python. */
  readonly looseNot?: boolean;
}

const mapOf = <T>(entries: Record<string, T>): Map<string, T> => new Map(Object.entries(entries));

const WORDS = { and: "&&", or: "||", not: "!" };

/** Slips such as `===` are single symbols too, so that an error can name them. */
const C_LIKE: Dialect = {
  // Java takes a no-break space for no space.
  space: /[^\S\u00a0\u2007\u202f\ufeff]*/y,
  names: letterPattern(String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{M}\p{Nd}\p{Cf}]*`, "y"),
  symbols: /&&|\|\||[=!]==|[=!<>]=|<>|\+\+|\*\*|\/\//y,
  aliases: new Map(),
  literals: mapOf({ true: true, false: false, null: null }),
};

export const JUEL: Dialect = {
  ...C_LIKE,
  aliases: mapOf({
    ...WORDS,
    ...{ eq: "==", ne: "!=", lt: "<", le: "<=", gt: ">", ge: ">=", div: "/", mod: "%", empty: "empty" },
  }),
};

/** The guards of data nets and policies. A name may hold dots, and end in a prime. */
export const NET: Dialect = {
  ...C_LIKE,
  space: /\s*/y,
  names: letterPattern(String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$.]*'?`, "y"),
  aliases: mapOf({ ...WORDS, AND: "&&", OR: "||", NOT: "!", "=": "==" }),
  anyCase: true,
};

/** Only for FEEL text that is known to mean the same in a C-like grammar. */
export const PLAIN_FEEL: Dialect = { ...C_LIKE, aliases: mapOf({ ...WORDS, "=": "==" }) };

/** `--` changes a variable in a script, and is two signs in JUEL. */
const SCRIPT: Dialect = { ...C_LIKE, symbols: new RegExp(`--|${C_LIKE.symbols.source}`, "y") };

export const SCRIPT_DIALECTS = {
  java: SCRIPT,
  groovy: {
    ...SCRIPT,
    aliases: mapOf({ "?.": "." }),
    symbols: new RegExp(String.raw`\?\.|${SCRIPT.symbols.source}`, "y"),
  },
  javascript: { ...SCRIPT, aliases: mapOf({ "===": "==", "!==": "!=" }) },
  python: {
    ...C_LIKE,
    aliases: mapOf(WORDS),
    literals: mapOf({ True: true, False: false, None: null }),
    looseNot: true,
  },
} satisfies Record<string, Dialect>;
