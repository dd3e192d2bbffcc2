import { join } from "node:path";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import type { FileReport, Report } from "../../model/report.js";
import { inertJson } from "../../util/inert.js";
import { readModels } from "../drawable.js";
import { drawBpmn } from "./bpmn-drawing.js";
import type { Drawing, PageData } from "./page-data.js";

/** One page that needs nothing else, and whose policy lets it load and run nothing else. */
export async function renderHtml(
  report: Report,
  contentOf: (path: string) => Uint8Array | undefined,
): Promise<string> {
  const [script, style] = await Promise.all([readAsset("viewer.js"), readAsset("viewer.css")]);
  const data: PageData = {
    report,
    drawings: report.files.map((file) => {
      const drawing = drawingOf(file, contentOf(file.path));
      return drawing ? gzipSync(JSON.stringify(drawing)).toString("base64") : null;
    }),
  };
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>flowproof report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to list the findings and draw the models.</noscript>
<script type="application/json" id="data">${inertJson(JSON.stringify(data)).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}

function drawingOf(file: FileReport, content: Uint8Array | undefined): Drawing | undefined {
  const models = readModels(file, content, { diagram: true });
  if (!models) return undefined;
  if (models.format === "bpmn") return drawBpmn(models.root, models.definitions, file.findings);
  return { kind: "nets", nets: models.nets };
}

/** The assets lie beside the bundles. A browser hashes them with "\n", whatever a checkout made of it. */
async function readAsset(name: string): Promise<string> {
  return (await readFile(join(import.meta.dirname, name), "utf8")).replaceAll("\r\n", "\n");
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}
