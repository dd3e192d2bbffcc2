import type { RuleId } from "../model/report.js";
import { painter, type Paint } from "./style.js";
import { wrapped } from "./wrap.js";

/** The Markdown of a rule's manual page. */
export type RulePages = (rule: RuleId) => string;

const LINK = /\[([^\]]+)\]\(([^)]+)\)/g;

/** Links into the repository lead nowhere once the page is shown elsewhere, so only their words stay. */
export function withoutLocalLinks(markdown: string): string {
  return markdown.replace(LINK, (link, words: string, target: string) =>
    /^https?:/.test(target) ? link : words,
  );
}

/** A manual page for a terminal that is `width` columns wide. */
export function renderRulePage(markdown: string, width: number, colour: boolean): string {
  const paint = painter(colour);
  // Splitting at the fences leaves prose at even places and code at odd ones.
  const blocks = markdown.split(/^```.*\n?/m).flatMap((part, index) => {
    if (index % 2 === 1) return [part.trimEnd().replace(/^(?=.)/gm, "    ")];
    const paragraphs = part.replace(/<!--[^]*?-->/g, "").split(/\n\s*\n/);
    return paragraphs.filter((text) => text.trim()).map((text) => paragraph(text.trim(), width, paint));
  });
  return `${blocks.join("\n\n")}\n`;
}

function paragraph(markdown: string, width: number, paint: Paint): string {
  const text = markdown
    .replace(LINK, (_, words: string, target: string) => linkText(words, target))
    .replace(/\*\*(.+?)\*\*/g, "$1");
  if (text.startsWith("#")) return paint("bold", text.replace(/^#+\s*/, ""));
  const laidOut = text.startsWith("|")
    ? table(text, width)
    : text
        .split(/\n(?=\s*(?:[-*]|\d+\.) )/)
        .map((item) => wrap(item, width))
        .join("\n");
  return laidOut.replace(/`([^`]+)`/g, (code, inside: string) => {
    const painted = paint("cyan", inside);
    return painted === inside ? code : painted;
  });
}

/** A table that is too wide becomes a list, with the cells of a row under each other. */
function table(text: string, width: number): string {
  const lines = text.split("\n");
  if (lines.every((line) => line.length <= width)) return text;
  const [head, , ...rows] = lines.map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
  return rows
    .flatMap((cells) =>
      cells.map((cell, column) => ({ first: column === 0, text: `${head[column].trim()}: ${cell}` })),
    )
    .map(({ first, text }) => wrap(`- ${text}`, width).replace(/^-/, first ? "-" : " "))
    .join("\n");
}

function linkText(words: string, target: string): string {
  if (/^https?:/.test(target)) return `${words} (${target})`;
  return target.includes("fixtures/") ? `${words} (${target.replace(/^(\.\.\/)+/, "")})` : words;
}

function wrap(text: string, width: number): string {
  const hanging = " ".repeat(/^\s*((?:[-*]|\d+\.) )/.exec(text)?.[1].length ?? 0);
  return wrapped(text.trim().replace(/\s+/g, " "), width - hanging.length).join(`\n${hanging}`);
}
