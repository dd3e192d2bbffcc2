import { readBpmn } from "../bpmn/read.js";
import type { CheckedModel } from "../rules/draft.js";
import type { FileReport, Finding } from "../rules/result.js";
import { UnreadableError, type XmlDocument } from "../xml/document.js";
import { formatOf } from "../xml/format.js";
import { readXml } from "../xml/read.js";
import { checkBpmn } from "./check-bpmn.js";
import type { CheckContext } from "./context.js";
import { fileFinding } from "./file-finding.js";
import { byPosition, findingOf } from "./finding.js";

/** Checks one file. Bad input becomes a finding; only a wrong config or a bug of ours throws. */
export async function checkFile(
  path: string,
  content: Uint8Array | string,
  context: CheckContext,
): Promise<FileReport> {
  try {
    const document = readXml(content);
    const format = formatOf(document);
    const checked =
      format === "bpmn" ? await checkBpmn(readBpmn(document), context) : await checkPnml(document, context);
    return {
      path,
      format,
      models: checked.map(({ report }) => report),
      findings: findingsOf(checked, document),
    };
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    const { line, column } = error.position;
    const finding = {
      ...fileFinding("unreadable-file", { summary: error.message }),
      line,
      column,
      endLine: line,
      endColumn: column + 1,
    };
    return { path, format: null, models: [], findings: [finding] };
  }
}

async function checkPnml(document: XmlDocument, context: CheckContext): Promise<CheckedModel[]> {
  return (await import("./check-pnml.js")).checkPnml(document, context);
}

function findingsOf(checked: readonly CheckedModel[], document: XmlDocument): Finding[] {
  return checked
    .flatMap(({ report, drafts }) => drafts.map((draft) => findingOf(draft, report.id, document)))
    .sort(byPosition);
}
