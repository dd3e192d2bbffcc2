import type { Guard } from "./guard.js";
import { parseJuel, parsePlainFeel } from "./parse.js";
import { GuardSyntaxError } from "./syntax.js";
import * as fullFeel from "./feel.js";

const KEYWORD = String.raw`(?:and|or|not|in|between|if|then|else|for|some|every|satisfies|return|instance|of|function|external|empty|true|false|null)\b`;
const NAME = String.raw`(?!${KEYWORD})[A-Za-z_]\w*`;
const OPERAND = String.raw`(?:${NAME}(?:\.${NAME})*|true|false|null|-?\d+(?:\.\d+)?|"[^"\\\n]*")`;
const TEST = String.raw`${OPERAND}(?: *(?:[<>!]?=|[<>]) *${OPERAND})?`;
const CLAUSE = String.raw`(?:not\(${TEST}\)|${TEST})`;
/** Most FEEL conditions are this plain, and loading the full grammar takes longer than checking a model. */
const PLAIN_FEEL = new RegExp(String.raw`^${CLAUSE}(?: (?:and|or) ${CLAUSE}){0,20}$`);

/**
 * The guard of a BPMN condition, or undefined if it is not understood. It is JUEL inside `${…}` or
 * `#{…}`, and FEEL after `=` or when `language` says so.
 */
export function readCondition(text: string, language = ""): Guard | undefined {
  try {
    if (/^[$#]\{/.test(text) && text.endsWith("}")) return parseJuel(text.slice(2, -1));
    if (!text.startsWith("=") && !/feel/i.test(language)) return undefined;
    const feel = text.replace(/^=/, "").trim();
    return PLAIN_FEEL.test(feel) ? parsePlainFeel(feel) : fullFeel.parseFeel(feel);
  } catch (error) {
    if (error instanceof GuardSyntaxError) return undefined;
    throw error;
  }
}
