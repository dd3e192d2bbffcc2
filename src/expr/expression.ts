import { JUEL, PLAIN_FEEL, SCRIPT_DIALECTS } from "./dialects.js";
import { Parser } from "./parser.js";
import { BeyondLimits, GuardSyntaxError } from "./syntax.js";
import type { Language, Parsed, Tree } from "./tree.js";
import * as fullFeel from "./feel.js";
import { remembered } from "../util/collections.js";

const KEYWORD = String.raw`(?:and|or|not|in|between|if|then|else|for|some|every|satisfies|return|instance|of|function|external|empty|true|false|null)\b`;
const NAME = String.raw`(?!${KEYWORD})[A-Za-z_]\w*`;
const OPERAND = String.raw`(?:${NAME}(?:\.${NAME})*|true|false|null|-?\d+(?:\.\d+)?|"[^"\\\n]*")`;
const TEST = String.raw`${OPERAND}(?: *(?:[<>!]?=|[<>]) *${OPERAND})?`;
const CLAUSE = String.raw`(?:not\(${TEST}\)|${TEST})`;
/** Most FEEL is this plain, and loading the full grammar takes longer than checking a model. */
const IS_PLAIN_FEEL = new RegExp(String.raw`^${CLAUSE}(?: (?:and|or) ${CLAUSE}){0,20}$`);

function attempt(language: Language, parse: () => Tree): Parsed {
  try {
    return { status: "valid", language, tree: parse() };
  } catch (error) {
    if (!(error instanceof GuardSyntaxError)) throw error;
    return { status: error instanceof BeyondLimits ? "unknown" : "invalid", language, cause: error.message };
  }
}

const juelTrees = new Map<string, Parsed>();
const feelTrees = new Map<string, Parsed>();

/** FEEL, with or without its leading `=`. */
export function parseFeel(text: string): Parsed {
  return remembered(feelTrees, text.trim().replace(/^=/, "").trim(), (feel) =>
    attempt("feel", () =>
      IS_PLAIN_FEEL.test(feel) ? new Parser(feel, PLAIN_FEEL).whole() : fullFeel.parseFeelTree(feel),
    ),
  );
}

/**
 * Text with any number of `${…}` or `#{…}` in it. One of them alone gives its own tree, plain text a
 * literal, and a mix a call of `TEMPLATE` with the pieces.
 */
export function parseJuel(source: string): Parsed {
  return remembered(juelTrees, source.trim(), parseTemplate);
}

function parseTemplate(text: string): Parsed {
  return attempt("juel", () => {
    const args: Tree[] = [];
    const opening = /(?<!\\)[$#]\{/g;
    let end = 0;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
      if (match.index > end) args.push({ kind: "literal", value: text.slice(end, match.index) });
      const piece = new Parser(text, JUEL, opening.lastIndex).braced();
      args.push(piece.tree);
      end = opening.lastIndex = piece.end;
    }
    if (end < text.length || end === 0) args.push({ kind: "literal", value: text.slice(end) });
    return args.length === 1 ? args[0] : { kind: "call", name: TEMPLATE, args };
  });
}

export const TEMPLATE = "(template)";

/** Strings, to pass them over; a cast, which changes no value; and Python's `is` before `None`. */
const CAST_OR_IS =
  /"[^"]*"|'[^']*'|(?<![\w)])\((?:Integer|Long|Double|String|Boolean)\)|\b(is(?: not)?)(?= None\b)/g;

const COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const PYTHON_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g;

/** A script that is one expression. No script is called invalid: only a small part of each language is read. */
export function parseScript(text: string, language: keyof typeof SCRIPT_DIALECTS): Parsed {
  const code = text
    .replace(language === "python" ? PYTHON_COMMENT : COMMENT, (found) => (/^["']/.test(found) ? found : " "))
    .trim()
    .replace(/^return\b/, "")
    .replace(/;$/, "")
    .replace(CAST_OR_IS, (found, is?: string) =>
      /^["']/.test(found) ? found : !is ? " " : is === "is" ? "==" : "!=",
    );
  // Groovy fills in names within double quotes.
  const parsed =
    language === "groovy" && code.includes("$")
      ? undefined
      : attempt(language, () => new Parser(code, SCRIPT_DIALECTS[language]).whole());
  return parsed?.status === "valid"
    ? parsed
    : { status: "unknown", language, cause: "the script is more than a plain test" };
}

const LANGUAGES: readonly [RegExp, Language][] = [
  [/feel/i, "feel"],
  [/juel/i, "juel"],
  [/groovy/i, "groovy"],
  [/javascript|ecmascript|nashorn|^(?:graal\.)?js$/i, "javascript"],
  [/[jp]ython/i, "python"],
  [/java$|mvel/i, "java"],
];

/** The language that a `language` or `scriptFormat` attribute names. */
export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.find(([pattern]) => pattern.test(name))?.[1];
}

/** JUEL if the text starts with `${`, FEEL after `=`, else what `language` names, else JUEL if it holds a `${`. */
export function parseExpression(source: string, language = ""): Parsed {
  const text = source.trim();
  const named = /^[$#]\{/.test(text) ? "juel" : text.startsWith("=") ? "feel" : languageNamed(language);
  // Camunda 7 fills in the braces, and then runs the result as a script.
  if (named === "juel" && (languageNamed(language) ?? "juel") !== "juel" && !/^[$#]\{[^}]*\}$/.test(text))
    return { status: "unknown", cause: "it builds a script from variables" };
  if (named === "feel") return parseFeel(text);
  if (named && named !== "juel") return parseScript(text, named);
  if (named ?? (!language && /[$#]\{/.test(text))) return parseJuel(text);
  // jBPM leaves out the language where it is the default one.
  if (!language && /^return\b.*;$/s.test(text)) return parseScript(text, "java");
  return { status: "unknown", cause: language ? "its language is not read" : "it is plain text" };
}
