import type { Dialect } from "./parser.js";

const mapOf = <T>(entries: Record<string, T>): Map<string, T> => new Map(Object.entries(entries));

const WORDS = { and: "&&", or: "||", not: "!" };

/** Slips such as `===` are single symbols too, so that an error can name them. */
const C_LIKE: Dialect = {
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
