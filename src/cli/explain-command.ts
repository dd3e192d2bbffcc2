import { didYouMean } from "../util/nearest.js";
import { UsageError } from "../util/errors.js";
import type { ExitCode } from "../runner/gate.js";
import { renderRulePage } from "../report/rule-page.js";
import { RULE_IDS, RULES, ruleWithId } from "../checks/index.js";
import { parseArguments } from "./arguments.js";
import { emit, wantsColour } from "./output.js";
import { loadRulePages } from "./rule-pages.js";

const WIDEST_PAGE = 100;

export async function explainCommand(args: readonly string[]): Promise<ExitCode> {
  const { operands } = parseArguments(args, {});
  if (operands.length > 1) throw new UsageError("explain takes one rule.");
  await emit(operands.length === 0 ? ruleList() : rulePage(operands[0]));
  return 0;
}

function ruleList(): string {
  const width = Math.max(...RULE_IDS.map((id) => id.length));
  return RULES.map(
    ({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd("warning".length)}  ${summary}\n`,
  ).join("");
}

function rulePage(rule: string): string {
  const { severity } = ruleWithId(rule) ?? {};
  if (!severity)
    throw new UsageError(
      `Unknown rule "${rule}".${didYouMean(rule, RULE_IDS)} "flowproof explain" lists them all.`,
    );
  const page = loadRulePages()(rule).replace(/^# .*/, `$& (${severity} by default)`);
  return renderRulePage(page, Math.min(process.stdout.columns || 80, WIDEST_PAGE), wantsColour());
}
