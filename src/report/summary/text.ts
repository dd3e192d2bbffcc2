import { inertLine } from "../../util/inert.js";
import { escapeXml } from "../../xml/escape.js";

const LONGEST_TEXT = 2000;

function plain(text: string, longest: number): string {
  const line = inertLine(text).trim();
  return line.length > longest ? `${line.slice(0, longest - 1).toWellFormed()}…` : line;
}

/**
 * Text that stays text, within a line of GitHub's Markdown. Escapes do not stop GitHub from making
 * links of addresses, mentions and references, nor maths and emoji: an empty comment in them does.
 */
export function markdown(text: string): string {
  return escapeXml(plain(text, LONGEST_TEXT))
    .replace(/[\\`*_[\]|~#$!]/g, "\\$&")
    .replace(/[@#$]|:(?=\S)|www(?=\.)/gi, "$&<!---->");
}

const LONGEST_LABEL = 60;

/**
 * A quoted Mermaid label, with every sign that Mermaid or HTML could read written as a character code.
 * Mermaid finds the statement "direction LR" even between quotes.
 */
export function mermaidLabel(text: string): string {
  const safe = plain(text, LONGEST_LABEL).replace(
    /[^\p{L}\p{N} ,.?'…-]|(?<=direction) /gu,
    (sign) => `#${sign.codePointAt(0)};`,
  );
  return `"${safe || " "}"`;
}
