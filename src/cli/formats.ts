import type { Outcome } from "../runner/run.js";
import { inertLine } from "../util/inert.js";
import { renderJson } from "../report/json.js";
import { closingCount, coverageLine, renderText } from "../report/text.js";
import { repositoryPath, withRepositoryPaths } from "./repository-paths.js";

export const FORMATS = ["text", "json", "sarif", "github", "gitlab", "html"] as const;
export type Format = (typeof FORMATS)[number];

/** Loads only the code of the format that is asked for. */
export async function render(
  outcome: Outcome,
  format: Format,
  colour = false,
  width?: number,
): Promise<string> {
  const { report } = outcome;
  switch (format) {
    case "text":
      return renderText(report, colour, width);
    case "json":
      return renderJson(report);
    case "sarif": {
      const { renderSarif } = await import("../report/sarif.js");
      const { loadRulePages } = await import("./rule-pages.js");
      return renderSarif(withRepositoryPaths(report), loadRulePages(), outcome.failures.length === 0);
    }
    case "github": {
      const closing = [...(report.notes ?? []).map(inertLine), closingCount(report), ...coverageLine(report)];
      return `${await annotate(outcome)}${closing.join("\n")}\n`;
    }
    case "gitlab":
      return (await import("../report/gitlab.js")).renderGitlab(withRepositoryPaths(report));
    case "html": {
      const { renderHtml } = await import("../report/html/render.js");
      const { viewerAssets } = await import("./viewer-assets.js");
      return renderHtml(report, outcome.contentOf, viewerAssets(), outcome.comparisons);
    }
  }
}

export async function annotate({ report, changed }: Outcome): Promise<string> {
  const { renderAnnotations } = await import("../report/github.js");
  return renderAnnotations(report, { changed, repositoryPath });
}
