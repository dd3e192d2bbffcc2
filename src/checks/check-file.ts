import { readBpmn } from "../formats/bpmn/read.js";
import type { Blame } from "../fix/candidates.js";
import type { CheckedModel } from "../model/draft.js";
import type { RuleId } from "../model/rule.js";
import type { FileReport } from "../model/report.js";
import { UnreadableError, type XmlDocument } from "../xml/document.js";
import { formatOf } from "../xml/format.js";
import { readXml } from "../xml/read.js";
import { checkBpmn } from "./check-bpmn.js";
import type { CheckContext } from "../model/check.js";
import { features } from "./features.js";
import { fileFinding } from "./file-finding.js";
import { byPosition, findingOf } from "./finding.js";

const FIXABLE = new Set<RuleId>(["deadlock", "livelock", "lack-of-synchronization"]);

/** Checks one file. Bad input becomes a finding; only a wrong config or a bug of ours throws. */
export async function checkFile(
  path: string,
  content: Uint8Array | string,
  context: CheckContext,
): Promise<FileReport> {
  try {
    const document = readXml(content);
    const format = formatOf(document);
    return { path, format, ...(await (format === "bpmn" ? bpmnResults : pnmlResults)(document, context)) };
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    const { line, column } = error.position;
    const finding = fileFinding("unreadable-file", { summary: error.message });
    return {
      path,
      format: null,
      models: [],
      findings: [{ ...finding, line, column, endLine: line, endColumn: column + 1 }],
    };
  }
}

type Results = Pick<FileReport, "models" | "findings">;

async function bpmnResults(document: XmlDocument, context: CheckContext): Promise<Results> {
  const definitions = readBpmn(document);
  const results = resultsOf(await checkBpmn(definitions, context), document);
  if (results.findings.some(({ rule }) => FIXABLE.has(rule))) {
    const { suggestFixes } = await features.fixes();
    const recheck = async (text: string): Promise<Blame[]> =>
      blamesOf(await checkBpmn(readBpmn(readXml(text)), context));
    await suggestFixes(document, definitions, results.findings, recheck, context.edits);
  }
  return results;
}

async function pnmlResults(document: XmlDocument, context: CheckContext): Promise<Results> {
  const { checkPnml } = await features.pnml();
  return resultsOf(await checkPnml(document, context), document);
}

function resultsOf(checked: readonly CheckedModel[], document: XmlDocument): Results {
  const findings = checked.flatMap(({ report, drafts }) =>
    drafts.map((draft) => findingOf(draft, report.id, document)),
  );
  return { models: checked.map(({ report }) => report), findings: findings.sort(byPosition) };
}

function blamesOf(checked: readonly CheckedModel[]): Blame[] {
  return checked
    .flatMap(({ report, drafts }) => drafts.map((draft) => ({ draft, model: report.id })))
    .sort((a, b) => a.draft.at.start - b.draft.at.start)
    .map(({ draft: { rule, at, subject, related = [] }, model }) => ({
      rule,
      model,
      element: at.id || null,
      subject,
      related: related.map((other) => ({ element: other.at.id })),
    }));
}
