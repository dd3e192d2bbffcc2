import { fileFinding } from "../../../model/finding.js";
import type { Finding } from "../../../model/report.js";
import type { Rule } from "../../../model/rule.js";
import type { ConfigPosition, ConfigText } from "../../../model/settings.js";

export const UNUSED_CONFIG: Rule = {
  id: "unused-config",
  severity: "warning",
  summary: "A part of the config applies to nothing.",
  description:
    "A files pattern matches no file, or an entry declares something that none of its models has. A typo there turns a policy or a declaration off without a sign.",
};

/** `nearest` is a sentence that suggests a file, or "". */
export function unmatchedPattern({ text, at }: ConfigText, nearest: string): Finding {
  return placed(at, {
    summary: `The pattern "${text}" matches no file.`,
    why: "What its entry says is not applied to the files that were meant.",
    fix: `Correct or remove it. Patterns start at the config's folder.${nearest}`,
    subject: `files ${text}`,
  });
}

export function shadowedPattern({ text, at }: ConfigText, other: string): Finding {
  return placed(at, {
    summary: `The pattern "${text}" matches only files that have another config.`,
    why: `A model takes the nearest config alone, here ${other}.`,
    fix: "Move the entry there.",
    subject: `files ${text}`,
  });
}

export function negatedPattern({ text, at }: ConfigText): Finding {
  return placed(at, {
    summary: `The pattern "${text}" matches only files that a pattern with "!" takes out again.`,
    why: "What its entry says is applied to none of them.",
    fix: "Narrow the pattern with the exclamation mark, or remove both.",
    subject: `files ${text}`,
  });
}

/** `patterns` is empty for what stands at the top of the config. */
export function unusedDeclaration(what: string, at: ConfigPosition, patterns: readonly string[]): Finding {
  const files = patterns.map((pattern) => `"${pattern}"`).join(", ");
  return placed(at, {
    summary: `No model${files && ` in ${files}`} uses the ${what}.`,
    why: "The declaration has no effect.",
    fix: "Spell it as the model does, or remove it.",
    subject: `${what}${files && ` in ${files}`}`,
  });
}

function placed({ line, column }: ConfigPosition, words: Parameters<typeof fileFinding>[1]): Finding {
  return { ...fileFinding(UNUSED_CONFIG, words), line, column, endLine: line, endColumn: column + 1 };
}
